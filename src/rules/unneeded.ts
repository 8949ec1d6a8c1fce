// unused, unused-dev, should-be-dev and stdlib: the manifest declares what the code does not need, or not there.
import { lazy } from '../collections.js'
import type { Declaration, Rule } from '../model.js'
import { code } from '../text/strings.js'
import { pinsBelow } from './bringers.js'
import type { Fault } from './fault.js'
import { isProduction, type Ledger } from './ledger.js'
import { isCopyOfPeer, separatesDev } from './settle.js'

const SCOPES = ['runtime', 'optional', 'dev'] as const
/** Such a constraint on a package that arrives anyway is there to hold its version. */
const CAPPED = /==|~=|!=|</

export function unneededFaults(ledger: Ledger): Fault[] {
  const { evidence } = ledger
  const all = evidence.project.declarations
  const pinsOf = (test: (declaration: Declaration) => boolean): (() => Map<string, Declaration>) =>
    lazy(() => pinsBelow(evidence, all.filter(test)))
  const pinsOfListed = pinsOf(() => true)
  const pinsOfUsed = pinsOf(({ key }) => ledger.inUse.has(key))
  const pinsOfShipped = pinsOf((one) => isProduction(one) && ledger.inUse.get(one.key)?.shipped === true)

  return [...ledger.declared].flatMap(([key, entries]): Fault[] => {
    // A package that is declared in several scopes is judged by the widest.
    const judged = SCOPES.flatMap((scope) => entries.filter((one) => one.scope === scope && !isCopyOfPeer(ledger, one)))
    const [widest] = judged
    const rule = widest && ruleFor(ledger, widest)
    if (!rule) return []
    const declarations = rule === 'should-be-dev' ? judged.filter(({ scope }) => scope === 'runtime') : judged
    const fault = { rule, name: widest.name, key, uses: ledger.servedBy(key), declarations }
    if (rule === 'stdlib') return [fault]
    if (widest.generated && pinsOfListed().has(key)) return []

    const bringer = (rule === 'should-be-dev' ? pinsOfShipped() : pinsOfUsed()).get(key)
    if (bringer && rule === 'unused-dev' && CAPPED.test(widest.spec ?? '')) return []
    const doubt = bringer
      ? `${code(bringer.name)} brings it in anyway, so it may be a deliberate pin`
      : (doubtAboutCopy(ledger, key) ?? evidence.doubtAboutUnused(widest))
    return [{ ...fault, doubt }]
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

function doubtAboutCopy(ledger: Ledger, key: string): string | undefined {
  const member = ledger.members.find(({ declared, evidence }) => !evidence.project.installedApart && declared.has(key))
  return member && `${code(member.evidence.project.manifest)} declares it too, so this copy may choose the version`
}
