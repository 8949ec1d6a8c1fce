import { type Data, isString } from '../formats/data.js'
import type { Parser } from '../model.js'
import { type Position, positionsIn } from '../text/position.js'
import { readConfig } from './config-files.js'

export { isConfigFile } from './config-files.js'

/** A string or key in configuration, which may name a package. */
export interface ConfigValue extends Position {
  text: string
  /** The keys that lead to it. A key's own name is not among them. */
  keys: readonly string[]
  isKey: boolean
}

/** Keys whose values ignore, ban, sort or version packages, or belong to another dependency checker. */
const EXCLUSION_KEY = new RegExp(
  [
    'ignor|exclu|banned|forbid|restricted|disallow|deny|blacklist|blocklist|^reject$|^omit$|^skip',
    '^known[-_]?(?:first|third|local|standard|other|future)|^import[-_]?order|^pathGroups$|^(?:force[-_]\\w+|sort[-_]?\\w*)$',
    '^(?:resolutions|catalogs?|packageRules|packageExtensions|peerDependencyRules|allowBuilds|allowScripts)$',
    '^(?:deptry|fawltydeps|creosote|realdeps|knip|depcheck|isort|renovate|filterwarnings|intersphinx_mapping)$'
  ].join('|'),
  'i'
)

const PROSE_KEY =
  /^(?:description|summary|title|keywords|classifiers|comment|\/\/|authors?|maintainers|contributors|readme)$/i

/** Lists of packages to install. */
const DECLARATION_KEY =
  /(?<!available|allowed|supported|external)dependencies(?:Meta)?$|^dependency-groups$|^(?:deps|requires|requirements|(?:install|setup)_requires|tests_require)$|extras_require$/i

export const isExclusionKey = (key: string): boolean => EXCLUSION_KEY.test(key)

export const holdsNoUse = (key: string): boolean =>
  isExclusionKey(key) || PROSE_KEY.test(key) || DECLARATION_KEY.test(key)

export const configValuesIn: Parser<ConfigValue[]> = (text, file) =>
  readConfig(text, file).documents.flatMap((document) => valuesOf(document, text))

export function valuesOf(data: Data, text: string): ConfigValue[] {
  const positionAt = positionsIn(text)
  const values: ConfigValue[] = []
  const visit = (node: Data, keys: readonly string[]): void => {
    if (isString(node)) values.push({ text: node.value, keys, isKey: false, ...positionAt(node.start) })
    else if (node.kind === 'list') for (const item of node.items) visit(item, keys)
    else if (node.kind === 'map') {
      for (const { key, value, start } of node.entries) {
        // A tool's own section still shows that the tool is used.
        if (key !== '') values.push({ text: key, keys, isKey: true, ...positionAt(start) })
        if (!holdsNoUse(key)) visit(value, [...keys, key])
      }
    }
  }
  visit(data, [])
  return values
}
