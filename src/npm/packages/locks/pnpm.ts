// pnpm-lock.yaml, versions 5 to 9. A package's id is its key: `/a/1.0.0_b@2.0.0` in 5, `/a@1.0.0(b@2.0.0)` in 6,
// and `a@1.0.0(b@2.0.0)` in 9, which also moves what a package needs from `packages` to `snapshots`.
import { posix } from 'node:path'
import { lazy } from '../../../collections.js'
import { FileError } from '../../../errors.js'
import { cutShort, linkTo, type Lock, type LockEntry, needsAmong, peersIn, splitDescriptor } from './lock.js'
import { type IndentedMap, parseIndentedMap } from './indented-map.js'

const NEEDS = ['dependencies', 'optionalDependencies']
const LINK = 'link:'

export function parsePnpmLock(text: string): Lock {
  if (text.trim() === '') throw new FileError('is empty; lock again')
  const root = parseIndentedMap(text)
  const format = Number.parseFloat(root.get('lockfileVersion')?.value ?? '')
  if (Number.isNaN(format)) throw new FileError('is not a pnpm lock file: it has no `lockfileVersion`', 1)
  const packages = root.get('packages')
  const nodes = format >= 7 ? root.get('snapshots') : packages
  const idOf = (name: string, reference: string): string =>
    format >= 7 ? `${name}@${reference}` : format >= 6 ? `/${name}@${reference}` : `/${name}/${reference}`
  const partsOf = (id: string): [name: string, version: string] => {
    if (format >= 6) return splitDescriptor(withoutPeers(id).replace(/^\//, ''))
    const slash = id.lastIndexOf('/')
    return [id.slice(1, slash), id.slice(slash + 1).split('_')[0] ?? '']
  }
  const idsByName = lazy(() => new Map([...(nodes?.children.keys() ?? [])].map((id) => [partsOf(id)[0], id])))

  function follow(holder: IndentedMap | undefined, fields: readonly string[], name: string, from = '.') {
    const node = fields.map((field) => holder?.get(field)?.get(name)).find((found) => found)
    const reference = node?.get('version')?.value ?? node?.value
    if (!reference) return undefined
    if (reference.startsWith(LINK)) return LINK + posix.join(from, reference.slice(LINK.length))
    // An alias, a repository or a tarball is referred to by its whole id.
    const id = [idOf(name, reference), reference].find((candidate) => nodes?.get(candidate))
    if (id === undefined && /^\d+\.\d/.test(reference)) throw cutShort(name)
    return id
  }

  function entryOf(id: string): LockEntry {
    const node = nodes?.get(id)
    const facts = packages?.get(format >= 7 ? withoutPeers(id) : id)
    const [name, resolution] = partsOf(id)
    const version = facts?.get('version')?.value ?? resolution
    const { peers, requiredPeers } = peersIn(facts)
    const hasCommands = facts?.get('hasBin')?.value === 'true'
    const names = node?.keysOf('dependencies').concat(node.keysOf('optionalDependencies')) ?? []
    return {
      name: facts?.get('name')?.value ?? name,
      outsideRegistry: !/^\d+\.\d/.test(resolution),
      version: /^\d/.test(version) ? version : undefined,
      peers,
      requiredPeers,
      commands: hasCommands ? undefined : [],
      hasCommands,
      // An optional peer is listed when something else has brought it in.
      needs: () =>
        needsAmong(
          names.filter((name) => !peers.includes(name) || requiredPeers.includes(name)),
          (name) => follow(node, NEEDS, name)
        )
    }
  }

  return {
    anyNamed: (name) => idsByName().get(name),
    locate({ folder }, name) {
      const importer = root.get('importers')?.get(folder) ?? (folder === '.' ? root : undefined)
      return follow(importer, [...NEEDS, 'devDependencies'], name, folder)
    },
    entry: (id) => (id.startsWith(LINK) ? linkTo(id.slice(LINK.length)) : entryOf(id))
  }
}

const withoutPeers = (id: string): string => id.split('(', 1)[0] ?? id
