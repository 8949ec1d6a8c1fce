// Presence is proved eagerly and absence lazily: only declarations that imports leave open send us looking further.
import type { Declaration, Use } from '../model.js'
import { code } from '../text/strings.js'
import type { Ledger } from './ledger.js'

/** Records every use that can change a finding. Ledgers come parents first. */
export function recordUses(ledgers: readonly Ledger[]): void {
  for (const ledger of ledgers) for (const use of ledger.evidence.uses()) ledger.record(use)

  const searches = new Map<Ledger, Search>()
  for (const ledger of ledgers) searches.set(ledger, new Search(ledger, searches))
  for (const search of searches.values()) search.followPackagesInUse()
  for (const search of searches.values()) search.lookForMentions()
  // A member's mention can put a parent's package in use, and the other way round.
  for (const search of [...searches.values()].reverse()) search.followPackagesInUse()
}

class Search {
  private open: readonly Declaration[]
  /** The use through which each package's companions have been recorded. */
  private readonly followed = new Map<string, Use>()

  constructor(
    private readonly ledger: Ledger,
    private readonly searches: ReadonlyMap<Ledger, Search>
  ) {
    const { declarations, broken } = ledger.evidence.project
    this.open = broken ? [] : declarations.filter((one) => !this.isSettled(one) && !this.needsNoUse(one))
  }

  lookForMentions(): void {
    const wanted = this.wanted()
    if (wanted.length === 0) return
    for (const use of this.ledger.evidence.mentions(wanted)) this.ledger.record(use)
    this.followPackagesInUse()
  }

  /** A package in use keeps its stubs, the metapackages that install it, its peers and its backends. */
  followPackagesInUse(): void {
    this.creditStandIns()
    for (let grew = true; grew && this.isAnyOpen();) {
      const fresh = [...this.ledger.inUse].filter(([key, use]) => this.followed.get(key) !== use)
      for (const [key, use] of fresh) this.recordCompanions(key, use)
      this.creditStandIns()
      grew = fresh.length > 0
    }
  }

  private recordCompanions(key: string, use: Use): void {
    const { ledger } = this
    this.followed.set(key, use)
    for (const companion of ledger.evidence.companions(key)) {
      if (companion === key || !ledger.chain.some(({ declared }) => declared.has(companion))) continue
      const reason = `uses ${code(key)}, which takes ${code(companion)} as a peer or a backend`
      ledger.record(possibleUse(companion, use, reason))
    }
  }

  private creditStandIns(): void {
    const { ledger } = this
    for (const declaration of this.stillOpen()) {
      const { key, name } = declaration
      const credit = (other: string, holders: readonly Ledger[], relation: string, mayShip = true): void => {
        const uses = holders.flatMap(({ inUse }) => inUse.get(other) ?? [])
        const use = uses.find(({ shipped }) => shipped) ?? uses[0]
        if (!use || (!(use.shipped && mayShip) && ledger.servedBy(key).length > 0)) return
        ledger.credit(
          key,
          possibleUse(key, { ...use, shipped: use.shipped && mayShip }, `uses ${code(other)}, ${relation}`)
        )
      }
      for (const other of ledger.evidence.contents(declaration)) {
        // An extra is not what supplies a package that has a declaration of its own.
        if (declaration.extras?.length && ledger.declared.has(other)) continue
        credit(other, [ledger, ...ledger.members], `which ${code(name)} installs`)
      }
      for (const other of ledger.evidence.stubbed(key)) {
        // A tool that a parent declares, such as a test runner, gives its members globals.
        const parents = ledger.chain.filter(({ declared }) => declared.has(other))
        credit(
          other,
          [ledger, ...ledger.members, ...parents],
          `whose types ${code(name)} holds`,
          ledger.evidence.publishesTypes?.()
        )
      }
    }
  }

  /** The open declarations that a use in this project would be credited to. */
  private wanted(): Declaration[] {
    const { declared, chain } = this.ledger
    const above = chain[1] && this.searches.get(chain[1])?.wanted()
    return [...this.stillOpen(), ...(above ?? []).filter(({ key }) => !declared.has(key))]
  }

  private isAnyOpen(): boolean {
    return this.ledger.chain.some((ledger) => this.searches.get(ledger)?.open.length)
  }

  private stillOpen(): readonly Declaration[] {
    return (this.open = this.open.filter((declaration) => !this.isSettled(declaration)))
  }

  private isSettled({ key, scope }: Declaration): boolean {
    const { ledger } = this
    if (ledger.ships(key)) return true
    return ledger.servedBy(key).length > 0 && (scope !== 'runtime' || !separatesDev(ledger))
  }

  /** Such a package still counts as in use, since it has peers and stubs like any other. */
  private needsNoUse(declaration: Declaration): boolean {
    const { key, name, scope, location } = declaration
    const { ledger } = this
    if (scope === 'build') return true
    const kind = scope === 'peer' || isCopyOfPeer(ledger, declaration) ? 'passive' : ledger.evidence.kind(declaration)
    if (kind === 'library') return false
    const shipped = kind === 'passive' && scope !== 'dev'
    ledger.markInUse(key, possibleUse(key, { location, shipped }, `declares ${code(name)}`))
    return kind !== 'tool' || scope !== 'runtime'
  }
}

/** Whether it matters to the project that a declaration is a runtime one and not a dev one. */
export const separatesDev = ({ evidence }: Ledger): boolean => !evidence.project.inDevFolder && !evidence.isScopeMoot()

/** A library installs its own peers for development. */
export const isCopyOfPeer = (ledger: Ledger, { key, scope }: Declaration): boolean =>
  scope === 'dev' && ledger.peers().has(key)

const possibleUse = (key: string, { location, shipped }: Pick<Use, 'location' | 'shipped'>, reason: string): Use => ({
  name: key,
  keys: [key],
  strength: 'possible',
  shipped,
  location,
  reason
})
