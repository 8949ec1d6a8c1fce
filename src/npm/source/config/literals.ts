// The values of a JavaScript or TypeScript file, worked out without running it.
//
// - A function stands for what it returns, and a call such as `defineConfig(…)` for the objects and lists it is given.
// - Branches are united: maps are merged and keep repeated keys, other values make a list. Read them with query.ts.
// - `path.resolve(__dirname, 'src')` and its kin are './src'; `require.resolve('x')` is 'x'.
// - What cannot be known, a regular expression included, is `null` with the range of its expression.
import type { Node } from '@babel/types'
import type { Data } from '../../../formats/data.js'
import type { Parser } from '../../../model.js'
import { parseProgram } from '../scanner/parse.js'
import { abridged, walk } from '../scanner/walk.js'
import { Evaluator } from './evaluate.js'
import { bodyOf, EXPORTS, isFunction, pathOf, scopeAt } from './scope.js'

/** What the file exports. Named exports are keys of it. Throws a `FileError`. */
export const literalsOf: Parser<Data> = (text, file) => {
  const program = parseProgram(text, file)
  return new Evaluator().variable(EXPORTS, program, bodyOf(program))
}

export interface CallValues {
  /** `['app', 'set']` for `app.set(…)`. */
  callee: readonly string[]
  arguments: readonly Data[]
  /** No condition bears on the call or on its arguments. */
  isUnconditional: boolean
  isInFunction: boolean
}

const BRANCH = /^(?:If|Switch|Try)Statement$|^(?:Conditional|Logical)Expression$/

/** `require('knex')(…)` is `knex(…)`. */
function calleeOf(node: Node): string[] {
  const [argument] = node.type === 'CallExpression' && pathOf(node.callee).join() === 'require' ? node.arguments : []
  return argument?.type === 'StringLiteral' ? [argument.value] : pathOf(node)
}

/** The calls and `new` expressions, anywhere in the file, whose callee is accepted. Throws a `FileError`. */
export function callsIn(text: string, file: string, accepts: (callee: readonly string[]) => boolean): CallValues[] {
  const program = parseProgram(text, file)
  const evaluator = new Evaluator()
  const calls: CallValues[] = []
  walk(program, (node, all) => {
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return
    const callee = calleeOf(node.callee)
    if (!accepts(callee)) return
    const ancestors = abridged(all)
    const { choices } = evaluator
    const values = evaluator.values(node.arguments, scopeAt(program, ancestors))
    const isUnconditional = evaluator.choices === choices && !ancestors.some(({ type }) => BRANCH.test(type))
    calls.push({ callee, arguments: values, isUnconditional, isInFunction: ancestors.some(isFunction) })
  })
  return calls
}
