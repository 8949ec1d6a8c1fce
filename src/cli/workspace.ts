// A member of a workspace is analysed from the workspace's root, where its manager, lock file and settings are.
import { existsSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import type { Analysis } from '../analyze.js'
import type { Options } from '../settings/options.js'
import { openFolder, realPathOf } from '../tree/folder.js'

export interface Located {
  analysis: Analysis
  /** The folder that was analysed. */
  root: string
  /** The path from there to the folder that was asked for. */
  member: string
}

const WORKSPACE_FILES = ['package.json', 'pnpm-workspace.yaml', 'lerna.json', 'pyproject.toml']

/** Runs an analysis of a folder, from the root of its workspace if it lies in one. */
export async function analyzeInWorkspace(
  folder: string,
  options: Options,
  run: (root: string, options: Options) => Promise<Analysis>
): Promise<Located> {
  const workspace = await workspaceAbove(folder)
  if (workspace) {
    const analysis = await run(workspace.root, { ...options, member: workspace.member })
    // The workspace's settings or .gitignore may leave the member out, yet it was asked for.
    if (analysis.audits.length > 0) return { ...workspace, analysis }
  }
  return { root: folder, member: '.', analysis: await run(folder, options) }
}

/** The nearest in the same repository. */
async function workspaceAbove(given: string): Promise<Omit<Located, 'analysis'> | undefined> {
  const folder = realPathOf(given)
  if (folder === undefined) return undefined
  for (let root = folder; !existsSync(join(root, '.git')) && dirname(root) !== root;) {
    root = dirname(root)
    const above = openFolder(root)
    const files = WORKSPACE_FILES.filter((file) => /workspace|packages/.test(above.read(file) ?? ''))
    if (files.length === 0) continue
    const member = relative(root, folder).replaceAll(sep, '/')
    if ((await import('./members.js')).holdsMember(above, files, member))
      return { root: relative('.', root) || '.', member }
  }
  return undefined
}
