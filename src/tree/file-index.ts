import { getOrSet, lazy } from '../collections.js'
import type { FileIndex } from '../model.js'
import { folderOf, nameOf } from '../text/paths.js'

interface Children {
  files: string[]
  folders: string[]
}

/** Answers questions about a sorted list of files. */
export function indexFiles(all: readonly string[]): FileIndex {
  const files = lazy(() => new Set(all))
  const folders = lazy(() => childrenByFolder(all))
  return {
    all,
    has: (file) => files().has(file),
    hasFolder: (folder) => folders().has(folder),
    filesIn: (folder) => folders().get(folder)?.files ?? [],
    foldersIn: (folder) => folders().get(folder)?.folders ?? [],
    // `0` is the character after `/`.
    below: (folder) => (folder === '.' ? all : all.slice(firstFrom(all, `${folder}/`), firstFrom(all, `${folder}0`)))
  }
}

function childrenByFolder(files: readonly string[]): Map<string, Children> {
  const folders = new Map<string, Children>([['.', { files: [], folders: [] }]])
  const add = (folder: string): Children => {
    getOrSet(folders, folderOf(folder), add).folders.push(nameOf(folder))
    return { files: [], folders: [] }
  }
  for (const file of files) getOrSet(folders, folderOf(file), add).files.push(nameOf(file))
  return folders
}

function firstFrom(sorted: readonly string[], start: string): number {
  let low = 0
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1
    if ((sorted[middle] ?? '') < start) low = middle + 1
    else high = middle
  }
  return low
}
