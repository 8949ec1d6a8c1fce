// Aliases in the configuration of bundlers, frameworks and test runners.
import { type Data, entriesOf, get, isString, stringOf } from '../../../formats/data.js'
import { parseJson } from '../../../formats/json.js'
import { orNothing, parsedOrNothing } from '../../../mentions/search.js'
import type { Context } from '../../../model.js'
import { childOf, folderOf, nameOf, relativeTo } from '../../../text/paths.js'
import { literalsOf } from '../../source/config/literals.js'
import { patternsOfRegExp } from '../../source/config/regexp.js'
import { allEntries, flatten, stringsAt, valuesAt } from '../../source/config/query.js'
import { isPath, packageNameOf } from '../../known/names.js'
import type { NpmProject } from '../../projects/project.js'
import { type Alias, type Destination, pathDestination, searchIn } from './alias.js'

export interface ToolAlias extends Alias {
  /** Only a test runner or Storybook knows it. */
  devOnly: boolean
}

const TOOL_CONFIG = new RegExp(
  [
    String.raw`(?:^|/)(?:[^/]+\.conf(?:ig)?|webpack|rollup|rspack|esbuild|vite|vitest|jest|config-overrides|gatsby-node)(?:[.-][^/]+)?\.(?:[cm]?[jt]s|json)$`,
    String.raw`(?:^|/)(?:\.babelrc(?:\.\w+)?|\.swcrc|deno\.jsonc?|import[-_]?map\.json)$`,
    String.raw`(?:^|/)(?:\.storybook|\.vitepress|\.vuepress|\.?webpack)/[^/]+\.[cm]?[jt]s$|^build\.[cm]?[jt]s$`
  ].join('|'),
  'i'
)
const DEV_TOOL = /jest|vitest|karma|cypress|playwright|storybook|eslint/i
const ALIAS_KEYS = ['alias', 'aliases', 'resolveAlias', 'extraNodeModules', '_moduleAliases']
const SEARCH_KEYS = [['resolve', 'modules'], ['modulePaths'], ['moduleDirectories'], ['plugins', 'root']]
/** A text without one of these holds none of the keys that are read. */
const TELLING_WORD =
  /alias|NodeModules|module(?:NameMapper|Paths|Directories|-resolver)|"imports"|remotes|\b(?:modules|fallback)['"]?\s*[:=,.}]/i

/** Files that configure a build or a test run, by their names. */
export const toolConfigsOf = (project: NpmProject): string[] =>
  project.files.filter((file) => TOOL_CONFIG.test(relativeTo(project.id, file)))

export const isDevToolConfig = (file: string): boolean => DEV_TOOL.test(nameOf(file)) || file.includes('.storybook/')

export function toolAliasesOf(context: Context, project: NpmProject): ToolAlias[] {
  const { tree } = context
  const manifest = { ...project.data, entries: project.data.entries.filter(({ key }) => key !== 'imports') }
  const read = (file: string): string => orNothing(() => tree.read(file)) ?? ''
  const isTelling = TELLING_WORD.test(read(project.manifest))
  const aliases = isTelling ? aliasesIn(context, manifest, '', project.id, project.manifest) : []
  for (const file of toolConfigsOf(project)) {
    const text = read(file)
    if (!TELLING_WORD.test(text)) continue
    const data = parsedOrNothing(tree, file, /\.[cm]?[jt]s$/i.test(file) ? literalsOf : parseJson)
    if (data) for (const alias of aliasesIn(context, data, text, folderOf(file), file)) aliases.push(alias)
  }
  const settings = [
    ...entriesOf(get(project.data, 'scripts')).map(({ value }) => stringOf(value)),
    context.files.filesIn(project.id).includes('.env') ? read(childOf(project.id, '.env')) : undefined
  ]
  const nodePaths = new Set(
    settings.flatMap((text) => /\bNODE_PATH=['"]?([\w./:-]+)/.exec(text ?? '')?.[1]?.split(':') ?? [])
  )
  return [...aliases, ...[...nodePaths].map((path) => ({ ...searchIn(project.id, path), devOnly: false }))]
}

function aliasesIn(context: Context, data: Data, text: string, folder: string, file: string): ToolAlias[] {
  const at = (...path: string[]): Data[] => valuesAt(data, '**', ...path)
  const destinationsOf = (value: Data | undefined, suffix = ''): Destination[] =>
    flatten(value)
      .filter(isString)
      .flatMap(({ value: written }) => {
        const target = written.replace(/^<rootDir>\/?/, './').replace(/\$1|\\1/, '*')
        const name = isPath(target) ? undefined : packageNameOf(target)
        const path = pathDestination(folder, `${target.replace(/^\/|\/$/g, '')}${suffix}`)
        const isLocal = name === undefined || context.files.foldersIn(folder).includes(name) || name === 'node_modules'
        return isLocal ? path : { specifier: `${target}${suffix}` }
      })
  const named = (key: string, value: Data | undefined): Alias[] => {
    if (key.startsWith('^')) return ofRegExp(key, value)
    if (key.endsWith('$') || key.includes('*'))
      return [{ pattern: key.replace(/\$$/, ''), targets: destinationsOf(value) }]
    const stem = key.replace(/\/$/, '')
    return [
      { pattern: stem, targets: destinationsOf(value) },
      { pattern: `${stem}/*`, targets: destinationsOf(value, '/*') }
    ]
  }
  const ofRegExp = (source: string, value: Data | undefined): Alias[] =>
    patternsOfRegExp(source).map((pattern) => ({ pattern, targets: destinationsOf(value) }))
  const ofTable = (table: Data): Alias[] => {
    const find = get(table, 'find') ?? (get(table, 'alias') && get(table, 'name'))
    const replacement = get(table, 'replacement') ?? get(table, 'alias')
    if (!find) return entriesOf(table).flatMap(({ key, value }) => (key === '' ? [] : named(key, value)))
    const source = /^\/(.+)\/\w*$/.exec(text.slice(find.start, find.end))?.[1]
    return source === undefined ? named(stringOf(find) ?? '', replacement) : ofRegExp(source, replacement)
  }

  const isImportMap = /^(?:deno|import)/i.test(nameOf(file))
  const tables = [...ALIAS_KEYS.flatMap((key) => at(key)), ...at('resolve', 'fallback'), ...at('plugins', 'entries')]
  const build: Alias[] = [
    ...tables.flatMap(flatten).flatMap(ofTable),
    // What an import map or Module Federation names comes from elsewhere.
    ...[...(isImportMap ? valuesAt(data, 'imports') : []), ...at('remotes')]
      .flatMap(allEntries)
      .flatMap(({ key }) => named(key, undefined)),
    ...SEARCH_KEYS.flatMap((keys) => stringsAt(data, '**', ...keys)).map(({ value }) =>
      searchIn(folder, value.replace('<rootDir>', '.'))
    )
  ]
  const mocks = at('moduleNameMapper')
    .flatMap(allEntries)
    .flatMap(({ key, value }) => ofRegExp(key, value))
  const devOnly = isDevToolConfig(file)
  return [...build.map((alias) => ({ ...alias, devOnly })), ...mocks.map((alias) => ({ ...alias, devOnly: true }))]
}
