import { getOrSet, groupBy, lazy } from '../collections.js'
import type { Declaration, Evidence, Use } from '../model.js'

/** Which uses each declaration of a project serves. */
export class Ledger {
  readonly declared: ReadonlyMap<string, readonly Declaration[]>
  /** This project, then each one above it. */
  readonly chain: readonly Ledger[]
  readonly members: Ledger[] = []
  /** The project's own uses, whoever serves them. */
  readonly uses: Use[] = []
  /** One use of each package that is in use here: a shipped one, if there is any. */
  readonly inUse = new Map<string, Use>()
  private readonly served = new Map<string, Use[]>()
  private readonly shipping = new Set<string>()

  /** Declarations by the keys of what their extras install. */
  readonly suppliers = lazy(() => this.indexBy((declaration) => this.evidence.contents(declaration)))
  /** Stub packages by the keys of the packages that they describe. */
  readonly stubs = lazy(() => this.indexBy(({ key }) => this.evidence.stubbed(key)))
  readonly peers = lazy(() => this.indexBy(({ key, scope }) => (scope === 'peer' ? [key] : [])))

  constructor(
    readonly evidence: Evidence,
    parent?: Ledger
  ) {
    this.declared = groupBy(evidence.project.declarations, ({ key }) => key)
    this.chain = [this, ...(parent?.chain ?? [])]
    for (const above of this.chain.slice(1)) above.members.push(this)
  }

  /** Credits a use to the nearest project that declares its package. */
  record(use: Use): void {
    this.uses.push(use)
    for (const ledger of this.chain) {
      const keys = use.keys.filter((key) => ledger.declared.has(key))
      for (const key of keys) {
        ledger.credit(key, use)
        this.markInUse(key, use)
      }
      if (keys.length > 0) return
    }
    if (use.keys[0] !== undefined) this.markInUse(use.keys[0], use)
  }

  credit(key: string, use: Use): void {
    getOrSet(this.served, key, () => []).push(use)
    if (use.shipped) this.shipping.add(key)
    this.markInUse(key, use)
  }

  markInUse(key: string, use: Use): void {
    const known = this.inUse.get(key)
    if (!known || (use.shipped && !known.shipped)) this.inUse.set(key, use)
  }

  servedBy(key: string): readonly Use[] {
    return this.served.get(key) ?? []
  }

  ships(key: string): boolean {
    return this.shipping.has(key)
  }

  private indexBy(keysOf: (declaration: Declaration) => readonly string[]): Map<string, Declaration[]> {
    const index = new Map<string, Declaration[]>()
    for (const declaration of this.evidence.project.declarations) {
      for (const key of keysOf(declaration)) getOrSet(index, key, () => []).push(declaration)
    }
    return index
  }
}

/** The declarations that an index holds for any key of a use. */
export const lookUp = (index: ReadonlyMap<string, readonly Declaration[]>, use: Use): Declaration[] =>
  use.keys.some((key) => index.has(key)) ? use.keys.flatMap((key) => index.get(key) ?? []) : []

export const isProduction = ({ scope }: Pick<Declaration, 'scope'>): boolean => scope !== 'dev' && scope !== 'build'
