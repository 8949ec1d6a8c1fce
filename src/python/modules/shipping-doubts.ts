// Why production might do without a package, although a shipped file imports it.
import { lazy, memoize } from '../../collections.js'
import { parsedOrNothing } from '../../mentions/search.js'
import { childOf, folderOf, isWithin, nameOf, relativeTo } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import type { PythonImport } from '../code.js'
import { PLATFORMS, PLUGIN_HOSTS } from '../known/modules.js'
import { keyOf } from '../names.js'
import type { Parts, Want } from './resolver.js'
import type { Source } from './sources.js'
import { rootOf, squash } from './table.js'

const STARTS_A_PROGRAM = /(?:^|_)(?:main|app|application|manage|[aw]sgi|server|run|start|cli|bot|worker|handler)(?:_|$)/
const CHORE = /(?:^|_)(?:release|changelog|bump|lint|codegen)(?:_|$)/
/** In an app, a script of such a name may well be its work. */
const CHORE_OF_LIBRARY = /^_?(?:gen|generate|regenerate|update|make|build)_/
const INTEGRATION = /\/_?(?:contrib|ext|integrations?|sphinxext|mypy|ipython|(?:pytest|mypy|hypothesis)_plugin)[/.]/
/** A requirement in a string, or advice to install a package. */
const ASKS_FOR = /["']([A-Za-z][\w.-]{0,60}) ?[<>~=]=? ?\d|\bpip3? install (?:-[\w-]{1,20} ){0,3}["']?([\w.-]{1,60})/g

const stemOf = (file: string): string => nameOf(file).replace(/\.\w+$/, '')

export class ShippingDoubts {
  constructor(private readonly parts: Parts) {}

  doubtAbout(source: Source, { module, when }: PythonImport, want: Want): string | undefined {
    const { project } = this.parts
    const { file } = source
    if (source.doubt !== undefined) return source.doubt
    if (this.hosted().has(rootOf(module))) return 'the project is a plugin of this package, which is there to load it'
    const platform = PLATFORMS.find(({ modules, path }) => modules.includes(rootOf(module)) && path.test(file))
    if (platform) return `the file seems to run in ${platform.name}, which has the package`
    if (when === 'debug') return 'the import runs only with a development switch on'
    if (when === 'main' && project.published && nameOf(file) !== '__main__.py') {
      return 'the import runs only when the module is started as a script'
    }
    if (file.endsWith('_pb2_grpc.py') && !this.importedNames().has(stemOf(file))) {
      return 'nothing imports this generated file'
    }
    if (file.endsWith('.ipynb') && want.undeclared === undefined) return 'a notebook may serve development only'
    if ((project.published || want.undeclared === undefined) && this.isLooseScript(file)) {
      return `${code(file)} lies outside the project's packages, and may serve development only`
    }
    if (this.isChore(file)) return `nothing imports ${code(file)}, which looks like a script for maintainers`
    if (project.published && this.isIntegration(file, rootOf(module), when)) {
      return `${code(file)} looks like an integration, which only those who have the package load`
    }
    const asker =
      when === 'later' ? want.keys.map((key) => this.askedFor(folderOf(file)).get(key)).find(Boolean) : undefined
    return asker && `the import runs on demand, and ${code(asker)} asks for the package to be installed`
  }

  private readonly hosted = lazy(
    () => new Set(this.parts.project.entryPoints.flatMap(({ group }) => PLUGIN_HOSTS.get(group) ?? []))
  )

  private readonly shipped = lazy(() => this.parts.sources.all.filter(({ shipped }) => shipped))

  /** Every word by which a shipped file or an entry point could mean a module. */
  private readonly importedNames = lazy(() => {
    const imports = this.shipped().flatMap((source) => source.imports)
    const targets = this.parts.project.entryPoints.map(({ target }) => target)
    const paths = new Set([...targets, ...imports.flatMap(({ module, names }) => [module, ...names])])
    return new Set([...paths].flatMap((path) => path.split(/[.:]/)))
  })

  private readonly importedRoots = lazy(
    () =>
      new Set(
        this.shipped().flatMap(({ imports }) =>
          imports.flatMap(({ module, level }) => (level === 0 ? rootOf(module) : []))
        )
      )
  )

  /** The project's top-level folders that hold its packages. */
  private readonly packageFolders = lazy(() => {
    const { folder, name, modules } = this.parts.project
    const inits = this.shipped().filter(({ file }) => nameOf(file) === '__init__.py')
    const tops = [...new Set(inits.map(({ file }) => relativeTo(folder, folderOf(file)).split('/', 1)[0] ?? '.'))]
    // Beside an ordinary package, a plain folder with packages further down is seldom a namespace.
    const ordinary = tops.filter((top) => this.parts.sources.get(childOf(folder, `${top}/__init__.py`)))
    const hasOwnName = ordinary.some((top) => squash(top) === squash(name ?? ''))
    const packages = hasOwnName ? tops.filter((top) => ordinary.includes(top) || this.importedRoots().has(top)) : tops
    return inits.length === 0 ? [] : [...new Set([...packages, ...modules.map(rootOf)])]
  })

  private readonly isLooseScript = memoize((file: string): boolean => {
    const { folder, published, sourceRoots } = this.parts.project
    const tops = this.packageFolders()
    const isInPackage = tops.some((top) => top === '.' || isWithin(childOf(folder, top), file.replace(/\.py$/, '')))
    if (tops.length === 0 || isInPackage || sourceRoots.some((root) => root !== folder && isWithin(root, file)))
      return false
    if (!published && (folderOf(file) !== folder || STARTS_A_PROGRAM.test(stemOf(file)))) return false
    const path = relativeTo(folder, file)
    if (/^(?:src\/|bin\/[^.]+$)/.test(path)) return false
    // Scripts in a folder of their own import each other, but the packages could reach them only through that folder.
    return path.includes('/')
      ? !this.importedRoots().has(path.split('/', 1)[0] ?? '')
      : !this.importedNames().has(stemOf(file))
  })

  private isChore(file: string): boolean {
    const stem = stemOf(file)
    const isNamed = CHORE.test(stem) || (this.parts.project.published && CHORE_OF_LIBRARY.test(stem))
    return isNamed && !file.includes('management/commands/') && !this.importedNames().has(stem)
  }

  /** A library's module for one other package, which its core does not import on loading. */
  private isIntegration(file: string, root: string, when: PythonImport['when']): boolean {
    if (when === 'later' && stemOf(file) === root.toLowerCase()) return true
    const name = stemOf(file) === '__init__' ? nameOf(folderOf(file)) : stemOf(file)
    return INTEGRATION.test(relativeTo(this.parts.project.folder, file)) && !this.loadedByCore().has(name)
  }

  private readonly loadedByCore = lazy(() => {
    const { folder } = this.parts.project
    const core = this.shipped().filter(({ file }) => !INTEGRATION.test(relativeTo(folder, file)))
    const imports = core.flatMap((source) => source.imports)
    const eager = imports.filter(({ when, strength }) => when === 'load' && strength === 'required')
    const paths = eager.flatMap(({ module, names }) => [module, ...names.map((name) => `${module}.${name}`)])
    return new Set(
      paths.filter((path) => INTEGRATION.test(`/${path.replaceAll('.', '/')}/`)).flatMap((path) => path.split('.'))
    )
  })

  /** By key, a shipped file in a folder that installs a package at run time or tells its user to. */
  private readonly askedFor = memoize((folder: string) => {
    const { repository, sources } = this.parts
    const files = repository.context.files.filesIn(folder).map((name) => childOf(folder, name))
    const shipped = files.filter((file) => file.endsWith('.py') && sources.get(file)?.shipped)
    const keysIn = (file: string): string[] => parsedOrNothing(repository.context.tree, file, keysAskedFor) ?? []
    return new Map(shipped.flatMap((file) => keysIn(file).map((key) => [key, file] as const)))
  })
}

const keysAskedFor = (text: string): string[] =>
  [...text.matchAll(ASKS_FOR)].map(([, required, advised]) => keyOf(required ?? advised ?? ''))
