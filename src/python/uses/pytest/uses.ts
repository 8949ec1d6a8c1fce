// Turns requests into uses of packages.
import type { PythonUse } from '../imports.js'
import { memoize } from '../../../collections.js'
import type { Declaration, Location, Use } from '../../../model.js'
import { folderOf, isWithin } from '../../../text/paths.js'
import { code as quoted } from '../../../text/strings.js'
import { keyOf } from '../../known/names.js'
import { flagsFor } from './commands.js'
import { wantsHints } from '../../source/pytest-hints.js'
import type { ForeignPlugin } from './loading.js'
import type { LocatedRequest } from './requests.js'
import type { Session } from './session.js'
import { isConftest } from './suite.js'
import {
  installedWith,
  type PluginName,
  type PluginNameKind,
  type Plugin,
  pluginOf,
  pluginsLoadedBy
} from '../../known/pytest-names.js'

const ACTIONS: Record<PluginNameKind, string> = {
  fixture: 'asks for the fixture',
  marker: 'uses the marker',
  option: 'passes the option',
  key: 'sets the key',
  hook: 'implements the hook'
}

const reasonFor = ({ kind, name }: PluginName, plugin: Plugin): string =>
  `${ACTIONS[kind]} ${quoted(name)}, which ${plugin.name} provides`

/** What pytest fails without. Names that a declared plugin meets are left to `mentionsIn`, which stops at the first. */
export function neededIn(session: Session): Use[] {
  const { suite, loading, requests, providers } = session
  const { exhaustive } = suite.code.context
  const files = [...new Set([...suite.collected, ...loading.plugins, ...loading.helpers])].filter(
    (file) => suite.hints(file).asks.length > 0
  )
  const isOpen = (pluginName: PluginName): boolean => exhaustive || providers.declaredFor(pluginName).length === 0
  const proven = new Set<Plugin>()
  const pluginFor = (pluginName: PluginName, file: string): Plugin | undefined => {
    const declared = providers.declaredFor(pluginName)
    if (declared.length === 0) return providers.pick(pluginName, file, proven)
    return pluginName.providers.find(({ key }) => declared.includes(key)) ?? pluginName.providers[0]
  }
  const useOf = (request: LocatedRequest): PythonUse[] => {
    const { pluginName, location } = request
    const plugin = request.needed ? pluginFor(pluginName, location.file) : undefined
    const declared = providers.declaredFor(pluginName)
    if (!plugin || (declared.length === 0 && providers.isMetOtherwise(request, plugin))) return []
    const keys = providers.keysFor([plugin, ...pluginName.providers])
    const reason = reasonFor(pluginName, plugin)
    return [
      {
        name: plugin.name,
        keys,
        strength: 'required',
        shipped: false,
        location,
        reason,
        otherSupplier: providers.otherSupplier(request)
      }
    ]
  }
  const usesOf = (wanted: (pluginName: PluginName) => boolean): Use[] => {
    const inFiles = files.flatMap((file) =>
      requests.inFile(
        file,
        requests.suspected(file, (pluginName) => wanted(pluginName) && pluginFor(pluginName, file) !== undefined)
      )
    )
    const inConfigs = requests.inConfigs(wanted)
    return [...(inConfigs.length > 0 && configuresOthers(session) ? [] : inConfigs), ...inFiles].flatMap(useOf)
  }

  // A name that only one plugin has is evidence for the ordinary names of that plugin.
  const isTelling = (pluginName: PluginName): boolean => !pluginName.ordinary && pluginName.providers.length === 1
  const telling = usesOf((pluginName) => isTelling(pluginName) && isOpen(pluginName))
  for (const plugin of telling.flatMap((use) => pluginOf(keyOf(use.name)) ?? [])) proven.add(plugin)
  return [
    ...loading.foreign.flatMap((plugin) => loadedUse(session, plugin) ?? []),
    ...requiredPlugins(session),
    ...telling,
    ...usesOf((pluginName) => !isTelling(pluginName) && isOpen(pluginName))
  ]
}

/** The tests belong to projects below, which bring their own pytest. */
function configuresOthers({ suite: { code, collected }, providers }: Session): boolean {
  if (providers.isDeclared('pytest') || [...collected].some((file) => !isConftest(file))) return false
  const own = new Set(code.project.files)
  return code.context.files
    .below(code.project.folder)
    .some((file) => file.endsWith('.py') && wantsHints(file) && !own.has(file))
}

