import { editsFor } from '../../fix/plan.js'
import type { Tree } from '../../model.js'
import { fenced, inlineCode, prose, sentence } from '../../report/markdown-text.js'
import type { Cause } from './causes.js'
import type { PullDiff } from './diff.js'
import { type Replacement, replacementOf } from './suggestion.js'

/** A review comment. Its lines are the head's. */
export interface Draft {
  first: number
  last: number
  markdown: string
}

const LONGEST_SUGGESTION = 10_000

export function draftFor(cause: Cause, tree: Tree, diff: PullDiff): Draft {
  const { level, rule, summary, doubt, mend } = cause.finding
  const suggestion = suggestionFor(cause, tree, diff)
  const lockCommand = cause.audit.evidence.lockCommand()
  // The line's number may be another in the head, and changes with later pushes.
  const here = summary.replace(` ${cause.location.file}:${cause.location.line} `, ' this line ')
  const paragraphs = [
    `${level === 'error' ? '❌' : '⚠️'} **realdeps ${level}: ${rule}**`,
    [sentence(here), doubt && `This is a guess, because ${prose(doubt)}.`, sentence(mend.advice)]
      .filter(Boolean)
      .join(' ')
  ]
  if (suggestion) {
    const refresh = lockCommand
      ? `Then refresh the lock file with ${inlineCode(lockCommand)}.`
      : 'Then refresh the lock file, if you keep one.'
    paragraphs.push(fenced('suggestion', suggestion.lines), refresh)
  } else if (mend.command) paragraphs.push(inlineCode(mend.command))
  const { first = cause.headLine, last = cause.headLine } = suggestion ?? {}
  return { first, last, markdown: paragraphs.join('\n\n') }
}

/** Only where one run of lines in the diff holds both the cause and the whole mend. */
function suggestionFor({ audit, verdict, location }: Cause, tree: Tree, diff: PullDiff): Replacement | undefined {
  const edits = editsFor(audit, verdict, tree)
  if (edits.length === 0 || edits.some(({ file }) => file !== location.file)) return undefined
  const { first, last, lines } = replacementOf(tree.read(location.file), edits, location.line)
  const run = diff(location.file)?.findRun(first, last)
  return run && lines.join('\n').length <= LONGEST_SUGGESTION ? { ...run, lines } : undefined
}
