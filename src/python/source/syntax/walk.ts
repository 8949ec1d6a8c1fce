import type { Call, Expression, Node } from './nodes.js'

/** Visits a node and all below it, in the order of the text. Returning `false` skips a node's children. */
export function walk(root: Node, visit: (node: Node) => unknown): void {
  const pending: (Node | undefined)[] = [root]
  while (pending.length > 0) {
    const node = pending.pop()
    if (!node || visit(node) === false) continue
    const children = childrenOf(node)
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index])
  }
}

function childrenOf(node: Node): readonly (Node | undefined)[] {
  switch (node.kind) {
    case 'module':
      return node.body
    case 'assignment':
      return [...node.targets, node.annotation, node.value]
    case 'expression':
    case 'keyword':
      return [node.value]
    case 'simple':
      return node.values
    case 'function':
      return [...node.decorators, ...node.parameters, node.returns, ...node.body]
    case 'class':
      return [...node.decorators, ...node.bases, ...node.keywords, ...node.body]
    case 'compound':
      return node.clauses
    case 'clause':
      return [...node.items.flatMap((item) => [item.value, item.target]), ...node.body]
    case 'parameter':
      return [node.annotation, node.default]
    case 'template':
      return node.parts
    case 'attribute':
      return [node.object]
    case 'call':
      return [node.callee, ...node.args, ...node.keywords]
    case 'subscript':
      return [node.object, node.index]
    case 'slice':
      return [node.lower, node.upper, node.step]
    case 'list':
    case 'tuple':
    case 'set':
      return node.items
    case 'dict':
      return node.entries.flatMap((entry) => [entry.key, entry.value])
    case 'unary':
      return [node.operand]
    case 'binary':
      return [node.left, node.right]
    case 'conditional':
      return [node.consequent, node.test, node.alternate]
    case 'lambda':
      return [...node.parameters, node.body]
    case 'comprehension':
      return [node.key, node.element, ...node.clauses.flatMap((one) => [one.target, one.iterable, ...one.conditions])]
    case 'import':
    case 'name':
    case 'string':
    case 'constant':
    case 'unknown':
      return []
  }
}

/** `pytest.mark.asyncio` for a chain of attributes on a name. Nothing for any other expression. */
export function dottedName(expression: Expression | undefined): string | undefined {
  let rest = ''
  let node = expression
  for (; node?.kind === 'attribute'; node = node.object) rest = `.${node.name}${rest}`
  return node?.kind === 'name' ? node.name + rest : undefined
}

export const keywordOf = (call: Call, name: string): Expression | undefined =>
  call.keywords.find((keyword) => keyword.name === name)?.value
