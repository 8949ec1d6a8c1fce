// What the names of a module stand for, as far as its imports and plain assignments tell.
import { LIMITS } from '../../../limits.js'
import { dottedName, type Expression, type Module, walk } from '../../source/syntax/index.js'

export interface Bindings {
  /** `pytest.mark.slow` for `mark.slow`, after `from pytest import mark`. */
  fullName(expression: Expression | undefined): string | undefined
  /** What a name was assigned. Any other expression is its own value. */
  valueOf(expression: Expression): Expression
  /** The texts of a string, or of a list of strings. Nothing when any of it is computed. */
  textsOf(expression: Expression | undefined): string[] | undefined
}

export function bindingsOf(module: Module): Bindings {
  const imported = new Map<string, string>()
  const assigned = new Map<string, Expression>()
  walk(module, (node) => {
    if (node.kind === 'import') {
      for (const { name, alias } of node.names) {
        if (node.from !== undefined) imported.set(alias ?? name, `${node.from}.${name}`)
        else if (alias !== undefined) imported.set(alias, name)
      }
    } else if (node.kind === 'assignment' && node.value && node.operator === '=') {
      for (const target of node.targets) if (target.kind === 'name') assigned.set(target.name, node.value)
    }
    return ['module', 'compound', 'clause', 'class'].includes(node.kind)
  })

  const valueOf = (expression: Expression): Expression => {
    let value = expression
    for (let step = 0; value.kind === 'name' && step < LIMITS.includeDepth; step++) {
      const next = assigned.get(value.name)
      if (!next) break
      value = next
    }
    return value
  }
  const fullName = (expression: Expression | undefined): string | undefined => {
    const written = dottedName(expression)
    if (written === undefined) return undefined
    const [head, rest] = splitHead(written)
    const [root, tail] = splitHead((dottedName(assigned.get(head)) ?? head) + rest)
    return (imported.get(root) ?? root) + tail
  }
  const textsOf = (expression: Expression | undefined): string[] | undefined => {
    const value = expression && valueOf(expression)
    if (!value) return undefined
    const items = ('items' in value ? value.items : [value]).map(valueOf)
    return items.every((item) => item.kind === 'string') ? items.map((item) => item.value) : undefined
  }
  return { fullName, valueOf, textsOf }
}

function splitHead(name: string): [string, string] {
  const dot = name.indexOf('.')
  return dot < 0 ? [name, ''] : [name.slice(0, dot), name.slice(dot)]
}

export const calleeOf = (expression: Expression): Expression =>
  expression.kind === 'call' ? expression.callee : expression

/** `slow` for `pytest.mark.slow`. */
export const markerNamed = (fullName: string | undefined): string | undefined =>
  /^(?:pytest\.|py\.test\.)?mark\.(\w+)$/.exec(fullName ?? '')?.[1]
