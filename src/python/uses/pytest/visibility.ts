// Whether a name is the project's own, by pytest's order: class, module, each conftest.py above, plugins.
import { getOrSet, lazy, memoize, reachable } from '../../../collections.js'
import { LIMITS } from '../../../limits.js'
import { filesContaining, orNothing } from '../../../mentions/search.js'
import { folderOf, isWithin } from '../../../text/paths.js'
import { escapeRegExp } from '../../../text/strings.js'
import type { Loading } from './loading.js'
import { isConftest, type Suite } from './suite.js'
import type { Offer } from '../../known/pytest-offers.js'
import type { Ask, Definition } from './test-module.js'

export type Answer = 'yes' | 'maybe' | 'no'

export interface Visibility {
  /** A conftest.py or own plugin gives the fixture to every file of the folder. */
  servesFolder(folder: string, offer: Offer): Answer
  /** The project has its own fixture for this request. */
  serves(file: string, ask: Ask): Answer
  /** Whether anything that the file sees could define the fixture. It parses nothing. */
  mayServe(file: string, offer: Offer): boolean
  /** The project registers the marker, option or key as its own. */
  registers(offer: Offer): boolean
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
  const definersAmong = (files: readonly string[], offer: Offer): string[] =>
    files.filter((file) => suite.hints(file).defines.includes(offer))
  const definers = memoize((offer: Offer) => definersAmong(everything(), offer))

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

  function inModule(file: string, offer: Offer): Answer {
    const starred = reachable([file], (one) =>
      suite
        .importsOf(one)
        .flatMap(({ module, level, names }) => (names.includes('*') ? (suite.resolve(module, level, one) ?? []) : []))
    )
    // `name=` lets any Python name hold the fixture.
    const bindings = new Set([offer.name, ...[...starred, ...definers(offer)].flatMap((one) => renamedIn(one, offer))])
    const found = [...bindings].flatMap((binding) => boundIn(file, binding, new Set()))
    const answer = strongest(found, (one) => (one.name === offer.name ? answerOf(one) : 'no'))
    const generates = (): boolean =>
      textOf(file).includes('pytest_generate_tests') && suite.module(file)?.generated.has(offer) !== false
    return answer === 'no' && generates() ? 'maybe' : answer
  }
  const renamedIn = (file: string, offer: Offer): string[] =>
    suite.hints(file).renames
      ? (suite.module(file)?.definitions ?? []).filter((one) => one.name === offer.name).map((one) => one.binding)
      : []

  const answers = new Map<string, Answer>()
  const moduleServes = (file: string, offer: Offer): Answer =>
    getOrSet(answers, `${file}:${offer.name}`, () => inModule(file, offer))
  const servesFolder = (folder: string, offer: Offer, except?: string): Answer =>
    strongest([...suite.conftestsOf(folder), ...loading.plugins], (file) =>
      file === except ? 'no' : moduleServes(file, offer)
    )

  /** A request is met where the test stands, which for a fixture or an inherited test can be another place. */
  function servesElsewhere(file: string, { offer, askedBy, inClass }: Ask): boolean {
    const definesIt = (other: string): boolean => suite.module(other)?.defines.has(offer) === true
    const isInOtherFile = (other: string): boolean => other !== file && definesIt(other)
    if (inClass?.hasForeignBase && (offer.ordinary || definers(offer).some(isInOtherFile))) return true
    if (unnamedDefiners(offer).some(isInOtherFile)) return true
    if (askedBy === undefined) return inClass !== undefined && inClass.subclasses.length > 0 && definesIt(file)
    if (askedBy === offer.name) return false

    const reach = isConftest(file) ? folderOf(file) : suite.collected.has(file) ? file : '.'
    const isInReach = (other: string): boolean => isWithin(reach, other)
    return (
      definers(offer).filter(isInReach).some(definesIt) ||
      parametrizers(offer).some((other) => isInReach(other) && suite.module(other)?.parametrized.has(offer))
    )
  }
  const parametrizers = memoize((offer: Offer): string[] => {
    const inString = new RegExp(`["',] ?${offer.name} ?["',]`)
    return [...filesContaining(suite.code.context.tree, suite.collected, ['parametrize'])]
      .filter(({ text }) => inString.test(text))
      .map(({ file }) => file)
  })
  /** Those among the files that may be loaded as plugins without our knowing. */
  const unnamedDefiners = memoize((offer: Offer): string[] => {
    const own = loading.gap === undefined ? [] : suite.code.project.files.filter((file) => file.endsWith('.py'))
    return definersAmong([...own, ...loading.neighbours()], offer)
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
    registers: (offer) => registered().has(offer),
    mayServe: (file, offer) =>
      definers(offer).length > 0 ||
      [file, ...suite.conftestsOf(folderOf(file))].some((one) =>
        suite.importsOf(one).some(({ names }) => names.includes(offer.name) || names.includes('*'))
      ),
    serves(file, ask) {
      const { offer, askedBy, inClass } = ask
      // A fixture that asks for its own name gets the one that it overrides.
      const overrides = askedBy === offer.name
      const inClasses = (inClass?.chain ?? [])
        .slice(overrides ? 1 : 0)
        .flatMap(({ definitions }) => definitions.filter(({ name }) => name === offer.name))
      const steps: (() => Answer)[] = [
        () => strongest(inClasses, answerOf),
        () => (overrides && !inClass ? 'no' : moduleServes(file, offer)),
        () => servesFolder(folderOf(file), offer, file)
      ]
      const answer = strongest(steps, (step) => step())
      return answer === 'no' && servesElsewhere(file, ask) ? 'maybe' : answer
    }
  }
}
