// The strings, names and calls of a Python file, each with what surrounds it.
import { getOrSet } from '../../collections.js'
import type { Range } from '../../model.js'
import { type Position, positionsIn } from '../../text/position.js'
import { prefixesOf, rootOf } from '../known/names.js'
import { type Call, dottedName, type Expression, type Import, type Node, parseModule, walk } from './syntax/index.js'

export interface Occurrence extends Position {
  /** The variable, keys, function and parameter that it stands under, outermost first. */
  labels: readonly string[]
  /** It is the value of the innermost label or an item of it, and no operand, key or default. */
  direct: boolean
  /** It stands in a conditional expression, or beside `and` or `or`. */
  conditional: boolean
  /** Its statement is not at the top level of the file. */
  inBlock: boolean
  /** The name of the function or class around it. */
  within?: string
}

export interface StringOccurrence extends Occurrence {
  text: string
  /** It is a key of a dictionary that is `direct`. */
  isKey: boolean
}

export interface CallOccurrence extends Occurrence {
  node: Call
  /** The callee, where the file's imports resolve it. */
  name: string | undefined
  /** The last word of the callee. */
  word: string
  /** It is called on some object other than `self`. */
  isMethod: boolean
  /** The imported name that this object comes from, or that it is annotated with. */
  receiver: string | undefined
}

export interface Occurrences {
  /** Without docstrings. An f-string has `{}` for each field. */
  strings: StringOccurrence[]
  /** Dotted names in expressions, with `written` resolved through the file's imports into `name`. */
  references: (Occurrence & { written: string; name: string | undefined })[]
  /** The modules that import statements load. */
  imports: (Occurrence & { name: string })[]
  /** Every dotted name that an import binds, and those that it lies below. */
  modules: Set<string>
  calls: CallOccurrence[]
  lists: (Occurrence & { items: readonly Expression[] })[]
  /** The text of a string or truth value, or of a variable that the file sets once, to one of those. */
  textOf(expression: Expression | undefined): string | undefined
}

type Frame = Omit<Occurrence, keyof Position> & { node: Node }

const MOST_LABELS = 8
const LONGEST_LABEL = 100
const ADDS_ITEMS = /^(?:append|extend|insert|update)$/

export function occurrencesIn(text: string): Occurrences {
  const bindings = new Map<string, string>()
  const values = new Map<string, (Expression | undefined)[]>()
  const annotations = new Map<string, string | undefined>()
  const labelOf = new Map<Node, string>()
  const occurrences: Occurrences = {
    ...{ strings: [], references: [], imports: [], modules: new Set<string>(), calls: [], lists: [] },
    textOf(expression) {
      const [value, second] = expression?.kind === 'name' ? (values.get(expression.name) ?? []) : [expression]
      if (second) return undefined
      return value?.kind === 'constant' && typeof value.value === 'boolean' ? String(value.value) : literalText(value)
    }
  }
  const resolve = (written: string | undefined): string | undefined => {
    const root = rootOf(written ?? '')
    const bound = bindings.get(root)
    return bound && bound + (written ?? '').slice(root.length)
  }

  const module = parseModule(text, '')
  const root: Frame = { node: module, labels: [], direct: false, conditional: false, inBlock: false }
  const positionAt = positionsIn(text)
  const at = <T extends object>(
    { node, labels, direct, conditional, inBlock, within }: Frame,
    details: T
  ): Occurrence & T => {
    const { line, column } = positionAt(node.start)
    return Object.assign(details, { labels, direct, conditional, inBlock, within, line, column })
  }
  const open: Frame[] = []
  walk(module, (node) => {
    while (open.length > 0 && !contains((open.at(-1) ?? root).node, node)) open.pop()
    const parent = open.at(-1) ?? root
    const frame = frameOf(node, parent, labelOf.get(node)?.slice(0, LONGEST_LABEL))
    open.push(frame)
    labelChildren(node, labelOf)

    const literal = literalText(node)
    if (literal !== undefined && parent.node.kind !== 'expression' && parent.node.kind !== 'template') {
      const isKey = parent.node.kind === 'dict' && parent.direct && !labelOf.has(node)
      occurrences.strings.push(at(frame, { text: literal, isKey }))
    } else if (node.kind === 'import') {
      for (const name of bind(node, bindings)) occurrences.imports.push(at(frame, { name }))
    } else if (node.kind === 'list' || node.kind === 'tuple') {
      occurrences.lists.push(at(frame, { items: node.items }))
    } else if (node.kind === 'call') {
      const { callee } = node
      const start = startOfChain(callee) ?? ''
      const isMethod = callee.kind === 'attribute' && !/^(?:self|cls)$/.test(dottedName(callee.object) ?? '')
      const name = resolve(dottedName(callee))
      const receiver = resolve(start) ?? resolve(annotations.get(rootOf(start)))
      occurrences.calls.push(at(frame, { node, name, word: lastWord(callee), isMethod, receiver }))
    } else if (node.kind === 'assignment' || node.kind === 'parameter') {
      const names = node.kind === 'parameter' ? [node.name] : node.targets.map(dottedName)
      for (const name of names) {
        getOrSet(values, name ?? '', () => []).push(node.kind === 'parameter' ? UNKNOWN : node.value)
        annotations.set(name ?? '', dottedName(node.annotation))
      }
    } else if ((node.kind === 'name' || node.kind === 'attribute') && parent.node.kind !== 'attribute') {
      const written = dottedName(node)
      if (written !== undefined) occurrences.references.push(at(frame, { written, name: resolve(written) }))
    }
  })
  for (const name of [...bindings.values(), ...occurrences.imports.map((one) => one.name)]) {
    for (const prefix of prefixesOf(name)) occurrences.modules.add(prefix)
  }
  return occurrences
}

