// From a finding to the change that mends it, for `realdeps fix` and for suggestions in a review.
import { diffArrays } from 'diff'
import { FileError } from '../errors.js'
import type { Range, Tree } from '../model.js'
import type { Audit, Verdict } from '../rules/audit.js'
import { code } from '../text/strings.js'
import { npmSteps } from './npm.js'
import { pythonSteps } from './python/index.js'
import { Refusal, type Step } from './step.js'

/** Replaces a range of the text that `Tree.read` returns. */
export interface Edit extends Range {
  file: string
  text: string
}

/** Throws a `Refusal`. */
export function stepsFor({ evidence }: Audit, verdict: Verdict, tree: Tree): Step[] {
  const { finding, uses } = verdict
  if (finding.doubt !== undefined) throw new Refusal(`it is a guess: ${finding.doubt}`)
  if (finding.mend.action === 'add' && finding.via === undefined && uses[0]?.nameUnknown) {
    throw new Refusal('the name of its package is not known')
  }
  const steps = (finding.ecosystem === 'npm' ? npmSteps : pythonSteps)(evidence, verdict, tree)
  if (steps.length === 0) throw new Refusal('its declaration belongs to another project')
  return steps
}

/** The text after a step. Each step parses what it is given, so doing it twice proves that the result parses. */
export function applyStep(step: Step, text: string): string {
  try {
    const result = step.apply(text)
    step.apply(result)
    return result
  } catch (error) {
    if (error instanceof FileError) throw new Refusal(`${code(step.file)} would not parse: ${error.message}`)
    throw error
  }
}

/** Each replaces whole lines. None when there is no safe edit, or when it takes a new file. */
export function editsFor(audit: Audit, verdict: Verdict, tree: Tree): Edit[] {
  const texts = new Map<string, string>()
  try {
    for (const step of stepsFor(audit, verdict, tree)) {
      texts.set(step.file, applyStep(step, texts.get(step.file) ?? tree.read(step.file)))
    }
  } catch (error) {
    if (error instanceof Refusal || error instanceof FileError) return []
    throw error
  }
  return [...texts].flatMap(([file, text]) => editsBetween(file, tree.read(file), text))
}

/** With their ends. */
export const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? []

function editsBetween(file: string, before: string, after: string): Edit[] {
  const edits: Edit[] = []
  let offset = 0
  for (const { added, removed, value } of diffArrays(linesOf(before), linesOf(after))) {
    const text = value.join('')
    const end = added ? offset : offset + text.length
    const last = edits.at(-1)
    if (added && last?.end === offset) last.text += text
    else if (added || removed) edits.push({ file, start: offset, end, text: added ? text : '' })
    offset = end
  }
  return edits
}
