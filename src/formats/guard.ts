import { FileError } from '../errors.js'
import { LIMITS } from '../limits.js'
import { lineAt } from '../text/position.js'
import { tooDeep } from './data.js'

/** Refuses a manifest or lock file that holds an unfinished merge. */
export function refuseConflicts(text: string): void {
  const marker = text.includes('<<<<<<<') ? /^<{7}(?: |$)/m.exec(text) : null
  if (marker && /^>{7}(?: |$)/m.test(text)) {
    throw new FileError('holds merge conflict markers; finish the merge', lineAt(text, marker.index))
  }
}

/** Runs a parser that builds a syntax tree, within our limits, and names the cause when it fails. */
export function guarded<T>(text: string, parse: () => T): T {
  if (text.length > LIMITS.parsedCharacters) {
    throw new FileError(`too large to parse: over ${LIMITS.parsedCharacters / 1024 / 1024} MiB`)
  }
  // Some parsers make an Error of every fault, and stack traces are most of its cost.
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = 0
  try {
    return parse()
  } catch (error) {
    refuseConflicts(text)
    throw isStackOverflow(error) ? tooDeep() : error
  } finally {
    Error.stackTraceLimit = stackTraceLimit
  }
}

const TOKEN = /[\w$]+|[^ \t\w$]/g

/** The same for code, whose tree can fill the heap at a fraction of the size that data may have. */
export function guardedCode<T>(text: string, parse: () => T): T {
  if (text.length > LIMITS.parsedTokens) {
    TOKEN.lastIndex = 0
    for (let tokens = 0; TOKEN.test(text); tokens++) {
      if (tokens === LIMITS.parsedTokens) throw new FileError(`too large to parse: over ${tokens} words and signs`)
    }
  }
  return guarded(text, parse)
}

// By message, since an error from another realm is no `instanceof RangeError`.
const isStackOverflow = (error: unknown): boolean => String(error).includes('Maximum call stack size')

const FENCE = /^\s*```/
/** Spaces that come along when text is copied from a page, and that look like the plain one or like nothing. */
const ODD_SPACE = /[\u00a0\u2007\u202f\u200b]/

/** Why a line that was copied from a page cannot be parsed, where nothing on the screen would show it. */
export function pasteFaultIn(line: string): string | undefined {
  if (FENCE.test(line)) return 'holds a Markdown code fence; delete the line'
  const space = ODD_SPACE.exec(line)?.[0]
  if (space === undefined) return undefined
  if (space === '\u200b') return 'holds a zero-width space (U+200B); delete it'
  const number = space.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')
  return `holds a no-break space (U+${number}); replace it with a plain space`
}

/** A syntax error at an offset. One at the very end means that the file was cut short. */
export function syntaxError(format: string, cause: string, text: string, offset: number): FileError {
  if (text.trim() === '') return new FileError(`invalid ${format}: the file is empty`)
  const line = lineAt(text, offset)
  const pasted = pasteFaultIn(text.split('\n', line).at(-1) ?? '')
  const hint = offset >= text.trimEnd().length ? ' (the file seems to be cut short)' : ''
  return new FileError(`invalid ${format}: ${pasted === undefined ? cause + hint : `the line ${pasted}`}`, line)
}

const REMEMBERED_CHARACTERS = 512 * 1024

/** Several readers want the same manifest or workflow, one soon after another. They share one result. */
export function remembering<T>(parse: (text: string) => T): (text: string) => T {
  const recent = new Map<string, T>()
  let characters = 0
  return (text) => {
    const known = recent.get(text)
    if (known !== undefined) return known
    const result = parse(text)
    recent.set(text, result)
    characters += text.length
    for (const oldest of recent.keys()) {
      if (characters <= REMEMBERED_CHARACTERS) break
      recent.delete(oldest)
      characters -= oldest.length
    }
    return result
  }
}
