import { LIMITS } from '../../../../limits.js'
import type { Call, Comprehension, Expression } from '../../../source/syntax/index.js'
import { attributeOf, callExternal, callMethod, itemOf, operate } from './builtins.js'
import {
  addEntry,
  type Arguments,
  choiceOf,
  elementsOf,
  joined,
  keyText,
  listOf,
  optionsOf,
  pairsOf,
  textAt,
  UNKNOWN,
  type Value,
  type Variables
} from './values.js'

/** Is told of each call to something that the script does not define, by its full name or as `.method`. */
export type CallListener = (name: string, args: Arguments) => Value | undefined

const sizeOf = (value: Value): number =>
  'items' in value
    ? value.items.length
    : 'entries' in value
      ? value.entries.size
      : 'text' in value
        ? value.text.length >> 6
        : 0

/** Works out what expressions may stand for. Nothing is run, and the work is bounded. */
export abstract class Evaluator {
  /** Some of the script was passed over. */
  gaveUp = false
  private steps = 0
  private depth = 0

  constructor(private readonly onCall: CallListener) {}

  protected abstract callFunction(callee: Extract<Value, { kind: 'function' }>, args: Arguments): Value
  protected abstract yielded(values: Value[]): void

  /** Takes one step further in, unless too many were taken or the nesting is too deep. */
  protected step<T>(cost: number, work: () => T): T | undefined {
    if ((this.steps += cost) > LIMITS.buildScriptSteps || this.depth > LIMITS.nesting) {
      this.gaveUp = true
      return undefined
    }
    this.depth++
    const result = work()
    this.depth--
    return result
  }

  protected evaluate(node: Expression, variables: Variables): Value {
    const value = this.step(1, () => this.valueOf(node, variables)) ?? UNKNOWN
    for (const option of optionsOf(value)) this.steps += sizeOf(option) / 8
    return value
  }

  protected bind(target: Expression, value: Value, variables: Variables): void {
    if (target.kind === 'name') variables.own.set(target.name, value)
    else if (target.kind === 'tuple' || target.kind === 'list') {
      for (const [index, item] of target.items.entries()) {
        this.bind(item, itemOf(value, { kind: 'constant', value: index }), variables)
      }
    } else if (target.kind === 'subscript') {
      const key = keyText(this.evaluate(target.index, variables))
      for (const object of optionsOf(this.evaluate(target.object, variables))) {
        if (object.kind === 'dict') addEntry(object.entries, key, value)
        else if (object.kind === 'list') object.items.push(value)
      }
    }
  }

  private valueOf(node: Expression, variables: Variables): Value {
    const of = (inner: Expression): Value => this.evaluate(inner, variables)
    switch (node.kind) {
      case 'string':
        return textAt(node.value, node)
      case 'template':
        return joined(node.parts.map(of), node)
      case 'constant':
        return { kind: 'constant', value: node.value }
      case 'name':
        return lookUp(node.name, variables)
      case 'attribute':
        return choiceOf(optionsOf(of(node.object)).map((object) => attributeOf(object, node.name)))
      case 'subscript': {
        const index = node.index.kind === 'slice' ? undefined : of(node.index)
        return choiceOf(optionsOf(of(node.object)).map((object) => itemOf(object, index)))
      }
      case 'list':
      case 'tuple':
      case 'set':
        return listOf(this.spread(node.items, variables))
      case 'dict': {
        const pairs = node.entries.flatMap(({ key, value }) =>
          key ? [[keyText(of(key)), of(value)] as const] : pairsOf(of(value))
        )
        const entries = new Map<string, Value>()
        for (const [key, value] of pairs) addEntry(entries, key, value)
        return { kind: 'dict', entries }
      }
      case 'conditional':
        return choiceOf([of(node.consequent), of(node.alternate)])
      case 'binary':
        if (node.operator !== ':=') return operate(node.operator, of(node.left), of(node.right), node)
        this.bind(node.left, of(node.right), variables)
        return of(node.left)
      case 'unary':
        if (node.operator === 'yield') this.yielded([of(node.operand)])
        if (node.operator === 'yield from') this.yielded(elementsOf(of(node.operand)))
        return UNKNOWN
      case 'lambda':
        return { kind: 'function', node, variables }
      case 'comprehension':
        return this.comprehension(node, { own: new Map(), outer: variables })
      case 'call':
        return this.call(node, variables)
      case 'slice':
      case 'unknown':
        return UNKNOWN
    }
  }

  private spread(nodes: readonly Expression[], variables: Variables): Value[] {
    return nodes.flatMap((node) =>
      node.kind === 'unary' && node.operator === '*'
        ? elementsOf(this.evaluate(node.operand, variables))
        : [this.evaluate(node, variables)]
    )
  }

  /** Conditions are not applied, so the result holds all that it may. */
  private comprehension(node: Comprehension, variables: Variables): Value {
    const items: Value[] = []
    const entries = new Map<string, Value>()
    const loop = (index: number): void => {
      const clause = node.clauses[index]
      if (!clause) {
        const value = this.evaluate(node.element, variables)
        if (node.key) addEntry(entries, keyText(this.evaluate(node.key, variables)), value)
        else items.push(value)
        return
      }
      for (const element of elementsOf(this.evaluate(clause.iterable, variables))) {
        this.bind(clause.target, element, variables)
        for (const condition of clause.conditions) this.evaluate(condition, variables)
        this.step(1, () => {
          loop(index + 1)
        })
      }
    }
    loop(0)
    return node.key ? { kind: 'dict', entries } : listOf(items)
  }

  private call(node: Call, variables: Variables): Value {
    const named = new Map<string, Value>()
    for (const { name, value } of node.keywords) {
      const given = this.evaluate(value, variables)
      for (const [key, one] of name === undefined ? pairsOf(given) : [[name, given] as const]) addEntry(named, key, one)
    }
    const args: Arguments = { positional: this.spread(node.args, variables), named, range: node }
    const method = node.callee.kind === 'attribute' ? node.callee : undefined
    const results = optionsOf(this.evaluate(method?.object ?? node.callee, variables)).map((target) =>
      this.step(1 + args.positional.reduce((sum, one) => sum + sizeOf(one) / 8, 0), () =>
        this.callOne(target, method?.name, args)
      )
    )
    return choiceOf(results.map((result) => result ?? UNKNOWN))
  }

  private callOne(target: Value, method: string | undefined, args: Arguments): Value {
    if (target.kind === 'external') {
      const name = method === undefined ? target.name : `${target.name}.${method}`
      return this.onCall(name, args) ?? callExternal(name, args)
    }
    if (method !== undefined) return this.onCall(`.${method}`, args) ?? callMethod(target, method, args)
    return target.kind === 'function' ? this.callFunction(target, args) : callExternal('', args)
  }
}

function lookUp(name: string, variables: Variables): Value {
  for (let scope: Variables | undefined = variables; scope; scope = scope.outer) {
    const value = scope.own.get(name)
    if (value) return value
  }
  return { kind: 'external', name }
}
