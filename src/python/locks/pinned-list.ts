import type { Parser } from '../../model.js'
import { parseRequirementsFile } from '../manifests/requirements-file.js'
import { keyOf } from '../names.js'
import { type Lock, packagesOf } from './lock.js'

/** A compiled, exported or frozen list. Its `# via` notes give the edges. */
export const parsePinnedList: Parser<Lock> = (text, file) => {
  const { declarations, origins } = parseRequirementsFile(text, file)
  const entries = declarations.map(({ name, spec }) => ({ name, version: /^===?\s*([^\s,*]+)$/.exec(spec ?? '')?.[1] }))
  const packages = packagesOf(entries, () => [])
  const markers = new Map(declarations.map(({ key, marker }) => [key, marker]))
  for (const [key, names] of origins) {
    for (const name of names) packages.get(keyOf(name))?.edges.push({ key, extras: [], marker: markers.get(key) })
  }
  return { packages }
}
