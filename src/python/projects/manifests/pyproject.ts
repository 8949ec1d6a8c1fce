// The standard tables of pyproject.toml (PEP 518, 621 and 735), and the way to each tool's own.
import { reachable } from '../../../collections.js'
import { type Data, entriesOf, get, itemsOf, stringOf, textsOf } from '../../../formats/data.js'
import { keyOf } from '../../known/names.js'
import { readBackends } from './backends.js'
import { readHatch } from './hatch.js'
import { type Manifest, placementOfExtra, placementOfGroup, RUNTIME } from './manifest.js'
import { readPixi } from './pixi.js'
import { readPoetry } from './poetry.js'
import { scopeOfGroup } from './scopes.js'
import { readToxTable } from './tox.js'
import { readUv } from './uv.js'

/** In this order, because uv's sources apply to what the others declare. */
const TOOLS: Record<string, (manifest: Manifest, table: Data, pyproject: Data) => void> = {
  poetry: readPoetry,
  pdm: readPdm,
  pixi: readPixi,
  hatch: readHatch,
  tox: readToxTable,
  rye: readUv,
  uv: readUv
}

export function readPyproject(manifest: Manifest, data: Data): void {
  const project = get(data, 'project')
  const tool = get(data, 'tool')
  manifest.isPackage = project !== undefined && get(data, 'build-system') !== undefined
  if (project) readProject(manifest, project)
  readGroups(manifest, get(data, 'dependency-groups'))
  readBackends(manifest, tool)
  for (const [name, read] of Object.entries(TOOLS)) {
    const table = get(tool, name)
    if (table) read(manifest, table, data)
  }
  if (get(tool, 'uv') && manifest.manager !== 'poetry' && manifest.manager !== 'pixi') manifest.manager = 'uv'
  manifest.startsProject ||=
    manifest.workspace !== undefined ||
    manifest.declarations.some(({ scope, section }) => section !== 'environment' && scope !== 'build')
  manifest.addAll(get(data, 'build-system', 'requires'), { scope: 'build' })
}

function readProject(manifest: Manifest, project: Data): void {
  manifest.name = stringOf(get(project, 'name'))
  // Linters read `requires-python`, so it may stand alone in a file that only configures them.
  manifest.startsProject = entriesOf(project).some(({ key }) => key !== 'requires-python')
  manifest.supports(stringOf(get(project, 'requires-python')), textsOf(get(project, 'classifiers')))
  manifest.defersDependencies = textsOf(get(project, 'dynamic')).includes('dependencies')

  const dependencies = get(project, 'dependencies')
  if (dependencies && dependencies.kind !== 'list')
    manifest.fault(dependencies, '`project.dependencies` is not an array', 'runtime')
  manifest.addAll(dependencies, RUNTIME)
  manifest.addEach(get(project, 'optional-dependencies'), placementOfExtra)

  manifest.addEntryPointTable('console_scripts', get(project, 'scripts'))
  manifest.addEntryPointTable('gui_scripts', get(project, 'gui-scripts'))
  for (const { key, value } of entriesOf(get(project, 'entry-points'))) manifest.addEntryPointTable(key, value)
  for (const name of textsOf(get(project, 'import-names'))) manifest.modules.push(name.split(';')[0]?.trim() ?? '')
}

function readGroups(manifest: Manifest, table: Data | undefined): void {
  const groups = new Map(entriesOf(table).map(({ key, value }) => [keyOf(key), value]))
  const production = reachable(
    [...groups.keys()].filter((name) => scopeOfGroup(name) === 'runtime'),
    (name) => itemsOf(groups.get(name)).flatMap((item) => textsOf(get(item, 'include-group')).map(keyOf))
  )
  manifest.addEach(table, (name) => placementOfGroup(name, production.has(keyOf(name)) ? 'runtime' : 'dev'))
}

function readPdm(manifest: Manifest, pdm: Data): void {
  // Its build backend is used without it too.
  if (entriesOf(pdm).some(({ key }) => key !== 'build' && key !== 'version')) manifest.manager ??= 'pdm'
  manifest.addEach(get(pdm, 'dev-dependencies'), placementOfGroup)
}
