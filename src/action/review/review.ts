// Keeps one comment on the cause of each finding: it is posted, edited, moved and withdrawn as the finding changes.
import * as v from 'valibot'
import { fingerprintOf } from '../../report/fingerprint.js'
import { byDegree, findingsToShow, tally } from '../../report/tally.js'
import { childOf } from '../../text/paths.js'
import { count } from '../../text/strings.js'
import type { Check } from '../check.js'
import type { Conversation } from '../conversation.js'
import { isDenied } from '../github/api-error.js'
import { log } from '../log.js'
import type { Cause } from './causes.js'
import type { PullDiff } from './diff.js'
import { type Draft, draftFor, withdrawn } from './draft.js'
import { listThreads, type Thread } from './threads.js'
import { overlap, type Span, suggestionsFor } from './suggestion.js'

/** Of one job at a time, so that a re-run does not bring the next twenty. */
const MOST_COMMENTS = 20

export interface Review {
  check: Check
  folder: string
  head: string
  /** Nothing when it could not be read. */
  diff: PullDiff | undefined
  causes: Cause[]
}

export async function keepReview(conversation: Conversation, review: Review): Promise<void> {
  const threads = await listThreads(conversation)
  const own = threads.filter(({ job }) => job === conversation.job)
  if (own.length + review.causes.length === 0) return
  await conversation.requireCurrent()

  const others = threads.filter((thread) => !own.includes(thread) && !thread.isWithdrawn)
  const { drafts, leftOut } = draftsOf(review, conversation.job, own, others)
  const kept = new Map<Thread, Draft>()
  const unposted: Draft[] = []
  for (const draft of drafts) {
    const thread = own.find((one) => one.finding === draft.fingerprint && isSameSpan(one.span, draft.span))
    if (thread) kept.set(thread, draft)
    else unposted.push(draft)
  }

  // GitHub cannot move a comment, so one whose place has changed is posted anew and then withdrawn.
  const stale = own.filter((thread) => !kept.has(thread) && isKnownStale(thread, review, drafts))
  const moved = stale.filter((thread) => unposted.some(({ fingerprint }) => fingerprint === thread.finding))
  for (const thread of stale) if (!moved.includes(thread)) await withdraw(conversation, thread)
  for (const [thread, { body }] of kept) await edit(conversation, thread, body)
  if (unposted.length > 0) await postReview(conversation, review.head, unposted, leftOut, own)
  for (const thread of moved) await withdraw(conversation, thread)
}

function draftsOf(review: Review, job: string, own: Thread[], others: Thread[]): { drafts: Draft[]; leftOut: number } {
  const { check, folder, diff, causes } = review
  if (!diff) return { drafts: [], leftOut: 0 }
  const isIn = (threads: Thread[], { finding }: Cause): boolean => {
    const fingerprint = fingerprintOf(finding, folder)
    return threads.some((thread) => thread.finding === fingerprint)
  }
  // Jobs that overlap share their comments on lines.
  const wanted = causes.filter((cause) => !isIn(others, cause))
  wanted.sort((a, b) => byDegree(a.finding, b.finding) || Number(isIn(own, b)) - Number(isIn(own, a)))
  const chosen = causes.filter((cause) => wanted.slice(0, MOST_COMMENTS).includes(cause))

  const inRepository = (span: Span): Span => ({ ...span, file: childOf(folder, span.file) })
  const isFree = (span: Span): boolean =>
    !others.some((other) => other.hasSuggestion && other.span && overlap(other.span, inRepository(span)))
  const suggestions = suggestionsFor(chosen, check.tree, diff).filter(({ span }) => isFree(span))
  const drafts = chosen.map((cause) => {
    const suggestion = suggestions.find(({ fixes }) => fixes.includes(cause))
    const draft = draftFor(cause, suggestion, job, folder)
    return { ...draft, span: inRepository(draft.span) }
  })
  return { drafts, leftOut: wanted.length - chosen.length }
}

const isSameSpan = (a: Span | undefined, b: Span): boolean =>
  a?.file === b.file && a.first === b.first && a.last === b.last

function isKnownStale(thread: Thread, { check, folder, diff }: Review, drafts: Draft[]): boolean {
  if (drafts.some(({ fingerprint }) => fingerprint === thread.finding)) return true
  // A project whose manifest this change breaks has no findings, which does not make them fixed.
  if (check.report.problems.some((problem) => problem.fatal && problem.new !== false)) return false
  const shown = findingsToShow(check.report, check.failOn)
  return diff !== undefined || !shown.some((finding) => fingerprintOf(finding, folder) === thread.finding)
}

async function postReview(
  conversation: Conversation,
  head: string,
  drafts: Draft[],
  leftOut: number,
  earlier: Thread[]
): Promise<void> {
  const { client, number, job } = conversation
  const comments = drafts.map(({ span: { file, first, last }, body }) => ({
    path: file,
    line: last,
    side: 'RIGHT',
    ...(first < last && { start_line: first, start_side: 'RIGHT' }),
    body
  }))
  // A review cannot be deleted, so it names the commit of which it stays true.
  const marked = `At ${head.slice(0, 7)}, realdeps marked the lines behind ${tally(drafts.map(({ finding }) => finding))}.`
  const body = leftOut > 0 ? `${marked} It left out ${leftOut} more, which the job summary lists.` : marked
  const known = new Set(earlier.map(({ id }) => id))
  const isPosted = async (): Promise<boolean> =>
    (await listThreads(conversation)).some((thread) => thread.job === job && !known.has(thread.id))
  await client.create(
    `POST {repo}/pulls/${number}/reviews`,
    { commit_id: head, event: 'COMMENT', body, comments },
    isPosted
  )
  log(`Reviewed ${count(drafts.length, 'line')} of the pull request.`)
}

async function edit({ client }: Conversation, { id, body: before }: Thread, body: string): Promise<void> {
  if (before.trim() === body.trim()) return
  await client.request(`PATCH {repo}/pulls/comments/${id}`, { body }, v.unknown())
  log('Updated a review comment.')
}

/** A comment that someone has answered stays, and says that it no longer applies. */
async function withdraw(conversation: Conversation, thread: Thread): Promise<void> {
  try {
    if (!thread.isAnswered) {
      await conversation.client.request(`DELETE {repo}/pulls/comments/${thread.id}`, {}, v.unknown())
      log('Deleted a review comment that no longer applies.')
    } else if (!thread.isWithdrawn) await edit(conversation, thread, withdrawn(thread.body))
  } catch (error) {
    // Another run may have deleted it a moment ago.
    if (!isDenied(error)) throw error
  }
}
