import { parse, TomlError } from 'smol-toml'
import { type AST, getStaticTOMLValue, ParseError, parseTOML } from 'toml-eslint-parser'
import { messageOf } from '../errors.js'
import { LIMITS } from '../limits.js'
import type { Range } from '../model.js'
import { lineAt } from '../text/position.js'
import { type Data, type DataMap, tooDeep } from './data.js'
import { guarded, refuseConflicts, remembering, syntaxError } from './guard.js'

/** TOML with positions. A table's range runs from its header to its last value. */
export const parseToml = remembering((text): DataMap => {
  return guarded(text, () => {
    const root = emptyMap({ start: 0, end: text.length })
    for (const node of syntaxTree(text).body[0].body) {
      if (node.type === 'TOMLKeyValue') assign(root, node, 0)
      else {
        const table = openTable(root, node)
        for (const pair of node.body) assign(table, pair, 0)
      }
    }
    return root
  })
})

/** TOML without positions, many times faster: for lock files. */
export function parseTomlValue(text: string): Record<string, unknown> {
  try {
    return parse(text, { maxDepth: LIMITS.nesting, integersAsBigInt: 'asNeeded' })
  } catch (error) {
    refuseConflicts(text)
    if (!(error instanceof TomlError)) throw error
    const cause = (error.message.split('\n')[0] ?? '').replace('Invalid TOML document: ', '')
    const lineEnd = text.split('\n', error.line).join('\n').length
    throw syntaxError('TOML', cause, text, /^unfinished (array|table)/.test(cause) ? text.length : lineEnd)
  }
}

const BRACKET_OR_TEXT = /[[\]{}]|#.*|"[^"\n]*"?|'[^'\n]*'?/g

// The parser keeps its own stack, so it would run out of memory before it gave up.
function refuseDeepValues(text: string): void {
  let depth = 0
  for (const { 0: token, index } of text.matchAll(BRACKET_OR_TEXT)) {
    if (token === ']' || token === '}') depth = Math.max(0, depth - 1)
    else if ((token === '[' || token === '{') && ++depth > LIMITS.nesting) throw tooDeep(lineAt(text, index))
  }
}

function syntaxTree(text: string): AST.TOMLProgram {
  refuseDeepValues(text)
  try {
    return parseTOML(text)
  } catch (error) {
    if (!(error instanceof ParseError)) throw error
    // The parser notices a line that stops too early only on the next one.
    const before = text.slice(0, error.index).trimEnd()
    const stopsEarly = before.endsWith('=') || error.message.includes('on the same line')
    throw syntaxError('TOML', messageOf(error).toLowerCase(), text, stopsEarly ? before.length : error.index)
  }
}

const rangeOf = (node: AST.TOMLNode): Range => ({ start: node.range[0], end: node.range[1] })

const emptyMap = (range: Range): DataMap => ({ kind: 'map', entries: [], ...range })

// Looking keys up in `entries` would make a file of many tables quadratic.
const tablesOf = new WeakMap<DataMap, Map<string, Data>>()

function childAt(parent: DataMap, key: string, make: () => Data): Data {
  const children = tablesOf.get(parent) ?? new Map<string, Data>()
  tablesOf.set(parent, children)
  let child = children.get(key)
  if (!child) {
    child = make()
    children.set(key, child)
    parent.entries.push({ key, value: child, start: child.start, end: child.end })
  }
  return child
}

/** The table at a path of keys. A path through an array of tables means its latest one. */
function descend(from: DataMap, keys: readonly string[], range: Range): DataMap {
  if (keys.length > LIMITS.nesting) throw tooDeep()
  let table = from
  for (const key of keys) {
    const child = childAt(table, key, () => emptyMap(range))
    const next = child.kind === 'list' ? child.items.at(-1) : child
    if (next?.kind === 'map') table = next
  }
  return table
}

function openTable(root: DataMap, node: AST.TOMLTable): DataMap {
  const keys = getStaticTOMLValue(node.key)
  const range = rangeOf(node)
  if (node.kind === 'standard') return Object.assign(descend(root, keys, range), range)
  const table = emptyMap(range)
  const parent = descend(root, keys.slice(0, -1), range)
  const list = childAt(parent, keys.at(-1) ?? '', () => ({ kind: 'list', items: [], ...range }))
  if (list.kind === 'list') list.items.push(table)
  return table
}

function assign(table: DataMap, pair: AST.TOMLKeyValue, depth: number): void {
  const keys = getStaticTOMLValue(pair.key)
  const range = rangeOf(pair)
  const key = keys.pop() ?? ''
  descend(table, keys, range).entries.push({ key, value: convert(pair.value, depth + keys.length + 1), ...range })
}

function convert(node: AST.TOMLContentNode, depth: number): Data {
  if (depth > LIMITS.nesting) throw tooDeep(node.loc.start.line)
  const range = rangeOf(node)
  if (node.type === 'TOMLArray') {
    return { kind: 'list', items: node.elements.map((item) => convert(item, depth + 1)), ...range }
  }
  if (node.type === 'TOMLValue') {
    return { kind: 'scalar', value: 'datetime' in node ? node.datetime : node.value, ...range }
  }
  const table = emptyMap(range)
  for (const pair of node.body) assign(table, pair, depth)
  return table
}
