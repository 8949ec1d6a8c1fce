import type { Explanation } from '../explain.js'
import type { Declaration, Use } from '../model.js'
import { code, logSafe } from '../text/strings.js'
import { placeOf } from './text.js'

export function renderExplanations(asked: string, explanations: readonly Explanation[], prefix: string): string {
  if (explanations.length === 0) return logSafe(`No project declares, uses or locks ${code(asked)}.`)
  return explanations.map((explanation) => linesOf(explanation, prefix).map(logSafe).join('\n')).join('\n\n')
}

function linesOf(explanation: Explanation, prefix: string): string[] {
  const { name, version, project, declarations, uses, broughtInBy, findings, acquittal } = explanation
  const list = (title: string, lines: readonly string[]): string[] =>
    lines.length === 0 ? [`  ${title}: nowhere`] : [`  ${title}:`, ...lines.map((line) => `    ${line}`)]
  return [
    `${name}${version === undefined ? '' : ` ${version}`} in ${prefix}${project.manifest}`,
    ...list(
      'Declared',
      declarations.map((declaration) => `${placeOf(declaration.location, prefix)}  ${scopeOf(declaration)}`)
    ),
    ...list(
      'Used',
      uses.map((use) => `${placeOf(use.location, prefix)}  ${use.reason} (${natureOf(use)})`)
    ),
    ...(broughtInBy.length > 0 ? [`  Brought in by: ${[...broughtInBy, name].join(' > ')}`] : []),
    ...findings.map(({ rule, level, message }) => `  Reported as ${rule} (${level}): ${message}`),
    ...(findings.length === 0 ? [`  Not reported: ${acquittal}.`] : [])
  ]
}

const scopeOf = ({ scope, group }: Declaration): string => (group === undefined ? scope : `${scope}, in ${code(group)}`)

const natureOf = ({ strength, shipped }: Use): string =>
  `${strength === 'type' ? 'type-only' : strength}, ${shipped ? 'shipped' : 'dev'}`
