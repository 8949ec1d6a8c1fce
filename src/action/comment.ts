import * as v from 'valibot'
import type { Report } from '../model.js'
import type { Conversation } from './conversation.js'
import { withoutAnswer } from './github/api-error.js'
import { Comment } from './github/identity.js'
import { log } from './log.js'
import { markerLine, ownComments } from './markers.js'

/** GitHub takes 65,536 characters. This leaves room for the marker. */
export const COMMENT_BYTES = 65_000

/** Whether the report says anything about this pull request. */
export function isWorthAComment({ findings, problems, base }: Report): boolean {
  if (problems.some(({ fatal }) => fatal)) return true
  return base ? base.mended.length > 0 || findings.some((finding) => finding.new) : findings.length > 0
}

/** Keeps this job's one comment up to date. It is rewritten in any case, and started only when `mayStart`. */
export async function keepComment(conversation: Conversation, markdown: string, mayStart: boolean): Promise<void> {
  const { client, number, job, login } = conversation
  const body = `${markerLine({ kind: 'summary', job })}\n${markdown}`
  const find = async (): Promise<Comment[]> => {
    const own = await ownComments(await client.list(`GET {repo}/issues/${number}/comments`, Comment), login)
    return own.filter(({ marker }) => marker.kind === 'summary' && marker.job === job)
  }

  const [existing, ...copies] = await find()
  if (!existing) {
    if (!mayStart) return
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
