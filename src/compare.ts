// What a change adds and mends: the same analysis of its base, and a set difference.
import { analyze } from './analyze.js'
import { groupBy, lazy } from './collections.js'
import { orNothing } from './mentions/search.js'
import type { Finding, Report, Tree } from './model.js'
import { faultOf, packageOf } from './rules/identity.js'
import type { Options } from './settings/options.js'
import { isWithin, nameOf, relativeTo } from './text/paths.js'

/** The head's report, with `new` on each finding and `base` set. */
export async function compareWithBase(
  head: Report,
  headTree: Tree,
  baseTree: Tree,
  commit: string,
  options: Options = {}
): Promise<Report> {
  const { report: base } = await analyze(baseTree, options)
  const candidates = groupBy(base.findings, faultOf)
  const moves = new Moves(headTree, baseTree, head, base)
  const survivors = new Set<Finding>()
  const findings = head.findings.map((finding) => {
    const alike = candidates.get(faultOf(finding)) ?? []
    const old = alike.find(({ project }) => project === finding.project) ?? alike.find((one) => moves.led(one, finding))
    if (old) survivors.add(old)
    return { ...finding, new: !old }
  })

  // To be ignored, to fall under another rule, or to lie in a project that cannot be read is not to be mended.
  const subjectOf = (one: Report['ignored'][number] | Finding): string => `${packageOf(one)} ${one.project}`
  const remaining = new Set([...head.ignored, ...head.findings].map(subjectOf))
  const isHidden = (finding: Finding): boolean =>
    remaining.has(subjectOf(finding)) ||
    head.problems.some(({ file, fatal }) => fatal && isWithin(finding.project, file))
  const mended = base.findings.filter((finding) => !survivors.has(finding) && !isHidden(finding))
  return { ...head, findings, base: { commit, mended } }
}

/** Recognises a finding that a moved file or project took along. */
class Moves {
  private readonly headFiles = lazy(() => new Set(this.headTree.files))
  private readonly baseFiles = lazy(() => new Set(this.baseTree.files))

  constructor(
    private readonly headTree: Tree,
    private readonly baseTree: Tree,
    private readonly head: Report,
    private readonly base: Report
  ) {}

  led(from: Finding, to: Finding): boolean {
    if (this.isProjectMove(from, to)) return true
    return to.locations.every(({ file }) => from.locations.some((old) => this.isFileMove(old.file, file, from)))
  }

  private isProjectMove(from: Finding, to: Finding): boolean {
    const has = ({ projects }: Report, { project, ecosystem }: Finding): boolean =>
      projects.some((one) => one.project === project && one.ecosystem === ecosystem)
    if (has(this.head, from) || has(this.base, to)) return false
    const left = this.baseTree.files.filter((file) => isWithin(from.project, file) && !this.headFiles().has(file))
    const arrived = new Set(
      this.headTree.files.flatMap((file) => (isWithin(to.project, file) ? [relativeTo(to.project, file)] : []))
    )
    const same = left.filter((file) => arrived.has(relativeTo(from.project, file)))
    return same.length * 2 > left.length
  }

  private isFileMove(from: string, to: string, finding: Finding): boolean {
    // A file that stays changes its project when a manifest appears or goes above it.
    if (from === to) return true
    if (this.headFiles().has(from) || this.baseFiles().has(to)) return false
    // Every manifest has the same name, so there the name shows nothing.
    if (nameOf(from) === nameOf(to) && from !== finding.manifest) return true
    return isMostlySame(orNothing(() => this.baseTree.read(from)) ?? '', orNothing(() => this.headTree.read(to)) ?? '')
  }
}

function isMostlySame(before: string, after: string): boolean {
  const linesOf = (text: string): Set<string> => new Set(text.split('\n').filter((line) => /\w/.test(line)))
  const [old, current] = [linesOf(before), linesOf(after)]
  const shared = [...old].filter((line) => current.has(line)).length
  return shared * 2 > Math.max(old.size, current.size)
}
