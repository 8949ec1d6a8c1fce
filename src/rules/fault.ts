import type { Declaration, Remedy, Rule, Use } from '../model.js'
import type { Doubt, Proof } from '../proof.js'

/** What decides a finding's degree. At most one is set. */
export interface Grounds {
  proof?: Proof | undefined
  unproved?: string | undefined
  /** Not even the removal of its last known use would prove it. */
  isUnprovable?: boolean
  doubt?: Doubt | undefined
}

/** What a rule found, before it is put into words. */
export interface Fault extends Grounds {
  rule: Rule
  name: string
  key: string
  /** The uses that lack a declaration, or those that a misplaced declaration serves. The one with the best grounds is first. */
  uses: readonly Use[]
  /** The declarations to remove or move. For `missing`, those that leave an install out. */
  declarations: readonly Declaration[]
  /** The install that lacks a package, though it is declared. */
  install?: string | undefined
  remedy?: Remedy | undefined
  /** The declared package that brings it in. */
  via?: string | undefined
}

/** The rules whose findings stand at uses. The others stand at declarations. */
export const isAboutUses = (rule: Rule): boolean =>
  rule === 'missing' || rule === 'transitive' || rule === 'should-be-runtime' || rule === 'missing-dev'
