// What can be told about a specifier that is not a plain string.
import type { Node, VariableDeclarator } from '@babel/types'
import { packageNameOf } from '../../known/names.js'
import { isCall } from './loaders.js'

export interface FixedStart {
  text: string
  /** Nothing follows it. */
  whole: boolean
}

/** The literal that an expression opens with. */
export function fixedStartOf(expression: Node): FixedStart | undefined {
  let whole = true
  for (let node = expression; node.extra?.parenthesized !== true;) {
    if (node.type === 'StringLiteral') return { text: node.value, whole }
    if (node.type === 'TemplateLiteral')
      return { text: node.quasis[0]?.value.cooked ?? '', whole: whole && node.expressions.length === 0 }
    if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression') node = node.expression
    else if (node.type === 'BinaryExpression' && node.operator === '+') [node, whole] = [node.left, false]
    else break
  }
  return undefined
}

const PATH_WORD = /path|file|dir|folder|url|href|resolve|join|root|cwd|entry|\.[cm]?[jt]s(?:on)?['"`]|['"`}]\.{0,2}\//i

/** The start of the package name that an expression may give. Nothing if it gives a path, or one of some listed names. */
export function prefixOf(node: Node, ancestors: readonly Node[], code: string, depth = 0): string | undefined {
  const start = fixedStartOf(node)
  if (start && (start.whole || start.text !== ''))
    return start.whole || /^[./]/.test(start.text) ? undefined : start.text
  const text = code.slice(node.start ?? 0, Math.min(node.end ?? 0, (node.start ?? 0) + 200))
  if (PATH_WORD.test(text) || node.type === 'ArrayExpression' || node.type === 'ObjectExpression') return undefined
  if (depth > 4) return ''
  const follow = (origin: Node | null | undefined): string | undefined =>
    origin ? prefixOf(origin, ancestors, code, depth + 1) : ''
  if (node.type === 'ConditionalExpression') return follow(node.consequent) ?? follow(node.alternate)
  if (node.type === 'MemberExpression') return follow(node.object)
  if (node.type !== 'Identifier') return ''
  const origin = originOf(node.name, ancestors)
  return origin?.type === 'StringLiteral' ? packageNameOf(origin.value) : follow(origin)
}

/** What a variable is set to, or runs over. */
function originOf(name: string, ancestors: readonly Node[]): Node | null | undefined {
  const isIt = (node: Node | undefined): boolean => node?.type === 'Identifier' && node.name === name
  const declaratorIn = (node: Node | null | undefined): VariableDeclarator | undefined =>
    node?.type === 'VariableDeclaration' ? node.declarations.find(({ id }) => isIt(id)) : undefined
  for (let index = ancestors.length - 1; index >= 0; index--) {
    const [scope, above] = [ancestors[index], ancestors[index - 1]]
    if (scope?.type === 'ForOfStatement' && declaratorIn(scope.left)) return scope.right
    if (scope && 'params' in scope && (scope.params as Node[]).some(isIt))
      return isCall(above) && above.callee.type === 'MemberExpression' ? above.callee.object : undefined
    for (const statement of scope?.type === 'BlockStatement' || scope?.type === 'Program' ? scope.body : []) {
      const declarator = declaratorIn(statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement)
      if (declarator) return declarator.init
    }
  }
  return undefined
}
