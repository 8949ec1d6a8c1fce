import { FileError } from '../../../errors.js'
import { code } from '../../../text/strings.js'
import type { IndentedMap } from './indented-map.js'

/** A lock file or `node_modules`. Ids mean nothing outside it. Its methods may throw a `FileError`. */
export interface Lock {
  /** The package that a project gets by a name. `folder` leads from the lock file to the project. */
  locate(importer: Importer, name: string): string | undefined
  /** Some package of that name, in the formats that do not say which one an undeclared import would get. */
  anyNamed?(name: string): string | undefined
  entry(id: string): LockEntry | undefined
}

export interface Importer {
  folder: string
  /** The project's own name. */
  name?: string
  /** The range with which it declares the package. */
  spec?: string
  root?: LockRoot
}

/** What yarn.lock leaves to the package.json beside it. */
export interface LockRoot {
  resolutions: ReadonlyMap<string, string>
  /** It leads from the lock file. */
  folderOfMember(name: string): string | undefined
}

export interface LockEntry {
  /** Its own name, where the source records one. */
  name?: string
  version?: string
  outsideRegistry?: boolean
  /** It is no download but this folder, which leads from the lock file. */
  link?: string
  peers?: readonly string[]
  requiredPeers?: readonly string[]
  commands?: readonly string[]
  hasCommands?: boolean
  /** What installing it brings in, each by the name under which it is imported. */
  needs(root?: LockRoot): readonly LockEdge[]
}

export interface LockEdge {
  name: string
  id: string
}

export const linkTo = (folder: string): LockEntry => ({ link: folder, outsideRegistry: true, needs: () => [] })

/** Of an entry in the lock file of pnpm or Berry. A name that is only in the second map is an optional peer. */
export function peersIn(entry: IndentedMap | undefined): { peers: string[]; requiredPeers: string[] } {
  const listed = entry?.keysOf('peerDependencies') ?? []
  const meta = entry?.get('peerDependenciesMeta')
  if (!meta) return { peers: listed, requiredPeers: listed }
  return {
    peers: [...new Set([...listed, ...meta.children.keys()])],
    requiredPeers: listed.filter((name) => meta.get(name)?.get('optional')?.value !== 'true')
  }
}

export function needsAmong(names: Iterable<string>, locate: (name: string) => string | undefined): LockEdge[] {
  const needs: LockEdge[] = []
  for (const name of new Set(names)) {
    const id = locate(name)
    if (id !== undefined) needs.push({ name, id })
  }
  return needs
}

/** Splits `@scope/name@rest` after the name. */
export function splitDescriptor(descriptor: string): [name: string, rest: string] {
  const at = descriptor.indexOf('@', 1)
  return at < 0 ? [descriptor, ''] : [descriptor.slice(0, at), descriptor.slice(at + 1)]
}

/** `name/-/name-1.0.0.tgz`, and the addresses of registries that have `download` in place of the dash. */
const IN_REGISTRY = /^https?:.*(?:\/-\/.*\.tgz|(?<!\/releases)\/download\/)/

/** By where a package was fetched from. Some lock files leave that out for the default registry. */
export const isOutsideRegistry = (address = ''): boolean => address !== '' && !IN_REGISTRY.test(address)

export const cutShort = (name: string): FileError =>
  new FileError(`has no whole entry for ${code(name)} (the file seems to be cut short)`)
