// `realdeps: ignore` and `deptry: ignore` comments.
import { type Parser, type Rule, RULES } from '../model.js'
import { extensionOf } from '../text/paths.js'
import { DEPTRY_CODES } from './peers-python.js'

export interface IgnoreComment {
  line: number
  /** The lines that it covers, both included. */
  first: number
  last: number
  /** Left out for every rule. */
  rules?: readonly Rule[] | undefined
  /** What stands in its brackets and is no rule. */
  unknown: readonly string[]
  isOurs: boolean
}

const MARKER = /(?:#|\/\/|\/\*|<!--|;)[ \t]{0,8}(realdeps|deptry): ?ignore(?![\w-])(?: ?\[([^\]]{0,200})\])?/
const COMMENT_LINE = /^\s*(?:#|\/\/|<!--|;|\{?\/\*(?!.*\*\/\s*\w))/
/** How far a statement that brackets carry over several lines is followed. */
const LONGEST_STATEMENT = 500

export const mayHoldOurComment = (text: string): boolean => text.includes('realdeps:')

/** A comment covers its own statement or, alone on its line, the next one. */
export const ignoreCommentsIn: Parser<IgnoreComment[]> = (text, file) => {
  if (!mayHoldOurComment(text) && !text.includes('deptry:')) return []
  // Each line of a notebook's code is a JSON string.
  const unquote = (line: string): string => line.replace(/^\s*"|(?:\\n)?",?$/g, '')
  const lines = extensionOf(file) === 'ipynb' ? text.split('\n').map(unquote) : text.split('\n')
  return lines.flatMap((line, index) => {
    const match = MARKER.exec(line)
    if (!match || isInString(line.slice(0, match.index))) return []
    const isOurs = match[1] === 'realdeps'
    const names = match[2]?.split(',').map((name) => name.trim())
    const rulesOf = (name: string): readonly Rule[] =>
      isOurs ? RULES.filter((rule) => rule === name) : (DEPTRY_CODES.get(name) ?? [])
    const [first, last] = statementAround(lines, isOurs ? subjectOf(lines, index) : index)
    const unknown = names?.filter((name) => rulesOf(name).length === 0) ?? []
    return [{ line: index + 1, first: first + 1, last: last + 1, rules: names?.flatMap(rulesOf), unknown, isOurs }]
  })
}

function isInString(before: string): boolean {
  let quote: string | undefined
  for (let index = 0; index < before.length; index++) {
    const character = before.charAt(index)
    if (quote === undefined && (character === '#' || before.startsWith('//', index))) return false
    if (character === '\\') index++
    else if (character === quote) quote = undefined
    else if (quote === undefined && `"'\``.includes(character)) quote = character
  }
  return quote !== undefined
}

function subjectOf(lines: readonly string[], index: number): number {
  let subject = index
  while (subject - index < LONGEST_STATEMENT && COMMENT_LINE.test(lines[subject] ?? '')) subject++
  return subject
}

function statementAround(lines: readonly string[], index: number): [number, number] {
  const balanceOf = (at: number): number => {
    const line = (lines[at] ?? '').slice(0, 1000)
    return line.split(/[([{]/).length - line.split(/[)\]}]/).length
  }
  const continues = (at: number): boolean => lines[at]?.endsWith('\\') === true
  let [first, last] = [index, index]
  let balance = balanceOf(index)
  while ((balance < 0 || continues(first - 1)) && first > Math.max(0, index - LONGEST_STATEMENT)) {
    balance += balanceOf(--first)
  }
  while ((balance > 0 || continues(last)) && last < Math.min(lines.length, index + LONGEST_STATEMENT)) {
    balance += balanceOf(++last)
  }
  return [first, last]
}
