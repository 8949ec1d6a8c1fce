// From what an ecosystem knows about its projects to their findings.
import { lazy } from '../collections.js'
import type { Editor, Plan, Task } from '../edits/editor.js'
import { roleOfFolder } from '../layout.js'
import type { Context, Ecosystem, Evidence, Finding, Level, Location, Project, Report, Rule, Use } from '../model.js'
import { folderOf, isWithin, relativeTo } from '../text/paths.js'
import { code } from '../text/strings.js'
import { describe } from './describe.js'
import { type Fault, isAboutUses } from './fault.js'
import { Ledger } from './ledger.js'
import { canBeProved, levelOf } from './levels.js'
import { recordUses } from './record-uses.js'
import { SearchProver } from './search-proof.js'
import { faultOfUses, undeclaredFaults } from './undeclared.js'
import { unneededFaults } from './unneeded.js'

export interface Verdict extends Task {
  /** Set by `advise`. */
  plan?: Plan
  /** The finding, had a change removed this last use of the package. Only where that would be a proof. */
  provedByRemovalOf?: (use: Use) => Finding
}

export interface Audit {
  evidence: Evidence
  /** The project's own uses: imports, and the possible uses that were needed to settle a declaration. */
  uses(): readonly Use[]
  /** The uses that a declared package serves, those of workspace members included. */
  servedBy(key: string): readonly Use[]
  verdicts: Verdict[]
  ignored: Report['ignored']
  /** By key, the packages that a rule would report if the settings did not switch it off. */
  switchedOff: ReadonlyMap<string, Rule>
  keyOf(name: string): string
  editor(): Promise<Editor>
}

/** What the user's settings and comments say about findings. */
export interface Policy {
  levelOf(project: Project, rule: Rule): Level | 'off' | undefined
  /** The file whose settings silence a whole fault. */
  silencerOf(project: Project, fault: Fault): string | undefined
  /** The file whose comment or settings silence one place of a fault. */
  silencerAt(project: Project, rule: Rule, location: Location): string | undefined
}

export function audit(ecosystem: Ecosystem, context: Context, policy: Policy): Audit[] {
  const ledgers = new Map<Project | undefined, Ledger>()
  for (const evidence of ecosystem.survey(context)) {
    ledgers.set(evidence.project, new Ledger(evidence, ledgers.get(evidence.project.parent)))
  }
  const all = [...ledgers.values()]
  recordUses(all)
  const byId = new Map(all.map((ledger) => [ledger.evidence.project.id, ledger]))
  const projects = all.map(({ evidence }) => evidence.project)
  const editor = lazy(() => ecosystem.editor(context, projects))
  return all.map((ledger) => {
    const faults = ledger.evidence.project.broken ? [] : faultsOf(ledger, new SearchProver(context, ledger, byId))
    const provable = faults.map((fault) => unlessSourceIsAbsent(fault, ledger.evidence.project, context))
    return { ...auditOf(ledger, provable, policy), keyOf: (name) => ecosystem.keyOf(name), editor }
  })
}

function faultsOf(ledger: Ledger, prover: SearchProver): Fault[] {
  const undeclared = undeclaredFaults(ledger)
  return [...undeclared, ...unneededFaults(ledger, undeclared, prover)]
}

/** A shipped file that a partial clone lacks, or that is in Git LFS, may use any package. */
function unlessSourceIsAbsent(fault: Fault, { id }: Project, { absentSources }: Context): Fault {
  if (fault.rule !== 'unused') return fault
  const ships = (file: string): boolean =>
    isWithin(id, file) && roleOfFolder(relativeTo(id, folderOf(file))) === 'shipped'
  const absent = [...absentSources].find(ships)
  if (absent === undefined) return fault
  return { ...fault, proof: undefined, unproved: `${code(absent)} could not be read`, isUnprovable: true }
}

function auditOf(ledger: Ledger, faults: readonly Fault[], policy: Policy): Omit<Audit, 'keyOf' | 'editor'> {
  const { evidence } = ledger
  const { project } = evidence
  const verdicts: Verdict[] = []
  const ignored: Report['ignored'] = []
  const switchedOff = new Map<string, Rule>()
  for (const found of faults) {
    const { fault, silencer } = withoutSilencedPlaces(found, ledger, policy)
    const chosen = policy.levelOf(project, (fault ?? found).rule)
    const by = fault ? policy.silencerOf(project, fault) : silencer
    if (chosen === 'off') switchedOff.set(found.key, found.rule)
    else if (by !== undefined) {
      ignored.push({ rule: found.rule, ecosystem: project.ecosystem, package: found.name, project: project.id, by })
    } else if (fault) verdicts.push(verdictOn(fault, evidence, chosen))
  }
  return { evidence, uses: () => ledger.uses, servedBy: (key) => ledger.servedBy(key), verdicts, ignored, switchedOff }
}

function verdictOn(fault: Fault, evidence: Evidence, chosen: Level | undefined): Verdict {
  const findingOf = (judged: Fault): Finding => describe(judged, evidence, levelOf(judged, evidence.project, chosen))
  const { declarations, uses, remedy } = fault
  const verdict: Verdict = { finding: findingOf(fault), declarations, uses, remedy }
  if (canBeProved(fault, evidence.project) && !fault.isUnprovable && (!fault.doubt || fault.doubt.yieldsToRemoval)) {
    verdict.provedByRemovalOf = ({ location, reason }) =>
      findingOf({
        ...fault,
        doubt: undefined,
        unproved: undefined,
        proof: { kind: 'removal', use: { location, reason } }
      })
  }
  return verdict
}

/** A comment on a declaration silences its package; one on an import silences that import alone. */
function withoutSilencedPlaces(fault: Fault, ledger: Ledger, policy: Policy): { fault?: Fault; silencer?: string } {
  const silencerAt = ({ location }: { location: Location }): string | undefined =>
    policy.silencerAt(ledger.evidence.project, fault.rule, location)
  const isSet = (silencer: string | undefined): boolean => silencer !== undefined

  const atDeclaration = fault.declarations.map(silencerAt).find(isSet)
  if (atDeclaration !== undefined) return { silencer: atDeclaration }
  const atUses = isAboutUses(fault.rule) ? fault.uses.map(silencerAt) : []
  if (!atUses.some(isSet)) return { fault }
  const remaining = fault.uses.filter((_, index) => !isSet(atUses[index]))
  return { fault: faultOfUses(ledger, remaining), silencer: atUses.find(isSet) }
}
