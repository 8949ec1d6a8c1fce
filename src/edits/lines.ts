// Entries that have lines to themselves.
import type { Range } from '../model.js'
import type { Entry, List } from './step.js'

export const lineStart = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1

export function lineEnd(text: string, offset: number): number {
  const newline = text.indexOf('\n', offset)
  return newline < 0 ? text.length : newline
}

/** What stands before an offset on its line. */
export const leadOf = (text: string, offset: number): string => text.slice(lineStart(text, offset), offset)

export const indentAt = (text: string, offset: number): string => /^[ \t]*/.exec(leadOf(text, offset))?.[0] ?? ''

export const splice = (text: string, start: number, end: number, put = ''): string =>
  text.slice(0, start) + put + text.slice(end)

/** A file that lacks its last newline goes on lacking it. */
export function removeLines(text: string, { start, end }: Range): string {
  const first = lineStart(text, start)
  const last = lineEnd(text, end)
  return last < text.length ? splice(text, first, last + 1) : text.slice(0, Math.max(0, first - 1))
}

export function lineAfter(text: string, offset: number, line: string): string {
  const end = lineEnd(text, offset)
  return splice(text, end, end, `\n${line}`)
}

/** Comments right above an entry stay with it, unless they open the file. */
export function lineBefore(text: string, offset: number, line: string): string {
  const own = lineStart(text, offset)
  let start = own
  while (start > 0 && /^[ \t]*(?:#|\/\/)/.test(leadOf(text, start - 1))) start = lineStart(text, start - 1)
  if (start === 0) start = own
  return splice(text, start, start, `${line}\n`)
}

/** A new line starts as its neighbour's does. In a list without entries it ends the file. */
export const lineList = (entries: readonly Entry[]): List => ({
  entries,
  insert(text, index, written, comment) {
    const neighbour = entries[Math.max(0, Math.min(index, entries.length) - 1)]
    if (!neighbour) return appendLine(text, written + comment)
    const line = leadOf(text, neighbour.start) + written + comment
    return index === 0 ? lineBefore(text, neighbour.start, line) : lineAfter(text, neighbour.end, line)
  },
  remove: (text, index) => (entries[index] ? removeLines(text, entries[index]) : text)
})

/** A list that the text lacks. */
export const absentList = (insert: List['insert']): List => ({ entries: [], insert, remove: (text) => text })

const appendLine = (text: string, line: string): string =>
  text === '' || text.endsWith('\n') ? `${text}${line}\n` : `${text}\n${line}`

/** After a blank line, unless the file is empty. */
export const appendBlock = (text: string, block: string): string =>
  appendLine(text, text.trim() === '' || text.endsWith('\n\n') ? block : `\n${block}`)
