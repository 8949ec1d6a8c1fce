// What each rule asks for. `fix/advise.ts` turns that into the very edit or command.
import type { Finding, Mend, Rule } from '../model.js'
import { code } from '../text/strings.js'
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

const LISTS = { runtime: 'the runtime dependencies', dev: 'the dev dependencies', build: 'the build requirements' }

export function mendOf({ rule, remedy }: Fault): Finding['mend'] {
  const mend = { ...MENDS[rule], ...(remedy?.scope && { scope: remedy.scope }) }
  return { ...mend, advice: plainAdvice(mend) }
}

export const plainAdvice = ({ action, scope }: Mend, subject = 'it'): string =>
  `${action} ${subject}${scope ? ` to ${LISTS[scope]}` : ''}`

/** All of the advice as one clause. */
export function adviceText({ advice, command, fix, refresh, notes = [] }: Finding['mend']): string {
  const how = command ? ` with ${code(command)}` : fix ? ` (${code(fix)} does that)` : ''
  return [`${advice}${how}${refresh ? `, then run ${code(refresh)}` : ''}`, ...notes].join('; ')
}

export const messageOf = ({ summary, doubt, mend }: Pick<Finding, 'summary' | 'doubt' | 'mend'>): string =>
  `${summary}${doubt === undefined ? '' : ` (a guess, because ${doubt})`}; ${adviceText(mend)}.`
