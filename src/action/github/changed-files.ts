import * as v from 'valibot'
import type { GitHubClient } from './client.js'

/** GitHub lists no more of a pull request than this. */
export const MOST_CHANGED_FILES = 3000

const ChangedFile = v.object({
  filename: v.string(),
  previous_filename: v.nullish(v.string()),
  status: v.optional(v.string()),
  /** Absent for a binary file and for a large diff. */
  patch: v.nullish(v.string())
})

export type ChangedFile = v.InferOutput<typeof ChangedFile>

export const listChangedFiles = (client: GitHubClient, number: number): Promise<ChangedFile[]> =>
  client.list(`GET {repo}/pulls/${number}/files`, ChangedFile)
