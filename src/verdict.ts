import type { Finding, Problem, Report } from './model.js'
import type { FailOn } from './settings/options.js'

export const EXIT_STATUS = { passed: 0, failed: 1, broken: 2 }

export interface Outcome {
  /** `broken`: a manifest or settings file could not be read, so the check did not run in full. */
  outcome: 'passed' | 'failed' | 'broken'
  errors: number
  /** Guesses included. */
  warnings: number
  guesses: number
  /** The findings that the base lacks; all of them when no base was compared. */
  new: number
  failing: Finding[]
}

/** A manifest or settings file cannot be read, and the base could read it. */
export const breaksTheCheck = (problem: Problem): boolean => problem.fatal === true && problem.new !== false

export function verdictOf({ findings, problems }: Report, failOn: FailOn): Outcome {
  const judged = findings.filter((finding) => finding.new !== false)
  const failing = judged.filter(({ level }) => failOn === 'warning' || level === failOn)
  const errors = findings.filter(({ level }) => level === 'error').length
  const outcome = problems.some(breaksTheCheck) ? 'broken' : failing.length > 0 ? 'failed' : 'passed'
  const guesses = findings.filter(({ doubt }) => doubt !== undefined).length
  return { outcome, errors, warnings: findings.length - errors, guesses, new: judged.length, failing }
}
