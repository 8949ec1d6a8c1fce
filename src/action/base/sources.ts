import type { Checkout } from '../checkout.js'
import type { WorkflowEvent } from '../event.js'
import type { GitHubClient } from '../github/client.js'

/** Everywhere that a commit can be had from. */
export interface Sources {
  event: WorkflowEvent
  checkout: Checkout
  token?: string
  /** Nothing without a token. */
  client?: GitHubClient
}

/** A commit cannot be had. The message is a clause that says why. */
export class Unobtainable extends Error {}

/** For `catch`, where the run can do without the commit. */
export function unlessUnobtainable(error: unknown): undefined {
  if (!(error instanceof Unobtainable)) throw error
}
