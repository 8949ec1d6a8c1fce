// Reads values in which a key can stand more than once, and a list can stand for alternatives.
import { type Data, type DataEntry, type DataString, entriesOf, isString } from '../../../formats/data.js'

/** The value, or the items of a list and of the lists inside it. */
export const flatten = (data: Data | undefined): Data[] =>
  data === undefined ? [] : data.kind === 'list' ? data.items.flatMap(flatten) : [data]

export const allEntries = (data: Data | undefined): DataEntry[] => flatten(data).flatMap(entriesOf)

/** Every value at a path of keys, through lists. `*` is any key, and `**` any number of keys. */
export function valuesAt(data: Data | undefined, ...path: readonly string[]): Data[] {
  const found: Data[] = []
  const follow = (value: Data, step: number): void => {
    const key = path[step]
    if (key === undefined) found.push(value)
    else {
      if (key === '**') follow(value, step + 1)
      followEntries(value, step)
    }
  }
  const followEntries = (holder: Data, step: number): void => {
    const key = path[step]
    if (holder.kind === 'list') for (const item of holder.items) followEntries(item, step)
    if (holder.kind !== 'map') return
    for (const entry of holder.entries) {
      if (key === '**') follow(entry.value, step)
      else if (key === '*' || entry.key === key) follow(entry.value, step + 1)
    }
  }
  if (data) follow(data, 0)
  return found
}

export const stringsAt = (data: Data | undefined, ...path: readonly string[]): DataString[] =>
  valuesAt(data, ...path)
    .flatMap(flatten)
    .filter(isString)
