// Which commit is checked, and which one is its base.
import { askGit, GitError, hasCommit, parentsOf } from '../../tree/git.js'
import type { Checkout } from '../checkout.js'
import type { PullRequest, Push } from '../event.js'
import { mergeBaseByApi, parentsByApi } from './api.js'
import { copyOnDisk } from './contents.js'
import { fetchCommits, isShallow } from './fetch.js'
import type { CommitReader } from './reader.js'
import { type Sources, unlessUnobtainable, Unobtainable } from './sources.js'

export interface Checked {
  commit: string
  /** The commit merges a pull request into this one. */
  onto?: string
}

/** A workflow may commit on top of its checkout, and a branch may move on before it is checked out. */
const COMMITS_ON_TOP = 10

/** The commit that the event is about, whatever earlier steps did to the checkout. Throws `Unobtainable`. */
export async function checkedCommit(reader: CommitReader): Promise<Checked> {
  const { event, checkout } = reader.sources
  const pull = event.pullRequest
  if (!pull) {
    if (!checkout.commit) return { commit: event.commit ?? fail('the event names no commit') }
    for (const [commit] of commitsFromHead(checkout, COMMITS_ON_TOP)) if (commit === event.commit) return { commit }
    return { commit: checkout.commit }
  }
  const inClone = pullRequestInClone(reader.sources, pull)
  if (inClone) return inClone
  // This event checks out the default branch.
  if (event.name === 'pull_request_target') return { commit: pull.head ?? fail('the event names no head commit') }
  if (!checkout.commit) return pullRequestInArchive(reader, pull)
  // A step has rebased the head, or merged it without a commit.
  if (pull.head !== undefined && hasCommit(checkout.top, pull.head)) return { commit: pull.head }
  return fail('the checkout is neither the head of the pull request nor its merge commit')
}

function pullRequestInClone({ checkout, event }: Sources, pull: PullRequest): Checked | undefined {
  const isTarget = event.name === 'pull_request_target'
  for (const [commit, first, second] of commitsFromHead(checkout, isTarget ? 0 : COMMITS_ON_TOP)) {
    if (commit === pull.head) return { commit }
    const isEventCommit = !isTarget && commit === event.commit
    if (first && second && (second === pull.head || isEventCommit)) return { commit, onto: first }
    if (isEventCommit) return { commit }
  }
  return undefined
}

/** The checked-out commit and some first parents before it, each with its own parents. */
function* commitsFromHead({ top, commit }: Checkout, steps: number): Generator<[string, ...string[]]> {
  for (let step = 0; commit !== undefined && step <= steps; step++) {
    const parents = parentsOf(top, commit)
    yield [commit, ...parents]
    commit = parents[0]
  }
}

/** The merge commit or the head. Either is read in full, but less is downloaded for the one that is on disk. */
async function pullRequestInArchive(reader: CommitReader, { head }: PullRequest): Promise<Checked> {
  const { event, checkout, client } = reader.sources
  const commit = event.commit ?? head ?? fail('the event names no commit')
  const [onto, second] = commit === head ? [] : await parentsByApi(client, commit)
  if (second === undefined) return { commit: head ?? commit }
  if (head === undefined) return { commit, onto }
  const list = (id: string) => reader.snapshotOf(id).catch(unlessUnobtainable)
  const [merged, own] = [await list(commit), await list(head)]
  if (!merged || !own) return { commit, onto }
  const differing = [...own].filter(([path, { id }]) => merged.get(path)?.id !== id)
  const asInHead = differing.filter(([path, { id }]) => copyOnDisk(checkout.top, path, id))
  const addedByBase = [...merged].filter(([path]) => !own.has(path))
  const notMerged = addedByBase.filter(([path, { id }]) => !copyOnDisk(checkout.top, path, id))
  const isHead = (asInHead.length + notMerged.length) * 2 > differing.length + addedByBase.length
  return isHead ? { commit: head } : { commit, onto }
}

/** The commit to compare with. Throws `Unobtainable`. */
export async function baseCommit(sources: Sources, { commit, onto }: Checked): Promise<string> {
  const { event, checkout } = sources
  // The event's own base can lag behind, which would blame other people's commits on the pull request.
  if (onto !== undefined) return onto
  if (event.pullRequest) {
    const { base = fail('the event names no base'), baseBranch } = event.pullRequest
    const found = await mergeBase(sources, commit, base, baseBranch)
    return found ?? fail('the commit at which the pull request branched off was not found')
  }
  if (event.push) return baseOfPush(sources, commit, event.push)
  const parent = event.name === 'merge_group' && checkout.commit ? parentsOf(checkout.top, commit)[0] : undefined
  return event.queuedOn ?? parent ?? fail(`this ${event.name || 'run'} has no earlier commit to compare with`)
}

function fail(reason: string): never {
  throw new Unobtainable(reason)
}

/** After a force push, the newest commit that the branch had before, or that a rebase took from the default branch. */
async function baseOfPush(sources: Sources, head: string, { before, forced, defaultBranch }: Push): Promise<string> {
  if (forced === false) return before
  const kept = await mergeBase(sources, head, before, defaultBranch)
  return kept ?? (forced ? fail('the force push shares no commit with what it overwrote') : before)
}

/** The newest commit that the head shares with the event's base, or with a branch that it has merged since. */
async function mergeBase(sources: Sources, head: string, base: string, branch?: string): Promise<string | undefined> {
  const { top, commit } = sources.checkout
  const local = (): string | undefined => (commit ? localMergeBase(top, head, base, branch) : undefined)
  const found = local() ?? (await remoteMergeBase(sources, head, base, branch))
  return found ?? (commit && afterFetchingHistory(sources, [head, base], local))
}

async function remoteMergeBase(
  { client }: Sources,
  head: string,
  base: string,
  branch: string | undefined
): Promise<string | undefined> {
  const withBase = await mergeBaseByApi(client, base, head)
  const withBranch = branch && (await mergeBaseByApi(client, branch, head))
  if (!withBranch || withBranch === head || withBranch === withBase) return withBase
  return withBase && (await mergeBaseByApi(client, withBase, withBranch)) !== withBase ? withBase : withBranch
}

function localMergeBase(top: string, head: string, base: string, branch: string | undefined): string | undefined {
  if (parentsOf(top, head).includes(base)) return base
  // A branch that holds the head by now tells nothing.
  const withBranch = branch && askGit(top, 'merge-base', head, base, `refs/remotes/origin/${branch}`)
  return withBranch && withBranch !== head ? withBranch : askGit(top, 'merge-base', head, base)
}

function afterFetchingHistory(sources: Sources, tips: string[], find: () => string | undefined): string | undefined {
  const { top } = sources.checkout
  try {
    const absent = tips.filter((tip) => !hasCommit(top, tip))
    if (absent.length > 0) fetchCommits(sources, absent)
    for (const commits of [50, 1000]) {
      if (find() === undefined && isShallow(top)) fetchCommits(sources, tips, `--deepen=${commits}`)
    }
    return find()
  } catch (error) {
    if (error instanceof GitError) return undefined
    throw error
  }
}
