// The modules that pytest loads besides tests and conftest.py files.
import { lazy, reachable } from '../../../collections.js'
import { orNothing, parsedOrNothing } from '../../../mentions/search.js'
import type { Location } from '../../../model.js'
import { childOf } from '../../../text/paths.js'
import { code } from '../../../text/strings.js'
import { BUILT_IN_PLUGINS } from '../../known/pytest-words.js'
import type { PythonProject } from '../../projects/project.js'
import { readPluginList } from './read-module.js'
import type { Suite } from './suite.js'

/** A plugin that is loaded by name and is not the project's own. */
export interface ForeignPlugin {
  name: string
  location: Location
  sure: boolean
}

export interface Loading {
  /** The project's own plugins, whose fixtures every test sees. */
  plugins: ReadonlySet<string>
  foreign: readonly ForeignPlugin[]
  /** Other files that may hold fixtures, or tests for classes to inherit. */
  helpers: ReadonlySet<string>
  /** Tests or plugins import from it. */
  isImported(file: string): boolean
  /** Why there may be own plugins that we cannot name, as a clause. */
  gap: string | undefined
  /** The files of plugins that are installed from elsewhere in the tree. */
  neighbours(): readonly string[]
}

export function lineageOf(project: PythonProject): PythonProject[] {
  return [...reachable([project], (one) => (one.parent ? [one.parent] : []))]
}

export function loadingOf(suite: Suite): Loading {
  const { context, project, sources } = suite.code
  const plugins = new Set<string>()
  const foreign: ForeignPlugin[] = []
  let gap: string | undefined
  const setters = new Set([...suite.collected, ...suite.conftestsOf(project.folder)])
  const load = (plugin: ForeignPlugin): void => {
    if (BUILT_IN_PLUGINS.has(plugin.name)) return
    const file = suite.resolve(plugin.name, 0, plugin.location.file)
    if (file === undefined) foreign.push(plugin)
    else for (const set of [plugins, setters]) set.add(file)
  }

  const entryPoints = lineageOf(project).flatMap((one) => one.entryPoints.filter(({ group }) => group === 'pytest11'))
  for (const { target, location } of entryPoints) {
    load({ name: target.split(':', 1)[0]?.trim() ?? '', location, sure: false })
  }
  for (const { file, config, active } of suite.configs) {
    for (const { name, line, column } of config.plugins) {
      if (!entryPoints.some((one) => one.name === name)) load({ name, location: { file, line, column }, sure: active })
    }
  }
  for (const file of setters) {
    const module = suite.hints(file).loads ? parsedOrNothing(context.tree, file, readPluginList) : undefined
    if (!module) continue
    if (module.computesPlugins) gap ??= `${code(file)} computes \`pytest_plugins\``
    const runs = suite.collected.has(file) ? suite.isReached(file) : plugins.has(file) && !suite.code.isShipped(file)
    for (const { name, sure, line, column } of module.plugins) {
      load({ name, location: { file, line, column }, sure: sure && runs })
    }
  }

  const importedBy = (file: string): string[] =>
    suite
      .importsOf(file)
      .flatMap(({ module, level, names }) => (names.length > 0 ? (suite.resolve(module, level, file) ?? []) : []))
  // Folders of fixtures are not scanned, so what lies there is found by following imports.
  const nearby = reachable([...[...setters].filter((file) => file.endsWith('conftest.py')), ...plugins], (file) =>
    importedBy(file).filter((target) => !suite.code.isShipped(target))
  )
  const unscanned = [...nearby].filter((file) => !suite.isSource(file))
  const helpers = new Set([...sources.filter((source) => source.pytest).map((source) => source.file), ...unscanned])
  for (const file of setters) helpers.delete(file)
  const imported = lazy(() =>
    reachable(setters, (file) => (setters.has(file) || !suite.code.isShipped(file) ? importedBy(file) : []))
  )
  return {
    plugins,
    foreign,
    helpers,
    gap,
    isImported: (file) => imported().has(file),
    neighbours: lazy(() => neighboursOf(suite))
  }
}

function neighboursOf({ code: { context, project } }: Suite): string[] {
  const folders = lineageOf(project).flatMap((one) => [
    ...one.localPaths,
    ...one.declarations.flatMap((declaration) => declaration.path ?? [])
  ])
  const isPlugin = (folder: string): boolean =>
    ['pyproject.toml', 'setup.cfg', 'setup.py']
      .map((name) => childOf(folder, name))
      .some((file) => context.files.has(file) && orNothing(() => context.tree.read(file))?.includes('pytest11'))
  return [...new Set(folders)]
    .filter((folder) => folder !== project.folder && isPlugin(folder))
    .flatMap((folder) => context.files.below(folder).filter((file) => file.endsWith('.py')))
}
