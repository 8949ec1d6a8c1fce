import * as v from 'valibot'
import { fingerprintOf } from '../../report/fingerprint.js'
import { tally } from '../../report/markdown.js'
import { childOf } from '../../text/paths.js'
import { count } from '../../text/strings.js'
import type { Check } from '../check.js'
import type { Conversation } from '../conversation.js'
import { isDenied } from '../github/api-error.js'
import { Comment } from '../github/identity.js'
import { log } from '../log.js'
import { type MarkedComment, markerLine, ownComments } from '../markers.js'
import type { Cause } from './causes.js'
import type { PullDiff } from './diff.js'
import { draftFor } from './draft.js'

/** Of one job, over all its runs, so that a rerun does not bring the next twenty. */
const MOST_COMMENTS = 20

export interface Review {
  check: Check
  folder: string
  head: string
  diff: PullDiff
  causes: Cause[]
}

/** Comments on each cause that has no comment yet, in one review, and deletes comments whose finding is gone. */
export async function keepReview(conversation: Conversation, review: Review): Promise<void> {
  const { client, number, job, login } = conversation
  const { check, folder, causes } = review
  const list = (): Promise<Comment[]> => client.list(`GET {repo}/pulls/${number}/comments`, Comment)
  const comments = await list()
  const own = await ownComments(comments, login)

  const current = new Set(check.report.findings.map((finding) => fingerprintOf(finding, folder)))
  const ofThisJob = own.filter(({ marker }) => marker.job === job)
  const mended = ofThisJob.filter(({ marker }) => !current.has(marker.finding ?? ''))

  // Jobs that overlap share their comments on lines.
  const commented = new Set(own.map(({ marker }) => marker.finding))
  const waiting = causes.filter(({ finding }) => !commented.has(fingerprintOf(finding, folder)))
  const chosen = waiting.slice(0, Math.max(0, MOST_COMMENTS - (ofThisJob.length - mended.length)))
  try {
    if (chosen.length === 0) return
    const known = new Set(own.map(({ id }) => id))
    const isPosted = async (): Promise<boolean> =>
      (await ownComments(await list(), login)).some(({ id, marker }) => marker.job === job && !known.has(id))
    const request = reviewRequest(review, job, chosen, waiting.length - chosen.length)
    await client.create(`POST {repo}/pulls/${number}/reviews`, request, isPosted)
    log(`Reviewed ${count(chosen.length, 'line')} of the pull request.`)
  } finally {
    // A project whose manifest is broken has no findings, which does not make them mended.
    if (!check.report.problems.some(({ fatal }) => fatal)) await deleteUnanswered(conversation, mended, comments)
  }
}

function reviewRequest(review: Review, job: string, chosen: Cause[], leftOut: number): Record<string, unknown> {
  const { check, folder, head, diff } = review
  const comments = chosen.map((cause) => {
    const { first, last, markdown } = draftFor(cause, check.tree, diff)
    return {
      path: childOf(folder, cause.location.file),
      line: last,
      side: 'RIGHT',
      ...(first < last && { start_line: first, start_side: 'RIGHT' }),
      body: `${markerLine({ kind: 'finding', job, finding: fingerprintOf(cause.finding, folder) })}\n${markdown}`
    }
  })
  const rest = leftOut > 0 ? ` It left out ${leftOut} more, which the job summary lists.` : ''
  const body = `realdeps marked the lines behind ${tally(chosen.map(({ finding }) => finding))}.${rest}`
  return { commit_id: head, event: 'COMMENT', body, comments }
}

async function deleteUnanswered({ client }: Conversation, mended: MarkedComment[], all: Comment[]): Promise<void> {
  const answered = new Set(all.map((comment) => comment.in_reply_to_id))
  for (const { id } of mended.filter((comment) => !answered.has(comment.id))) {
    try {
      await client.request(`DELETE {repo}/pulls/comments/${id}`, {}, v.unknown())
      log('Deleted a review comment whose finding is mended.')
    } catch (error) {
      // Another run may have deleted it a moment ago.
      if (!isDenied(error)) throw error
    }
  }
}
