// The report as a comment, a job summary, or `--format markdown`.
import type { Finding, Problem, Report } from '../model.js'
import type { FailOn } from '../settings/options.js'
import { count } from '../text/strings.js'
import { breaksTheCheck, verdictOf } from '../verdict.js'
import { findingRow, place, ruleIn, TABLE_HEAD, type Whereabouts } from './markdown-finding.js'
import { type FixPatch, patchSection } from './markdown-patch.js'
import { fitSections, type Section } from './markdown-sections.js'
import { inlineCode, prose, sentence } from './markdown-text.js'
import { howToSilence } from './silencing.js'
import { byDegree, findingsFixed, findingsToShow, isGuess, tally } from './tally.js'

export interface MarkdownOptions extends Whereabouts {
  failOn: FailOn
  /** List the guesses, which are otherwise only counted unless they fail the check. */
  guesses?: boolean
  patch?: FixPatch
  /** What was compared with the base. */
  subject?: string
  /** Sentences about how the check ran. */
  remarks?: readonly string[]
  /** Markdown for the small print. */
  footer?: readonly string[]
  maxBytes?: number
  /** Where to find what did not fit, as Markdown. */
  fullReport?: string
}

const UNFOLDED_ROWS = 15
const FIXED_SHOWN = 5

/** The verdict, then what to fix. Warnings and findings that the base has too are folded away. */
export function renderMarkdown(report: Report, options: MarkdownOptions): string {
  const opening = [
    headline(report, options),
    lead(report, options),
    ...(options.remarks ?? []).map((remark) => `> [!NOTE]\n> ${sentence(remark)}`)
  ]
  const closing = smallPrint(report, options)
  const pointer = `The full list is in ${options.fullReport ?? 'the JSON report'}.`
  const room = (options.maxBytes ?? Infinity) - Buffer.byteLength([...opening, pointer, closing, ''].join('\n\n'))
  const { blocks, cut } = fitSections(sectionsOf(report, options), room)
  return `${[...opening, ...blocks, cut ? pointer : '', closing].filter(Boolean).join('\n\n')}\n`
}

function headline(report: Report, { failOn, folder = '.' }: MarkdownOptions): string {
  const { outcome } = verdictOf(report, failOn)
  const name = folder === '.' ? 'realdeps' : `realdeps in ${inlineCode(folder)}`
  const found = tally(findingsToShow(report, failOn), report.base ? 'new' : '')
  if (outcome === 'broken') return `### ❌ ${name} could not check everything${found && `: ${found} so far`}`
  if (outcome === 'failed') return `### ❌ ${name} failed: ${found}`
  if (found) return `### ⚠️ ${name} passed with ${found}`
  return `### ✅ ${name} passed: no ${report.base ? 'new ' : ''}findings`
}

function lead(report: Report, { failOn, subject = 'change' }: MarkdownOptions): string {
  const { outcome } = verdictOf(report, failOn)
  const shown = findingsToShow(report, failOn)
  if (outcome === 'broken') return 'Fix this first:'
  if (shown.length === 0) {
    const isAllWell = report.findings.length + report.ignored.length + report.problems.length === 0
    if (isAllWell) return 'The declared dependencies match what the code uses.'
    return report.base ? `This ${subject} adds no error or warning.` : 'There is no error or warning.'
  }
  const verb = shown.some(({ level }) => level === 'error') ? 'do not' : 'may not'
  const mismatch = `The declared dependencies ${verb} match what the code uses${report.base ? ` after this ${subject}` : ''}.`
  if (outcome === 'failed') return mismatch
  return `${mismatch} ${failOn === 'never' ? 'The check is set never to fail.' : 'Warnings do not fail the check.'}`
}

/** The guesses that do not fail the check. */
const idleGuessesIn = ({ findings }: Report, failOn: FailOn): Finding[] =>
  findings.filter((finding) => isGuess(finding) && (failOn !== 'warning' || finding.new === false))

function sectionsOf(report: Report, options: MarkdownOptions): Section[] {
  const { failOn, subject = 'change' } = options
  const shown = findingsToShow(report, failOn)
  const isUrgent = (finding: Finding): boolean => finding.level === 'error' || failOn === 'warning'
  const urgent = shown.filter(isUrgent)
  const warnings = shown.filter((finding) => !isUrgent(finding))
  const old = report.findings.filter((finding) => finding.new === false && !isGuess(finding)).sort(byDegree)
  const guesses = options.guesses ? idleGuessesIn(report, failOn) : []
  const newGuesses = guesses.filter((finding) => finding.new !== false)
  const oldGuesses = guesses.filter((finding) => finding.new === false)
  const unread = report.problems.filter((problem) => !breaksTheCheck(problem))

  const table = (findings: Finding[], fold?: string): Section => ({
    head: TABLE_HEAD,
    rows: findings.map((finding) => findingRow(finding, options)),
    fold
  })
  const list = (problems: Problem[], fold?: string): Section => ({
    head: [],
    rows: problems.map(({ file, line, message }) => `- ${place(file, line, options)}: ${prose(message)}`),
    fold
  })
  return [
    list(report.problems.filter(breaksTheCheck)),
    table(urgent.slice(0, UNFOLDED_ROWS)),
    table(urgent.slice(UNFOLDED_ROWS), tally(urgent.slice(UNFOLDED_ROWS), 'more')),
    ...(options.patch ? [patchSection(options.patch, report.base ? 'new' : '')] : []),
    table(warnings, tally(warnings, report.base ? 'new' : '')),
    table(newGuesses, tally(newGuesses, report.base ? 'new' : '')),
    silencingSection(shown, options),
    creditSection(findingsFixed(report), options),
    table([...old, ...oldGuesses], `Already there before this ${subject}: ${tally([...old, ...oldGuesses])}`),
    list(unread, `${count(unread.length, 'file')} could not be read`),
    list(report.notices, count(report.notices.length, 'notice'))
  ]
}

const silencingSection = (findings: Finding[], { folder }: MarkdownOptions): Section => ({
  head: [],
  rows: findings.map((finding) => `- ${inlineCode(finding.package)}: ${prose(howToSilence(finding, folder))}.`),
  fold: 'Is a finding wrong? How to silence it',
  whenCut: 'The others can be named in the setting `ignore`.'
})

function creditSection(fixed: Finding[], options: MarkdownOptions): Section {
  const credit = `🎉 This ${options.subject ?? 'change'} fixes ${tally(fixed)}`
  const names = fixed.map((finding) => `${inlineCode(finding.package)} (${ruleIn(finding, options)})`)
  if (fixed.length > FIXED_SHOWN) return { head: [], rows: names.map((name) => `- ${name}`), fold: credit }
  return { head: [], rows: fixed.length > 0 ? [`${credit}: ${names.join(', ')}.`] : [] }
}

function smallPrint(report: Report, { failOn, guesses, footer = [] }: MarkdownOptions): string {
  const { projects, ignored } = report
  const unlisted = guesses ? [] : idleGuessesIn(report, failOn)
  const parts = [
    `${count(projects.length, 'project')} checked`,
    ...(ignored.length > 0 ? [`${count(ignored.length, 'finding')} ignored`] : []),
    ...(unlisted.length > 0 ? [`${tally(unlisted)} not listed here`] : []),
    ...footer
  ]
  return `<sub>${parts.join(' · ')}</sub>`
}
