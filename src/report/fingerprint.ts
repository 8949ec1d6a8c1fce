import { createHash } from 'node:crypto'
import { posix } from 'node:path'
import type { Finding } from '../model.js'
import { faultOf } from '../rules/identity.js'

export const digestOf = (...parts: string[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16)

/**
 * Names a finding whatever its lines and wording. `folder` is the scanned folder's path in the repository.
 * Review comments and code scanning alerts store it, so its recipe must not change.
 */
export const fingerprintOf = (finding: Finding, folder = '.'): string =>
  digestOf(faultOf(finding), posix.join(folder, finding.project))
