// Works out what `realdeps fix` changes. An edit is kept only if analysing the edited tree shows that its finding is
// gone and that nothing else has come up. One edit can settle a doubt about another, so this goes on in rounds.
import { type Analysis, analyze } from '../analyze.js'
import { groupBy, memoize } from '../collections.js'
import { applySteps } from '../edits/apply.js'
import type { Editor, Plan, Refresh } from '../edits/editor.js'
import { Refusal, type Remark } from '../edits/step.js'
import { FileError } from '../errors.js'
import type { Finding, Tree } from '../model.js'
import type { Verdict } from '../rules/audit.js'
import type { Options } from '../settings/options.js'
import { textOf } from '../tree/decode.js'
import { overlayTree } from '../tree/overlay.js'
import type { Disk, FileChange } from './disk.js'
import { encodeLike } from './encode.js'
import { harmOf, unreadSettingsOf } from './harm.js'
import { planOf } from './plan.js'

export interface Candidate extends Verdict {
  plan: Plan
  editor: Editor
}

export interface Outcome {
  changes: FileChange[]
  fixed: Candidate[]
  left: (Candidate & { reason: Remark })[]
  /** For the lock files of the changed projects. */
  refreshes: Refresh[]
  /** Of the tree with the changes made. */
  analysis: Analysis
}

/** The folder with some edits made. */
interface State {
  bytes: ReadonlyMap<string, Buffer>
  analysis: Analysis
}

/** A package is added before the one that brought it in goes. */
const ORDER = ['add', 'move', 'remove']

/** `options` are those of the analysis. */
export const planFixes = (
  analysis: Analysis,
  disk: Disk,
  options: Options,
  isWanted: (finding: Finding) => boolean
): Promise<Outcome> => new Fixer(analysis.tree, disk, options, { bytes: new Map(), analysis }).run(isWanted)

class Fixer {
  private readonly fixed: Candidate[] = []
  private left: Outcome['left'] = []

  constructor(
    private readonly tree: Tree,
    private readonly disk: Disk,
    private readonly options: Options,
    private state: State
  ) {}

  async run(isWanted: (finding: Finding) => boolean): Promise<Outcome> {
    for (let done = -1; done < this.fixed.length;) {
      done = this.fixed.length
      this.left = []
      const candidates = await this.candidates(isWanted)
      await this.attempt(candidates.filter((candidate) => this.isFeasible(candidate)))
    }
    const changes = [...this.state.bytes].map(([file, after]) => ({ file, before: this.disk.bytesOf(file), after }))
    const byEcosystem = [...groupBy(this.fixed, ({ finding }) => finding.ecosystem).values()]
    return {
      changes: changes.filter(({ before, after }) => !before?.equals(after)),
      fixed: this.fixed,
      left: this.left,
      refreshes: byEcosystem.flatMap((same) => same[0]?.editor.refreshesAfter(same.map(({ plan }) => plan)) ?? []),
      analysis: this.state.analysis
    }
  }

  private async candidates(isWanted: (finding: Finding) => boolean): Promise<Candidate[]> {
    const { analysis } = this.state
    const candidates: Candidate[] = []
    for (const audit of analysis.audits) {
      const { project } = audit.evidence
      const unread = unreadSettingsOf(analysis, project)
      for (const verdict of audit.verdicts.filter(({ finding }) => isWanted(finding))) {
        const editor = await audit.editor()
        const plan = unread ? { project, steps: [], refreshes: [], refusal: unread } : planOf(editor, project, verdict)
        candidates.push({ ...verdict, editor, plan })
      }
    }
    return candidates.sort((a, b) => ORDER.indexOf(a.finding.mend.action) - ORDER.indexOf(b.finding.mend.action))
  }

  private isFeasible(candidate: Candidate): boolean {
    const { refusal, steps } = candidate.plan
    try {
      if (refusal) throw new Refusal(refusal.text, refusal.file)
      for (const { section } of steps) this.writable(section.file)
      return true
    } catch (error) {
      this.leave(candidate, error)
      return false
    }
  }

  /** Nearly always all go through at once. Where harm does not show whose it is, halving finds that in few analyses. */
  private async attempt(candidates: readonly Candidate[]): Promise<void> {
    const [first] = candidates
    if (!first) return
    try {
      const next = await this.stateAfter(candidates)
      const harm = harmOf(candidates, this.state.analysis, next.analysis)
      for (const [candidate, refusal] of harm) this.leave(candidate, refusal)
      if (harm.size === 0) {
        this.state = next
        for (const candidate of candidates) this.fixed.push(candidate)
      } else await this.attempt(candidates.filter((candidate) => !harm.has(candidate)))
    } catch (error) {
      if (candidates.length > 1 && error instanceof Refusal) {
        await this.attempt(candidates.slice(0, candidates.length >> 1))
        await this.attempt(candidates.slice(candidates.length >> 1))
      } else this.leave(first, error)
    }
  }

  private leave(candidate: Candidate, error: unknown): void {
    if (!(error instanceof Refusal || error instanceof FileError)) throw error
    this.left.push({ ...candidate, reason: error instanceof Refusal ? error : { text: error.message } })
  }

  private async stateAfter(candidates: readonly Candidate[]): Promise<State> {
    const bytes = new Map(this.state.bytes)
    const steps = candidates.flatMap(({ plan }) => plan.steps)
    for (const [file, own] of groupBy(steps, ({ section }) => this.writable(section.file))) {
      const current = bytes.get(file) ?? this.disk.bytesOf(file) ?? Buffer.alloc(0)
      bytes.set(file, encodeLike(current, applySteps(textOf(current), own)))
    }

    const changes = new Map(bytes)
    for (const name of this.manifests()) {
      const linked = bytes.get(this.disk.targetOf(name) ?? '')
      if (linked) changes.set(name, linked)
    }
    return { bytes, analysis: await analyze(overlayTree(this.tree, changes), this.options) }
  }

  /** The file on disk that a name leads to. */
  private readonly writable = memoize((name: string): string => {
    const file = this.disk.targetOf(name)
    if (file === undefined) throw new Refusal('is a link that leads out of the folder', name)
    const exists = this.disk.bytesOf(file) !== undefined
    const isHidden = !this.tree.files.includes(name) && (exists || this.tree.ignores(name))
    if (isHidden) throw new Refusal('is where it belongs, and git ignores that', name)
    return file
  })

  /** Any of them may be a link to a changed file. */
  private manifests(): Set<string> {
    const projects = this.state.analysis.audits.map(({ evidence }) => evidence.project)
    return new Set(
      projects.flatMap(({ manifest, declarations }) => [manifest, ...declarations.map(({ location }) => location.file)])
    )
  }
}