const UNKNOWN: Expression = { kind: 'unknown', start: 0, end: 0 }

const contains = (outer: Range, inner: Range): boolean => outer.start <= inner.start && inner.end <= outer.end

function literalText(node: Node | undefined): string | undefined {
  if (node?.kind === 'string') return node.value
  if (node?.kind !== 'template') return undefined
  return node.parts.map((part) => (part.kind === 'string' ? part.value : '{}')).join('')
}

/** `pd.read_csv` for `pd.read_csv(file).head().to_excel`. */
function startOfChain(expression: Expression): string | undefined {
  let start = expression
  let node = expression
  while (node.kind === 'call' || node.kind === 'attribute' || node.kind === 'subscript') {
    const inner = node.kind === 'call' ? node.callee : node.object
    if (node.kind !== 'attribute') start = inner
    node = inner
  }
  return dottedName(start)
}

/** The name of a variable or attribute, or the key of a subscript. */
function lastWord(node: Expression): string {
  if (node.kind === 'name' || node.kind === 'attribute') return node.name
  return node.kind === 'subscript' && node.index.kind === 'string' ? node.index.value : ''
}

/** Notes the children of a node that stand under a label of their own. */
function labelChildren(node: Node, labelOf: Map<Node, string>): void {
  if (node.kind === 'assignment' && node.value && node.targets[0]) labelOf.set(node.value, lastWord(node.targets[0]))
  else if (node.kind === 'parameter' && node.default) labelOf.set(node.default, node.name)
  else if (node.kind === 'keyword') labelOf.set(node.value, node.name ?? '')
  else if (node.kind === 'dict') for (const { key, value } of node.entries) labelOf.set(value, literalText(key) ?? '')
  else if (node.kind === 'call') {
    const { callee } = node
    const label =
      callee.kind === 'attribute' && ADDS_ITEMS.test(callee.name) ? lastWord(callee.object) : `${lastWord(callee)}()`
    for (const argument of [...node.args, ...node.keywords]) labelOf.set(argument, label)
  }
}

function frameOf(node: Node, parent: Frame, own: string | undefined): Frame {
  const outer = parent.node
  const joins =
    (outer.kind === 'binary' && outer.operator === '+') || (outer.kind === 'unary' && outer.operator === '*')
  const holds = joins || outer.kind === 'list' || outer.kind === 'tuple' || outer.kind === 'set'
  const chooses = outer.kind === 'conditional' || (outer.kind === 'binary' && /^(?:and|or)$/.test(outer.operator))
  return {
    node,
    labels: own !== undefined && parent.labels.length < MOST_LABELS ? [...parent.labels, own] : parent.labels,
    direct: own !== undefined ? parent.direct || parent.labels.length === 0 : holds && parent.direct,
    conditional: parent.conditional || chooses,
    inBlock: parent.inBlock || ('body' in outer && outer.kind !== 'module'),
    within: outer.kind === 'function' || outer.kind === 'class' ? outer.name : parent.within
  }
}

/** Notes the names that an import binds, and returns the modules that it loads. */
function bind(node: Import, bindings: Map<string, string>): string[] {
  for (const { name, alias } of node.names) {
    const root = rootOf(name)
    if (node.from !== undefined) bindings.set(alias ?? name, `${node.from}.${name}`)
    else bindings.set(alias ?? root, alias ? name : root)
  }
  return node.from === undefined ? node.names.map(({ name }) => name) : [node.from]
}
