import type { GitHubClient } from './github/client.js'

/** A pull request, and who we are in it. */
export interface Conversation {
  client: GitHubClient
  number: number
  job: string
  login: () => Promise<string>
}
