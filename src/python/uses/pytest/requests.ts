// Settles what each file's asks come to: nothing, a possible use, or a need.
import { lazy } from '../../../collections.js'
import type { Location } from '../../../model.js'
import { folderOf } from '../../../text/paths.js'
import type { Loading } from './loading.js'
import { isConftest, type Suite } from './suite.js'
import { type Offer, wordsOf } from '../../known/pytest-offers.js'
import type { Ask, TestClass } from './test-module.js'
import type { Visibility } from './visibility.js'

export interface Request {
  offer: Offer
  location: Location
  /** pytest fails unless a plugin meets it. */
  needed: boolean
}

export interface Requests {
  /** What the file may need of the wanted names. It parses no more than conftest.py files and own plugins. */
  suspected(file: string, wanted: (offer: Offer) => boolean): Offer[]
  inFile(file: string, offers: readonly Offer[]): Request[]
  /** The first place in the file that a plugin's name may serve. Quicker than `inFile`, and never `needed`. */
  firstInFile(file: string, wanted: (offer: Offer) => boolean): Request | undefined
  inConfigs(wanted: (offer: Offer) => boolean): Request[]
}

type Standing = 'asks' | 'may-ask' | 'does-not-ask'

export function requestsOf(suite: Suite, loading: Loading, visibility: Visibility): Requests {
  const { code } = suite

  /** Whether pytest gets to see the ask. */
  function standingOf(file: string, ask: Ask): Standing {
    const collector = suite.collectorFor(file)
    const { inPlainFunction, askedBy, inClass, offer } = ask
    if (inPlainFunction !== undefined && !collector.isTestFunction(inPlainFunction)) {
      return ask.isArgument ? 'does-not-ask' : 'may-ask'
    }
    if (ask.isArgument && inPlainFunction !== undefined && inClass?.isUnittest) return 'does-not-ask'

    const isTestModule = suite.collected.has(file) && !isConftest(file)
    const isCollected = (one: TestClass | undefined): boolean =>
      !one || (!one.refused && (collector.isTestClass(one.name) || one.isUnittest) && isCollected(one.outer))
    const runs =
      offer.kind === 'hook'
        ? isConftest(file) || loading.plugins.has(file)
        : (askedBy !== undefined || offer.kind === 'marker' || isTestModule) &&
          (isCollected(inClass) || inClass?.subclasses.some(isCollected))
    return ask.sure && runs ? 'asks' : 'may-ask'
  }

  /** A shipped plugin's fixtures ask only where its users ask for them. */
  const isLoaded = (file: string): boolean =>
    suite.collected.has(file)
      ? suite.isReached(file)
      : !code.isShipped(file) && (loading.plugins.has(file) || loading.isImported(file))

  /** The file, or a conftest.py above it, tests whether the plugin is there. */
  function isOptional(file: string, offer: Offer): boolean {
    const names = offer.providers.flatMap((plugin) => [plugin.key, ...wordsOf(plugin.loads)]).map(rootOf)
    return [file, ...suite.conftestsOf(folderOf(file))].some((one) =>
      [...(suite.module(one)?.probes ?? [])].some((probe) => names.includes(rootOf(probe)))
    )
  }

  function settle(file: string, ask: Ask): Request | undefined {
    const { offer, line, column } = ask
    const standing = standingOf(file, ask)
    if (standing === 'does-not-ask') return undefined
    // Projects register a plugin's marker for the runs that lack the plugin, so that one stays a possible use.
    const own = offer.kind === 'fixture' ? visibility.serves(file, ask) : visibility.registers(offer) ? 'maybe' : 'no'
    if (own === 'yes') return undefined
    const needed = standing === 'asks' && own === 'no' && !offer.former && isLoaded(file) && !isOptional(file, offer)
    return { offer, needed, location: { file, line, column } }
  }

  const suspected = (file: string, wanted: (offer: Offer) => boolean): Offer[] =>
    suite.hints(file).asks.filter((offer) => wanted(offer) && !isSurelyOwn(file, offer))

  const isSurelyOwn = (file: string, offer: Offer): boolean =>
    offer.kind === 'fixture' &&
    !isConftest(file) &&
    !loading.plugins.has(file) &&
    !loading.helpers.has(file) &&
    visibility.mayServe(file, offer) &&
    visibility.servesFolder(folderOf(file), offer) === 'yes'

  const isDefinedAnywhere = (offer: Offer): boolean => visibility.mayServe(code.project.manifest, offer)
  const configRequests = lazy(() =>
    suite.configs.flatMap(({ file, config, active }) =>
      config.asks.map(({ offer, line, column }) => ({ offer, needed: active, location: { file, line, column } }))
    )
  )

  return {
    suspected,
    inFile(file, offers) {
      const module = offers.length > 0 ? suite.module(file) : undefined
      return module?.asks.flatMap((ask) => (offers.includes(ask.offer) && settle(file, ask)) || []) ?? []
    },
    firstInFile(file, wanted) {
      const offers = suspected(file, wanted)
      const [first] = offers
      if (!first) return undefined
      const module = suite.module(file)
      // What cannot be parsed may hold anything.
      if (!module) return { offer: first, needed: false, location: { file, line: 1, column: 1 } }
      const found = module.asks.find(
        (ask) =>
          offers.includes(ask.offer) &&
          standingOf(file, ask) !== 'does-not-ask' &&
          (ask.offer.kind !== 'fixture' ||
            !visibility.mayServe(file, ask.offer) ||
            visibility.serves(file, ask) !== 'yes')
      )
      return found && { offer: found.offer, needed: false, location: { file, line: found.line, column: found.column } }
    },
    inConfigs: (wanted) =>
      configRequests()
        .filter(({ offer }) => wanted(offer))
        .map((request) => {
          const { offer, needed } = request
          const mayBeOwn = (): boolean =>
            offer.kind === 'fixture' ? isDefinedAnywhere(offer) : visibility.registers(offer)
          return { ...request, needed: needed && !offer.former && !mayBeOwn() }
        })
  }
}

/** `pytest_mock` for `pytest_mock.plugin` and `pytest-mock`. */
const rootOf = (name: string): string => (name.split('.', 1)[0] ?? '').replaceAll('-', '_')
