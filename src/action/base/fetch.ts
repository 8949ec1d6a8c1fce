import { askGit, git } from '../../tree/git.js'
import type { Sources } from './sources.js'

const FETCH_TIMEOUT = 60_000

// A fetch that adds objects and nothing else: no refs, no tags, no housekeeping and no prompt for a password.
const QUIET_FETCH = [
  ...['-c', 'gc.auto=0', '-c', 'maintenance.auto=false', '-c', 'http.lowSpeedLimit=1', '-c', 'http.lowSpeedTime=15'],
  // Each of these would name a program in the repository's settings.
  ...['-c', 'credential.helper=', '-c', 'core.askPass=', '-c', 'core.alternateRefsCommand=true'],
  ...['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head'],
  '--upload-pack=git-upload-pack'
]

/** The other protocols, and `core.sshCommand`, would let those settings name one too. */
const TRANSPORTS = {
  GIT_ALLOW_PROTOCOL: 'https:http:ssh:file',
  GIT_SSH_COMMAND: process.env.GIT_SSH_COMMAND ?? 'ssh -o BatchMode=yes'
}

export const isShallow = (top: string): boolean => askGit(top, 'rev-parse', '--is-shallow-repository') === 'true'

/** actions/checkout makes a partial clone for a sparse checkout, and with `filter`. */
export const isPartial = (top: string): boolean => askGit(top, 'config', '--bool', 'remote.origin.promisor') === 'true'

/** Adds commits to the checkout's objects. Throws a `GitError`. */
export function fetchCommits(sources: Sources, commits: string[], depth = '--depth=1'): void {
  // A depth would make a full clone shallow.
  runFetch(sources, [...QUIET_FETCH, ...(isShallow(sources.checkout.top) ? [depth] : []), 'origin', ...commits])
}

/** Adds contents to a partial clone. Throws a `GitError`. */
export function fetchBlobs(sources: Sources, ids: readonly string[]): void {
  runFetch(sources, ['-c', 'fetch.negotiationAlgorithm=noop', ...QUIET_FETCH, '--stdin', 'origin'], ids.join('\n'))
}

function runFetch({ checkout: { top }, event, token }: Sources, args: string[], input?: string): void {
  const started = Date.now()
  try {
    const env = { ...TRANSPORTS, ...(token ? authorization(event.serverUrl, token) : {}) }
    git(top, args, { input, timeout: FETCH_TIMEOUT, env })
  } catch (error) {
    // The checkout may have been made with other credentials, which git still has.
    const timeLeft = FETCH_TIMEOUT - (Date.now() - started)
    if (!token || timeLeft <= 0) throw error
    git(top, args, { input, timeout: timeLeft, env: TRANSPORTS })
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
