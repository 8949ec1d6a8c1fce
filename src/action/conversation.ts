import * as v from 'valibot'
import { lazy } from '../collections.js'
import type { PullRequest, WorkflowEvent } from './event.js'
import { withoutAnswer } from './github/api-error.js'
import type { GitHubClient } from './github/client.js'
import { loginOf } from './github/identity.js'

/** A pull request, and who we are in it. */
export interface Conversation {
  client: GitHubClient
  number: number
  job: string
  /** This workflow run's id. */
  run?: number
  login: () => Promise<string>
  /** Throws `Superseded` when the pull request has moved on from the commit that was checked. */
  requireCurrent: () => Promise<void>
}

/** A re-run keeps its original commit, so it can finish after the run of a newer one. The message is a clause. */
export class Superseded extends Error {}

const PullRequestReply = v.object({ head: v.object({ sha: v.string() }) })

export function openConversation(
  client: GitHubClient,
  event: WorkflowEvent,
  { number, head }: PullRequest,
  job: string
): Conversation {
  const requireCurrent = lazy(async () => {
    const reply = await client.request(`GET {repo}/pulls/${number}`, {}, PullRequestReply).catch(withoutAnswer)
    if (reply && head !== undefined && reply.head.sha !== head) {
      throw new Superseded(`the pull request has moved on from ${head.slice(0, 7)}`)
    }
  })
  const login = lazy(() => loginOf(client, event.graphqlUrl))
  return { client, number, job, run: runIn(event.runUrl ?? ''), login, requireCurrent }
}

/** The id of the last workflow run that a text links to. Later runs have higher ids, and a re-run keeps its own. */
export function runIn(text: string): number | undefined {
  const id = [...text.matchAll(/\/actions\/runs\/(\d+)/g)].at(-1)?.[1]
  return id === undefined ? undefined : Number(id)
}
