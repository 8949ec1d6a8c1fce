// Which package brings in which, by a project's environment and lock files.
import { getOrSet, lazy, reachable, uniqueBy } from '../../collections.js'
import type { Context, ResolvedPackage } from '../../model.js'
import { keyOf } from '../known/names.js'
import { markerVariables, type MarkerVariables, mayHold } from '../projects/manifests/markers.js'
import type { Distribution, PythonProject } from '../projects/project.js'
import { environmentOf } from './installed/locate.js'
import type { LockEdge, Lock, LockEntry } from './locks/lock.js'
import { inspectLock, readLock } from './locks/read.js'

export interface PythonPackage
  extends ResolvedPackage, Pick<LockEntry, 'outsideRegistry' | 'index'>, Pick<Lock, 'extraEdges'> {
  /** Each locked version, oldest first, with the environments that get it. */
  forks: readonly { version: string; marker?: string }[]
  requires(): readonly PythonPackage[]
}

/** What lock files and installed metadata say about a project's packages. Each part is read on first use. */
export interface PackageGraph {
  /** From the environment if it has the package, else from a lock file. Markers and extras are respected. */
  resolve(key: string, extras?: readonly string[]): PythonPackage | undefined
  /** As `resolve`, from lock files alone. */
  locked(key: string, extras?: readonly string[]): PythonPackage | undefined
  /** The environment's distributions by key. Empty without an environment. */
  installed(): ReadonlyMap<string, Distribution>
  /** The environment and the lock files, as the report names them. */
  sources(): readonly string[]
}

interface PackageMetadata extends Omit<PythonPackage, 'key' | 'requires'> {
  edges(): readonly LockEdge[]
  variables(): MarkerVariables
}

const NOTHING_INSTALLED: ReadonlyMap<string, Distribution> = new Map()

export function packageGraphOf(context: Context, project: PythonProject): PackageGraph {
  for (const file of project.lockFiles) inspectLock(context, file)
  const environment = lazy(() => environmentOf(context, project))
  const locks = project.lockFiles.map((file) => lazy(() => readLock(context, file)))
  // A lock file holds for every platform, and so must a check. A list to install is for this one.
  const lockVariables = lazy((): MarkerVariables =>
    context.assumeProject ? (environment()?.variables() ?? markerVariables(process.platform)) : new Map()
  )

  function installedFacts(key: string): PackageMetadata | undefined {
    const found = environment()
    const installed = found?.distributions.get(key)
    if (!found || !installed) return undefined
    const { name, version, edges } = installed
    return { name, version: version || undefined, forks: [], extraEdges: 'labelled', edges, variables: found.variables }
  }

  function lockedFacts(key: string): PackageMetadata | undefined {
    const lock = locks.find((one) => one()?.packages.has(key))?.()
    const locked = lock?.packages.get(key)
    if (!lock || !locked) return undefined
    const forks = uniqueBy(locked.entries, ({ version }) => version).flatMap(({ version, marker }) =>
      version === undefined ? [] : [{ version, marker: environmentsIn(marker) }]
    )
    const inEveryLock = (): LockEntry[] => locks.flatMap((one) => one()?.packages.get(key) ?? [])
    const devOnly = locked.devOnly && inEveryLock().every((one) => one.devOnly)
    // Pipfile.lock has no edges, and a list that was exported beside it may.
    const edges = (): readonly LockEdge[] =>
      locked.edges().length > 0 ? locked.edges() : inEveryLock().flatMap((one) => one.edges())
    return { ...locked, devOnly, forks, edges, extraEdges: lock.extraEdges, variables: lockVariables }
  }

  return {
    resolve: resolverOf((key) => installedFacts(key) ?? lockedFacts(key)),
    locked: resolverOf(lockedFacts),
    installed: () => environment()?.distributions ?? NOTHING_INSTALLED,
    sources: () => {
      const label = environment()?.label
      return [...(label === undefined ? [] : [`the environment ${label}`]), ...project.lockFiles]
    }
  }
}

/** Gives one object for each package and set of extras. */
function resolverOf(factsOf: (key: string) => PackageMetadata | undefined): PackageGraph['resolve'] {
  const nodes = new Map<string, PythonPackage | undefined>()
  return function resolve(key, written = []) {
    const extras = written.map(keyOf).sort()
    return getOrSet(nodes, [key, ...extras].join(' '), () => {
      const facts = factsOf(key)
      const requires = (edges: LockEdge[]): PythonPackage[] => [
        ...new Set(edges.flatMap((edge) => resolve(edge.key, edge.extras) ?? []))
      ]
      return facts && { ...facts, key, requires: lazy(() => requires(edgesWith(facts, key, extras))) }
    })
  }
}

function edgesWith(facts: PackageMetadata, key: string, asked: readonly string[]): LockEdge[] {
  const applying = (extras: readonly string[]): LockEdge[] =>
    facts
      .edges()
      .filter(({ extra }) => extra === undefined || extras.includes(keyOf(extra)))
      .filter(({ marker }) => marker === undefined || mayHold(marker, facts.variables(), extras))
  // An extra may be made of the package's other extras: `all = ["acme[web]"]`.
  const namedBy = (extra: string): string[] =>
    applying([extra]).flatMap((edge) => (edge.key === key ? edge.extras.map(keyOf) : []))
  return applying([...reachable(asked, namedBy)]).filter((edge) => edge.key !== key && edge.key !== '')
}

/** A marker without its clauses about the extras and groups that are asked for, which only a lock file can hold. */
function environmentsIn(marker = ''): string | undefined {
  const isAboutChoice = (text: string): boolean => /\b(?:extras?|dependency_groups)\b/.test(text)
  if (isAboutChoice(marker) && marker.includes(' or ')) return undefined
  const clauses = marker.split(' and ').filter((clause) => !isAboutChoice(clause))
  return clauses.join(' and ') || undefined
}
