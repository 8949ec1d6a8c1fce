// Reads our own settings from realdeps.yml, pyproject.toml or package.json.
import { closest } from 'fastest-levenshtein'
import * as v from 'valibot'
import { FileError } from '../errors.js'
import { type Data, entriesOf, get, itemsOf, plain, stringsOf } from '../formats/data.js'
import { parseJson } from '../formats/json.js'
import { parseToml } from '../formats/toml.js'
import { parseYaml } from '../formats/yaml.js'
import { orNothing } from '../mentions/search.js'
import { type Parser, type Rule, RULES } from '../model.js'
import { folderOf, nameOf, resolvePath } from '../text/paths.js'
import { lineAt } from '../text/position.js'
import { code } from '../text/strings.js'
import type { Ignore, Layer } from './layer.js'
import { packageGlob, pathPatterns } from './patterns.js'
import { type SettingsFile, settingsSchema } from './schema.js'

export const OWN_SETTINGS_FILE = /^(?:\.?realdeps\.ya?ml|pyproject\.toml|package\.json)$/i

export interface OwnSettings {
  values: SettingsFile
  layer: Layer
}

/** Nothing for a manifest without our key, or one that cannot be parsed: its ecosystem reports that. */
export const readOwnSettings: Parser<OwnSettings | undefined> = (text, file) => {
  const data = dataOf(text, nameOf(file).toLowerCase())
  if (!data || (data.kind === 'scalar' && data.value === null)) return undefined
  const values = validated(data, text)
  return { values, layer: layerOf(values, file, ignoresOf(data, text)) }
}

function dataOf(text: string, name: string): Data | undefined {
  if (name.includes('realdeps')) return parseYaml(text)
  if (!text.includes('realdeps')) return undefined
  return orNothing(() =>
    name === 'package.json' ? get(parseJson(text), 'realdeps') : get(parseToml(text), 'tool', 'realdeps')
  )
}

function validated(data: Data, text: string): SettingsFile {
  if (data.kind !== 'map') throw new FileError('invalid settings: expected keys with values', lineAt(text, data.start))
  const result = v.safeParse(settingsSchema(), plain(data), { abortEarly: true })
  if (result.success) return result.output
  const [issue] = result.issues
  const keys = (issue.path ?? []).map(({ key }) => String(key))
  throw new FileError(`invalid settings: ${causeOf(issue, keys)}`, lineAt(text, offsetOf(data, keys)))
}

function causeOf(issue: v.BaseIssue<unknown>, keys: readonly string[]): string {
  const setting = code(keys.filter((key) => !/^\d+$/.test(key)).join('.'))
  if (issue.expected === 'never') {
    const valid = keysBelow(keys.slice(0, -1))
    const nearest = closest((keys.at(-1) ?? '').slice(0, 100), valid)
    return `unknown key ${setting}; did you mean ${code(nearest)}? The keys are: ${valid.join(', ')}`
  }
  const expected = (issue.expected ?? '').replace('Array', 'a list').replace('Object', 'keys with values')
  if (issue.type === 'non_empty') return `${setting} holds an empty text`
  return `${setting} must be ${expected.replace(/^\(|\)$/g, '').replaceAll(' | ', ' or ')}, not ${code(issue.received)}`
}

function keysBelow([parent]: readonly string[]): string[] {
  if (parent === undefined) return Object.keys(settingsSchema().entries).filter((key) => key !== '$schema')
  return parent === 'requirements' || parent === 'groups' ? ['runtime', 'dev'] : [...RULES]
}

function offsetOf(data: Data, [key, ...rest]: readonly string[]): number {
  const entry = entriesOf(data).findLast((one) => one.key === key)
  const value = entry?.value ?? itemsOf(data)[Number(key)]
  if (!value) return data.start
  return rest.length > 0 ? offsetOf(value, rest) : (entry ?? value).start
}

function ignoresOf(data: Data, text: string): Ignore[] {
  const listed = (list: Data | undefined, rules?: Rule[]): Ignore[] =>
    stringsOf(list).map(({ value, start }) => ({
      pattern: value,
      matches: packageGlob(value),
      rules,
      line: lineAt(text, start)
    }))
  return [...listed(get(data, 'ignore')), ...RULES.flatMap((rule) => listed(get(data, 'ignore-by-rule', rule), [rule]))]
}

function layerOf(values: SettingsFile, file: string, ignores: Ignore[]): Layer {
  const folder = folderOf(file)
  const paths = (written: readonly string[] = []): string[] =>
    written.map((path) => {
      const resolved = resolvePath(folder, path)
      if (resolved === undefined) throw new FileError(`invalid settings: ${code(path)} is outside the scanned folder`)
      return resolved
    })
  if (values.env !== undefined) paths([values.env])
  return {
    file,
    ignores,
    levels: values.rules,
    excludes: pathPatterns(folder, values.exclude),
    dev: pathPatterns(folder, values.dev),
    shipped: pathPatterns(folder, values.shipped),
    aliases: Object.entries(values.aliases ?? {}).flatMap(([name, packages]) =>
      [packages].flat().map((provider) => [name, provider] as const)
    ),
    firstParty: values['first-party'],
    requirements: { runtime: paths(values.requirements?.runtime), dev: paths(values.requirements?.dev) },
    groups: values.groups
  }
}
