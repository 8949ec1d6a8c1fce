// How production comes to load a file: from which entry, through which imports, and how surely.
import { groupBy, lazy, memoize, reachable } from '../../collections.js'
import { type Edge, ModuleGraph, type Route } from '../../graph/module-graph.js'
import { filesContaining, parsedOrNothing } from '../../mentions/search.js'
import type { Context, Location } from '../../model.js'
import { isUnproved, type Unproved } from '../../proof.js'
import { childOf, folderOf, isWithin, nameOf } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import { FRAMEWORK_FOLDERS, LOADED_BY_CHOICE } from '../known/entries.js'
import type { PythonProject } from '../projects/project.js'
import { isTestCode } from '../source/file-names.js'
import { isHandled } from '../source/imports.js'
import type { Edges } from './edges.js'
import type { Entries, PythonEntry } from './entries.js'
import type { Sources } from './sources.js'

export type PythonRoute = Route<PythonEntry>

const FEWEST_SHARERS = 10
const SHARE_OF_SHARERS = 1 / 3

const isRunByHand = (text: string): boolean => text.startsWith('#!') || /^if __name__ ?==/m.test(text)

export class ProjectGraph {
  constructor(
    private readonly context: Context,
    private readonly project: PythonProject,
    private readonly sources: Sources,
    private readonly entries: Entries,
    private readonly edges: Edges
  ) {}

  /** A walk from some entries alone. */
  from(entries: readonly PythonEntry[]): ModuleGraph<PythonEntry> {
    return new ModuleGraph(entries, (file, entry) => {
      if (file !== entry.file) return this.edgesOf(file)
      const source = this.sources.get(file)
      const own = source && entry.isScript ? this.edges.ofSource(source, true) : this.edgesOf(file)
      const step = { when: 'load', location: { file, line: 1, column: 1 }, reason: 'loads its package' } as const
      const packages = entry.kind === 'module' ? [] : this.edges.packagesAround(file)
      return [...packages.map((to) => ({ to, ...step })), ...own]
    })
  }

  /** From the entries: what every user of the project loads. */
  readonly core = lazy(() => this.from(this.entries.all()))

  /** From setup.py, which runs before anything is installed. */
  readonly build = lazy(() => {
    const file = childOf(this.project.folder, 'setup.py')
    const isBuildScript = this.project.manifests.includes(file)
    return this.from(isBuildScript ? [{ file, kind: 'build', reason: 'builds the package', isScript: true }] : [])
  })

  /** The surest way to a shipped file. */
  readonly routeTo = memoize((file: string): PythonRoute | Unproved => {
    const direct = this.core().routeTo(file, 'load')
    const route = direct ?? this.whole().routeTo(file) ?? this.routeAsModule(file)
    if (isUnproved(route)) return route
    const path = this.sources.roles.pathOf(file)
    if (isTestCode(path) && this.sources.roles.of(file) !== 'shipped' && (!direct || route.entry.kind === 'plugin')) {
      return { unproved: `${code(file)} is test code` }
    }
    return this.isGuardedByPackage(file, !direct) ? { ...route, when: 'condition' } : route
  })

  packagesAround(file: string): readonly string[] {
    return this.edges.packagesAround(file)
  }

  /** Whether its `__main__` block is what production runs. */
  readonly isScript = memoize((file: string): boolean => {
    const route = this.routeTo(file)
    const starts = (entry: PythonEntry): boolean => entry.file === file && entry.isScript === true
    return this.entries.all().some(starts) || (!isUnproved(route) && starts(route.entry))
  })

  /** An import on a route whose failure is handled or explained. */
  guardOn({ steps }: PythonRoute): Location | undefined {
    return steps.find(({ location: { file, line } }) => {
      const { imports = [], computed = [] } = this.sources.get(file) ?? {}
      return [...imports, ...computed].some((item) => item.line === line && isHandled(item))
    })?.location
  }

  /** So much of the project loads the file that it is no optional part, although no entry loads it. */
  readonly isShared = memoize((file: string): boolean => {
    const loaders = reachable([file], (one) =>
      (this.loadsByTarget().get(one) ?? []).map(({ location }) => location.file)
    )
    const beyond = [...loaders].filter((one) => folderOf(one) !== folderOf(file))
    return beyond.length >= Math.max(FEWEST_SHARERS, this.shipped().length * SHARE_OF_SHARERS)
  })

