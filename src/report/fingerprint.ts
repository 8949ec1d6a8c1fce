import { createHash } from 'node:crypto'
import { posix } from 'node:path'
import type { Finding } from '../model.js'

export const digestOf = (...parts: string[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16)

/** A lock file turns `missing` into `transitive`, and a manifest may respell a name: neither is a new fault. */
export function faultOf({ rule, ecosystem, package: name }: Pick<Finding, 'rule' | 'ecosystem' | 'package'>): string {
  const key = ecosystem === 'python' ? name.toLowerCase().replace(/[-_.]+/g, '-') : name
  return `${ecosystem} ${rule === 'transitive' ? 'missing' : rule} ${key}`
}

/**
 * Names a finding whatever its lines and wording. `folder` is the scanned folder's path in the repository.
 * Review comments and code scanning alerts store it, so its recipe must not change.
 */
export const fingerprintOf = (finding: Finding, folder = '.'): string =>
  digestOf(faultOf(finding), posix.join(folder, finding.project))
