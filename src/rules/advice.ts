// How to fix a fault.
import type { Evidence, Finding, Mend, Rule } from '../model.js'
import { plainPath } from '../text/strings.js'
import type { Fault } from './fault.js'

const MENDS: Record<Rule, Mend> = {
  missing: { action: 'add', scope: 'runtime' },
  transitive: { action: 'add', scope: 'runtime' },
  'should-be-runtime': { action: 'move', scope: 'runtime' },
  unused: { action: 'remove' },
  'missing-dev': { action: 'add', scope: 'dev' },
  'unused-dev': { action: 'remove' },
  'should-be-dev': { action: 'move', scope: 'dev' },
  stdlib: { action: 'remove' }
}

export function mendOf(fault: Fault, evidence: Evidence): Finding['mend'] {
  const { rule, name, uses, declarations } = fault
  const mend = MENDS[rule]
  const [declaration] = declarations
  const list = mend.scope === 'dev' ? 'the dev dependencies' : 'the runtime dependencies'
  // Anyone can register a name that we only guessed.
  if (mend.action === 'add' && rule !== 'transitive' && uses[0]?.nameUnknown) {
    return { ...mend, advice: `add the package that provides it to ${list}` }
  }
  const command = evidence.command(mend, name, declaration)
  const { manifest } = evidence.project
  const where = command === undefined && mend.scope === 'runtime' ? ` in ${plainPath(manifest)}` : ''
  const advice =
    mend.action === 'remove'
      ? `remove it from ${plainPath(declaration?.location.file ?? manifest)}`
      : `${mend.action} it to ${list}${where}`
  return { ...mend, advice, ...(command === undefined ? {} : { command }) }
}