function loadedUse({ suite, providers }: Session, { name, location, sure }: ForeignPlugin): Use | undefined {
  const reason = `loads the pytest plugin ${quoted(name)}`
  const sighting = { strength: sure ? 'required' : 'possible', shipped: false, location, reason } as const
  const plugins = pluginsLoadedBy(name)
  const [plugin] = plugins
  if (plugin) return { ...sighting, name: plugin.name, keys: providers.keysFor(plugins) }
  const use = suite.code.useOfModule(name, sighting)
  if (use?.nameUnknown && providers.hasUnknownPlugin()) return undefined
  // `-p` also takes the name of an entry point, which is commonly the package's without its prefix.
  return use && { ...use, keys: [...use.keys, keyOf(`pytest-${name}`)] }
}

const requiredPlugins = ({ suite, providers }: Session): Use[] =>
  suite.configs.flatMap(({ file, config, active }) =>
    config.required
      .filter(({ name }) => keyOf(name) !== keyOf(suite.code.project.name ?? ''))
      .map(({ name, line, column }): Use => {
        const plugin = pluginOf(keyOf(name))
        return {
          name: plugin?.name ?? name,
          keys: plugin ? providers.keysFor([plugin]) : [keyOf(name)],
          strength: active ? 'required' : 'possible',
          shipped: false,
          location: { file, line, column },
          reason: `lists ${quoted(name)} in \`required_plugins\``
        }
      })
  )

/** Places that a declared plugin may serve: the first alone, unless every use is asked for. */
export function mentionsIn(session: Session, declaration: Declaration): Use[] {
  const { exhaustive } = session.suite.code.context
  const uses: Use[] = []
  for (const { location, reason } of sightingsOf(session, declaration.key)) {
    const shipped = session.suite.code.isShipped(location.file) && location.file.endsWith('.py')
    uses.push({ name: declaration.name, keys: [declaration.key], strength: 'possible', shipped, location, reason })
    if (!exhaustive) break
  }
  return uses
}

function* sightingsOf(session: Session, key: string): Generator<{ location: Location; reason: string }> {
  const { suite, loading, requests, providers } = session
  const { context, project } = suite.code
  // A plugin also serves one that installs it, as pytest-asyncio serves pytest-aiohttp.
  const isServed = (plugin: Plugin): boolean =>
    plugin.key === key || (providers.isDeclared(plugin.key) && installedWith(plugin.key).has(key))
  const wanted = memoize(
    (pluginName: PluginName) => providers.declaredFor(pluginName).includes(key) || pluginName.providers.some(isServed)
  )
  const sighting = ({ pluginName, location }: LocatedRequest): { location: Location; reason: string }[] => {
    const plugin = pluginName.providers.find(isServed) ?? pluginName.providers[0]
    return plugin ? [{ location, reason: reasonFor(pluginName, plugin) }] : []
  }
  const isNew = ({ pluginName, needed }: LocatedRequest): boolean =>
    !context.exhaustive || !needed || !providers.declaredFor(pluginName).includes(key)

  yield* requests.inConfigs(wanted).filter(isNew).flatMap(sighting)
  const known = new Set([
    ...suite.collected,
    ...suite.conftestsOf(project.folder),
    ...loading.plugins,
    ...loading.helpers
  ])
  // pytest runs a file of any name, in any folder, that is named on its command line.
  const mayBeRun = (file: string): boolean => (suite.isSource(file) ? !suite.code.isShipped(file) : wantsHints(file))
  const others = (): string[] =>
    project.files.filter((file) => file.endsWith('.py') && !known.has(file) && mayBeRun(file))
  for (const filesOf of [() => [...known], others]) {
    const files = filesOf().filter((file) => suite.hints(file).asks.some(wanted))
    if (context.exhaustive) {
      for (const file of files)
        yield* requests.inFile(file, requests.suspected(file, wanted)).filter(isNew).flatMap(sighting)
    } else {
      // A shipped file settles the most, and a small one is parsed soonest.
      const cost = (file: string): number => (suite.code.isShipped(file) ? 0 : suite.hints(file).size)
      for (const file of files.sort((a, b) => cost(a) - cost(b))) {
        const request = requests.firstInFile(file, wanted)
        if (request) yield* sighting(request)
      }
    }
  }

  const plugin = pluginOf(key)
  const concerns = (file: string): boolean =>
    isWithin(project.folder, file) || file.startsWith('.') || isWithin(folderOf(file), project.folder)
  for (const { text, location } of plugin ? flagsFor(context, plugin, concerns) : []) {
    yield { location, reason: `runs pytest with ${quoted(text)}` }
  }
}
