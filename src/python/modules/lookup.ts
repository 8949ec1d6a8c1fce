// Follows a dotted path through the tree's folders, as Python's path finder does.
import type { FileIndex } from '../../model.js'
import { childOf } from '../../text/paths.js'

export interface Match {
  /** How many parts of the path exist. */
  depth: number
  /** The deepest module on the path. Left out when there are only plain folders, which any installed package beats. */
  file: string | undefined
  /** The path ends at a file that is no package, so nothing can lie below it. */
  isLeaf: boolean
}

const EXTENSIONS = ['py', 'pyx', 'pyi', 'pxd']

export function moduleFileAt(files: FileIndex, stem: string): string | undefined {
  for (const extension of EXTENSIONS) if (files.has(`${stem}.${extension}`)) return `${stem}.${extension}`
  return undefined
}

export const isPackage = (files: FileIndex, folder: string): boolean => files.has(childOf(folder, '__init__.py'))

export function lookUp(files: FileIndex, root: string, parts: readonly string[]): Match | undefined {
  let folder = root
  let file: string | undefined
  let depth = 0
  for (const part of parts) {
    const path = childOf(folder, part)
    const isFolder = files.hasFolder(path)
    const init = isFolder ? moduleFileAt(files, `${path}/__init__`) : undefined
    const leaf = init === undefined ? moduleFileAt(files, path) : undefined
    if (leaf !== undefined) return { depth: depth + 1, file: leaf, isLeaf: true }
    if (!isFolder) break
    folder = path
    file = init ?? file
    depth++
  }
  return depth === 0 ? undefined : { depth, file, isLeaf: false }
}
