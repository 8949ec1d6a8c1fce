// Walks back through a branch's changes, and compares each with its parent as `check --base` does.
import { getOrSet } from '../collections.js'
import { compare } from '../compare.js'
import { advise } from '../fix/advise.js'
import type { Finding, Problem, Report } from '../model.js'
import { packageOf } from '../rules/identity.js'
import type { Options } from '../settings/options.js'
import { relativeTo } from '../text/paths.js'
import { Blobs } from '../tree/blobs.js'
import { parentsOf, type Place } from '../tree/git.js'
import { largeFilesOf } from '../tree/lfs.js'
import { snapshotOf } from '../tree/snapshot.js'
import { verdictOf } from '../verdict.js'
import { changesOf, type Commit, lastCommits } from './history.js'
import { analyzeState, evenWith, parentState, type State } from './states.js'

export interface ReplayedFinding extends Finding {
  /** It would have failed the check. */
  blocks: boolean
  /** The first later change that mended it. */
  fixedBy?: Commit
}

export interface ReplayedChange extends Commit {
  blocked: boolean
  /** Those that it added. */
  findings: ReplayedFinding[]
  /** Manifests and settings that cannot be read at this commit, and files of the change that the clone lacks. */
  problems: Problem[]
}

export interface Replay {
  version: 1
  /** Newest first. */
  changes: ReplayedChange[]
  /** How many more changes were asked for than a shallow clone has. */
  beyondClone?: number
  /** The analysis wanted files that a partial clone lacks. */
  lacksFiles?: boolean
}

type Progress = (done: number, total: number) => void

/** Throws a `GitError`. */
export async function replay(place: Place, last: number, options: Options, progress?: Progress): Promise<Replay> {
  const { top, folder } = place
  const commits = lastCommits(top, last)
  const total = commits.length - 1
  const isCutOff = total < last && parentsOf(top, commits.at(-1)?.commit ?? 'HEAD').length > 0
  const result: Replay = { version: 1, changes: [], ...(isCutOff ? { beyondClone: last - total } : {}) }

  const blobs = new Blobs({ top, largeFile: largeFilesOf(top) })
  const fixes = new LaterFixes()
  let head: State | undefined
  for (const { parent, differences, ...commit } of changesOf(top, commits)) {
    progress?.(result.changes.length, total)
    head ??= await analyzeState({ snapshot: snapshotOf(top, commit.commit), folder, blobs }, options)
    const base = await parentState(head, differences, options)
    const changed = new Set(differences.map(({ path }) => path))
    const change: ReplayedChange = { ...commit, blocked: false, findings: [], problems: problemsOf(head, changed) }
    if (base !== head) {
      const after = await evenWith(base, head, changed, options)
      const compared = compare(after, await evenWith(head, base, changed, options), parent)
      const { report } = compared.report.findings.some((finding) => finding.new) ? await advise(compared) : compared
      const failing = new Set(verdictOf(report, after.failOn).failing)
      change.blocked = failing.size > 0
      change.findings = report.findings
        .filter((finding) => finding.new)
        .map((finding) => ({ ...finding, blocks: failing.has(finding), ...fixes.of(finding, report) }))
      fixes.note(report, commit)
    }
    if (head.tree.absent.size > 0 || base.tree.absent.size > 0) result.lacksFiles = true
    // A name in a finding may be a slice of a file's text, which it would keep alive.
    result.changes.push(structuredClone(change))
    for (const { before, after } of differences) if (after && after.id !== before?.id) blobs.forget(after.id)
    head = base
  }
  return result
}

function problemsOf({ analysis, tree, source }: State, changed: ReadonlySet<string>): Problem[] {
  const lacking = [...tree.absent].filter((path) => changed.has(path)).map((path) => relativeTo(source.folder, path))
  return analysis.report.problems.filter(({ file, fatal }) => fatal === true || lacking.includes(file))
}

interface Fix {
  commit: Commit
  /** The projects that there were after it. */
  projects: string[]
}

/** The changes that mended findings. The walk meets each before the change that added the finding. */
class LaterFixes {
  /** By package, then by project. A finding may come under another rule before it is mended. */
  private readonly fixes = new Map<string, Map<string, Fix>>()

  note(report: Report, commit: Commit): void {
    const fix = { commit, projects: projectsIn(report) }
    for (const finding of report.base?.mended ?? []) {
      getOrSet(this.fixes, packageOf(finding), () => new Map<string, Fix>()).set(finding.project, fix)
    }
  }

  of(finding: Finding, report: Report): { fixedBy?: Commit } {
    const byProject = this.fixes.get(packageOf(finding)) ?? new Map<string, Fix>()
    // The project was moved in between, if it has left its place and the fix is in a place that has no project yet.
    const moved = [...byProject].find(
      ([place, { projects }]) => !projects.includes(finding.project) && !projectsIn(report).includes(place)
    )
    const fix = byProject.get(finding.project) ?? moved?.[1]
    return fix ? { fixedBy: fix.commit } : {}
  }
}

const projectsIn = ({ projects }: Report): string[] => projects.map(({ project }) => project)
