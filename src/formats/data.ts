// One shape for JSON, YAML, TOML, INI and literals in code: values that know where they stand.
import { FileError } from '../errors.js'
import { LIMITS } from '../limits.js'
import type { Range } from '../model.js'

/** A string's range includes its quotes. */
export interface DataScalar extends Range {
  kind: 'scalar'
  value: string | number | boolean | null
}

export interface DataList extends Range {
  kind: 'list'
  items: Data[]
}

export interface DataMap extends Range {
  kind: 'map'
  entries: DataEntry[]
}

/** Its range runs from the key to the end of the value. */
export interface DataEntry extends Range {
  key: string
  value: Data
}

export type Data = DataScalar | DataList | DataMap
export type DataString = DataScalar & { value: string }

export const entriesOf = (data: Data | undefined): readonly DataEntry[] => (data?.kind === 'map' ? data.entries : [])

export const itemsOf = (data: Data | undefined): readonly Data[] => (data?.kind === 'list' ? data.items : [])

/** The value at a path of keys. Of two equal keys the later one counts. */
export function get(data: Data | undefined, ...keys: readonly string[]): Data | undefined {
  let current = data
  for (const key of keys) current = entriesOf(current).findLast((entry) => entry.key === key)?.value
  return current
}

export const isString = (data: Data | undefined): data is DataString =>
  data?.kind === 'scalar' && typeof data.value === 'string'

export const stringOf = (data: Data | undefined): string | undefined => (isString(data) ? data.value : undefined)

export const scalarOf = (data: Data | undefined): DataScalar['value'] | undefined =>
  data?.kind === 'scalar' ? data.value : undefined

/** A lone string, or the strings of a list. */
export const stringsOf = (data: Data | undefined): DataString[] =>
  isString(data) ? [data] : itemsOf(data).filter(isString)

export const textsOf = (data: Data | undefined): string[] => stringsOf(data).map((item) => item.value)

/** The value without positions. */
export function plain(data: Data): unknown {
  if (data.kind === 'scalar') return data.value
  if (data.kind === 'list') return data.items.map(plain)
  return Object.fromEntries(data.entries.map((entry) => [entry.key, plain(entry.value)]))
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const tooDeep = (line?: number): FileError => new FileError(`nested more than ${LIMITS.nesting} deep`, line)
