// missing, transitive, should-be-runtime and missing-dev: the code requires what the manifest does not give it.
import { groupBy } from '../collections.js'
import type { Declaration, Use } from '../model.js'
import { code } from '../text/strings.js'
import { bringerOf } from './bringers.js'
import type { Fault } from './fault.js'
import { isProduction, type Ledger, lookUp } from './ledger.js'

export function undeclaredFaults(ledger: Ledger): Fault[] {
  const unmet = ledger.uses.filter((use) => use.strength !== 'possible' && !isMet(ledger, use))
  const byPackage = groupBy(unmet, (use) => devDeclarationsOf(ledger, use)[0]?.key ?? use.keys[0])
  return [...byPackage.values()].flatMap((uses) => faultOfUses(ledger, uses) ?? [])
}

/** The fault that some unmet uses of one package amount to. */
export function faultOfUses(ledger: Ledger, unmet: readonly Use[]): Fault | undefined {
  const rank = (use: Use): number => (isNeededInProduction(use) ? 0 : 2) + (use.doubt === undefined ? 0 : 1)
  const uses = unmet.toSorted((a, b) => rank(a) - rank(b))
  const [first] = uses
  if (!first) return undefined
  const doubt = first.doubt ?? doubtAboutDeclarations(ledger, first)
  const fault = { name: first.name, key: first.keys[0] ?? first.name, uses, declarations: [], doubt }
  if (!isNeededInProduction(first)) return { ...fault, rule: 'missing-dev' }

  const declarations = devDeclarationsOf(ledger, first)
  const [declaration] = declarations
  if (declaration) {
    const { name, key } = declaration
    return { ...fault, rule: 'should-be-runtime', name, key, declarations: declarations.filter((d) => d.key === key) }
  }
  // Without a lock file or installed metadata, a sibling's manifest does not show what would be installed.
  for (const key of ledger.evidence.sources().length > 0 ? first.keys : []) {
    const arrival = bringerOf(ledger.evidence, key)
    if (!arrival) continue
    const named = key === fault.key ? {} : { name: arrival.package.name, key }
    return { ...fault, ...named, rule: 'transitive', via: arrival.through.name }
  }
  return { ...fault, rule: 'missing' }
}

const isNeededInProduction = (use: Use): boolean => use.shipped && use.strength === 'required'

const devDeclarationsOf = (ledger: Ledger, use: Use): Declaration[] =>
  lookUp(ledger.declared, use).filter(({ scope }) => scope === 'dev')

/** The projects whose declarations can serve a use. */
const serversOf = (ledger: Ledger, use: Use): readonly Ledger[] =>
  isNeededInProduction(use) && ledger.evidence.project.published ? [ledger] : ledger.chain

function isMet(ledger: Ledger, use: Use): boolean {
  const servers = serversOf(ledger, use)
  const suits = (server: Ledger, declaration: Declaration): boolean =>
    !isNeededInProduction(use) ||
    isProduction(declaration) ||
    (declaration.scope === 'dev' && (server !== ledger || ledger.evidence.inlines(declaration.key)))
  const isIn = (indexOf: (server: Ledger) => ReadonlyMap<string, readonly Declaration[]>): boolean =>
    servers.some((server) =>
      use.keys.some((key) =>
        indexOf(server)
          .get(key)
          ?.some((one) => suits(server, one))
      )
    )
  return (
    isIn((server) => server.declared) ||
    (use.strength === 'type' && isIn((server) => server.stubs())) ||
    isIn((server) => server.suppliers())
  )
}

function doubtAboutDeclarations(ledger: Ledger, use: Use): string | undefined {
  for (const { evidence } of serversOf(ledger, use)) {
    const { incomplete, broken, manifest } = evidence.project
    if (broken) return `${code(manifest)} cannot be parsed`
    if (incomplete !== undefined) return incomplete
  }
  return undefined
}
