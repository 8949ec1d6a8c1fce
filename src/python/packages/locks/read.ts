import { FileError, problemOf } from '../../../errors.js'
import { refuseConflicts } from '../../../formats/guard.js'
import type { Context, Parser } from '../../../model.js'
import { nameOf } from '../../../text/paths.js'
import type { Lock } from './lock.js'
import { parsePdmLock, parsePipfileLock, parsePoetryLock, parsePylock, parseUvLock } from './managers.js'
import { readPinnedList } from './pinned-list.js'

const FORMATS: readonly [RegExp, Parser<Lock>][] = [
  [/^uv\.lock$/i, parseUvLock],
  [/^poetry\.lock$/i, parsePoetryLock],
  [/^pdm\.lock$/i, parsePdmLock],
  [/^pipfile\.lock$/i, parsePipfileLock],
  [/^pylock.*\.toml$/i, parsePylock],
  // A script's. Rye's `requirements.lock` is a list.
  [/^(?!requirements).*\.lock$/i, parseUvLock]
]

/** Nothing for a list. */
const parserOf = (file: string): Parser<Lock> | undefined => FORMATS.find(([name]) => name.test(nameOf(file)))?.[1]

const isBlank: Parser<boolean> = (text) => text.trim() === ''

/** A lock file that cannot be read is a problem, and the check goes on without it. */
export function readLock(context: Context, file: string): Lock | undefined {
  try {
    const parser = parserOf(file)
    if (parser && context.tree.parsed(file, isBlank)) throw new FileError('is empty; lock again')
    const lock = parser ? context.tree.parsed(file, parser) : readPinnedList(context, file)
    if (lock.isCutShort) context.problem({ file, message: 'seems to be cut short; lock again' })
    return lock
  } catch (error) {
    context.problem(problemOf(file, error))
    return undefined
  }
}

const looksWhole: Parser<boolean> = (text, file) => {
  refuseConflicts(text)
  const parser = parserOf(file)
  if (!parser) return true
  if (parser === parsePipfileLock) return text.trimEnd().endsWith('\n}')
  return /["\]}]\n\s*$/.test(text.slice(-20)) && (parser !== parsePoetryLock || text.includes('\n[metadata]'))
}

/** Reports a damaged lock file, even one that no finding needs, without parsing a sound one. */
export function inspectLock(context: Context, file: string): void {
  try {
    if (!context.tree.parsed(file, looksWhole)) readLock(context, file)
  } catch (error) {
    context.problem(problemOf(file, error))
  }
}
