// Finds the files that Git LFS pointers stand for, without starting git-lfs.
import { createHash } from 'node:crypto'
import { join, resolve } from 'node:path'
import { lazy } from '../collections.js'
import type { BlobSources } from './blobs.js'
import { bytesOrNothing } from './bytes.js'
import { locateWithin } from './folder.js'
import { askGit } from './git.js'

/** From the clone's store, or from the work tree where it has that very content. */
export function largeFilesOf(top: string): NonNullable<BlobSources['largeFile']> {
  const store = lazy(() => resolve(top, askGit(top, 'rev-parse', '--git-common-dir') ?? '.git', 'lfs', 'objects'))
  return (digest, path) => {
    for (const copy of [join(store(), digest.slice(0, 2), digest.slice(2, 4), digest), locateWithin(top, path)]) {
      const bytes = bytesOrNothing(copy)
      if (bytes && createHash('sha256').update(bytes).digest('hex') === digest) return bytes
    }
    return undefined
  }
}
