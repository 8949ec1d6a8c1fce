import type { Finding } from '../model.js'
import { proofText } from '../rules/proof-text.js'
import { pathPrefix } from '../text/paths.js'

/** An error's proof as a sentence. `folder` is the scanned folder's path in the repository. */
export function proofLineOf({ level, proof }: Finding, folder: string): string | undefined {
  return level === 'error' && proof ? `Proof: ${proofText(proof, pathPrefix(folder))}.` : undefined
}

export const messageWithProof = (finding: Finding, folder: string): string =>
  [finding.message, proofLineOf(finding, folder)].filter(Boolean).join(' ')
