import { setTimeout as sleep } from 'node:timers/promises'
import * as v from 'valibot'
import { lazy } from '../../collections.js'
import type { WorkflowEvent } from '../event.js'
import { ApiError, apiErrorOf } from './api-error.js'

/** In milliseconds. */
export interface Patience {
  /** For one reply. GitHub itself gives a request ten seconds. */
  reply: number
  /** Before the first retry. Each later one waits twice as long. */
  backoff: number
  /** For all the waits and failed requests of a run together. */
  total: number
}

const PATIENCE: Patience = { reply: 12_000, backoff: 250, total: 20_000 }
const ATTEMPTS = 3
const MOST_PAGES = 100

type Parameters = Record<string, unknown>

interface Reply {
  data: unknown
  headers: { link?: string }
}

/** GitHub's API for one repository, with bounded waits. Every failure is an `ApiError`. */
export class GitHubClient {
  private timeLost = 0
  private readonly octokit

  constructor(
    private readonly event: Pick<WorkflowEvent, 'repository' | 'apiUrl'>,
    token: string,
    private readonly patience = PATIENCE
  ) {
    this.octokit = lazy(async () => {
      const { getOctokit } = await import('@actions/github')
      return getOctokit(token, { baseUrl: event.apiUrl, userAgent: 'realdeps' })
    })
  }

  /** For a request that does no harm when it is repeated. In a route, `{repo}` is the repository's path. */
  async request<T>(route: string, parameters: Parameters, shape: v.GenericSchema<unknown, T>): Promise<T> {
    return parseReply(shape, (await this.retrying(() => this.send(route, parameters))).data)
  }

  /** Every page of a list. */
  async list<T>(route: string, item: v.GenericSchema<unknown, T>): Promise<T[]> {
    const items: T[] = []
    for (let page = 1; page <= MOST_PAGES; page++) {
      const { data, headers } = await this.retrying(() => this.send(route, { per_page: 100, page }))
      items.push(...parseReply(v.array(item), data))
      if (!headers.link?.includes('rel="next"')) return items
    }
    throw new ApiError('invalid', `the list has over ${MOST_PAGES} pages`)
  }

  /** Creates something at most once. A request can take effect and still fail, so `exists` is asked before a retry. */
  async create(route: string, parameters: Parameters, exists: () => Promise<boolean>): Promise<void> {
    let unsettled: ApiError | undefined
    await this.retrying(async () => {
      if (unsettled && (await exists())) return
      // GitHub may still be at work on a request that it never answered.
      if (unsettled?.kind === 'silent') throw new ApiError('invalid', unsettled.message)
      await this.send(route, parameters).catch((error: unknown) => {
        if (error instanceof ApiError && error.kind !== 'limited') unsettled = error
        throw error
      })
    })
  }

  private async retrying<T>(attempt: () => Promise<T>): Promise<T> {
    for (let attempts = 1; ; attempts++) {
      try {
        return await attempt()
      } catch (error) {
        if (!(error instanceof ApiError && error.mayPass) || attempts === ATTEMPTS) throw error
        const wait = Math.max(error.retryAfter, this.patience.backoff * 2 ** (attempts - 1))
        if (this.timeLost + wait > this.patience.total) {
          // GitHub asks that nothing more be sent while a limit holds.
          this.timeLost = Infinity
          throw error
        }
        this.timeLost += wait
        await sleep(wait)
      }
    }
  }

  private async send(route: string, parameters: Parameters): Promise<Reply> {
    const timeLeft = this.patience.total - this.timeLost
    if (timeLeft <= 0) throw new ApiError('abandoned', 'GitHub is limiting requests, or does not answer in time')
    const octokit = await this.octokit()
    const started = Date.now()
    const signal = AbortSignal.timeout(Math.min(this.patience.reply, timeLeft))
    try {
      const path = route.replace('{repo}', `/repos/${this.event.repository}`)
      return await octokit.request(path, { ...parameters, request: { signal } })
    } catch (cause) {
      const error = signal.aborted ? new ApiError('silent', 'GitHub did not answer in time') : apiErrorOf(cause)
      if (error.mayPass) this.timeLost += Date.now() - started
      throw error
    }
  }
}

function parseReply<T>(shape: v.GenericSchema<unknown, T>, data: unknown): T {
  const result = v.safeParse(shape, data)
  if (result.success) return result.output
  throw new ApiError('invalid', 'the reply was not in the form that GitHub documents')
}
