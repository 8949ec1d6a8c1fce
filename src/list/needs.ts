// The packages that a source requires, and what those require in turn.
import { compareText, getOrSet, groupBy, reachable, uniqueBy } from '../collections.js'
import type { Editor, Pin } from '../edits/editor.js'
import type { Declaration, Evidence, Project, ResolvedPackage, Use } from '../model.js'
import type { Audit } from '../rules/audit.js'
import { isWithin } from '../text/paths.js'
import type { ListedPath } from './source.js'

export interface Need {
  name: string
  key: string
  version?: string
  /** The first use in each file. Empty when only other packages require it. */
  uses: Use[]
  requires: Need[]
  /** Its lines in the list. */
  pins: Pin[]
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

export interface Wanted {
  dev: boolean
  deep: boolean
  /** The environment merely lies on PATH, so the project's lock file or pin goes first. */
  prefersProject: boolean
  /** What leads from the working folder to the tree. */
  prefix: string
}

export async function findNeeds(audits: readonly Audit[], source: ListedPath, wanted: Wanted): Promise<Needs> {
  const graph = new Graph()
  const unknown: Use[] = []
  const possible: Use[] = []
  for (const audit of audits) {
    const { project } = audit.evidence
    const declared = declarationsFor(project)
    const finder = new Finder(audit.evidence, await audit.editor(), declared, wanted)
    const neighbours = new Set(source.neighbours.map((name) => audit.keyOf(name)))
    const isAside = project.inDevFolder && !isWithin(project.id, source.path)
    const ships = (use: Use): boolean => source.countsInFull || (use.shipped && !isAside)

    for (const use of audit.uses().filter(({ location }) => isWithin(source.path, location.file))) {
      if (use.strength === 'possible') {
        if (ships(use) && declared.get(use.keys[0] ?? '')?.[0]?.scope === 'runtime') possible.push(use)
      } else if (wanted.dev || (ships(use) && use.strength === 'required')) {
        const found = finder.providerOf(use)
        const isEstablished = found.resolved !== undefined || declared.has(found.key)
        if (!isEstablished && neighbours.has(found.key)) continue
        if (!isEstablished && use.nameUnknown) unknown.push(use)
        else graph.add(found, finder).uses.push(use)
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

/** Finds the packages of one project. */
class Finder {
  constructor(
    private readonly evidence: Evidence,
    private readonly editor: Editor,
    private readonly declared: ReadonlyMap<string, Declaration[]>,
    private readonly wanted: Wanted
  ) {}

  /** Of several packages that provide an import: the declared one, else the installed one, else the usual one. */
  providerOf(use: Use): Found {
    const { declared, evidence } = this
    const isStub = (key: string): boolean => evidence.stubbed(key).includes(use.keys[0] ?? '')
    const stubs = use.strength === 'type' ? [...declared.keys()].filter(isStub) : []
    const key =
      [...use.keys, ...stubs].find((other) => declared.has(other)) ??
      use.keys.find((other) => this.locked(other)) ??
      use.keys.find((other) => evidence.resolve(other)) ??
      use.keys[0] ??
      use.name
    const all = declared.get(key) ?? []
    const [first] = all
    const resolved = this.locked(key, first?.extras) ?? evidence.resolve(key, first?.extras)
    const own = all.filter((one) => one.scope === first?.scope && one.location.file === first.location.file)
    return this.found(resolved?.name ?? first?.name ?? use.name, key, resolved, own)
  }

  /** A project may pin what it only gets through others, as a frozen list does. */
  required(resolved: ResolvedPackage): Found {
    const pins = this.wanted.prefersProject ? this.declared.get(resolved.key)?.slice(0, 1) : undefined
    return this.found(resolved.name, resolved.key, resolved, pins ?? [])
  }

  private locked(key: string, extras?: readonly string[]): ResolvedPackage | undefined {
    return this.wanted.prefersProject ? this.editor.locked?.(this.evidence.project, key, extras) : undefined
  }

  private found(name: string, key: string, resolved: Found['resolved'], declarations: readonly Declaration[]): Found {
    const { prefersProject, deep, prefix } = this.wanted
    const pins = this.editor.pinsOf({ name, declarations, resolved, prefersProject, withExtras: !deep }, prefix)
    return { name, key, version: pins.at(-1)?.version, pins, resolved }
  }
}

/** One node for each version of a package, whichever projects and extras lead to it. */
class Graph {
  private readonly nodes = new Map<string, Need>()
  private readonly sources = new Map<ResolvedPackage, { need: Need; finder: Finder }>()

  add(found: Found, finder: Finder): Need {
    const need = getOrSet(this.nodes, `${found.key} ${found.version ?? ''}`, () => ({
      ...found,
      uses: [],
      requires: []
    }))
    if (found.resolved) this.sources.set(found.resolved, { need, finder })
    return need
  }

  needs(): Need[] {
    return [...this.nodes.values()]
  }

  connect(): void {
    // The loop also visits what it adds.
    for (const [resolved, { need, finder }] of this.sources) {
      const required = resolved.requires().map((one) => this.add(finder.required(one), finder))
      need.requires = [...new Set([...need.requires, ...required])].filter((other) => other !== need).sort(byName)
    }
  }
}
