import manifest from '../../package.json' with { type: 'json' }
import { type Finding, type Location, type Problem, type Report, type Rule, RULES } from '../model.js'
import type { FailOn } from '../settings/options.js'
import { childOf } from '../text/paths.js'
import { count } from '../text/strings.js'
import { fingerprintOf } from './fingerprint.js'
import { encodePath } from './markdown-text.js'
import { messageWithProof } from './proof.js'
import { RULE_HELP } from './rule-help.js'
import { byDegree, isGuess } from './tally.js'

export interface SarifOptions {
  /** The scanned folder's path in the repository, since code scanning wants paths from the repository's root. */
  folder?: string
  failOn?: FailOn
}

/** Code scanning refuses a run with more results. */
const MOST_RESULTS = 25_000
const MOST_RELATED_LOCATIONS = 20

/** SARIF 2.1.0, with everything that GitHub's code scanning requires. */
export function renderSarif(report: Report, { folder = '.', failOn }: SarifOptions = {}): string {
  const errorsFirst = report.findings.toSorted(byDegree)
  const leftOut = errorsFirst.length - MOST_RESULTS
  const notifications = [
    ...report.problems.map((problem) => notification(problem, problem.fatal ? 'error' : 'warning', folder)),
    ...report.notices.map((notice) => notification(notice, 'note', folder)),
    ...(leftOut > 0 ? [{ level: 'warning', message: { text: `Left out ${count(leftOut, 'more result')}.` } }] : [])
  ]
  const run = {
    tool: { driver: { name: 'realdeps', version: manifest.version, rules: RULES.map(descriptor) } },
    invocations: [
      { executionSuccessful: !report.problems.some(({ fatal }) => fatal), toolExecutionNotifications: notifications }
    ],
    columnKind: 'utf16CodeUnits',
    results: errorsFirst.slice(0, MOST_RESULTS).map((finding) => result(finding, folder, failOn))
  }
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }
  return `${JSON.stringify(log, undefined, 2)}\n`
}

function descriptor(rule: Rule): object {
  const { level, title, description, help } = RULE_HELP[rule]
  return {
    id: rule,
    shortDescription: { text: title },
    fullDescription: { text: description },
    help: { text: help, markdown: `${description}\n\n${help}` },
    defaultConfiguration: { level },
    properties: { tags: ['dependencies', 'maintainability'], 'problem.severity': level }
  }
}

function result(finding: Finding, folder: string, failOn: FailOn | undefined): object {
  const [first = { file: finding.manifest, line: 1, column: 1 }, ...others] = finding.locations
  return {
    ruleId: finding.rule,
    ruleIndex: RULES.indexOf(finding.rule),
    level: isGuess(finding) && failOn !== 'warning' ? 'note' : finding.level,
    message: plainMessage(messageWithProof(finding, folder)),
    locations: [locationOf(first, folder)],
    relatedLocations: others
      .slice(0, MOST_RELATED_LOCATIONS)
      .map((location, index) => ({ id: index + 1, ...locationOf(location, folder) })),
    // upload-sarif adds `primaryLocationLineHash`, and warns of each result that brings its own.
    partialFingerprints: { 'realdeps/v1': fingerprintOf(finding, folder) },
    baselineState: finding.new === undefined ? undefined : finding.new ? 'new' : 'unchanged',
    properties: { ecosystem: finding.ecosystem, package: finding.package, project: finding.project }
  }
}

const notification = ({ file, line = 1, message }: Problem, level: string, folder: string): object => ({
  level,
  message: plainMessage(message),
  locations: [locationOf({ file, line, column: 1 }, folder)]
})

/** In SARIF `[text](address)` is a link even in plain text. */
const plainMessage = (text: string): object => ({ text: text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text })

const locationOf = ({ file, line, column }: Location, folder: string): object => ({
  physicalLocation: {
    artifactLocation: { uri: encodePath(childOf(folder, file)), uriBaseId: '%SRCROOT%' },
    region: { startLine: line, startColumn: column, endLine: line, endColumn: column + 1 }
  }
})
