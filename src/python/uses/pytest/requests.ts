// Settles what each file's asks come to: nothing, a possible use, or a need.
import { lazy } from '../../../collections.js'
import type { Location } from '../../../model.js'
import { folderOf } from '../../../text/paths.js'
import type { Loading } from './loading.js'
import { isConftest, type Suite } from './suite.js'
import { type PluginName, wordsOf } from '../../known/pytest-names.js'
import type { PluginRequest, TestClass } from './test-module.js'
import type { Visibility } from './visibility.js'

export interface LocatedRequest {
  pluginName: PluginName
  location: Location
  /** pytest fails unless a plugin meets it. */
  needed: boolean
}

export interface Requests {
  /** What the file may need of the wanted names. It parses no more than conftest.py files and own plugins. */
  suspected(file: string, wanted: (pluginName: PluginName) => boolean): PluginName[]
  inFile(file: string, pluginNames: readonly PluginName[]): LocatedRequest[]
  /** The first place in the file that a plugin's name may serve. Quicker than `inFile`, and never `needed`. */
  firstInFile(file: string, wanted: (pluginName: PluginName) => boolean): LocatedRequest | undefined
  inConfigs(wanted: (pluginName: PluginName) => boolean): LocatedRequest[]
}

type Standing = 'asks' | 'may-ask' | 'does-not-ask'

export function requestsOf(suite: Suite, loading: Loading, visibility: Visibility): Requests {
  const { code } = suite

  /** Whether pytest gets to see the ask. */
  function standingOf(file: string, ask: PluginRequest): Standing {
    const collector = suite.collectorFor(file)
    const { inPlainFunction, askedBy, inClass, pluginName } = ask
    if (inPlainFunction !== undefined && !collector.isTestFunction(inPlainFunction)) {
      return ask.isArgument ? 'does-not-ask' : 'may-ask'
    }
    if (ask.isArgument && inPlainFunction !== undefined && inClass?.isUnittest) return 'does-not-ask'

    const isTestModule = suite.collected.has(file) && !isConftest(file)
    const isCollected = (one: TestClass | undefined): boolean =>
      !one || (!one.refused && (collector.isTestClass(one.name) || one.isUnittest) && isCollected(one.outer))
    const runs =
      pluginName.kind === 'hook'
        ? isConftest(file) || loading.plugins.has(file)
        : (askedBy !== undefined || pluginName.kind === 'marker' || isTestModule) &&
          (isCollected(inClass) || inClass?.subclasses.some(isCollected))
    return ask.sure && runs ? 'asks' : 'may-ask'
  }

  /** A shipped plugin's fixtures ask only where its users ask for them. */
  const isLoaded = (file: string): boolean =>
    suite.collected.has(file)
      ? suite.isReached(file)
      : !code.isShipped(file) && (loading.plugins.has(file) || loading.isImported(file))

  /** The file, or a conftest.py above it, tests whether the plugin is there. */
  function isOptional(file: string, pluginName: PluginName): boolean {
    const names = pluginName.providers.flatMap((plugin) => [plugin.key, ...wordsOf(plugin.loads)]).map(rootOf)
    return [file, ...suite.conftestsOf(folderOf(file))].some((one) =>
      [...(suite.module(one)?.probes ?? [])].some((probe) => names.includes(rootOf(probe)))
    )
  }

  function settle(file: string, ask: PluginRequest): LocatedRequest | undefined {
    const { pluginName, line, column } = ask
    const standing = standingOf(file, ask)
    if (standing === 'does-not-ask') return undefined
    // Projects register a plugin's marker for the runs that lack the plugin, so that one stays a possible use.
    const own =
      pluginName.kind === 'fixture' ? visibility.serves(file, ask) : visibility.registers(pluginName) ? 'maybe' : 'no'
    if (own === 'yes') return undefined
    const needed =
      standing === 'asks' && own === 'no' && !pluginName.former && isLoaded(file) && !isOptional(file, pluginName)
    return { pluginName, needed, location: { file, line, column } }
  }

  const suspected = (file: string, wanted: (pluginName: PluginName) => boolean): PluginName[] =>
    suite.hints(file).asks.filter((pluginName) => wanted(pluginName) && !isSurelyOwn(file, pluginName))

  const isSurelyOwn = (file: string, pluginName: PluginName): boolean =>
    pluginName.kind === 'fixture' &&
    !isConftest(file) &&
    !loading.plugins.has(file) &&
    !loading.helpers.has(file) &&
    visibility.mayServe(file, pluginName) &&
    visibility.servesFolder(folderOf(file), pluginName) === 'yes'

  const isDefinedAnywhere = (pluginName: PluginName): boolean => visibility.mayServe(code.project.manifest, pluginName)
  const configRequests = lazy(() =>
    suite.configs.flatMap(({ file, config, active }) =>
      config.asks.map(({ pluginName, line, column }) => ({
        pluginName,
        needed: active,
        location: { file, line, column }
      }))
    )
  )

  return {
    suspected,
    inFile(file, pluginNames) {
      const module = pluginNames.length > 0 ? suite.module(file) : undefined
      return module?.asks.flatMap((ask) => (pluginNames.includes(ask.pluginName) && settle(file, ask)) || []) ?? []
    },
    firstInFile(file, wanted) {
      const pluginNames = suspected(file, wanted)
      const [first] = pluginNames
      if (!first) return undefined
      const module = suite.module(file)
      // What cannot be parsed may hold anything.
      if (!module) return { pluginName: first, needed: false, location: { file, line: 1, column: 1 } }
      const found = module.asks.find(
        (ask) =>
          pluginNames.includes(ask.pluginName) &&
          standingOf(file, ask) !== 'does-not-ask' &&
          (ask.pluginName.kind !== 'fixture' ||
            !visibility.mayServe(file, ask.pluginName) ||
            visibility.serves(file, ask) !== 'yes')
      )
      return (
        found && {
          pluginName: found.pluginName,
          needed: false,
          location: { file, line: found.line, column: found.column }
        }
      )
    },
    inConfigs: (wanted) =>
      configRequests()
        .filter(({ pluginName }) => wanted(pluginName))
        .map((request) => {
          const { pluginName, needed } = request
          const mayBeOwn = (): boolean =>
            pluginName.kind === 'fixture' ? isDefinedAnywhere(pluginName) : visibility.registers(pluginName)
          return { ...request, needed: needed && !pluginName.former && !mayBeOwn() }
        })
  }
}

/** `pytest_mock` for `pytest_mock.plugin` and `pytest-mock`. */
const rootOf = (name: string): string => (name.split('.', 1)[0] ?? '').replaceAll('-', '_')
