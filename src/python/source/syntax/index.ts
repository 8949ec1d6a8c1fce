// Parses Python 2.7 to 3.14 for the few files whose structure matters: setup.py, noxfiles, tests, settings.
import { guardedCode } from '../../../formats/guard.js'
import type { Parser } from '../../../model.js'
import { Cursor } from './cursor.js'
import type { Module } from './nodes.js'
import { block } from './statements.js'

export type * from './nodes.js'
export { dottedName, keywordOf, walk } from './walk.js'

/** Reads on past text that is not Python. It refuses only a file that is too large or nested too deep. */
export const parseModule: Parser<Module> = (text) =>
  guardedCode(text, () => {
    const cursor = new Cursor(text)
    return { kind: 'module', body: block(cursor, -1), fault: cursor.fault, start: 0, end: text.length }
  })
