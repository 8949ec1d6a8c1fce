import type { Cursor } from './cursor.js'
import {
  argumentList,
  expression,
  expressionList,
  loopTarget,
  parameters,
  pattern,
  startsExpression
} from './expressions.js'
import type { Clause, Expression, Import, Statement } from './nodes.js'

const OPENING = new Set(['if', 'for', 'while', 'with', 'try'])
const CONTINUING = new Set(['elif', 'else', 'except', 'finally'])
const SIMPLE = new Set(['return', 'raise', 'assert', 'del', 'pass', 'break', 'continue', 'global', 'nonlocal'])
/** Names that start a statement only when no operator follows: one of Python 3.12, and two of Python 2. */
const SOFT = new Set(['type', 'print', 'exec'])
const AUGMENTED = /^(?:\*\*|\/\/|<<|>>|[-+*/%&|^@])=$/

/** The lines that are indented further than `indent`. */
export function block(cursor: Cursor, indent: number): Statement[] {
  const body: Statement[] = []
  while (cursor.token.indent > indent) {
    const compound = compoundStatement(cursor)
    if (compound) body.push(compound)
    else simpleStatements(cursor, body)
  }
  return body
}

/** From a header's colon. */
function suite(cursor: Cursor, indent: number): Statement[] {
  if (!cursor.take(':')) {
    cursor.fail('`:` is expected')
    while (!cursor.atLineEnd()) cursor.next()
  }
  if (!cursor.atLineEnd()) return simpleStatements(cursor, [])
  cursor.next()
  return cursor.nested(() => block(cursor, indent))
}

function compoundStatement(cursor: Cursor): Statement | undefined {
  const { start, indent } = cursor.token
  const decorators: Expression[] = []
  while (cursor.take('@')) {
    decorators.push(expression(cursor))
    endLine(cursor)
  }
  const isAsync = ['def', 'for', 'with'].includes(cursor.peek(1).text) && cursor.take('async')
  if (cursor.take('def')) {
    const name = definedName(cursor)
    const signature = cursor.take('(') ? parameters(cursor, ')') : []
    const returns = cursor.take('->') ? expression(cursor) : undefined
    const body = suite(cursor, indent)
    return { kind: 'function', name, isAsync, decorators, parameters: signature, returns, body, start, end: cursor.end }
  }
  if (cursor.take('class')) {
    const name = definedName(cursor)
    const { args: bases, keywords } = cursor.take('(') ? argumentList(cursor) : { args: [], keywords: [] }
    return { kind: 'class', name, decorators, bases, keywords, body: suite(cursor, indent), start, end: cursor.end }
  }
  if (!OPENING.has(cursor.token.text) && !CONTINUING.has(cursor.token.text) && !startsMatch(cursor)) return undefined
  const clauses = [clause(cursor)]
  while (cursor.token.indent === indent && CONTINUING.has(cursor.token.text)) clauses.push(clause(cursor))
  return { kind: 'compound', clauses, start, end: cursor.end }
}

function definedName(cursor: Cursor): string {
  const name = cursor.takeName()
  if (cursor.take('[')) cursor.skipBrackets()
  return name
}

/** `match` and `case` are ordinary names, unless their line has a colon that no annotation or lambda explains. */
function startsMatch(cursor: Cursor): boolean {
  if ((!cursor.at('match') && !cursor.at('case')) || ['.', ':', '=', ','].includes(cursor.peek(1).text)) return false
  for (let ahead = 1, depth = 0; ; ahead++) {
    const { type, text } = cursor.peek(ahead)
    if (type === 'newline' || type === 'end' || (depth === 0 && (text === '=' || text === 'lambda'))) return false
    if (depth === 0 && text === ':') return true
    depth += /^[([{]/.test(text) ? 1 : /^[)\]}]/.test(text) ? -1 : 0
  }
}

function clause(cursor: Cursor): Clause {
  const { text: keyword, start, indent } = cursor.next()
  return {
    kind: 'clause',
    keyword,
    items: header(cursor, keyword),
    body: suite(cursor, indent),
    start,
    end: cursor.end
  }
}

