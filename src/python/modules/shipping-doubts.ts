// Why production might do without a package, although a shipped file imports it.
import { lazy, memoize } from '../../collections.js'
import { parsedOrNothing } from '../../mentions/search.js'
import { childOf, folderOf, nameOf, relativeTo } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import type { PythonImport } from '../uses/code.js'
import { PLATFORMS, PLUGIN_HOSTS } from '../known/modules.js'
import { installedInImage } from './image.js'
import { hostOf } from './nesting.js'
import type { Parts, Want } from './resolver.js'
import { Scripts, stemOf } from './scripts.js'
import type { Source } from './sources.js'
import { keyOf, rootOf } from '../known/names.js'

const SETTINGS_OF_A_PLATFORM = /(?:^|\/)settings[/_](?:heroku|aws|gcp|gae|azure|openshift|docker|staging|demo)\.py$/
const INTEGRATION =
  /\/_?(?:contrib|ext|integrations?|sphinxext|mypy|ipython|magics?|(?:pytest|mypy|hypothesis)_plugin)[/.]/
/** A requirement in a string, or advice to install a package. */
const ASKS_FOR = /["']([A-Za-z][\w.-]{0,60}) ?[<>~=]=? ?\d|\bpip3? install (?:-[\w-]{1,20} ){0,3}["']?([\w.-]{1,60})/g

export class ShippingDoubts {
  private readonly scripts: Scripts

  constructor(private readonly parts: Parts) {
    this.scripts = new Scripts(parts)
  }

  doubtAbout(source: Source, { module, when }: PythonImport, want: Want): string | undefined {
    const { project } = this.parts
    const { file } = source
    if (source.doubt !== undefined) return source.doubt
    if (this.hosted().has(rootOf(module))) return 'the project is a plugin of this package, which is there to load it'
    const platform = PLATFORMS.find(({ modules, path }) => modules.includes(rootOf(module)) && path.test(file))
    if (platform) return `the file seems to run in ${platform.name}, which has the package`
    const host = want.keys.find((key) => this.isRequiredBy(key))
    if (host !== undefined) return `${code(host)} requires this project, so each would require the other`
    const image = want.keys.map((key) => this.inImage().get(key)).find(Boolean)
    if (image !== undefined) return `${code(image)} installs the package`
    const around = want.undeclared === undefined ? this.around() : undefined
    if (around?.declarations.some(({ key }) => want.keys.includes(key))) {
      return `the folder imports the code around it, so it may run with the packages of ${code(around.manifest)}`
    }
    if (SETTINGS_OF_A_PLATFORM.test(file) && !this.scripts.isImported(file)) {
      return `${code(file)} holds the settings of one platform, which may install the package`
    }
    if (when === 'debug') return 'the import runs only with a development switch on'
    if (when === 'main' && project.published && nameOf(file) !== '__main__.py') {
      return 'the import runs only when the module is started as a script'
    }
    if (file.endsWith('_pb2_grpc.py') && !this.scripts.isImported(file)) {
      return 'nothing imports this generated file'
    }
    if (file.endsWith('.ipynb') && want.undeclared === undefined) return 'a notebook may serve development only'
    if ((project.published || want.undeclared === undefined) && this.scripts.isLoose(file)) {
      return `${code(file)} lies outside the project's packages, and may serve development only`
    }
    if (this.scripts.isLinter(file)) return `${code(file)} looks like a check for the project's own code`
    if (this.scripts.isChore(file)) return `nothing imports ${code(file)}, which looks like a script for maintainers`
    if (project.published && this.isIntegration(file, rootOf(module), when)) {
      return `${code(file)} looks like an integration, which only those who have the package load`
    }
    const asker =
      when === 'later' ? want.keys.map((key) => this.askedFor(folderOf(file)).get(key)).find(Boolean) : undefined
    return asker && `the import runs on demand, and ${code(asker)} asks for the package to be installed`
  }

  private isRequiredBy(key: string): boolean {
    const { project, repository } = this.parts
    const own = keyOf(project.name ?? '')
    const declarations = repository.localPackage(key, undefined)?.declarations ?? []
    return declarations.some((one) => one.key === own && one.scope === 'runtime')
  }

  private readonly inImage = lazy(() => installedInImage(this.parts.repository.context, this.parts.project.folder))

  private readonly around = lazy(() => hostOf(this.parts))

  private readonly hosted = lazy(
    () => new Set(this.parts.project.entryPoints.flatMap(({ group }) => PLUGIN_HOSTS.get(group) ?? rootOf(group)))
  )

  private readonly shipped = lazy(() => this.parts.sources.all.filter(({ shipped }) => shipped))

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
