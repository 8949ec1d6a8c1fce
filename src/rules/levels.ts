import type { Level, Project, Rule } from '../model.js'
import type { Fault } from './fault.js'

/** Errors concern what ships. Warnings concern development. */
export const DEFAULT_LEVELS: Record<Rule, Level> = {
  missing: 'error',
  transitive: 'error',
  'should-be-runtime': 'error',
  unused: 'error',
  'missing-dev': 'warning',
  'unused-dev': 'warning',
  'should-be-dev': 'warning',
  stdlib: 'warning'
}

/** An error is a certainty, so no setting raises a guess. */
export function levelOf(fault: Fault, project: Project, chosen: Level | undefined): Level {
  if (fault.doubt !== undefined || project.inDevFolder) return 'warning'
  if (fault.rule === 'unused' && fault.declarations[0]?.scope === 'optional') return 'warning'
  return chosen ?? DEFAULT_LEVELS[fault.rule]
}
