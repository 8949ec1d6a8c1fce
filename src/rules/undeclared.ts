// missing, transitive, should-be-runtime and missing-dev: the code requires what the manifest does not give it.
import { groupBy } from '../collections.js'
import type { Declaration, Gap, Use } from '../model.js'
import { isUnproved, type NeedProof, type Unproved } from '../proof.js'
import { code } from '../text/strings.js'
import { bringerOf } from './bringers.js'
import type { Fault, Grounds } from './fault.js'
import { type Ledger, lookUp } from './ledger.js'

export function undeclaredFaults(ledger: Ledger): Fault[] {
  const unmet = ledger.uses.filter((use) => use.strength !== 'possible' && !isMet(ledger, use))
  const byPackage = groupBy(unmet, (use) => lookUp(ledger.declared, use)[0]?.key ?? use.keys[0])
  return [...byPackage.values()].flatMap((uses) => faultOfUses(ledger, uses) ?? [])
}

/** The fault that some unmet uses of one package amount to. The use with the best grounds speaks for it. */
export function faultOfUses(ledger: Ledger, unmet: readonly Use[]): Fault | undefined {
  const inProduction = unmet.filter(isNeededInProduction)
  const leading = bestGrounded(ledger, inProduction.length > 0 ? inProduction : unmet)
  if (!leading) return undefined
  const { use, ...grounds } = leading
  const uses = [...new Set([use, ...inProduction, ...unmet])]
  const fault = { name: use.name, key: use.keys[0] ?? use.name, uses, declarations: [], remedy: use.remedy, ...grounds }
  if (!isNeededInProduction(use)) return { ...fault, rule: 'missing-dev' }

  const declared = lookUp(ledger.declared, use).filter(({ scope }) => scope !== 'build')
  const [declaration] = declared
  if (declaration) {
    const { name, key } = declaration
    const gap = gapOf(ledger, use)
    const remedy = gap?.remedy ?? use.remedy
    const declarations = declared.filter((one) => one.key === key)
    const canMove =
      remedy?.scope !== 'build' && declarations.every(({ scope }) => scope === 'dev' || scope === 'optional')
    const rule = canMove ? 'should-be-runtime' : 'missing'
    return { ...fault, rule, name, key, declarations, remedy, install: gap?.install }
  }
  // Without a lock file or installed metadata, a sibling's manifest does not show what would be installed.
  const isResolved = ledger.evidence.sources().length > 0 && use.remedy?.scope !== 'build'
  for (const key of isResolved ? use.keys : []) {
    const arrival = bringerOf(ledger.evidence, key)
    if (!arrival) continue
    const named = key === fault.key ? {} : { name: arrival.package.name, key }
    return { ...fault, ...named, rule: 'transitive', via: arrival.through.name }
  }
  return { ...fault, rule: 'missing' }
}

/** The first use with a proof; else the first that no doubt speaks against; else the first. */
function bestGrounded(ledger: Ledger, uses: readonly Use[]): (Grounds & { use: Use }) | undefined {
  let best: (Grounds & { use: Use }) | undefined
  for (const use of uses) {
    const doubt = ledger.evidence.doubtAboutUse(use)
    if (doubt) {
      best ??= { use, doubt }
      continue
    }
    if (!isNeededInProduction(use)) return { use }
    const proof = proveNeed(ledger, use)
    if (!isUnproved(proof)) return { use, proof }
    if (!best || best.doubt) best = { use, ...proof }
  }
  return best
}

function proveNeed(ledger: Ledger, use: Use): NeedProof | Unproved {
  if (ledger.evidence.project.inDevFolder) return { unproved: 'the project lies in a dev folder' }
  for (const { evidence } of serversOf(ledger, use)) {
    const { incomplete, broken, manifest } = evidence.project
    if (broken) return { unproved: `${code(manifest)} cannot be parsed` }
    if (incomplete !== undefined) return { unproved: incomplete }
  }
  const proof = ledger.evidence.proveNeed(use)
  const install = isUnproved(proof) ? undefined : gapOf(ledger, use)?.install
  return install === undefined ? proof : { install, ...proof }
}

const isNeededInProduction = (use: Use): boolean => use.shipped && use.strength === 'required'

/** The projects whose declarations can serve a use. */
const serversOf = (ledger: Ledger, use: Use): readonly Ledger[] =>
  isNeededInProduction(use) && ledger.evidence.project.published ? [ledger] : ledger.chain

/** Those of the package itself, and those whose extras install it. */
const declarationsFor = (ledger: Ledger, use: Use): Declaration[] => [
  ...lookUp(ledger.declared, use),
  ...lookUp(ledger.suppliers(), use)
]

function gapOf(ledger: Ledger, use: Use): Gap | undefined {
  const declarations = declarationsFor(ledger, use)
  return declarations.length === 0 ? {} : ledger.evidence.gap(use, declarations)
}

function isMet(ledger: Ledger, use: Use): boolean {
  return serversOf(ledger, use).some((server) => {
    if (isNeededInProduction(use)) {
      if (server !== ledger) return declarationsFor(server, use).some(({ scope }) => scope !== 'build')
      // Most uses are plainly in order, and need no look at what extras install.
      const declared = lookUp(ledger.declared, use)
      return (declared.length > 0 && !ledger.evidence.gap(use, declared)) || !gapOf(ledger, use)
    }
    const isIn = (index: ReadonlyMap<string, unknown>): boolean => use.keys.some((key) => index.has(key))
    const isDeclared = lookUp(server.declared, use).some(({ scope }) => scope !== 'build')
    return isDeclared || (use.strength === 'type' && isIn(server.stubs())) || isIn(server.suppliers())
  })
}
