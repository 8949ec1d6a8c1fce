// The graph of needs as an indented tree, in realreq's notation.
import { getOrSet, reachable } from '../collections.js'
import { LIMITS } from '../limits.js'
import { closureOf, type Need } from './needs.js'

type Children = (need: Need) => readonly Need[]

/** Written out in full, a graph can take exponentially many lines. Past this, each package is unfolded once. */
const MOST_LINES = 5000

export const treeLines = (direct: readonly Need[]): string[] => linesFrom(direct, (need) => need.requires)

/** Each package that needs nothing, with those that need it below. */
export function invertedLines(direct: readonly Need[]): string[] {
  const all = closureOf(direct)
  const dependants = new Map<Need, Need[]>()
  for (const need of all) for (const other of need.requires) getOrSet(dependants, other, () => []).push(need)
  const children: Children = (need) => dependants.get(need) ?? []

  const roots = all.filter(({ requires }) => requires.length === 0)
  const shown = reachable(roots, children)
  // Packages that only need each other hang below no such root.
  for (const need of all) {
    if (shown.has(need)) continue
    roots.push(need)
    for (const other of reachable([need], children)) shown.add(other)
  }
  return linesFrom(roots, children)
}

function linesFrom(roots: readonly Need[], children: Children): string[] {
  const full = unfold(roots, children, false)
  return full.length > MOST_LINES ? unfold(roots, children, true) : full
}

function unfold(roots: readonly Need[], children: Children, once: boolean): string[] {
  const lines: string[] = []
  const path = new Set<Need>()
  const unfolded = new Set<Need>()
  const visit = (need: Need): void => {
    if (!once && lines.length > MOST_LINES) return
    const isFolded = children(need).length > 0 && ((once && unfolded.has(need)) || path.size >= LIMITS.nesting)
    const mark = path.has(need) ? ' (cycle)' : isFolded ? ' (*)' : ''
    lines.push(`${path.size === 0 ? '' : `${'  '.repeat(path.size)}|`}- ${need.name}${mark}`)
    if (mark !== '') return
    unfolded.add(need)
    path.add(need)
    children(need).forEach(visit)
    path.delete(need)
  }
  roots.forEach(visit)
  return lines
}
