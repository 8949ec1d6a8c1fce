// Imports as a formatter writes them. Nearly all are such, and many recur word for word, so each text is read once.
import { detach } from '../../../text/strings.js'
import type { PythonImport } from '../imports.js'

export type ImportTarget = Pick<PythonImport, 'module' | 'level' | 'names'>

export interface ImportStatement {
  start: number
  end: number
  targets: readonly ImportTarget[]
}

export const NO_NAMES: readonly string[] = []

const NAME = String.raw`\w+(?: as \w+)?`
const MODULE = String.raw`[A-Za-z_][\w.]*`
const NAMES = String.raw`${NAME}(?:, ${NAME}){0,99}|\(\s+${NAME}(?:,\s+${NAME}){0,999},?\s+\)`
/** A whole statement, up to its line break. */
const PLAIN_IMPORT = new RegExp(
  String.raw`(?:import ${MODULE}(?: as \w+)?|from (?=\S)\.*(?:${MODULE})? import (?:${NAMES}))(?=\n)`,
  'y'
)
const IMPORTED_NAME = /(?<!\w| as )(?!as )\w+/g
const LINE_BREAKS = /\)?\n+/y

const plainTargets = new Map<string, readonly ImportTarget[]>()

/** An unindented import on the next line of code. */
export function readPlainImportAfter(text: string, previousEnd: number): ImportStatement | undefined {
  LINE_BREAKS.lastIndex = previousEnd
  return LINE_BREAKS.test(text) ? readPlainImport(text, LINE_BREAKS.lastIndex) : undefined
}

export function readPlainImport(text: string, start: number): ImportStatement | undefined {
  PLAIN_IMPORT.lastIndex = start
  if (!PLAIN_IMPORT.test(text)) return undefined
  const end = PLAIN_IMPORT.lastIndex
  const written = text.slice(start, end)
  let targets = plainTargets.get(written)
  if (!targets) {
    const copy = detach(written)
    plainTargets.set(copy, (targets = [plainTargetOf(copy)]))
  }
  return { start, end, targets }
}

function plainTargetOf(statement: string): ImportTarget {
  const start = statement.indexOf(' ') + 1
  const path = statement.slice(start).split(' ', 1)[0] ?? ''
  if (statement.startsWith('import')) return { module: path, level: 0, names: NO_NAMES }
  const module = path.replace(/^\.+/, '')
  const list = statement.slice(start + path.length + ' import '.length)
  return { module, level: path.length - module.length, names: list.match(IMPORTED_NAME) ?? NO_NAMES }
}
