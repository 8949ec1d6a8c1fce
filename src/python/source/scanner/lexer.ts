// Tells code from strings and comments, and finds where statements end. It makes no tokens, which is why it is fast.
import { endOfLine, endOfString } from './strings.js'

const shortString = (quote: string): string =>
  `${quote}(?!${quote}${quote})[^${quote}\\\\\\n]*(?:\\\\[^\\n][^${quote}\\\\\\n]*){0,40}${quote}`

// Repeats are bounded to keep the engine's backtracking stack small. What is left over goes to `endOfString`.
const SHORT_STRING = `(?<![fFtT][rR]?)(?:${shortString('"')}|${shortString("'")})`
const CODE = new RegExp(`(?:[^'"#]+|#[^\\n]*\\n|${SHORT_STRING}){0,500}`, 'y')
const FLAT_CODE = new RegExp(`(?:[^'"#()[\\]{}\\\\\\n]+|\\([^'"#()]{0,200}\\)|${SHORT_STRING}){0,500}`, 'y')
const TAB_WIDTH = 8

function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from
  return pattern.test(text) ? pattern.lastIndex : text.length
}

/** Reads a text from the start, and only as far as it is asked. */
export class Lexer {
  private offset = 0
  /** Start and end, in turn, of each string that may span lines. */
  private readonly longStrings: number[] = []

  constructor(readonly text: string) {}

  /** Whether an offset is outside strings and comments. Offsets must be asked in rising order. */
  reaches(target: number): boolean {
    const { text } = this
    // A slice copies nothing, and stops the pattern at the target.
    const before = text.slice(0, target)
    let at = this.offset
    while (at < target && (at = skip(CODE, before, at)) < target) {
      if (text[at] === '#') at = endOfLine(text, at)
      else if (text[at] === '"' || text[at] === "'") this.longStrings.push(at, (at = endOfString(text, at)))
    }
    this.offset = at
    return at === target
  }

  /** For the start of any line that has been passed. */
  startsInString(lineStart: number): boolean {
    let low = 0
    for (let high = this.longStrings.length; low < high;) {
      const middle = (low + high) >> 1
      if ((this.longStrings[middle] ?? 0) < lineStart) low = middle + 1
      else high = middle
    }
    return low % 2 === 1
  }
}

/** The offset of the line break that ends a logical line: one outside brackets and strings, with no backslash. */
export function endOfStatement(text: string, start: number): number {
  let brackets = 0
  let at = start
  while ((at = skip(FLAT_CODE, text, at)) < text.length) {
    const character = text.charAt(at)
    if (character === '\n' && brackets <= 0) return at
    if (character === '#') at = endOfLine(text, at)
    else if (character === '"' || character === "'") at = endOfString(text, at)
    else {
      if ('([{'.includes(character)) brackets++
      else if (')]}'.includes(character)) brackets--
      at += character === '\\' ? 2 : 1
    }
  }
  return text.length
}

/** The width of a line's indentation. */
export function indentAt(text: string, lineStart: number): number {
  let width = 0
  for (let at = lineStart; ; at++) {
    if (text[at] === ' ') width++
    else if (text[at] === '\t') width += TAB_WIDTH - (width % TAB_WIDTH)
    else if (text[at] === '\f') width = 0
    else return width
  }
}
