import { entriesOf, get, stringOf } from '../../../formats/data.js'
import { parseToml } from '../../../formats/toml.js'
import type { Parser } from '../../../model.js'
import { Manifest, type Placement, placementOfGroup, RUNTIME } from './manifest.js'
import { requirementOfEntry } from './package-table.js'

/** Every other table is a category of packages. */
const SETTINGS_TABLES = new Set(['source', 'requires', 'scripts', 'pipenv', 'pipfile'])

export const parsePipfile: Parser<Manifest> = (text, file) => {
  const data = parseToml(text)
  const manifest = new Manifest(file, text)
  manifest.startsProject = true
  manifest.manager = 'pipenv'
  manifest.supports(stringOf(get(data, 'requires', 'python_version') ?? get(data, 'requires', 'python_full_version')))
  for (const { key, value } of data.entries) {
    if (SETTINGS_TABLES.has(key)) continue
    for (const entry of entriesOf(value)) {
      const requirement = requirementOfEntry(entry)
      // Pipenv makes up a name for `pipenv install -e .`.
      if (!/^\.\/?$/.test(requirement.source ?? '')) manifest.declare(requirement, entry, placementOf(key))
    }
  }
  return manifest
}

function placementOf(category: string): Placement {
  if (category === 'packages') return RUNTIME
  return category === 'dev-packages'
    ? { scope: 'dev', group: category, section: 'dev-table' }
    : placementOfGroup(category)
}
