import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { devNull } from 'node:os'
import { dirname, join } from 'node:path'

/** Keeps the machine's own git settings out, and gives equal commits equal ids. */
export const GIT_ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_AUTHOR_DATE: '2024-01-01T00:00:00Z',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
  GIT_COMMITTER_DATE: '2024-01-01T00:00:00Z'
}

export const gitBytes = (cwd, ...args) =>
  execFileSync('git', args, { cwd, env: GIT_ENV, stdio: 'pipe', maxBuffer: 1 << 28 })

export const git = (cwd, ...args) =>
  gitBytes(cwd, ...args)
    .toString()
    .trimEnd()

const STATUS = { A: 'added', D: 'removed', M: 'modified', R: 'renamed', T: 'changed' }

/** The git repository that the stand-in hosts. Its one pull request merges `topic` into `main`. */
export class Repository {
  constructor(folder) {
    this.folder = folder
    mkdirSync(folder, { recursive: true })
    this.git('init', '--quiet', '--template=', '--initial-branch=main')
    this.git('config', 'uploadpack.allowAnySHA1InWant', 'true')
    this.git('config', 'uploadpack.allowFilter', 'true')
  }

  git(...args) {
    return git(this.folder, ...args)
  }

  /** Commits to a branch, which starts from `main` if it is new. A file given as `null` is deleted. */
  commit(branch, files) {
    const known = this.git('branch', '--format=%(refname:short)').split('\n')
    if (known.includes('main'))
      this.git('switch', '--quiet', ...(known.includes(branch) ? [branch] : ['-c', branch, 'main']))
    for (const [file, text] of Object.entries(files)) {
      const path = join(this.folder, file)
      mkdirSync(dirname(path), { recursive: true })
      if (text === null) rmSync(path)
      else writeFileSync(path, text)
    }
    this.git('add', '--all')
    this.git('commit', '--quiet', '--allow-empty', '--message', `Change ${branch}`)
    return this.git('rev-parse', 'HEAD')
  }

  /** The test merge commit that GitHub makes for the pull request. */
  merge() {
    this.git('switch', '--quiet', '--detach', 'main')
    this.git('merge', '--quiet', '--no-ff', '--no-edit', 'topic')
    this.git('update-ref', 'refs/pull/1/merge', 'HEAD')
    return this.git('rev-parse', 'HEAD')
  }

  /** The pull request's files as GitHub lists them. */
  changedFiles() {
    const fields = this.git('diff', '--name-status', '--find-renames', '-z', 'main...topic').split('\0')
    const patches = this.git('diff', '--find-renames', 'main...topic').split(/^diff --git .*\n/m)
    return patches.slice(1).map((text) => {
      const status = STATUS[fields.shift()[0]]
      const previous = status === 'renamed' ? fields.shift() : undefined
      const start = text.search(/^@@ /m)
      const patch = start < 0 ? undefined : text.slice(start).replace(/\n$/, '')
      return { status, previous_filename: previous, filename: fields.shift(), patch }
    })
  }
}
