// [tool.poetry], alone (Poetry 1) or beside [project] (Poetry 2).
import { groupBy } from '../../../collections.js'
import { type Data, entriesOf, get, itemsOf, scalarOf, stringOf, textsOf } from '../../../formats/data.js'
import { keyOf } from '../../known/names.js'
import { type Manifest, type Placement, placementOfExtra, placementOfGroup, RUNTIME } from './manifest.js'
import { requirementOfEntry } from './package-table.js'
import { scopeOfExtra } from './scopes.js'

export function readPoetry(manifest: Manifest, poetry: Data, pyproject: Data): void {
  manifest.manager = 'poetry'
  manifest.name ??= stringOf(get(poetry, 'name'))
  manifest.startsProject ||= ['name', 'dependencies', 'package-mode'].some((key) => get(poetry, key))
  manifest.isPackage = manifest.name !== undefined && scalarOf(get(poetry, 'package-mode')) !== false
  manifest.isPrivate ||= scalarOf(get(poetry, 'package-mode')) === false
  manifest.supports(stringOf(get(poetry, 'dependencies', 'python')), textsOf(get(poetry, 'classifiers')))

  readMainTable(manifest, poetry, textsOf(get(pyproject, 'project', 'dynamic')))
  readTable(manifest, get(poetry, 'dev-dependencies'), { scope: 'dev', group: 'dev', section: 'dev-table' })
  for (const { key, value } of entriesOf(get(poetry, 'group'))) {
    readTable(manifest, get(value, 'dependencies'), placementOfGroup(key))
  }

  for (const item of itemsOf(get(poetry, 'packages'))) {
    manifest.addPath(manifest.sourceRoots, stringOf(get(item, 'from')) ?? '.')
    const module = /^\w+(?:\/\w+)*/.exec(stringOf(get(item, 'include')) ?? '')?.[0]
    if (module !== undefined) manifest.modules.push(module.replaceAll('/', '.'))
  }
  manifest.addEntryPointTable('console_scripts', get(poetry, 'scripts'))
  for (const { key, value } of entriesOf(get(poetry, 'plugins'))) manifest.addEntryPointTable(key, value)
}

function readTable(manifest: Manifest, table: Data | undefined, place: Placement): void {
  const standard = manifest.declarations.filter(
    ({ section, group }) => section === 'group' && group === place.group && place.section === 'group'
  )
  for (const entry of entriesOf(table)) {
    // Beside a standard group of the same name, the table only adds details.
    if (keyOf(entry.key) !== 'python' && standard.length === 0)
      manifest.declare(requirementOfEntry(entry), entry, place)
  }
}

/** Which entries of its own table Poetry 2 installs. Beside a list in `[project]`, only those that are left to it. */
function installedKinds(
  manifest: Manifest,
  poetry: Data,
  dynamic: readonly string[]
): { required: boolean; optional: boolean } {
  const hasRequired = manifest.declarations.some(({ scope, section }) => scope === 'runtime' && !section)
  const hasOptional = manifest.declarations.some(({ section }) => section === 'extra')
  // Poetry 1 reads its own table alone, and needs the name there.
  const mayBeVersion1 = get(poetry, 'name') !== undefined && !/poetry[-_]core[ (]*[>=~]= ?2\b/.test(manifest.text)
  if (mayBeVersion1 || (!hasRequired && !hasOptional)) return { required: true, optional: true }
  const isMixed = dynamic.includes('dependencies') || dynamic.includes('optional-dependencies')
  return { required: isMixed && !hasRequired, optional: isMixed && !hasOptional }
}

function readMainTable(manifest: Manifest, poetry: Data, dynamic: readonly string[]): void {
  const installs = installedKinds(manifest, poetry, dynamic)
  const table = get(poetry, 'dependencies')
  if (table) manifest.defersDependencies = false
  const standard = groupBy(
    manifest.declarations.filter(({ scope, section }) => scope !== 'build' && section !== 'group'),
    ({ key }) => key
  )
  const extras = groupBy(
    entriesOf(get(poetry, 'extras')).flatMap(({ key, value }) => textsOf(value).map((name) => ({ name, extra: key }))),
    ({ name }) => keyOf(name)
  )
  for (const entry of entriesOf(table)) {
    const key = keyOf(entry.key)
    const requirement = requirementOfEntry(entry)
    const isOptional = scalarOf(get(itemsOf(entry.value)[0] ?? entry.value, 'optional')) === true
    const declared = standard.get(key)
    // An entry that [project] has too only says where the package comes from.
    if (declared) {
      for (const one of declared) if (requirement.source) Object.assign(one, manifest.originOf(requirement.source))
    } else if (key !== 'python' && (isOptional ? installs.optional : installs.required)) {
      const names = (extras.get(key) ?? []).map(({ extra }) => extra)
      manifest.declare(requirement, entry, isOptional ? placementOfOptional(names) : RUNTIME)
    }
  }
}

function placementOfOptional(extras: readonly string[]): Placement {
  const own = extras.filter((extra) => extra !== 'all')
  const group = own.find((extra) => scopeOfExtra(extra) === 'optional') ?? own[0] ?? extras[0]
  return group === undefined ? { scope: 'optional' } : placementOfExtra(group)
}
