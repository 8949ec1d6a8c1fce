// The report for a terminal or a log.
import { groupBy } from '../collections.js'
import type { Finding, Location, Problem, Report } from '../model.js'
import type { FailOn } from '../settings/options.js'
import { count, logSafe } from '../text/strings.js'
import { verdictOf } from '../verdict.js'

export interface TextOptions {
  failOn: FailOn
  colour?: boolean
  /** List the guesses, which are otherwise only counted. */
  guesses?: boolean
  /** Put before every path. */
  prefix?: string
}

const STYLES = { bold: 1, dim: 2, error: 31, passed: 32, warning: 33, command: 36 }
const FURTHER_PLACES = 3

type Paint = (style: keyof typeof STYLES, text: string) => string

export function renderText(report: Report, { failOn, colour = false, prefix = '' }: TextOptions): string {
  const paint: Paint = (style, text) => (colour ? `\u001B[${STYLES[style]}m${text}\u001B[0m` : text)
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length === 0 ? [] : [[title, ...lines.map((line) => `  ${line}`)].join('\n')]

  const byProject = groupBy(report.findings, ({ ecosystem, project }) => `${ecosystem} ${project}`)
  const sources = new Map(report.projects.map((one) => [`${one.ecosystem} ${one.project}`, one.sources]))
  const projects = [...byProject].flatMap(([id, findings]) => {
    const facts = sources.get(id)?.join(', ')
    const title = paint('bold', logSafe(prefix + (findings[0]?.manifest ?? '')))
    return section(
      facts ? `${title} ${paint('dim', `(package facts from ${logSafe(facts)})`)}` : title,
      findings.flatMap((finding) => findingLines(finding, prefix, paint))
    )
  })
  const listed = (title: string, problems: readonly Problem[]): string[] =>
    section(
      paint('bold', title),
      problems.map((problem) => problemLine(problem, prefix))
    )
  const mended = (report.base?.mended ?? []).map((one) => logSafe(`${one.rule} ${one.package} (${one.manifest})`))
  return [
    ...projects,
    ...section(paint('bold', 'Mended'), mended),
    ...listed('Problems', report.problems),
    ...listed('Notices', report.notices),
    verdictLine(report, failOn, paint)
  ].join('\n\n')
}

function findingLines(finding: Finding, prefix: string, paint: Paint): string[] {
  const { level, rule, summary, doubt, mend } = finding
  const [first = '', ...others] = finding.locations.map((location) => placeOf(location, prefix))
  const hidden = others.length - FURTHER_PLACES
  const age = finding.new === undefined ? '' : finding.new ? ' (new)' : ' (already in the base)'
  const command = mend.command === undefined ? '' : `: ${paint('command', logSafe(mend.command))}`
  const details = [
    logSafe(summary),
    ...(doubt === undefined ? [] : [`a guess, because ${logSafe(doubt)}`]),
    ...others.slice(0, FURTHER_PLACES).map((place) => paint('dim', `also ${place}`)),
    ...(hidden > 0 ? [paint('dim', `and in ${count(hidden, 'more place')}`)] : []),
    `${logSafe(mend.advice)}${command}`
  ]
  const heading = `${paint(level, level)} ${rule} ${paint('bold', logSafe(finding.package))}${age}  ${first}`
  return [heading, ...details.map((line) => `  ${line}`)]
}

export const placeOf = ({ file, line, column }: Location, prefix: string): string =>
  logSafe(`${prefix}${file}:${line}:${column}`)

export const problemLine = ({ file, line, message }: Problem, prefix: string): string =>
  logSafe(`${file === '.' ? prefix || '.' : prefix + file}${line === undefined ? '' : `:${line}`}: ${message}`)

function verdictLine(report: Report, failOn: FailOn, paint: Paint): string {
  const { outcome, errors, warnings, new: added } = verdictOf(report, failOn)
  const totals = errors + warnings === 0 ? 'no findings' : `${count(errors, 'error')} and ${count(warnings, 'warning')}`
  const parts = [
    `${totals} in ${count(report.projects.length, 'project')}`,
    ...(report.base ? [`${added} new since ${report.base.commit.slice(0, 7)}`] : []),
    ...(report.ignored.length > 0 ? [`${report.ignored.length} ignored`] : [])
  ]
  const word = { passed: 'Passed', failed: 'Failed', broken: 'Could not check everything' }[outcome]
  return `${paint(outcome === 'passed' ? 'passed' : 'error', word)}: ${parts.join(', ')}.`
}
