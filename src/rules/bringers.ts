// Which declared package brings another one in.
import { getOrSet, reachable } from '../collections.js'
import type { Declaration, Evidence, ResolvedPackage } from '../model.js'
import { isProduction } from './ledger.js'

export interface Arrival {
  package: ResolvedPackage
  through: Pick<Declaration, 'name' | 'key' | 'scope' | 'extras'>
  /** Names from the declared package down to the one that requires it. */
  path: readonly string[]
}

const arrivals = new WeakMap<Evidence, Map<string, Arrival>>()

/** By a lock file or installed metadata: the shortest way, and through a production declaration if there is one. */
export function bringerOf(evidence: Evidence, key: string): Arrival | undefined {
  return getOrSet(arrivals, evidence, arrivalsOf).get(key)
}

function arrivalsOf(evidence: Evidence): Map<string, Arrival> {
  const found = new Map<string, Arrival>()
  const visited = new Set<ResolvedPackage>()
  const declarations: Arrival['through'][] = [
    ...evidence.project.declarations,
    ...(evidence.unnamed?.() ?? []).map(
      ({ name, key, devOnly }) => ({ name, key, scope: devOnly ? 'dev' : 'runtime' }) as const
    )
  ]
  for (const roots of [declarations.filter(isProduction), declarations.filter((one) => !isProduction(one))]) {
    const queue = roots.flatMap((through): Arrival[] => {
      const resolved = evidence.resolve(through.key, through.extras)
      return resolved ? [{ package: resolved, through, path: [] }] : []
    })
    for (const { package: current, through, path: above } of queue) {
      if (visited.has(current)) continue
      visited.add(current)
      const path = [...above, current.name]
      for (const required of current.requires()) {
        const arrival = { package: required, through, path }
        if (!found.has(required.key) && required.key !== through.key) found.set(required.key, arrival)
        queue.push(arrival)
      }
    }
  }
  return found
}

/** Whether an install without the dev declarations holds an undeclared package, as far as anything shows. */
export function isInstalledForProduction(evidence: Evidence, key: string): boolean {
  const arrival = bringerOf(evidence, key)
  if (arrival) return isProduction(arrival.through)
  const { declarations } = evidence.project
  // Some lock files list packages without what brings them in.
  const listed = evidence.resolve(key)
  if (listed) return !listed.devOnly && !declarations.some((one) => one.key === key)
  const unlocked = declarations.filter((one) => isProduction(one) && !evidence.resolve(one.key))
  return pinsBelow(evidence, unlocked).has(key)
}

/** For each package that these declarations bring in and could pin, one declaration that does. */
export function pinsBelow(evidence: Evidence, declarations: readonly Declaration[]): Map<string, Declaration> {
  const pins = new Map<string, Declaration>()
  for (const declaration of declarations) {
    const requiredBy = (key: string): readonly string[] =>
      pins.has(key) ? [] : (evidence.pinnable?.({ ...declaration, name: key, key, extras: [] }) ?? [])
    for (const key of reachable(evidence.pinnable?.(declaration) ?? [], requiredBy)) {
      if (key !== declaration.key && !pins.has(key)) pins.set(key, declaration)
    }
  }
  return pins
}
