// The report for a terminal or a log.
import { groupBy } from '../collections.js'
import { orNothing } from '../mentions/search.js'
import type { Finding, Problem, Report } from '../model.js'
import { isAboutUses } from '../rules/fault.js'
import { degreeOf } from '../rules/levels.js'
import { proofText } from '../rules/proof-text.js'
import type { FailOn } from '../settings/options.js'
import { count, logSafe } from '../text/strings.js'
import { breaksTheCheck, verdictOf } from '../verdict.js'
import { placeOf, type Viewpoint } from './places.js'

export interface TextOptions extends Viewpoint {
  failOn: FailOn
  colour?: boolean
  /** List the guesses, which are otherwise only counted unless they fail the check. */
  guesses?: boolean
  /** One line for each finding. */
  concise?: boolean
  /** The caller prints the problems that stop the check. */
  withoutFatal?: boolean
}

const STYLES = { bold: 1, dim: 2, error: 31, passed: 32, warning: 33, guess: 2, command: 36 }
const FURTHER_PLACES = 3

export const coloured = (style: keyof typeof STYLES, text: string): string => `\u001B[${STYLES[style]}m${text}\u001B[0m`

export const renderText = (report: Report, options: TextOptions): string => new TextReport(report, options).render()

export function problemLine({ file, line, message }: Problem, prefix: string): string {
  const place = (file === '.' ? prefix : prefix + file) + (line === undefined ? '' : `:${line}`)
  return logSafe(place === '' ? message : `${place}: ${message}`)
}

class TextReport {
  private readonly prefix: string
  /** Those that the base lacks. The others are only counted. */
  private readonly judged: Finding[]
  private readonly listed: Finding[]

  constructor(
    private readonly report: Report,
    private readonly options: TextOptions
  ) {
    this.prefix = options.prefix ?? ''
    this.judged = report.findings.filter((finding) => finding.new !== false)
    const listsGuesses = options.guesses === true || options.failOn === 'warning'
    this.listed = this.judged.filter((finding) => listsGuesses || degreeOf(finding) !== 'guess')
  }

  render(): string {
    const { concise, withoutFatal } = this.options
    const { base, notices } = this.report
    const problems = this.report.problems.filter((problem) => !withoutFatal || !breaksTheCheck(problem))
    const lineOf = (problem: Problem): string => problemLine(problem, this.prefix)
    if (concise) {
      const findings = this.listed.map((finding) => this.conciseLine(finding))
      return [...findings, ...[...problems, ...notices].map(lineOf), this.lastLine()].join('\n')
    }
    const fixed = (base?.mended ?? []).map((one) =>
      logSafe(`${one.rule} ${one.package} (${this.prefix}${one.manifest})`)
    )
    return [
      ...this.projects(),
      ...section(this.paint('bold', 'Fixed'), fixed),
      ...section(this.paint('bold', 'Problems'), problems.map(lineOf)),
      ...section(this.paint('bold', 'Notices'), notices.map(lineOf)),
      this.lastLine()
    ].join('\n\n')
  }

  private projects(): string[] {
    const idOf = ({ ecosystem, project }: Pick<Finding, 'ecosystem' | 'project'>): string => `${ecosystem} ${project}`
    const sources = new Map(this.report.projects.map((one) => [idOf(one), one.sources.join(', ')]))
    return [...groupBy(this.listed, idOf)].flatMap(([id, findings]) => {
      const facts = sources.get(id)
      const manifest = findings[0]?.manifest ?? ''
      // An empty list is sound, but beside findings a shell's `>` has more likely emptied it.
      const isEmpty = orNothing(() => this.options.tree?.read(manifest))?.trim() === ''
      const title = this.paint('bold', logSafe(this.prefix + manifest)) + (isEmpty ? ' is empty' : '')
      return section(
        facts ? `${title} ${this.paint('dim', `(package facts from ${logSafe(facts)})`)}` : title,
        findings.flatMap((finding) => this.findingLines(finding))
      )
    })
  }

  private conciseLine(finding: Finding): string {
    const [first] = finding.locations
    const place = first ? placeOf(first, this.options) : logSafe(this.prefix + finding.manifest)
    return `${place}: ${this.label(finding)}: ${logSafe(finding.state)}`
  }

