import { groupBy, lazy } from '../../../collections.js'
import { keyOf } from '../../known/names.js'
import { parseRequirement } from '../../projects/manifests/requirement.js'

export interface LockEdge {
  key: string
  /** The extras that are asked of the required package. */
  extras: readonly string[]
  /** The requiring package's extra that this edge belongs to. */
  extra?: string
  marker?: string
}

/** One version of a package, as a lock file lists it. */
export interface LockEntry {
  name: string
  version?: string
  /** The environments that get this version. */
  marker?: string
  /** It comes from a folder, a repository or an address. */
  outsideRegistry?: boolean
  /** It is locked for development alone. Only formats without edges need to say so. */
  devOnly?: boolean
  /** The address or name of its index. */
  index?: string
  /** Worked out on demand, since few findings look past a package's presence. */
  edges: () => readonly LockEdge[]
}

/** The last entry of a package, which is the newest, with the edges of all. */
export interface LockedPackage extends LockEntry {
  entries: readonly LockEntry[]
}

/** A lock file of any format. */
export interface Lock {
  packages: ReadonlyMap<string, LockedPackage>
  /** Whether the edges that an extra adds name it, stand among the others, or are left out. */
  extraEdges: 'labelled' | 'unlabelled' | 'absent'
  /** It can be parsed, but shows that its end is lacking. */
  isCutShort?: boolean
}

export function packagesOf(entries: readonly LockEntry[]): Map<string, LockedPackage> {
  const packages = new Map<string, LockedPackage>()
  for (const [key, own] of groupBy(entries, ({ name }) => keyOf(name))) {
    const newest = own.at(-1)
    const edges = lazy(() => own.flatMap((entry) => entry.edges()))
    const outsideRegistry = own.some((entry) => entry.outsideRegistry)
    const devOnly = own.every((entry) => entry.devOnly)
    if (newest && key !== '') packages.set(key, { ...newest, outsideRegistry, devOnly, entries: own, edges })
  }
  return packages
}

export function edgesOfRequirements(lines: readonly string[], extra?: string): LockEdge[] {
  return lines.flatMap((line) => {
    const found = parseRequirement(line) ?? parseRequirement(/^[\w.-]*/.exec(line)?.[0] ?? '')
    return found ? [{ key: keyOf(found.name), extras: found.extras ?? [], marker: found.marker, extra }] : []
  })
}
