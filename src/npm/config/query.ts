// Reads values in which a key can stand more than once, and a list can stand for alternatives.
import { type Data, type DataEntry, type DataString, entriesOf, isString } from '../../formats/data.js'

/** The value, or the items of a list and of the lists inside it. */
export const flatten = (data: Data | undefined): Data[] =>
  data === undefined ? [] : data.kind === 'list' ? data.items.flatMap(flatten) : [data]

export const allEntries = (data: Data | undefined): DataEntry[] => flatten(data).flatMap(entriesOf)

/** Every value at a path of keys, through lists. `*` is any key, and `**` any number of keys. */
export function valuesAt(data: Data | undefined, ...path: readonly string[]): Data[] {
  const [key, ...rest] = path
  if (data === undefined || key === undefined) return data ? [data] : []
  const entries = allEntries(data)
  if (key === '**') return [...valuesAt(data, ...rest), ...entries.flatMap(({ value }) => valuesAt(value, ...path))]
  return entries.flatMap((entry) => (key === '*' || entry.key === key ? valuesAt(entry.value, ...rest) : []))
}

export const stringsAt = (data: Data | undefined, ...path: readonly string[]): DataString[] =>
  valuesAt(data, ...path)
    .flatMap(flatten)
    .filter(isString)
