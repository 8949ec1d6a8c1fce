import { messageOf } from '../errors.js'
import { findingsToShow } from '../report/tally.js'
import type { Check } from './check.js'
import { isWorthAComment, keepComment } from './comment.js'
import { type Conversation, openConversation, Superseded } from './conversation.js'
import type { PullRequest, WorkflowEvent } from './event.js'
import { isDenied } from './github/api-error.js'
import { listChangedFiles, MOST_CHANGED_FILES } from './github/changed-files.js'
import type { GitHubClient } from './github/client.js'
import type { Inputs } from './inputs.js'
import { log, type Note } from './log.js'
import { type Cause, causesIn } from './review/causes.js'
import { type PullDiff, pullDiffOf } from './review/diff.js'
import { keepReview } from './review/review.js'

export interface Posted {
  notes: Note[]
  causes: Cause[]
}

interface Run {
  event: WorkflowEvent
  inputs: Inputs
  check: Check
  folder: string
  /** The comment's text. */
  markdown: string
  /** The head's files could not be read, so only the diff can give the annotations their lines. */
  lacksHead: boolean
}

const ELSEWHERE = 'The verdict, the annotations and the job summary stand.'

/** Writes the comment and the review. Whatever goes wrong becomes a note, and never changes the verdict. */
export async function postToPullRequest(client: GitHubClient, pull: PullRequest, run: Run): Promise<Posted> {
  try {
    return await post(openConversation(client, run.event, pull, run.inputs.jobId), pull, run)
  } catch (error) {
    if (!(error instanceof Superseded)) throw error
    const message = `realdeps left the comment and the review as they are, because ${error.message}. ${ELSEWHERE}`
    return { notes: [{ severity: 'notice', message }], causes: [] }
  }
}

async function post(conversation: Conversation, pull: PullRequest, run: Run): Promise<Posted> {
  const { event, inputs, check, folder } = run
  // Under pull_request_target the token is the base repository's, wherever the change comes from.
  const expectsReadOnly = pull.fromOutside && event.name !== 'pull_request_target'
  const notes: Note[] = []
  let isReadOnly = false
  try {
    if (inputs.comment !== 'never') {
      await keepComment(conversation, run.markdown, inputs.comment === 'always' || isWorthAComment(check))
    }
  } catch (error) {
    if (error instanceof Superseded) throw error
    isReadOnly = isDenied(error)
    notes.push(failureNote('comment on', error, expectsReadOnly))
  }
  if (pull.head === undefined || !(inputs.review || run.lacksHead)) return { notes, causes: [] }

  // The diff also tells which annotations matter most, so it is read even with a read-only token.
  const diff = await readDiff(conversation, run).catch((error: unknown) => {
    if (error instanceof Superseded) throw error
    const message = `No lines are reviewed, because the pull request's diff could not be read (${messageOf(error)}).`
    if (isDenied(error) || notes.length > 0 || !inputs.review) log(message)
    else notes.push({ severity: 'warning', message })
    return undefined
  })
  const causes = diff ? causesIn(check, diff) : []
  try {
    if (inputs.review && !isReadOnly) await keepReview(conversation, { check, folder, head: pull.head, diff, causes })
  } catch (error) {
    if (error instanceof Superseded) throw error
    if (causes.length > 0) notes.push(failureNote('review', error, expectsReadOnly))
    else log(`Earlier review comments could not be tidied (${messageOf(error)}).`)
  }
  return { notes, causes }
}

async function readDiff({ client, number, requireCurrent }: Conversation, { check, folder }: Run): Promise<PullDiff> {
  if (findingsToShow(check.report, check.failOn).length === 0) return () => undefined
  // GitHub gives the diff of the newest head only.
  await requireCurrent()
  const changed = await listChangedFiles(client, number)
  if (changed.length >= MOST_CHANGED_FILES) {
    log(`GitHub lists only ${MOST_CHANGED_FILES} files of a pull request. The rest are checked, but not reviewed.`)
  }
  return pullDiffOf(changed, check.tree, folder)
}

function failureNote(what: string, error: unknown, expectsReadOnly: boolean): Note {
  if (isDenied(error) && expectsReadOnly) {
    const reason = 'the token is read-only for pull requests from forks and from Dependabot'
    return { severity: 'notice', message: `realdeps did not ${what} the pull request: ${reason}. ${ELSEWHERE}` }
  }
  const advice = isDenied(error) ? ' The job needs the permission `pull-requests: write`.' : ''
  const message = `realdeps could not ${what} the pull request (${messageOf(error)}).${advice} ${ELSEWHERE}`
  return { severity: 'warning', message }
}
