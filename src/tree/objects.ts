// Reads git's objects, many for each start of git.
import { LIMITS } from '../limits.js'
import { git, spawnGit } from './git.js'

/** Git is stopped after this much, so a large file that was only read ahead costs little. */
const BATCH_BYTES = 8 * 1024 * 1024

/** An object's bytes, the size of one that is too large to read, or `absent` where the clone lacks it. */
export type GitObject = Buffer | number | 'absent'

/** The first of the objects, and as many of the others as fit in one batch. Throws a `GitError`. */
export function readObjects(top: string, ids: readonly [string, ...string[]]): Map<string, GitObject> {
  const objects = new Map<string, GitObject>()
  if (!readBatch(top, ids, objects)) {
    // In a partial clone git gives up at the first object that it may not fetch.
    for (const id of absentObjects(top, ids)) objects.set(id, 'absent')
    const rest = ids.filter((id) => !objects.has(id))
    if (rest.length > 0) readBatch(top, rest, objects)
  }
  return objects
}

/** Those that the clone lacks. Throws a `GitError`. */
export function absentObjects(top: string, ids: readonly string[]): Set<string> {
  if (ids.length === 0) return new Set()
  const listing = ['rev-list', '--objects', '--ignore-missing', '--missing=allow-any', '--stdin']
  const present = new Set(git(top, listing, { input: lines(ids) }).split(/\s+/))
  return new Set(ids.filter((id) => !present.has(id)))
}

const lines = (ids: readonly string[]): string => `${ids.join('\n')}\n`

/** Whether git went on until it was done or stopped. */
function readBatch(top: string, ids: readonly string[], into: Map<string, GitObject>, room = BATCH_BYTES): boolean {
  const { stdout, status } = spawnGit(top, ['cat-file', '--batch'], { input: lines(ids), maxBuffer: room })
  let offset = 0
  for (const id of ids) {
    const start = stdout.indexOf('\n', offset) + 1
    if (start === 0) break
    const size = Number(stdout.toString('latin1', offset, start).split(' ')[2])
    if (Number.isNaN(size)) into.set(id, 'absent')
    else if (size > LIMITS.fileBytes) into.set(id, size)
    else if (start + size < stdout.length) into.set(id, stdout.subarray(start, start + size))
    else if (offset === 0 && start + size >= room) return readBatch(top, [id], into, start + size + 1)
    if (start + size >= stdout.length) break
    offset = Number.isNaN(size) ? start : start + size + 1
  }
  return status === 0 || stdout.length >= room
}
