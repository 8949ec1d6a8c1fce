import { askGit, git } from '../../tree/git.js'
import type { Sources } from './sources.js'

const FETCH_TIMEOUT = 60_000

// A fetch that adds objects and nothing else: no refs, no tags, no housekeeping and no prompt for a password.
const QUIET_FETCH = [
  ...['-c', 'gc.auto=0', '-c', 'maintenance.auto=false', '-c', 'credential.interactive=false'],
  ...['-c', 'http.lowSpeedLimit=1', '-c', 'http.lowSpeedTime=15'],
  ...['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head']
]

export const isShallow = (root: string): boolean => askGit(root, 'rev-parse', '--is-shallow-repository') === 'true'

export const hasCommit = (root: string, commit: string): boolean =>
  askGit(root, 'cat-file', '-e', `${commit}^{commit}`) !== undefined

/** Adds commits to the checkout's objects. Throws a `GitError`. */
export function fetchCommits(sources: Sources, commits: string[], depth = '--depth=1'): void {
  // A depth would make a full clone shallow.
  runFetch(sources, [...QUIET_FETCH, ...(isShallow(sources.checkout.root) ? [depth] : []), 'origin', ...commits])
}

/** A partial clone, which actions/checkout makes for a sparse checkout, gets a commit without its files. */
export function fetchOmittedFiles(sources: Sources, commit: string): void {
  const { root } = sources.checkout
  if (askGit(root, 'config', 'remote.origin.promisor') !== 'true') return
  const differences = git(root, ['diff-index', '--cached', '--relative', commit, '--'])
  const input = differences.match(/(?<=^:100\d+ \d+ )[0-9a-f]+/gm)?.join('\n')
  if (input) runFetch(sources, ['-c', 'fetch.negotiationAlgorithm=noop', ...QUIET_FETCH, '--stdin', 'origin'], input)
}

function runFetch({ checkout: { root }, event, token }: Sources, args: string[], input?: string): void {
  const started = Date.now()
  try {
    git(root, args, { input, timeout: FETCH_TIMEOUT, env: token ? authorization(event.serverUrl, token) : {} })
  } catch (error) {
    // The checkout may have been made with other credentials, which git still has.
    const timeLeft = FETCH_TIMEOUT - (Date.now() - started)
    if (!token || timeLeft <= 0) throw error
    git(root, args, { input, timeout: timeLeft })
  }
}

/** Gives git the token in its environment, for this one command and for GitHub's address alone. */
function authorization(serverUrl: string, token: string): Record<string, string> {
  const first = Number(process.env.GIT_CONFIG_COUNT) || 0
  const key = `http.${serverUrl}/.extraheader`
  return {
    GIT_CONFIG_COUNT: String(first + 2),
    // The empty value drops a header that actions/checkout left, since GitHub refuses two.
    [`GIT_CONFIG_KEY_${first}`]: key,
    [`GIT_CONFIG_VALUE_${first}`]: '',
    [`GIT_CONFIG_KEY_${first + 1}`]: key,
    [`GIT_CONFIG_VALUE_${first + 1}`]: `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`
  }
}
