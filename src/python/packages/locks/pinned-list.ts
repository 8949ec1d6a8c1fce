// A compiled, exported or frozen list. Its `# via` notes give the edges.
import { getOrSet } from '../../../collections.js'
import { get, stringOf } from '../../../formats/data.js'
import { parseToml } from '../../../formats/toml.js'
import { parsedOrNothing } from '../../../mentions/search.js'
import type { Context } from '../../../model.js'
import { foldersUpFrom, nameOf, resolvePath } from '../../../text/paths.js'
import { keyOf } from '../../known/names.js'
import { localPathOf } from '../../projects/manifests/requirement.js'
import { parseRequirementsFile } from '../../projects/manifests/requirements-file.js'
import { isNamedForDevelopment } from '../../projects/manifests/scopes.js'
import { type LockEdge, type Lock, type LockEntry, packagesOf } from './lock.js'

export function readPinnedList(context: Context, file: string): Lock {
  const list = context.tree.parsed(file, parseRequirementsFile)
  const devOnly = isNamedForDevelopment(nameOf(file))
  const edges = new Map<string, LockEdge[]>()
  const entries: LockEntry[] = []
  const add = (entry: Omit<LockEntry, 'edges'>, origins: readonly string[] = []): void => {
    const key = keyOf(entry.name)
    entries.push({ ...entry, devOnly, edges: () => edges.get(key) ?? [] })
    for (const origin of origins)
      getOrSet(edges, keyOf(origin), () => []).push({ key, extras: [], marker: entry.marker })
  }
  for (const { name, key, spec = '', marker, remote, path } of list.declarations) {
    const version = /^===?\s*([^\s,*]+)$/.exec(spec)?.[1]
    add({ name, version, marker, outsideRegistry: remote === true || path !== undefined }, list.origins.get(key))
  }
  for (const written of list.localPaths) {
    add({ name: nameOfFolder(context, list.folder, written), outsideRegistry: true }, list.origins.get(written))
  }
  // What only the notes name is the project, or a member that the list leaves out.
  const listed = new Set(entries.map(({ name }) => keyOf(name)))
  for (const name of [...edges.keys()]) if (!listed.has(name) && /^[\w-]+$/.test(name)) add({ name })
  return { packages: packagesOf(entries), extraEdges: edges.size > 0 ? 'unlabelled' : 'absent' }
}

/** A list gives a workspace member by its path from wherever the tool was run. */
function nameOfFolder({ files, tree }: Context, from: string, written: string): string {
  const path = localPathOf(written) ?? written
  const manifests = foldersUpFrom(from).flatMap((folder) => resolvePath(folder, `${path}/pyproject.toml`) ?? [])
  const manifest = manifests.find((file) => files.has(file))
  const data = manifest === undefined ? undefined : parsedOrNothing(tree, manifest, parseToml)
  return stringOf(get(data, 'project', 'name') ?? get(data, 'tool', 'poetry', 'name')) ?? nameOf(path)
}
