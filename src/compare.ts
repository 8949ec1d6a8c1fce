// What a change adds and fixes: the same analysis of its base, and the difference between the two.
import { type Analysis, analyze, findingsOf } from './analyze.js'
import { Change } from './change.js'
import { groupBy } from './collections.js'
import type { Declaration, Evidence, Finding, Problem, Project, Report, Tree, Use } from './model.js'
import type { Audit, Verdict } from './rules/audit.js'
import { isInstalledForProduction } from './rules/bringers.js'
import { isAboutUses } from './rules/fault.js'
import { faultOf, packageOf } from './rules/identity.js'
import type { Options } from './settings/options.js'
import { folderOf, isWithin, nameOf } from './text/paths.js'

export const compareWithBase = async (
  head: Analysis,
  baseTree: Tree,
  commit: string,
  options: Options = {}
): Promise<Analysis> => compare(head, await analyze(baseTree, options), commit)

/** The head's analysis, with `new` on each finding and problem, and `base` set. Neither argument is changed. */
export function compare(head: Analysis, base: Analysis, commit: string): Analysis {
  const comparison = new Comparison(head, base)
  const audits = head.audits.map((audit) => ({
    ...audit,
    verdicts: audit.verdicts.map((verdict) => ({ ...verdict, finding: comparison.judge(audit, verdict) }))
  }))
  const problems = head.report.problems.map((problem) => ({ ...problem, new: !comparison.baseHas(problem) }))
  const report = {
    ...head.report,
    findings: findingsOf(audits),
    problems,
    base: { commit, mended: comparison.fixed() }
  }
  return { ...head, audits, report }
}

interface Placed {
  audit: Audit
  finding: Finding
}

class Comparison {
  private readonly change: Change
  private readonly baseFindings: ReadonlyMap<string, Placed[]>
  private readonly baseAudits: ReadonlyMap<string, Audit>
  private readonly headProjects: ReadonlySet<string>
  private readonly survivors = new Set<Finding>()

  constructor(
    private readonly head: Analysis,
    private readonly base: Analysis
  ) {
    this.change = new Change(head.tree, base.tree)
    const placed = base.audits.flatMap((audit) => audit.verdicts.map(({ finding }) => ({ audit, finding })))
    this.baseFindings = groupBy(placed, ({ finding }) => faultOf(finding))
    this.baseAudits = new Map(base.audits.map((audit) => [projectOf(audit), audit]))
    this.headProjects = new Set(head.audits.map(projectOf))
  }

  judge(audit: Audit, verdict: Verdict): Finding {
    const { finding } = verdict
    const alike = this.baseFindings.get(faultOf(finding)) ?? []
    const old =
      alike.find((one) => one.finding.project === finding.project) ??
      alike.find((one) => this.moved(one, audit, finding))
    if (old) {
      this.survivors.add(old.finding)
      return { ...finding, new: this.makesItBreak(old, audit, finding) }
    }
    if (this.wasHidden(audit)) return { ...finding, new: this.comesWithRepair(finding) }
    if (this.wasUnread(audit, finding)) return { ...finding, new: false }
    const use = verdict.provedByRemovalOf && this.lastUseRemoved(audit, finding)
    return { ...((use && verdict.provedByRemovalOf?.(use)) ?? finding), new: true }
  }

  /** To be ignored, excluded, called first-party, under another rule, or in a project that cannot be read is not to be fixed. */
  fixed(): Finding[] {
    const { ignored, findings, problems } = this.head.report
    const subjectOf = (one: Report['ignored'][number] | Finding): string => `${packageOf(one)} ${one.project}`
    const remaining = new Set([...ignored, ...findings].map(subjectOf))
    const isHidden = (finding: Finding): boolean =>
      remaining.has(subjectOf(finding)) ||
      this.head.audits.some((audit) => switchesOff(audit, finding)) ||
      finding.locations.some(({ file }) => this.head.isExcluded(file)) ||
      this.head.settingsFor(finding.project).firstParty.some((name) => finding.use?.reason.includes(`\`${name}`)) ||
      problems.some(({ file, fatal }) => (fatal ? isWithin(finding.project, file) : isAt(finding, file)))
    return this.base.report.findings.filter((finding) => !this.survivors.has(finding) && !isHidden(finding))
  }

  /** A folder without any manifest is the workflow's fault, however old. */
  baseHas({ file, fatal }: Problem): boolean {
    const isSameFile = (old: string): boolean =>
      old === file || (this.change.replaces(old, file) && this.change.isAlike(old, file))
    return file !== '.' && this.base.report.problems.some((old) => old.fatal === fatal && isSameFile(old.file))
  }

