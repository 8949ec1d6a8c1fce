import type { Finding } from '../model.js'

type Named = Pick<Finding, 'rule' | 'ecosystem' | 'package'>

const keyOf = ({ ecosystem, package: name }: Named): string =>
  ecosystem === 'python' ? name.toLowerCase().replace(/[-_.]+/g, '-') : name

/** The same however a manifest spells the name. */
export const packageOf = (finding: Named): string => `${finding.ecosystem} ${keyOf(finding)}`

/**
 * What is wrong, wherever it stands. Stored fingerprints hold it, so it must not change.
 * A lock file turns `missing` into `transitive`, which is no new fault.
 */
export const faultOf = (finding: Named): string =>
  `${finding.ecosystem} ${finding.rule === 'transitive' ? 'missing' : finding.rule} ${keyOf(finding)}`
