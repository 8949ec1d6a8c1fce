// What the sessions of a noxfile install.
import type { Parser } from '../../../model.js'
import { parseModule } from '../../source/syntax/index.js'
import { Manifest, type Placement } from './manifest.js'
import { itemOf } from './static/builtins.js'
import { addRequirements } from './static/requirements.js'
import { ScriptReader } from './static/script-reader.js'
import { choiceOf, elementsOf, HOLE, keyText, listOf, pairsOf, textsIn, UNKNOWN, type Value } from './static/values.js'

const SESSION: Placement = { scope: 'dev', group: 'nox', section: 'environment' }

/** The options of `pip install` and `uv pip install` that take the next word. */
const TAKES_VALUE =
  /^(?:-[cCfit]|--(?:constraints?|config-settings|find-links|(?:extra-)?index(?:-url|-strategy)?|target|group|extra|only-binary|no-binary|upgrade-strategy|resolution|python|prerelease|override|channel|trusted-host|progress-bar))$/

export const parseNoxfile: Parser<Manifest> = (text, file) => {
  const manifest = new Manifest(file, text)
  const reader = new ScriptReader((name, { positional }) => {
    if (name === 'nox.parametrize') return parametersOf(positional)
    if (name === 'nox.param') return positional.length === 1 ? positional[0] : listOf(positional)
    if (name === '.install' || name === '.conda_install') readWords(manifest, positional)
    else if (name === '.run' || name === '.run_install' || name === '.run_always') {
      const pip = positional.findIndex(
        (word, index) => keyText(word) === 'pip' && keyText(positional[index + 1]) === 'install'
      )
      if (pip >= 0) readWords(manifest, positional.slice(pip + 2))
    }
    return undefined
  })
  reader.read(parseModule(text, file))
  reader.readUncalledFunctions((decorators) => new Map(decorators.flatMap(pairsOf)))
  return manifest
}

/** What each parameter may be, for `@nox.parametrize("a,b", rows)`. */
function parametersOf([written, rows = UNKNOWN]: readonly Value[]): Value {
  const names = textsIn(written).flatMap(({ text }) => text.split(/\s*,\s*/))
  const column = (index: number): Value[] =>
    elementsOf(rows).map((row) => (names.length > 1 ? itemOf(row, { kind: 'constant', value: index }) : row))
  return { kind: 'dict', entries: new Map(names.map((name, index) => [name, choiceOf(column(index))])) }
}

function readWords(manifest: Manifest, words: readonly Value[]): void {
  for (const [index, word] of words.entries()) {
    const option = keyText(words[index - 1])
    if (option === '-r' || option === '--requirement') {
      for (const file of textsIn(word)) if (!file.text.includes(HOLE)) manifest.include(file.text, file, SESSION)
    } else if (option !== '-e' && !TAKES_VALUE.test(option)) addRequirements(manifest, word, SESSION)
  }
}
