import type { Range, Tree } from '../model.js'
import type { Audit, Verdict } from '../rules/audit.js'

/** Replaces a range of the text that `Tree.read` returns. */
export interface Edit extends Range {
  file: string
  text: string
}

export const editsFor: (audit: Audit, verdict: Verdict, tree: Tree) => Edit[] = () => []
