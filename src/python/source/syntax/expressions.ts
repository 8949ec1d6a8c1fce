import type { Cursor } from './cursor.js'
import type { Call, Comprehension, Dict, Expression, Parameter } from './nodes.js'

const LEVELS = ['or', 'and', 'not', '< > == >= <= != <> in is', '|', '^', '&', '<< >>', '+ -', '* / // % @', '~', '**']
const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.split(' ').map((text) => [text, index] as const)))
const [NOT, COMPARISON, BITWISE, SIGN] = [2, 3, 4, 10]

const CONSTANTS = new Map(Object.entries({ True: true, False: false, None: null }))
const RESERVED = new Set(
  'and as assert break class continue def del elif else except finally for from global if import in is or pass raise return try while with'.split(
    ' '
  )
)
const OPENERS = new Set(['(', '[', '{', '-', '+', '~', '*', '...', '`'])

export function startsExpression({ token }: Cursor): boolean {
  if (token.type === 'name') return !RESERVED.has(token.text)
  return token.type === 'number' || token.type === 'string' || OPENERS.has(token.text)
}

/** One expression, or a tuple of several without parentheses. */
export function expressionList(cursor: Cursor, parse = expression): Expression {
  const first = parse(cursor)
  if (!cursor.at(',')) return first
  const items = [first]
  while (cursor.take(',') && (startsExpression(cursor) || (parse === sliceOrExpression && cursor.at(':')))) {
    items.push(parse(cursor))
  }
  return { kind: 'tuple', items, start: first.start, end: cursor.end }
}

/** What a loop assigns to: it must stop at `in`. */
export const loopTarget = (cursor: Cursor): Expression => expressionList(cursor, () => operation(cursor, BITWISE))

export function expression(cursor: Cursor): Expression {
  return cursor.nested((): Expression => {
    const { start } = cursor.token
    if (cursor.take('lambda')) {
      return { kind: 'lambda', parameters: parameters(cursor, ':'), body: expression(cursor), start, end: cursor.end }
    }
    if (cursor.take('yield')) {
      const operator = cursor.take('from') ? 'yield from' : 'yield'
      const operand = startsExpression(cursor) ? expressionList(cursor) : unknown(cursor.end, cursor.end)
      return { kind: 'unary', operator, operand, start, end: cursor.end }
    }
    const left = operation(cursor, 0)
    if (cursor.take(':='))
      return { kind: 'binary', operator: ':=', left, right: expression(cursor), start, end: cursor.end }
    if (!cursor.take('if')) return left
    const test = operation(cursor, 0)
    if (!cursor.take('else')) cursor.fail('`else` is expected')
    return { kind: 'conditional', test, consequent: left, alternate: expression(cursor), start, end: cursor.end }
  })
}

function operation(cursor: Cursor, lowest: number): Expression {
  const { start } = cursor.token
  let left = unary(cursor)
  for (;;) {
    const isNotIn = cursor.at('not') && cursor.peek(1).text === 'in'
    const level = isNotIn ? COMPARISON : PRECEDENCE.get(cursor.token.text)
    if (level === undefined || level < lowest || level === NOT || level === SIGN) return left
    let operator = cursor.next().text
    if (isNotIn || (operator === 'is' && cursor.at('not'))) operator += ` ${cursor.next().text}`
    left = { kind: 'binary', operator, left, right: operation(cursor, level + 1), start, end: cursor.end }
  }
}

function unary(cursor: Cursor): Expression {
  const { text: operator, start } = cursor.token
  const isAwait = operator === 'await' && (cursor.peek(1).type === 'name' || cursor.peek(1).text === '(')
  const isSign = operator === '-' || operator === '+' || operator === '~' || isAwait
  const level = operator === 'not' ? NOT : operator === '*' ? BITWISE : isSign ? SIGN : undefined
  if (level === undefined) return primary(cursor)
  cursor.next()
  return { kind: 'unary', operator, operand: cursor.nested(() => operation(cursor, level)), start, end: cursor.end }
}

function primary(cursor: Cursor): Expression {
  const { start } = cursor.token
  for (let object = atom(cursor); ;) {
    if (cursor.take('.')) object = { kind: 'attribute', object, name: cursor.takeName(), start, end: cursor.end }
    else if (cursor.take('('))
      object = { kind: 'call', callee: object, ...argumentList(cursor), start, end: cursor.end }
    else if (cursor.take('[')) {
      const index = expressionList(cursor, sliceOrExpression)
      cursor.close(']')
      object = { kind: 'subscript', object, index, start, end: cursor.end }
    } else return object
  }
}

function sliceOrExpression(cursor: Cursor): Expression {
  const { start } = cursor.token
  const bound = (): Expression | undefined => (startsExpression(cursor) ? expression(cursor) : undefined)
  const lower = cursor.at(':') ? undefined : expression(cursor)
  if (lower && !cursor.at(':')) return lower
  cursor.next()
  return { kind: 'slice', lower, upper: bound(), step: cursor.take(':') ? bound() : undefined, start, end: cursor.end }
}

/** From after the opening parenthesis. */
export function argumentList(cursor: Cursor): Pick<Call, 'args' | 'keywords'> {
  const found: Pick<Call, 'args' | 'keywords'> = { args: [], keywords: [] }
  while (!cursor.at(')')) {
    const { start, type, text } = cursor.token
    const name = type === 'name' && cursor.peek(1).text === '=' ? cursor.next().text : undefined
    if (name !== undefined || text === '**') {
      cursor.next()
      found.keywords.push({ kind: 'keyword', name, value: expression(cursor), start, end: cursor.end })
    } else {
      const value = expression(cursor)
      found.args.push(startsLoop(cursor) ? comprehension(cursor, undefined, value, start) : value)
    }
    if (!cursor.take(',')) break
  }
  cursor.close(')')
  return found
}

