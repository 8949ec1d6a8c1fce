import type { EcosystemId, Level, Rule } from '../model.js'

export type Test = (text: string) => boolean

export interface Ignore {
  /** As it is written. */
  pattern: string
  matches: Test
  /** Left out for every rule. */
  rules?: readonly Rule[] | undefined
  line?: number | undefined
}

/** What one file says, ours or another checker's. It holds for its folder and all below. Paths are the tree's. */
export interface Layer {
  file: string
  /** Another checker's settings, which concern its ecosystem alone. */
  peerOf?: EcosystemId
  ignores?: readonly Ignore[]
  levels?: Partial<Record<Rule, Level | 'off' | undefined>> | undefined
  /** Files that are not read. */
  excludes?: Test | undefined
  /** Files whose uses still count, but in which nothing is reported. */
  mutes?: Test | undefined
  dev?: Test | undefined
  shipped?: Test | undefined
  /** Pairs of an import name and a package that provides it. */
  aliases?: readonly (readonly [string, string])[]
  firstParty?: readonly string[] | undefined
  requirements?: ByScope
  groups?: ByScope | undefined
}

export type ByScope = Partial<Record<'runtime' | 'dev', readonly string[] | undefined>>
