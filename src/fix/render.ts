// What `realdeps fix` prints.
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'
import type { Finding } from '../model.js'
import { code, count, logSafe } from '../text/strings.js'
import { decode } from '../tree/decode.js'
import type { Change } from './disk.js'
import type { Outcome } from './index.js'

/** With the file's own line ends and byte order mark, so that `git apply` takes it in the scanned folder. */
export function renderDiff({ file, before, after }: Change): string {
  const textOf = (bytes: Buffer): string => {
    const { text, encoding, byteOrderMark } = decode(bytes)
    return byteOrderMark && encoding === 'utf-8' ? `\uFEFF${text}` : text
  }
  const [oldName, oldText] = before ? [`a/${file}`, textOf(before)] : ['/dev/null', '']
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY }
  return createTwoFilesPatch(oldName, `b/${file}`, oldText, textOf(after), undefined, undefined, options)
}

const VERBS = {
  add: ['Added', 'Would add'],
  move: ['Moved', 'Would move'],
  remove: ['Removed', 'Would remove']
} as const

export function renderOutcome(outcome: Outcome, { dryRun, prefix }: { dryRun: boolean; prefix: string }): string {
  const { mended, left, commands, changes, analysis } = outcome
  const subjectOf = ({ package: name, rule }: Finding): string => `${code(name)} (${rule})`
  const done = mended.map(({ finding, files }) => {
    const { action, scope } = finding.mend
    const list = scope === undefined ? '' : ` to the ${scope} dependencies`
    return `${files.map((file) => prefix + file).join(', ')}: ${VERBS[action][dryRun ? 1 : 0]} ${subjectOf(finding)}${list}`
  })
  const undone = left.flatMap(({ finding, reason }) => [
    `${prefix}${finding.manifest}: Left ${subjectOf(finding)}, because ${reason}`,
    ...(finding.mend.command === undefined || finding.doubt !== undefined ? [] : [`  run: ${finding.mend.command}`])
  ])
  const refreshing = commands.map((command) => `Refresh the lock file: ${command}`)
  const hasCommands = refreshing.length > 0 || undone.length > left.length
  const untried = analysis.report.findings.length - left.length
  const total = [
    mended.length === 0
      ? 'Nothing was changed.'
      : `${dryRun ? 'Would mend' : 'Mended'} ${count(mended.length, 'finding')} in ${count(changes.length, 'file')}.`,
    ...(left.length > 0 ? [`Left ${count(left.length, 'finding')}.`] : []),
    ...(untried > 0 ? [`Add --warnings to take on ${count(untried, 'warning')} too.`] : []),
    ...(hasCommands && prefix !== '' ? [`Run the commands in ${prefix}.`] : [])
  ].join(' ')
  return [done, undone, refreshing, [total]]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(logSafe).join('\n'))
    .join('\n\n')
}
