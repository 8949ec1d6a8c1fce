import { memoize } from '../../collections.js'
import type { Context } from '../../model.js'
import { keyOf } from '../known/names.js'
import type { NpmProject } from '../projects/project.js'
import { type ToolAlias, toolAliasesOf } from './resolve/tool-aliases.js'
import { Tsconfigs } from './resolve/tsconfig.js'

/** What the projects of one tree share. */
export interface Repository {
  context: Context
  projects: readonly NpmProject[]
  projectsByName: ReadonlyMap<string, NpmProject>
  tsconfigs: Tsconfigs
  hasMembers: (project: NpmProject) => boolean
  toolAliasesOf: (project: NpmProject) => readonly ToolAlias[]
}

export function repositoryOf(context: Context, projects: readonly NpmProject[]): Repository {
  const projectsByName = new Map(
    projects
      .toReversed()
      .flatMap((project) => (project.name === undefined ? [] : [[keyOf(project.name), project] as const]))
  )
  const parents = new Set(projects.flatMap(({ parent, inDevFolder }) => (inDevFolder ? [] : (parent ?? []))))
  return {
    context,
    projects,
    projectsByName,
    tsconfigs: new Tsconfigs(context, projectsByName),
    hasMembers: (project) => parents.has(project),
    toolAliasesOf: memoize((project: NpmProject) => toolAliasesOf(context, project))
  }
}
