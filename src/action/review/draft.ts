// The text of a review comment.
import { commandLines } from '../../fix/wording.js'
import type { Finding } from '../../model.js'
import { fingerprintOf } from '../../report/fingerprint.js'
import { groundsOf, ICONS, stepsOf } from '../../report/markdown-finding.js'
import { fenced, inlineCode, prose, sentence } from '../../report/markdown-text.js'
import { howToSilence } from '../../report/silencing.js'
import { degreeOf } from '../../rules/levels.js'
import { lineOf } from '../../rules/proof-text.js'
import { pathPrefix } from '../../text/paths.js'
import { markerLine } from '../markers.js'
import type { Cause } from './causes.js'
import type { Span, Suggestion } from './suggestion.js'

export interface Draft {
  finding: Finding
  fingerprint: string
  span: Span
  body: string
}

const SUGGESTION_START = /^`{3,}suggestion\r?$/m
const WITHDRAWN = '_This no longer applies here._'

/** Of the findings that share a suggestion, the first one's comment carries it. */
export function draftFor(cause: Cause, suggestion: Suggestion | undefined, job: string, folder: string): Draft {
  const { finding, location, headLine } = cause
  const degree = degreeOf(finding)
  const fingerprint = fingerprintOf(finding, folder)
  // The line's number may be another in the head, and changes with later pushes.
  const summary = finding.summary.replace(` ${lineOf(location, pathPrefix(folder))} `, ' this line ')
  const paragraphs = [
    `${ICONS[degree]} **realdeps ${degree}: ${finding.rule}**`,
    `${sentence(summary)} ${sentence(finding.mend.advice)}`,
    ...fixParagraphs(cause, suggestion, folder),
    `<sub>${[groundsOf(finding, folder), `If this is wrong, ${prose(howToSilence(finding, folder))}.`].filter(Boolean).join('<br>')}</sub>`
  ]
  const span =
    suggestion?.fixes[0] === cause ? suggestion.span : { file: location.file, first: headLine, last: headLine }
  const body = `${markerLine({ kind: 'finding', job, finding: fingerprint })}\n${paragraphs.join('\n\n')}`
  return { finding, fingerprint, span, body }
}

function fixParagraphs(cause: Cause, suggestion: Suggestion | undefined, folder: string): string[] {
  if (!suggestion) return stepsOf(cause.finding, folder)
  const [carrier = '', ...others] = suggestion.fixes.map(({ finding }) => inlineCode(finding.package))
  if (suggestion.fixes[0] !== cause) return [`The suggestion for ${carrier} does this too.`]
  const refreshes = suggestion.fixes.flatMap(({ verdict }) => verdict.plan?.refreshes ?? [])
  const commands = commandLines(refreshes, pathPrefix(folder))
  return [
    fenced('suggestion', suggestion.lines),
    ...(others.length > 0 ? [`This also fixes ${others.join(', ')}.`] : []),
    ...(commands.length > 0 ? [`Then run ${inlineCode(commands.join(' && '))}.`] : []),
    ...(cause.finding.mend.notes ?? []).map(sentence)
  ]
}

export const hasSuggestion = (body: string): boolean => SUGGESTION_START.test(body)

export const isWithdrawn = (body: string): boolean => body.split(/\r?\n/)[1] === WITHDRAWN

/** It keeps what the replies answer, and offers no suggestion any more. */
export function withdrawn(body: string): string {
  const [marker = '', ...text] = (body.split(SUGGESTION_START)[0] ?? '').trimEnd().split(/\r?\n/)
  return [marker, WITHDRAWN, '', ...text.map((line) => `> ${line}`)].join('\n')
}