  /** Whether the change breaks what the base only got away with. A level that rises for another reason is old. */
  private makesItBreak(old: Placed, audit: Audit, finding: Finding): boolean {
    const { rule, proof } = finding
    if (!isAboutUses(rule) || rule === 'missing-dev') return false
    const [before, after] = [old.audit.evidence, audit.evidence]
    if (stopsInstalling(before, after, audit.keyOf(finding.package))) return true
    if (proof?.kind !== 'need' || old.finding.proof) return false
    if (proof.steps.some(({ location }) => this.change.addsLine(location))) return true
    // What spoke against the finding names the declaration that might have met it.
    const { doubt, unproved = doubt ?? '' } = old.finding
    const named = new Set(unproved.split('`').map((part) => audit.keyOf(part)))
    return lostDeclarations(before.project, after.project).some(({ key }) => named.has(key))
  }

  private wasHidden(audit: Audit): boolean {
    const { id } = audit.evidence.project
    const before = this.baseAudits.get(projectOf(audit))
    if (before) return before.evidence.project.broken === true
    return this.base.report.problems.some(({ file, fatal }) => fatal && file !== '.' && folderOf(file) === id)
  }

  /** The declaration stood in a list that the base failed to include. */
  private wasUnread(audit: Audit, { rule, package: name, locations }: Finding): boolean {
    const before = this.baseAudits.get(projectOf(audit))?.evidence.project
    if (before?.incomplete === undefined || isAboutUses(rule)) return false
    const wasRead = before.declarations.some(({ key }) => key === audit.keyOf(name))
    return !wasRead && !locations.some((at) => this.change.addsLine(at))
  }

  /** A repair edits the lines of old declarations, as for a comma, so in a manifest only the names tell. */
  private comesWithRepair({ rule, package: name, manifest, locations }: Finding): boolean {
    if (!isAboutUses(rule)) return locations.every(({ file }) => !this.change.names(file, name).before)
    const { before, after } = this.change.names(manifest, name)
    return (before && !after) || locations.every((at) => this.change.addsLine(at))
  }

  /** A mere mention is no use to remove, nor is one in a file that is only out of sight now. */
  private lastUseRemoved(audit: Audit, finding: Finding): Use | undefined {
    const served = this.baseAudits.get(projectOf(audit))?.servedBy(audit.keyOf(finding.package)) ?? []
    const uses = served.filter(({ strength, reason }) => strength !== 'possible' || reason.startsWith('imports'))
    const isRemoved = ({ location: { file } }: Use): boolean =>
      this.change.editsOrRemoves(file, finding.project) &&
      !this.head.isExcluded(file) &&
      !this.head.report.problems.some((problem) => problem.file === file)
    return uses.every(isRemoved) ? (uses.find(({ shipped }) => shipped) ?? uses[0]) : undefined
  }

  /** Whether a moved file or project took the base's finding along. */
  private moved(old: Placed, audit: Audit, finding: Finding): boolean {
    const from = old.finding
    const isRenamed = !this.headProjects.has(projectOf(old.audit)) && !this.baseAudits.has(projectOf(audit))
    if (isRenamed && this.change.movesFolder(from.project, finding.project)) return true
    return finding.locations.every(({ file }) => from.locations.some((at) => this.isFileMove(at.file, file, from)))
  }

  private isFileMove(from: string, to: string, { manifest }: Finding): boolean {
    // A file that stays changes its project when a manifest appears or goes above it.
    if (from === to) return true
    if (!this.change.replaces(from, to)) return false
    // Every manifest has the same name, so there the name shows nothing.
    return (nameOf(from) === nameOf(to) && from !== manifest) || this.change.isAlike(from, to)
  }
}

const projectOf = ({ evidence: { project } }: Audit): string => `${project.ecosystem} ${project.id}`

const switchesOff = (audit: Audit, finding: Finding): boolean =>
  audit.evidence.project.id === finding.project && audit.switchedOff.has(audit.keyOf(finding.package))

const isAt = ({ locations }: Finding, file: string): boolean => locations.some((at) => at.file === file)

function stopsInstalling(before: Evidence, after: Evidence, key: string): boolean {
  if (!isInstalledForProduction(before, key) || isInstalledForProduction(after, key)) return false
  // A lock file that is deleted no longer shows what arrives, but changes none of it.
  const isLocked = (evidence: Evidence): boolean =>
    evidence.project.declarations.some((one) => evidence.resolve(one.key))
  return isLocked(after) || !isLocked(before)
}

/** Those that are gone, or have lost an extra. */
function lostDeclarations(before: Project, after: Project): Declaration[] {
  const entriesOf = ({ key, scope, extras = [] }: Declaration): string[] =>
    ['', ...extras].map((extra) => `${scope} ${key} ${extra}`)
  const kept = new Set(after.declarations.flatMap(entriesOf))
  return before.declarations.filter((one) => entriesOf(one).some((entry) => !kept.has(entry)))
}
