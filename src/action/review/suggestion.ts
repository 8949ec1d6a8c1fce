// GitHub applies suggestions one by one or in a batch, so no two may share a line. In JSON two neighbours often
// would, over a comma. They then become one suggestion that fixes both.
import { editedTexts } from '../../fix/patch.js'
import type { Tree } from '../../model.js'
import type { Cause } from './causes.js'
import type { PullDiff } from './diff.js'
import { replacementOf } from './replacement.js'

/** Lines of a file of the head, both included. */
export interface Span {
  file: string
  first: number
  last: number
}

export interface Suggestion {
  fixes: readonly Cause[]
  span: Span
  lines: readonly string[]
}

const LONGEST_SUGGESTION = 10_000

export const overlap = (a: Span, b: Span): boolean => a.file === b.file && a.first <= b.last && b.first <= a.last

export function suggestionsFor(causes: readonly Cause[], tree: Tree, diff: PullDiff): Suggestion[] {
  let accepted: Suggestion[] = []
  for (const cause of causes) {
    let rest = accepted
    let candidate = suggestionFor([cause], tree, diff)
    while (candidate) {
      const current = candidate
      const rival = rest.find((other) => conflict(other, current))
      if (!rival) break
      rest = rest.filter((other) => other !== rival)
      candidate = suggestionFor([...rival.fixes, ...current.fixes], tree, diff)
    }
    if (candidate) accepted = [...rest, candidate]
  }
  return accepted
}

/** Two moves may each start the list that they move to, so they conflict even when they are far apart. */
function conflict(a: Suggestion, b: Suggestion): boolean {
  const adds = ({ fixes }: Suggestion): boolean => fixes.some(({ finding }) => finding.mend.action !== 'remove')
  return overlap(a.span, b.span) || (a.span.file === b.span.file && adds(a) && adds(b))
}

/** Only where one run of lines in the diff holds both the first cause and the whole edit. */
function suggestionFor(fixes: readonly Cause[], tree: Tree, diff: PullDiff): Suggestion | undefined {
  const location = fixes[0]?.location
  const verdicts = fixes.map(({ verdict }) => verdict)
  const [edit, ...otherFiles] = editedTexts(verdicts, tree)
  if (!location || edit?.file !== location.file || edit.before === undefined || otherFiles.length > 0) return undefined
  const { first, last, lines } = replacementOf(edit.before, edit.after, location.line)
  const run = diff(edit.file)?.findRun(first, last)
  if (!run || lines.join('\n').length > LONGEST_SUGGESTION) return undefined
  return { fixes, span: { file: edit.file, ...run }, lines }
}
