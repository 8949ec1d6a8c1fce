import type { Finding, Problem, Report } from '../model.js'
import type { FailOn } from '../settings/options.js'
import { childOf } from '../text/paths.js'
import { count } from '../text/strings.js'
import { verdictOf } from '../verdict.js'
import { fitSections, type Section } from './markdown-sections.js'
import { encodePath, inlineCode, prose, sentence } from './markdown-text.js'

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

const UNFOLDED_ROWS = 15
const PLACES_SHOWN = 3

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
  const { outcome } = verdictOf(report, failOn)
  const judged = judgedIn(report)
  if (outcome === 'broken') return 'Mend this first:'
  if (judged.length === 0) {
    return report.findings.length === 0
      ? 'What the code uses matches what the manifests declare.'
      : `This ${subject} adds no mismatch between what the code uses and what the manifests declare.`
  }
  const mismatch = `${report.base ? `With this ${subject}, what` : 'What'} the code uses differs from what the manifests declare.`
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
    head: ['| Package | What is wrong | How to mend it |', '| --- | --- | --- |'],
    rows: findings.map((finding) => findingRow(finding, options)),
    fold
  })
  const list = (problems: Problem[], fold?: string): Section => ({
    head: [],
    rows: problems.map(({ file, line, message }) => `- ${place(file, line, options)}: ${prose(message)}`),
    fold
  })
  const credit = `🎉 This ${options.subject ?? 'change'} mends ${tally(mended)}`
  const mendedRows = mended.map((finding) => `- ${inlineCode(finding.package)} was ${ruleIn(finding, options)}`)
  return [
    list(fatal),
    table(urgent.slice(0, UNFOLDED_ROWS)),
    table(urgent.slice(UNFOLDED_ROWS), tally(urgent.slice(UNFOLDED_ROWS), 'more')),
    table(warnings, tally(warnings, report.base ? 'new' : '')),
    mended.length > 5 ? { head: [], rows: mendedRows, fold: credit } : { head: [`${credit}:`, ''], rows: mendedRows },
    table(old, `Already there, and not held against this ${options.subject ?? 'change'}: ${tally(old)}`),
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
    [inlineCode(finding.package), `<sub>${finding.level}: ${ruleIn(finding, options)}</sub>`],
    [...summaryWithPlaces(finding, options), doubt && `<sub>A guess, because ${prose(doubt)}.</sub>`],
    [sentence(mend.advice), mend.command && inlineCode(mend.command)]
  ]
  return `| ${cells.map((lines) => lines.filter(Boolean).join('<br>')).join(' | ')} |`
}

/** A summary that names the first place gets its link there. The other places follow. */
function summaryWithPlaces({ summary, locations }: Finding, options: MarkdownOptions): string[] {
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

function smallPrint({ projects, ignored }: Report, { footer = [] }: MarkdownOptions): string {
  const silenced = ignored.length > 0 ? [`${count(ignored.length, 'finding')} ignored`] : []
  return `<sub>${[`${count(projects.length, 'project')} checked`, ...silenced, ...footer].join(' · ')}</sub>`
}
