// Which commit is on disk, and which one is its base.
import * as v from 'valibot'
import { askGit, GitError, parentsOf } from '../../tree/git.js'
import { CommitId, type PullRequest } from '../event.js'
import { withoutAnswer } from '../github/api-error.js'
import { fetchCommits, hasCommit, isShallow } from './fetch.js'
import { type Sources, Unobtainable } from './sources.js'

/** A pull request as it was checked: its head, or the head merged into the commit `onto`. */
export type Checked = { head: string } | { onto: string }

const Commit = v.object({ sha: CommitId })

/** A workflow may commit on top of its checkout, and a branch may move on before it is checked out. */
const COMMITS_ON_TOP = 10

/** How the git checkout holds the pull request. Nothing when it holds something else. */
export function pullRequestOnDisk({ checkout, event }: Sources, pull: PullRequest): Checked | undefined {
  const isTarget = event.name === 'pull_request_target'
  let commit = checkout.commit
  for (let steps = isTarget ? 0 : COMMITS_ON_TOP; commit !== undefined && steps >= 0; steps--) {
    if (commit === pull.head) return { head: commit }
    const [first, second] = parentsOf(checkout.root, commit)
    const isEventCommit = !isTarget && commit === event.commit
    if (first && second && (second === pull.head || isEventCommit)) return { onto: first }
    if (isEventCommit) return { head: commit }
    commit = first
  }
  return undefined
}

/** The commit to compare with. Throws `Unobtainable`. */
export async function baseCommit(sources: Sources, checked: Checked | undefined): Promise<string> {
  const { event, checkout } = sources
  const pull = event.pullRequest
  if (!pull) {
    const queuedOn = event.name === 'merge_group' ? parentsOf(checkout.root, 'HEAD')[0] : undefined
    return event.before ?? queuedOn ?? fail(`this ${event.name || 'run'} has no earlier commit to compare with`)
  }
  // The event's own base can lag behind, which would blame other people's commits on the pull request.
  if (checked) return 'onto' in checked ? checked.onto : mergeBase(sources, pull, checked.head)
  if (checkout.commit) return fail('the checkout is neither the head of the pull request nor its merge commit')
  return (await firstParentByApi(sources)) ?? pull.base ?? fail('the event names no base')
}

function fail(reason: string): never {
  throw new Unobtainable(reason)
}

async function firstParentByApi({ client, event }: Sources): Promise<string | undefined> {
  if (event.commit === undefined) return undefined
  const commit = await client
    ?.request(`GET {repo}/git/commits/${event.commit}`, {}, v.object({ parents: v.array(Commit) }))
    .catch(withoutAnswer)
  return commit?.parents.length === 2 ? commit.parents[0]?.sha : undefined
}

async function mergeBase(sources: Sources, { base, baseBranch }: PullRequest, head: string): Promise<string> {
  const { root, commit } = sources.checkout
  if (base === undefined) return fail('the event names no base')
  const local = (): string | undefined => (commit ? localMergeBase(root, head, base, baseBranch) : undefined)
  const byApi = async (): Promise<string | undefined> => {
    const comparison = await sources.client
      ?.request(`GET {repo}/compare/${base}...${head}`, { per_page: 1 }, v.object({ merge_base_commit: Commit }))
      .catch(withoutAnswer)
    return comparison?.merge_base_commit.sha
  }
  const found = local() ?? (await byApi()) ?? (commit && afterFetchingHistory(sources, [head, base], local))
  return found ?? fail('the commit at which the pull request branched off was not found')
}

function localMergeBase(root: string, head: string, base: string, branch: string | undefined): string | undefined {
  if (parentsOf(root, head).includes(base)) return base
  // The branch knows of commits that the head has merged since the event's base, unless it holds the head by now.
  const withBranch = branch && askGit(root, 'merge-base', head, base, `refs/remotes/origin/${branch}`)
  return withBranch && withBranch !== head ? withBranch : askGit(root, 'merge-base', head, base)
}

function afterFetchingHistory(sources: Sources, tips: string[], find: () => string | undefined): string | undefined {
  const { root } = sources.checkout
  try {
    const absent = tips.filter((tip) => !hasCommit(root, tip))
    if (absent.length > 0) fetchCommits(sources, absent)
    for (const commits of [50, 1000]) {
      if (find() === undefined && isShallow(root)) fetchCommits(sources, tips, `--deepen=${commits}`)
    }
    return find()
  } catch (error) {
    if (error instanceof GitError) return undefined
    throw error
  }
}
