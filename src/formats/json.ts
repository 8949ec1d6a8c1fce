import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser'
import { LIMITS } from '../limits.js'
import { type Data, type DataScalar, plain, tooDeep } from './data.js'
import { guarded, refuseConflicts, syntaxError } from './guard.js'
import { parseStrictJson } from './json-positions.js'

/** JSON with positions. Comments and trailing commas are accepted, as tsconfig.json and its kin allow them. */
export function parseJson(text: string): Data {
  return guarded(text, () => parseStrictJson(text) ?? parseTolerantly(text))
}

function parseTolerantly(text: string): Data {
  const errors: ParseError[] = []
  const root = parseTree(text, errors, { allowTrailingComma: true })
  const [first] = errors
  if (first) {
    const cause = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&')
    const offset = /End ?Of/.test(cause) && !cause.endsWith('Expected') ? first.offset + first.length : first.offset
    throw syntaxError('JSON', cause.toLowerCase(), text, offset)
  }
  if (!root) throw syntaxError('JSON', 'value expected', text, 0)
  return convert(root, 0)
}

/** JSON without positions, many times faster: for lock files and notebooks. */
export function parseJsonValue(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    refuseConflicts(text)
    return plain(guarded(text, () => parseTolerantly(text)))
  }
}

function convert(node: Node, depth: number): Data {
  if (depth > LIMITS.nesting) throw tooDeep()
  const start = node.offset
  const end = start + node.length
  const children = node.children ?? []
  if (node.type === 'array')
    return { kind: 'list', start, end, items: children.map((item) => convert(item, depth + 1)) }
  if (node.type !== 'object') return { kind: 'scalar', start, end, value: node.value as DataScalar['value'] }
  const entries = children.flatMap(({ offset, length, children: [key, value] = [] }) =>
    key && value
      ? [{ key: String(key.value), start: offset, end: offset + length, value: convert(value, depth + 1) }]
      : []
  )
  return { kind: 'map', start, end, entries }
}
