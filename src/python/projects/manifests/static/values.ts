// What an expression of a build script may stand for, as far as reading it shows.
import { reachable } from '../../../../collections.js'
import type { Range } from '../../../../model.js'
import type { FunctionDef, Lambda } from '../../../source/syntax/index.js'

/** Stands in a text for a part that is not known. */
export const HOLE = '\0'

/** A string, or a path from the script's folder. The range is that of the expression that made it. */
export interface Text extends Range {
  kind: 'text'
  text: string
}

/** An open file, or anything that is made from what it holds. */
export interface Content extends Range {
  kind: 'content'
  path: string
}

export interface Variables {
  own: Map<string, Value>
  outer?: Variables
}

export type Value =
  | Text
  | Content
  | { kind: 'list'; items: Value[] }
  | { kind: 'dict'; entries: Map<string, Value> }
  /** One of these, by a condition that is not decided. */
  | { kind: 'choice'; items: Value[] }
  | { kind: 'function'; node: FunctionDef | Lambda; variables: Variables }
  /** A built-in or imported name, in full: `os.path.join`. */
  | { kind: 'external'; name: string }
  | { kind: 'constant'; value: number | boolean | null }
  | { kind: 'unknown' }

export interface Arguments {
  positional: Value[]
  /** `**` of something unknown is under the key `HOLE`. */
  named: Map<string, Value>
  range: Range
}

export const UNKNOWN: Value = { kind: 'unknown' }
export const NONE: Value = { kind: 'constant', value: null }

const MAX_TEXT = 100_000
const MAX_ITEMS = 5000
const MAX_OPTIONS = 16

export const textAt = (text: string, { start, end }: Range): Value =>
  text.length > MAX_TEXT ? UNKNOWN : { kind: 'text', text, start, end }

export const listOf = (items: Value[]): Value => (items.length > MAX_ITEMS ? UNKNOWN : { kind: 'list', items })

export const optionsOf = (value: Value): Value[] => (value.kind === 'choice' ? value.items : [value])

export function choiceOf(values: readonly Value[]): Value {
  const items = [...new Set(values.flatMap(optionsOf))]
  return items.length > MAX_ITEMS ? UNKNOWN : items.length > 1 ? { kind: 'choice', items } : (items[0] ?? NONE)
}

/** What a loop over the value gets. */
export function elementsOf(value: Value): Value[] {
  const elements = new Set<Value>()
  for (const option of optionsOf(value)) {
    if (option.kind === 'list') for (const item of option.items) elements.add(item)
    else if (option.kind === 'dict')
      for (const key of option.entries.keys()) elements.add(textAt(key, { start: 0, end: 0 }))
    else if (option.kind !== 'constant') elements.add(option.kind === 'content' ? option : UNKNOWN)
    if (elements.size > MAX_ITEMS) return [UNKNOWN]
  }
  return [...elements]
}

/** Everything in lists and choices, at any depth. */
export const leavesOf = (value: Value | undefined): Value[] =>
  [...reachable(value ? [value] : [], (one) => ('items' in one ? one.items : []))].filter((one) => !('items' in one))

export const textsIn = (value: Value | undefined): Text[] => leavesOf(value).filter((leaf) => leaf.kind === 'text')

/** The entries of each dict that the value may be. What is no dict gives an entry with the key `HOLE`. */
export const pairsOf = (value: Value | undefined): [string, Value][] =>
  optionsOf(value ?? NONE).flatMap((option): [string, Value][] =>
    option.kind === 'dict' ? [...option.entries] : option.kind === 'constant' ? [] : [[HOLE, option]]
  )

export const keyText = (value: Value | undefined): string => (value?.kind === 'text' ? value.text : HOLE)

/** Adds to what the key may hold, since the assignment may be one of several branches. */
export function addEntry(entries: Map<string, Value>, key: string, value: Value): void {
  const earlier = entries.get(key)
  entries.set(key, earlier ? choiceOf([earlier, value]) : value)
}

/** The texts that the parts make in a row. What starts with a file's content is still that content. */
export function joined(parts: readonly Value[], range: Range, separator = ''): Value {
  if (parts[0]?.kind === 'content') return parts[0]
  let texts = ['']
  for (const [index, part] of parts.entries()) {
    const endings = optionsOf(part).slice(0, MAX_OPTIONS).map(keyText)
    texts = texts.flatMap((text) => endings.map((end) => (index > 0 ? text + separator : '') + end))
    if (texts.length > MAX_OPTIONS || texts.some((text) => text.length > MAX_TEXT)) return UNKNOWN
  }
  return choiceOf(texts.map((text) => textAt(text, range)))
}

export function mapTexts(value: Value | undefined, change: (text: Text) => Value): Value {
  const options = optionsOf(value ?? UNKNOWN)
  if (options.length > MAX_OPTIONS) return UNKNOWN
  return choiceOf(options.map((one) => (one.kind === 'text' ? change(one) : one.kind === 'content' ? one : UNKNOWN)))
}
