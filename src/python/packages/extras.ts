// What a declaration's extras add to an install, by a lock file or installed metadata.
import { reachable } from '../../collections.js'
import type { Declaration } from '../../model.js'
import { CONTENTS } from '../known/contents.js'
import { keyOf } from '../known/names.js'
import { REQUIREMENTS } from '../known/requirements.js'
import type { PackageGraph, PythonPackage } from './graph.js'

type Package = Pick<Declaration, 'key' | 'extras'>

/** Keys of what the extras name, and of what the extras that those ask for name: `celery[sqs]` is `kombu[sqs]`. */
export function addedByExtras({ key, extras }: Package, graph: PackageGraph): string[] {
  const keys = new Set<string>()
  const root = graph.resolve(key, extras)
  reachable(root ? [root] : [], (asked): PythonPackage[] => {
    const always = graph.resolve(asked.key)?.requires() ?? []
    const added = asked.requires().filter((one) => !always.includes(one))
    for (const one of added) if (!always.some((other) => other.key === one.key)) keys.add(one.key)
    return added
  })
  return [...keys]
}

/** Whether an extra whose contents nothing records could be what installs the package with this key. */
export function mayInstallByExtra(declaration: Package, key: string, graph: PackageGraph): boolean {
  const isKnown = (extra: string): boolean => CONTENTS.get(`${declaration.key}[${keyOf(extra)}]`).length > 0
  if ((declaration.extras ?? []).every(isKnown) || REQUIREMENTS.get(declaration.key).includes(key)) return false
  const resolved = graph.resolve(declaration.key, declaration.extras)
  if (!resolved) return true
  const isRequired = resolved.requires().some((one) => one.key === key)
  if (resolved.extraEdges === 'absent') return !isRequired && graph.resolve(key) !== undefined
  return resolved.extraEdges === 'unlabelled' && isRequired
}
