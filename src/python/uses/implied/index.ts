// The uses without an import that can make a package missing.
import { lazy, memoize } from '../../../collections.js'
import type { Declaration, Use } from '../../../model.js'
import type { PythonCode } from '../code.js'
import type { Source } from '../../modules/sources.js'
import { keyOf } from '../../known/names.js'
import { knownContentsOf } from '../../packages/facts.js'
import { declarationsFor } from '../../projects/declared.js'
import { clueFinder } from './clues.js'
import { featureNeeds, pluginNeeds, settingsNeeds } from './collect.js'
import { isNotebook, type Matters } from './need.js'
import { ImpliedUseResolver } from './resolver.js'

export function impliedUses(code: PythonCode): Use[] {
  const { exhaustive } = code.context
  const declarations = declarationsFor(code.project)
  const { published, installedApart } = code.project
  const installed = published || installedApart ? code.project.declarations : declarations
  const production = installed.filter(({ scope }) => scope !== 'dev' && scope !== 'build')
  // What is declared for production cannot be missing. If nothing else uses it, `mentionsOf` comes back for it.
  const isOpenIn = (list: readonly Declaration[]): Matters => {
    const keys = lazy(() => new Set(list.flatMap((one) => [one.key, ...knownContentsOf(one)])))
    return memoize((packages: readonly string[]) => exhaustive || !packages.some((name) => keys().has(keyOf(name))))
  }
  const inShipped = clueFinder(code, isOpenIn(production), exhaustive)
  const inDev = clueFinder(code, isOpenIn(declarations), exhaustive)
  // A notebook's text is costly to get again.
  const cluesOf = (source: Source): string =>
    source.shipped ? inShipped(source) : exhaustive || !isNotebook(source.file) ? inDev(source) : ''
  const needs = [
    ...code.sources.flatMap((source) => featureNeeds(code, source, cluesOf(source))),
    ...settingsNeeds(code),
    ...pluginNeeds(code, isOpenIn(declarations))
  ]
  const resolver = new ImpliedUseResolver(code, declarations, production)
  return withOneChoice(needs.flatMap((need) => resolver.useOf(need) ?? []))
}

/** Where any of several packages would do and one of them is needed anyway, that is the one to report. */
function withOneChoice(uses: readonly Use[]): Use[] {
  const sole = new Map(
    uses
      .filter(({ keys, strength }) => keys.length === 1 && strength === 'required')
      .map(({ keys, name }) => [keys[0], name])
  )
  return uses.map((use) => {
    const name = use.keys.map((key) => sole.get(key)).find((one) => one !== undefined)
    return name === undefined ? use : { ...use, name, keys: [...new Set([keyOf(name), ...use.keys])] }
  })
}
