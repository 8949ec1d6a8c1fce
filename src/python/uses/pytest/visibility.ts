// Whether a name is the project's own, by pytest's order: class, module, each conftest.py above, plugins.
import { getOrSet, lazy, memoize, reachable } from '../../../collections.js'
import { LIMITS } from '../../../limits.js'
import { filesContaining, orNothing } from '../../../mentions/search.js'
import { folderOf, isWithin } from '../../../text/paths.js'
import { escapeRegExp } from '../../../text/strings.js'
import type { Loading } from './loading.js'
import { isConftest, type Suite } from './suite.js'
import type { PluginName } from '../../known/pytest-names.js'
import type { PluginRequest, Definition } from './test-module.js'

export type Answer = 'yes' | 'maybe' | 'no'

export interface Visibility {
  /** A conftest.py or own plugin gives the fixture to every file of the folder. */
  servesFolder(folder: string, pluginName: PluginName): Answer
  /** The project has its own fixture for this request. */
  serves(file: string, ask: PluginRequest): Answer
  /** Whether anything that the file sees could define the fixture. It parses nothing. */
  mayServe(file: string, pluginName: PluginName): boolean
  /** The project registers the marker, option or key as its own. */
  registers(pluginName: PluginName): boolean
}

function strongest<T>(items: Iterable<T>, answerOf: (item: T) => Answer): Answer {
  let best: Answer = 'no'
  for (const item of items) {
    const answer = answerOf(item)
    if (answer === 'yes') return answer
    if (answer === 'maybe') best = answer
  }
  return best
}

const answerOf = (definition: Definition): Answer => (definition.sure ? 'yes' : 'maybe')

