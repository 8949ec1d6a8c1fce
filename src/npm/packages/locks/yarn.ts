// yarn.lock, of Yarn 1 and of Berry. A package's id is its key: the list of `name@range` that resolve to it.
import { lazy } from '../../../collections.js'
import { FileError } from '../../../errors.js'
import { type IndentedMap, parseIndentedMap } from './indented-map.js'
import {
  cutShort,
  isOutsideRegistry,
  linkTo,
  type Lock,
  type LockEntry,
  type LockRoot,
  type LockEdge,
  needsAmong,
  peersIn,
  splitDescriptor
} from './lock.js'

/** Starts the id of a workspace member, for which Yarn 1 writes no entry. */
const MEMBER = 'workspace:'

export function parseYarnLock(text: string): Lock {
  const entries = parseIndentedMap(text)
  const isBerry = entries.get('__metadata') !== undefined
  const keys = [...entries.children.keys()].filter((key) => key.includes('@', 1))
  if (keys.length === 0 && entries.children.size > 0 && !isBerry) throw new FileError('is not a Yarn lock file', 1)
  const lastKey = keys.at(-1)
  const lastName = nameIn(lastKey ?? '')
  if (lastKey !== undefined && !entries.get(lastKey)?.get('version')) throw cutShort(lastName)

  const byDescriptor = new Map<string, string>()
  // Berry adds `::locator=` to a path, to tell whose it is.
  for (const key of keys)
    for (const descriptor of key.replaceAll('"', '').split(', ')) byDescriptor.set(descriptor.split('::')[0] ?? '', key)
  const byName = lazy(() => new Map(keys.map((key) => [nameIn(key), key])))
  const keyFor = (name: string, range: string | undefined): string | undefined =>
    range === undefined ? undefined : (byDescriptor.get(`${name}@${range}`) ?? byDescriptor.get(`${name}@npm:${range}`))

  /** Berry lists a package under the range that `resolutions` gives it, and Yarn 1 under both. */
  function locate(parent: string, name: string, range: string | undefined, root?: LockRoot): string | undefined {
    const forced = isBerry && root ? resolutionFor(root, parent, name, range ?? '') : undefined
    return keyFor(name, forced) ?? keyFor(name, range)
  }

  function needsOf(key: string, node: IndentedMap, root?: LockRoot): LockEdge[] {
    const parent = nameIn(key)
    return needsAmong(node.keysOf('dependencies').concat(node.keysOf('optionalDependencies')), (name) => {
      const range = node.get('optionalDependencies')?.get(name) ?? node.get('dependencies')?.get(name)
      const found = locate(parent, name, range?.value, root)
      const member = found ?? root?.folderOfMember(name)
      const id = found ?? (member === undefined ? byName().get(name) : MEMBER + member)
      // Entries are sorted, so a cut takes the last names.
      if (id === undefined && name > lastName) throw cutShort(name)
      return id
    })
  }

  return {
    locate: (importer, name) => locate(importer.name ?? '', name, importer.spec, importer.root),
    anyNamed: (name) => byName().get(name),
    entry(key) {
      const node = entries.get(key)
      if (!node) return key.startsWith(MEMBER) ? linkTo(key.slice(MEMBER.length)) : undefined
      const entry = { version: node.get('version')?.value, needs: (root?: LockRoot) => needsOf(key, node, root) }
      return isBerry ? berryEntry(node, entry) : classicEntry(key, node, entry)
    }
  }
}

function classicEntry(key: string, node: IndentedMap, entry: LockEntry): LockEntry {
  const name = /@npm:(@?[^@"]+)@/.exec(key)?.[1]
  const outsideRegistry = /@(?:file|link):/.test(key) || isOutsideRegistry(node.get('resolved')?.value)
  return { ...entry, name, outsideRegistry }
}

function berryEntry(node: IndentedMap, entry: LockEntry): LockEntry {
  const [name, resolution] = splitDescriptor(node.get('resolution')?.value ?? '')
  if (resolution.startsWith(MEMBER)) return linkTo(resolution.slice(MEMBER.length))
  const commands = node.keysOf('bin')
  const outsideRegistry = !/^(?:npm|patch):/.test(resolution)
  return {
    ...entry,
    ...peersIn(node),
    name: name || undefined,
    outsideRegistry,
    commands,
    hasCommands: commands.length > 0
  }
}

const nameIn = (key: string): string => splitDescriptor(key.replace(/^"/, ''))[0]

/** The first that fits counts. A pattern is `name`, with `parent/` or `parent@version/` before or `@range` after it. */
function resolutionFor({ resolutions }: LockRoot, parent: string, name: string, range: string): string | undefined {
  const bare = (written: string): string => written.replace(/^npm:/, '')
  for (const pattern of resolutions.keys()) {
    if (!pattern.includes(name)) continue
    const parts = (pattern.match(/(?:@[^/]*\/)?[^/]+/g) ?? []).filter((part) => part !== '**').map(splitDescriptor)
    const [ownName, ownRange] = parts.at(-1) ?? []
    const fitsRange = !ownRange || bare(ownRange) === bare(range)
    if (ownName === name && fitsRange && (parts.at(-2)?.[0] ?? parent) === parent) return resolutions.get(pattern)
  }
  return undefined
}
