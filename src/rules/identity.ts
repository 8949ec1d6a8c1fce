import type { Finding } from '../model.js'

/**
 * What is wrong, wherever it stands. Stored fingerprints hold it, so it must not change.
 * A lock file turns `missing` into `transitive`, and a manifest may respell a name: neither is a new fault.
 */
export function faultOf({ rule, ecosystem, package: name }: Pick<Finding, 'rule' | 'ecosystem' | 'package'>): string {
  const key = ecosystem === 'python' ? name.toLowerCase().replace(/[-_.]+/g, '-') : name
  return `${ecosystem} ${rule === 'transitive' ? 'missing' : rule} ${key}`
}
