// Entries between brackets, with commas: a JSON object, a TOML array or inline table, a YAML flow sequence.
import type { Range } from '../model.js'
import type { Entry, List } from './step.js'
import { indentAt, leadOf, lineAfter, lineBefore, lineEnd, removeLines, splice } from './lines.js'

/** How the first entry of an empty list is written. Without an `indent` it goes between the brackets. */
export interface Layout {
  indent?: string
  trailingComma?: boolean
}

export function bracketList(parsed: string, brackets: Range, entries: readonly Entry[], layout: Layout): List {
  const [first, second] = entries
  const gap = first && second && isBareGap(parsed, first, second) ? parsed.slice(first.end, second.start) : ', '
  return {
    entries,
    insert(text, index, written, comment) {
      const neighbour = entries[Math.max(0, index - 1)]
      if (!neighbour) return insertFirst(text, brackets, written, comment, layout)
      return insertBeside(text, neighbour, index === 0, { written, comment, gap })
    },
    remove(text, index) {
      const entry = entries[index]
      if (!entry) return text
      const after = text.slice(hasOwnLines(text, entry) ? lineEnd(text, entry.end) : entry.end, brackets.end - 1)
      const leavesNothing = entries.length === 1 && /^[\s,]*$/.test(text.slice(brackets.start + 1, entry.start) + after)
      if (leavesNothing) return splice(text, brackets.start + 1, brackets.end - 1)
      return removeAfter(text, entries[index - 1], entry)
    }
  }
}

/** The offset of the comma that follows an entry, past blanks and comments. */
function commaAfter(text: string, { end }: Range): number | undefined {
  const filler = /\s+|(?:#|\/\/).*|\/\*[^]*?\*\//y
  let offset = (filler.lastIndex = end)
  while (filler.test(text)) offset = filler.lastIndex
  return text[offset] === ',' ? offset : undefined
}

function hasOwnLines(text: string, entry: Range): boolean {
  const end = lineEnd(text, entry.end)
  return (
    leadOf(text, entry.start).trim() === '' &&
    /^(?:,\s*)?(?:#|\/\/|$)/.test(text.slice(entry.end, end).trim()) &&
    (commaAfter(text, entry) ?? 0) < end
  )
}

const isBareGap = (text: string, before: Range, after: Range): boolean =>
  text.slice(before.end, after.start).trim() === ','

function insertFirst(text: string, brackets: Range, written: string, comment: string, layout: Layout): string {
  const close = brackets.end - 1
  if (layout.indent === undefined) return commented(splice(text, close, close, written), close, comment)
  const outer = indentAt(text, brackets.start)
  const kept = text.slice(brackets.start + 1, close).trimEnd()
  const line = `${outer}${layout.indent}${written}${layout.trailingComma ? ',' : ''}${comment}`
  return splice(text, brackets.start + 1, close, `${kept}\n${line}\n${outer}`)
}

function insertBeside(
  text: string,
  neighbour: Range,
  isBefore: boolean,
  { written, comment, gap }: Record<'written' | 'comment' | 'gap', string>
): string {
  const { start, end } = neighbour
  if (hasOwnLines(text, neighbour)) {
    const line = leadOf(text, start) + written
    if (isBefore) return lineBefore(text, start, `${line},${comment}`)
    if (commaAfter(text, neighbour) !== undefined) return lineAfter(text, end, `${line},${comment}`)
    return splice(lineAfter(text, end, line + comment), end, end, ',')
  }
  return isBefore
    ? commented(splice(text, start, start, written + gap), start, comment)
    : commented(splice(text, end, end, gap + written), end + gap.length, comment)
}

const commented = (text: string, offset: number, comment: string): string =>
  splice(text, lineEnd(text, offset), lineEnd(text, offset), comment)

/** Where the next entry starts, if only a comma and blanks lie between. */
function nextAfter(text: string, { end }: Range): number | undefined {
  const gap = /\s*,\s*(?=[^\s#/\]}])/y
  gap.lastIndex = end
  return gap.test(text) ? gap.lastIndex : undefined
}

function removeAfter(text: string, previous: Range | undefined, entry: Range): string {
  const isAlone = hasOwnLines(text, entry)
  if (!isAlone) {
    const followsOnLine = previous && isBareGap(text, previous, entry) && entry.start < lineEnd(text, previous.end)
    const next = nextAfter(text, entry)
    if (next !== undefined && !followsOnLine) return splice(text, entry.start, next)
    if (previous && isBareGap(text, previous, entry)) return splice(text, previous.end, entry.end)
  }
  const own = commaAfter(text, entry)
  const withoutOwn = own === undefined ? text : splice(text, own, own + 1)
  const rest = isAlone ? removeLines(withoutOwn, entry) : splice(withoutOwn, entry.start, entry.end)
  // A list that had no comma at its end does not get one.
  const before = own === undefined && previous ? commaAfter(text, previous) : undefined
  return before === undefined ? rest : splice(rest, before, before + 1)
}
