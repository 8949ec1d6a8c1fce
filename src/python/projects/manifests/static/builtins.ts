// The operators, functions and methods with which build scripts put their lists together.
import { posix } from 'node:path'
import type { Range } from '../../../../model.js'
import {
  addEntry,
  type Arguments,
  choiceOf,
  elementsOf,
  HOLE,
  joined,
  keyText,
  listOf,
  mapTexts,
  NONE,
  optionsOf,
  pairsOf,
  type Text,
  textAt,
  UNKNOWN,
  type Value
} from './values.js'

const SAME_PATH = /^(?:abspath|realpath|normpath|expanduser|fspath|resolve|absolute|as_posix|str|dedent|decode|encode)$/
const LIST_FILE = /\.(?:txt|in|pip)$/i

const contentOf = (path: Value | undefined, { start, end }: Range): Value =>
  mapTexts(path, ({ text }) => ({ kind: 'content', path: text, start, end }))

const parentOf = (path: Value | undefined): Value => mapTexts(path, (one) => textAt(posix.join(one.text, '..'), one))

/** Whatever a function that we cannot read makes of a file's content, or of a list's path, comes from that file. */
function derivedFrom({ positional, named, range }: Arguments): Value {
  const given = [...positional, ...named.values()].flatMap(optionsOf)
  const contents = given.filter((value) => value.kind === 'content')
  const paths = given.filter((value) => value.kind === 'text' && LIST_FILE.test(value.text))
  const found = contents.length > 0 ? contents : paths.map((path) => contentOf(path, range))
  return found.length > 0 ? choiceOf(found) : UNKNOWN
}

export function callExternal(name: string, args: Arguments): Value {
  const { positional, named, range } = args
  const [first] = positional
  const last = name.slice(name.lastIndexOf('.') + 1)
  if (last === 'open') return contentOf(first ?? named.get('file'), range)
  if (last === 'dirname') return parentOf(first)
  if (last === 'getcwd' || last === 'cwd') return textAt('.', range)
  if (last === 'join' || last.endsWith('Path')) return joined(first ? positional : [textAt('.', range)], range, '/')
  if (SAME_PATH.test(last)) return first ?? UNKNOWN
  if (/^(?:list|tuple|set|frozenset|sorted|reversed|iter)$/.test(name)) return listOf(elementsOf(first ?? NONE))
  if (name === 'filter' || name === 'map') return listOf(elementsOf(positional[1] ?? UNKNOWN))
  if (name === 'itertools.chain') return listOf(positional.flatMap(elementsOf))
  if (name === 'sum' || last === 'from_iterable') return listOf(elementsOf(first ?? UNKNOWN).flatMap(elementsOf))
  if (last === 'copy' || last === 'deepcopy') return first ?? UNKNOWN
  if (last === 'defaultdict') return { kind: 'dict', entries: new Map() }
  if (name === 'dict' || last === 'OrderedDict')
    return { kind: 'dict', entries: new Map([...entriesIn(first), ...named]) }
  return derivedFrom(args)
}

const entriesIn = (value: Value | undefined): [string, Value][] =>
  value?.kind === 'list'
    ? value.items.map((pair) =>
        pair.kind === 'list' ? [keyText(pair.items[0]), pair.items[1] ?? UNKNOWN] : [HOLE, pair]
      )
    : pairsOf(value)

export function callMethod(object: Value, name: string, args: Arguments): Value {
  if (object.kind === 'content') return object
  if (object.kind === 'text') return textMethod(object, name, args)
  if (object.kind === 'list') return listMethod(object.items, name, args.positional)
  if (object.kind === 'dict') return dictMethod(object.entries, name, args)
  return object.kind === 'constant' ? object : derivedFrom(args)
}

function textMethod(object: Text, name: string, args: Arguments): Value {
  const { positional, named, range } = args
  const [first] = positional
  if (SAME_PATH.test(name) || name === 'lower') return object
  if (/^[lr]?strip$/.test(name)) return textAt(object.text.trim(), object)
  if (name === 'open' || name === 'read_text' || name === 'read_bytes') return contentOf(object, range)
  if (name === 'joinpath') return joined([object, ...positional], range, '/')
  if (name === 'with_name') return joined([parentOf(object), first ?? UNKNOWN], range, '/')
  if (name === 'join')
    return /^\n+$/.test(object.text) ? (first ?? UNKNOWN) : joined(elementsOf(first ?? UNKNOWN), range, object.text)
  if (name === 'split' || name === 'splitlines') {
    const separator = name === 'splitlines' ? '\n' : first ? keyText(first) : /\s+/
    return listOf(object.text.split(separator).map((piece) => textAt(piece, object)))
  }
  if (name !== 'format') return derivedFrom(args)
  let next = 0
  const fieldOf = (field: string): Value | undefined =>
    named.get(field) ?? positional[field === '' ? next++ : Number(field)]
  return filled(object.text.split(/\{(\w*)(?:[!:][^{}]*)?\}/), fieldOf, range)
}

