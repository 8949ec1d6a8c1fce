// Which plugin meets a name, or should be declared for it.
import { lazy, memoize, reachable } from '../../../collections.js'
import { orNothing } from '../../../mentions/search.js'
import { folderOf } from '../../../text/paths.js'
import { code as quoted } from '../../../text/strings.js'
import { keyOf } from '../../known/names.js'
import { lineageOf, type Loading } from './loading.js'
import type { LocatedRequest } from './requests.js'
import { runnerOf } from './runner.js'
import { isConftest, type Suite } from './suite.js'
import {
  installedWith,
  isKnown,
  isNamedLikePlugin,
  type PluginName,
  type Plugin,
  pluginsLoadedBy
} from '../../known/pytest-names.js'

export interface PluginProviders {
  /** The keys of the declared packages that provide the name or, failing those, install a plugin that does. */
  declaredFor(pluginName: PluginName): readonly string[]
  /** The plugins' keys, then those of the declared packages that install one. */
  keysFor(plugins: readonly Plugin[]): string[]
  isDeclared(key: string): boolean
  hasUnknownPlugin(): boolean
  /** It is not declared, and the test runner installs it all the same. */
  comesWithRunner(key: string): boolean
  /** The one plugin that the evidence points to. `proven` are those that the project is known to need. */
  pick(pluginName: PluginName, file: string, proven: ReadonlySet<Plugin>): Plugin | undefined
  /** Something other than a plugin of the table is likely to meet the request. */
  isMetOtherwise(request: LocatedRequest, plugin: Plugin): boolean
  /** Why something unknown could meet it, as a clause. */
  otherSupplier(request: LocatedRequest): string | undefined
  usesFramework(plugin: Plugin): boolean
}

export function providersOf(suite: Suite, loading: Loading): PluginProviders {
  const { code } = suite
  const { project, context, graph } = code
  const declared = new Set(
    lineageOf(project).flatMap((one) => one.declarations.filter(({ scope }) => scope !== 'build').map(({ key }) => key))
  )
  const bundles = lazy(() => [...declared].filter(isKnown).map((key) => ({ key, plugins: installedWith(key) })))
  const unknown = lazy(() => [...declared].filter((key) => isNamedLikePlugin(key) && !isKnown(key)))
  const runnerHas = runnerOf(code)
  const comesWithRunner = (key: string): boolean => !declared.has(key) && runnerHas(key)
  const ownKey = project.name === undefined ? undefined : keyOf(project.name)

  const declaredAmong = (providers: readonly Plugin[]): string[] => {
    const direct = providers.map(({ key }) => key).filter((key) => declared.has(key))
    if (direct.length > 0) return direct
    const installs = (plugins: ReadonlySet<string>): boolean => providers.some(({ key }) => plugins.has(key))
    return [
      ...bundles().flatMap(({ key, plugins }) => (installs(plugins) ? [key] : [])),
      ...unknown().filter((key) => providers.some((plugin) => isVariantOf(key, plugin)))
    ]
  }

  const isUsed = memoize((module: string): boolean => {
    const isIt = (name: string): boolean => name === module || name.startsWith(`${module}.`)
    return declared.has(module) || [...code.importedModules()].some(isIt)
  })
  const usesFramework = (plugin: Plugin): boolean => plugin.framework !== undefined && isUsed(plugin.framework)

  const usesPytest = lazy(
    () =>
      suite.configs.length > 0 ||
      [...declared].some(isNamedLikePlugin) ||
      [...suite.collected].some(isConftest) ||
      isUsed('pytest')
  )

  function pick(pluginName: PluginName, file: string, proven: ReadonlySet<Plugin>): Plugin | undefined {
    const { providers } = pluginName
    if (providers.some(({ key }) => key === ownKey || comesWithRunner(key))) return undefined
    const originals = providers.filter((one) => !providers.some(({ key }) => key === one.standsInFor))
    if (!pluginName.ordinary && originals.length === 1) return originals[0]
    if (!usesPytest()) return undefined
    const text = lazy(() => orNothing(() => context.tree.read(file)) ?? '')
    const evidence: ((plugin: Plugin) => boolean)[] = [
      (plugin) => proven.has(plugin),
      // Projects label their tests with the names of the frameworks that they use.
      (plugin) => pluginName.kind !== 'marker' && usesFramework(plugin),
      (plugin) => plugin.sign?.test(text()) === true,
      (plugin) => pluginName.kind !== 'marker' && graph.installed().has(plugin.key)
    ]
    for (const speaksFor of evidence) {
      const [only, another] = originals.filter(speaksFor)
      if (only && !another) return only
    }
    return undefined
  }

  /** Modules of other packages whose fixtures the file sees. */
  const foreignFor = memoize((file: string): string[] => [
    ...loading.foreign.map(({ name }) => name),
    ...[file, ...suite.conftestsOf(folderOf(file)), ...loading.plugins]
      .filter((one) => one.endsWith('.py'))
      .flatMap((one) =>
        suite
          .importsOf(one)
          .filter(({ module, level, names }) => names.includes('*') && level === 0 && !suite.resolve(module, 0, one))
          .map(({ module }) => module)
          .filter((module) => /test|fixture|plugin/.test(module))
      )
  ])
  const broughtByUnknown = lazy(() => {
    const packages = reachable(
      unknown().flatMap((key) => graph.resolve(key) ?? []),
      (one) => one.requires()
    )
    return new Set([...packages].map(({ key }) => key))
  })

  return {
    declaredFor: memoize((pluginName: PluginName) => declaredAmong(pluginName.providers)),
    keysFor: (plugins) => [...new Set([...plugins.map(({ key }) => key), ...declaredAmong(plugins)])],
    isDeclared: (key) => declared.has(key),
    hasUnknownPlugin: () => unknown().length > 0,
    comesWithRunner,
    pick,
    usesFramework,
    isMetOtherwise: ({ pluginName, location }, plugin) =>
      broughtByUnknown().has(plugin.key) ||
      foreignFor(location.file).some(
        (module) => !isLoadedFromTable(module) && (pluginName.ordinary || module.split('.', 1)[0] === plugin.framework)
      ),
    otherSupplier({ pluginName, location }) {
      const other = foreignFor(location.file).find((module) => !isLoadedFromTable(module)) ?? unknown()[0]
      if (other !== undefined) return `${quoted(other)} could provide it too`
      if (pluginName.kind !== 'fixture') return undefined
      return (
        loading.gap ??
        (context.tree.hasAbove('conftest.py') ? 'a conftest.py above the scanned folder could provide it' : undefined)
      )
    }
  }
}

const isLoadedFromTable = (module: string): boolean => pluginsLoadedBy(module).length > 0

/** A fork or wrapper that carries the plugin's name: `pytest-anyio`, `pytest-tornado5`, `alt-pytest-asyncio`. */
const isVariantOf = (key: string, plugin: Plugin): boolean =>
  key.replace(/\d+$/, '').endsWith(`pytest-${plugin.key.replace(/^pytest-/, '')}`)
