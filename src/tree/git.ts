// The one place that runs git.
import { spawnSync } from 'node:child_process'
import { foldersUpFrom } from '../text/paths.js'
import type { Changes } from './overlay.js'

export class GitError extends Error {}

export interface GitOptions {
  env?: Record<string, string>
  input?: string
  /** In milliseconds. */
  timeout?: number
}

// A repository's own configuration could otherwise make git run a program.
const SAFE_OPTIONS = ['-c', 'core.fsmonitor=false', '-c', 'core.hooksPath=/dev/null', '--literal-pathspecs']
const SAFE_ENV = { GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', GIT_NO_LAZY_FETCH: '1' }

/** What git prints. Throws a `GitError` with its complaint. */
export function gitBytes(cwd: string, args: readonly string[], options: GitOptions = {}): Buffer {
  const { status, stdout, stderr, error } = spawnSync('git', [...SAFE_OPTIONS, ...args], {
    cwd,
    env: { ...process.env, ...SAFE_ENV, ...options.env },
    input: options.input,
    timeout: options.timeout ?? 120_000,
    maxBuffer: 1 << 30
  })
  if (error) throw new GitError(`git could not run: ${error.message}`)
  if (status !== 0) throw new GitError(stderr.toString().trim().split('\n')[0] || `git exited with ${String(status)}`)
  return stdout
}

export const git = (cwd: string, args: readonly string[], options?: GitOptions): string =>
  gitBytes(cwd, args, options).toString().trimEnd()

/** What git prints, or nothing when it fails. */
export function askGit(cwd: string, ...args: string[]): string | undefined {
  try {
    return git(cwd, args)
  } catch (error) {
    if (error instanceof GitError) return undefined
    throw error
  }
}

const records = (output: Buffer): string[] => output.toString().split('\0').slice(0, -1)

/** The tracked files at or below some paths. None when git cannot tell. */
export function trackedFiles(root: string, paths: readonly string[]): string[] {
  const fitsCommandLine = paths.join(' ').length < 20_000
  try {
    const files = records(gitBytes(root, ['ls-files', '-z', '--', ...(fitsCommandLine ? paths : [])]))
    if (fitsCommandLine) return files
    const wanted = new Set(paths)
    return files.filter((file) => foldersUpFrom(file).some((path) => wanted.has(path)))
  } catch (error) {
    if (error instanceof GitError) return []
    throw error
  }
}

/** Where the checked-out work left a revision: their merge base or, in a clone too shallow to tell, the revision. */
export function forkPoint(root: string, revision: string): string {
  const commit =
    askGit(root, 'merge-base', '--end-of-options', revision, 'HEAD') ??
    askGit(root, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`)
  if (commit !== undefined) return commit
  // This throws git's own complaint when the folder is no repository.
  git(root, ['rev-parse', '--git-dir'])
  throw new GitError('this clone has no such commit; fetch it first')
}

/** How a commit differs from the files on disk below `root`, from local objects. Throws a `GitError`. */
export function changesSince(root: string, commit: string): Changes {
  // Unlike `git diff`, this writes no index and runs no diff program. It may name files that are the same.
  const differing = records(gitBytes(root, ['diff-index', '--relative', '--ignore-submodules', '-z', commit, '--']))
  const untracked = records(gitBytes(root, ['ls-files', '--others', '--exclude-standard', '-z']))
  const changes = new Map<string, Buffer | undefined>(untracked.map((file) => [file, undefined]))
  const blobs: { file: string; id: string }[] = []
  for (let index = 0; index < differing.length; index += 2) {
    const [mode = '', , id = ''] = (differing[index] ?? '').split(' ')
    const file = differing[index + 1] ?? ''
    if (mode.startsWith(':100')) blobs.push({ file, id })
    else if (mode === ':000000') changes.set(file, undefined)
  }
  const contents = readBlobs(
    root,
    blobs.map(({ id }) => id)
  )
  blobs.forEach(({ file }, index) => changes.set(file, contents[index]))
  return changes
}

function readBlobs(root: string, ids: readonly string[]): Buffer[] {
  if (ids.length === 0) return []
  const output = gitBytes(root, ['cat-file', '--batch'], { input: `${ids.join('\n')}\n` })
  let offset = 0
  return ids.map((id) => {
    const start = output.indexOf('\n', offset) + 1
    const size = Number(output.toString('latin1', offset, start).split(' ')[2])
    if (Number.isNaN(size)) throw new GitError(`the object ${id} is not in this clone`)
    offset = start + size + 1
    return output.subarray(start, start + size)
  })
}
