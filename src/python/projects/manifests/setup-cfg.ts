// setuptools' declarative configuration, and pbr's dialect of it.
import { type Data, type DataString, entriesOf, stringsOf } from '../../../formats/data.js'
import { addPackageFolder, addScriptFile } from './backends.js'
import { type Manifest, type Placement, placementOfExtra, RUNTIME } from './manifest.js'
import { parsePipLine } from './requirement.js'
import { readToxIni } from './tox.js'

export function readSetupCfg(manifest: Manifest, ini: Data): void {
  const section = (name: string): Data | undefined => entriesOf(ini).findLast(({ key }) => key === name)?.value
  const lines = (name: string, option: string): DataString[] =>
    stringsOf(entriesOf(section(name)).findLast(({ key }) => key.toLowerCase().replaceAll('-', '_') === option)?.value)
  const texts = (name: string, option: string): string[] => lines(name, option).map(({ value }) => value)
  const words = (name: string, option: string): string[] => texts(name, option).flatMap((line) => line.split(/, ?/))

  manifest.name = texts('metadata', 'name')[0]
  manifest.startsProject = manifest.isPackage =
    manifest.name !== undefined || lines('options', 'install_requires').length > 0
  manifest.supports(texts('options', 'python_requires')[0] ?? texts('metadata', 'python_requires')[0], [
    ...texts('metadata', 'classifiers'),
    ...texts('metadata', 'classifier')
  ])

  addList(manifest, lines('options', 'install_requires'), RUNTIME)
  addList(manifest, lines('options', 'tests_require'), { scope: 'dev', group: 'tests_require' })
  addList(manifest, lines('options', 'setup_requires'), { scope: 'build' })
  for (const { key, value } of [section('options.extras_require'), section('extras')].flatMap(entriesOf)) {
    addList(manifest, stringsOf(value), placementOfExtra(key))
  }

  for (const line of words('options', 'package_dir')) {
    const [module = '', folder = '.'] = line.split('=').map((part) => part.trim())
    addPackageFolder(manifest, module, folder)
  }
  for (const folder of words('options.packages.find', 'where')) manifest.addPath(manifest.sourceRoots, folder)
  manifest.excludedModules.push(...words('options.packages.find', 'exclude'))
  for (const module of [
    ...words('options', 'packages'),
    ...words('options', 'py_modules'),
    ...words('files', 'packages')
  ]) {
    if (/^[\w.]+$/.test(module)) manifest.modules.push(module)
  }
  for (const { key, value } of [section('options.entry_points'), section('entry_points')].flatMap(entriesOf)) {
    for (const line of stringsOf(value)) manifest.addEntryPointLine(key, line.value, line.start)
  }
  for (const { value, start } of [...lines('options', 'scripts'), ...lines('files', 'scripts')]) {
    addScriptFile(manifest, value, start)
  }
  readToxIni(manifest, ini)
}

function addList(manifest: Manifest, lines: readonly DataString[], place: Placement): void {
  const [first] = lines
  if (first?.value.startsWith('file:')) {
    const files = lines.flatMap(({ value }) => value.replace(/^file:/, '').split(',')).map((file) => file.trim())
    for (const file of files) if (file !== '') manifest.include(file, first, place)
    return
  }
  for (const line of lines) {
    // `%(name)s` repeats another option, which is read where it stands.
    if (!line.value.startsWith('%(')) for (const item of itemsOfLine(line)) manifest.addLine(item.value, item, place)
  }
}

/** A line may hold several requirements with semicolons between them, where a marker would otherwise stand. */
function itemsOfLine(line: DataString): DataString[] {
  const parts = line.value.split(';')
  if (line.value.includes('#') || /["']/.test(line.value)) return [line]
  if (!parts.every((part) => part.trim() === '' || parsePipLine(part.trim()).kind === 'requirement')) return [line]
  let offset = line.start
  return parts.map((part) => {
    const start = offset + part.length - part.trimStart().length
    offset += part.length + 1
    return { kind: 'scalar', value: part.trim(), start, end: start + part.trim().length }
  })
}
