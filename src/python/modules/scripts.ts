// Files that ship by their names, but that look like scripts for a project's maintainers.
import { lazy, memoize } from '../../collections.js'
import { parsedOrNothing } from '../../mentions/search.js'
import { childOf, folderOf, isWithin, nameOf, relativeTo } from '../../text/paths.js'
import type { Parts } from './resolver.js'
import { rootOf, squash } from '../known/names.js'

const STARTS_A_PROGRAM = /(?:^|_)(?:main|app|application|manage|[aw]sgi|server|run|start|cli|bot|worker|handler)(?:_|$)/
/** Beside a library, the other names above are often those of a demo or a development server. */
const IS_THE_PROGRAM = /^(?:main|__main__|[aw]sgi)$/
const CHORE = /(?:^|_)(?:release|changelog|bump|lint|codegen)(?:_|$)/
/** In an app, a script of such a name may well be its work. */
const CHORE_OF_LIBRARY = /^_?(?:gen|generate|regenerate|update|make|build)_/
const LINTER = /(?:^|[-_]|py)lint(?:ers?|ing)?(?:[-_]|$)/

/** A module that only defines things is for importing, whatever its name. */
const isScript = (text: string): boolean =>
  text.startsWith('#!') ||
  text.includes('__main__') ||
  /^[\w.]+\(|^(?:for|with) /m.test(text) ||
  !/^(?:async def|def|class) /m.test(text)

export const stemOf = (file: string): string => nameOf(file).replace(/\.\w+$/, '')

export class Scripts {
  constructor(private readonly parts: Parts) {}

  /** A shipped file or an entry point could mean it. */
  isImported(file: string): boolean {
    return this.importedNames().has(stemOf(file))
  }

  /** It lies in a folder of the project's own checks, which the rest does not import. */
  isLinter(file: string): boolean {
    const top = this.topOf(file)
    return LINTER.test(top) && !/lint/i.test(this.parts.project.name ?? '') && !this.importedFolders().has(top)
  }

  isChore(file: string): boolean {
    const stem = stemOf(file)
    const isNamed = CHORE.test(stem) || (this.parts.project.published && CHORE_OF_LIBRARY.test(stem))
    if (!isNamed || file.includes('management/commands/') || this.isImported(file)) return false
    return parsedOrNothing(this.parts.repository.context.tree, file, isScript) !== false
  }

  /** It lies outside the project's packages. */
  readonly isLoose = memoize((file: string): boolean => {
    const { folder, published, sourceRoots } = this.parts.project
    const tops = this.packageFolders()
    const isInPackage = tops.some((top) => top === '.' || isWithin(childOf(folder, top), file.replace(/\.py$/, '')))
    const isInSourceRoot = sourceRoots.some((root) => root !== folder && isWithin(root, file))
    if (tops.length === 0 || isInPackage || isInSourceRoot || this.isInstalled(file)) return false
    const isAtTop = folderOf(file) === folder || this.topOf(file) === 'bin'
    if (isAtTop ? this.startsProgram(stemOf(file)) : !published) return false
    if (/^(?:src\/|bin\/[^.]+$)/.test(relativeTo(folder, file))) return false
    return !this.importedFolders().has(folderOf(file) === folder ? stemOf(file) : this.topOf(file))
  })

  /** Poetry makes a package of every app, so a library is one that has a package to its name. */
  private startsProgram(stem: string): boolean {
    const { published, name = '', modules } = this.parts.project
    const isNamesake = (top: string): boolean => top === 'src' || squash(name).includes(squash(top))
    const isLibrary = published && (modules.length > 0 || this.packageFolders().some(isNamesake))
    return (isLibrary ? IS_THE_PROGRAM : STARTS_A_PROGRAM).test(stem)
  }

  private isInstalled(file: string): boolean {
    const { folder, entryPoints } = this.parts.project
    return entryPoints.some(({ target }) => childOf(folder, target) === file)
  }

  private readonly shipped = lazy(() => this.parts.sources.all.filter(({ shipped }) => shipped))

  private readonly importedNames = lazy(() => {
    const imports = this.shipped().flatMap((source) => source.imports)
    const targets = this.parts.project.entryPoints.map(({ target }) => target)
    const paths = new Set([...targets, ...imports.flatMap(({ module, names }) => [module, ...names])])
    return new Set([...paths].flatMap((path) => path.split(/[.:]/)))
  })

  /** Top-level names that an entry point, or a shipped file outside the folder of that name, leads into. */
  private readonly importedFolders = lazy(() => {
    const roots = new Set(this.parts.project.entryPoints.map(({ target }) => rootOf(target.trim().replace(':', '.'))))
    for (const { file, imports } of this.shipped()) {
      const top = this.topOf(file)
      for (const { module, level } of imports) if (level === 0 && rootOf(module) !== top) roots.add(rootOf(module))
    }
    return roots
  })

  /** The project's top-level folders that hold its packages. */
  private readonly packageFolders = lazy((): string[] => {
    const { project, sources } = this.parts
    const inits = this.shipped().filter(({ file }) => nameOf(file) === '__init__.py')
    const tops = [...new Set(inits.map(({ file }) => this.topOf(file)))]
    if (tops.length === 0) return []
    const named = project.modules.map(rootOf)
    const isOrdinary = (top: string): boolean => !!sources.get(childOf(project.folder, `${top}/__init__.py`))
    const isNamesake = (top: string): boolean => squash(top) === squash(project.name ?? '')
    // The build configuration, or `src/`, has the first word. Beside an ordinary package, a plain folder is seldom a namespace.
    const isPackaged = tops.some((top) => named.includes(top) || (top === 'src' && project.published))
      ? (top: string) => top === 'src' || isNamesake(top) || named.some((name) => top.startsWith(name))
      : (top: string) => isOrdinary(top) || !tops.some((one) => isNamesake(one) && isOrdinary(one))
    return [...tops.filter((top) => top === '.' || isPackaged(top) || this.importedFolders().has(top)), ...named]
  })

  private topOf(file: string): string {
    return this.parts.sources.roles.pathOf(folderOf(file)).split('/', 1)[0] ?? '.'
  }
}
