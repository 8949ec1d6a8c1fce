// What keeps `realdeps fix` from an edit that has a plan.
import type { Analysis } from '../analyze.js'
import type { Task } from '../edits/editor.js'
import { Refusal } from '../edits/step.js'
import type { Finding, Problem, Project } from '../model.js'
import { packageOf } from '../rules/identity.js'
import { folderOf, isWithin } from '../text/paths.js'
import { code } from '../text/strings.js'

/**
 * Settings may ignore the very package that would be removed. A file of them that cannot be read stops every edit.
 * A manifest can hold some too, for the projects below it.
 */
export function unreadSettingsOf({ report, settingsProblems }: Analysis, project: Project): Refusal | undefined {
  const isAbove = ({ file, fatal }: Problem): boolean =>
    fatal === true && /(?:pyproject\.toml|package\.json)$/i.test(file) && isWithin(folderOf(file), project.manifest)
  const problem = settingsProblems[0] ?? report.problems.find(isAbove)
  return problem && new Refusal('cannot be read, and its settings may speak against it', problem.file)
}

const subjectOf = (finding: Finding): string => `${packageOf(finding)} ${finding.project}`
const idOf = (finding: Finding): string => `${finding.rule} ${subjectOf(finding)}`
const problemIdOf = ({ file, message }: Problem): string => `${file}\0${message}`

/** The tasks whose edits did harm. Throws a `Refusal` for harm that any of them may have done. */
export function harmOf<T extends Task>(
  tasks: readonly T[],
  { report: before }: Analysis,
  { report: after }: Analysis
): Map<T, Refusal> {
  const knownProblems = new Set(before.problems.map(problemIdOf))
  const problem = after.problems.find((other) => !knownProblems.has(problemIdOf(other)))
  if (problem) throw new Refusal(`could not be read afterwards: ${problem.message}`, problem.file)
  if (after.projects.length !== before.projects.length) throw new Refusal('the edit would change what is a project')

  const known = new Map(before.findings.map((finding) => [idOf(finding), finding]))
  const bySubject = new Map(tasks.map((task) => [subjectOf(task.finding), task]))
  const harm = new Map<T, Refusal>()
  let unexplained: string | undefined
  for (const finding of after.findings) {
    const earlier = known.get(idOf(finding))
    const task = bySubject.get(subjectOf(finding))
    // An edit that is only the first of two steps leaves a finding until the code has changed too.
    if (task?.remedy?.further !== undefined) continue
    if (task) harm.set(task, new Refusal(earlier ? 'the edit would not settle it' : `afterwards ${finding.summary}`))
    else if (!earlier) unexplained ??= `afterwards ${finding.summary}`
    else if (earlier.via !== undefined && finding.via === undefined) {
      unexplained ??= `it brings in ${code(finding.package)}, which is used and has to be declared first`
    }
  }
  if (harm.size === 0 && unexplained !== undefined) throw new Refusal(unexplained)
  return harm
}
