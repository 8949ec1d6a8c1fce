import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { FileError, UsageError } from '../errors.js'
import type { Tree } from '../model.js'
import { foldersUpFrom } from '../text/paths.js'
import { code } from '../text/strings.js'
import { borrowBytes, borrowStart, causeOf } from './bytes.js'
import { firstLineOf, textOf } from './decode.js'
import { locateWithin, openFolder, realPathOf } from './folder.js'
import { placeInWorkTree, trackedFiles } from './git.js'
import { gitignoresAbove } from './gitignore.js'
import { parseCache } from './parse-cache.js'
import { keepingTexts } from './text-cache.js'
import { isNeverListed, Listing } from './walk.js'

/** The files of a folder on disk, as they are now. `place` is for a repository that was downloaded without git. */
export function openDiskTree(path: string, place = placeInWorkTree(path)): Tree {
  const root = checkedRoot(path)
  const { top, folder } = place ?? { top: root, folder: '.' }
  const unlisted = openFolder(root)
  const repository = openFolder(top)
  const listing = new Listing(
    root,
    unlisted,
    gitignoresAbove(folder, (file) => repository.read(file))
  )

  // Git does not ignore what it tracks, whatever .gitignore says.
  if (listing.ignored.length > 0 && place) {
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
    ignores: (inner) => listing.ignores(inner),
    locate: (inner) => locateWithin(root, inner),
    hasAbove: (name) => foldersUpFrom(folder).some((above) => above !== folder && existsSync(join(top, above, name)))
  }
}

/** The folder's real path. Throws a `UsageError`. */
export function checkedRoot(folder: string): string {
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