function header(cursor: Cursor, keyword: string): Clause['items'] {
  if (cursor.at(':')) return []
  if (keyword === 'for') {
    const target = loopTarget(cursor)
    cursor.take('in')
    return [{ target, value: expressionList(cursor) }]
  }
  if (keyword === 'case') {
    const values = [pattern(cursor), ...(cursor.take('if') ? [expression(cursor)] : [])]
    return values.map((value) => ({ value, target: undefined }))
  }
  if (keyword === 'except') cursor.take('*')
  const item = (parse: typeof expression): Clause['items'][number] => ({
    value: parse(cursor),
    target: cursor.take('as') ? expression(cursor) : undefined
  })
  if (keyword !== 'with') return [item(expressionList)]
  const isWrapped = wrapsItems(cursor) && cursor.take('(')
  const items = [item(expression)]
  while (cursor.take(',') && startsExpression(cursor)) items.push(item(expression))
  if (isWrapped) cursor.close(')')
  return items
}

/** `with (a as b, c):`, where the parentheses belong to no expression. */
function wrapsItems(cursor: Cursor): boolean {
  if (!cursor.at('(') || cursor.peek(1).text === ')') return false
  for (let ahead = 1, depth = 1; ; ahead++) {
    const { type, text } = cursor.peek(ahead)
    if (depth === 0 || type === 'newline' || type === 'end') return text === ':'
    depth += /^[([{]/.test(text) ? 1 : /^[)\]}]/.test(text) ? -1 : 0
  }
}

function simpleStatements(cursor: Cursor, body: Statement[]): Statement[] {
  do body.push(simpleStatement(cursor))
  while (cursor.take(';') && !cursor.atLineEnd())
  endLine(cursor)
  return body
}

function endLine(cursor: Cursor): void {
  if (!cursor.atLineEnd()) cursor.fail('the statement goes on after its end')
  while (!cursor.atLineEnd()) cursor.next()
  cursor.next()
}

function simpleStatement(cursor: Cursor): Statement {
  const { text: keyword, start } = cursor.token
  if (keyword === 'import' || keyword === 'from') return importStatement(cursor)
  if (SIMPLE.has(keyword) || (SOFT.has(keyword) && startsOperand(cursor))) {
    cursor.next()
    cursor.take('>>')
    const parse = keyword === 'return' ? expressionList : expression
    const values: Expression[] = []
    while (startsExpression(cursor)) {
      values.push(keyword === 'type' && values.length === 0 ? aliasName(cursor) : parse(cursor))
      if (![',', 'from', '='].some((separator) => cursor.take(separator))) break
    }
    return { kind: 'simple', keyword, values, start, end: cursor.end }
  }
  const first = expressionList(cursor)
  const annotation = cursor.take(':') ? expression(cursor) : undefined
  const operator = AUGMENTED.test(cursor.token.text) ? cursor.token.text : '='
  const targets = [first]
  while (cursor.take(operator)) targets.push(expressionList(cursor))
  if (targets.length === 1 && !annotation) return { kind: 'expression', value: first, start, end: cursor.end }
  const value = targets.length > 1 ? targets.pop() : undefined
  return { kind: 'assignment', targets, operator, annotation, value, start, end: cursor.end }
}

function aliasName(cursor: Cursor): Expression {
  const { start, end } = cursor.token
  return { kind: 'name', name: definedName(cursor), start, end }
}

function startsOperand(cursor: Cursor): boolean {
  const { type, text } = cursor.peek(1)
  if (type === 'name') return !['if', 'in', 'is', 'and', 'or', 'not'].includes(text)
  return type === 'string' || type === 'number' || text === '`' || text === '{'
}

function importStatement(cursor: Cursor): Import {
  const { start } = cursor.token
  const from = cursor.take('from') ? modulePath(cursor) : undefined
  if (!cursor.take('import')) cursor.fail('`import` is expected')
  const isWrapped = cursor.take('(')
  const names: Import['names'] = []
  while (cursor.atType('name') || cursor.at('*')) {
    const nameStart = cursor.token.start
    const name = cursor.take('*') ? '*' : modulePath(cursor)
    names.push({ name, alias: cursor.take('as') ? cursor.takeName() : undefined, start: nameStart, end: cursor.end })
    if (!cursor.take(',')) break
  }
  if (isWrapped) cursor.close(')')
  return { kind: 'import', from, names, start, end: cursor.end }
}

function modulePath(cursor: Cursor): string {
  let path = ''
  for (let wantsName = true; ;) {
    const isDots = cursor.at('.') || cursor.at('...')
    if (!isDots && !(wantsName && cursor.atType('name') && !cursor.at('import'))) return path
    path += cursor.next().text
    wantsName = isDots
  }
}
