// What `realdeps fix` prints.
import { clauseOf } from '../edits/step.js'
import type { Finding } from '../model.js'
import { code, count, logSafe } from '../text/strings.js'
import type { Candidate, Outcome } from './index.js'
import { cautionsOf, commandLine, commandLines, pathFrom, type Standpoint } from './wording.js'

export interface Situation {
  dryRun: boolean
  from: Standpoint
  /** Warnings that `--warnings` would take on. */
  untried: number
}

const VERBS = {
  add: ['Added', 'Would add'],
  move: ['Moved', 'Would move'],
  remove: ['Removed', 'Would remove']
} as const

const subjectOf = ({ package: name, rule }: Finding): string => `${code(name)} (${rule})`

export function renderOutcome({ fixed, left, refreshes, changes }: Outcome, situation: Situation): string {
  const { dryRun, from, untried } = situation
  const pathOf = (file: string): string => pathFrom(from, file)
  const undone = left.flatMap(({ finding, plan, reason }) => [
    `${pathOf(finding.manifest)}: Left ${subjectOf(finding)}, because ${clauseOf(reason, pathOf)}`,
    ...(plan.command && plan.steps.length === 0 ? [`  run: ${commandLine(plan.command, from)}`] : [])
  ])
  const refreshing = [
    ...commandLines(refreshes, from).map((command) => `Refresh the lock file: ${command}`),
    ...cautionsOf(refreshes, from).map((caution) => `Note: ${caution}.`)
  ]
  const total = [
    fixed.length === 0
      ? 'Nothing was changed.'
      : `${dryRun ? 'Would fix' : 'Fixed'} ${count(fixed.length, 'finding')} in ${count(changes.length, 'file')}.`,
    ...(left.length > 0 ? [`Left ${count(left.length, 'finding')}.`] : []),
    ...(untried > 0 ? [`Add --warnings to take on ${count(untried, 'warning')} too.`] : [])
  ].join(' ')
  return [fixed.flatMap((one) => doneLines(one, situation)), undone, refreshing, [total]]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(logSafe).join('\n'))
    .join('\n\n')
}

function doneLines({ finding, plan, remedy }: Candidate, { dryRun, from }: Situation): string[] {
  const { action, scope } = finding.mend
  const files = new Set(plan.steps.map(({ section }) => pathFrom(from, section.file)))
  const list = scope === undefined ? '' : ` to the ${scope} dependencies`
  const isRisky = action === 'remove' && finding.unproved !== undefined
  return [
    `${[...files].join(', ')}: ${VERBS[action][dryRun ? 1 : 0]} ${subjectOf(finding)}${list}`,
    ...(isRisky
      ? [`  check that production does without it; there is no proof, because ${finding.unproved ?? ''}`]
      : []),
    ...(remedy?.further === undefined ? [] : [`  yours to do: ${remedy.further}`])
  ]
}
