// unused, unused-dev, should-be-dev and stdlib: the manifest declares what the code does not need, or not there.
import { lazy, memoize } from '../collections.js'
import type { Declaration, Rule } from '../model.js'
import { firstDoubt, isUnproved } from '../proof.js'
import { pinsBelow } from './bringers.js'
import { SHARED_DOUBTS } from './doubts.js'
import type { Fault } from './fault.js'
import { isProduction, type Ledger } from './ledger.js'
import { canBeProved } from './levels.js'
import { isCopyOfPeer, separatesDev } from './record-uses.js'
import type { SearchProver } from './search-proof.js'

const SCOPES = ['runtime', 'optional', 'dev'] as const
/** Such a constraint on a package that arrives anyway is there to hold its version. */
const CAPPED = /==|~=|!=|</

export function unneededFaults(ledger: Ledger, undeclared: readonly Fault[], prover: SearchProver): Fault[] {
  const faults = faultsWithDoubts(ledger, undeclared)
  const provable = faults.filter((fault) => !fault.doubt && canBeProved(fault, ledger.evidence.project))
  const results = prover.prove(provable.flatMap(({ declarations }) => declarations.slice(0, 1)))
  return faults.map((fault) => {
    const result = fault.declarations[0] && results.get(fault.declarations[0])
    return result ? { ...fault, ...(isUnproved(result) ? result : { proof: result }) } : fault
  })
}

function faultsWithDoubts(ledger: Ledger, needs: readonly Fault[]): Fault[] {
  const { evidence } = ledger
  const all = evidence.project.declarations
  const undeclared = memoize((forProduction: boolean) =>
    needs.filter(({ rule }) => (rule === 'missing-dev') !== forProduction)
  )
  const pinsOf = (test: (declaration: Declaration) => boolean): (() => Map<string, Declaration>) =>
    lazy(() => pinsBelow(evidence, all.filter(test)))
  const pinsOfListed = pinsOf(() => true)
  const pinsOfUsed = pinsOf(({ key }) => ledger.inUse.has(key))
  const pinsOfShipped = pinsOf((one) => isProduction(one) && ledger.inUse.get(one.key)?.shipped === true)

  return [...ledger.declared].flatMap(([key, entries]): Fault[] => {
    // A package that is declared in several scopes is judged by the widest.
    const judged = SCOPES.flatMap((scope) => entries.filter((one) => one.scope === scope && !isCopyOfPeer(ledger, one)))
    const [declaration] = judged
    const rule = declaration && ruleFor(ledger, declaration)
    if (!rule) return []
    const declarations = rule === 'should-be-dev' ? judged.filter(({ scope }) => scope === 'runtime') : judged
    const fault = { rule, name: declaration.name, key, uses: ledger.servedBy(key), declarations }
    if (rule === 'stdlib') return [fault]
    if (declaration.generated && pinsOfListed().has(key)) return []

    const bringer = (rule === 'should-be-dev' ? pinsOfShipped() : pinsOfUsed()).get(key)
    if (bringer && rule === 'unused-dev' && CAPPED.test(declaration.spec ?? '')) return []
    const doubts = [
      firstDoubt(SHARED_DOUBTS, { ledger, declaration, undeclared, bringer }),
      evidence.doubtAboutUnused(declaration)
    ]
    return [{ ...fault, doubt: doubts.find((doubt) => doubt && !doubt.yieldsToRemoval) ?? doubts.find(Boolean) }]
  })
}

function ruleFor(ledger: Ledger, declaration: Declaration): Rule | undefined {
  const { key, scope } = declaration
  const kind = ledger.evidence.kind(declaration)
  if (kind === 'stdlib') return 'stdlib'
  if (kind === 'passive' || ledger.ships(key)) return undefined
  if (kind === 'library' && ledger.servedBy(key).length === 0) return scope === 'dev' ? 'unused-dev' : 'unused'
  return scope === 'runtime' && separatesDev(ledger) ? 'should-be-dev' : undefined
}
