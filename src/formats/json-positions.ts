// Where the values of valid JSON stand. Once JSON.parse has accepted a text, a pattern can split it into tokens, at a
// fraction of what a tolerant parser costs.
import { LIMITS } from '../limits.js'
import { type Data, type DataList, type DataMap, type DataScalar, tooDeep } from './data.js'

/** Commas and colons are passed over, as brackets and order say it all. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]]|[\w.+-]+/g

/** Nothing unless the text is strict JSON. */
export function parseStrictJson(text: string): Data | undefined {
  try {
    JSON.parse(text)
  } catch {
    return undefined
  }
  TOKEN.lastIndex = 0
  return nextValue(text, 0)
}

/** Nothing at a closing bracket. */
function nextValue(text: string, depth: number): Data | undefined {
  const token = TOKEN.exec(text)?.[0]
  if (token === undefined || token === '}' || token === ']') return undefined
  if (depth > LIMITS.nesting) throw tooDeep()
  const end = TOKEN.lastIndex
  const start = end - token.length
  if (token === '{') return restOfMap(text, start, depth + 1)
  if (token === '[') return restOfList(text, start, depth + 1)
  const isPlainString = token.startsWith('"') && !token.includes('\\')
  const value = isPlainString ? token.slice(1, -1) : (JSON.parse(token) as DataScalar['value'])
  return { kind: 'scalar', start, end, value }
}

function restOfMap(text: string, start: number, depth: number): DataMap {
  const entries: DataMap['entries'] = []
  for (let key = nextValue(text, depth); key?.kind === 'scalar'; key = nextValue(text, depth)) {
    const value = nextValue(text, depth)
    if (value) entries.push({ key: String(key.value), start: key.start, end: value.end, value })
  }
  return { kind: 'map', start, end: TOKEN.lastIndex, entries }
}

function restOfList(text: string, start: number, depth: number): DataList {
  const items: Data[] = []
  for (let item = nextValue(text, depth); item; item = nextValue(text, depth)) items.push(item)
  return { kind: 'list', start, end: TOKEN.lastIndex, items }
}
