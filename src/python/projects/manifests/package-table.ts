// `name = "constraint"` and `name = { … }`, as Poetry, Pipenv and pixi write a requirement.
import { type Data, type DataEntry, get, itemsOf, stringOf, textsOf } from '../../../formats/data.js'
import type { Requirement } from './requirement.js'
import { markerOfConstraint } from './versions.js'

export function requirementOfEntry({ key, value }: DataEntry): Requirement {
  const table = itemsOf(value)[0] ?? value
  const spec = stringOf(table) ?? stringOf(get(table, 'version'))
  // Pipenv also takes extras in the name.
  const [name = key, ...inName] = key.split(/[[\],\s]+/).filter((word) => word !== '')
  const extras = [...inName, ...textsOf(get(table, 'extras'))]
  const marker = value.kind === 'list' ? markerOfAny(value.items) : markerOf(table)
  const source = sourceOfTable(table)
  return {
    name,
    ...(spec === undefined ? {} : { spec }),
    ...(extras.length === 0 ? {} : { extras }),
    ...(marker === undefined ? {} : { marker }),
    ...(source === undefined ? {} : { source })
  }
}

export function sourceOfTable(table: Data | undefined): string | undefined {
  const repository = stringOf(get(table, 'git') ?? get(table, 'hg') ?? get(table, 'svn'))
  return repository === undefined
    ? stringOf(get(table, 'path') ?? get(table, 'url') ?? get(table, 'file'))
    : `git+${repository}`
}

/** Poetry takes a list of constraints, each for some environments. */
function markerOfAny(tables: readonly Data[]): string | undefined {
  const markers = tables.map(markerOf)
  return markers.length > 0 && markers.every(Boolean) ? `(${markers.join(') or (')})` : undefined
}

function markerOf(table: Data): string | undefined {
  const platform = stringOf(get(table, 'platform'))
  const system = stringOf(get(table, 'sys_platform'))
  const parts = [
    stringOf(get(table, 'markers')),
    markerOfConstraint(stringOf(get(table, 'python')) ?? ''),
    platform && `sys_platform == "${platform}"`,
    system && `sys_platform ${system}`
  ].flatMap((part) => (part ? [part] : []))
  return parts.length > 1 ? parts.map((part) => `(${part})`).join(' and ') : parts[0]
}
