// Chooses the few files that can show a need, and reads them.
import { orNothing, parsedOrNothing } from '../../../mentions/search.js'
import type { Parser } from '../../../model.js'
import { childOf } from '../../../text/paths.js'
import type { PythonCode, PythonSource } from '../code.js'
import { MKDOCS_PLUGINS } from '../../known/plugins.js'
import { declarationsFor } from '../../projects/declared.js'
import { rootOf } from '../../known/names.js'
import { featuresIn } from './features.js'
import { isNotebook, type Matters, type Need } from './need.js'
import { settingsIn, sphinxSettingsIn } from './settings.js'
import { MKDOCS_FILE, mkdocsPluginsIn, MYPY_FILE, mypyPluginsIn } from './tool-plugins.js'

export interface FileNeed extends Need {
  file: string
  shipped: boolean
}

const SETTINGS_FILE = /(?:^|\/)(?:[^/]*settings[^/]*|(?:celery_?)?config|(?:settings|config|conf)\/[^/]+)\.py$/i
const SETTINGS_FOR_DEVELOPMENT =
  /(?:^|[/_.-])(?:dev|devel|development|local|tests?|testing|ci|debug)(?:[_.-][^/]*)?\.py$/i
/** Any other module of settings is one choice among several. */
const SETTINGS_ALWAYS_LOADED =
  /(?:^|\/)(?:__init__|settings|config|celeryconfig|base|common|defaults?|prod|production)\.py$/i

/** `parse` of a source's Python text. A fault in the file is the scanner's to report. */
export const parsedSource = <T>(code: PythonCode, file: string, parse: Parser<T>): T | undefined =>
  isNotebook(file) ? orNothing(() => parse(code.textOf(file), file)) : parsedOrNothing(code.context.tree, file, parse)

export function featureNeeds(code: PythonCode, { file, shipped, imports }: PythonSource): FileNeed[] {
  const isRequired = (host: string): boolean =>
    imports.some(({ module, strength }) => strength === 'required' && rootOf(module) === host)
  return (parsedSource(code, file, featuresIn) ?? [])
    .filter(({ isSetting }) => !isSetting || !SETTINGS_FILE.test(file))
    .map((need) => ({ ...need, certainty: isRequired(need.host) ? need.certainty : 'possible', file, shipped }))
}

export function settingsNeeds(code: PythonCode): FileNeed[] {
  const declares = (tool: string): boolean => declarationsFor(code.project).some(({ key }) => key.includes(tool))
  return code.sources.flatMap(({ file, shipped }): FileNeed[] => {
    if (!/conf|settings/i.test(file)) return []
    if (/(?:^|\/)conf\.py$/.test(file) && (declares('sphinx') || declares('furo'))) {
      return (parsedSource(code, file, sphinxSettingsIn) ?? []).map((need) => ({ ...need, file, shipped: false }))
    }
    if (!SETTINGS_FILE.test(file)) return []
    const isForDevelopment = SETTINGS_FOR_DEVELOPMENT.test(file)
    const isLoaded = isForDevelopment || SETTINGS_ALWAYS_LOADED.test(file)
    const settings = (parsedSource(code, file, settingsIn) ?? []).map((need): Need =>
      isLoaded && need.certainty === 'certain' ? need : { ...need, certainty: 'possible' }
    )
    return settings.map((need) => ({ ...need, file, shipped: shipped && !isForDevelopment }))
  })
}

/** Where the tool itself is not declared, its plugins are installed some other way too. */
export function pluginNeeds(code: PythonCode, matters: Matters): FileNeed[] {
  const { tree, files } = code.context
  const keys = declarationsFor(code.project).map(({ key }) => key)
  const needsOf = (candidates: readonly string[], parse: Parser<Need[]>): FileNeed[] =>
    candidates.flatMap((file) =>
      (parsedOrNothing(tree, file, parse) ?? []).map((need) => ({ ...need, file, shipped: false }))
    )

  // Loading the YAML parser costs more than all the rest, so the text has to name a plugin that matters.
  const namesPlugin = (file: string): boolean => {
    const words = new Set(
      orNothing(() => tree.read(file))?.match(/(?<=^[ \t-]{0,12}(?:(?:name|theme): ["']?)?)\w[\w-]*/gm)
    )
    return [...MKDOCS_PLUGINS.rows()].some(
      ([entry, packages]) => words.has(entry.slice(entry.indexOf('/') + 1)) && matters(packages)
    )
  }
  const { folder } = code.project
  const sites = keys.some((key) => key.startsWith('mkdocs')) ? code.files.filter((file) => MKDOCS_FILE.test(file)) : []
  const checkers = keys.includes('mypy') ? files.filesIn(folder).filter((name) => MYPY_FILE.test(name)) : []
  return [
    ...needsOf(sites.filter(namesPlugin), mkdocsPluginsIn),
    ...needsOf(
      checkers.map((name) => childOf(folder, name)),
      mypyPluginsIn
    )
  ]
}
