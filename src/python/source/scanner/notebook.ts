// A Jupyter notebook as Python text, each line of code on the line that holds it in the file.
import { FileError } from '../../../errors.js'
import { parseJsonValue } from '../../../formats/json.js'
import { type Position, positionsIn } from '../../../text/position.js'
import { readCell } from './cells.js'

export interface Notebook {
  code: string
  /** Where each line of `code` starts in the file. They differ only where JSON puts several on one line. */
  origins: (Position | undefined)[]
  /** Packages that `%pip install` and its kin name. */
  installs: string[]
}

const SOURCE_KEY = /"(?:source|input)"\s*:\s*(?:\[\s*)?/g
const QUOTE_OR_ESCAPE = /["\\]/g

const field = (value: unknown, name: string): unknown =>
  typeof value === 'object' && value !== null ? (value as Record<string, unknown>)[name] : undefined

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])

export function readNotebook(text: string): Notebook {
  const notebook: Notebook = { code: '', origins: [], installs: [] }
  const lines: string[] = []
  const locate = sourceLocator(text)
  for (const cell of text.trim() === '' ? [] : pythonCells(parseJsonValue(text))) {
    const source = field(cell, 'source') ?? field(cell, 'input')
    const pieces = (Array.isArray(source) ? source : [source]).filter((piece) => typeof piece === 'string')
    const origins = locate(pieces)
    if (field(cell, 'cell_type') !== 'code') continue
    const { code, installs } = readCell(pieces.join('').replace(/\r\n?/g, '\n'))
    for (const name of installs) notebook.installs.push(name)
    while (lines.length + 1 < (origins[0]?.line ?? 0)) lines.push('')
    code.split('\n').forEach((line, index) => {
      notebook.origins[lines.length] = origins[index] ?? origins.at(-1)
      lines.push(line)
    })
  }
  return { ...notebook, code: lines.join('\n') }
}

function pythonCells(root: unknown): unknown[] {
  const worksheets = field(root, 'worksheets')
  const cells = field(root, 'cells') ?? (worksheets && listOf(worksheets).flatMap((old) => field(old, 'cells')))
  if (!Array.isArray(cells)) throw new FileError('is not a Jupyter notebook: it has no list of cells')
  const metadata = field(root, 'metadata')
  const language = field(field(metadata, 'kernelspec'), 'language') ?? field(field(metadata, 'language_info'), 'name')
  if (typeof language === 'string' && !/python|pyspark|^$/i.test(language)) return []
  return cells.filter((cell) => {
    const own = field(field(field(cell, 'metadata'), 'vscode'), 'languageId')
    return typeof own !== 'string' || own === 'python'
  })
}

/** Finds the cells' sources in the file's text, in order. JSON.parse is fast, but keeps no positions. */
function sourceLocator(text: string): (pieces: readonly string[]) => Position[] {
  const positionAt = positionsIn(text)
  let from = 0
  return (pieces) => {
    if (pieces.length === 0) return []
    for (SOURCE_KEY.lastIndex = from; SOURCE_KEY.test(text);) {
      let at = SOURCE_KEY.lastIndex
      // Metadata and outputs can have a key of the same name.
      if (text[at] !== '"' || parseJsonValue(text.slice(at, endOfJsonString(text, at))) !== pieces[0]) continue
      const origins: Position[] = []
      for (const piece of pieces) {
        const origin = positionAt(at + 1)
        for (let lines = piece.replace(/\n$/, '').split('\n').length; lines > 0; lines--) origins.push(origin)
        from = endOfJsonString(text, at)
        at = Math.max(from, text.indexOf('"', from))
      }
      return origins
    }
    from = text.length
    return [positionAt(0)]
  }
}

function endOfJsonString(text: string, start: number): number {
  for (QUOTE_OR_ESCAPE.lastIndex = start + 1; QUOTE_OR_ESCAPE.test(text); QUOTE_OR_ESCAPE.lastIndex++) {
    if (text[QUOTE_OR_ESCAPE.lastIndex - 1] === '"') return QUOTE_OR_ESCAPE.lastIndex
  }
  return text.length
}
