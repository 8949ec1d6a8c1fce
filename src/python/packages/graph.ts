// Which package brings in which, by a project's environment and lock files.
import { getOrSet, lazy, uniqueBy } from '../../collections.js'
import type { Context, ResolvedPackage } from '../../model.js'
import { environmentOf } from './installed/locate.js'
import { markerVariables, type MarkerVariables, mayHold } from '../projects/manifests/markers.js'
import type { Edge } from './locks/lock.js'
import { inspectLock, readLock } from './locks/read.js'
import { keyOf } from '../known/names.js'
import type { Distribution, PackageGraph, PythonProject } from '../projects/project.js'

interface Facts {
  name: string
  version?: string
  edges(): readonly Edge[]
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

  function factsOf(key: string): Facts | undefined {
    const found = environment()
    const installed = found?.distributions.get(key)
    if (found && installed) {
      const { name, version } = installed
      return {
        name,
        ...(version === '' ? {} : { version }),
        edges: () => installed.edges(),
        variables: () => found.variables()
      }
    }
    const locked = locks
      .find((lock) => lock()?.packages.has(key))?.()
      ?.packages.get(key)
    if (!locked) return undefined
    // Pipfile.lock has no edges, and a list that was exported beside it may.
    const edges = (): readonly Edge[] =>
      locked.edges().length > 0 ? locked.edges() : locks.flatMap((lock) => lock()?.packages.get(key)?.edges() ?? [])
    return { ...locked, edges, variables: lockVariables }
  }

  const nodes = new Map<string, ResolvedPackage | undefined>()
  function resolve(key: string, written: readonly string[] = []): ResolvedPackage | undefined {
    const extras = written.map(keyOf).sort()
    return getOrSet(nodes, [key, ...extras].join(' '), () => {
      const facts = factsOf(key)
      if (!facts) return undefined
      const applies = ({ key: target, extra, marker }: Edge): boolean =>
        (extra === undefined || extras.includes(keyOf(extra))) &&
        (marker === undefined || mayHold(marker, facts.variables(), extras)) &&
        target !== ''
      const requires = lazy(() => {
        const found = facts
          .edges()
          .filter(applies)
          .flatMap((edge) => resolve(edge.key, edge.extras) ?? [])
        return uniqueBy(found, (one) => one)
      })
      return { name: facts.name, key, version: facts.version, requires }
    })
  }

  return {
    resolve,
    installed: () => environment()?.distributions ?? NOTHING_INSTALLED,
    sources: () => {
      const label = environment()?.label
      return [...(label === undefined ? [] : [`the environment ${label}`]), ...project.lockFiles]
    }
  }
}
