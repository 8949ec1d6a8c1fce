// Follows a dotted path through the tree's folders, as Python's path finder does.
import { memoize } from '../../collections.js'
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

/** What a name stands for in a folder: a module's file, a folder to look on in, or both for a package. */
interface FolderMember {
  file: string | undefined
  folder: string | undefined
}

/** The modules of a tree by folder. Each is looked for once, since thousands of imports share a few paths. */
export class ModuleFinder {
  private readonly entriesIn = memoize((folder: string) =>
    memoize((name: string) => this.entryAt(childOf(folder, name)))
  )

  constructor(private readonly files: FileIndex) {}

  lookUp(root: string, parts: readonly string[]): Match | undefined {
    let folder = root
    let file: string | undefined
    let depth = 0
    for (const part of parts) {
      const entry = this.entriesIn(folder)(part)
      if (!entry) break
      file = entry.file ?? file
      depth++
      if (entry.folder === undefined) return { depth, file, isLeaf: true }
      folder = entry.folder
    }
    return depth === 0 ? undefined : { depth, file, isLeaf: false }
  }

  private entryAt(path: string): FolderMember | undefined {
    const isFolder = this.files.hasFolder(path)
    const init = isFolder ? moduleFileAt(this.files, `${path}/__init__`) : undefined
    const leaf = init === undefined ? moduleFileAt(this.files, path) : undefined
    if (leaf !== undefined) return { file: leaf, folder: undefined }
    return isFolder ? { file: init, folder: path } : undefined
  }
}
