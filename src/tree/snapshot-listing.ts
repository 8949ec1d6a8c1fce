// Lists a folder of a snapshot by the rules that walk.ts applies to the disk.
import { lazy, reachable } from '../collections.js'
import { childOf, folderOf, foldersUpFrom, isWithin, nameOf, relativeTo } from '../text/paths.js'
import type { Snapshot } from './snapshot.js'
import { ENVIRONMENT_MARKS, NEVER_LISTED } from './walk.js'

/** As many as Linux follows. */
const MOST_LINKS = 40

export interface SnapshotListing {
  /** Sorted. */
  files: string[]
  /** Committed files of environments and the like, sorted. */
  unlisted: string[]
  /** Folders whose content is elsewhere: submodules and links. */
  opaque: Set<string>
  /** For each listed file, the snapshot's path that holds its content. Nothing for a link that leads out. */
  sources: Map<string, string | undefined>
}

/** Gives a link's target as it is written, or nothing when it cannot be read. */
type ReadLink = (path: string) => string | undefined

export function listSnapshot(snapshot: Snapshot, folder: string, readLink: ReadLink): SnapshotListing {
  const listing: SnapshotListing = { files: [], unlisted: [], opaque: new Set(), sources: new Map() }
  const inside = [...snapshot].filter(([path]) => path !== folder && isWithin(folder, path))
  const isUnlisted = unlistedTest(inside.map(([path]) => relativeTo(folder, path)))
  const folders = lazy(() => reachable([...snapshot.keys()].map(folderOf), (one) => [folderOf(one)]))
  const isFolder = (path: string): boolean =>
    folders().has(path) || foldersUpFrom(path).some((above) => snapshot.get(above)?.kind === 'submodule')
  for (const [path, { kind }] of inside) {
    const file = relativeTo(folder, path)
    if (isUnlisted(file)) listing.unlisted.push(file)
    else if (kind === 'file') listing.sources.set(file, path)
    else if (kind === 'submodule') listing.opaque.add(file)
    else {
      const target = followLinks(snapshot, path, readLink)
      const isFile = target !== undefined && snapshot.get(target)?.kind === 'file'
      // What lies outside the repository may be a file or a folder.
      if (isFile || target === undefined)
        listing.sources.set(file, isFile && isWithin(folder, target) ? target : undefined)
      if (!isFile && (target === undefined || isFolder(target))) listing.opaque.add(file)
    }
  }
  listing.files = [...listing.sources.keys()].sort()
  listing.unlisted.sort()
  return listing
}

function unlistedTest(files: readonly string[]): (file: string) => boolean {
  const folders = new Set(files.map(folderOf))
  const marks = [...files, ...folders].filter((path) => ENVIRONMENT_MARKS.has(nameOf(path)))
  const environments = new Set(marks.map(folderOf).filter((folder) => folder !== '.'))
  const isLeftOut = (folder: string): boolean => NEVER_LISTED.has(nameOf(folder)) || environments.has(folder)
  const leftOut = new Set([...folders].filter((folder) => foldersUpFrom(folder).some(isLeftOut)))
  return (file) => leftOut.size > 0 && leftOut.has(folderOf(file))
}

/** The path without links in it. Nothing when it leaves the repository. */
function followLinks(snapshot: Snapshot, path: string, readLink: ReadLink): string | undefined {
  const ahead = path.split('/')
  let reached = '.'
  let links = 0
  for (let name = ahead.shift(); name !== undefined; name = ahead.shift()) {
    if (name === '' || name === '.') continue
    if (name === '..' && reached === '.') return undefined
    reached = name === '..' ? folderOf(reached) : childOf(reached, name)
    if (snapshot.get(reached)?.kind !== 'link') continue
    const target = ++links > MOST_LINKS ? undefined : readLink(reached)
    if (target === undefined) return reached
    if (target.startsWith('/')) return undefined
    ahead.unshift(...target.split('/'))
    reached = folderOf(reached)
  }
  return reached
}
