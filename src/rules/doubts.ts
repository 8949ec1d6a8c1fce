// Signs against an unneeded declaration that are the same in every ecosystem. Each has its own in its doubts.ts.
import { reachable } from '../collections.js'
import type { Declaration, Evidence } from '../model.js'
import type { DoubtRow } from '../proof.js'
import { code } from '../text/strings.js'
import { pinsBelow } from './bringers.js'
import type { Fault } from './fault.js'
import { isProduction, type Ledger } from './ledger.js'

export interface Unneeded {
  ledger: Ledger
  declaration: Declaration
  /** The project's undeclared packages that production needs, or else those that only development does. */
  undeclared: (forProduction: boolean) => readonly Fault[]
  /** A declaration in use that brings the package in, where a pin binds it. */
  bringer: Declaration | undefined
}

export const SHARED_DOUBTS: readonly DoubtRow<Unneeded>[] = [
  {
    id: 'only-supplier',
    reason: (subject) => {
      const supplied = onlySuppliedBy(subject)
      return supplied && `it alone brings in ${code(supplied.name)}, which the code needs and does not declare`
    }
  },
  {
    id: 'pin',
    yieldsToRemoval: true,
    reason: ({ bringer }) => bringer && `${code(bringer.name)} brings it in anyway, so it may be a deliberate pin`
  },
  {
    id: 'workspace-copy',
    yieldsToRemoval: true,
    reason: ({ ledger, declaration: { key } }) => {
      const member = ledger.members.find((one) => !one.evidence.project.installedApart && one.declared.has(key))
      return member && `${code(member.evidence.project.manifest)} declares it too, so this copy may choose the version`
    }
  }
]

function onlySuppliedBy({ ledger: { evidence }, declaration, undeclared }: Unneeded): Fault | undefined {
  const forProduction = isProduction(declaration)
  const needs = undeclared(forProduction)
  if (needs.length === 0) return undefined
  const own = keysInstalledBy(evidence, [declaration])
  const supplied = own.size === 0 ? [] : needs.filter(({ key }) => own.has(key))
  if (supplied.length === 0) return undefined
  const others = evidence.project.declarations.filter(
    (one) => one.key !== declaration.key && (isProduction(one) || !forProduction)
  )
  const anyway = keysInstalledBy(evidence, others)
  return supplied.find(({ key }) => !anyway.has(key))
}

function keysInstalledBy(evidence: Evidence, declarations: readonly Declaration[]): Set<string> {
  const roots = declarations.flatMap(({ key, extras }) => evidence.resolve(key, extras) ?? [])
  const resolved = [...reachable(roots, (one) => one.requires())].map(({ key }) => key)
  return new Set([...resolved, ...pinsBelow(evidence, declarations).keys()])
}
