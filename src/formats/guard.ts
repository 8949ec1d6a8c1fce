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
  try {
    return parse()
  } catch (error) {
    refuseConflicts(text)
    throw isStackOverflow(error) ? tooDeep() : error
  }
}

// By message, since an error from another realm is no `instanceof RangeError`.
const isStackOverflow = (error: unknown): boolean => String(error).includes('Maximum call stack size')

/** A syntax error at an offset. One at the very end means that the file was cut short. */
export function syntaxError(format: string, cause: string, text: string, offset: number): FileError {
  const hint = text.trim() !== '' && offset >= text.trimEnd().length ? ' (the file seems to be cut short)' : ''
  return new FileError(`invalid ${format}: ${cause}${hint}`, lineAt(text, offset))
}
