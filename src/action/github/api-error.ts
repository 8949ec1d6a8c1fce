import * as v from 'valibot'
import { messageOf } from '../../errors.js'

type Kind =
  /** The token may not do this. GitHub answers 404 as well as 403 for that. */
  | 'denied'
  | 'limited'
  /** A server error or a lost connection. */
  | 'unavailable'
  | 'silent'
  /** The request or its reply is wrong, and would be so again. */
  | 'invalid'
  /** Not sent, because the run has waited long enough. */
  | 'abandoned'

export class ApiError extends Error {
  constructor(
    readonly kind: Kind,
    message: string,
    /** In milliseconds. */
    readonly retryAfter = 0
  ) {
    super(message)
  }

  get mayPass(): boolean {
    return this.kind === 'limited' || this.kind === 'unavailable' || this.kind === 'silent'
  }
}

const Refusal = v.object({
  response: v.object({ status: v.number(), headers: v.record(v.string(), v.string()) })
})

/** Sorts what Octokit throws. */
export function apiErrorOf(error: unknown): ApiError {
  const cause = messageOf(error).replace(/\s+/g, ' ').slice(0, 200)
  if (!v.is(Refusal, error)) return new ApiError('unavailable', `GitHub could not be reached: ${cause}`)
  const { status, headers } = error.response
  const message = `GitHub answered ${status}${cause && `: ${cause}`}`
  const isSpent = headers['x-ratelimit-remaining'] === '0'
  if (status === 429 || (status === 403 && (isSpent || 'retry-after' in headers || /rate limit/i.test(cause)))) {
    const untilReset = isSpent ? Number(headers['x-ratelimit-reset']) - Date.now() / 1000 : NaN
    const seconds = [Number(headers['retry-after']), untilReset].find(Number.isFinite) ?? 60
    return new ApiError('limited', message, seconds * 1000)
  }
  return new ApiError(status >= 500 ? 'unavailable' : status === 403 || status === 404 ? 'denied' : 'invalid', message)
}

export const isDenied = (error: unknown): boolean => error instanceof ApiError && error.kind === 'denied'

/** For `catch`, where there is another way to the answer. */
export function withoutAnswer(error: unknown): undefined {
  if (!(error instanceof ApiError)) throw error
}
