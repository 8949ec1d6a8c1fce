// Finds the event's repository in the workspace.
import { existsSync, readdirSync } from 'node:fs'
import nodePath, { join, type PlatformPath } from 'node:path'
import { foldersUpFrom } from '../text/paths.js'
import { checkedRoot } from '../tree/disk.js'
import { isInside, realPathOf } from '../tree/folder.js'
import { askGit, hasCommit, type Place, placeInWorkTree } from '../tree/git.js'
import { NEVER_LISTED } from '../tree/walk.js'
import type { WorkflowEvent } from './event.js'

/** Where the checked folder lies, and what git knows of it. */
export interface Checkout extends Place {
  root: string
  /** Nothing when the files were downloaded without git. */
  commit?: string
}

/** How far below the checked folder actions/checkout's `path` is looked for. */
const LEVELS_BELOW = 3
const SAMPLED_FILES = 50

/** The clone that holds the checked folder or, if only one below it has the event's commits, that one. */
export function inspectCheckout(workspacePath: string, rootPath: string, event: WorkflowEvent): Checkout {
  const workspace = realPathOf(workspacePath) ?? workspacePath
  const root = checkedRoot(rootPath)
  const around = placeInWorkTree(root)
  // A repository around the workspace, such as a home folder, is not the one that was checked out.
  const own = around && (around.top === workspace || !isInside(around.top, workspace)) ? around : undefined
  const commits = [event.commit, event.pullRequest?.head].filter((commit) => commit !== undefined)
  const isOfEvent = (top: string): boolean => commits.some((commit) => hasCommit(top, commit))
  const headOf = (top: string): string | undefined => askGit(top, 'rev-parse', '--verify', 'HEAD')

  if (commits.length > 0 && !(own && isOfEvent(own.top))) {
    const top = foldersBelow(root).find((folder) => existsSync(join(folder, '.git')) && isOfEvent(folder))
    if (top !== undefined) return { root: top, top, folder: '.', commit: headOf(top) }
  }
  if (own) return { root, ...own, commit: headOf(own.top) }
  const folder = folderWithin(workspace, root)
  return { root, top: folder === '.' ? root : workspace, folder }
}

/** Without git, the repository's top is the folder in which most of its files are found. */
export function placeArchive(guess: Checkout, files: readonly string[]): Checkout {
  const step = Math.ceil(files.length / SAMPLED_FILES)
  const sample = files.filter((_, index) => index % step === 0)
  const foundIn = (top: string): number => sample.filter((file) => existsSync(join(top, file))).length
  let best = { top: guess.top, found: foundIn(guess.top) }
  if (best.found === sample.length) return guess
  const onTheWay = foldersUpFrom(guess.folder).map((folder) => join(guess.top, folder))
  for (const top of [...onTheWay, ...foldersBelow(guess.root)]) {
    const found = foundIn(top)
    if (found > best.found) best = { top, found }
  }
  const { top } = best
  const root = isInside(top, guess.root) ? guess.root : top
  return { root, top, folder: folderWithin(top, root) }
}

/** Nearest first. */
function foldersBelow(root: string): string[] {
  const levels = [[root]]
  for (let depth = 0; depth < LEVELS_BELOW; depth++) levels.push(levels[depth]?.flatMap(foldersIn) ?? [])
  return levels.slice(1).flat()
}

function foldersIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true })
    return entries.flatMap((entry) =>
      entry.isDirectory() && !NEVER_LISTED.has(entry.name) ? [join(folder, entry.name)] : []
    )
  } catch {
    return []
  }
}

/** A folder's path below another, as GitHub spells it. One that lies outside counts as a root of its own. */
export function folderWithin(top: string, folder: string, path: PlatformPath = nodePath): string {
  const relative = path.relative(top, folder)
  const parts = relative.split(path.sep)
  return relative === '' || parts[0] === '..' || path.isAbsolute(relative) ? '.' : parts.join('/')
}
