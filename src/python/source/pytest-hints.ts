// One cheap pass that rules most files out before they are parsed. It may see too much, never too little.
import { nameOf } from '../../text/paths.js'
import { type PluginName, type PluginNameKind, pluginNameOf } from '../known/pytest-names.js'

export interface PytestHints {
  /** The plugins' fixtures, markers and hooks that the file may ask for. */
  asks: readonly PluginName[]
  /** The plugins' fixtures that it may define. */
  defines: readonly PluginName[]
  /** It may give a fixture another name than its function's. */
  renames: boolean
  /** It may set `pytest_plugins`. */
  loads: boolean
  /** It may set `collect_ignore`. */
  ignores: boolean
  /** It may register markers, options or keys. */
  registers: boolean
  size: number
}

export const NO_HINTS: PytestHints = {
  asks: [],
  defines: [],
  renames: false,
  loads: false,
  ignores: false,
  registers: false,
  size: 0
}

const CLUES = new RegExp(
  [
    // A signature runs to the first `)` before a `:` or `->`.
    String.raw`def\s+\w+(?:\[[^(\n]{0,200})? ?\((?!(?:self)?\))(?:[^)#"']+|#.*|"[^"\n]*"?|'[^'\n]*'?|\)(?!\s{0,9}(?::|->))){0,400}`,
    String.raw`def pytest_\w+`,
    String.raw`mark\.(?:usefixtures\([\w\s"',]*\)?|\w+)`,
    // After these a name can stand anywhere.
    String.raw`getfixturevalue|add_marker|applymarker|lazy_fixture|fixture_ref|mark(?<=\bmark)(?: as |\n)`,
    String.raw`pytest_plugins|collect_ignore|addoption|addini|fixture\b`
  ].join('|'),
  'g'
)
const ANYWHERE = /^(?:getfixturevalue|add_marker|applymarker|lazy_fixture|fixture_ref|mark as |mark\n)/
const DEFINITION = /\b(?:def |as |name ?= ?["'])(\w+)|\n[ \t]*(\w+) = /g
const RENAMING = /fixture\([^]{0,300}?\bname ?=/
const ARGUMENT = /(?<![\w.])\w+(?![\w.=])/g
const WORD = /\w+/g

/** Whether pytest may collect or load the file, going by its name. */
export const wantsHints = (file: string): boolean => /^(?:test|conftest\.py$)|_test\.py$/.test(nameOf(file))

/** For the scanner to call while it holds the text, so that no test is read twice. */
export const hintsOfSource = (
  text: string,
  file: string,
  imports: readonly { module: string }[]
): PytestHints | undefined =>
  file.endsWith('.py') && (wantsHints(file) || imports.some(({ module }) => module.startsWith('pytest')))
    ? hintsIn(text)
    : undefined

export function hintsIn(text: string): PytestHints {
  const asks = new Set<PluginName>()
  const note = (kind: PluginNameKind, words: Iterable<string>): void => {
    for (const word of words) {
      const pluginName = pluginNameOf(kind, word)
      if (pluginName) asks.add(pluginName)
    }
  }
  const argumentLists: string[] = []
  let loads = false
  let ignores = false
  let registers = false
  let hasFixtures = false
  let anywhere = false
  for (const clue of new Set(text.match(CLUES))) {
    if (clue.startsWith('def')) {
      if (clue.startsWith('def pytest_')) note('hook', clue.match(WORD) ?? [])
      argumentLists.push(argumentsOf(clue))
    } else if (clue.startsWith('mark.usefixtures')) {
      argumentLists.push(argumentsOf(clue))
      anywhere ||= !clue.endsWith(')') || /[(,]\s*\w/.test(clue)
    } else if (clue.startsWith('mark.')) note('marker', [clue.slice('mark.'.length)])
    else if (ANYWHERE.test(clue)) anywhere = true
    else if (clue.startsWith('add')) registers = true
    else if (clue.endsWith('fixture')) hasFixtures = true
    else if (clue === 'collect_ignore') ignores = true
    else loads = true
  }
  note('fixture', new Set(argumentLists.join('\n').match(ARGUMENT)))
  if (anywhere) {
    const words = new Set(text.match(WORD))
    note('fixture', words)
    note('marker', words)
  }
  const defines = hasFixtures ? definitionsIn(text) : []
  const renames = defines.length > 0 && RENAMING.test(text)
  return { asks: [...asks], defines, renames, loads, ignores, registers, size: text.length }
}

function argumentsOf(clue: string): string {
  const open = clue.indexOf('(')
  return open < 0 ? '' : clue.slice(open)
}

function definitionsIn(text: string): PluginName[] {
  const defined = new Set<PluginName>()
  for (const match of text.matchAll(DEFINITION)) {
    const pluginName = pluginNameOf('fixture', match[1] ?? match[2] ?? '')
    if (pluginName) defined.add(pluginName)
  }
  return [...defined]
}
