// The packages that a source requires, and what those require in turn.
import { compareText, getOrSet, groupBy, reachable, uniqueBy } from '../collections.js'
import type { Declaration, Evidence, Project, ResolvedPackage, Use } from '../model.js'
import type { Audit } from '../rules/audit.js'
import { isWithin } from '../text/paths.js'
import type { Source } from './source.js'

export interface Need {
  name: string
  key: string
  version?: string
  /** The first use in each file. Empty when only other packages require it. */
  uses: Use[]
  requires: Need[]
  declaration?: Declaration
  resolved?: ResolvedPackage
}

export interface Needs {
  direct: Need[]
  /** Imports that no known package provides. */
  unknown: Use[]
  /** Declared for production, which may use them, though nothing proves it. */
  possible: Use[]
}

export const byName = (a: Need, b: Need): number =>
  compareText(a.name.toLowerCase(), b.name.toLowerCase()) || compareText(a.version ?? '', b.version ?? '')

/** With all that they require, sorted. */
export const closureOf = (needs: readonly Need[]): Need[] => [...reachable(needs, (need) => need.requires)].sort(byName)

export function findNeeds(audits: readonly Audit[], source: Source, wanted: { dev: boolean; deep: boolean }): Needs {
  const graph = new Graph()
  const unknown: Use[] = []
  const possible: Use[] = []
  for (const audit of audits) {
    const { project } = audit.evidence
    const declared = declarationsFor(project)
    const neighbours = new Set(source.neighbours.map((name) => audit.keyOf(name)))
    const isAside = project.inDevFolder && !isWithin(project.id, source.path)
    const ships = (use: Use): boolean => source.countsInFull || (use.shipped && !isAside)

    for (const use of audit.uses().filter(({ location }) => isWithin(source.path, location.file))) {
      if (use.strength === 'possible') {
        if (ships(use) && declared.get(use.keys[0] ?? '')?.[0]?.scope === 'runtime') possible.push(use)
      } else if (wanted.dev || (ships(use) && use.strength === 'required')) {
        const found = providerOf(use, audit.evidence, declared)
        const isEstablished = found.resolved !== undefined || found.declaration !== undefined
        if (!isEstablished && neighbours.has(found.key)) continue
        if (!isEstablished && use.nameUnknown) unknown.push(use)
        else graph.add(found).uses.push(use)
      }
    }
  }
  const direct = graph.needs().sort(byName)
  for (const need of direct) need.uses = uniqueBy(need.uses, ({ location }) => location.file)
  if (wanted.deep) graph.connect()
  const listed = new Set(graph.needs().map(({ key }) => key))
  const firstOfEach = (uses: Use[]): Use[] =>
    uniqueBy(uses, ({ keys }) => keys[0]).sort((a, b) => compareText(a.name, b.name))
  return {
    direct,
    unknown: firstOfEach(unknown),
    possible: firstOfEach(possible.filter(({ keys }) => !keys.some((key) => listed.has(key))))
  }
}

type Found = Omit<Need, 'uses' | 'requires'>

/** The project's own come first, and among them those for production. */
function declarationsFor(project: Project): Map<string, Declaration[]> {
  const rank = ({ scope }: Declaration): number => (scope === 'runtime' ? 0 : 1)
  const chain = [...reachable([project], ({ parent }) => (parent ? [parent] : []))]
  return groupBy(
    chain.flatMap(({ declarations }) => declarations.toSorted((a, b) => rank(a) - rank(b))),
    ({ key }) => key
  )
}

/** Of several packages that provide an import: the declared one, else the installed one, else the usual one. */
function providerOf(use: Use, evidence: Evidence, declared: ReadonlyMap<string, Declaration[]>): Found {
  const stubs =
    use.strength === 'type'
      ? [...declared.keys()].filter((key) => evidence.stubbed(key).includes(use.keys[0] ?? ''))
      : []
  const key =
    [...use.keys, ...stubs].find((other) => declared.has(other)) ??
    use.keys.find((other) => evidence.resolve(other)) ??
    use.keys[0] ??
    use.name
  const [declaration] = declared.get(key) ?? []
  const resolved = evidence.resolve(key, declaration?.extras)
  const exact = evidence.project.ecosystem === 'npm' ? /^=?(\d+\.\d+\.\d+[\w.+-]*)$/ : /^===? ?(\d[\w.!+]*)$/
  const version = resolved?.version ?? exact.exec(declaration?.spec ?? '')?.[1]
  return { name: resolved?.name ?? declaration?.name ?? use.name, key, version, declaration, resolved }
}

/** One node for each version of a package, whichever projects and extras lead to it. */
class Graph {
  private readonly nodes = new Map<string, Need>()
  private readonly sources = new Map<ResolvedPackage, Need>()

  add(found: Found): Need {
    const need = getOrSet(this.nodes, `${found.key} ${found.version ?? ''}`, () => ({
      ...found,
      uses: [],
      requires: []
    }))
    if (found.resolved) this.sources.set(found.resolved, need)
    return need
  }

  needs(): Need[] {
    return [...this.nodes.values()]
  }

  connect(): void {
    // The loop also visits what it adds.
    for (const [resolved, need] of this.sources) {
      const required = resolved
        .requires()
        .map((one) => this.add({ name: one.name, key: one.key, version: one.version, resolved: one }))
      need.requires = [...new Set([...need.requires, ...required])].filter((other) => other !== need).sort(byName)
    }
  }
}
