import type { Finding, Problem, Report } from '../model.js'
import type { FailOn } from '../settings/options.js'
import { childOf } from '../text/paths.js'
import { code, count } from '../text/strings.js'
import { verdictOf } from '../verdict.js'
import { fitSections, type Section } from './markdown-sections.js'
import { capitalized, encodePath, inlineCode, prose, sentence } from './markdown-text.js'

export interface MarkdownOptions {
  failOn: FailOn
  /** The scanned folder's path in the repository. */
  folder?: string
  /** The address below which the checked files can be seen. */
  filesUrl?: string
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

const ICONS = { error: '❌', warning: '⚠️' }
const SILENCING =
  'Is a finding wrong? Add the comment `realdeps: ignore` to its line, or its package to the `ignore` setting.'
const UNFOLDED_ROWS = 15
const PLACES_SHOWN = 3
const MENDED_SHOWN = 5

/** The verdict, then what to mend. Warnings and findings that the base has too are folded away. */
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

const judgedIn = (report: Report): Finding[] => report.findings.filter((finding) => !report.base || finding.new)

/** "2 new errors and 1 new warning". Empty when there are none. */
export function tally(findings: readonly Finding[], adjective = ''): string {
  return ['error', 'warning']
    .flatMap((level) => {
      const amount = findings.filter((finding) => finding.level === level).length
      return amount > 0 ? [count(amount, `${adjective} ${level}`.trim())] : []
    })
    .join(' and ')
}

function headline(report: Report, { failOn, folder = '.' }: MarkdownOptions): string {
  const { outcome } = verdictOf(report, failOn)
  const name = folder === '.' ? 'realdeps' : `realdeps in ${inlineCode(folder)}`
  const found = tally(judgedIn(report), report.base ? 'new' : '')
  if (outcome === 'broken') return `### ❌ ${name} could not check everything${found && `: ${found} so far`}`
  if (outcome === 'failed') return `### ❌ ${name} failed: ${found}`
  if (found) return `### ⚠️ ${name} passed with ${found}`
  return `### ✅ ${name} passed: no ${report.base ? 'new ' : ''}findings`
}

function lead(report: Report, { failOn, subject = 'change' }: MarkdownOptions): string {
  const { outcome, new: judged } = verdictOf(report, failOn)
  if (outcome === 'broken') return 'Mend this first:'
  if (report.findings.length === 0) return 'The declared dependencies match what the code uses.'
  if (judged === 0) return `This ${subject} adds no dependency fault.`
  const mismatch = `The declared dependencies do not match what the code uses${report.base ? ` after this ${subject}` : ''}.`
  if (outcome === 'failed') return mismatch
  return `${mismatch} ${failOn === 'never' ? 'The check is set never to fail.' : 'Warnings do not fail the check.'}`
}

function sectionsOf(report: Report, options: MarkdownOptions): Section[] {
  const byLevel = (findings: Finding[]): Finding[] =>
    findings.toSorted((a, b) => Number(b.level === 'error') - Number(a.level === 'error'))
  const isUrgent = (finding: Finding): boolean => finding.level === 'error' || options.failOn === 'warning'
  const judged = byLevel(judgedIn(report))
  const urgent = judged.filter(isUrgent)
  const warnings = judged.filter((finding) => !isUrgent(finding))
  const old = byLevel(report.findings.filter((finding) => report.base && !finding.new))
  const mended = report.base?.mended ?? []
  const fatal = report.problems.filter((problem) => problem.fatal)
  const unread = report.problems.filter((problem) => !problem.fatal)

  const table = (findings: Finding[], fold?: string): Section => ({
    head: ['| Package | What is wrong | How to mend it |', '| :-- | :-- | :-- |'],
    rows: findings.map((finding) => findingRow(finding, options)),
    fold
  })
  const list = (problems: Problem[], fold?: string): Section => ({
    head: [],
    rows: problems.map(({ file, line, message }) => `- ${place(file, line, options)}: ${prose(message)}`),
    fold
  })
  const credit = `🎉 This ${options.subject ?? 'change'} mends ${tally(mended)}`
  const credited = mended.map((finding) => `${inlineCode(finding.package)} (${ruleIn(finding, options)})`)
  return [
    list(fatal),
    table(urgent.slice(0, UNFOLDED_ROWS)),
    table(urgent.slice(UNFOLDED_ROWS), tally(urgent.slice(UNFOLDED_ROWS), 'more')),
    table(warnings, tally(warnings, report.base ? 'new' : '')),
    mended.length > MENDED_SHOWN
      ? { head: [], rows: credited.map((name) => `- ${name}`), fold: credit }
      : { head: [], rows: mended.length > 0 ? [`${credit}: ${credited.join(', ')}.`] : [] },
    table(old, `Already there before this ${options.subject ?? 'change'}: ${tally(old)}`),
    list(unread, `${count(unread.length, 'file')} could not be read`),
    list(report.notices, count(report.notices.length, 'notice'))
  ]
}

function ruleIn({ rule, project }: Finding, { folder = '.' }: MarkdownOptions): string {
  return project === '.' ? rule : `${rule} in ${inlineCode(childOf(folder, project))}`
}

function findingRow(finding: Finding, options: MarkdownOptions): string {
  const { mend, doubt } = finding
  const cells = [
    [inlineCode(finding.package), `<sub>${ICONS[finding.level]}&nbsp;${ruleIn(finding, options)}</sub>`],
    [...summaryWithPlaces(finding, options), doubt && `<sub>A guess, because ${prose(doubt)}.</sub>`],
    [sentence(mend.advice + whereToAdd(finding, options)), mend.command && inlineCode(mend.command)]
  ]
  return `| ${cells.map((lines) => lines.filter(Boolean).join('<br>')).join(' | ')} |`
}

/** Where no command does it. */
const whereToAdd = ({ mend, manifest }: Finding, { folder = '.' }: MarkdownOptions): string =>
  mend.scope === 'runtime' && mend.command === undefined ? ` in ${code(childOf(folder, manifest))}` : ''

/** A summary that names the first place gets its link there. The other places follow. */
function summaryWithPlaces(finding: Finding, options: MarkdownOptions): string[] {
  const { locations } = finding
  // The row's first cell has named the package.
  const subject = `${code(finding.package)} is `
  const summary = capitalized(finding.summary.slice(finding.summary.startsWith(subject) ? subject.length : 0))
  const places = locations.slice(0, PLACES_SHOWN).map(({ file, line }) => place(file, line, options))
  if (locations.length > PLACES_SHOWN) places.push(`and ${locations.length - PLACES_SHOWN} more`)
  const [before = '', after] = locations[0] ? summary.split(` ${locations[0].file}:${locations[0].line} `, 2) : []
  if (after === undefined) return [sentence(summary), places.join(', ')]
  const [first = '', ...others] = places
  return [`${prose(before)} ${first} ${prose(after)}.`, others.length > 0 ? `<sub>Also ${others.join(', ')}</sub>` : '']
}

function place(file: string, line: number | undefined, { folder = '.', filesUrl }: MarkdownOptions): string {
  const path = file === '.' ? folder : childOf(folder, file)
  const label = inlineCode(line === undefined ? path : `${path}:${line}`)
  if (filesUrl === undefined || file === '.') return label
  // GitHub shows these rendered, where a line cannot be pointed at.
  const query = /\.(mdx?|rst|ipynb)$/i.test(file) ? '?plain=1' : ''
  return `[${label}](${filesUrl}/${encodePath(path)}${line === undefined ? '' : `${query}#L${line}`})`
}

function smallPrint(report: Report, { footer = [] }: MarkdownOptions): string {
  const { projects, ignored } = report
  const hint = judgedIn(report).length > 0 ? `${SILENCING}<br>` : ''
  const silenced = ignored.length > 0 ? [`${count(ignored.length, 'finding')} ignored`] : []
  return `<sub>${hint}${[`${count(projects.length, 'project')} checked`, ...silenced, ...footer].join(' · ')}</sub>`
}
