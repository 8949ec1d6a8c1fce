// The first line of each of our comments. Later releases must keep reading it: CONTRIBUTING.md gives the format.
import type { Comment } from './github/identity.js'

export interface Marker {
  kind: 'summary' | 'finding'
  /** The job that wrote the comment. */
  job: string
  /** The fingerprint of the finding that a review comment is about. */
  finding?: string
}

export const markerLine = ({ kind, job, finding }: Marker): string =>
  `<!-- realdeps:v1 ${kind} job=${job}${finding ? ` finding=${finding}` : ''} -->`

/** Only at the very start, so that a reply which quotes our comment is not taken for it. */
export function markerIn(body: string): Marker | undefined {
  const [, kind, fields = ''] = /^<!-- realdeps:v\d+ (\w+) ([^>\n]*)-->/.exec(body) ?? []
  const field = (name: string): string | undefined => new RegExp(`(?:^| )${name}=(\\w+)`).exec(fields)?.[1]
  const job = field('job')
  return (kind === 'summary' || kind === 'finding') && job ? { kind, job, finding: field('finding') } : undefined
}

/** Anyone can copy a marker, so the author must be the token's own identity too. */
export async function ownComments<T extends Comment>(
  comments: T[],
  login: () => Promise<string>
): Promise<(T & { marker: Marker })[]> {
  const marked = comments.flatMap((comment) => {
    const marker = markerIn(comment.body)
    return marker ? [{ ...comment, marker }] : []
  })
  if (marked.length === 0) return []
  const own = (await login()).toLowerCase()
  return marked.filter(({ user }) => user?.login.toLowerCase() === own)
}
