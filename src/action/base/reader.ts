// Reads commits as trees, by the cheapest way that works: local objects, a fetch, the REST API.
import { getOrSet, lazy } from '../../collections.js'
import type { Tree } from '../../model.js'
import { isWithin, relativeTo } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import { Blobs } from '../../tree/blobs.js'
import { GitError, hasCommit } from '../../tree/git.js'
import { largeFilesOf } from '../../tree/lfs.js'
import { formerFolder, type Snapshot, snapshotOf } from '../../tree/snapshot.js'
import { openSnapshotTree, type SnapshotTree } from '../../tree/snapshot-tree.js'
import { ApiError } from '../github/api-error.js'
import { log } from '../log.js'
import { snapshotByApi } from './api.js'
import { Contents } from './contents.js'
import { fetchCommits } from './fetch.js'
import { type Sources, Unobtainable } from './sources.js'

export const isFailureToRead = (error: unknown): error is Error =>
  error instanceof GitError || error instanceof ApiError || error instanceof Unobtainable

export class CommitReader {
  private readonly snapshots = new Map<string, Promise<Snapshot>>()
  /** The id of each path whose content was wanted. */
  private readonly asked = new Map<string, string | undefined>()
  // Made late, since the place of an archive is known only once a commit has been listed.
  private readonly contents = lazy(() => new Contents(this.sources))
  private readonly blobs = lazy(() => {
    const { top, commit } = this.sources.checkout
    const copyOf = (id: string, path: string): Buffer | undefined => this.contents().copyOf(id, path)
    return new Blobs({ top: commit === undefined ? undefined : top, copyOf, largeFile: largeFilesOf(top) })
  })

  constructor(readonly sources: Sources) {}

  /** Throws `Unobtainable`. */
  snapshotOf(commit: string): Promise<Snapshot> {
    return getOrSet(this.snapshots, commit, () => this.list(commit))
  }

  /**
   * Works on the checked folder as it is at a commit, and at its base if one is given. Only the work can tell which
   * contents matter, so it is repeated as long as it wants some that then can be obtained. Throws `Unobtainable`.
   */
  async withTrees<T>(commits: readonly [string, string?], work: (head: Tree, base?: Tree) => Promise<T>): Promise<T> {
    const { folder, root: installedAt } = this.sources.checkout
    const snapshot = await this.snapshotOf(commits[0])
    const earlier = commits[1] === undefined ? undefined : await this.snapshotOf(commits[1])
    const former = earlier ? formerFolder(folder, snapshot, earlier) : folder
    const blobs = this.blobs()
    for (;;) {
      const head = openSnapshotTree({ snapshot, folder, blobs, installedAt })
      const base =
        earlier && openSnapshotTree({ snapshot: earlier, folder: former, blobs, installedAt, otherSide: head })
      const result = await work(head, base)

      const absent = [...absentIn(head, snapshot), ...(base ? absentIn(base, earlier) : [])]
      const changed = absent.filter(({ path }) => earlier && earlier.get(path)?.id !== snapshot.get(path)?.id)
      if (await this.contents().obtain([...changed, ...absent])) {
        blobs.dropReadAhead()
        continue
      }
      // A comparison can do without a file that is the same on both sides.
      const [needed] = earlier ? changed : absent
      if (needed) throw new Unobtainable(`the content of ${code(needed.path)} could not be read`)
      for (const path of head.asked) this.asked.set(path, snapshot.get(path)?.id)
      return result
    }
  }

  /** The checked folder at another commit, in which the files that the check read can be read. Throws `Unobtainable`. */
  async treeAt(commit: string): Promise<Tree> {
    const { folder } = this.sources.checkout
    const snapshot = await this.snapshotOf(commit)
    const differing = [...this.asked].filter(([path, id]) => isWithin(folder, path) && snapshot.get(path)?.id !== id)
    return this.withTrees([commit], (tree) => {
      for (const [path] of differing) tree.firstLine(relativeTo(folder, path))
      return Promise.resolve(tree)
    })
  }

  private async list(commit: string): Promise<Snapshot> {
    const { checkout, client } = this.sources
    const local = (): Snapshot => snapshotOf(checkout.top, commit)
    const fetched = (): Snapshot => {
      fetchCommits(this.sources, [commit])
      return local()
    }
    const ways: [name: string, list: () => Snapshot | Promise<Snapshot>][] = []
    if (checkout.commit)
      ways.push(hasCommit(checkout.top, commit) ? ['local git objects', local] : ['git fetch', fetched])
    if (client) ways.push(['the REST API', () => snapshotByApi(client, commit)])

    const failures: string[] = []
    for (const [name, list] of ways) {
      try {
        const snapshot = await list()
        log(`Read commit ${commit.slice(0, 7)} through ${name}.`)
        return snapshot
      } catch (error) {
        if (!isFailureToRead(error)) throw error
        failures.push(`${name}: ${error.message}`)
      }
    }
    for (const failure of failures) log(`Tried ${failure}`)
    const how = [checkout.commit && 'with git', client && 'through the API'].filter(Boolean).join(' or ')
    throw new Unobtainable(`commit ${commit.slice(0, 7)} could not be read ${how || 'without git or a token'}`)
  }
}

const absentIn = (tree: SnapshotTree, snapshot: Snapshot): { path: string; id: string }[] =>
  [...tree.absent].map((path) => ({ path, id: snapshot.get(path)?.id ?? '' }))
