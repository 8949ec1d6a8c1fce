// The settings that flags and the Action's inputs can give. They win over those in files.
import { resolve } from 'node:path'
import { UsageError } from '../errors.js'
import { code } from '../text/strings.js'
import { FAIL_ON } from './schema.js'

export type FailOn = (typeof FAIL_ON)[number]

export interface Options {
  failOn?: FailOn | undefined
  /** An absolute path. */
  env?: string | undefined
  ignore?: readonly string[] | undefined
  exclude?: readonly string[] | undefined
  peerSettings?: boolean | undefined
  /** The folder to report on, when the tree is the workspace around it. `exclude` starts there. */
  member?: string | undefined
}

export const OPTION_NAMES = ['fail-on', 'env', 'ignore', 'exclude', 'peer-settings'] as const

export type OptionName = (typeof OPTION_NAMES)[number]

/** An empty value counts as none, as an Action's unset input is empty. */
export function parseOptions(raw: Partial<Record<OptionName, string | undefined>>): Options {
  const read = <T>(name: OptionName, parse: (value: string) => T): T | undefined => {
    const value = raw[name]?.trim()
    return value ? parse(value) : undefined
  }
  return {
    failOn: read('fail-on', (value) => oneOf('fail-on', value, FAIL_ON)),
    env: read('env', (value) => resolve(value)),
    ignore: read('ignore', splitList),
    exclude: read('exclude', splitList),
    peerSettings: read('peer-settings', (value) => oneOf('peer-settings', value, ['true', 'false']) === 'true')
  }
}

export function oneOf<T extends string>(name: string, value: string, allowed: readonly T[]): T {
  const match = allowed.find((known) => known === value.trim().toLowerCase())
  if (match !== undefined) return match
  throw new UsageError(`${code(value)} is not a valid value of ${name}; use one of: ${allowed.join(', ')}`)
}

/** At commas and line ends, but not inside a glob's braces. */
const splitList = (value: string): string[] =>
  (value.match(/(?:\{[^{}\n]*\}|[^,\n])+/g) ?? []).map((item) => item.trim()).filter((item) => item !== '')
