import * as v from 'valibot'
import { ApiError, withoutAnswer } from './api-error.js'
import type { GitHubClient } from './client.js'

const User = v.object({ login: v.string() })

export const Comment = v.object({
  id: v.number(),
  body: v.nullish(v.string(), ''),
  user: v.nullish(User)
})

export type Comment = v.InferOutput<typeof Comment>

/** The login under which the token's comments appear. */
export async function loginOf(client: GitHubClient, graphqlUrl: string): Promise<string> {
  try {
    return (await client.request('GET /user', {}, User)).login
  } catch (error) {
    // The token of an app is refused here, and the workflow's own token is one.
    if (!(error instanceof ApiError) || error.mayPass || error.kind === 'abandoned') throw error
  }
  const reply = await client
    .request(`POST ${graphqlUrl}`, { query: '{ viewer { login } }' }, v.object({ data: v.object({ viewer: User }) }))
    .catch(withoutAnswer)
  // GraphQL may leave out the suffix that REST gives every app.
  return `${reply?.data.viewer.login.replace(/\[bot\]$/, '') ?? 'github-actions'}[bot]`
}
