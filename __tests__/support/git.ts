import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { writeFiles, writeProject } from './project.js'

const IDENTITY = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false']

export const runGit = (folder, ...args) =>
  execFileSync('git', [...IDENTITY, ...args], { cwd: folder, encoding: 'utf8', stdio: 'pipe' }).trim()

/** A file whose content is `null` is deleted, and `{ linkTo }` is a symbolic link. */
export function changeFiles(folder, changes) {
  for (const [path, content] of Object.entries(changes)) {
    if (content === null) rmSync(join(folder, path))
    else if (content.linkTo) {
      mkdirSync(dirname(join(folder, path)), { recursive: true })
      rmSync(join(folder, path), { force: true })
      symlinkSync(content.linkTo, join(folder, path))
    } else writeFiles(folder, { [path]: content })
  }
}

/** Gives the commit's id. */
export function commitFiles(folder, changes, subject = 'change') {
  changeFiles(folder, changes)
  runGit(folder, 'add', '--all')
  runGit(folder, 'commit', '--allow-empty', '--message', subject)
  return runGit(folder, 'rev-parse', 'HEAD')
}

/** A repository with one commit, on `main`. */
export function writeRepository(files) {
  const folder = writeProject({})
  runGit(folder, 'init', '--initial-branch', 'main')
  commitFiles(folder, files)
  return folder
}

/** A clone of a repository, as a server would give it: `--depth` and `--filter` work. */
export function cloneOf(source, ...flags) {
  const folder = writeProject({})
  runGit(source, 'config', 'uploadpack.allowFilter', 'true')
  runGit(folder, 'clone', ...flags, pathToFileURL(source).href, '.')
  return folder
}