/** `pieces` holds text and field names by turns. */
const filled = (pieces: string[], fieldOf: (field: string) => Value | undefined, range: Range): Value =>
  joined(
    pieces.flatMap((piece, index) =>
      index % 2 === 1 ? [fieldOf(piece) ?? UNKNOWN] : piece === '' ? [] : [textAt(piece, range)]
    ),
    range
  )

function listMethod(items: Value[], name: string, positional: readonly Value[]): Value {
  if (name === 'copy') return listOf([...items])
  if (name === 'union') return listOf([...items, ...positional.flatMap(elementsOf)])
  if (name === 'append' || name === 'add' || name === 'insert') items.push(positional.at(-1) ?? UNKNOWN)
  if (name === 'extend' || name === 'update') for (const item of positional.flatMap(elementsOf)) items.push(item)
  return UNKNOWN
}

function dictMethod(entries: Map<string, Value>, name: string, { positional, named, range }: Arguments): Value {
  const [first, second = NONE] = positional
  if (name === 'values') return listOf([...entries.values()])
  if (name === 'keys') return listOf(elementsOf({ kind: 'dict', entries }))
  if (name === 'items') return listOf([...entries].map(([key, value]) => listOf([textAt(key, range), value])))
  if (name === 'copy') return { kind: 'dict', entries: new Map(entries) }
  if (name === 'update') for (const [key, value] of [...entriesIn(first), ...named]) addEntry(entries, key, value)
  if (name === 'setdefault' && !entries.has(keyText(first))) entries.set(keyText(first), second)
  return /^(?:get|pop|setdefault)$/.test(name) ? (valueAt(entries, first) ?? UNKNOWN) : UNKNOWN
}

/** A key that is not known may be any of the dict's. */
function valueAt(entries: Map<string, Value>, key: Value | undefined): Value | undefined {
  const keys = optionsOf(key ?? UNKNOWN).map(keyText)
  const isAny = keys.some((one) => one.includes(HOLE))
  const values = isAny ? [...entries.values()] : keys.map((one) => entries.get(one) ?? UNKNOWN)
  return values.length > 0 ? choiceOf(values) : undefined
}

export function attributeOf(object: Value, name: string): Value {
  if (object.kind === 'external') return { kind: 'external', name: `${object.name}.${name}` }
  if (object.kind !== 'text') return object.kind === 'content' ? object : UNKNOWN
  if (name === 'parents') return listOf([parentOf(object), parentOf(parentOf(object))])
  return name === 'parent' ? parentOf(object) : UNKNOWN
}

/** `index` is nothing for a slice, which may hold every item. */
export function itemOf(object: Value, index: Value | undefined): Value {
  if (object.kind === 'dict') return valueAt(object.entries, index) ?? UNKNOWN
  if (object.kind !== 'list') return object.kind === 'content' ? object : UNKNOWN
  if (!index) return listOf([...object.items])
  return (index.kind === 'constant' ? object.items[Number(index.value)] : choiceOf(object.items)) ?? UNKNOWN
}

export function operate(operator: string, left: Value, right: Value, range: Range): Value {
  const has = (kind: Value['kind']): boolean => [left, right].flatMap(optionsOf).some((one) => one.kind === kind)
  if (operator === 'or') return choiceOf([left, right])
  if (operator === 'and') return right
  if (operator === '/') return joined([left, right], range, '/')
  if (operator === '%' && left.kind === 'text') {
    const values = right.kind === 'list' ? [...right.items] : [right]
    return filled(left.text.split(/%([sd])/), () => values.shift(), range)
  }
  if (operator === '|' && has('dict')) return { kind: 'dict', entries: new Map([...pairsOf(left), ...pairsOf(right)]) }
  if (operator === '-' || operator === '*') return left.kind === 'list' ? left : UNKNOWN
  if (operator !== '+' && operator !== '|') return UNKNOWN
  return has('text') && !has('list')
    ? joined([left, right], range)
    : listOf([...elementsOf(left), ...elementsOf(right)])
}