export function visibilityOf(suite: Suite, loading: Loading): Visibility {
  const everything = lazy(() => [
    ...new Set([
      ...suite.collected,
      ...suite.conftestsOf(suite.code.project.folder),
      ...loading.plugins,
      ...loading.helpers
    ])
  ])
  const textOf = memoize((file: string) => orNothing(() => suite.code.context.tree.read(file)) ?? '')
  const definersAmong = (files: readonly string[], pluginName: PluginName): string[] =>
    files.filter((file) => suite.hints(file).defines.includes(pluginName))
  const definers = memoize((pluginName: PluginName) => definersAmong(everything(), pluginName))

  const mayBind = (file: string, name: string): boolean =>
    suite.importsOf(file).some(({ names }) => names.includes(name) || names.includes('*')) ||
    new RegExp(`\\b(?:def|as)\\s+${escapeRegExp(name)}\\b|\\b${escapeRegExp(name)} ?(?:=|:[^\\n=,]{0,99}=)`).test(
      textOf(file)
    )

  /** The fixtures that a module's name holds, through any imports. */
  function boundIn(file: string, binding: string, seen: Set<string>): Definition[] {
    const id = `${file}:${binding}`
    if (seen.has(id) || seen.size > LIMITS.nesting) return []
    seen.add(id)
    const module = mayBind(file, binding) ? suite.module(file) : undefined
    if (!module) return []
    const imported = module.imports
      .filter((one) => one.binding === binding || one.name === '*')
      .flatMap((one): Definition[] => {
        const target = suite.resolve(one.module, one.level, file)
        if (target === undefined) return one.name === '*' ? [] : [{ name: binding, binding, sure: false }]
        // Unless `name=` is given, a fixture goes by the name that it is imported under.
        return boundIn(target, one.name === '*' ? binding : one.name, seen).map((found) => ({
          name: found.name === found.binding ? binding : found.name,
          binding,
          sure: found.sure && one.sure
        }))
      })
    return [...module.definitions.filter((one) => one.binding === binding), ...imported]
  }

  function inModule(file: string, pluginName: PluginName): Answer {
    const starred = reachable([file], (one) =>
      suite
        .importsOf(one)
        .flatMap(({ module, level, names }) => (names.includes('*') ? (suite.resolve(module, level, one) ?? []) : []))
    )
    // `name=` lets any Python name hold the fixture.
    const bindings = new Set([
      pluginName.name,
      ...[...starred, ...definers(pluginName)].flatMap((one) => renamedIn(one, pluginName))
    ])
    const found = [...bindings].flatMap((binding) => boundIn(file, binding, new Set()))
    const answer = strongest(found, (one) => (one.name === pluginName.name ? answerOf(one) : 'no'))
    const generates = (): boolean =>
      textOf(file).includes('pytest_generate_tests') && suite.module(file)?.generated.has(pluginName) !== false
    return answer === 'no' && generates() ? 'maybe' : answer
  }
  const renamedIn = (file: string, pluginName: PluginName): string[] =>
    suite.hints(file).renames
      ? (suite.module(file)?.definitions ?? []).filter((one) => one.name === pluginName.name).map((one) => one.binding)
      : []

  const answers = new Map<string, Answer>()
  const moduleServes = (file: string, pluginName: PluginName): Answer =>
    getOrSet(answers, `${file}:${pluginName.name}`, () => inModule(file, pluginName))
  const servesFolder = (folder: string, pluginName: PluginName, except?: string): Answer =>
    strongest([...suite.conftestsOf(folder), ...loading.plugins], (file) =>
      file === except ? 'no' : moduleServes(file, pluginName)
    )

  /** A request is met where the test stands, which for a fixture or an inherited test can be another place. */
  function servesElsewhere(file: string, { pluginName, askedBy, inClass }: PluginRequest): boolean {
    const definesIt = (other: string): boolean => suite.module(other)?.defines.has(pluginName) === true
    const isInOtherFile = (other: string): boolean => other !== file && definesIt(other)
    if (inClass?.hasForeignBase && (pluginName.ordinary || definers(pluginName).some(isInOtherFile))) return true
    if (unnamedDefiners(pluginName).some(isInOtherFile)) return true
    if (askedBy === undefined) return inClass !== undefined && inClass.subclasses.length > 0 && definesIt(file)
    if (askedBy === pluginName.name) return false

    const reach = isConftest(file) ? folderOf(file) : suite.collected.has(file) ? file : '.'
    const isInReach = (other: string): boolean => isWithin(reach, other)
    return (
      definers(pluginName).filter(isInReach).some(definesIt) ||
      parametrizers(pluginName).some((other) => isInReach(other) && suite.module(other)?.parametrized.has(pluginName))
    )
  }
  const parametrizers = memoize((pluginName: PluginName): string[] => {
    const inString = new RegExp(`["',] ?${pluginName.name} ?["',]`)
    return [...filesContaining(suite.code.context.tree, suite.collected, ['parametrize'])]
      .filter(({ text }) => inString.test(text))
      .map(({ file }) => file)
  })
  /** Those among the files that may be loaded as plugins without our knowing. */
  const unnamedDefiners = memoize((pluginName: PluginName): string[] => {
    const own = loading.gap === undefined ? [] : suite.code.project.files.filter((file) => file.endsWith('.py'))
    return definersAmong([...own, ...loading.neighbours()], pluginName)
  })

  const registered = lazy(
    () =>
      new Set([
        ...suite.configs.flatMap(({ config }) => [...config.registers]),
        ...[...everything(), ...loading.neighbours()].flatMap((file) =>
          suite.hints(file).registers ? [...(suite.module(file)?.registers ?? [])] : []
        )
      ])
  )

  return {
    servesFolder,
    registers: (pluginName) => registered().has(pluginName),
    mayServe: (file, pluginName) =>
      definers(pluginName).length > 0 ||
      [file, ...suite.conftestsOf(folderOf(file))].some((one) =>
        suite.importsOf(one).some(({ names }) => names.includes(pluginName.name) || names.includes('*'))
      ),
    serves(file, ask) {
      const { pluginName, askedBy, inClass } = ask
      // A fixture that asks for its own name gets the one that it overrides.
      const overrides = askedBy === pluginName.name
      const inClasses = (inClass?.chain ?? [])
        .slice(overrides ? 1 : 0)
        .flatMap(({ definitions }) => definitions.filter(({ name }) => name === pluginName.name))
      const steps: (() => Answer)[] = [
        () => strongest(inClasses, answerOf),
        () => (overrides && !inClass ? 'no' : moduleServes(file, pluginName)),
        () => servesFolder(folderOf(file), pluginName, file)
      ]
      const answer = strongest(steps, (step) => step())
      return answer === 'no' && servesElsewhere(file, ask) ? 'maybe' : answer
    }
  }
}
