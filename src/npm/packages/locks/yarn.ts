// yarn.lock, of Yarn 1 and of Berry. A package's id is its key: the list of `name@range` that resolve to it.
import { lazy } from '../../../collections.js'
import { FileError } from '../../../errors.js'
import { cutShort, isRepositoryOrFile, linkTo, type Lock, type LockEntry, needsAmong, splitDescriptor } from './lock.js'
import { type Outline, parseOutline } from './outline.js'

export function parseYarnLock(text: string): Lock {
  const root = parseOutline(text)
  const isBerry = root.get('__metadata') !== undefined
  const keys = [...root.children.keys()].filter((key) => key.includes('@', 1))
  if (keys.length === 0 && root.children.size > 0 && !isBerry) throw new FileError('is not a Yarn lock file', 1)
  const lastKey = keys.at(-1)
  const lastName = nameIn(lastKey ?? '')
  if (lastKey !== undefined && !root.get(lastKey)?.get('version')) throw cutShort(lastName)

  const byDescriptor = new Map<string, string>()
  for (const key of keys)
    for (const descriptor of key.replaceAll('"', '').split(', ')) byDescriptor.set(descriptor, key)
  const byName = lazy(() => new Map(keys.map((key) => [nameIn(key), key])))
  // `resolutions`, patches and catalogs change the range under which a package is locked.
  const locate = (name: string, range = ''): string | undefined =>
    byDescriptor.get(`${name}@${range}`) ?? byDescriptor.get(`${name}@npm:${range}`) ?? byName().get(name)

  function needsOf(node: Outline): ReturnType<LockEntry['needs']> {
    const fields = [node.get('dependencies'), node.get('optionalDependencies')]
    const ranges = new Map(fields.flatMap((field) => [...(field?.children ?? [])]))
    return needsAmong(ranges.keys(), (name) => {
      const key = locate(name, ranges.get(name)?.value)
      // Entries are sorted, so a cut takes the last names. Yarn 1 leaves out members of the workspace.
      if (key === undefined && name > lastName) throw cutShort(name)
      return key
    })
  }

  return {
    locate: ({ spec }, name) => locate(name, spec),
    entry(key) {
      const node = root.get(key)
      if (!node) return undefined
      const [name, resolution] = splitDescriptor(node.get('resolution')?.value ?? '')
      if (resolution.startsWith('workspace:')) return linkTo(resolution.slice('workspace:'.length))
      const entry = { version: node.get('version')?.value, needs: () => needsOf(node) }
      if (!isBerry) {
        const aliased = /@npm:(@?[^@"]+)@/.exec(key)?.[1]
        return { ...entry, name: aliased, outsideRegistry: isRepositoryOrFile(node.get('resolved')?.value) }
      }
      const outsideRegistry = !/^(?:npm|patch):/.test(resolution)
      const commands = node.keysOf('bin')
      const peers = [...new Set([...node.keysOf('peerDependencies'), ...node.keysOf('peerDependenciesMeta')])]
      return { ...entry, name: name || undefined, outsideRegistry, peers, commands, hasCommands: commands.length > 0 }
    }
  }
}

const nameIn = (key: string): string => splitDescriptor(key.replace(/^"/, ''))[0]
