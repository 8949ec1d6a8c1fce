// The work tree beside a commit, for `check --base`. Both are snapshots, so both are listed and read by one set of rules.
import { lstatSync, readlinkSync, type Stats } from 'node:fs'
import { join, sep } from 'node:path'
import { folderOf } from '../text/paths.js'
import { code } from '../text/strings.js'
import { Blobs } from './blobs.js'
import { borrowBytes } from './bytes.js'
import { checkedRoot } from './disk.js'
import { locateWithin } from './folder.js'
import { askGit, git, gitBytes, GitError, placeInWorkTree, records } from './git.js'
import { largeFilesOf } from './lfs.js'
import { absentObjects } from './objects.js'
import { type SnapshotEntry, entryOf, formerFolder, type Snapshot, snapshotOf } from './snapshot.js'
import { openSnapshotTree, type SnapshotTree } from './snapshot-tree.js'
import { NEVER_LISTED } from './walk.js'

export interface Sides {
  head: SnapshotTree
  base: SnapshotTree
  commit: string
  /** Throws a `GitError` if the clone lacked the earlier content of a changed file that was wanted. */
  confirmBase: () => void
}

/** A folder with its uncommitted edits, and as it was where the work left a revision. Throws a `GitError`. */
export function openSides(path: string, revision: string): Sides {
  const installedAt = checkedRoot(path)
  const place = placeInWorkTree(installedAt)
  if (!place) throw new GitError('not a git repository')
  const { top, folder } = place
  const commit = forkPoint(top, revision)
  const { snapshot, copies } = new WorkTree(top, folder)
  const earlier = snapshotOf(top, commit)
  const blobs = new Blobs({ top, copyOf: (id) => copies.get(id)?.(), largeFile: largeFilesOf(top) })
  const head = openSnapshotTree({ snapshot, folder, blobs, installedAt })
  const former = formerFolder(folder, snapshot, earlier)
  const base = openSnapshotTree({ snapshot: earlier, folder: former, blobs, installedAt, otherSide: head })
  const confirmBase = (): void => {
    const lacking = [...base.absent].find(
      (file) => !head.absent.has(file) && earlier.get(file)?.id !== snapshot.get(file)?.id
    )
    if (lacking === undefined) return
    throw new GitError(`this clone lacks its ${code(lacking)}; \`git diff ${commit.slice(0, 12)}\` fetches such files`)
  }
  return { head, base, commit, confirmBase }
}

/** The merge base with a revision or, in a clone too shallow to tell, the revision. */
function forkPoint(top: string, revision: string): string {
  const commit =
    askGit(top, 'merge-base', '--end-of-options', revision, 'HEAD') ??
    askGit(top, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`)
  if (commit !== undefined) return commit
  // This throws git's own complaint, if it has one.
  git(top, ['rev-parse', '--git-dir'])
  throw new GitError('this clone has no such commit; fetch it first')
}

/** What `git add --all` would commit, without another repository that lies in the work tree. */
class WorkTree {
  readonly snapshot: Snapshot = new Map()
  /** By id, the contents that are read from the disk. */
  readonly copies = new Map<string, () => Buffer>()
  private readonly deleted: Snapshot = new Map()

  constructor(
    private readonly top: string,
    folder: string
  ) {
    const edited = new Set(editedFiles(top))
    for (const record of this.list('ls-files', '-z', '--stage', '-v')) {
      const tab = record.indexOf('\t')
      const [tag = '', mode = '', id = ''] = record.slice(0, tab).split(' ')
      this.addTracked(record.slice(tab + 1), entryOf(mode, id), tag, edited)
    }
    // A file whose content the clone lacks was never checked out, so nobody has deleted it.
    const absent = absentObjects(
      top,
      [...this.deleted.values()].map(({ id }) => id)
    )
    for (const [path, entry] of this.deleted) if (absent.has(entry.id)) this.snapshot.set(path, entry)
    const exclusions = [...NEVER_LISTED].map((name) => `--exclude=${name}`)
    const untracked = this.list('ls-files', '-z', '--others', '--exclude-standard', ...exclusions, '--', folder)
    for (const path of untracked) this.addFromDisk(path)
  }

  private addTracked(path: string, entry: SnapshotEntry | undefined, tag: string, edited: ReadonlySet<string>): void {
    if (!entry) return
    if (tag === 'H' && !edited.has(path)) {
      this.snapshot.set(path, entry)
      if (entry.kind === 'file') this.copies.set(entry.id, () => borrowBytes(join(this.top, path)))
      return
    }
    const found = this.addFromDisk(path)
    const isOutsideSparseCheckout = found === 'nothing' && tag.toUpperCase() === 'S'
    if (isOutsideSparseCheckout || (found === 'folder' && entry.kind === 'submodule')) this.snapshot.set(path, entry)
    else if (found === 'nothing' && entry.kind === 'file') this.deleted.set(path, entry)
  }

  private addFromDisk(path: string): 'added' | 'folder' | 'nothing' {
    const absolute = join(this.top, path)
    const isReachable = locateWithin(this.top, folderOf(path)) !== undefined
    const stats = isReachable ? statsOf(absolute) : undefined
    if (stats?.isDirectory()) return 'folder'
    const isLink = stats?.isSymbolicLink() ?? false
    if (!isLink && !stats?.isFile()) return 'nothing'
    const id = `disk:${path}`
    this.snapshot.set(path, { kind: isLink ? 'link' : 'file', id })
    this.copies.set(id, () =>
      isLink ? Buffer.from(readlinkSync(absolute).replaceAll(sep, '/')) : borrowBytes(absolute)
    )
    return 'added'
  }

  private list(...args: string[]): string[] {
    return records(gitBytes(this.top, args))
  }
}

function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path)
  } catch {
    return undefined
  }
}

/** It may name files that are the same. Unlike `git status`, it writes no index and looks into no submodule. */
function editedFiles(top: string): string[] {
  // Git passes a file that it cannot judge by its date through the filter that its attributes name.
  const filters = askGit(top, 'config', '-z', '--name-only', '--get-regexp', '^filter\\.')?.split('\0') ?? []
  // `-c` ends a key at its first `=`, and `--config-env` needs git 2.31.
  const emptied = (key: string): string[] => (key.includes('=') ? [`--config-env=${key}=EMPTY`] : ['-c', `${key}=`])
  const args = [
    ...filters.filter(Boolean).flatMap(emptied),
    'diff-files',
    '-z',
    '--name-only',
    '--ignore-submodules=dirty'
  ]
  return records(gitBytes(top, args, { env: { EMPTY: '' } }))
}
