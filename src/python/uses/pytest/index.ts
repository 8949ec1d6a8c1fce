// Tests use pytest's plugins through fixtures, markers, options and keys, and rarely import them.
import type { Declaration, PackageKind, Use } from '../../../model.js'
import type { PythonCode } from '../code.js'
import { keyOf } from '../../known/names.js'
import { sessionOf } from './session.js'
import { isNamedLikePlugin, pluginOf } from '../../known/pytest-names.js'
import { mentionsIn, neededIn } from './uses.js'

/** The uses, with those that the test runner's own environment meets made possible ones. */
export function withRunnerPackages(code: PythonCode, uses: readonly Use[]): Use[] {
  const { providers } = sessionOf(code)
  return uses.map((use) =>
    !use.shipped && providers.comesWithRunner(use.keys[0] ?? '') ? { ...use, strength: 'possible' } : use
  )
}

/** The uses that can make a plugin missing. */
export const pytestUses = (code: PythonCode): Use[] => neededIn(sessionOf(code))

export const pytestMentions = (code: PythonCode, wanted: readonly Declaration[]): Use[] =>
  wanted
    .filter(({ key }) => pluginOf(key) !== undefined || isNamedLikePlugin(key))
    // No finding about a tool hangs on how tests use it.
    .filter((declaration) => code.context.exhaustive || (pluginKind(declaration, code) ?? 'library') === 'library')
    .flatMap((declaration) => mentionsIn(sessionOf(code), declaration))

/** Nothing for a package that is no plugin, or that is a library besides. */
export function pluginKind(declaration: Declaration, code: PythonCode): PackageKind | undefined {
  const { key, scope } = declaration
  const plugin = pluginOf(key)
  if (plugin?.acts === 'library') return undefined
  if (!plugin && key !== 'pytest' && !isNamedLikePlugin(key)) {
    return scope === 'dev' && isInstalledPlugin(key, code) ? 'passive' : undefined
  }
  // A plugin installs pytest and other plugins for its users.
  if (scope !== 'dev' && isPluginItself(code)) return 'passive'
  if (!plugin || plugin.acts === 'unasked') return 'tool'
  const { suite, providers } = sessionOf(code)
  return suite.hasBrokenConfig || (plugin.acts === 'with-framework' && providers.usesFramework(plugin))
    ? 'tool'
    : 'library'
}

const isInstalledPlugin = (key: string, { graph }: PythonCode): boolean =>
  graph
    .installed()
    .get(key)
    ?.entryPoints()
    .some(({ group }) => group === 'pytest11') === true

const isPluginItself = ({ project }: PythonCode): boolean =>
  project.entryPoints.some(({ group }) => group === 'pytest11') || isNamedLikePlugin(keyOf(project.name ?? ''))
