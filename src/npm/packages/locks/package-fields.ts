// package-lock.json and bun.lock describe a package in the fields of its package.json.
import { type Fields, fieldsOf, textIn, textsIn } from '../../../formats/unchecked.js'
import { childOf, foldersUpFrom, nameOf } from '../../../text/paths.js'
import { isOutsideRegistry, type LockEntry, needsAmong } from './lock.js'

const keysOf = (value: unknown): string[] => Object.keys(fieldsOf(value))

export function entryOfFields(fields: Fields, name: string, locate: (name: string) => string | undefined): LockEntry {
  const meta = fieldsOf(fields.peerDependenciesMeta)
  const peers = keysOf(fields.peerDependencies)
  const optionalPeers = textsIn(fields.optionalPeers)
  const requiredPeers = peers.filter((peer) => fieldsOf(meta[peer]).optional !== true && !optionalPeers.includes(peer))
  const commands = typeof fields.bin === 'string' ? [nameOf(name)] : keysOf(fields.bin)
  const hasFolderOfCommands = commands.length === 0 && Boolean(fields.binDir ?? fieldsOf(fields.directories).bin)
  return {
    name: textIn(fields.name),
    version: textIn(fields.version),
    outsideRegistry: isOutsideRegistry(textIn(fields.resolved)),
    peers: fields.peerDependenciesMeta === undefined ? peers : [...new Set([...peers, ...Object.keys(meta)])],
    requiredPeers,
    commands: hasFolderOfCommands ? undefined : commands,
    hasCommands: hasFolderOfCommands || commands.length > 0,
    needs: () =>
      needsAmong(keysOf(fields.dependencies).concat(keysOf(fields.optionalDependencies), requiredPeers), locate)
  }
}

/** The `node_modules` folders in which Node looks from a folder, nearest first. */
export const moduleFoldersFrom = (folder: string): string[] =>
  foldersUpFrom(folder)
    .filter((above) => nameOf(above) !== 'node_modules')
    .map((above) => childOf(above, 'node_modules'))

/** The name under which the package at a path is installed. */
export const nameAtPath = (path: string): string => path.split('node_modules/').at(-1) ?? path
