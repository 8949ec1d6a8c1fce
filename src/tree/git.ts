// The one place that runs git. Nothing in the scanned repository may make it start another program.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process'
import { existsSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { foldersUpFrom } from '../text/paths.js'
import { realPathOf } from './folder.js'
import { findGit } from './git-program.js'

export class GitError extends Error {}

export interface GitOptions {
  env?: Record<string, string>
  input?: string
  /** In milliseconds. */
  timeout?: number
  /** Git is stopped once it has printed this many bytes. */
  maxBuffer?: number
}

/** Where a folder lies in its repository. */
export interface Place {
  /** The absolute path of the folder that holds `.git`, or of a bare repository. */
  top: string
  /** The way from there, with `/`. */
  folder: string
}

const SAFE_OPTIONS = ['-c', 'core.fsmonitor=', '-c', 'core.hooksPath=/dev/null', '--literal-pathspecs']
const SAFE_ENV = {
  GIT_TERMINAL_PROMPT: '0',
  GIT_OPTIONAL_LOCKS: '0',
  LC_ALL: 'C',
  // A partial clone fetches what it lacks, by a program that its settings name. An older git heeds only the second.
  GIT_NO_LAZY_FETCH: '1',
  GIT_ALLOW_PROTOCOL: 'none',
  NoDefaultCurrentDirectoryInExePath: '1'
}

/** The nearest work tree around a folder. */
export function placeInWorkTree(path: string): Place | undefined {
  const real = realPathOf(path) ?? resolve(path)
  let top = real
  while (!existsSync(join(top, '.git'))) {
    if (dirname(top) === top) return undefined
    top = dirname(top)
  }
  return { top, folder: relative(top, real).replaceAll(sep, '/') || '.' }
}

/** The same, or else the bare repository that the folder is. Throws a `GitError`. */
export function placeInRepository(path: string): Place {
  const place = placeInWorkTree(path)
  if (place) return place.folder === '.git' ? { ...place, folder: '.' } : place
  if (!['HEAD', 'objects', 'refs'].every((name) => existsSync(join(path, name)))) {
    throw new GitError('not a git repository')
  }
  return { top: realPathOf(path) ?? resolve(path), folder: '.' }
}

/** Runs git and leaves its failure to the caller. Throws a `GitError` where there is no git or no repository. */
export function spawnGit(cwd: string, args: readonly string[], options: GitOptions = {}): SpawnSyncReturns<Buffer> {
  const { top } = placeInRepository(cwd)
  const program = findGit(top)
  if (!program) throw new GitError('git could not run: it is not on PATH')
  // Git's own search would take committed files named HEAD, objects and config for a repository with its settings.
  // It would also refuse a folder of another owner, as the workspace is in a container.
  const gitFolder = join(top, '.git')
  const location = existsSync(gitFolder) ? [`--git-dir=${gitFolder}`, `--work-tree=${top}`] : [`--git-dir=${top}`]
  return spawnSync(program.path, [...location, ...SAFE_OPTIONS, ...args], {
    cwd,
    env: { ...process.env, PATH: program.searchPath, ...SAFE_ENV, ...options.env },
    input: options.input,
    timeout: options.timeout ?? 120_000,
    maxBuffer: options.maxBuffer ?? 1 << 30
  })
}

/** What git prints. Throws a `GitError` with its complaint. */
export function gitBytes(cwd: string, args: readonly string[], options?: GitOptions): Buffer {
  const { status, stdout, stderr, error } = spawnGit(cwd, args, options)
  if (status === 0 && !error) return stdout
  if (status === null || status === 0) throw new GitError(`git could not run: ${error?.message ?? 'it was stopped'}`)
  const lines = stderr.toString().trim().split('\n')
  const complaint = lines.find((line) => !line.startsWith('warning:'))
  throw new GitError(complaint || `git exited with ${String(status)}`)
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

/** The fields of what git prints under `-z`. */
export const records = (output: Buffer): string[] => output.toString().split('\0').slice(0, -1)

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

/** Read from the commit itself, because a shallow clone hides parents from every other command. */
export function parentsOf(root: string, commit: string): string[] {
  const [headers = ''] = (askGit(root, 'cat-file', 'commit', commit) ?? '').split('\n\n', 1)
  return headers.match(/(?<=^parent )[0-9a-f]+$/gm) ?? []
}

export const hasCommit = (root: string, commit: string): boolean =>
  askGit(root, 'cat-file', '-e', `${commit}^{commit}`) !== undefined