  private label(finding: Finding): string {
    const degree = degreeOf(finding)
    return `${this.paint(degree, degree)} ${finding.rule} ${this.paint('bold', logSafe(finding.package))}`
  }

  private findingLines(finding: Finding): string[] {
    const { locations, mend } = finding
    const [first = '', ...others] = locations.slice(0, FURTHER_PLACES + 1).map((one) => placeOf(one, this.options))
    const hidden = locations.length - FURTHER_PLACES - 1
    const further = [...others, ...(hidden > 0 ? [`and ${hidden} more`] : [])].join(', ')
    const command = mend.command === undefined ? '' : `: ${this.paint('command', logSafe(mend.command))}`
    const details = [
      ...this.reasoning(finding).map(logSafe),
      ...(further === '' ? [] : [this.paint('dim', `also: ${further}`)]),
      `fix: ${logSafe(mend.advice)}${command}`,
      ...(mend.refresh === undefined ? [] : [`then: ${this.paint('command', logSafe(mend.refresh))}`]),
      ...(mend.notes ?? []).map((note) => `note: ${logSafe(note)}`)
    ]
    const age = finding.new ? ' (new)' : ''
    return [`${this.label(finding)}${age}  ${first}`, ...details.map((line) => `  ${line}`)]
  }

  /** What is wrong and why it has its degree, without the name and place that the heading gives. */
  private reasoning({ rule, state, use, proof, unproved, doubt }: Finding): string[] {
    const isOwnEntry = proof?.kind === 'need' && proof.steps.length === 1 && proof.entry.file === use?.location.file
    if (proof && !isOwnEntry) return [state, `proof: ${proofText(proof, this.prefix)}`]

    const atUse = isAboutUses(rule) ? ', but this line' : `: ${use && placeOf(use.location, this.options)}`
    const lines = [use ? `${state}${atUse} ${use.reason}` : state]
    if (isOwnEntry)
      lines.push(`proof: the file ${proof.entry.reason}${proof.install ? `, and fails ${proof.install}` : ''}`)
    if (unproved !== undefined) lines.push(`no proof: ${unproved}`)
    if (doubt !== undefined) lines.push(`doubt: ${doubt}`)
    return lines
  }

  private lastLine(): string {
    const { report, judged, listed } = this
    const { outcome } = verdictOf(report, this.options.failOn)
    const degrees = groupBy(judged, degreeOf)
    const [errors = 0, warnings = 0, guesses = 0] = (['error', 'warning', 'guess'] as const).map(
      (one) => degrees.get(one)?.length
    )
    const age = report.base ? 'new ' : ''
    const totals =
      errors + warnings === 0
        ? `no ${age}${guesses > 0 ? 'errors or warnings' : 'findings'}`
        : `${count(errors, `${age}error`)} and ${count(warnings, `${age}warning`)}`
    const old = report.findings.length - judged.length
    const parts = [
      `${totals} in ${count(report.projects.length, 'project')}`,
      ...(guesses > 0
        ? [count(guesses, 'guess', 'guesses') + (listed.length < judged.length ? ' (--guesses)' : '')]
        : []),
      ...(report.base && old > 0 ? [`${old} already in ${report.base.commit.slice(0, 7)}`] : []),
      ...(report.ignored.length > 0 ? [`${report.ignored.length} ignored`] : [])
    ]
    const word = { passed: 'Passed', failed: 'Failed', broken: 'Could not check everything' }[outcome]
    return `${this.paint(outcome === 'passed' ? 'passed' : 'error', word)}: ${parts.join(', ')}.${this.offer()}`
  }

  private offer(): string {
    const fixable = this.listed.filter(({ mend }) => mend.fix !== undefined)
    const errors = fixable.filter(({ level }) => level === 'error')
    const offered = errors.length > 0 ? errors : fixable
    const command = offered[0]?.mend.fix
    return command === undefined ? '' : ` Fix ${offered.length} with: ${this.paint('command', logSafe(command))}`
  }

  private paint(style: keyof typeof STYLES, text: string): string {
    return this.options.colour ? coloured(style, text) : text
  }
}

const section = (title: string, lines: readonly string[]): string[] =>
  lines.length === 0 ? [] : [[title, ...lines.map((line) => `  ${line}`)].join('\n')]
