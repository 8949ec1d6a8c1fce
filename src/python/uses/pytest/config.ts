// pytest's configuration files.
import { type Data, type DataEntry, entriesOf, get, stringsOf, textsOf } from '../../../formats/data.js'
import { parseIni } from '../../../formats/ini.js'
import { parseToml } from '../../../formats/toml.js'
import type { Tree } from '../../../model.js'
import { extensionOf, nameOf } from '../../../text/paths.js'
import { type Position, positionsIn } from '../../../text/position.js'
import { UNVISITED_FOLDERS } from '../../known/pytest-words.js'
import { wholeText } from '../../projects/manifests/manifest.js'
import { readArguments, splitWords, type Word } from './arguments.js'
import { markerIn } from './read-expression.js'
import { type PluginName, pluginNameOf } from '../../known/pytest-names.js'

export interface LocatedName extends Position {
  name: string
}

/** How pytest finds tests. Paths are relative to the file's folder. */
export interface Discovery {
  files: readonly string[]
  classes: readonly string[]
  functions: readonly string[]
  testPaths: readonly string[]
  unvisited: readonly string[]
  ignored: readonly string[]
}

export interface PytestConfig {
  asks: (Position & { pluginName: PluginName })[]
  /** What `-p` loads. */
  plugins: LocatedName[]
  /** The distributions in `required_plugins`. */
  required: LocatedName[]
  /** The plugins' markers that it registers as its own. */
  registers: Set<PluginName>
  /** Folders that `pythonpath` makes importable. */
  importPaths: readonly string[]
  discovery: Discovery
}

/** Of those in one folder that configure pytest, it reads the first. */
export const CONFIG_NAMES = [
  'pytest.toml',
  '.pytest.toml',
  'pytest.ini',
  '.pytest.ini',
  'pyproject.toml',
  'tox.ini',
  'setup.cfg'
]

/** A file for pytest alone. Under a name such as `pytest-ci.ini` it takes `-c` to read it. */
export const isDedicatedConfig = (name: string): boolean => /^\.?pytest[\w.-]*\.(?:ini|toml)$/.test(name)

export const DEFAULT_DISCOVERY: Discovery = {
  files: ['test_*.py', '*_test.py'],
  classes: ['Test'],
  functions: ['test'],
  testPaths: [],
  unvisited: UNVISITED_FOLDERS,
  ignored: []
}

/** Nothing when the file does not configure pytest. Throws a `FileError`. */
export function readPytestConfig(tree: Tree, file: string): PytestConfig | undefined {
  const text = tree.parsed(file, wholeText)
  const entries = settingsIn(tree, file, text)
  if (!entries) return undefined
  const settings: Data = { kind: 'map', entries: [...entries], start: 0, end: 0 }
  const positionAt = positionsIn(text)
  const words = (key: string): Word[] => wordsOf(get(settings, key), text, extensionOf(file) === 'toml')
  const list = (key: string, otherwise: readonly string[] = []): readonly string[] =>
    get(settings, key) ? words(key).map((word) => word.text) : otherwise
  const named = ({ text: name, offset }: Word): LocatedName => ({ name, ...positionAt(offset) })

  const added = readArguments(words('addopts'))
  const asks = [
    ...added.asks,
    ...entries.map(({ key, start }) => ({ pluginName: pluginNameOf('key', key), offset: start })),
    ...words('usefixtures').map(({ text: name, offset }) => ({ pluginName: pluginNameOf('fixture', name), offset }))
  ]
  const markers = textsOf(get(settings, 'markers')).flatMap((lines) => lines.split('\n'))
  return {
    asks: asks.flatMap(({ pluginName, offset }) => (pluginName ? [{ pluginName, ...positionAt(offset) }] : [])),
    plugins: added.plugins.map(named),
    required: words('required_plugins').flatMap(({ text: requirement, offset }) => {
      const name = /^[a-z][\w.-]*/i.exec(requirement)?.[0]
      return name === undefined ? [] : [named({ text: name, offset })]
    }),
    registers: new Set(markers.flatMap((line) => pluginNameOf('marker', markerIn(line)) ?? [])),
    importPaths: list('pythonpath'),
    discovery: {
      files: list('python_files', DEFAULT_DISCOVERY.files),
      classes: list('python_classes', DEFAULT_DISCOVERY.classes),
      functions: list('python_functions', DEFAULT_DISCOVERY.functions),
      testPaths: list('testpaths'),
      unvisited: list('norecursedirs', DEFAULT_DISCOVERY.unvisited),
      ignored: added.ignored
    }
  }
}

function settingsIn(tree: Tree, file: string, text: string): readonly DataEntry[] | undefined {
  const name = nameOf(file)
  const data = (): Data => tree.parsed(file, extensionOf(file) === 'toml' ? parseToml : parseIni)
  if (isDedicatedConfig(name)) return entriesOf(get(data(), 'pytest'))
  if (!text.includes('pytest')) return undefined
  const path = name === 'pyproject.toml' ? ['tool', 'pytest'] : [name === 'setup.cfg' ? 'tool:pytest' : 'pytest']
  const table = get(data(), ...path)
  return table && entriesOf(get(table, 'ini_options') ?? table)
}

/** The words of a value, each at the place where it is written. */
function wordsOf(value: Data | undefined, text: string, isToml: boolean): Word[] {
  return stringsOf(value).flatMap(({ value: string, start, end }) => {
    // An item of a TOML list is one argument, though an option may carry its value: "-n auto".
    if (isToml && value?.kind === 'list' && !string.startsWith('-')) return [{ text: string, offset: start }]
    // Escapes make a TOML string differ from its text; its words then stand at its start.
    const inside = text.slice(start, end).indexOf(string)
    const words = splitWords(string, start + inside)
    return inside < 0 ? words.map((word) => ({ ...word, offset: start })) : words
  })
}
