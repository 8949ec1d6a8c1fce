// Commits and their files from the REST API, for when git cannot give them.
import * as v from 'valibot'
import { encodePath } from '../../report/markdown-text.js'
import { isWithin, relativeTo } from '../../text/paths.js'
import type { Changes } from '../../tree/overlay.js'
import { entryOf, type Snapshot } from '../../tree/snapshot.js'
import { isNeverListed } from '../../tree/walk.js'
import { CommitId } from '../event.js'
import { withoutAnswer } from '../github/api-error.js'
import { listChangedFiles, MOST_CHANGED_FILES } from '../github/changed-files.js'
import type { GitHubClient } from '../github/client.js'
import { Unobtainable } from './sources.js'

/** Each file costs one of the 1,000 requests an hour that all of a repository's workflows share. */
export const MOST_DOWNLOADS = 300
const AT_ONCE = 8

/** No analysis needs what is in these, so it is enough that they exist. */
export const MEDIA = /\.(png|jpe?g|gif|webp|avif|ico|svg|pdf|woff2?|ttf|otf|eot|mp[34]|webm|wav|zip|gz|whl|mo|po)$/i

const Listing = v.object({
  truncated: v.optional(v.boolean()),
  tree: v.array(v.object({ path: v.string(), mode: v.string(), sha: CommitId }))
})
const Blob = v.object({ content: v.string(), encoding: v.literal('base64') })
const Named = v.object({ sha: CommitId })

export async function snapshotByApi(client: GitHubClient, commit: string): Promise<Snapshot> {
  const { tree, truncated } = await client.request(`GET {repo}/git/trees/${commit}`, { recursive: '1' }, Listing)
  if (truncated) throw new Unobtainable('the repository has more files than GitHub lists')
  const snapshot: Snapshot = new Map()
  for (const { path, mode, sha } of tree) {
    const entry = entryOf(mode, sha)
    if (entry) snapshot.set(path, entry)
  }
  return snapshot
}

export async function blobByApi(client: GitHubClient, id: string): Promise<Buffer> {
  return Buffer.from((await client.request(`GET {repo}/git/blobs/${id}`, {}, Blob)).content, 'base64')
}

/** None when GitHub does not tell. */
export async function parentsByApi(client: GitHubClient | undefined, commit: string): Promise<string[]> {
  const shape = v.object({ parents: v.array(Named) })
  const reply = await client?.request(`GET {repo}/git/commits/${commit}`, {}, shape).catch(withoutAnswer)
  return reply?.parents.map(({ sha }) => sha) ?? []
}

/** `base` may be a branch. */
export async function mergeBaseByApi(
  client: GitHubClient | undefined,
  base: string,
  head: string
): Promise<string | undefined> {
  const route = `GET {repo}/compare/${encodePath(base)}...${head}`
  const reply = await client
    ?.request(route, { per_page: 1 }, v.object({ merge_base_commit: Named }))
    .catch(withoutAnswer)
  return reply?.merge_base_commit.sha
}

/** Undoes a pull request in a folder, for a repository whose tree is too large to list. */
export async function changesByPullRequest(
  client: GitHubClient,
  folder: string,
  commit: string,
  number: number
): Promise<Changes> {
  const changed = await listChangedFiles(client, number)
  if (changed.length >= MOST_CHANGED_FILES) throw new Unobtainable('it changes more files than GitHub lists')
  const changes = new Map<string, Buffer | undefined>()
  const earlier: string[] = []
  for (const { filename, previous_filename: previous, status } of changed) {
    if (isWithin(folder, filename)) changes.set(relativeTo(folder, filename), undefined)
    const path = previous ?? filename
    if (status !== 'added' && status !== 'copied' && isWithin(folder, path) && !isNeverListed(path)) earlier.push(path)
  }
  for (const path of earlier) changes.set(relativeTo(folder, path), Buffer.alloc(0))
  const wanted = earlier.filter((path) => !MEDIA.test(path))
  if (wanted.length > MOST_DOWNLOADS) throw new Unobtainable(`over ${MOST_DOWNLOADS} files differ`)
  await severalAtOnce(wanted, async (path) => {
    const file = await client.request(
      `GET {repo}/contents/${encodePath(path)}`,
      { ref: commit },
      v.union([Blob, Named])
    )
    const bytes = 'content' in file ? Buffer.from(file.content, 'base64') : await blobByApi(client, file.sha)
    changes.set(relativeTo(folder, path), bytes)
  })
  return changes
}

export async function severalAtOnce<T>(items: readonly T[], work: (item: T) => Promise<void>): Promise<void> {
  for (let start = 0; start < items.length; start += AT_ONCE) {
    await Promise.all(items.slice(start, start + AT_ONCE).map(work))
  }
}
