// Strings in Python code that name a package, and the commands that the code runs.
import { orNothing } from '../../mentions/search.js'
import { parseShell, unwrap } from '../../mentions/shell.js'
import { isExclusionKey } from '../../mentions/values.js'
import type { Parser } from '../../model.js'
import { nameOf } from '../../text/paths.js'
import { type Position, positionsIn } from '../../text/position.js'
import { code, detach, escapeRegExp } from '../../text/strings.js'
import { CHOICES } from '../known/features.js'
import { CHOOSING_LABEL, onlyNames } from '../known/words.js'
import { dottedName, type Expression } from '../syntax/index.js'
import { addRuns, runsOf } from './commands.js'
import { parsedSource } from './needs.js'
import { type Outline, outlineOf, type Place } from './outline.js'
import type { Targets } from './targets.js'

interface Strings {
  names: (Position & { text: string; isChoice: boolean })[]
  commands: (Position & { words: readonly string[] })[]
}

const RUNS_COMMAND =
  /^(?:\w+_)?(?:run|call|check_call|check_output|getoutput|getstatusoutput|popen|system|exec[lv]?p?e?|execute|spawn\w*|which|sh|shell|local|sudo|split|command|cmd)(?:_\w+)?\(\)$|(?:^|_)(?:cmd|command|args|argv)s?$/i
const NAME_OR_URL = /^[A-Za-z_][\w.+-]{0,200}(?::[\w.]+$|:\/\/|$)/

const namesOnly = ({ labels }: Place): boolean =>
  onlyNames(labels) || labels.some((label) => isExclusionKey(label) || label === 'install()')

const runs = ({ labels }: Place): boolean => labels.slice(-2).some((label) => RUNS_COMMAND.test(label))

const stringsIn: Parser<Strings> = (text) => {
  const outline = outlineOf(text)
  const positionAt = positionsIn(text)
  const strings = outline.strings.filter((string) => !namesOnly(string))
  return {
    names: strings.flatMap(({ text: whole, labels, offset }) => {
      const [name] = NAME_OR_URL.exec(whole.replace(/\.\{\}.*/, '')) ?? []
      const isChoice = labels.slice(-3).some((label) => CHOOSING_LABEL.test(label))
      return name === undefined ? [] : [{ text: detach(name), isChoice, ...positionAt(offset) }]
    }),
    commands: commandsOf(outline).map(({ words, offset }) => ({ words: words.map(detach), ...positionAt(offset) }))
  }
}

function commandsOf(outline: Outline): { words: string[]; offset: number }[] {
  const wordOf = (item: Expression): string =>
    outline.textOf(item) ?? (/python|executable/i.test(dottedName(item) ?? '') ? 'python' : '$_')
  const argumentLists = [
    ...outline.lists.map((list) => ({ items: list.items, offset: list.offset, isRun: runs(list) })),
    ...outline.calls.map(({ name, node, offset }) => ({
      items: node.args,
      offset,
      isRun: RUNS_COMMAND.test(`${name.slice(name.lastIndexOf('.') + 1)}()`)
    }))
  ]
  const split = argumentLists.flatMap(({ items, offset, isRun }) => {
    const words = items.slice(0, 50).map(wordOf)
    const module = words.indexOf('-m')
    if (isRun) return unwrap({ words, env: {}, offset })
    // A list that starts with a word and goes on with an option is a command wherever it stands.
    if (module < 0) return /^--?\w/.test(words[1] ?? '') && /^\w/.test(words[0] ?? '') ? [{ words, offset }] : []
    return [{ words: ['python', ...words.slice(module)], offset }]
  })
  const lines = outline.strings
    .filter((string) => string.text.includes(' ') && string.text.length < 2000 && runs(string))
    .flatMap(({ text, offset }) => parseShell(text.replaceAll('{}', '${_}')).map(({ words }) => ({ words, offset })))
  return [...split, ...lines]
}

/** A name can only start a string, a command, a URL's driver or an option's value. */
const patternFor = (needles: readonly string[]): RegExp | undefined =>
  needles.length === 0
    ? undefined
    : new RegExp(
        `(?:["'+/}]|(?:-\\w|run|&&|[;|}]) )(?:${[...new Set(needles)].map(escapeRegExp).join('|')})(?![a-z])`,
        'i'
      )

export function findInStrings(targets: Targets): void {
  const { sources, project } = targets.code
  for (const shipped of [true, false]) {
    let [pattern, usesSeen]: [RegExp | undefined, number] = [undefined, -1]
    for (const { file } of sources.filter((source) => source.shipped === shipped)) {
      if (usesSeen !== targets.uses.length)
        [pattern, usesSeen] = [patternFor(targets.needles(shipped)), targets.uses.length]
      if (!pattern) break
      if (!pattern.test(orNothing(() => targets.code.textOf(file)) ?? '')) continue
      const { names = [], commands = [] } = parsedSource(targets.code, file, stringsIn) ?? {}
      for (const { words, line, column } of commands)
        addRuns(targets, runsOf(targets, words), { file, line, column }, shipped)
      // The strings of a manifest declare.
      if (nameOf(file) === 'setup.py' || (project.manifests.includes(file) && project.id !== file)) continue
      for (const { text, isChoice, line, column } of names) {
        const scheme = text.endsWith('://') ? text.slice(0, -3) : undefined
        const found = scheme === undefined ? targets.namedBy(text, isChoice) : driversOf(targets, scheme)
        if (found.length > 0) targets.add(found, { file, line, column }, shipped, `names ${code(text)}`)
      }
    }
  }
}

const driversOf = (targets: Targets, scheme: string): ReturnType<Targets['withKeys']> =>
  scheme.includes('+') ? targets.withKeys([...CHOICES.get(`database/${scheme}`), ...scheme.split('+').slice(1)]) : []
