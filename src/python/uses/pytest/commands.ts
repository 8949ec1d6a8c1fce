// Flags that workflows, Makefiles, tox and task files hand to pytest.
import { getOrSet } from '../../../collections.js'
import { commandsIn, holdsCommands } from '../../../mentions/commands.js'
import { parsedOrNothing } from '../../../mentions/search.js'
import type { Context, Location, Parser } from '../../../model.js'
import { nameOf } from '../../../text/paths.js'
import { type Position, positionsIn } from '../../../text/position.js'
import { readArguments, splitWords, type Word } from './arguments.js'
import { type PluginName, type Plugin, pluginsLoadedBy } from '../../known/pytest-names.js'

/** A flag, or the name that `-p` loads, with the plugins that it can belong to. */
export interface Flag {
  text: string
  plugins: readonly Plugin[]
  location: Location
}

type FlagAt = Omit<Flag, 'location'> & Position

/** pytest, and the programs that pass their arguments on to it. */
const RUNNER = /py\.?test|^(?:tox|nox|hatch|ptw)$/i
const TASK_FILE = /^(?:noxfile|tasks|dodo|fabfile|duties|run_?tests?)\.py$/
const VARIABLE = /PYTEST_\w*(?:OPTS|ARGS|FLAGS|OPTIONS)["'\]]{0,2}[ \t]*[:?+]?[=: ](.*)/g

const flagOf = (pluginName: PluginName): Omit<Flag, 'location'> => ({
  text: pluginName.name,
  plugins: pluginName.providers
})

function flagsOf(words: readonly Word[]): (Omit<Flag, 'location'> & { offset: number })[] {
  const { asks, plugins } = readArguments(words)
  return [
    ...asks.map(({ pluginName, offset }) => ({ ...flagOf(pluginName), offset })),
    ...plugins.map(({ text, offset }) => ({ text: `-p ${text}`, plugins: pluginsLoadedBy(text), offset }))
  ]
}

/** The plugins whose flags stand anywhere in a file that speaks of pytest. It spares most files the shell parser. */
const suspectsIn: Parser<ReadonlySet<Plugin>> = (text) => {
  if (!/py\.?test|tox|nox|hatch/i.test(text)) return new Set()
  const flags = new Set(text.match(/(?<![\w-])(?:-[po]|--override-ini)["', =]{1,20}[\w.-]+|(?<![\w-])--?\w[\w-]*/g))
  return new Set(
    [...flags].flatMap((flag) => flagsOf(splitWords(flag.replace(/["',=]/g, ' '))).flatMap(({ plugins }) => plugins))
  )
}

const flagsIn: Parser<FlagAt[]> = (text, file) => {
  const positionAt = positionsIn(text)
  const located = (words: readonly Word[]): FlagAt[] =>
    flagsOf(words).map(({ offset, ...flag }) => ({ ...flag, ...positionAt(offset) }))
  const code = text.replace(/^[ \t]*#.*/gm, (comment) => ' '.repeat(comment.length))
  const wordsIn = ({ 0: all, 1: inner = '', index }: RegExpExecArray): Word[] =>
    splitWords(inner.replace(/["']/g, ' '), index + all.lastIndexOf(inner))

  if (TASK_FILE.test(nameOf(file))) return located([...code.matchAll(/["']([^"'\n]*)["']/g)].flatMap(wordsIn))
  const inVariables = [...code.matchAll(VARIABLE)].flatMap((match) => located(wordsIn(match)))
  const inCommands = commandsIn(text, file).flatMap(({ words, line, column }) => {
    const runner = words.findIndex((word) => RUNNER.test(word))
    // tox keeps default arguments in `{posargs:--cov}`.
    const rest = words.slice(runner + 1).map((word) => ({ text: word.replace(/^\{posargs:|\}$/g, ''), offset: 0 }))
    return runner < 0 ? [] : flagsOf(rest).map(({ text: flag, plugins }) => ({ text: flag, plugins, line, column }))
  })
  return [...inVariables, ...inCommands]
}

const commandFiles = new WeakMap<Context, ReadonlyMap<Plugin, string[]>>()

function filesBySuspect(context: Context): ReadonlyMap<Plugin, string[]> {
  const known = commandFiles.get(context)
  if (known) return known
  const byPlugin = new Map<Plugin, string[]>()
  for (const file of context.files.all) {
    if (!(file.endsWith('.py') ? TASK_FILE.test(nameOf(file)) : holdsCommands(file))) continue
    for (const plugin of parsedOrNothing(context.tree, file, suspectsIn) ?? [])
      getOrSet(byPlugin, plugin, () => []).push(file)
  }
  commandFiles.set(context, byPlugin)
  return byPlugin
}

/** Workflows lie at the root whichever project they test, so `concerns` says which files count. */
export function* flagsFor(context: Context, plugin: Plugin, concerns: (file: string) => boolean): Generator<Flag> {
  for (const file of filesBySuspect(context).get(plugin)?.filter(concerns) ?? []) {
    for (const { line, column, ...flag } of parsedOrNothing(context.tree, file, flagsIn) ?? []) {
      if (flag.plugins.includes(plugin)) yield { ...flag, location: { file, line, column } }
    }
  }
}
