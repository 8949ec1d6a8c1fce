// The installs that run a use and lack its package, although that is declared: without an extra, on a version, in the build.
import { lazy, memoize, reachable } from '../collections.js'
import type { Deployment } from '../deployment/index.js'
import type { Gap } from '../model.js'
import { folderOf } from '../text/paths.js'
import { code } from '../text/strings.js'
import { keyOf, rootOf, squash } from './known/names.js'
import type { PythonEntry } from './modules/entries.js'
import type { PythonRoute } from './modules/graph.js'
import { areRequirementsKnown, contentsOf, pinnableBy } from './packages/facts.js'
import { installedBy } from './packages/image.js'
import { appliesOn, versionText } from './projects/manifests/versions.js'
import type { PythonDeclaration } from './projects/project.js'
import type { PythonCode } from './uses/code.js'
import type { PythonUse } from './uses/imports.js'

export interface PythonGap extends Gap {
  /** The way to the use in that install, where it is not the usual one. */
  route?: PythonRoute
}

const GATHERING_EXTRA = /^(?:all|full|complete|everything)$/
/** In letters. A shorter name starts too many words. */
const SHORTEST_HOST = 4

const runsOnLoad = ({ statement, guard }: PythonUse): boolean => (statement ? statement.when === 'load' : !guard)

export class Gaps {
  constructor(private readonly code: PythonCode) {}

  of(use: PythonUse, declarations: readonly PythonDeclaration[]): PythonGap | undefined {
    const inBuild = this.inBuild(use, declarations)
    if (inBuild) return inBuild
    const runtime = declarations.filter(({ scope }) => scope === 'runtime')
    if (runtime.length > 0) return this.onVersion(use, runtime)
    const optional = declarations.filter(({ scope }) => scope === 'optional')
    return optional.length > 0 ? this.withoutExtra(use, optional) : {}
  }

  private inBuild(use: PythonUse, declarations: readonly PythonDeclaration[]): PythonGap | undefined {
    const route = this.loadedByBuild().has(use.location.file) && this.code.routes.build().routeTo(use.location.file)
    if (!route || !use.statement || !(runsOnLoad(use) || use.remedy?.scope === 'build')) return undefined
    if (this.builds().has(use.keys[0] ?? '') || declarations.some(({ scope }) => scope === 'build')) return undefined
    return { install: 'in the isolated build', remedy: { scope: 'build' }, route }
  }

  private readonly loadedByBuild = lazy(() => new Set(this.code.routes.build().reached('load')))

  private readonly builds = lazy(() =>
    this.installOf(
      this.code.project.declarations.filter(({ scope }) => scope === 'build'),
      ['setuptools', 'wheel', 'packaging']
    )
  )

  /** Markers leave it out on a supported version. A tool's markers only repeat the versions that it resolved for. */
  private onVersion(use: PythonUse, runtime: readonly PythonDeclaration[]): PythonGap | undefined {
    if (runtime.some(({ marker, generated }) => marker === undefined || generated)) return undefined
    const versions = use.target?.lackedOn ?? this.code.entries.versions()
    const version = versions.find((one) => !runtime.some((declaration) => appliesOn(declaration, one)))
    if (version === undefined || !(runsOnLoad(use) || use.target?.lackedOn)) return undefined
    const isLoaded = this.code.routes.core().routeTo(use.location.file, 'load') !== undefined
    return isLoaded ? { install: `on Python ${versionText(version)}` } : undefined
  }

  private withoutExtra(use: PythonUse, optional: readonly PythonDeclaration[]): PythonGap | undefined {
    const { name, isPrivate } = this.code.project
    const extra = optional.find(({ group }) => !GATHERING_EXTRA.test(group ?? ''))?.group ?? optional[0]?.group
    const areExtras = optional.every(({ section }) => section === 'extra')
    if (name === undefined || isPrivate || extra === undefined || !areExtras || !runsOnLoad(use)) return undefined
    // Another provider of the module, or the package itself, may arrive without the extra.
    if (use.keys.some((key) => this.installsWith(undefined).has(key)) || this.isInstalledByImage(use)) return undefined
    const route =
      this.fromPlainEntries(use, optional) ?? this.fromAdapter(use, optional) ?? this.fromNarrowerExtra(use, extra)
    return route && { install: `without the ${code(extra)} extra`, route }
  }

