// A project's module graph: what is loaded, from which entry, and under which condition. Only questions make it grow.
import { getOrSet, lazy, memoize, reachable } from '../../collections.js'
import { get, stringOf } from '../../formats/data.js'
import { ModuleGraph, type Route } from '../../graph/module-graph.js'
import type { Context } from '../../model.js'
import { relativeTo, resolvePath } from '../../text/paths.js'
import { isPath } from '../known/names.js'
import type { NpmProject } from '../projects/project.js'
import type { Build } from './build.js'
import { Edges, type ImportEdge, isOpaque, specifiersIn, stemOf } from './edges.js'
import { pathsOfKind } from './entries.js'
import { type EntryFile, type EntryFiles, entryFilesOf } from './entry-files.js'
import type { Repository } from './repository.js'
import { Resolver } from './resolve/resolver.js'
import { roleTest } from './roles.js'
import { type Layout, layoutOf } from './sources.js'

/** Other TypeScript that a start script runs is mostly the bundle's own source, tried in development. */
const SERVER = /^(?:server|backend)[/.]/

export class Modules {
  readonly resolver: Resolver
  readonly edges: Edges
  readonly layout: Layout
  private readonly context: Context
  private readonly entryFiles: EntryFiles

  constructor(
    repository: Repository,
    private readonly project: NpmProject,
    private readonly build: Build
  ) {
    this.context = repository.context
    this.resolver = new Resolver(repository, project)
    this.edges = new Edges(this.context, project, this.resolver)
    this.entryFiles = entryFilesOf(this.context, project, build)
    const roleOf = roleTest(repository, project, build, this.entryFiles)
    this.layout = layoutOf(this.context, project, roleOf, this.entryFiles, this.edges)
  }

  /** Those that are shipped source files. */
  readonly entries = lazy((): EntryFile[] => {
    const { roleOf } = this.context.settingsFor(this.project.id)
    const chosen = [...this.layout.sources.keys()]
      .filter((file) => roleOf(file) === 'shipped')
      .map((file): EntryFile => ({ file, kind: 'route', reason: 'ships by the settings', isBuilt: true }))
    const all = [...this.entryFiles.named, ...this.entryFiles.inputs(), ...chosen]
    return all.filter(({ file }) => this.layout.sources.get(file)?.shipped)
  })

  routeTo(file: string): Route<EntryFile> | undefined {
    return this.fromEntries().routeTo(file)
  }

  reached(): string[] {
    return this.fromEntries().reached()
  }

  /** The way from code that runs as it is written, beside a bundle: a server, a command, or a library's main file. */
  unbundledRouteTo(file: string): Route<EntryFile> | undefined {
    return this.fromUnbundled().routeTo(file)
  }

  /** The imports that lead to a file. */
  readonly edgesTo = memoize((file: string): ImportEdge[] => {
    const stem = stemOf(file)
    const mayLead = (specifier: string): boolean => stemOf(specifier) === stem || isOpaque(specifier)
    const importers = new Set([stem, ''].flatMap((key) => this.importersByStem().get(key) ?? []))
    return [...importers].flatMap((importer) => this.edges.where(importer, mayLead)).filter(({ to }) => to === file)
  })

  /** The file and the shipped files that cannot do without it, at any remove. */
  dependentsOf(file: string): string[] {
    return [...reachable([file], (other) => this.neededBy(other))]
  }

  neededBy(file: string): string[] {
    const edges = this.edgesTo(file).filter(
      ({ isGuarded, location }) => !isGuarded && this.layout.shipped.has(location.file)
    )
    return edges.map(({ location }) => location.file)
  }

  /** Files outside the project that a path or an alias brings into its shipped or its dev code. */
  borrowedBy(shipped: boolean): string[] {
    const own = new Set(this.project.files)
    const mayLeave = (specifier: string): boolean =>
      this.project.id === '.' || !isPath(specifier) || specifier.startsWith('..')
    const outside = (edges: readonly ImportEdge[]): string[] => edges.map(({ to }) => to).filter((to) => !own.has(to))
    const first = [...this.layout.sources.values()]
      .filter((source) => source.shipped === shipped)
      .flatMap(({ file }) => outside(this.edges.where(file, mayLeave)))
    return [...reachable(first, (file) => outside(this.edges.from(file)))]
  }

  /** Where the bundler is told to start, though nothing there is scanned. */
  vendoredInputs(): string[] {
    const namesOne = this.build.bundlings.some(({ text }) => /vendors?\//.test(text()))
    return (namesOne ? this.entryFiles.inputs() : [])
      .map(({ file }) => file)
      .filter((file) => !this.layout.sources.has(file))
  }

  private readonly fromEntries = lazy(() => new ModuleGraph(this.entries(), (file) => this.edges.from(file)))

  private readonly fromUnbundled = lazy(() => {
    const entries = this.entryFiles.named.filter((entry) => this.runsAsWritten(entry))
    return new ModuleGraph(entries, (file) =>
      this.edges.from(file).filter(({ isBuilt, isGuarded }) => !isBuilt && !isGuarded)
    )
  })

  private runsAsWritten({ file, kind, isBuilt }: EntryFile): boolean {
    const { id, data, published } = this.project
    const path = relativeTo(id, file)
    if (isBuilt || !this.layout.shipped.has(file)) return false
    if (kind === 'setting' || (kind === 'export' && published && /\.(?:s[ac]ss|less|styl)$/.test(file))) return true
    if (/\.[cm]?tsx?$/.test(file) && !(kind === 'start' && SERVER.test(path))) return false
    if (kind === 'start') return !this.build.bundlings.some(({ text }) => text().includes(path))
    if (kind !== 'export') return published && (kind === 'command' || (kind === 'install' && this.build.isDistributed))
    if (!published || !this.build.isLibrary) return false
    const main = stringOf(get(data, 'publishConfig', 'main') ?? get(data, 'main'))
    if (main !== undefined) return this.resolver.fileOf(`/${resolvePath('.', main)}`, file) === file
    const scripts = pathsOfKind(this.build.named, 'export').filter((one) => /\.[cm]?js$/.test(one))
    return scripts.includes(file) && scripts.every((one) => this.layout.sources.has(one))
  }

  /** Opaque specifiers are under the empty stem. */
  private readonly importersByStem = lazy(() => {
    const index = new Map<string, string[]>()
    for (const { file, head } of this.layout.sources.values()) {
      for (const specifier of specifiersIn(head))
        getOrSet(index, isOpaque(specifier) ? '' : stemOf(specifier), () => []).push(file)
    }
    return index
  })
}
