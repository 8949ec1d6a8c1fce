import { getOrSet } from '../../../collections.js'
import type { Parser } from '../../../model.js'
import { parseRequirementsFile } from '../../projects/manifests/requirements-file.js'
import { keyOf } from '../../known/names.js'
import { type Edge, type Lock, packagesOf, textIn } from './lock.js'

/** A compiled, exported or frozen list. Its `# via` notes give the edges. */
export const parsePinnedList: Parser<Lock> = (text, file) => {
  const { declarations, origins } = parseRequirementsFile(text, file)
  const entries = declarations.map(({ name, spec }) => ({ name, version: /^===?\s*([^\s,*]+)$/.exec(spec ?? '')?.[1] }))
  const markers = new Map(declarations.map(({ key, marker }) => [key, marker]))
  const edges = new Map<string, Edge[]>()
  for (const [key, names] of origins) {
    for (const name of names) getOrSet(edges, keyOf(name), () => []).push({ key, extras: [], marker: markers.get(key) })
  }
  return { packages: packagesOf(entries, ({ name }) => edges.get(keyOf(textIn(name) ?? '')) ?? []) }
}
