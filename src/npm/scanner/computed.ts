// What can be told about a specifier that is not a plain string.
import type { Node, Program } from '@babel/types'
import { lazy } from '../../collections.js'
import { isCall } from './loaders.js'
import { walk } from './walk.js'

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

/** Tells the start of the package name that an expression may give. Nothing if it gives a path, or listed names. */
export function prefixFinder(program: Program, code: string): (expression: Node) => string | undefined {
  const origins = lazy(() => originsIn(program))
  const prefixOf = (node: Node, depth: number): string | undefined => {
    const start = fixedStartOf(node)
    if (start && (start.whole || start.text !== ''))
      return start.whole || /^[./]/.test(start.text) ? undefined : start.text
    const text = code.slice(node.start ?? 0, Math.min(node.end ?? 0, (node.start ?? 0) + 200))
    if (PATH_WORD.test(text) || node.type === 'ArrayExpression' || node.type === 'ObjectExpression') return undefined
    if (depth > 4) return ''
    if (node.type === 'ConditionalExpression')
      return prefixOf(node.consequent, depth + 1) ?? prefixOf(node.alternate, depth + 1)
    const origin =
      node.type === 'Identifier' ? origins().get(node.name) : node.type === 'MemberExpression' ? node.object : undefined
    return origin ? prefixOf(origin, depth + 1) : ''
  }
  return (expression) => prefixOf(expression, 0)
}

/** For each variable, what it is set to or runs over. */
function originsIn(program: Program): Map<string, Node> {
  const origins = new Map<string, Node>()
  const note = (name: Node | undefined, origin: Node | null | undefined): void => {
    if (name?.type === 'Identifier' && origin) origins.set(name.name, origin)
  }
  walk(program, (node) => {
    if (node.type === 'VariableDeclarator') note(node.id, node.init)
    else if (node.type === 'ForOfStatement' && node.left.type === 'VariableDeclaration')
      note(node.left.declarations[0]?.id, node.right)
    else if (isCall(node) && node.callee.type === 'MemberExpression') {
      const [callback] = node.arguments
      if (callback?.type === 'ArrowFunctionExpression' || callback?.type === 'FunctionExpression')
        note(callback.params[0], node.callee.object)
    }
  })
  return origins
}
