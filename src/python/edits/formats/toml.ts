// Arrays of requirements, and tables of packages as Poetry, Pipenv and pixi write them.
import { type Data, type DataEntry, entriesOf, get, isString, itemsOf } from '../../../formats/data.js'
import { parseToml } from '../../../formats/toml.js'
import { code } from '../../../text/strings.js'
import { type Entry, type Format, type KeyPath, type List, Refusal } from '../../../edits/step.js'
import { bracketList } from '../../../edits/brackets.js'
import { absentList, appendBlock, indentAt, lineAfter, lineEnd, lineList } from '../../../edits/lines.js'
import { nameInRequirement } from './requirements.js'

export const toml: Format = {
  pathAt: (text, offset) => pathTo(parseToml(text), offset),

  open(text, path) {
    const root = parseToml(text)
    const holder = get(root, ...path)
    if (holder?.kind === 'list') return arrayOf(text, holder)
    if (holder?.kind === 'scalar') throw new Refusal(`${code(path.join('.'))} is no list`)
    if (holder || isTablePath(path)) return tableOf(text, root, path)
    return absentList((_text, ...entry) => {
      const parent = tableOf(text, root, path.slice(0, -1))
      const made = parent.insert(text, parent.entries.length, `${keyAsWritten(path.at(-1) ?? '')} = []`, '')
      return toml.open(made, path).insert(made, ...entry)
    })
  }
}

/** Whether the list at a path has a key for each package. */
export const isTablePath = (path: KeyPath): boolean =>
  (path[0] === 'tool' && path[1] === 'poetry' && path[2] !== 'extras') ||
  (path[0] === 'tool' && path[1] === 'pixi') ||
  /^(?:pypi-dependencies|packages|dev-packages)$/.test(path.at(-1) ?? '')

export const keyAsWritten = (key: string): string => (/^[\w-]+$/.test(key) ? key : JSON.stringify(key))

/** Tables need not be in one piece, so their ranges do not say what they hold. */
function pathTo(table: Data, offset: number): KeyPath | undefined {
  const entries = entriesOf(table)
  for (const { key, value } of entries) {
    if (itemsOf(value).some((item) => isString(item) && item.start === offset)) return [key]
    const below = pathTo(value, offset)
    if (below) return [key, ...below]
  }
  return entries.some(({ start }) => start === offset) ? [] : undefined
}

function arrayOf(text: string, array: Data): List {
  const entries = itemsOf(array).map((item) => ({
    start: item.start,
    end: item.end,
    name: isString(item) ? nameInRequirement(item.value) : undefined
  }))
  const [, outer = '', inner = ''] = /^([ \t]*)[\w-]+ ?= ?\[\n([ \t]+)["']/m.exec(text) ?? []
  return bracketList(text, array, entries, { indent: inner.slice(outer.length) || '    ', trailingComma: true })
}

function tableOf(text: string, root: Data, path: KeyPath): List {
  const table = get(root, ...path)
  const entryOf = ({ key, start, end }: DataEntry): Entry => ({ name: key === 'python' ? undefined : key, start, end })
  const all = entriesOf(table).map(entryOf)
  if (table && table !== root && text[table.start] === '{') return bracketList(text, table, all, {})
  // A package may have a table of its own, further down. Nothing can be put next to that.
  const pairs = all.filter(({ start }) => text[start] !== '[')
  const hasHeader = table && text[table.start] === '[' && all.every(({ start }) => start !== table.start)
  return {
    ...lineList([...pairs, ...all.filter(({ start }) => text[start] === '[')]),
    insert(current, index, written, comment) {
      const line = written + comment
      if (table && table !== root && !hasHeader && pairs.length > 0) {
        throw new Refusal(`${code(path.join('.'))} is written with dotted keys`)
      }
      if (pairs.length > 0) return lineList(pairs).insert(current, index, written, comment)
      if (table === root) return `${line}\n${text}`
      if (hasHeader) return lineAfter(text, table.start, indentAt(text, table.start) + line)
      return withTable(text, root, path, line)
    }
  }
}

/** A new table goes after those of the same tool, and dependency groups after the project's. */
function withTable(text: string, root: Data, path: KeyPath, line: string): string {
  const block = `[${path.map(keyAsWritten).join('.')}]\n${line}`
  const kin = path[0] === 'tool' ? get(root, ...path.slice(0, 2)) : get(root, 'project')
  if (!kin || text[kin.start] !== '[') return appendBlock(text, block)
  const comments = /(?:\n[ \t]*#.*)*(?=\n\n|\n?$)|/y
  comments.lastIndex = lineEnd(text, endOf(kin))
  comments.test(text)
  return lineAfter(text, comments.lastIndex, `\n${block}`)
}

const endOf = (data: Data): number =>
  [...entriesOf(data).map(({ value }) => value), ...itemsOf(data)].reduce(
    (end, child) => Math.max(end, endOf(child)),
    data.end
  )
