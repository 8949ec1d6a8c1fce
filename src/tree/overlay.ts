import { FileError } from '../errors.js'
import type { Tree } from '../model.js'
import { refuseSize } from './bytes.js'
import { firstLineOf, textOf } from './decode.js'
import { parseCache } from './parse-cache.js'
import { isNeverListed } from './walk.js'

/** The bytes that each path has instead, or `undefined` where there is no such file. */
export type Changes = ReadonlyMap<string, Buffer | undefined>

/** A tree with some files changed. It shares what was parsed from the others, so analysing it costs little. */
export function overlayTree(tree: Tree, changes: Changes): Tree {
  const added = [...changes].flatMap(([file, bytes]) => (bytes && !isNeverListed(file) ? [file] : []))
  const bytesOf = (file: string): Buffer => {
    const bytes = changes.get(file)
    if (!bytes) throw new FileError('cannot be read: no such file')
    refuseSize(bytes.length)
    return bytes
  }
  const read = (file: string): string => (changes.has(file) ? textOf(bytesOf(file)) : tree.read(file))
  const parsed = parseCache(read)
  return {
    ...tree,
    files: [...tree.files.filter((file) => !changes.has(file)), ...added].sort(),
    read,
    parsed: (file, parse) => (changes.has(file) ? parsed(file, parse) : tree.parsed(file, parse)),
    firstLine: (file) =>
      changes.has(file) ? firstLineOf((length) => bytesOf(file).subarray(0, length)) : tree.firstLine(file)
  }
}
