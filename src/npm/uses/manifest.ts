// Evidence that needs no further file to be read: package.json, and the names of the files beside it.
import { entriesOf, get } from '../../formats/data.js'
import { valuesOf } from '../../mentions/values.js'
import { childOf } from '../../text/paths.js'
import { locationsIn } from '../../text/position.js'
import { code } from '../../text/strings.js'
import { stringsAt } from '../source/config/query.js'
import { TOOLS_OF_FILE, TOOLS_OF_KEY } from '../known/files.js'
import { toolCallsOf } from '../projects/scripts.js'
import { startedScripts } from './configuration.js'
import { notePhrases } from './phrases.js'
import type { Search } from './search.js'

/** Fields that describe the package or its installation. */
const OWN_FIELD =
  /^(?:name|version|private|type|license|scripts|files|main|module|types|typings|exports|bin|man|workspaces|overrides|resolutions|pnpm|engines|devEngines|volta|packageManager|repository|bugs|homepage|funding|publishConfig|directories|sideEffects|typesVersions|description|keywords|author|contributors)$|ependencies/

export function noteManifest(search: Search): void {
  const { context, project } = search.code
  const { data, manifest: file } = project
  const settings = data.entries.filter(({ key }) => !OWN_FIELD.test(key))
  const references = ['overrides', 'pnpm', 'resolutions']
    .flatMap((key) => stringsAt(get(data, key), '**'))
    .filter(({ value }) => value.startsWith('$'))
  // Expo apps start in a package: `expo-router/entry`.
  const main = stringsAt(data, 'main').find(({ value }) => /^(?:\.\/)?node_modules\/|^[@\w][^.]*\/[^.]*$/.test(value))
  if (settings.length + references.length === 0 && !main) return
  const text = context.tree.read(file)
  const locate = locationsIn(file, text)

  for (const sought of search.open) {
    if (main?.value.replace(/^.*node_modules\//, '').startsWith(`${sought.name}/`)) {
      search.add(sought, { location: locate(main.start), shipped: true }, `starts in ${code(sought.name)}`)
    }
    const reference = references.find(({ value }) => value === `$${sought.name}`)
    if (reference)
      search.add(sought, { location: locate(reference.start), shipped: true }, 'overrides with its version')
    const section = [...settings, ...entriesOf(get(data, 'config'))].find(
      ({ key }) => key !== 'config' && (key === sought.key || TOOLS_OF_KEY.get(key).includes(sought.key))
    )
    if (section)
      search.add(sought, { location: locate(section.start), shipped: false }, `has ${code(section.key)} settings`)
  }
  const entries = settings.filter(({ start, end }) => search.mayBeIn(text.slice(start, end), '', true))
  // A tool that production runs reads its section there too.
  const started = entries.length > 0 ? toolCallsOf(startedScripts(search)).map(([program]) => program) : []
  for (const entry of entries) {
    const origin = { file, label: '', kind: 'configuration', shipped: started.includes(entry.key) } as const
    notePhrases(search, valuesOf({ ...data, entries: [entry] }, text), origin)
  }
}

const SETTINGS_FILE =
  /^\.|rc(?:\.|$)|[.-]conf(?:ig)?\.|\.(?:jsonc?|ya?ml|toml|gyp)$|file(?:\.|$)|^[^.]+$|-(?:build|scripts)\./

/** `.mocharc.yml`, `cypress.config.ts` and `.husky/` show that their tools are in use. */
export function noteSettingsFiles(search: Search): void {
  const { context, project } = search.code
  const folders = context.files.foldersIn(project.id)
  for (const name of [...context.files.filesIn(project.id), ...folders]) {
    const lower = name.toLowerCase()
    if (!SETTINGS_FILE.test(lower) || /^(?:build|components|release|version)$/.test(lower)) continue
    const stem = (/^\.?([^.]*)/.exec(lower)?.[1] ?? '').replace(/(?<=..)rc$/, '')
    const path = childOf(project.id, name)
    const isFolder = folders.includes(name)
    for (const sought of search.openFor(false)) {
      // A library's namesake, such as `redis.config.js`, is the program's own file.
      const isNamesake = !sought.isRuntime && sought.commands.includes(stem) && (!isFolder || name.startsWith('.'))
      if (!isNamesake && !TOOLS_OF_FILE.get(stem).includes(sought.key)) continue
      const file = isFolder ? (context.files.below(path)[0] ?? path) : path
      search.add(sought, { location: { file, line: 1, column: 1 }, shipped: false }, `configures ${code(sought.name)}`)
    }
  }
}
