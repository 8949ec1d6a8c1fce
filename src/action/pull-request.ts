import { lazy } from '../collections.js'
import { messageOf } from '../errors.js'
import type { Checkout } from './checkout.js'
import type { Check } from './check.js'
import { COMMENT_BYTES, isWorthAComment, keepComment } from './comment.js'
import type { Conversation } from './conversation.js'
import type { PullRequest, WorkflowEvent } from './event.js'
import { isDenied } from './github/api-error.js'
import { listChangedFiles, MOST_CHANGED_FILES } from './github/changed-files.js'
import type { GitHubClient } from './github/client.js'
import { loginOf } from './github/identity.js'
import type { Inputs } from './inputs.js'
import { log, type Note } from './log.js'
import { type Cause, causesIn } from './review/causes.js'
import { type PullDiff, pullDiffOf } from './review/diff.js'
import { keepReview } from './review/review.js'
import { markdownOf } from './summary.js'

export interface Posted {
  notes: Note[]
  causes: Cause[]
}

interface Run {
  event: WorkflowEvent
  inputs: Inputs
  checkout: Checkout
  check: Check
}

const ELSEWHERE = 'The verdict, the annotations and the job summary stand.'

/** Writes the comment and the review. Whatever goes wrong becomes a note, and never changes the verdict. */
export async function postToPullRequest(client: GitHubClient, pull: PullRequest, run: Run): Promise<Posted> {
  const { event, inputs, checkout, check } = run
  const login = lazy(() => loginOf(client, event.graphqlUrl))
  const conversation: Conversation = { client, number: pull.number, job: inputs.jobId, login }
  const notes: Note[] = []
  let isReadOnly = false
  try {
    if (inputs.comment !== 'never') {
      const mayStart = inputs.comment === 'always' || isWorthAComment(check.report)
      await keepComment(conversation, markdownOf(check, event, checkout.folder, COMMENT_BYTES), mayStart)
    }
  } catch (error) {
    isReadOnly = isDenied(error)
    notes.push(failureNote('comment on', error, pull))
  }
  if (!inputs.review || pull.head === undefined) return { notes, causes: [] }

  // The diff also gives the annotations their lines, so it is read even with a read-only token.
  const diff = await readDiff(conversation, run).catch((error: unknown) => {
    const message = `No lines are reviewed, because the pull request's diff could not be read (${messageOf(error)}).`
    if (isDenied(error) || notes.length > 0) log(message)
    else notes.push({ severity: 'warning', message })
    return (): undefined => undefined
  })
  const causes = causesIn(check, diff)
  try {
    if (!isReadOnly) await keepReview(conversation, { check, folder: checkout.folder, head: pull.head, diff, causes })
  } catch (error) {
    if (causes.length > 0) notes.push(failureNote('review', error, pull))
    else log(`Earlier review comments could not be tidied (${messageOf(error)}).`)
  }
  return { notes, causes }
}

async function readDiff({ client, number }: Conversation, { check, checkout }: Run): Promise<PullDiff> {
  const { findings, base } = check.report
  const changed = findings.some((finding) => !base || finding.new) ? await listChangedFiles(client, number) : []
  if (changed.length >= MOST_CHANGED_FILES) {
    log(`GitHub lists only ${MOST_CHANGED_FILES} files of a pull request. The rest are checked, but not reviewed.`)
  }
  return pullDiffOf(changed, check.tree, checkout.folder)
}

function failureNote(what: string, error: unknown, pull: PullRequest): Note {
  if (isDenied(error) && pull.fromOutside) {
    const reason = 'the token is read-only for pull requests from forks and from Dependabot'
    return { severity: 'notice', message: `realdeps did not ${what} the pull request: ${reason}. ${ELSEWHERE}` }
  }
  const advice = isDenied(error) ? ' The job needs the permission `pull-requests: write`.' : ''
  const message = `realdeps could not ${what} the pull request (${messageOf(error)}).${advice} ${ELSEWHERE}`
  return { severity: 'warning', message }
}
