import { getOrSet, lazy } from '../../../collections.js'
import { isRecord } from '../../../formats/data.js'
import { keyOf } from '../../known/names.js'

export interface Edge {
  key: string
  /** The extras that are asked of the required package. */
  extras: readonly string[]
  /** The requiring package's extra that this edge belongs to. */
  extra?: string
  marker?: string
}

export interface LockedPackage {
  name: string
  version?: string
  /** Worked out on demand, since few findings look past a package's presence. */
  edges: () => readonly Edge[]
}

/** A lock file of any format. */
export interface Lock {
  packages: ReadonlyMap<string, LockedPackage>
  /** It can be parsed, but shows that its end is lacking. */
  isCutShort?: boolean
}

// Lock files are parsed without positions, and nothing about their shape is taken for granted.

export const recordOf = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {})

export const arrayOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])

export const textIn = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined)

export const textsIn = (value: unknown): string[] => arrayOf(value).filter((item) => typeof item === 'string')

/** A package that is locked in several versions takes the last, which is the newest, and the edges of all. */
export function packagesOf(
  entries: unknown,
  edgesOf: (entry: Record<string, unknown>) => Edge[]
): Map<string, LockedPackage> {
  const packages = new Map<string, LockedPackage>()
  const entriesByKey = new Map<string, Record<string, unknown>[]>()
  for (const entry of arrayOf(entries).map(recordOf)) {
    const name = textIn(entry.name)
    if (name === undefined) continue
    const key = keyOf(name)
    const versions = getOrSet(entriesByKey, key, () => [])
    versions.push(entry)
    packages.set(key, { name, version: textIn(entry.version), edges: lazy(() => versions.flatMap(edgesOf)) })
  }
  return packages
}
