import nodePath, { type PlatformPath } from 'node:path'
import { isInside, realPathOf } from '../tree/folder.js'
import { askGit } from '../tree/git.js'

/** Where the checked folder lies, and what git knows of it. */
export interface Checkout {
  root: string
  /** The root's path in its repository, with `/`. */
  folder: string
  /** Nothing when the files were downloaded without git. */
  commit?: string
}

export function inspectCheckout(workspacePath: string, rootPath: string): Checkout {
  const workspace = realPathOf(workspacePath) ?? workspacePath
  const root = realPathOf(rootPath) ?? rootPath
  const printedTop = askGit(root, 'rev-parse', '--show-toplevel')
  const top = printedTop && realPathOf(printedTop)
  // A repository around the workspace, such as a home folder, is not the one that was checked out.
  if (!top || (top !== workspace && isInside(top, workspace))) return { root, folder: folderWithin(workspace, root) }
  return { root, folder: folderWithin(top, root), commit: askGit(root, 'rev-parse', '--verify', 'HEAD') }
}

/** A folder's path below another, as GitHub spells it. One that lies outside counts as a root of its own. */
export function folderWithin(top: string, folder: string, path: PlatformPath = nodePath): string {
  const relative = path.relative(top, folder)
  const parts = relative.split(path.sep)
  return relative === '' || parts[0] === '..' || path.isAbsolute(relative) ? '.' : parts.join('/')
}
