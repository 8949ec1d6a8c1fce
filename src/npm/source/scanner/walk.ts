import type { Node } from '@babel/types'

/** `ancestors` runs from the root to the parent, and is valid only during the call. Return `false` to skip what is below. */
export type Visitor = (node: Node, ancestors: readonly Node[]) => unknown

/** The last child goes first, so that they come off the stack in order. */
function pushChildren(stack: (Node | 'leave')[], node: Node): void {
  const values: unknown[] = Object.values(node)
  while (values.length > 0) {
    const value = values.pop()
    if (typeof value !== 'object' || value === null) continue
    if ('type' in value) stack.push(value as Node)
    else if (Array.isArray(value)) for (const item of value) values.push(item)
  }
}

const TELLING_ANCESTORS = 100

/** The outermost and the innermost. Searching all of them from each link of a long chain would take quadratic time. */
export const abridged = (ancestors: readonly Node[]): readonly Node[] =>
  ancestors.length > 2 * TELLING_ANCESTORS
    ? [...ancestors.slice(0, TELLING_ANCESTORS), ...ancestors.slice(-TELLING_ANCESTORS)]
    : ancestors

/** Visits each node before its children. It keeps its own stack, as a long chain of operators makes a deep tree. */
export function walk(root: Node, visit: Visitor): void {
  const ancestors: Node[] = []
  const pending: (Node | 'leave')[] = [root]
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node === 'leave') ancestors.pop()
    else if (visit(node, ancestors) !== false) {
      ancestors.push(node)
      pending.push('leave')
      pushChildren(pending, node)
    }
  }
}
