// The files on the author's branch. Those that were checked are usually the merge commit's, and differ wherever the
// base has changed the same file. GitHub places annotations by the head's lines, and a patch is applied there.
import { diffArrays } from 'diff'
import { orNothing } from '../mentions/search.js'
import type { Tree } from '../model.js'
import { findingsToShow } from '../report/tally.js'
import type { CommitReader } from './base/reader.js'
import { unlessUnobtainable } from './base/sources.js'
import type { Check } from './check.js'

/** Comparing two texts takes the square of the lines that differ. */
const MOST_DIFFERING_LINES = 2000

/** The checked files will do when they are the head's, or when nothing is to be placed. Nothing if it cannot be read. */
export async function readHead(
  reader: CommitReader,
  { report, failOn, tree, commit }: Check
): Promise<Tree | undefined> {
  const head = reader.sources.event.pullRequest?.head
  const hasPlaces =
    findingsToShow(report, failOn).length > 0 ||
    report.problems.some((problem) => problem.new !== false && problem.line !== undefined)
  if (head === undefined || head === commit || !hasPlaces) return tree
  return reader.treeAt(head).catch(unlessUnobtainable)
}

/** Where a line of a checked file stands in the head, or would stand if the head had it. */
export function lineInHead(checked: Tree, head: Tree, file: string, line: number): number {
  const [from, to] = [checked, head].map((tree) => orNothing(() => tree.read(file)))
  if (from === undefined || to === undefined || from === to) return line
  const headLines = to.trimEnd().split('\n')
  const parts = diffArrays(from.trimEnd().split('\n'), headLines, { maxEditLength: MOST_DIFFERING_LINES })
  if (!parts) return line

  let [checkedAbove, headAbove] = [0, 0]
  for (const { added, removed, count } of parts) {
    if (!added && line <= checkedAbove + count) {
      return Math.min(headAbove + (removed ? 1 : line - checkedAbove), headLines.length)
    }
    if (!added) checkedAbove += count
    if (!removed) headAbove += count
  }
  return headLines.length
}
