// Finds lines of the checked files in a pull request's diff. The checked files are usually those of the merge
// commit, whose lines differ from the head's wherever the base has changed the same file.
import { groupBy, memoize } from '../../collections.js'
import { orNothing } from '../../mentions/search.js'
import type { Tree } from '../../model.js'
import { childOf } from '../../text/paths.js'
import type { ChangedFile } from '../github/changed-files.js'

/** A line of the head that the diff shows, and so one that can take a comment. */
export interface HeadLine {
  line: number
  text: string
  added: boolean
  /** The diff shows a deleted line just above it. */
  followsDeletion: boolean
  hunk: number
}

export interface FileDiff {
  /** The head's line for a line of the checked file. */
  find(line: number): HeadLine | undefined
  /**
   * The same for a run of lines, when the head has them, and their neighbours, unchanged in one hunk.
   * GitHub cannot commit a suggestion that spans a deleted line, so a run has none.
   */
  findRun(first: number, last: number): { first: number; last: number } | undefined
}

/** By a path in the checked folder. Nothing for a file without a diff. */
export type PullDiff = (file: string) => FileDiff | undefined

/** The lines of context that GitHub shows around a change. */
const CONTEXT = [-3, -2, -1, 1, 2, 3]

export function pullDiffOf(changed: readonly ChangedFile[], tree: Tree, folder: string): PullDiff {
  const patches = new Map(changed.map(({ filename, patch }) => [filename, patch]))
  return memoize((file: string) => {
    const patch = patches.get(childOf(folder, file))
    return patch ? orNothing(() => fileDiffOf(patch, tree.read(file))) : undefined
  })
}

export function headLinesIn(patch: string): HeadLine[] {
  const lines: HeadLine[] = []
  let line = 0
  let hunk = 0
  let followsDeletion = false
  for (const row of patch.split('\n')) {
    const start = /^@@ -\d+(?:,\d+)? \+(\d+)/.exec(row)?.[1]
    if (start !== undefined) [line, hunk] = [Number(start), hunk + 1]
    else if (hunk > 0 && /^[+ ]/.test(row)) {
      const text = row.slice(1).replace(/^\uFEFF|\r$/g, '')
      lines.push({ line: line++, text, added: row.startsWith('+'), followsDeletion, hunk })
    }
    if (!row.startsWith('\\')) followsDeletion = row.startsWith('-')
  }
  return lines
}

export function fileDiffOf(patch: string, text: string): FileDiff {
  const checked = text.split('\n')
  const shown = headLinesIn(patch)
  const byNumber = new Map(shown.map((head) => [head.line, head]))
  const byText = groupBy(shown, (head) => head.text)
  const isUnmoved = shown.every((head) => checked[head.line - 1] === head.text)

  const find = (line: number): HeadLine | undefined => {
    if (isUnmoved) return byNumber.get(line)
    const likeness = (head: HeadLine): number =>
      CONTEXT.filter((step) => byNumber.get(head.line + step)?.text === checked[line - 1 + step]).length
    const distance = (head: HeadLine): number => Math.abs(head.line - line)
    const candidates = byText.get(checked[line - 1] ?? '') ?? []
    return candidates.toSorted((a, b) => likeness(b) - likeness(a) || distance(a) - distance(b))[0]
  }

  const findRun: FileDiff['findRun'] = (first, last) => {
    const start = find(first)
    if (!start) return undefined
    const shift = start.line - first
    for (let line = first - 1; line <= last + 1; line++) {
      const head = byNumber.get(line + shift)
      if (line >= first && line <= last && head?.hunk !== start.hunk) return undefined
      if (line > first && line <= last && head?.followsDeletion) return undefined
      if (head && head.text !== checked[line - 1]) return undefined
    }
    return { first: start.line, last: last + shift }
  }
  return { find, findRun }
}
