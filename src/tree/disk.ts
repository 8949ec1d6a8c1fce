import { existsSync, readdirSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { lazy } from '../collections.js'
import { FileError, UsageError } from '../errors.js'
import type { Tree } from '../model.js'
import { code } from '../text/strings.js'
import { borrowBytes, borrowStart, causeOf } from './bytes.js'
import { firstLineOf, textOf } from './decode.js'
import { isInside, openFolder, realPathOf } from './folder.js'
import { trackedFiles } from './git.js'
import { parseCache } from './parse-cache.js'
import { keepingTexts } from './text-cache.js'
import { isNeverListed, Listing } from './walk.js'

/** The files of a folder on disk, as they are now. */
export function openDiskTree(folder: string): Tree {
  const root = checkedRoot(folder)
  const unlisted = openFolder(root)
  const listing = new Listing(root, unlisted)
  const repository = lazy(() => foldersOfRepository(root))

  // Git does not ignore what it tracks, whatever .gitignore says.
  if (listing.ignored.length > 0 && repository().length > 0) {
    for (const file of trackedFiles(root, listing.ignored)) if (!isNeverListed(file)) listing.addFile(file)
  }
  const files = listing.files.sort()
  const listed = new Set(files)

  const pathOf = (file: string): string => {
    if (listing.escapingLinks.has(file)) throw new FileError('is a link that leads out of the scanned folder')
    if (!listed.has(file)) throw new FileError('cannot be read: no such file')
    return `${root}/${file}`
  }
  const read = keepingTexts((file) => textOf(borrowBytes(pathOf(file))))
  return {
    files,
    read,
    unlisted,
    parsed: parseCache(read),
    firstLine: (file) => firstLineOf((length) => borrowStart(pathOf(file), length)),
    ignores: (path) => listing.ignores(path),
    locate: (path) => [realPathOf(join(root, path))].find((real) => real !== undefined && isInside(root, real)),
    hasAbove: (name) => repository().some((above) => above !== root && existsSync(join(above, name)))
  }
}

function checkedRoot(folder: string): string {
  const root = realPathOf(folder)
  if (root === undefined) throw new UsageError(`${code(folder)} does not exist`)
  if (!statSync(root).isDirectory()) throw new UsageError(`${code(folder)} is not a folder`)
  try {
    readdirSync(root)
  } catch (error) {
    throw new UsageError(`${code(folder)} cannot be read: ${causeOf(error)}`)
  }
  return root
}

/** The folder and those above it, up to the top of its git repository. Empty outside a repository. */
function foldersOfRepository(root: string): string[] {
  const folders = [root]
  for (let folder = root; !existsSync(join(folder, '.git'));) {
    if (dirname(folder) === folder) return []
    folders.push((folder = dirname(folder)))
  }
  return folders
}