  /** An extra's package that the project is named after, as an instrumentation is, and that is or brings the use's. */
  extendedPackageWith({ keys }: PythonUse): PythonDeclaration | undefined {
    const found = this.extendedPackages().find(({ installed }) => keys.some((key) => installed.has(key)))
    return found && !keys.some((key) => this.installsWith(undefined).has(key)) ? found.declaration : undefined
  }

  private readonly extendedPackages = lazy(() => {
    const { project, providers } = this.code
    const [, ...words] = keyOf(project.name ?? '').split('-')
    const endings = words.map((_, start) => words.slice(start).join(''))
    const isNamed = (name: string): boolean =>
      name.length >= SHORTEST_HOST && endings.some((ending) => ending.startsWith(squash(name)))
    return project.declarations
      .filter(
        ({ scope, section, key }) =>
          scope === 'optional' && section === 'extra' && [key, ...providers.modulesOf(key)].some(isNamed)
      )
      .map((declaration) => ({ declaration, installed: this.installOf([declaration]) }))
  })

  private isInstalledByImage({ keys }: PythonUse): boolean {
    const { entries } = this.code
    const images = entries.isDeployed() ? entries.deployments() : []
    return images.some((image) => keys.some((key) => this.installedBy(image).has(key)))
  }

  /** Keys of what an image adds to this project's install. Empty for an image that seems to be another project's. */
  readonly installedBy = memoize((image: Deployment): ReadonlySet<string> => {
    const { entries, context, project } = this.code
    const startsProject = entries.deployed().some(({ deployment }) => deployment === image)
    const isOwn = startsProject || image.folder === project.folder || project.files.includes(image.file)
    return isOwn ? installedBy(context, image, project, startsProject) : new Set()
  })

  /** A command that is named after the extra, or that says which to install, is meant to need it. */
  private fromPlainEntries(use: PythonUse, optional: readonly PythonDeclaration[]): PythonRoute | undefined {
    const { entries, routes, project } = this.code
    const fromRoot = this.fromRoots().routeTo(use.location.file, 'load')
    if (fromRoot || use.statement?.isReraised) return fromRoot
    const isForExtra = ({ entryPoint }: PythonEntry): boolean => {
      const words = keyOf(entryPoint?.name ?? '')
        .replace(keyOf(project.name ?? ''), '')
        .split('-')
      return entryPoint?.needsExtra === true || optional.some(({ group = '' }) => words.includes(keyOf(group)))
    }
    const commands = entries.all().filter((entry) => entry.kind === 'command' && !isForExtra(entry))
    const isLoaded = commands.length > 0 && routes.core().routeTo(use.location.file, 'load') !== undefined
    const route = isLoaded ? routes.from(commands).routeTo(use.location.file, 'load') : undefined
    return route && routes.guardOn(route) === undefined ? route : undefined
  }

  private readonly fromRoots = lazy(() =>
    this.code.routes.from(this.code.entries.all().filter(({ kind }) => kind === 'root'))
  )

  /**
   * A module that is named after a package is there for those who have that package, and need have no other.
   * Extras can be meant to add up, so only a neighbouring adapter counts, or a module that no extra's name claims.
   */
  private fromAdapter(use: PythonUse, optional: readonly PythonDeclaration[]): PythonRoute | undefined {
    const { file } = use.location
    const names = [rootOf(use.statement?.module ?? ''), ...optional.map(({ group = '' }) => group)]
    for (const { entry, served, graph } of this.adapters()) {
      if (this.isNamedAfter(entry.file, names) || served.some((extra) => this.mayInstall(extra, use))) continue
      const isNeighbour = folderOf(file) === folderOf(entry.file)
      if (file === entry.file || isNeighbour !== this.isNamedAfter(file, names)) continue
      const route = graph().routeTo(file, 'load')
      if (route && !route.steps.some(({ to }) => to !== file && this.isNamedAfter(to, names))) return route
    }
    return undefined
  }

