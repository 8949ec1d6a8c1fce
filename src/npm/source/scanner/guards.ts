// What the code around a load shows: when it runs, and whether the program can do without it.
import type { Node } from '@babel/types'
import type { Timing } from '../../../graph/module-graph.js'

const FUNCTION = /Function|Method$|^StaticBlock$/

/** A UMD wrapper asks which module system it is in, and works under each. */
const MODULE_SYSTEM = /\btypeof\s*\(?(?:exports|module|require|define)\b/
const PRESENCE_CHECK = /^(?:await )?[\w.]*(?:installed|available|(?:has|is|find|check)(?:package|module|dep))\w*\(['"]/i
const ENVIRONMENT = /^.*(?:env|mode)\S*\s*([!=])==?\s*['"`](\w+)['"`]$/is
const DEV_FLAG = /(?:^|\.)_*(?:is_?)?(?:dev|development|dev_?mode|test|testing|vitest|hot)_*(?:\(\))?$/i
const PRODUCTION_FLAG = /(?:^|\.)_*(?:is_?)?(?:prod|production|packaged)_*(?:\(\))?$/i

/** `if (!cache) cache = load` runs the first time that it is reached. */
const FILLS_CACHE = /^if \(!([\w$.]{1,80})\)\s{0,80}\{?\s{0,80}\1 = /

export function timingOf(load: Node, ancestors: readonly Node[], code: string): Timing {
  const isBranch = (node: Node, child: Node): boolean => {
    if (node.type === 'IfStatement' && child === node.consequent) {
      return !FILLS_CACHE.test(code.slice(node.start ?? 0, (node.start ?? 0) + 350))
    }
    if (node.type === 'IfStatement' || node.type === 'ConditionalExpression') return child !== node.test
    if (node.type === 'LogicalExpression' || node.type === 'AssignmentPattern') return child === node.right
    return node.type === 'SwitchCase' || node.type === 'CatchClause'
  }
  if (ancestors.some((node, index) => isBranch(node, ancestors[index + 1] ?? load))) return 'condition'
  return ancestors.some((node) => FUNCTION.test(node.type)) ? 'call' : 'load'
}

/**
 * It stands in a `try`, has its rejection handled, or is reached only in development or in one module system.
 * A handler that ends the program is no guard around one of its own files: launchers report failures so.
 */
export function isGuarded(load: Node, ancestors: readonly Node[], code: string, isOwnFile: boolean): boolean {
  const recovers = (handler: Node | null | undefined): boolean =>
    handler !== null && handler !== undefined && !(isOwnFile && endsProgram(handler, code))
  if (recovers(rejectionHandlerOf(load, ancestors))) return true
  let child = load
  let inSameCall = true
  for (const node of ancestors.toReversed()) {
    if (inSameCall && node.type === 'TryStatement' && node.block === child && recovers(node.handler)) return true
    if (isOptionalBranch(node, child, code) || isAfterExit(node, child, code) || isTriedCallback(node, child))
      return true
    if (FUNCTION.test(node.type)) inSameCall = false
    child = node
  }
  return false
}

function endsProgram({ start, end }: Node, code: string): boolean {
  const text = code.slice(start ?? 0, Math.min(end ?? 0, (start ?? 0) + 1000))
  return /\bprocess\.exit/.test(text) && !/NOT_FOUND|install/i.test(text)
}

/** `import('x').then(…).catch(…)` */
function rejectionHandlerOf(load: Node, ancestors: readonly Node[]): Node | undefined {
  if (load.type !== 'ImportExpression') return undefined
  let promise: Node = load
  for (let index = ancestors.length - 1; index > 0; index -= 2) {
    const [member, call] = [ancestors[index], ancestors[index - 1]]
    if (member?.type !== 'MemberExpression' || member.object !== promise || call?.type !== 'CallExpression') break
    const method = member.property.type === 'Identifier' ? member.property.name : ''
    if (method === 'catch') return call.arguments[0] ?? call
    if (method === 'then' && call.arguments.length > 1) return call.arguments[1]
    promise = call
  }
  return undefined
}

/** `if (isProduction) return`, among the first statements of a block. */
function isAfterExit(block: Node, child: Node, code: string): boolean {
  if (block.type !== 'BlockStatement') return false
  return block.body.slice(0, 20).some((statement) => {
    if (statement.type !== 'IfStatement' || (statement.end ?? 0) > (child.start ?? 0)) return false
    const { start, end } = statement.consequent
    const exits = /^\{?\s*return\b/.test(code.slice(start ?? 0, Math.min(end ?? 0, (start ?? 0) + 100)))
    return exits && isOptionalWhen(statement.test, false, code)
  })
}

/** `tryLoad(() => require('x'))` */
const isTriedCallback = (call: Node, child: Node): boolean =>
  call.type === 'CallExpression' &&
  FUNCTION.test(child.type) &&
  call.callee.type === 'Identifier' &&
  /^(?:try|attempt|safe)|optional/i.test(call.callee.name)

function isOptionalBranch(node: Node, child: Node, code: string): boolean {
  if (node.type === 'LogicalExpression' && child === node.right)
    return isOptionalWhen(node.left, node.operator === '&&', code)
  if ((node.type !== 'IfStatement' && node.type !== 'ConditionalExpression') || child === node.test) return false
  return isOptionalWhen(node.test, child === node.consequent, code)
}

/** Whether a test with this outcome rules out production, or picks a module system. */
function isOptionalWhen(test: Node, outcome: boolean, code: string): boolean {
  const [start, end] = [test.start ?? 0, test.end ?? 0]
  if (end - start > 400) return false
  if (test.type === 'UnaryExpression' && test.operator === '!') return isOptionalWhen(test.argument, !outcome, code)
  if (test.type === 'LogicalExpression') {
    const sides = [test.left, test.right].map((side) => isOptionalWhen(side, outcome, code))
    return (test.operator === '&&') === outcome ? sides.includes(true) : !sides.includes(false)
  }
  const text = code.slice(start, end)
  if (MODULE_SYSTEM.test(text) || (outcome && PRESENCE_CHECK.test(text))) return true
  const [, sign, environment] = ENVIRONMENT.exec(text.replace(/^(['"]\w+['"])\s*([!=]==?)\s*(.+)$/, '$3 $2 $1')) ?? []
  if (environment === undefined) return (outcome ? DEV_FLAG : PRODUCTION_FLAG).test(text)
  return (sign === '=') === outcome ? /^(?:dev|test|local)/i.test(environment) : /^prod/i.test(environment)
}