export function parameters(cursor: Cursor, closer: ')' | ':'): Parameter[] {
  const found: Parameter[] = []
  let keywordOnly = false
  while (!cursor.at(closer)) {
    const { start } = cursor.token
    const star = cursor.take('*') ? '*' : cursor.take('**') ? '**' : ''
    // Python 2 unpacks a tuple here.
    if (cursor.take('(')) cursor.skipBrackets()
    const name = cursor.atType('name') ? cursor.next().text : undefined
    const annotation = closer === ')' && cursor.take(':') ? expression(cursor) : undefined
    const initial = cursor.take('=') ? expression(cursor) : undefined
    if (name === undefined) cursor.take('/')
    else
      found.push({ kind: 'parameter', name, star, keywordOnly, annotation, default: initial, start, end: cursor.end })
    keywordOnly ||= star === '*'
    if (!cursor.take(',')) break
  }
  cursor.close(closer)
  return found
}

const unknown = (start: number, end: number): Expression => ({ kind: 'unknown', start, end })

function atom(cursor: Cursor): Expression {
  const { type, text, start, end } = cursor.token
  if (type === 'string') return strings(cursor)
  if (!startsExpression(cursor)) {
    cursor.fail('an expression is expected')
    return unknown(start, start)
  }
  cursor.next()
  if (type === 'number') return { kind: 'constant', value: Number(text.replace(/_|[lL]$/g, '')), start, end }
  if (type === 'name') {
    const value = CONSTANTS.get(text)
    return value === undefined ? { kind: 'name', name: text, start, end } : { kind: 'constant', value, start, end }
  }
  if (text === '(') return display(cursor, 'tuple', ')', start)
  if (text === '[') return display(cursor, 'list', ']', start)
  if (text === '{') return display(cursor, 'set', '}', start)
  // Python 2 has `x` for repr(x).
  if (text === '`') while (!cursor.atLineEnd() && !cursor.take('`')) cursor.next()
  return unknown(start, cursor.end)
}

function strings(cursor: Cursor): Expression {
  const { start } = cursor.token
  const parts: Expression[] = []
  let value = ''
  for (let pieceStart = start; ;) {
    if (cursor.atType('string')) {
      value += cursor.next().value
      continue
    }
    if (parts.length === 0 && !cursor.atType('field')) return { kind: 'string', value, start, end: cursor.end }
    if (value !== '') parts.push({ kind: 'string', value, start: pieceStart, end: cursor.end })
    if (!cursor.atType('field')) return { kind: 'template', parts, start, end: cursor.end }
    cursor.next()
    parts.push(expressionList(cursor))
    while (!cursor.atLineEnd() && cursor.next().type !== 'field-end');
    value = ''
    pieceStart = cursor.end
  }
}

/** What stands in brackets, from after the opening one. */
function display(cursor: Cursor, kind: 'tuple' | 'list' | 'set', closer: string, start: number): Expression {
  const entries: Dict['entries'] = []
  let isDict = kind === 'set' && cursor.at(closer)
  let hasComma = false
  while (!cursor.at(closer)) {
    const isSpread = kind === 'set' && cursor.take('**')
    const first = expression(cursor)
    const key = kind === 'set' && cursor.take(':') ? first : undefined
    const value = key ? expression(cursor) : first
    if (startsLoop(cursor)) {
      const found = comprehension(cursor, key, value, start)
      cursor.close(closer)
      return { ...found, end: cursor.end }
    }
    isDict ||= isSpread || key !== undefined
    entries.push({ key, value })
    if (!cursor.take(',')) break
    hasComma = true
  }
  cursor.close(closer)
  if (isDict) return { kind: 'dict', entries, start, end: cursor.end }
  const items = entries.map((entry) => entry.value)
  return kind === 'tuple' && items[0] && !hasComma ? items[0] : { kind, items, start, end: cursor.end }
}

const startsLoop = (cursor: Cursor): boolean =>
  cursor.at('for') || (cursor.at('async') && cursor.peek(1).text === 'for')

function comprehension(cursor: Cursor, key: Expression | undefined, element: Expression, start: number): Comprehension {
  const clauses: Comprehension['clauses'] = []
  while (startsLoop(cursor)) {
    cursor.take('async')
    cursor.next()
    const target = cursor.nested(() => loopTarget(cursor))
    cursor.take('in')
    const iterable = cursor.nested(() => operation(cursor, 0))
    const conditions: Expression[] = []
    while (cursor.take('if')) conditions.push(cursor.nested(() => operation(cursor, 0)))
    clauses.push({ target, iterable, conditions })
  }
  return { kind: 'comprehension', key, element, clauses, start, end: cursor.end }
}

/** A `case` pattern, which must stop at `if`. */
export const pattern = (cursor: Cursor): Expression => {
  const { start } = cursor.token
  while (!cursor.atLineEnd() && !cursor.at('if') && !cursor.at(':')) {
    if (/^[([{]/.test(cursor.next().text)) cursor.skipBrackets()
  }
  return unknown(start, Math.max(start, cursor.end))
}
