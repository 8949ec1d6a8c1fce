// Works out what `realdeps fix` changes. A mend is kept only if analysing the edited tree shows that its finding is
// gone and that nothing else has come up. One mend can settle a doubt about another, so this goes on in rounds.
import { type Analysis, analyze } from '../analyze.js'
import { FileError } from '../errors.js'
import type { Finding, Problem, Tree } from '../model.js'
import type { Audit, Verdict } from '../rules/audit.js'
import type { Options } from '../settings/options.js'
import { code } from '../text/strings.js'
import { textOf } from '../tree/decode.js'
import { overlayTree } from '../tree/overlay.js'
import type { Change, Disk } from './disk.js'
import { encodeLike } from './encode.js'
import { applyStep, stepsFor } from './plan.js'
import { Refusal, type Step } from './step.js'

export interface Outcome {
  changes: Change[]
  mended: { finding: Finding; files: string[] }[]
  left: { finding: Finding; reason: string }[]
  /** Those that refresh the lock files of the changed projects. */
  commands: string[]
  /** Of the tree with the changes made. */
  analysis: Analysis
}

interface Candidate {
  audit: Audit
  finding: Finding
  steps: Step[]
}

/** The folder with some mends made. */
interface State {
  bytes: ReadonlyMap<string, Buffer>
  tree: Tree
  analysis: Analysis
}

const idOf = ({ rule, ecosystem, package: name, project }: Finding): string =>
  [rule, ecosystem, name, project].join('\0')
const problemIdOf = ({ file, message }: Problem): string => `${file}\0${message}`

/** A package is added before the one that brought it in goes. */
const ORDER = ['add', 'move', 'remove']

export async function planFixes(tree: Tree, disk: Disk, options: Options, warnings: boolean): Promise<Outcome> {
  return new Fixer(tree, disk, options, { bytes: new Map(), tree, analysis: await analyze(tree, options) }).run(
    warnings
  )
}

class Fixer {
  private readonly mended: Candidate[] = []
  private left: Outcome['left'] = []

  constructor(
    private readonly tree: Tree,
    private readonly disk: Disk,
    private readonly options: Options,
    private state: State
  ) {}

  async run(warnings: boolean): Promise<Outcome> {
    for (let done = -1; done < this.mended.length;) {
      done = this.mended.length
      this.left = []
      await this.attempt(this.candidates(warnings))
    }
    const changes = [...this.state.bytes].map(([file, after]) => ({ file, before: this.disk.bytesOf(file), after }))
    return {
      changes: changes.filter(({ before, after }) => !before?.equals(after)),
      mended: this.mended.map(({ finding, steps }) => ({
        finding,
        files: [...new Set(steps.map(({ file }) => file))]
      })),
      left: this.left,
      commands: [...new Set(this.mended.flatMap(({ audit }) => audit.evidence.lockCommand() ?? []))],
      analysis: this.state.analysis
    }
  }

  private candidates(warnings: boolean): Candidate[] {
    const { audits, report } = this.state.analysis
    const reported = new Map(report.findings.map((finding) => [idOf(finding), finding]))
    const planned = (audit: Audit, verdict: Verdict): Candidate[] => {
      const finding = reported.get(idOf(verdict.finding))
      if (!finding || (finding.level !== 'error' && !warnings)) return []
      try {
        return [{ audit, finding, steps: stepsFor(audit, verdict, this.state.tree) }]
      } catch (error) {
        this.leave(finding, error)
        return []
      }
    }
    return audits
      .flatMap((audit) => audit.verdicts.flatMap((verdict) => planned(audit, verdict)))
      .sort((a, b) => ORDER.indexOf(a.finding.mend.action) - ORDER.indexOf(b.finding.mend.action))
  }

  /** Nearly always all go through at once. If not, halving finds those that do not in few analyses. */
  private async attempt(candidates: readonly Candidate[]): Promise<void> {
    const [first] = candidates
    if (!first) return
    try {
      const next = await this.stateAfter(candidates)
      refuseHarm(candidates, this.state.analysis, next.analysis)
      this.state = next
      this.mended.push(...candidates)
    } catch (error) {
      if (candidates.length > 1 && error instanceof Refusal) {
        await this.attempt(candidates.slice(0, candidates.length >> 1))
        await this.attempt(candidates.slice(candidates.length >> 1))
      } else this.leave(first.finding, error)
    }
  }

  private leave(finding: Finding, error: unknown): void {
    if (!(error instanceof Refusal || error instanceof FileError)) throw error
    this.left.push({ finding, reason: error.message })
  }

  private async stateAfter(candidates: readonly Candidate[]): Promise<State> {
    const bytes = new Map(this.state.bytes)
    const current = (file: string): Buffer => bytes.get(file) ?? this.disk.bytesOf(file) ?? Buffer.alloc(0)
    const texts = new Map<string, string>()
    for (const step of candidates.flatMap(({ steps }) => steps)) {
      const file = this.writable(step.file)
      texts.set(file, applyStep(step, texts.get(file) ?? textOf(current(file))))
    }
    for (const [file, text] of texts) bytes.set(file, encodeLike(current(file), text))

    const changes = new Map(bytes)
    for (const name of this.manifests()) {
      const linked = bytes.get(this.disk.targetOf(name) ?? '')
      if (linked) changes.set(name, linked)
    }
    const tree = overlayTree(this.tree, changes)
    return { bytes, tree, analysis: await analyze(tree, this.options) }
  }

  private writable(name: string): string {
    const file = this.disk.targetOf(name)
    if (file === undefined) throw new Refusal(`${code(name)} is a link that leads out of the folder`)
    const isHidden = !this.tree.files.includes(name) && (this.tree.ignores(name) || this.disk.bytesOf(file))
    if (isHidden) throw new Refusal(`it belongs in ${code(name)}, which git ignores`)
    return file
  }

  /** Any of them may be a link to a changed file. */
  private manifests(): Set<string> {
    const projects = this.state.analysis.audits.map(({ evidence }) => evidence.project)
    return new Set(
      projects.flatMap(({ manifest, declarations }) => [manifest, ...declarations.map(({ location }) => location.file)])
    )
  }
}

function refuseHarm(candidates: readonly Candidate[], { report: before }: Analysis, { report: after }: Analysis): void {
  const knownProblems = new Set(before.problems.map(problemIdOf))
  const problem = after.problems.find((other) => !knownProblems.has(problemIdOf(other)))
  if (problem) throw new Refusal(`afterwards ${code(problem.file)} could not be read: ${problem.message}`)
  if (after.projects.length !== before.projects.length) throw new Refusal('the edit would change what is a project')

  const known = new Map(before.findings.map((finding) => [idOf(finding), finding]))
  const meant = new Set(candidates.map(({ finding }) => idOf(finding)))
  for (const finding of after.findings) {
    const earlier = known.get(idOf(finding))
    if (meant.has(idOf(finding))) throw new Refusal('the edit would not settle it')
    if (!earlier) throw new Refusal(`afterwards ${finding.summary}`)
    if (earlier.via !== undefined && finding.via === undefined) {
      throw new Refusal(`it brings in ${code(finding.package)}, which is used and has to be declared first`)
    }
  }
}
