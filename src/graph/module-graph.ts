// What is loaded, from which entry, and under which condition. Each ecosystem supplies the entries and the edges.
import type { Entry, Step } from '../proof.js'

/** When an import runs, surest first: as its module loads, when a function is called, or only under a condition. */
export const TIMINGS = ['load', 'call', 'condition'] as const
export type Timing = (typeof TIMINGS)[number]

export interface Edge extends Step {
  to: string
  when: Timing
}

export interface Route<E extends Entry> {
  entry: E
  /** The imports from the entry to the file. Empty for the entry itself. */
  steps: Edge[]
  /** The least sure of its edges. */
  when: Timing
}

interface Visit<E> {
  file: string
  entry: E
  when: Timing
  previous?: Visit<E>
  edge?: Edge
}

const rankOf = (timing: Timing): number => TIMINGS.indexOf(timing)

export const leastSure = (a: Timing, b: Timing): Timing => (rankOf(a) >= rankOf(b) ? a : b)

/** Walks breadth first, surest edges first, and only as far as a question needs. */
export class ModuleGraph<E extends Entry = Entry> {
  private readonly visited = new Map<string, Visit<E>>()
  private readonly queues: Record<Timing, { visits: Visit<E>[]; next: number }>

  /** Of two entries that are equally near to a file, the earlier one wins. */
  constructor(
    entries: readonly E[],
    private readonly edgesFrom: (file: string, entry: E) => Iterable<Edge>
  ) {
    this.queues = {
      load: { visits: entries.map((entry) => ({ file: entry.file, entry, when: 'load' })), next: 0 },
      call: { visits: [], next: 0 },
      condition: { visits: [], next: 0 }
    }
  }

  /** The surest way to a file, over edges that are at least as sure as `limit`. */
  routeTo(file: string, limit: Timing = 'condition'): Route<E> | undefined {
    while (!this.visited.has(file) && this.visitNext(limit));
    const visit = this.visited.get(file)
    if (!visit || rankOf(visit.when) > rankOf(limit)) return undefined
    const steps: Edge[] = []
    for (let at: Visit<E> | undefined = visit; at?.edge; at = at.previous) steps.push(at.edge)
    return { entry: visit.entry, steps: steps.reverse(), when: visit.when }
  }

  /** Every file that such edges lead to, the entries included. */
  reached(limit: Timing = 'condition'): string[] {
    while (this.visitNext(limit));
    return [...this.visited.values()].filter(({ when }) => rankOf(when) <= rankOf(limit)).map(({ file }) => file)
  }

  /** False when nothing within the limit is left. */
  private visitNext(limit: Timing): boolean {
    for (const timing of TIMINGS.slice(0, rankOf(limit) + 1)) {
      const queue = this.queues[timing]
      const visit = queue.visits[queue.next]
      if (!visit) continue
      queue.next++
      if (!this.visited.has(visit.file)) this.expand(visit)
      return true
    }
    return false
  }

  private expand(previous: Visit<E>): void {
    const { file, entry } = previous
    this.visited.set(file, previous)
    for (const edge of this.edgesFrom(file, entry)) {
      const when = leastSure(previous.when, edge.when)
      if (!this.visited.has(edge.to)) this.queues[when].visits.push({ file: edge.to, entry, when, previous, edge })
    }
  }
}
