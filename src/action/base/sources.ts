import type { Tree } from '../../model.js'
import type { Checkout } from '../checkout.js'
import type { WorkflowEvent } from '../event.js'
import type { GitHubClient } from '../github/client.js'

/** Everywhere that a commit can be had from. */
export interface Sources {
  event: WorkflowEvent
  checkout: Checkout
  disk: Tree
  token?: string
  /** Nothing without a token. */
  client?: GitHubClient
}

/** A commit cannot be had. The message is a clause that says why. */
export class Unobtainable extends Error {}
