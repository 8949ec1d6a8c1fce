// The first parents of the current branch, and what each commit changed.
import { askGit, git, gitBytes, GitError, records } from '../tree/git.js'
import { type Difference, differenceOf } from '../tree/snapshot.js'

export interface Commit {
  commit: string
  /** When it reached the branch, in ISO 8601. */
  date: string
  subject: string
}

export interface Change extends Commit {
  parent: string
  differences: Difference[]
}

/** Few enough for their differences to be held at once. */
const CHANGES_PER_BATCH = 25

/** The commits of the last changes and the one before them, newest first. Throws a `GitError`. */
export function lastCommits(top: string, changes: number): Commit[] {
  if (askGit(top, 'rev-parse', '--verify', '--quiet', 'HEAD') === undefined) {
    // This throws git's own complaint, if it has one.
    git(top, ['rev-parse', '--git-dir'])
    throw new GitError('the current branch has no commits')
  }
  const format = ['--format=%x00%H%x00%cI%x00%s', '--encoding=UTF-8']
  const lines = git(top, ['rev-list', '--first-parent', `--max-count=${changes + 1}`, ...format, 'HEAD', '--']).split(
    '\n'
  )
  const fields = lines.filter((line) => line.startsWith('\0')).map((line) => line.split('\0'))
  return fields.map(([, commit = '', date = '', subject = '']) => ({ commit, date, subject }))
}

/** Each commit but the oldest, with how it differs from its first parent. Throws a `GitError`. */
export function* changesOf(top: string, commits: readonly Commit[]): Generator<Change> {
  for (let start = 0; start < commits.length - 1; start += CHANGES_PER_BATCH) {
    const batch = commits.slice(start, start + CHANGES_PER_BATCH).flatMap((commit, index): Change[] => {
      const parent = commits[start + index + 1]
      return parent ? [{ ...commit, parent: parent.commit, differences: [] }] : []
    })
    const input = batch.map(({ commit, parent }) => `${commit} ${parent}\n`).join('')
    const command = ['diff-tree', '--stdin', '-r', '-z', '--always', '--no-renames', '--ignore-submodules=none']
    const fields = records(gitBytes(top, command, { input }))
    let current = -1
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index] ?? ''
      if (field.startsWith(':')) batch[current]?.differences.push(differenceOf(field, fields[++index] ?? ''))
      else current++
    }
    yield* batch
  }
}
