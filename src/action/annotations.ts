import type { AnnotationProperties } from '@actions/core'
import { groupBy } from '../collections.js'
import type { Finding, Problem, Tree } from '../model.js'
import { messageWithProof } from '../report/proof.js'
import { findingsToShow } from '../report/tally.js'
import { childOf } from '../text/paths.js'
import { count } from '../text/strings.js'
import { breaksTheCheck } from '../verdict.js'
import type { Check } from './check.js'
import { lineInHead } from './head.js'
import { annotate, log, type Note, type Severity } from './log.js'
import type { Cause } from './review/causes.js'

/** Of each severity, in one step. GitHub drops the rest without a word. */
const MOST_ANNOTATIONS = 10

interface Annotation {
  severity: Severity
  message: string
  title?: string
  /** In the checked files. */
  place?: { file: string; line?: number; column?: number }
  headLine?: number
}

interface Subject {
  check: Check
  head: Tree
  folder: string
}

/** What the base has too gets none: it is no concern of this change. Nor does a guess, unless it fails the check. */
export function writeAnnotations(subject: Subject, notes: Note[], causes: Cause[]): void {
  const { check, folder } = subject
  const inDiff = new Set(causes.map(({ finding }) => finding))
  const outsideDiff = findingsToShow(check.report, check.failOn).filter((finding) => !inDiff.has(finding))
  const problems = check.report.problems.filter((problem) => problem.new !== false)
  const annotations: Annotation[] = [
    ...notes,
    ...problems.filter(breaksTheCheck).map((problem) => ofProblem(problem, folder)),
    // Those in the diff come first, since only they appear beside the code under review.
    ...causes.map(({ finding, location, headLine }) => ({ ...ofFinding(finding, folder), place: location, headLine })),
    ...outsideDiff.map((finding) => ofFinding(finding, folder)),
    ...problems.filter((problem) => !breaksTheCheck(problem)).map((problem) => ofProblem(problem, folder))
  ]
  for (const [severity, group] of groupBy(annotations, (annotation) => annotation.severity)) {
    const leftOut = group.length - MOST_ANNOTATIONS
    const rest = `${count(leftOut, `more ${severity}`)} left out of the annotations: see the job summary.`
    for (const [index, annotation] of group.slice(0, MOST_ANNOTATIONS).entries()) {
      const ending = leftOut > 0 && index === MOST_ANNOTATIONS - 1 ? ` (${rest})` : ''
      annotate(severity, annotation.message + ending, propertiesOf(annotation, subject))
    }
    if (leftOut > 0) log(rest)
  }
}

function propertiesOf({ title, place, headLine }: Annotation, { check, head, folder }: Subject): AnnotationProperties {
  if (!place) return { title }
  const { file, line, column } = place
  const startLine = headLine ?? (line === undefined ? undefined : lineInHead(check.tree, head, file, line))
  return { title, file: childOf(folder, file), startLine, startColumn: column }
}

const ofFinding = (finding: Finding, folder: string): Annotation => ({
  severity: finding.level,
  message: messageWithProof(finding, folder),
  title: `realdeps: ${finding.rule} ${finding.package}`,
  place: finding.locations[0] ?? { file: finding.manifest }
})

function ofProblem(problem: Problem, folder: string): Annotation {
  const { file, line, message } = problem
  const path = file === '.' ? folder : childOf(folder, file)
  return {
    severity: breaksTheCheck(problem) ? 'error' : 'warning',
    message: `${path}${line === undefined ? '' : `:${line}`}: ${message}`,
    title: 'realdeps',
    place: file === '.' ? undefined : { file, line }
  }
}
