// Puts a fault into words.
import { uniqueBy } from '../collections.js'
import type { Evidence, Finding, Level } from '../model.js'
import type { Step } from '../proof.js'
import { code } from '../text/strings.js'
import { mendOf, messageOf } from './advice.js'
import { type Fault, isAboutUses } from './fault.js'
import { lineOf, proofText } from './proof-text.js'

export function describe(fault: Fault, evidence: Evidence, level: Level): Finding {
  const { rule, name, proof, unproved, doubt, via } = fault
  const { ecosystem, id, manifest } = evidence.project
  const state = stateOf(fault)
  const use = evidenceOf(fault)
  const atUse = use ? `${isAboutUses(rule) ? ', but' : ':'} ${lineOf(use.location)} ${use.reason}` : ''
  const summary = `${code(name)} is ${state}${atUse}`
  const mend = mendOf(fault)
  const locations = (isAboutUses(rule) ? fault.uses : fault.declarations).map(({ location }) => location)
  return {
    rule,
    level,
    ecosystem,
    package: name,
    project: id,
    manifest,
    message: messageOf({ summary, doubt: doubt?.reason, mend }),
    locations: uniqueBy(locations, ({ file, line, column }) => `${file}:${line}:${column}`),
    summary,
    state,
    ...(use && { use }),
    ...(proof && { proof: { ...proof, text: proofText(proof) } }),
    ...(unproved === undefined ? {} : { unproved }),
    ...(doubt && { doubt: doubt.reason, doubtId: doubt.id }),
    ...(via === undefined ? {} : { via }),
    mend
  }
}

function stateOf({ rule, uses: [use], declarations: [declaration], install, via = '' }: Fault): string {
  const isOptional = declaration?.scope === 'optional'
  switch (rule) {
    case 'missing':
    case 'missing-dev':
      if (install !== undefined) return `not installed ${install}`
      if (use?.remedy?.scope === 'build') return 'not a build requirement'
      return use?.nameUnknown ? 'not known to come from any declared package' : 'not declared'
    case 'transitive':
      return `not declared and only arrives through ${code(via)}`
    case 'should-be-runtime':
      return isOptional ? 'declared only as optional' : 'declared for development only'
    case 'unused':
    case 'unused-dev':
      return `declared${isOptional ? ' as optional' : ''}, but nothing uses it`
    case 'should-be-dev':
      return `declared for production, but ${use ? 'only development uses it' : 'it is a development tool'}`
    case 'stdlib':
      return 'declared, but every supported version of Python has it built in'
  }
}

/** The use that shows the fault, if one does. */
function evidenceOf({ rule, uses: [use] }: Fault): Step | undefined {
  return use && (isAboutUses(rule) || rule === 'should-be-dev')
    ? { location: use.location, reason: use.reason }
    : undefined
}
