// The imports that remain in the declaration file that TypeScript writes for a source: those that its exports spell out.
// Types that the compiler infers are not seen.
import type { Node, Statement, StringLiteral } from '@babel/types'
import { getOrSet, reachable } from '../../collections.js'
import type { Parser } from '../../model.js'
import { isFunction, pathOf } from './config/scope.js'
import { blank } from './scanner/blank.js'
import { Collector, type Scan } from './scanner/imports.js'
import { scanWhole } from './scanner/index.js'
import { outlineOf } from './scanner/outline.js'
import { type Dialect, dialectOf, parseProgram } from './scanner/parse.js'
import { walk } from './scanner/walk.js'

export const publicImportsIn: Parser<Scan> = (text, file) => {
  if (dialectOf(file) === 'dts') return scanWhole(text, file)
  const { body } = parseProgram(withoutBodies(text, dialectOf(file)), file)
  const definitions = new Map<string, Node[]>()
  for (const statement of body) {
    for (const [name, node] of namesDefinedBy(statement)) getOrSet(definitions, name, () => []).push(node)
  }
  const exports: Node[] = body.filter(({ type }) => /^Export|^TSExportAssignment/.test(type))
  const found = new Collector(text)
  for (const node of reachable(exports, (one) =>
    namesInSignature(one).flatMap((name) => definitions.get(name) ?? [])
  )) {
    const source = 'source' in node ? (node.source as StringLiteral | null | undefined) : undefined
    if (source) found.add(source.value, source.start ?? 0, 'type')
  }
  return { imports: found.imports, paths: found.paths }
}

/** What stands before the body of a function or a block, and never before a type's braces. */
const BEFORE_BODY = /\)(?:: (?!keyof|readonly|asserts)[\w$.]+(?:<[\w$.[\]<>|, ]*>)?(?:\[\])?)? $/
/** A class's body follows a parenthesis there. */
const EXTENDS_CALL = /(?:\bclass\b[^{;]{0,300}|>\s+)extends\s[^{;]{0,300}(?:\(|<\{)/

/** No declaration file keeps them, and they are most of the text. */
function withoutBodies(text: string, dialect: Dialect): string {
  if (EXTENDS_CALL.test(text)) return text
  let blanked = ''
  for (const { start, end } of outlineOf(text, dialect)?.braces ?? []) {
    if (start < blanked.length || !BEFORE_BODY.test(text.slice(Math.max(0, start - 120), start))) continue
    blanked += text.slice(blanked.length, start + 1) + blank(end - start - 2)
  }
  return blanked + text.slice(blanked.length)
}

function namesDefinedBy(statement: Statement): [string, Node][] {
  if (statement.type === 'ImportDeclaration') return statement.specifiers.map(({ local }) => [local.name, statement])
  const nodes: Node[] = statement.type === 'VariableDeclaration' ? statement.declarations : [statement]
  return nodes.flatMap((node): [string, Node][] =>
    'id' in node && node.id?.type === 'Identifier' ? [[node.id.name, node]] : []
  )
}

function namesInSignature(root: Node): string[] {
  const names: string[] = []
  if ('source' in root && root.source) return names
  walk(root, (node, ancestors) => {
    const parent = ancestors.at(-1)
    if (parent && !isInSignature(node, parent)) return false
    const reference = referenceOf(node, parent)
    let first = reference
    while (first?.type === 'TSQualifiedName') first = first.left
    if (first) names.push(pathOf(first)[0] ?? '')
    return true
  })
  return names
}

/** Bodies, private members and values fall away. Of a value, only a function's signature or a cast remains. */
function isInSignature(node: Node, parent: Node): boolean {
  if (node.type === 'Decorator' || node.type === 'StaticBlock' || node.type.startsWith('ClassPrivate')) return false
  if ('accessibility' in node && node.accessibility === 'private' && node.type !== 'TSParameterProperty') return false
  if (isFunction(parent) && parent.body === node) return false
  if (parent.type === 'AssignmentPattern') return parent.left === node
  if (parent.type === 'TSAsExpression') return parent.typeAnnotation === node
  const isValue =
    (parent.type === 'VariableDeclarator' && parent.init === node) ||
    (parent.type === 'ClassProperty' && parent.value === node) ||
    (parent.type === 'ExportDefaultDeclaration' && !node.type.endsWith('Declaration') && node.type !== 'Identifier')
  const holder = parent.type === 'VariableDeclarator' ? parent.id : parent
  const isAnnotated = 'typeAnnotation' in holder && Boolean(holder.typeAnnotation)
  return !isValue || (!isAnnotated && (isFunction(node) || node.type === 'TSAsExpression'))
}

function referenceOf(node: Node, parent: Node | undefined): Node | null | undefined {
  if (node.type === 'TSTypeReference') return node.typeName
  if (node.type === 'TSTypeQuery') return node.exprName
  if (node.type === 'TSExpressionWithTypeArguments') return node.expression
  if (node.type === 'ClassDeclaration') return node.superClass
  if (node.type === 'ExportSpecifier') return node.local
  const isExported = parent?.type === 'ExportDefaultDeclaration' || parent?.type === 'TSExportAssignment'
  return isExported && node.type === 'Identifier' ? node : undefined
}
