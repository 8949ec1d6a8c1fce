import { memoize } from '../collections.js'
import type { Ecosystem, Evidence, Use } from '../model.js'
import { evidenceOf } from './evidence.js'
import { packageGraphOf } from './packages/graph.js'
import { keyOf } from './known/names.js'
import type { NpmProject } from './projects/project.js'
import { findProjects } from './projects/index.js'
import { repositoryOf } from './modules/repository.js'
import { planner } from './modules/plans.js'

export const npm: Ecosystem = {
  keyOf,
  editor: async (context, projects) => (await import('./edits/index.js')).editorOf(context, projects),
  survey(context) {
    const projects = findProjects(context)
    const repository = repositoryOf(context, projects)
    const planOf = planner(repository, projects)
    const usesOf = (project: NpmProject): readonly Use[] => surveyed(project).uses()
    const surveyed: (project: NpmProject) => Evidence = memoize((project: NpmProject) =>
      evidenceOf({ repository, project, graph: packageGraphOf(context, project, projects), usesOf }, planOf(project))
    )
    return projects.map(surveyed)
  }
}
