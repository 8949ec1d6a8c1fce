import type { Node } from '@babel/types'

/** `ancestors` runs from the root to the parent, and is valid only during the call. Return `false` to skip what is below. */
export type Visitor = (node: Node, ancestors: readonly Node[]) => unknown

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null && 'type' in value

export function childrenOf(node: Node): Node[] {
  const children: Node[] = []
  for (const value of Object.values(node) as unknown[]) {
    if (isNode(value)) children.push(value)
    else if (Array.isArray(value)) for (const item of value as unknown[]) if (isNode(item)) children.push(item)
  }
  return children
}

/** Visits each node before its children. It keeps its own stack, as a long chain of operators makes a deep tree. */
export function walk(root: Node, visit: Visitor): void {
  const ancestors: Node[] = []
  const pending: (Node | 'leave')[] = [root]
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node === 'leave') ancestors.pop()
    else if (visit(node, ancestors) !== false) {
      ancestors.push(node)
      pending.push('leave')
      for (const child of childrenOf(node).reverse()) pending.push(child)
    }
  }
}
