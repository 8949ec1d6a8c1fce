import type { AnnotationProperties } from '@actions/core'
import { groupBy } from '../collections.js'
import type { Finding, Problem, Report } from '../model.js'
import { childOf } from '../text/paths.js'
import { count } from '../text/strings.js'
import { annotate, log, type Note, type Severity } from './log.js'
import type { Cause } from './review/causes.js'

/** Of each severity, in one step. GitHub drops the rest without a word. */
const MOST_ANNOTATIONS = 10

interface Annotation {
  severity: Severity
  message: string
  properties?: AnnotationProperties
}

/** Findings that the base has too get none: they are no concern of this change. */
export function writeAnnotations(report: Report, folder: string, notes: Note[], causes: Cause[]): void {
  const causeOf = new Map(causes.map((cause) => [cause.finding, cause]))
  const judged = report.findings.filter((finding) => !report.base || finding.new)
  const annotations: Annotation[] = [
    ...notes,
    ...report.problems.filter(({ fatal }) => fatal).map((problem) => ofProblem(problem, folder)),
    // Those in the diff come first, since only they appear beside the code under review.
    ...[...causeOf.keys(), ...judged.filter((finding) => !causeOf.has(finding))].map((finding) =>
      ofFinding(finding, folder, causeOf.get(finding))
    ),
    ...report.problems.filter(({ fatal }) => !fatal).map((problem) => ofProblem(problem, folder))
  ]
  for (const [severity, group] of groupBy(annotations, (annotation) => annotation.severity)) {
    const leftOut = group.length - MOST_ANNOTATIONS
    const rest = `${count(leftOut, `more ${severity}`)} left out of the annotations: see the job summary.`
    group.slice(0, MOST_ANNOTATIONS).forEach(({ message, properties }, index) => {
      annotate(severity, leftOut > 0 && index === MOST_ANNOTATIONS - 1 ? `${message} (${rest})` : message, properties)
    })
    if (leftOut > 0) log(rest)
  }
}

function ofFinding(finding: Finding, folder: string, cause: Cause | undefined): Annotation {
  const location = cause?.location ?? finding.locations[0]
  const { message, mend, level, rule } = finding
  return {
    severity: level,
    message: mend.command && !message.includes(mend.command) ? `${message} Run: ${mend.command}` : message,
    properties: {
      title: `realdeps: ${rule} ${finding.package}`,
      file: childOf(folder, location?.file ?? finding.manifest),
      startLine: cause?.headLine ?? location?.line,
      startColumn: location?.column
    }
  }
}

function ofProblem({ file, line, message, fatal }: Problem, folder: string): Annotation {
  const path = file === '.' ? folder : childOf(folder, file)
  return {
    severity: fatal ? 'error' : 'warning',
    message: `${path}${line === undefined ? '' : `:${line}`}: ${message}`,
    properties: { title: 'realdeps', file: file === '.' ? undefined : path, startLine: line }
  }
}
