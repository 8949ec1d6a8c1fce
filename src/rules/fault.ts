import type { Declaration, Rule, Use } from '../model.js'

/** What a rule found, before it is put into words. */
export interface Fault {
  rule: Rule
  name: string
  key: string
  /** The uses that lack a declaration, or those that a misplaced declaration serves. Shipped ones first. */
  uses: readonly Use[]
  /** The declarations to remove or move. */
  declarations: readonly Declaration[]
  doubt?: string | undefined
  /** The declared package that brings it in. */
  via?: string | undefined
}

/** The rules whose findings stand at uses. The others stand at declarations. */
export const isAboutUses = (rule: Rule): boolean =>
  rule === 'missing' || rule === 'transitive' || rule === 'should-be-runtime' || rule === 'missing-dev'
