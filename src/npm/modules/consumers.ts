// How the other projects of a workspace take a private package.
import { groupBy, lazy, memoize, reachable } from '../../collections.js'
import { keyOf } from '../known/names.js'
import type { NpmProject } from '../projects/project.js'
import type { Build } from './build.js'
import { pathsOfKind } from './entries.js'

/** Where it ends up when production never installs it: in an app's bundle, or only in development. */
export type Consumption = 'bundled' | 'dev' | undefined

export function consumptionIn(
  projects: readonly NpmProject[],
  buildOf: (project: NpmProject) => Build
): (project: NpmProject) => Consumption {
  const declarers = lazy(() =>
    groupBy(
      projects.flatMap((project) => project.declarations.map(({ key, scope }) => ({ key, scope, project }))),
      ({ key }) => key
    )
  )
  const declarersOf = ({ name, published }: NpmProject) =>
    name === undefined || published ? [] : (declarers().get(keyOf(name)) ?? [])
  const isBundled = (project: NpmProject): boolean => buildOf(project).isBundled()
  const mayRun = (project: NpmProject): boolean =>
    declarersOf(project).length === 0 || pathsOfKind(buildOf(project).named, 'start').length > 0

  return memoize((project: NpmProject) => {
    const installers = [
      ...reachable([project], (other) =>
        declarersOf(other).flatMap(({ scope, project: declarer }) =>
          scope === 'dev' || isBundled(declarer) ? [] : declarer
        )
      )
    ]
    if (installers.some(mayRun)) return undefined
    return installers.flatMap(declarersOf).some(({ project: declarer }) => isBundled(declarer)) ? 'bundled' : 'dev'
  })
}
