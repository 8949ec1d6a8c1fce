// How a report's findings and a table's rows correspond.
import { UNJUDGED } from './tables.mjs'

const DEGREES = ['error', 'warning', 'guess']
const UNDECLARED_RULES = ['missing', 'transitive', 'should-be-runtime', 'missing-dev']

export const degreeOf = (finding) => (finding.doubt === undefined ? finding.level : 'guess')
export const isError = (finding) => degreeOf(finding) === 'error'
export const isShown = (degree) => degree === 'error' || degree === 'warning'
export const isUndeclared = ({ rule }) => UNDECLARED_RULES.includes(rule)

export const isJudged = ({ verdict }) => verdict !== UNJUDGED
export const isWrong = ({ verdict }) => verdict === 'false' || verdict === 'paired'

const fold = (name) => name.toLowerCase().replace(/[-_.]+/g, '-')

/** The rule need only point the same way: a `missing` that becomes `transitive` is the same fault. */
export function isAbout(finding, row) {
  const names = row.package.split('|').map(fold)
  return (
    finding.project === row.project &&
    isUndeclared(finding) === isUndeclared(row) &&
    names.includes(fold(finding.package))
  )
}

/** The highest degree at which a row's fault is reported, or `silent`. */
export function degreeIn(findings, row) {
  const degrees = findings.filter((finding) => isAbout(finding, row)).map(degreeOf)
  return DEGREES.find((degree) => degrees.includes(degree)) ?? 'silent'
}

/**
 * The rows, each with the `degree` that it has now, and an unjudged row for each error that has none.
 * `place` holds the cells that a finding cannot supply.
 */
export function observe(findings, rows, place) {
  const observed = rows.map((row) => ({ ...row, degree: degreeIn(findings, row) }))
  for (const finding of findings.filter(isError)) {
    if (observed.some((row) => isAbout(finding, row))) continue
    const { project, rule, locations, message, proof } = finding
    const evidence = `${locations[0].file}:${locations[0].line}: ${message}${proof ? ` Proof: ${proof.text}.` : ''}`
    const row = { ...place, project, rule, package: finding.package, verdict: UNJUDGED, evidence }
    observed.push({ ...row, degree: 'error', isUnlisted: true })
  }
  return observed
}
