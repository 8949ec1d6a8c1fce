// The contents that the clone lacks: in a partial clone, or for a commit that only the API could list.
import { createHash } from 'node:crypto'
import { uniqueBy } from '../../collections.js'
import { bytesOrNothing } from '../../tree/bytes.js'
import { locateWithin } from '../../tree/folder.js'
import { GitError } from '../../tree/git.js'
import { ApiError } from '../github/api-error.js'
import { log } from '../log.js'
import { blobByApi, MEDIA, MOST_DOWNLOADS, severalAtOnce } from './api.js'
import { fetchBlobs, isPartial } from './fetch.js'
import type { Sources } from './sources.js'

interface Wanted {
  path: string
  id: string
}

export class Contents {
  private readonly downloaded = new Map<string, Buffer>()
  private readonly fetched = new Set<string>()
  private mayFetch: boolean | undefined
  private downloadsLeft = MOST_DOWNLOADS

  constructor(private readonly sources: Sources) {}

  /** Valid only until the next file is read. */
  copyOf(id: string, path: string): Buffer | undefined {
    const { top, commit } = this.sources.checkout
    return this.downloaded.get(id) ?? (commit === undefined ? copyOnDisk(top, path, id) : undefined)
  }

  /** Whether any has arrived. Where not all can, the first ones do. */
  async obtain(wanted: readonly Wanted[]): Promise<boolean> {
    const distinct = uniqueBy(wanted, ({ id }) => id)
    return distinct.length > 0 && (this.fetch(distinct) || (await this.download(distinct)))
  }

  private fetch(wanted: readonly Wanted[]): boolean {
    const { top, commit } = this.sources.checkout
    const ids = wanted.map(({ id }) => id).filter((id) => !this.fetched.has(id))
    this.mayFetch ??= commit !== undefined && isPartial(top)
    if (!this.mayFetch || ids.length === 0) return false
    for (const id of ids) this.fetched.add(id)
    try {
      fetchBlobs(this.sources, ids)
    } catch (error) {
      if (!(error instanceof GitError)) throw error
      log(`Tried git fetch: ${error.message}`)
      this.mayFetch = false
    }
    return this.mayFetch
  }

  private async download(wanted: readonly Wanted[]): Promise<boolean> {
    const { client } = this.sources
    const before = this.downloaded.size
    for (const { path, id } of wanted) if (MEDIA.test(path)) this.downloaded.set(id, Buffer.alloc(0))
    const needed = wanted.filter(({ id }) => !this.downloaded.has(id)).slice(0, this.downloadsLeft)
    this.downloadsLeft -= needed.length
    try {
      if (client) {
        await severalAtOnce(needed, async ({ id }) => {
          this.downloaded.set(id, await blobByApi(client, id))
        })
      }
    } catch (error) {
      if (!(error instanceof ApiError)) throw error
      log(`Tried the REST API: ${error.message}`)
      this.downloadsLeft = 0
    }
    return this.downloaded.size > before
  }
}

/** The file at a path, if it has that very content. Valid only until the next file is read. */
export function copyOnDisk(top: string, path: string, id: string): Buffer | undefined {
  const hasId = (bytes: Buffer): boolean =>
    createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex') === id
  const bytes = bytesOrNothing(locateWithin(top, path))
  if (!bytes || hasId(bytes)) return bytes
  // An attribute can make an archive change the line ends.
  const withLineFeeds = Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')
  return hasId(withLineFeeds) ? withLineFeeds : undefined
}
