import * as v from 'valibot'
import { findingsFixed, findingsToShow } from '../report/tally.js'
import { breaksTheCheck } from '../verdict.js'
import type { Check } from './check.js'
import { type Conversation, runIn, Superseded } from './conversation.js'
import { withoutAnswer } from './github/api-error.js'
import { Comment } from './github/identity.js'
import { log } from './log.js'
import { markerLine, ownComments } from './markers.js'

/** Whether the report says anything about this pull request. */
export const isWorthAComment = ({ report, failOn }: Check): boolean =>
  report.problems.some(breaksTheCheck) || findingsToShow(report, failOn).length + findingsFixed(report).length > 0

/** Keeps this job's one comment up to date. It is rewritten in any case, and started only when `mayStart`. */
export async function keepComment(conversation: Conversation, markdown: string, mayStart: boolean): Promise<void> {
  const { client, number, job, login, run = Infinity } = conversation
  const body = `${markerLine({ kind: 'summary', job })}\n${markdown}`
  const find = async (): Promise<Comment[]> => {
    const own = await ownComments(await client.list(`GET {repo}/issues/${number}/comments`, Comment), login)
    return own.filter(({ marker }) => marker.kind === 'summary' && marker.job === job)
  }

  const [existing, ...copies] = await find()
  if (!existing && !mayStart) return
  await conversation.requireCurrent()
  // The same head can be merged into a newer base, and GitHub may not have said what the head is.
  if (existing && (runIn(smallPrintOf(existing)) ?? 0) > run) throw new Superseded('a later run has written them')

  if (!existing) {
    await client.create(`POST {repo}/issues/${number}/comments`, { body }, async () => (await find()).length > 0)
    log('Commented on the pull request.')
  } else if (existing.body.trim() !== body.trim()) {
    await client.request(`PATCH {repo}/issues/comments/${existing.id}`, { body }, v.unknown())
    log('Updated the comment on the pull request.')
  }
  // Two runs that start together can each find no comment.
  for (const { id } of copies) {
    await client.request(`DELETE {repo}/issues/comments/${id}`, {}, v.unknown()).catch(withoutAnswer)
  }
}

/** It links the run that wrote the comment, and holds no text of the repository's. */
const smallPrintOf = ({ body }: Comment): string => body.trimEnd().split('\n').at(-1) ?? ''
