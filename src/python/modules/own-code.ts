// Where a project's own modules are, seen from each of its files.
import { getOrSet, memoize } from '../../collections.js'
import type { FileIndex } from '../../model.js'
import { childOf, folderOf, foldersUpFrom, isWithin } from '../../text/paths.js'
import type { PythonImport } from '../source/imports.js'
import type { PythonProject } from '../projects/project.js'
import { isPackage, type Match, moduleFileAt, ModuleFinder } from './lookup.js'

export interface OwnMatch extends Match {
  /** It is on the import path only when a script beside it is run, or a test runner puts it there. */
  isNearby: boolean
}

const USUAL_ROOTS = ['src', 'lib', 'python']

/** The folders that are on the import path wherever the project runs. */
export function rootsOf(files: FileIndex, project: Pick<PythonProject, 'folder' | 'sourceRoots'>): string[] {
  const { folder, sourceRoots } = project
  const usual = USUAL_ROOTS.map((name) => childOf(folder, name)).filter(
    (root) => files.hasFolder(root) && (root.endsWith('src') || !isPackage(files, root))
  )
  return [...new Set([...sourceRoots, folder, ...usual])]
}

export class OwnCode {
  readonly roots: readonly string[]
  private readonly finder: ModuleFinder
  private readonly views = new Map<string, readonly string[]>()

  constructor(
    private readonly files: FileIndex,
    private readonly project: PythonProject,
    /** Folders that are installed along with the project, and are no packages with a name. */
    localFolders: readonly string[]
  ) {
    this.finder = new ModuleFinder(files)
    const installed = localFolders.flatMap((folder) => rootsOf(files, { folder, sourceRoots: [] }))
    this.roots = [...new Set([...rootsOf(files, project), ...installed])]
  }

  /**
   * The further folders that a file in this one may import from: those above it that are no packages.
   * Folders with the same answer get the same array, which can therefore key a cache.
   */
  readonly nearbyRoots = memoize((folder: string): readonly string[] => {
    const roots = foldersUpFrom(folder).filter(
      (above) =>
        !this.roots.includes(above) &&
        !isPackage(this.files, above) &&
        (isWithin(this.project.folder, above) || this.holdsProjectAsPackage(above))
    )
    return getOrSet(this.views, roots.join('\n'), () => roots)
  })

  /** The best match of an absolute import: a module before a plain folder, then the deepest. */
  find(parts: readonly string[], nearby: readonly string[]): OwnMatch | undefined {
    let best: OwnMatch | undefined
    for (const root of [...this.roots, ...nearby]) {
      const match = this.finder.lookUp(root, parts)
      if (!match || (best && rank(match) <= rank(best))) continue
      best = { depth: match.depth, file: match.file, isLeaf: match.isLeaf, isNearby: nearby.includes(root) }
    }
    return best
  }

  hasFolder(module: string, nearby: readonly string[]): boolean {
    const path = module.replaceAll('.', '/')
    return [...this.roots, ...nearby].some((root) => this.files.hasFolder(childOf(root, path)))
  }

  /** The file that an import loads last. */
  fileOf(module: string, level: number, importer: string): string | undefined {
    const parts = module === '' ? [] : module.split('.')
    const match = this.matchOf(parts, level, importer)
    return match?.depth === parts.length ? match.file : undefined
  }

  /** The folder of a package, which need not have an `__init__.py`. */
  folderOf(module: string, level: number, importer: string): string | undefined {
    const bases = level === 0 ? this.roots : this.foldersAbove(importer).slice(level - 1, level)
    const folders = bases.map((base) => (module === '' ? base : childOf(base, module.replaceAll('.', '/'))))
    return module === '' && level === 0 ? undefined : folders.find((folder) => this.files.hasFolder(folder))
  }

  /** The deepest file on the way to each name that an import takes. */
  filesBehind({ module, level, names }: PythonImport, importer: string): string[] {
    const parts = module === '' ? [] : module.split('.')
    const whole = this.matchOf(parts, level, importer)
    // Only a folder can hold a name as a file of its own.
    const isFolder = whole?.isLeaf === false && whole.depth === parts.length
    if (!isFolder || names.length === 0) return whole?.file === undefined ? [] : [whole.file]
    return [...new Set(names.flatMap((name) => this.matchOf([...parts, name], level, importer)?.file ?? []))]
  }

  private matchOf(parts: readonly string[], level: number, importer: string): Match | undefined {
    if (level === 0) return this.find(parts, this.nearbyRoots(this.foldersAbove(importer)[0] ?? '.'))
    const base = this.foldersAbove(importer)[level - 1]
    if (base === undefined) return undefined
    const init = (): Match => ({ depth: 0, file: moduleFileAt(this.files, childOf(base, '__init__')), isLeaf: false })
    return this.finder.lookUp(base, parts) ?? init()
  }

  private readonly foldersAbove = memoize((file: string) => foldersUpFrom(folderOf(file)))

  /** A manifest can sit inside the package, which is then imported from above. */
  private holdsProjectAsPackage(above: string): boolean {
    const between = foldersUpFrom(this.project.folder).filter((folder) => !isWithin(folder, above))
    return between.every((folder) => isPackage(this.files, folder))
  }
}

const rank = ({ file, depth }: Match): number => depth + (file === undefined ? 0 : 1000)
