// Strings in Python code that name a package, and the commands that the code runs.
import { lazy, memoize } from '../../collections.js'
import { parseShell, unwrap } from '../../mentions/shell.js'
import { isExclusionKey } from '../../mentions/values.js'
import type { Parser } from '../../model.js'
import { nameOf } from '../../text/paths.js'
import type { Position } from '../../text/position.js'
import { code, detach, escapeRegExp } from '../../text/strings.js'
import { CHOICES } from '../known/features.js'
import { CHOOSING_LABEL, onlyNames } from '../known/words.js'
import { dottedName, type Expression } from '../source/syntax/index.js'
import { addRuns, runsOf } from './commands.js'
import { excerptOf } from '../source/excerpt.js'
import { alternativesIn } from './implied/rows.js'
import { parsedSource } from './implied/need.js'
import { type Occurrences, occurrencesIn, type Occurrence } from '../source/occurrences.js'
import type { WantedPackages } from './wanted-packages.js'

interface Strings {
  names: (Position & { text: string; isChoice: boolean })[]
  commands: (Position & { words: readonly string[] })[]
}

const RUNS_COMMAND =
  /^(?:\w+_)?(?:run|call|check_call|check_output|getoutput|getstatusoutput|popen|system|exec[lv]?p?e?|execute|spawn\w*|which|sh|shell|local|sudo|split|command|cmd)(?:_\w+)?\(\)$|(?:^|_)(?:cmd|command|args|argv)s?$/i
const LONGEST_LINE = 500
const NAME_OR_URL = /^[A-Za-z_][\w.+-]{0,200}(?::[\w.]+$|:\/\/|$)/

const namesOnly = ({ labels }: Occurrence): boolean =>
  onlyNames(labels) || labels.some((label) => isExclusionKey(label) || label === 'install()')

const runs = ({ labels }: Occurrence): boolean => labels.slice(-2).some((label) => RUNS_COMMAND.test(label))

/** A word that is compared, looked up or made a key is data, and loads nothing. */
function isData(word: string, lineText: string): boolean {
  const quoted = `["']${escapeRegExp(word)}["']`
  const asData = new RegExp(
    String.raw`(?:[=!]= ?|\w\[|\.(?:get|pop)\(|\bcase )${quoted}|${quoted}(?::| ?[=!]=| in | not in )`,
    'g'
  )
  return !word.includes('.') && !new RegExp(quoted).test(lineText.replace(asData, '')) && asData.test(lineText)
}

function stringsIn(text: string): Strings {
  const lines = text.split('\n')
  const occurrences = occurrencesIn(text)
  const strings = occurrences.strings.filter((string) => !namesOnly(string))
  return {
    names: strings.flatMap(({ text: whole, labels, line, column }) => {
      const [name] = NAME_OR_URL.exec(whole.replace(/\.\{\}.*/, '')) ?? []
      const isChoice = labels.slice(-3).some((label) => CHOOSING_LABEL.test(label))
      if (name === undefined || (!isChoice && isData(name, lines[line - 1]?.slice(0, LONGEST_LINE) ?? ''))) return []
      return [{ text: detach(name), isChoice, line, column }]
    }),
    commands: commandsOf(occurrences).map(({ words, at }) => ({
      words: words.map(detach),
      line: at.line,
      column: at.column
    }))
  }
}

function commandsOf(occurrences: Occurrences): { words: readonly string[]; at: Position }[] {
  const wordOf = (item: Expression): string =>
    occurrences.textOf(item) ?? (/python|executable/i.test(dottedName(item) ?? '') ? 'python' : '$_')
  const argumentLists = [
    ...occurrences.lists.map((list) => ({ items: list.items, at: list, isRun: runs(list) })),
    ...occurrences.calls.map((call) => ({
      items: call.node.args,
      at: call,
      isRun: RUNS_COMMAND.test(`${call.word}()`)
    }))
  ]
  const split = argumentLists.flatMap(({ items, at, isRun }) => {
    const words = items.slice(0, 50).map(wordOf)
    const module = words.indexOf('-m')
    if (isRun) return unwrap({ words, env: {}, offset: 0 }).map((command) => ({ words: command.words, at }))
    // A list that starts with a word and goes on with an option is a command wherever it stands.
    if (module < 0) return /^--?\w/.test(words[1] ?? '') && /^\w/.test(words[0] ?? '') ? [{ words, at }] : []
    return [{ words: ['python', ...words.slice(module)], at }]
  })
  const lines = occurrences.strings
    .filter((string) => string.text.includes(' ') && string.text.length < 2000 && runs(string))
    .flatMap((at) => parseShell(at.text.replaceAll('{}', '${_}')).map(({ words }) => ({ words, at })))
  return [...split, ...lines]
}

/** Reads the statements that hold any of some names. One parser for each set, so that its results are cached. */
const stringsNaming = memoize((alternatives: string): Parser<Strings | undefined> => {
  const anywhere = new RegExp(`(?:${alternatives})(?![a-z])`, 'i')
  // A name can only start a string, a command, a URL's driver or an option's value. This is the slower test.
  const inPlace = lazy(() => new RegExp(`(?:["'+/}]|(?:-\\w|run|&&|[;|}]) )${anywhere.source}`, 'i'))
  const matters = (statement: string): boolean => anywhere.test(statement) && /["']/.test(statement)
  return (text) => {
    const excerpt = anywhere.test(text) && inPlace().test(text) ? excerptOf(text, matters) : ''
    return excerpt === '' ? undefined : stringsIn(excerpt)
  }
})

export function findInStrings(wanted: WantedPackages): void {
  const { sources, project } = wanted.code
  for (const shipped of [true, false]) {
    for (const { file } of sources.filter((source) => source.shipped === shipped)) {
      const names = wanted.names(shipped)
      if (names === '') break
      const strings = parsedSource(wanted.code, file, stringsNaming(names))
      if (!strings) continue
      addCommands(wanted, strings, file, shipped)
      // The strings of a manifest declare.
      const isManifest = nameOf(file) === 'setup.py' || (project.manifests.includes(file) && project.id !== file)
      if (!isManifest) addNames(wanted, strings, file, shipped)
    }
  }
}

function addCommands(wanted: WantedPackages, { commands }: Strings, file: string, shipped: boolean): void {
  for (const { words, line, column } of commands)
    addRuns(wanted, runsOf(wanted, words), { file, line, column }, shipped)
}

function addNames(wanted: WantedPackages, { names }: Strings, file: string, shipped: boolean): void {
  for (const { text, isChoice, line, column } of names) {
    const found = text.endsWith('://') ? driversOf(wanted, text.slice(0, -3)) : wanted.namedBy(text, isChoice)
    // A bare name in a test or script is sample data, and no reason to keep a runtime declaration.
    const isSample = !shipped && !isChoice && !/[.:]/.test(text)
    const named = isSample ? found.filter(({ scope }) => scope !== 'runtime') : found
    if (named.length > 0) wanted.add(named, { file, line, column }, shipped, `names ${code(text)}`)
  }
}

const driversOf = (wanted: WantedPackages, scheme: string): ReturnType<WantedPackages['withKeys']> =>
  scheme.includes('+')
    ? wanted.withKeys([...alternativesIn(CHOICES.get(`database/${scheme}`)).flat(), ...scheme.split('+').slice(1)])
    : []
