import type { Explanation } from '../explain.js'
import type { Declaration, Finding, Use } from '../model.js'
import type { Proof } from '../proof.js'
import { adviceText } from '../rules/advice.js'
import { degreeOf } from '../rules/levels.js'
import { proofText } from '../rules/proof-text.js'
import { code, count, logSafe } from '../text/strings.js'
import { placeOf, type Viewpoint } from './places.js'

export function renderExplanations(asked: string, explanations: readonly Explanation[], view: Viewpoint): string {
  if (explanations.length === 0) return logSafe(`No project declares, uses or locks ${code(asked)}.`)
  return explanations.map((explanation) => linesOf(explanation, view).map(logSafe).join('\n')).join('\n\n')
}

function linesOf(explanation: Explanation, view: Viewpoint): string[] {
  const { name, version, project, declarations, uses, broughtInBy, findings, acquittal } = explanation
  const declared = declarations.map((declaration) => `${placeOf(declaration.location, view)}  ${scopeOf(declaration)}`)
  const used = uses.map((use) => `${placeOf(use.location, view)}  ${use.reason} (${natureOf(use)})`)
  return [
    `${name}${version === undefined ? '' : ` ${version}`} in ${view.prefix ?? ''}${project.manifest}`,
    ...list('Declared', declared),
    ...list('Used', used),
    ...(broughtInBy.length > 0 ? [`  Brought in by: ${[...broughtInBy, name].join(' > ')}`] : []),
    ...findings.flatMap((finding) => findingLines(finding, view)),
    ...(findings.length === 0 ? [`  Not reported: ${acquittal}.`] : [])
  ]
}

function findingLines(finding: Finding, view: Viewpoint): string[] {
  const { rule, state, proof, unproved, doubt, mend } = finding
  return [
    `  Reported as ${rule} (${degreeOf(finding)}): ${state}.`,
    ...(proof ? list('Proof', proofLines(proof, view)) : []),
    ...(unproved === undefined ? [] : [`  No proof: ${unproved}.`]),
    ...(doubt === undefined ? [] : [`  Doubt: ${doubt}.`]),
    `  Fix: ${adviceText(mend)}.`
  ]
}

function proofLines(proof: Proof, view: Viewpoint): string[] {
  if (proof.kind === 'removal') return [proofText(proof, view.prefix)]
  if (proof.kind === 'search') {
    return [`a search of ${count(proof.files, 'file')} finds none of: ${proof.words.map(code).join(', ')}`]
  }
  return [
    `${view.prefix ?? ''}${proof.entry.file}  ${proof.entry.reason}`,
    ...proof.steps.map(({ location, reason }) => `${placeOf(location, view)}  ${reason}`),
    ...(proof.install === undefined ? [] : [`which fails ${proof.install}`])
  ]
}

const list = (title: string, lines: readonly string[]): string[] =>
  lines.length === 0 ? [`  ${title}: nowhere`] : [`  ${title}:`, ...lines.map((line) => `    ${line}`)]

const scopeOf = ({ scope, group }: Declaration): string => (group === undefined ? scope : `${scope}, in ${code(group)}`)

const natureOf = ({ strength, shipped }: Use): string =>
  `${strength === 'type' ? 'type-only' : strength}, ${shipped ? 'shipped' : 'dev'}`
