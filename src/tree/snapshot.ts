// What a commit holds, without the contents. Paths here start at the repository's top.
import { groupBy } from '../collections.js'
import { folderOf, foldersUpFrom, isWithin, nameOf, relativeTo } from '../text/paths.js'
import { gitBytes, records } from './git.js'

export interface SnapshotEntry {
  kind: 'file' | 'link' | 'submodule'
  /** Names the content: equal ids mean equal bytes. A link's content is its target. */
  id: string
}

export type Snapshot = Map<string, SnapshotEntry>

/** One path in git's raw diff format. */
export interface Difference {
  path: string
  before: SnapshotEntry | undefined
  after: SnapshotEntry | undefined
}

/** Nothing for a folder, and for the zeros that stand for no entry. */
export function entryOf(mode: string, id: string): SnapshotEntry | undefined {
  if (mode.startsWith('100')) return { kind: 'file', id }
  if (mode === '120000') return { kind: 'link', id }
  return mode === '160000' ? { kind: 'submodule', id } : undefined
}

/** Throws a `GitError`. */
export function snapshotOf(top: string, commit: string): Snapshot {
  const snapshot: Snapshot = new Map()
  for (const record of records(gitBytes(top, ['ls-tree', '-r', '-z', '--full-tree', commit]))) {
    const tab = record.indexOf('\t')
    const [mode = '', , id = ''] = record.slice(0, tab).split(' ')
    const entry = entryOf(mode, id)
    if (entry) snapshot.set(record.slice(tab + 1), entry)
  }
  return snapshot
}

export function differenceOf(summary: string, path: string): Difference {
  const [oldMode = '', newMode = '', oldId = '', newId = ''] = summary.slice(1).split(' ')
  return { path, before: entryOf(oldMode, oldId), after: entryOf(newMode, newId) }
}

/** Takes the snapshot back to before the differences, in place. */
export function undo(snapshot: Snapshot, differences: readonly Difference[]): Snapshot {
  for (const { path, before } of differences) {
    if (before) snapshot.set(path, before)
    else snapshot.delete(path)
  }
  return snapshot
}

/** What a folder of the head was called in the base: its own name, unless most of its files came from one other. */
export function formerFolder(folder: string, head: Snapshot, base: Snapshot): string {
  if (folder === '.') return folder
  const own = [...head.keys()].filter((path) => isWithin(folder, path))
  const arrived = own.filter((path) => !base.has(path))
  if (arrived.length * 2 <= own.length) return folder

  const left = [...base.keys()].filter((path) => !head.has(path))
  const leftByName = groupBy(left, nameOf)
  const origins: string[] = []
  for (const path of arrived) {
    const inner = relativeTo(folder, path)
    for (const old of leftByName.get(nameOf(path)) ?? []) {
      const origin = foldersUpFrom(folderOf(old)).find((above) => relativeTo(above, old) === inner)
      if (origin !== undefined) origins.push(origin)
    }
  }
  const [likeliest] = [...groupBy(origins, String)].sort(([, a], [, b]) => b.length - a.length)
  if (!likeliest) return folder
  const [origin, moved] = likeliest
  // The rest of a repository stays at its top when its code moves into a folder.
  const couldHaveMoved = origin === '.' ? own : [...base.keys()].filter((path) => isWithin(origin, path))
  const stayed = own.length - arrived.length
  return moved.length * 2 > couldHaveMoved.length && moved.length > stayed ? origin : folder
}
