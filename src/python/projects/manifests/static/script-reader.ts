import type { Assignment, Clause, Import, Module, Statement } from '../../../source/syntax/index.js'
import { operate } from './builtins.js'
import { Evaluator } from './expressions.js'
import { type Arguments, choiceOf, elementsOf, listOf, textAt, UNKNOWN, type Value, type Variables } from './values.js'

type FunctionValue = Extract<Value, { kind: 'function' }>

/** Follows a script's statements through every branch, and tells the listener of the calls on the way. */
export class ScriptReader extends Evaluator {
  private readonly globals: Variables = { own: new Map([['__file__', textAt('./script.py', { start: 0, end: 0 })]]) }
  private readonly calling = new Set<FunctionValue['node']>()
  private readonly called = new Set<FunctionValue['node']>()
  private results: { returned: Value[]; yielded: Value[] } = { returned: [], yielded: [] }

  read(module: Module): void {
    this.follow(module.body, this.globals)
  }

  /** For scripts whose functions a tool calls. `argumentsOf` tells what it passes, by a function's decorators. */
  readUncalledFunctions(argumentsOf?: (decorators: Value[]) => Arguments['named']): void {
    for (const value of [...this.globals.own.values()]) {
      if (value.kind !== 'function' || this.called.has(value.node)) continue
      const decorators = value.node.kind === 'function' ? value.node.decorators : []
      const named = argumentsOf?.(decorators.map((one) => this.evaluate(one, this.globals)))
      this.callFunction(value, { positional: [], named: named ?? new Map<string, Value>(), range: value.node })
    }
  }

  protected yielded(values: Value[]): void {
    for (const value of values) this.results.yielded.push(value)
  }

  protected callFunction({ node, variables: outer }: FunctionValue, { positional, named }: Arguments): Value {
    // A helper calls itself to follow `-r` lines, which the reader of that file does as well.
    if (this.calling.has(node)) return listOf([])
    const variables: Variables = { own: new Map(), outer }
    for (const [index, { name, star, keywordOnly, default: initial }] of node.parameters.entries()) {
      const given = named.get(name) ?? (keywordOnly ? undefined : positional[index])
      if (star === '*') variables.own.set(name, listOf(positional.slice(index)))
      else if (star === '**') variables.own.set(name, { kind: 'dict', entries: new Map(named) })
      else variables.own.set(name, given ?? (initial ? this.evaluate(initial, outer) : UNKNOWN))
    }
    const callers = this.results
    const { returned, yielded } = (this.results = { returned: [] as Value[], yielded: [] as Value[] })
    this.calling.add(node)
    this.called.add(node)
    if (node.kind === 'lambda') returned.push(this.evaluate(node.body, variables))
    else this.follow(node.body, variables)
    this.calling.delete(node)
    this.results = callers
    return yielded.length > 0 ? listOf(yielded) : choiceOf(returned)
  }

  private follow(body: readonly Statement[], variables: Variables): void {
    this.step(body.length, () => {
      for (const statement of body) this.followOne(statement, variables)
    })
  }

  private followOne(statement: Statement, variables: Variables): void {
    if (statement.kind === 'import') bindImports(statement, variables)
    else if (statement.kind === 'assignment') this.assign(statement, variables)
    else if (statement.kind === 'expression') this.evaluate(statement.value, variables)
    else if (statement.kind === 'function')
      variables.own.set(statement.name, { kind: 'function', node: statement, variables })
    else if (statement.kind === 'class') variables.own.set(statement.name, UNKNOWN)
    else if (statement.kind === 'compound') this.followClauses(statement.clauses, variables)
    else if (statement.keyword === 'return') {
      for (const value of statement.values) this.results.returned.push(this.evaluate(value, variables))
    }
  }

  private assign({ targets, operator, value: node }: Assignment, variables: Variables): void {
    if (!node) return
    const value = this.evaluate(node, variables)
    for (const target of targets) {
      const earlier = operator === '=' ? undefined : this.evaluate(target, variables)
      // `+=` changes a list in place, for every name that it has.
      if (earlier?.kind === 'list' && operator === '+=') for (const item of elementsOf(value)) earlier.items.push(item)
      else this.bind(target, earlier ? operate(operator.slice(0, -1), earlier, value, node) : value, variables)
    }
  }

  private followClauses(clauses: readonly Clause[], variables: Variables): void {
    if (clauses[0]?.keyword === 'if') {
      this.followBranches(clauses, clauses.at(-1)?.keyword === 'else', variables)
      return
    }
    for (const clause of clauses) {
      const [loop] = clause.keyword === 'for' ? clause.items : []
      if (clause.keyword === 'except' || clause.keyword === 'case') this.followBranches([clause], false, variables)
      else if (!loop?.target) this.followClause(clause, variables)
      else {
        for (const element of elementsOf(this.evaluate(loop.value, variables))) {
          this.bind(loop.target, element, variables)
          this.follow(clause.body, variables)
        }
      }
    }
  }

  private followClause({ items, body }: Clause, variables: Variables): void {
    for (const { value, target } of items) {
      const result = this.evaluate(value, variables)
      if (target) this.bind(target, result, variables)
    }
    this.follow(body, variables)
  }

  /** Afterwards a name may hold what any branch gave it. */
  private followBranches(branches: readonly Clause[], isExhaustive: boolean, variables: Variables): void {
    const before = variables.own
    this.step(1 + (before.size * branches.length) / 16, () => {
      const outcomes = branches.map((branch) => {
        variables.own = new Map(before)
        this.followClause(branch, variables)
        return variables.own
      })
      const names = new Set(
        outcomes.flatMap((own) => [...own.keys()].filter((name) => own.get(name) !== before.get(name)))
      )
      if (!isExhaustive) outcomes.unshift(before)
      for (const name of names) before.set(name, choiceOf(outcomes.flatMap((own) => own.get(name) ?? [])))
      variables.own = before
    })
  }
}

function bindImports({ from, names }: Import, variables: Variables): void {
  for (const { name, alias } of names) {
    const root = name.split('.')[0] ?? name
    const full = from === undefined ? (alias === undefined ? root : name) : `${from}.${name}`
    variables.own.set(alias ?? root, { kind: 'external', name: full })
  }
}
