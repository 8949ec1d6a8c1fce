import type { Degree, Finding, Level, Project, Rule } from '../model.js'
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

/** Whether a proof would make an unneeded declaration an error. */
export const canBeProved = ({ rule, declarations }: Fault, project: Project): boolean =>
  rule === 'unused' && !project.inDevFolder && declarations[0]?.scope !== 'optional'

/** An error needs a proof, unless the user asks for one. No setting raises a guess. */
export function levelOf(fault: Fault, project: Project, chosen: Level | undefined): Level {
  if (fault.doubt || project.inDevFolder) return 'warning'
  if (fault.rule === 'unused' && !canBeProved(fault, project)) return 'warning'
  return chosen ?? (fault.proof ? DEFAULT_LEVELS[fault.rule] : 'warning')
}

export const degreeOf = ({ level, doubt }: Pick<Finding, 'level' | 'doubt'>): Degree =>
  doubt === undefined ? level : 'guess'