  private readonly loadsByTarget = lazy(() => {
    const edges = this.shipped().flatMap((file) => this.edgesOf(file))
    return groupBy(
      edges.filter(({ when }) => when === 'load'),
      ({ to }) => to
    )
  })

  private readonly shipped = lazy(() =>
    this.sources.all.filter(({ shipped, isForeign }) => shipped && !isForeign).map(({ file }) => file)
  )

  /** From the entries, and from each shipped module that nothing imports. */
  private readonly whole = lazy(() => {
    const shipped = this.shipped()
    const imported = new Set(shipped.flatMap((file) => this.edgesOf(file).map(({ to }) => to)))
    const routes = shipped.filter((file) => !imported.has(file)).map((file) => this.routeAsModule(file))
    return this.from([...this.entries.all(), ...routes.flatMap((route) => (isUnproved(route) ? [] : route.entry))])
  })

  private readonly edgesOf = memoize((file: string): Edge[] => {
    const source = this.sources.get(file)
    return source ? this.edges.ofSource(source, false) : []
  })

  /** Its own package imports it under a guard, or every way into a package around it has a condition. */
  private isGuardedByPackage(file: string, looksAbove: boolean): boolean {
    const packages = this.edges.packagesAround(file)
    const inner = this.sources.get(packages[0] ?? '')
    const guarded = inner?.imports.filter(({ strength, module }) => strength === 'possible' && module === '') ?? []
    if (guarded.some(({ names }) => names.includes(nameOf(file).replace(/\.py$/, '')))) return true
    return looksAbove && packages.some((one) => this.whole().routeTo(one)?.when === 'condition')
  }

  private routeAsModule(file: string): PythonRoute | Unproved {
    const reason = this.whyItShips(file)
    if (typeof reason !== 'string') return reason
    const isScript = !this.entries.isLibrary() && this.entries.deployed().length === 0
    return { entry: { file, kind: 'module', reason, isScript }, steps: [], when: 'load' }
  }

  private whyItShips(file: string): string | Unproved {
    const { entries, sources } = this
    const path = sources.roles.pathOf(file)
    if (file === this.project.id) return 'is a script with its own metadata'
    if (sources.roles.marked(file) === 'shipped') return 'is marked as shipped'
    const choice = LOADED_BY_CHOICE.find((one) => one.path.test(path))
    if (choice) return { unproved: `${code(file)} ${choice.reason}` }
    if (entries.built().paths.length + entries.deployed().length === 0) return 'has no dev name'

    const isWholePackage = entries.built().roots.includes(file)
    if (!isWholePackage && parsedOrNothing(this.context.tree, file, isRunByHand)) {
      return { unproved: `${code(file)} is a script that nothing starts` }
    }
    if (entries.isBuilt(file)) return 'is a module of the package'
    const [top = '', below] = path.split('/')
    if (below !== undefined && (FRAMEWORK_FOLDERS.test(path) || this.isPartOfApp(childOf(this.project.folder, top)))) {
      return 'is a part of the app'
    }
    return { unproved: `${code(file)} lies outside what the project builds or starts` }
  }

  /** Frameworks load a folder's modules by their names: Django's apps, a bot's extensions, a queue's tasks. */
  private readonly isPartOfApp = memoize((folder: string): boolean => {
    const started = this.entries.all().filter(({ kind }) => kind === 'deployed' || kind === 'program')
    const sites = started.filter(({ file }) => nameOf(file) === 'manage.py').map(({ file }) => folderOf(file))
    if (sites.some((site) => isWithin(site, folder))) return true
    const loaded = this.from(started).reached()
    if (loaded.some((file) => isWithin(folder, file))) return true
    const strings = ['"', "'", '"./', "'./"].flatMap((start) =>
      ['"', "'", '.', '/'].map((end) => start + nameOf(folder) + end)
    )
    return !filesContaining(this.context.tree, loaded, strings).next().done
  })
}
