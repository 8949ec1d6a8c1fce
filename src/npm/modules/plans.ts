// How each project is started and built, and how the others of its workspace take it.
import { groupBy, lazy, memoize, reachable } from '../../collections.js'
import { keyOf } from '../known/names.js'
import type { NpmProject } from '../projects/project.js'
import type { Repository } from './repository.js'
import { type Build, buildOf } from './bundling.js'
import { type Entries, entriesOfProject } from './entries.js'

export interface Plan {
  entries: Entries
  build: Build
  /**
   * Where a private package ends up, if other projects declare it and production never installs it:
   * in an app's bundle, or only in development.
   */
  fate: () => 'bundled' | 'dev' | undefined
}

export function planner(repository: Repository, projects: readonly NpmProject[]): (project: NpmProject) => Plan {
  const declarers = lazy(() =>
    groupBy(
      projects.flatMap((project) => project.declarations.map(({ key, scope }) => ({ key, scope, project }))),
      ({ key }) => key
    )
  )
  const declarersOf = ({ name, published }: NpmProject) =>
    name === undefined || published ? [] : (declarers().get(keyOf(name)) ?? [])

  function fateOf(project: NpmProject): ReturnType<Plan['fate']> {
    const isBundled = (other: NpmProject): boolean => planOf(other).build.isBundled
    const installers = reachable([project], (other) =>
      declarersOf(other).flatMap(({ scope, project: declarer }) =>
        scope === 'dev' || isBundled(declarer) ? [] : declarer
      )
    )
    const mayRun = (other: NpmProject): boolean =>
      declarersOf(other).length === 0 || planOf(other).entries.started.length > 0
    if ([...installers].some(mayRun)) return undefined
    return [...installers].flatMap(declarersOf).some(({ project: declarer }) => isBundled(declarer)) ? 'bundled' : 'dev'
  }

  const planOf: (project: NpmProject) => Plan = memoize((project: NpmProject) => {
    const entries = entriesOfProject(repository.context, project)
    return { entries, build: buildOf(repository, project, entries), fate: lazy(() => fateOf(project)) }
  })
  return planOf
}
