// One finding in Markdown.
import type { Degree, Finding } from '../model.js'
import { degreeOf } from '../rules/levels.js'
import { lineOf } from '../rules/proof-text.js'
import { childOf, pathPrefix } from '../text/paths.js'
import { code, escapeRegExp, plainPath } from '../text/strings.js'
import { capitalized, encodePath, inlineCode, prose, sentence } from './markdown-text.js'
import { proofLineOf } from './proof.js'

export interface Whereabouts {
  /** The scanned folder's path in the repository. */
  folder?: string
  /** The address below which the checked files can be seen. */
  filesUrl?: string
}

export const ICONS: Record<Degree, string> = { error: '❌', warning: '⚠️', guess: '❔' }
export const TABLE_HEAD = ['| Package | What is wrong | How to fix it |', '| :-- | :-- | :-- |']

const PLACES_SHOWN = 3

export function findingRow(finding: Finding, where: Whereabouts): string {
  const cells = [
    [inlineCode(finding.package), `<sub>${ICONS[degreeOf(finding)]}&nbsp;${ruleIn(finding, where)}</sub>`],
    faultLines(finding, where),
    [sentence(adviceBesidePlaces(finding, where)), ...stepsOf(finding, where.folder)]
  ]
  return `| ${cells.map((lines) => lines.filter(Boolean).join('<br>')).join(' | ')} |`
}

/** What follows the advice: its command, what to run afterwards, and what else to know. */
export function stepsOf({ mend, manifest }: Finding, folder = '.'): string[] {
  const { advice, command, refresh, notes = [] } = mend
  const path = childOf(folder, manifest)
  const shortened = (note: string): string => (advice.includes(path) ? note.replace(code(path), 'that file') : note)
  return [
    ...(command ? [inlineCode(command)] : []),
    ...(refresh ? [`Then run ${inlineCode(refresh)}.`] : []),
    ...notes.map((note) => sentence(shortened(note)))
  ]
}

/** Why the finding has its degree. */
export function groundsOf(finding: Finding, folder = '.'): string | undefined {
  const { level, doubt, unproved } = finding
  const proof = proofLineOf(finding, folder)
  if (doubt !== undefined) return `A guess, because ${prose(doubt)}.`
  if (level === 'error') return proof && prose(proof)
  return unproved === undefined ? undefined : `Only a warning, because ${prose(unproved)}.`
}

export function ruleIn({ rule, project }: Finding, { folder = '.' }: Whereabouts): string {
  return project === '.' ? rule : `${rule} in ${inlineCode(childOf(folder, project))}`
}

/** The row links the declaration already, so its file is not named again. */
function adviceBesidePlaces({ mend: { advice }, locations: [first] }: Finding, { folder = '.' }: Whereabouts): string {
  if (!first) return advice
  const file = escapeRegExp(plainPath(childOf(folder, first.file)))
  // "`dependencies` of package.json" needs no file anywhere, and "from requirements.txt" none when it is all there is.
  return advice.replace(new RegExp(` of ${file}(?= |,|$)|(?<=^remove it) from ${file}$| in ${file}$`, 'g'), '')
}

/** What is wrong and why. The first place gets its link where the proof or the summary names it, and the others follow. */
function faultLines(finding: Finding, where: Whereabouts): string[] {
  const { locations } = finding
  const { folder = '.' } = where
  // The row's first cell has named the package.
  const subject = `${code(finding.package)} is `
  const summary = capitalized(finding.summary.slice(finding.summary.startsWith(subject) ? subject.length : 0))
  const grounds = small(groundsOf(finding, folder))
  const links = locations.slice(0, PLACES_SHOWN).map(({ file, line }) => place(file, line, where))
  if (locations.length > PLACES_SHOWN) links.push(`and ${locations.length - PLACES_SHOWN} more`)

  const firstPlace = locations[0] && ` ${lineOf(locations[0], pathPrefix(folder))} `
  if (firstPlace === undefined || !summary.includes(firstPlace)) return [sentence(summary), links.join(', '), grounds]
  const [firstLink = '', ...otherLinks] = links
  const linked = (text: string): string => text.split(firstPlace).map(prose).join(` ${firstLink} `)
  const others = small(otherLinks.length > 0 ? `Also ${otherLinks.join(', ')}` : undefined)

  const proof = proofLineOf(finding, folder)
  const [fault = '', use] = summary.split(', but ', 2)
  // The proof ends in the use, which the summary need not name as well.
  if (use !== undefined && proof?.includes(firstPlace)) return [sentence(fault), small(linked(proof)), others]
  return [`${linked(summary)}.`, others, grounds]
}

const small = (markdown: string | undefined): string => (markdown ? `<sub>${markdown}</sub>` : '')

export function place(file: string, line: number | undefined, { folder = '.', filesUrl }: Whereabouts): string {
  const path = file === '.' ? folder : childOf(folder, file)
  const label = inlineCode(line === undefined ? path : `${path}:${line}`)
  if (filesUrl === undefined || file === '.') return label
  // GitHub shows these rendered, where a line cannot be pointed at.
  const query = /\.(mdx?|rst|ipynb)$/i.test(file) ? '?plain=1' : ''
  return `[${label}](${filesUrl}/${encodePath(path)}${line === undefined ? '' : `${query}#L${line}`})`
}
