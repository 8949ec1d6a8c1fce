// Where string literals end. Since PEP 701 an f-string may hold any expression, its own quotes included.
import { FileError } from '../../../errors.js'
import { LIMITS } from '../../../limits.js'
import { lineAt } from '../../../text/position.js'

const FORMAT_PREFIX = /(?<=(?<!\w)(?:[ft]r?|r[ft]))/iy
const IN_PLAIN_TEXT = /['"\\\n]/g
const IN_FORMAT_TEXT = /['"\\\n{}]/g
const IN_FIELD = /['"#:()[\]{}]/g

export function endOfLine(text: string, offset: number): number {
  const newline = text.indexOf('\n', offset)
  return newline < 0 ? text.length : newline
}

/** The offset of the next character that a global pattern of one character matches, or -1. */
export function nextOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from
  return pattern.test(text) ? pattern.lastIndex - 1 : -1
}

/** The offset after the string whose first quote is at `start`. A short string that is never closed ends with its line. */
export function endOfString(text: string, start: number, depth = 0): number {
  const mark = text.charAt(start)
  const triple = mark === '"' ? '"""' : "'''"
  const quote = text.startsWith(triple, start) ? triple : mark
  const body = start + quote.length
  FORMAT_PREFIX.lastIndex = start
  const end = FORMAT_PREFIX.test(text)
    ? endOfFormatted(text, body, quote, depth)
    : quote === triple
      ? endOfLong(text, body, quote)
      : endOfShort(text, body, quote)
  if (end < 0) throw new FileError('invalid Python: a string is never closed', lineAt(text, start))
  return end
}

function endOfLong(text: string, body: number, quote: string): number {
  for (let at = text.indexOf(quote, body); at >= 0; at = text.indexOf(quote, at + 1)) {
    let backslashes = 0
    while (text[at - backslashes - 1] === '\\') backslashes++
    if (backslashes % 2 === 0) return at + quote.length
  }
  return -1
}

function endOfShort(text: string, body: number, quote: string): number {
  for (let at = nextOf(IN_PLAIN_TEXT, text, body); at >= 0; at = nextOf(IN_PLAIN_TEXT, text, at + 1)) {
    if (text[at] === quote) return at + 1
    if (text[at] === '\n') return at
    if (text[at] === '\\') at++
  }
  return text.length
}

function endOfFormatted(text: string, body: number, quote: string, depth: number): number {
  for (let at = nextOf(IN_FORMAT_TEXT, text, body); at >= 0; at = nextOf(IN_FORMAT_TEXT, text, at + 1)) {
    if (text.startsWith(quote, at)) return at + quote.length
    if (text[at] === '\n' && quote.length === 1) return at
    if (text[at] === '\\' ? text[at + 1] !== '{' : text.startsWith('{{', at)) at++
    else if (text[at] === '{' && (at = closeOfField(text, at, depth + 1)) < 0) return -1
  }
  return quote.length === 1 ? text.length : -1
}

/** The offset of the brace that closes a replacement field, or -1. */
function closeOfField(text: string, open: number, depth: number): number {
  if (depth > LIMITS.nesting) {
    throw new FileError(`f-strings are nested more than ${LIMITS.nesting} deep`, lineAt(text, open))
  }
  let brackets = 0
  for (let at = nextOf(IN_FIELD, text, open + 1); at >= 0; at = nextOf(IN_FIELD, text, at + 1)) {
    const character = text.charAt(at)
    if (character === '#') at = endOfLine(text, at)
    else if (character === '"' || character === "'") at = endOfString(text, at, depth) - 1
    else if ('([{'.includes(character)) brackets++
    else if (brackets > 0) brackets -= character === ':' ? 0 : 1
    else if (character === '}') return at
    else if (character === ':') return closeOfFormatSpec(text, at, depth)
  }
  return -1
}

/** After the colon, quotes and `#` are plain text again. */
function closeOfFormatSpec(text: string, colon: number, depth: number): number {
  for (let at = nextOf(IN_FORMAT_TEXT, text, colon); at >= 0; at = nextOf(IN_FORMAT_TEXT, text, at + 1)) {
    if (text[at] === '}') return at
    if (text[at] === '{' && (at = closeOfField(text, at, depth + 1)) < 0) return -1
  }
  return -1
}
