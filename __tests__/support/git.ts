import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { writeFiles, writeProject } from './project.js'

const IDENTITY = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false']

export const runGit = (folder, ...args) =>
  execFileSync('git', [...IDENTITY, ...args], { cwd: folder, encoding: 'utf8', stdio: 'pipe' }).trim()

/** A file whose content is `null` is deleted. */
export function changeFiles(folder, changes) {
  for (const [path, content] of Object.entries(changes)) {
    if (content === null) rmSync(join(folder, path))
    else writeFiles(folder, { [path]: content })
  }
}

export function commitFiles(folder, changes) {
  changeFiles(folder, changes)
  runGit(folder, 'add', '--all')
  runGit(folder, 'commit', '--allow-empty', '--message', 'change')
}

/** A repository with one commit, on `main`. */
export function writeRepository(files) {
  const folder = writeProject({})
  runGit(folder, 'init', '--initial-branch', 'main')
  commitFiles(folder, files)
  return folder
}
