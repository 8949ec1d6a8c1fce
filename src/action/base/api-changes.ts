// How a commit differs from the files on disk, without git.
import { createHash } from 'node:crypto'
import { join } from 'node:path'
import * as v from 'valibot'
import { FileError } from '../../errors.js'
import { encodePath } from '../../report/markdown-text.js'
import { isWithin, relativeTo } from '../../text/paths.js'
import { borrowBytes } from '../../tree/bytes.js'
import type { Changes } from '../../tree/overlay.js'
import { isNeverListed } from '../../tree/walk.js'
import { CommitId } from '../event.js'
import type { GitHubClient } from '../github/client.js'
import { listChangedFiles, MOST_CHANGED_FILES } from '../github/changed-files.js'
import { type Sources, Unobtainable } from './sources.js'

/** Each file costs one of the 1,000 requests an hour that all of a repository's workflows share. */
const MOST_DOWNLOADS = 300
const AT_ONCE = 8

/** No analysis reads these, so it is enough that they exist. */
const MEDIA = /\.(png|jpe?g|gif|webp|avif|ico|svg|pdf|woff2?|ttf|otf|eot|mp[34]|webm|wav|zip|gz|whl|mo|po)$/i

const Listing = v.object({
  truncated: v.optional(v.boolean()),
  tree: v.array(v.object({ path: v.string(), mode: v.string(), sha: CommitId }))
})
const Blob = v.object({ content: v.string(), encoding: v.literal('base64') })
const LargeFile = v.object({ sha: CommitId })

type Downloads = Map<string, () => Promise<Buffer>>

/** Compares the id of each file in the commit with the file on disk. */
export async function changesByTree(client: GitHubClient, sources: Sources, commit: string): Promise<Changes> {
  const { folder, root } = sources.checkout
  const { tree, truncated } = await client.request(`GET {repo}/git/trees/${commit}`, { recursive: '1' }, Listing)
  if (truncated) throw new Unobtainable('the repository has more files than GitHub lists')
  const absent = new Set(sources.disk.files)
  const downloads: Downloads = new Map()
  for (const { path, mode, sha } of tree) {
    if (!isWithin(folder, path) || isNeverListed(path)) continue
    const file = relativeTo(folder, path)
    const isOnDisk = absent.delete(file)
    if (mode.startsWith('100') && !(isOnDisk && hasContent(join(root, file), sha))) {
      downloads.set(file, () => blob(client, sha))
    }
  }
  return download(downloads, absent)
}

/** Undoes a pull request, for a repository whose tree is too large to list. */
export async function changesByPullRequest(
  client: GitHubClient,
  { checkout: { folder } }: Sources,
  commit: string,
  number: number
): Promise<Changes> {
  const changed = await listChangedFiles(client, number)
  if (changed.length >= MOST_CHANGED_FILES) throw new Unobtainable('it changes more files than GitHub lists')
  const absent: string[] = []
  const downloads: Downloads = new Map()
  for (const { filename, previous_filename: previous, status } of changed) {
    if (isWithin(folder, filename)) absent.push(relativeTo(folder, filename))
    const path = previous ?? filename
    if (status === 'added' || status === 'copied' || !isWithin(folder, path) || isNeverListed(path)) continue
    downloads.set(relativeTo(folder, path), async () => {
      const route = `GET {repo}/contents/${encodePath(path)}`
      const file = await client.request(route, { ref: commit }, v.union([Blob, LargeFile]))
      return 'content' in file ? Buffer.from(file.content, 'base64') : blob(client, file.sha)
    })
  }
  return download(downloads, absent)
}

async function blob(client: GitHubClient, id: string): Promise<Buffer> {
  return Buffer.from((await client.request(`GET {repo}/git/blobs/${id}`, {}, Blob)).content, 'base64')
}

async function download(downloads: Downloads, absent: Iterable<string>): Promise<Changes> {
  const changes = new Map<string, Buffer | undefined>([...absent].map((file) => [file, undefined]))
  for (const file of downloads.keys()) changes.set(file, Buffer.alloc(0))
  const wanted = [...downloads].filter(([file]) => !MEDIA.test(file))
  if (wanted.length > MOST_DOWNLOADS) throw new Unobtainable(`over ${MOST_DOWNLOADS} files differ`)
  while (wanted.length > 0) {
    await Promise.all(wanted.splice(0, AT_ONCE).map(async ([file, read]) => changes.set(file, await read())))
  }
  return changes
}

function hasContent(path: string, id: string): boolean {
  const matches = (bytes: Buffer): boolean =>
    createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex') === id
  try {
    const bytes = borrowBytes(path)
    // On Windows git changes line ends as it checks files out.
    return matches(bytes) || matches(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1'))
  } catch (error) {
    if (error instanceof FileError) return false
    throw error
  }
}
