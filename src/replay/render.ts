// A replay for people: the blocked changes, what could not be read, and the count.
import type { Problem } from '../model.js'
import { inlineCode, prose } from '../report/markdown-text.js'
import { placeOf } from '../report/places.js'
import { coloured, problemLine } from '../report/text.js'
import { degreeOf } from '../rules/levels.js'
import { count, logSafe } from '../text/strings.js'
import type { Commit } from './history.js'
import type { Replay, ReplayedChange, ReplayedFinding } from './index.js'

/** A problem, and the run of changes that have it. */
interface Unread {
  problem: Problem
  since: Commit
  changes: number
}

const LISTED_PROBLEMS = 10

const shortId = ({ commit }: Commit): string => commit.slice(0, 7)
const dayOf = ({ date }: Commit): string => date.slice(0, 10)
const blockersOf = ({ findings }: ReplayedChange): ReplayedFinding[] => findings.filter(({ blocks }) => blocks)

export function renderText(replay: Replay, colour: boolean): string {
  const paint: typeof coloured = colour ? coloured : (_, text) => text
  const titleOf = (commit: Commit): string => `${dayOf(commit)} ${shortId(commit)} ${logSafe(commit.subject)}`
  const findingLines = (finding: ReplayedFinding): string[] => {
    const { rule, locations, summary, fixedBy } = finding
    const degree = degreeOf(finding)
    const place = locations[0] ? placeOf(locations[0], {}) : ''
    return [
      `  ${paint(degree, degree)} ${rule} ${paint('bold', logSafe(finding.package))}  ${place}`,
      `    ${logSafe(summary)}`,
      ...(fixedBy ? [`    ${paint('passed', 'fixed')} by ${titleOf(fixedBy)}`] : [])
    ]
  }
  const blocked = replay.changes
    .filter((change) => change.blocked)
    .map((change) => [paint('bold', titleOf(change)), ...blockersOf(change).flatMap(findingLines)].join('\n'))
  const unread = unreadLines(replay, (problem) => problemLine(problem, ''))
  const problems = unread.length > 0 ? [[paint('bold', 'Not checked in full'), ...unread].join('\n  ')] : []
  return [...blocked, ...problems, ...remarksOn(replay), closingLine(replay)].join('\n\n')
}

export function renderMarkdown(replay: Replay): string {
  const titleOf = (commit: Commit): string => `${dayOf(commit)} ${shortId(commit)} ${prose(commit.subject)}`
  const rowsOf = (change: ReplayedChange): string[] =>
    blockersOf(change).map(({ rule, locations: [place], summary, fixedBy }, index) => {
      const finding = `${rule}: ${prose(summary)}`
      const where = place ? inlineCode(`${place.file}:${place.line}`) : ''
      return `| ${[index === 0 ? titleOf(change) : '', finding, where, fixedBy ? titleOf(fixedBy) : ''].join(' | ')} |`
    })
  const rows = replay.changes.flatMap(rowsOf)
  const table = ['| Change | Finding | Place | Fixed by |', '| --- | --- | --- | --- |', ...rows].join('\n')
  const unread = unreadLines(replay, ({ file, message }) => `${inlineCode(file)}: ${prose(message)}`)
  return [
    '## realdeps replay',
    ...(rows.length > 0 ? [table] : []),
    ...(unread.length > 0 ? ['### Not checked in full', unread.map((line) => `- ${line}`).join('\n')] : []),
    ...remarksOn(replay),
    `**${closingLine(replay)}**`
  ].join('\n\n')
}

/** How to get what the clone lacks. */
export function remarksOn({ changes, beyondClone, lacksFiles }: Replay): string[] {
  const remarks: string[] = []
  if (beyondClone !== undefined) {
    const has = count(changes.length, 'change')
    remarks.push(`This shallow clone has only ${has}. To get more, run \`git fetch --deepen=${beyondClone}\`.`)
  }
  if (lacksFiles) {
    remarks.push('This clone lacks files that were to be read. To get them, run `git fetch --refetch --no-filter`.')
  }
  return remarks
}

function closingLine({ changes }: Replay): string {
  const blocked = changes.filter((change) => change.blocked)
  const fixed = blocked.filter((change) => blockersOf(change).every(({ fixedBy }) => fixedBy)).length
  const later = blocked.length === 0 ? '' : `; ${fixed} ${fixed === 1 ? 'was' : 'were'} fixed later`
  return `${blocked.length} of ${count(changes.length, 'change')} would have been blocked${later}.`
}

const andLater = (changes: number): string => (changes > 1 ? ` and ${count(changes - 1, 'later change')}` : '')

/** One line for each run of changes in which a file has a problem, newest first. */
function unreadLines({ changes }: Replay, describe: (problem: Problem) => string): string[] {
  const runs: Unread[] = []
  let open = new Map<string, Unread>()
  for (const change of changes.toReversed()) {
    const earlier = open
    open = new Map()
    for (const problem of change.problems) {
      const run = earlier.get(problem.file) ?? { problem, since: change, changes: 0 }
      if (run.changes++ === 0) runs.push(run)
      open.set(problem.file, run)
    }
  }
  const hidden = runs.length - LISTED_PROBLEMS
  const lineOf = (run: Unread): string =>
    `${dayOf(run.since)} ${shortId(run.since)}${andLater(run.changes)}: ${describe(run.problem)}`
  const lines = runs.slice(-LISTED_PROBLEMS).reverse().map(lineOf)
  return hidden > 0 ? [...lines, `and ${hidden} more, which \`--format json\` lists`] : lines
}
