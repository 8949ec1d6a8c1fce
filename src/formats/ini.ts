// The dialect of Python's configparser: setup.cfg, tox.ini, pytest.ini. No INI library keeps positions.
import type { Data, DataEntry, DataMap, DataString } from './data.js'
import { refuseConflicts, syntaxError } from './guard.js'

/**
 * A map of sections, each a map of keys. Every value is a list of its non-empty lines, trimmed and without
 * comment lines, so that each line keeps its own range.
 */
export function parseIni(text: string): DataMap {
  refuseConflicts(text)
  const sections: DataEntry[] = []
  let option: { entry: DataEntry; lines: Data[]; indent: number } | undefined
  let offset = 0
  for (const raw of text.split('\n')) {
    const indent = raw.length - raw.trimStart().length
    const line = lineOf(raw, offset)
    offset += raw.length + 1
    if (line.value === '' || /^[#;]/.test(line.value)) continue

    const header = /^\[([^\]]+)\]/.exec(line.value)?.[1]
    if (option && indent > option.indent) option.lines.push(line)
    else if (header !== undefined) {
      const range = { start: line.start, end: line.end }
      sections.push({ key: header.trim(), value: { kind: 'map', entries: [], ...range }, ...range })
      option = undefined
    } else option = { ...startOption(line, sections.at(-1)?.value, text), indent }

    const section = sections.at(-1)
    for (const open of [option?.entry, option?.entry.value, section, section?.value]) if (open) open.end = line.end
  }
  return { kind: 'map', entries: sections, start: 0, end: text.length }
}

function lineOf(raw: string, offset: number): DataString {
  const value = raw.trim()
  const start = offset + raw.length - raw.trimStart().length
  return { kind: 'scalar', value, start, end: start + value.length }
}

function startOption(line: DataString, section: Data | undefined, text: string): { entry: DataEntry; lines: Data[] } {
  if (section?.kind !== 'map') throw syntaxError('INI', 'a line stands before the first [section]', text, line.start)
  const separator = line.value.search(/[=:]/)
  if (separator < 0) throw syntaxError('INI', 'expected `key = value` or an indented line', text, line.start)
  const first = lineOf(line.value.slice(separator + 1), line.start + separator + 1)
  const lines = first.value === '' ? [] : [first]
  const value: Data = { kind: 'list', items: lines, start: first.start, end: line.end }
  const entry = { key: line.value.slice(0, separator).trim(), value, start: line.start, end: line.end }
  section.entries.push(entry)
  return { entry, lines }
}
