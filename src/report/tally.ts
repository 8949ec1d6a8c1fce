import type { Degree, Finding, Report } from '../model.js'
import { degreeOf } from '../rules/levels.js'
import type { FailOn } from '../settings/options.js'

const PLURALS: Record<Degree, string> = { error: 'errors', warning: 'warnings', guess: 'guesses' }
const DEGREES = ['error', 'warning', 'guess'] as const

export const isGuess = (finding: Finding): boolean => degreeOf(finding) === 'guess'

/** For sorting: errors come first and guesses last. */
export const byDegree = (a: Finding, b: Finding): number => DEGREES.indexOf(degreeOf(a)) - DEGREES.indexOf(degreeOf(b))

/** The findings to put before a change's author: those that it adds, and guesses only where they fail the check. */
export function findingsToShow({ findings }: Report, failOn: FailOn): Finding[] {
  const shown = findings.filter((finding) => finding.new !== false && (failOn === 'warning' || !isGuess(finding)))
  return shown.sort(byDegree)
}

/** What a change gets credit for. A guess may never have been a fault. */
export const findingsFixed = ({ base }: Report): Finding[] => base?.mended.filter((finding) => !isGuess(finding)) ?? []

/** "2 new errors and 1 new warning". Empty when there are none. */
export function tally(findings: readonly Finding[], adjective = ''): string {
  const parts: string[] = []
  for (const degree of DEGREES) {
    const amount = findings.filter((finding) => degreeOf(finding) === degree).length
    if (amount > 0) parts.push([amount, adjective, amount === 1 ? degree : PLURALS[degree]].filter(Boolean).join(' '))
  }
  return [parts.slice(0, -1).join(', '), parts.at(-1)].filter(Boolean).join(' and ')
}