  private readonly adapters = lazy(() => {
    const { project, entries, routes } = this.code
    const byFile = new Map<string, PythonUse>()
    for (const use of this.loadedImports()) {
      const { file } = use.location
      if (entries.isBuilt(file) && this.isNamedAfter(file, [rootOf(use.statement?.module ?? '')])) byFile.set(file, use)
    }
    return [...byFile].flatMap(([file, { name, keys }]) => {
      const entry: PythonEntry = { file, kind: 'module', reason: `is the module for ${code(name)}` }
      const served = project.declarations.filter(
        ({ key, scope }) => keys.includes(key) && /runtime|optional/.test(scope)
      )
      const named = [...this.extras()].filter((extra) => this.isNamedAfter(file, [extra]))
      const extras = served.map(({ scope, group }) => (scope === 'runtime' ? undefined : group))
      const narrow = extras.filter((extra) => !GATHERING_EXTRA.test(extra ?? ''))
      return narrow.length === 0
        ? []
        : { entry, served: [...narrow, ...named], graph: lazy(() => routes.from([entry])) }
    })
  })

  /** An extra builds on a narrower one, but no module that the narrower one is for loads without the wider one. */
  private fromNarrowerExtra(use: PythonUse, extra: string): PythonRoute | undefined {
    for (const narrower of this.extras()) {
      if (!keyOf(extra).startsWith(`${keyOf(narrower)}-`)) continue
      const own = this.code.project.declarations.filter(({ group }) => group === narrower)
      if (this.mayInstall(narrower, use)) continue
      const users = this.loadedImports().filter(({ keys }) => own.some(({ key }) => keys.includes(key)))
      const reason = `is a module for the ${code(narrower)} extra`
      const routes = [...new Set(users.map(({ location }) => location.file))].map((file) =>
        this.code.routes.from([{ file, kind: 'root', reason }]).routeTo(use.location.file, 'load')
      )
      if (routes.every(Boolean)) return routes[0]
    }
    return undefined
  }

  private readonly extras = lazy(() => {
    const { declarations } = this.code.project
    return new Set(declarations.flatMap(({ scope, group }) => (scope === 'optional' && group) || []))
  })

  private readonly loadedImports = lazy(() =>
    this.code.importUses().filter((use) => use.shipped && use.strength === 'required' && runsOnLoad(use))
  )

  /** Whether a folder or file below the top-level package has one of the names. */
  private isNamedAfter(file: string, names: readonly string[]): boolean {
    const parts = this.code.scanned.roles
      .pathOf(file)
      .replace(/^src\/|\.py$/g, '')
      .split('/')
      .slice(1)
      .map(squash)
    return names.some((name) => parts.includes(squash(name)))
  }

  /** An extra's package whose requirements are not known may bring in anything. */
  private mayInstall(extra: string | undefined, { keys }: PythonUse): boolean {
    const own = this.code.project.declarations.filter(({ scope, group }) => scope === 'optional' && group === extra)
    return (
      keys.some((key) => this.installsWith(extra).has(key)) ||
      own.some(({ key }) => !areRequirementsKnown(key, this.code))
    )
  }

  /** What a user gets with one extra, or with none. */
  private readonly installsWith = memoize((extra: string | undefined) => {
    const isChosen = ({ scope, group }: PythonDeclaration): boolean =>
      scope === 'runtime' || (scope === 'optional' && extra !== undefined && group === extra)
    return this.installOf(this.code.project.declarations.filter(isChosen))
  })

  private installOf(declarations: readonly PythonDeclaration[], more: readonly string[] = []): Set<string> {
    const keys = declarations.flatMap((one) => [one.key, ...contentsOf(one, this.code)])
    return reachable([...keys, ...more], (key) => pinnableBy({ key }, this.code))
  }
}
