// A folder of a commit as a Tree.
import { groupBy, lazy, memoize } from '../collections.js'
import { AbsentContent, FileError } from '../errors.js'
import type { Folder, Parser, Tree } from '../model.js'
import { childOf, extensionOf, folderOf, foldersUpFrom } from '../text/paths.js'
import { detach } from '../text/strings.js'
import { AbsentBlob, type Blobs } from './blobs.js'
import { LfsPointer } from './decode.js'
import { indexFiles } from './file-index.js'
import { locateWithin, openFolder } from './folder.js'
import { gitignoresAbove, type IgnoreTest, isIgnored, withGitignore } from './gitignore.js'
import type { Snapshot } from './snapshot.js'
import { listSnapshot, type SnapshotListing } from './snapshot-listing.js'
import { isNeverListed } from './walk.js'

export interface SnapshotFolder {
  snapshot: Snapshot
  folder: string
  blobs: Blobs
  /** The real path of the same folder on disk. Only what is installed or ignored there is read. */
  installedAt?: string
  /** The other side of a comparison. A content that is not at hand counts as unchanged, and is read there. */
  otherSide?: Tree
}

/** Its sets hold the snapshot's paths. */
export interface SnapshotTree extends Tree {
  /** Every file whose content was wanted so far. */
  readonly asked: ReadonlySet<string>
  /** Those of them that the clone lacks. */
  readonly absent: ReadonlySet<string>
  /** Those that are pointers to files of Git LFS which are not at hand. */
  readonly pointers: ReadonlySet<string>
}

const FILES_AHEAD = 1000

const firstLineIn: Parser<string> = (text) => detach(text.slice(0, 256).split('\n', 1)[0] ?? '')

/** Ids are looked up when a file is read, so those of files not yet asked for may change in the snapshot. */
export function openSnapshotTree({ snapshot, folder, blobs, installedAt, otherSide }: SnapshotFolder): SnapshotTree {
  const [asked, absent, pointers] = [new Set<string>(), new Set<string>(), new Set<string>()]
  const likelyAfter = readAheadIn(snapshot, folder, blobs)
  const idAt = (path: string): string => {
    const entry = snapshot.get(path)
    if (!entry || entry.kind === 'submodule') throw new FileError('cannot be read: no such file')
    asked.add(path)
    return entry.id
  }
  const textAt = (path: string): string => {
    try {
      return blobs.text(idAt(path), path, () => likelyAfter(path))
    } catch (error) {
      if (error instanceof AbsentBlob) absent.add(path)
      if (error instanceof LfsPointer) pointers.add(path)
      throw error
    }
  }
  const optionalTextAt = (path: string): string | undefined =>
    snapshot.has(path) ? unlessRefused(() => textAt(path)) : undefined

  const listing = listSnapshot(snapshot, folder, optionalTextAt)
  const sourceOf = (file: string): string => {
    const path = listing.sources.get(file)
    if (path !== undefined) return path
    const isLink = listing.sources.has(file)
    throw new FileError(isLink ? 'is a link that leads out of the scanned folder' : 'cannot be read: no such file')
  }
  const otherFiles = lazy(() => new Set(otherSide?.files))
  const fromEitherSide = <T>(file: string, own: (path: string) => T, other: (tree: Tree) => T): T => {
    try {
      return own(sourceOf(file))
    } catch (error) {
      if (error instanceof AbsentContent && otherSide && otherFiles().has(file)) return other(otherSide)
      throw error
    }
  }
  const parsed = <T>(file: string, parse: Parser<T>): T =>
    fromEitherSide(
      file,
      (path) => blobs.parsed(idAt(path), file, parse, () => textAt(path)),
      (tree) => tree.parsed(file, parse)
    )

  const testIn = memoize((inner: string): IgnoreTest => {
    const above = inner === '.' ? gitignoresAbove(folder, optionalTextAt) : testIn(folderOf(inner))
    const text = optionalTextAt(childOf(folder, childOf(inner, '.gitignore')))
    return text === undefined ? above : withGitignore(above, inner, text)
  })
  const ignores = (path: string): boolean => isIgnored(path, testIn, listing.opaque)
  const committedText = (file: string): string | undefined => optionalTextAt(childOf(folder, file))

  return {
    files: listing.files,
    read: (file) => fromEitherSide(file, textAt, (tree) => tree.read(file)),
    parsed,
    firstLine: (file) => unlessRefused(() => parsed(file, firstLineIn)) ?? '',
    ignores,
    hasAbove: (name) => foldersUpFrom(folder).some((above) => above !== folder && snapshot.has(childOf(above, name))),
    locate: (path) => (installedAt === undefined ? undefined : locateWithin(installedAt, path)),
    unlisted: unlistedFolder(listing, committedText, installedFolder(installedAt, ignores)),
    asked,
    absent,
    pointers
  }
}

/** Whoever reads a file goes on to its like: the contents of the next files with its extension, or the other links. */
function readAheadIn(snapshot: Snapshot, folder: string, blobs: Blobs): (path: string) => string[] {
  const groupOf = (path: string): string => (snapshot.get(path)?.kind === 'file' ? `.${extensionOf(path)}` : 'link')
  const groups = lazy(() => {
    const prefix = folder === '.' ? '' : `${folder}/`
    const paths = [...snapshot.keys()].filter((path) => path.startsWith(prefix))
    return groupBy(paths, groupOf)
  })
  return (path) => {
    const group = groups().get(groupOf(path)) ?? []
    const ids: string[] = []
    for (let index = group.indexOf(path) + 1; index < group.length && ids.length < FILES_AHEAD; index++) {
      const entry = snapshot.get(group[index] ?? '')
      if (entry && entry.kind !== 'submodule' && !blobs.has(entry.id)) ids.push(entry.id)
    }
    return ids
  }
}

/** The disk, where no commit has a say: both sides of a comparison see the same there. */
function installedFolder(root: string | undefined, ignores: IgnoreTest): Folder | undefined {
  if (root === undefined) return undefined
  const disk = openFolder(root)
  const isEnvironment = memoize((folder: string) => disk.read(childOf(folder, 'pyvenv.cfg')) !== undefined)
  const isInstalled = (path: string, ending: string): boolean =>
    isNeverListed(path) || ignores(path + ending) || foldersUpFrom(path).slice(0, -1).some(isEnvironment)
  return {
    list: (path) => (isInstalled(path, '/') ? disk.list(path) : []),
    read: (path) => (isInstalled(path, '') ? disk.read(path) : undefined)
  }
}

function unlistedFolder(
  { files, unlisted }: SnapshotListing,
  committedText: (file: string) => string | undefined,
  installed: Folder | undefined
): Folder {
  const committed = lazy(() => indexFiles([...files, ...unlisted].sort()))
  return {
    list: (path) => {
      const names = [...committed().filesIn(path), ...committed().foldersIn(path), ...(installed?.list(path) ?? [])]
      return [...new Set(names)].sort()
    },
    read: (path) => committedText(path) ?? installed?.read(path)
  }
}

function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof FileError) return undefined
    throw error
  }
}
