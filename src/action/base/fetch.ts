import { git, GitError } from '../../tree/git.js'
import { askGit } from '../checkout.js'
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
export function fetchCommits({ checkout, event, token }: Sources, commits: string[], depth = '--depth=1'): void {
  const { root } = checkout
  const hasOrigin = askGit(root, 'remote', 'get-url', 'origin') !== undefined
  if (!hasOrigin) throw new GitError('the checkout has no remote named origin')
  // A depth would make a full clone shallow.
  const args = [...QUIET_FETCH, ...(isShallow(root) ? [depth] : []), 'origin', ...commits]
  const started = Date.now()
  try {
    git(root, args, { timeout: FETCH_TIMEOUT, env: token ? authorization(event.serverUrl, token) : {} })
  } catch (error) {
    // The checkout may have been made with other credentials, which git still has.
    const timeLeft = FETCH_TIMEOUT - (Date.now() - started)
    if (!token || timeLeft <= 0) throw error
    git(root, args, { timeout: timeLeft })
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
