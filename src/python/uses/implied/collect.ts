// Chooses the few files that can show a need, and reads them.
import { orNothing, parsedOrNothing } from '../../../mentions/search.js'
import type { Parser } from '../../../model.js'
import { childOf, nameOf } from '../../../text/paths.js'
import type { PythonCode } from '../code.js'
import type { Source } from '../../modules/sources.js'
import type { PythonImport } from '../../source/imports.js'
import { HOSTS_OF_FORMATS } from '../../known/features.js'
import { MKDOCS_PLUGINS } from '../../known/plugins.js'
import { keyOf, rootOf } from '../../known/names.js'
import { knownContentsOf } from '../../packages/facts.js'
import { declarationsFor } from '../../projects/declared.js'
import { featuresNear } from './features.js'
import {
  type ImpliedLoadInFile,
  liesAlong,
  type Matters,
  type ImpliedLoad,
  ownerOf,
  parsedSource,
  pathsOf
} from './need.js'
import { settingsIn } from './settings.js'
import { MKDOCS_FILE, mkdocsPluginsIn, MYPY_FILE, mypyPluginsIn } from './tool-plugins.js'

const SETTINGS_FILE =
  /(?:^|\/)(?:[^/]*settings[^/]*|(?:celery_?)?config|gunicorn[._]conf(?:ig)?|(?:settings|config|conf)\/[^/]+)\.py$/i
const SETTINGS_FOR_DEVELOPMENT =
  /(?:^|[/_.-])(?:dev|devel|development|local|tests?|testing|ci|debug)(?:[_.-][^/]*)?\.py$/i
/** Any other module of settings is one choice among several. */
const SETTINGS_ALWAYS_LOADED =
  /(?:^|\/)(?:__init__|settings|config|celery_?config|gunicorn[._]conf(?:ig)?|base|common|defaults?|prod|production)\.py$/i

/** `clues` are the words near which to look. */
export function featureNeeds(code: PythonCode, source: Source, clues: string): ImpliedLoadInFile[] {
  const { file, shipped } = source
  const needs = clues === '' ? [] : (parsedSource(code, file, featuresNear(clues)) ?? [])
  // A module of settings counts only if production loads it, which `settingsNeeds` weighs.
  return needs
    .filter(({ isSetting }) => !isSetting || !SETTINGS_FILE.test(file))
    .map((need) => {
      const strength = isOptionalIn(code, source, need) ? 'possible' : need.strength
      const guard = need.guard === 'function' && !mayBeLeftToUsers(code, source, need) ? undefined : need.guard
      return { ...need, strength, guard, file, shipped }
    })
}

/** The file does not count on the library, or tests for the package. */
function isOptionalIn(code: PythonCode, { imports }: Source, { host, packages = [] }: ImpliedLoad): boolean {
  const closeness = (item: PythonImport): number =>
    Math.max(0, ...pathsOf(item).map((path) => (liesAlong(path, host) ? Math.min(path.length, host.length) : 0)))
  const closest = imports.reduce((most, item) => Math.max(most, closeness(item)), 1)
  if (!imports.some((item) => item.strength === 'required' && closeness(item) === closest)) return true
  const tested = imports.filter(({ strength, level }) => strength === 'possible' && level === 0)
  const owners = tested.map(({ module }) => keyOf(ownerOf(code, module) ?? ''))
  return packages.some((name) => owners.includes(keyOf(name)))
}

/** An import is put into a function on purpose, while a call is nearly always in one. So it takes a further sign. */
function mayBeLeftToUsers(code: PythonCode, { imports }: Source, { host, packages = [] }: ImpliedLoad): boolean {
  if (HOSTS_OF_FORMATS.has(rootOf(host))) return true
  if (imports.some(({ module, when }) => when !== 'load' && liesAlong(module, host))) return true
  const keys = packages.map(keyOf)
  return declarationsFor(code.project).some((one) =>
    [one.key, ...knownContentsOf(one)].some((key) => keys.includes(key))
  )
}

export function settingsNeeds(code: PythonCode): ImpliedLoadInFile[] {
  const hasSphinx = declarationsFor(code.project).some(({ key }) => /sphinx|furo/.test(key))
  return code.sources.flatMap(({ file, shipped }): ImpliedLoadInFile[] => {
    if (!/conf|settings/i.test(file)) return []
    const isOfSphinx = hasSphinx && nameOf(file) === 'conf.py'
    if (!isOfSphinx && !SETTINGS_FILE.test(file)) return []
    const isForDevelopment = isOfSphinx || SETTINGS_FOR_DEVELOPMENT.test(file)
    const isLoaded = isForDevelopment || SETTINGS_ALWAYS_LOADED.test(file)
    const needs = (parsedSource(code, file, settingsIn) ?? []).filter(({ host }) => (host === 'sphinx') === isOfSphinx)
    return needs.map((need) => {
      return { ...need, strength: isLoaded ? need.strength : 'possible', file, shipped: shipped && !isForDevelopment }
    })
  })
}

/** Where the tool itself is not declared, its plugins are installed some other way too. */
export function pluginNeeds(code: PythonCode, matters: Matters): ImpliedLoadInFile[] {
  const { tree, files } = code.context
  const keys = declarationsFor(code.project).map(({ key }) => key)
  const needsOf = (candidates: readonly string[], parse: Parser<ImpliedLoad[]>): ImpliedLoadInFile[] =>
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
