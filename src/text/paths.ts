// Paths in a tree: relative, with `/`, and `.` for the root.
import { posix } from 'node:path'

export function folderOf(path: string): string {
  const slash = path.lastIndexOf('/')
  return slash < 0 ? '.' : path.slice(0, slash)
}

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1)

/** In lower case and without the dot. A leading dot starts no extension. */
export function extensionOf(path: string): string {
  const dot = path.lastIndexOf('.')
  return dot > path.lastIndexOf('/') + 1 ? path.slice(dot + 1).toLowerCase() : ''
}

/** For a name or path without `.` and `..` parts. */
export const childOf = (folder: string, name: string): string => (folder === '.' ? name : `${folder}/${name}`)

/** What to put before the paths in a folder, so that they start where the folder's own does. */
export const pathPrefix = (folder: string): string => childOf(folder, '')

/** It needs no normalizing, which takes most of the time. */
const PLAIN_PATH = /^(?:\.\/)?((?:[\w@-][\w@.*-]*\/){0,20}[\w@-][\w@.*-]*)$/

/** Follows a path that a scanned file gives. Nothing when it is absolute or leaves the tree. */
export function resolvePath(folder: string, written: string): string | undefined {
  const plain = PLAIN_PATH.exec(written)?.[1]
  if (plain !== undefined && folder !== '' && !folder.startsWith('..')) return childOf(folder, plain)
  const relative = written.replaceAll('\\', '/')
  if (/^(\/|[A-Za-z]:\/)/.test(relative)) return undefined
  const path = posix.join(folder, relative).replace(/\/$/, '')
  return path === '..' || path.startsWith('../') ? undefined : path
}

export const isWithin = (folder: string, path: string): boolean =>
  folder === '.' || path === folder || (path.startsWith(folder) && path[folder.length] === '/')

/** For a path within the folder. */
export const relativeTo = (folder: string, path: string): string =>
  folder === '.' ? path : path.slice(folder.length + 1) || '.'

/** The folder and each one above it, up to the root. */
export function foldersUpFrom(folder: string): string[] {
  const folders = [folder]
  for (let current = folder; current !== '.';) folders.push((current = folderOf(current)))
  return folders
}

/** The path that leads from a folder to another path of the same tree, with `..` where it has to. */
export const pathBetween = (folder: string, path: string): string =>
  isWithin(folder, path) ? relativeTo(folder, path) : posix.relative(`/${folder}`, `/${path}`)
