// What the names of a configuration file are bound to, function by function.
import type { Function as FunctionNode, Node } from '@babel/types'
import { getOrSet } from '../../../collections.js'
import type { Data } from '../../../formats/data.js'
import { walk } from '../scanner/walk.js'

/** One thing that a name may hold. `const { a } = x` takes `a` from `x`; `name.a.push(x)` puts `x` under `a`. */
export interface Binding {
  node: Node
  take?: readonly string[]
  put?: readonly string[]
  isItem?: boolean
}

export interface Body {
  /** Blocks are not told apart, so a name holds all that is ever assigned to it. Exports are under `EXPORTS`. */
  bindings: ReadonlyMap<string, readonly Binding[]>
  declared: ReadonlySet<string>
  returns: readonly Node[]
}

export interface Scope extends Body {
  parent?: Scope
  arguments?: ReadonlyMap<string, Data>
}

export const EXPORTS = 'exports'

export const isFunction = (node: Node): node is FunctionNode => 'params' in node && 'body' in node

/** A property's name, unless it is computed. */
export function nameOfKey(key: Node, computed: boolean | undefined): string | undefined {
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value)
  return key.type === 'Identifier' && !computed ? key.name : undefined
}

const LONGEST_PATH = 40

/** `a.b['c']` as its names. A part that has none is empty, and so is the start of a very long path. */
export function pathOf(node: Node): string[] {
  const names: string[] = []
  for (let current = node; ;) {
    if (current.type === 'TSNonNullExpression') current = current.expression
    else if (
      (current.type === 'MemberExpression' || current.type === 'OptionalMemberExpression') &&
      names.length < LONGEST_PATH
    ) {
      names.push(nameOfKey(current.property, current.computed) ?? '')
      current = current.object
    } else return [current.type === 'Identifier' ? current.name : '', ...names.reverse()]
  }
}

/** The names that a pattern binds, each with the keys that lead to its value, and its default. */
export function namesOfPattern(node: Node, take: string[] = []): { name: string; take: string[]; fallback?: Node }[] {
  if (node.type === 'Identifier') return [{ name: node.name, take }]
  if (node.type === 'RestElement') return namesOfPattern(node.argument, take)
  if (node.type === 'AssignmentPattern') {
    return namesOfPattern(node.left, take).map((bound) =>
      node.left.type === 'Identifier' ? { ...bound, fallback: node.right } : bound
    )
  }
  if (node.type === 'ArrayPattern') return node.elements.flatMap((item) => (item ? namesOfPattern(item, ['']) : []))
  if (node.type !== 'ObjectPattern') return []
  return node.properties.flatMap((property) =>
    property.type === 'RestElement'
      ? namesOfPattern(property, take)
      : namesOfPattern(property.value, [...take, nameOfKey(property.key, property.computed) ?? ''])
  )
}

const bodies = new WeakMap<Node, Body>()

/** Of a program or a function, without the functions inside it. */
export function bodyOf(owner: Node): Body {
  const known = bodies.get(owner)
  if (known) return known
  const bindings = new Map<string, Binding[]>()
  const declared = new Set<string>()
  const returns = isFunction(owner) && owner.body.type !== 'BlockStatement' ? [owner.body as Node] : []

  const bind = (name: string, binding: Binding): void => void getOrSet(bindings, name, () => []).push(binding)
  const declare = (pattern: Node, node?: Node | null): void => {
    for (const { name, take, fallback } of namesOfPattern(pattern)) {
      declared.add(name)
      if (node) bind(name, { node, take })
      if (fallback) bind(name, { node: fallback })
    }
  }
  const store = (path: readonly string[], node: Node, isItem = false): void => {
    const [name = '', ...put] = path[0] === 'module' && path[1] === EXPORTS ? path.slice(1) : path
    if (name !== '') bind(name, { node, put, isItem })
  }

  if (isFunction(owner)) for (const parameter of owner.params) declare(parameter)
  walk(owner, (node) => {
    if (node === owner) return true
    if (node.type === 'VariableDeclarator') declare(node.id, node.init)
    else if (node.type === 'FunctionDeclaration' && node.id) declare(node.id, node)
    else if (node.type === 'ReturnStatement' && node.argument) returns.push(node.argument)
    else if (node.type === 'AssignmentExpression') store(pathOf(node.left), node.right)
    else if (node.type === 'ExportDefaultDeclaration') store([EXPORTS], node.declaration)
    else if (node.type === 'TSExportAssignment') store([EXPORTS], node.expression)
    else if (node.type === 'ExportNamedDeclaration' && !node.source) {
      for (const [name, local] of namedExports(node)) store(name === 'default' ? [EXPORTS] : [EXPORTS, name], local)
    } else if (node.type === 'CallExpression' || node.type === 'OptionalCallExpression') {
      const path = pathOf(node.callee)
      const method = path.pop()
      const [first, ...rest] = node.arguments
      if (method === 'push' || method === 'unshift') for (const item of node.arguments) store(path, item, true)
      // Karma hands its configuration to a method of the function's parameter.
      else if (method === 'set' && first?.type === 'ObjectExpression' && rest.length === 0) returns.push(first)
      else if (method === 'assign' && path[0] === 'Object' && first) for (const item of rest) store(pathOf(first), item)
    }
    return !isFunction(node)
  })
  const body = { bindings, declared, returns }
  bodies.set(owner, body)
  return body
}

function namedExports({ declaration, specifiers }: Node & { type: 'ExportNamedDeclaration' }): [string, Node][] {
  if (declaration?.type === 'VariableDeclaration') {
    return declaration.declarations.flatMap(({ id }) => (id.type === 'Identifier' ? [[id.name, id]] : []))
  }
  return specifiers.flatMap((specifier) =>
    specifier.type === 'ExportSpecifier' ? [[nameOfKey(specifier.exported, false) ?? '', specifier.local]] : []
  )
}

export const scopeAt = (program: Node, ancestors: readonly Node[]): Scope =>
  ancestors.filter(isFunction).reduce<Scope>((parent, owner) => ({ ...bodyOf(owner), parent }), bodyOf(program))
