// Which files configure something, and how to read each kind.
import type { Data, DataEntry } from '../formats/data.js'
import { parseIni } from '../formats/ini.js'
import { parseJson } from '../formats/json.js'
import { parseToml } from '../formats/toml.js'
import { parseYamlDocuments } from '../formats/yaml.js'
import type { Parser } from '../model.js'
import { extensionOf, nameOf } from '../text/paths.js'
import { orNothing } from './search.js'

const DATA_EXTENSIONS = new Set([
  'json',
  'jsonc',
  'json5',
  'yml',
  'yaml',
  'toml',
  'ini',
  'cfg',
  'conf',
  'service',
  'opts'
])
const RC_FILE = /^\.?[\w.-]+rc$|^\.flake8$|^\.flaskenv$|^\.env(?:[.-].+)?$|^env[.-](?:example|sample)|\.env$/i

/** Files that name packages without using them: locks, update bots, spelling and licence lists, translations, peers. */
const NO_EVIDENCE = new RegExp(
  [
    '(?:^|[/.-])(?:lock|shrinkwrap)\\.\\w+$|(?:^|/)pylock\\.',
    '(?:^|/)\\.?(?:renovate|dependabot|cspell|knip|depcheck|fallow|realdeps|ncurc|syncpack|snyk|licen[cs]e|sbom|changelog|labeler)[^/]*$',
    '(?:^|/)(?:locales?|i18n|l10n|translations?|lang|cassettes|\\.changeset|\\.changes|issue_template|\\.vscode|\\.idea)/'
  ].join('|'),
  'i'
)

/** Larger files are data, not configuration. */
const LARGEST_CONFIG = 256 * 1024

export const namesWithoutUsing = (file: string): boolean => NO_EVIDENCE.test(file)

export const isConfigFile = (file: string): boolean =>
  (DATA_EXTENSIONS.has(extensionOf(file)) || RC_FILE.test(nameOf(file))) && !namesWithoutUsing(file)

export interface ConfigFile {
  text: string
  documents: readonly Data[]
}

/** Never refuses a file: templates and unknown dialects are read line by line. */
export const readConfig: Parser<ConfigFile> = (text, file) =>
  text.length > LARGEST_CONFIG
    ? { text: '', documents: [] }
    : { text, documents: orNothing(() => documentsOf(text, formatOf(file))) ?? [looseLines(text)] }

const formatOf = (file: string): string => (nameOf(file).toLowerCase() === 'pipfile' ? 'toml' : extensionOf(file))

function documentsOf(text: string, extension: string): Data[] | undefined {
  if (extension === 'toml') return [parseToml(text)]
  if (extension === 'yml' || extension === 'yaml') return parseYamlDocuments(text)
  if (extension.startsWith('json') || text.trimStart().startsWith('{')) return [parseJson(text)]
  if (/^\[[^\]\n]+\]/m.test(text)) return [parseIni(text)]
  return extension === '' && /^[\w"'-]+:(?:\s|$)/m.test(text) ? parseYamlDocuments(text) : undefined
}

/** Each line as `key = value` or as a value alone, without comments. */
function looseLines(text: string): Data {
  const entries: DataEntry[] = []
  for (const { 0: raw, index: start } of text.matchAll(/[^\s].*/g)) {
    if (/^(?:#|;|\/\/|\/?\*)/.test(raw)) continue
    const [assignment = '', key = ''] = /^(?:export |- )?["']?([\w.@/-]+)["']? ?(?:=|: |:$) */.exec(raw) ?? []
    const value = raw
      .slice(assignment.length)
      .replace(/^- |\s#.*/g, '')
      .trim()
      .replace(/^["']|["']?,?$/g, '')
    const end = start + raw.length
    entries.push({ key, start, end, value: { kind: 'scalar', value, start: start + assignment.length, end } })
  }
  return { kind: 'map', entries, start: 0, end: text.length }
}
