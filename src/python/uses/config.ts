// Configuration that names a package: by its name, by a path into it, or by the short name of a plugin.
import { parsedOrNothing } from '../../mentions/search.js'
import { type ConfigValue, configValuesIn } from '../../mentions/values.js'
import type { Declaration } from '../../model.js'
import { code } from '../../text/strings.js'
import { MKDOCS_PLUGINS } from '../known/plugins.js'
import { CHOOSING_LABEL, onlyNames } from '../known/words.js'
import { keyOf } from '../known/names.js'
import type { Surroundings } from './surroundings.js'
import type { WantedPackages } from './wanted-packages.js'
import { MKDOCS_FILE, mkdocsEntryOf } from './implied/tool-plugins.js'

const TOOL_CONFIG =
  /(?:^|\/)(?:(?:pyproject|ruff|hatch|pixi|uv|tox)\.toml|setup\.cfg|(?:tox|mypy|pytest)\.ini|pylintrc|mkdocs[^/]*|\.(?!env|flaskenv|ebextensions|platform|streamlit).+)$/i

/** Sections that describe the project, install it, or tell a checker what to make of a package. */
const SECTION_WITHOUT_USES =
  /^(?:project|metadata|options.*|mypy-.+|importlinter.*|build-system|tool,(?:uv|poetry|pdm|pixi|setuptools|ruff|ty|pyright|importlinter|tach|licensecheck|pip-licenses))(?:,|$)/

export function findInConfig(wanted: WantedPackages, { configFiles, isShipped }: Surroundings): void {
  const { tree } = wanted.code.context
  const sites = wanted.remaining().some(({ key }) => /mkdocs|markdown|mdx|mike/.test(key))
    ? configFiles.filter((file) => MKDOCS_FILE.test(file))
    : []
  for (const file of new Set([...sites, ...configFiles])) {
    const isTool = TOOL_CONFIG.test(file)
    const isSite = MKDOCS_FILE.test(file)
    const shipped = !isTool && isShipped(file)
    if (!sites.includes(file) && !wanted.mayBeNamedInFile(file, shipped)) continue
    for (const value of parsedOrNothing(tree, file, configValuesIn) ?? []) {
      const found = [...namedByValue(wanted, value, isTool, file), ...(isSite ? pluginsOfSite(wanted, value) : [])]
      if (found.length > 0)
        wanted.add(found, { file, line: value.line, column: value.column }, shipped, `names ${code(value.text)}`)
    }
  }
}

function namedByValue(
  wanted: WantedPackages,
  { text, keys, isKey }: ConfigValue,
  isTool: boolean,
  file: string
): readonly Declaration[] {
  if (text.length > 500 || SECTION_WITHOUT_USES.test(keys.join()) || onlyNames(keys)) return []
  const label = keys.at(-1) ?? ''
  if (isKey && (keys.join() === 'tool' || (keys.length === 0 && /\.(?:ini|cfg)$/i.test(file)))) {
    return wanted.withKeys(text.split(':'))
  }
  if (label === 'id' && file.includes('pre-commit')) return wanted.running(text)
  const isChoice = CHOOSING_LABEL.test(label)
  // A list on one line, `NAME=value` in a list of variables, and PasteDeploy's `egg:name#entry`.
  const items = text.split(',').map((item) => item.trim().replace(/^\w+=|^egg:|^ext:\/\/|#\w+$/g, ''))
  const isWeak = !isChoice && (isKey || isTool || label === 'name')
  return items.flatMap((item) => (isWeak && !item.includes('.') ? [] : wanted.namedBy(item, isChoice)))
}

const bare = (name: string): string =>
  keyOf(name).replace(/^(?:mkdocs|markdown|mdx)-|(?:-(?:plugin|theme|extension|mkdocs|\d))+$/g, '')

function pluginsOfSite(wanted: WantedPackages, value: ConfigValue): Declaration[] {
  const entry = mkdocsEntryOf(value)
  if (entry === undefined || entry.length > 200) return []
  const name = bare(entry.slice(entry.lastIndexOf('/') + 1))
  return [...wanted.withKeys(MKDOCS_PLUGINS.get(entry)), ...wanted.remaining().filter(({ key }) => bare(key) === name)]
}
