// Puts a fault into words.
import { uniqueBy } from '../collections.js'
import type { Evidence, Finding, Level, Use } from '../model.js'
import { code } from '../text/strings.js'
import { mendOf } from './advice.js'
import { type Fault, isAboutUses } from './fault.js'
import { lineOf, proofText } from './proof-text.js'

export function describe(fault: Fault, evidence: Evidence, level: Level): Finding {
  const { rule, name, proof, unproved, doubt, via } = fault
  const { ecosystem, id, manifest } = evidence.project
  const summary = summaryOf(fault)
  const mend = mendOf(fault, evidence)
  const guess = doubt === undefined ? '' : ` (a guess, because ${doubt.reason})`
  const command = mend.command === undefined ? '' : ` with ${code(mend.command)}`
  const locations = (isAboutUses(rule) ? fault.uses : fault.declarations).map(({ location }) => location)
  return {
    rule,
    level,
    ecosystem,
    package: name,
    project: id,
    manifest,
    message: `${summary}${guess}; ${mend.advice}${command}.`,
    locations: uniqueBy(locations, ({ file, line, column }) => `${file}:${line}:${column}`),
    summary,
    ...(proof && { proof: { ...proof, text: proofText(proof) } }),
    ...(unproved === undefined ? {} : { unproved }),
    ...(doubt && { doubt: doubt.reason, doubtId: doubt.id }),
    ...(via === undefined ? {} : { via }),
    mend
  }
}

function summaryOf({ rule, name, uses: [use], declarations: [declaration], install, via = '' }: Fault): string {
  const subject = code(name)
  const evidence = use ? evidenceOf(use) : ''
  switch (rule) {
    case 'missing':
    case 'missing-dev':
      if (install !== undefined) return `${subject} is not installed ${install}, but ${evidence}`
      return use?.nameUnknown
        ? `No declared package is known to provide ${subject}, but ${evidence}`
        : `${subject} is not declared, but ${evidence}`
    case 'transitive':
      return `${subject} is not declared and only arrives through ${code(via)}, but ${evidence}`
    case 'should-be-runtime':
      return `${subject} is declared ${declaration?.scope === 'optional' ? 'as optional' : 'for development'} only, but production needs it: ${evidence}`
    case 'unused':
    case 'unused-dev':
      return `${subject} is declared${declaration?.scope === 'optional' ? ' as optional' : ''}, but nothing uses it`
    case 'should-be-dev':
      return use
        ? `${subject} is declared for production, but only development uses it: ${evidence}`
        : `${subject} is declared for production, but it is a development tool`
    case 'stdlib':
      return `${subject} is declared, but every supported version of Python has it built in`
  }
}

const evidenceOf = (use: Use): string => `${lineOf(use.location)} ${use.reason}`
