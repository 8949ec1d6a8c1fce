// Our comments on the lines of a pull request, as GitHub has them now.
import * as v from 'valibot'
import type { Conversation } from '../conversation.js'
import { Comment } from '../github/identity.js'
import { ownComments } from '../markers.js'
import { hasSuggestion, isWithdrawn } from './draft.js'
import type { Span } from './suggestion.js'

const ReviewComment = v.object({
  ...Comment.entries,
  in_reply_to_id: v.nullish(v.number()),
  path: v.nullish(v.string()),
  line: v.nullish(v.number()),
  start_line: v.nullish(v.number())
})

export interface Thread {
  id: number
  body: string
  job: string
  /** A fingerprint. */
  finding?: string
  /** GitHub carries it along from push to push. Nothing once its lines have changed and the comment is outdated. */
  span?: Span
  isAnswered: boolean
  isWithdrawn: boolean
  hasSuggestion: boolean
}

export async function listThreads({ client, number, login }: Conversation): Promise<Thread[]> {
  const comments = await client.list(`GET {repo}/pulls/${number}/comments`, ReviewComment)
  const answered = new Set(comments.map((comment) => comment.in_reply_to_id))
  return (await ownComments(comments, login)).map(({ id, body, marker, path, line, start_line: first }) => ({
    id,
    body,
    job: marker.job,
    finding: marker.finding,
    span: path && line ? { file: path, first: first ?? line, last: line } : undefined,
    isAnswered: answered.has(id),
    isWithdrawn: isWithdrawn(body),
    hasSuggestion: hasSuggestion(body)
  }))
}
