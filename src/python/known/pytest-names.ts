// Look-ups in the table of plugins.
import { getOrSet, lazy, reachable } from '../../collections.js'
import { PLUGIN_BUNDLES, PLUGIN_ROWS, type PluginRow } from './pytest-plugins.js'
import { keyOf } from './names.js'

export type PluginNameKind = 'fixture' | 'marker' | 'option' | 'key' | 'hook'

export interface Plugin extends PluginRow {
  key: string
}

/** A name that plugins add to pytest. One object stands for one name. */
export interface PluginName {
  kind: PluginNameKind
  name: string
  providers: Plugin[]
  /** Alone it points to no plugin. */
  ordinary: boolean
  /** Current releases lack it. */
  former: boolean
}

export const wordsOf = (text = ''): string[] => text.match(/\S+/g) ?? []

const plugins = lazy(
  () => new Map(PLUGIN_ROWS.map((row): [string, Plugin] => [keyOf(row.name), { ...row, key: keyOf(row.name) }]))
)

function indexOffers(kind: PluginNameKind): ReadonlyMap<string, PluginName> {
  const pluginNames = new Map<string, PluginName>()
  const add = (plugin: Plugin, names: string | undefined, former: boolean): void => {
    for (const word of wordsOf(names)) {
      const ordinary = word.endsWith('?')
      const name = ordinary ? word.slice(0, -1) : word
      getOrSet(pluginNames, name, () => ({ kind, name, providers: [], ordinary, former })).providers.push(plugin)
    }
  }
  for (const plugin of plugins().values()) {
    add(plugin, plugin[`${kind}s`], false)
    if (kind === 'fixture') add(plugin, plugin.former?.fixtures, true)
  }
  return pluginNames
}

const pluginNames = new Map<PluginNameKind, ReadonlyMap<string, PluginName>>()

export const pluginNameOf = (kind: PluginNameKind, name: string): PluginName | undefined =>
  getOrSet(pluginNames, kind, indexOffers).get(name)

export const pluginOf = (key: string): Plugin | undefined => plugins().get(key)

/** The plugins that `-p` loads by this name of an entry point or module. */
export const pluginsLoadedBy = (name: string): Plugin[] =>
  [...plugins().values()].filter((plugin) => plugin.loads.includes(name) && wordsOf(plugin.loads).includes(name))

const bundleOf = (key: string): { brings?: string } | undefined =>
  pluginOf(key) ?? PLUGIN_BUNDLES.find((bundle) => bundle.name === key)

export const isKnown = (key: string): boolean => bundleOf(key) !== undefined

/** The key, and those of the plugins that installing it installs. */
export const installedWith = (key: string): Set<string> => reachable([key], (one) => wordsOf(bundleOf(one)?.brings))

export const isNamedLikePlugin = (key: string): boolean => /^pytest-|-pytest(?:-|$)/.test(key)
