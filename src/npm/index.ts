import type { Ecosystem } from '../model.js'
import { evidenceOf } from './evidence.js'
import { packageGraphOf } from './graph.js'
import { keyOf } from './names.js'
import { findProjects } from './projects.js'
import { repositoryOf } from './repository.js'
import { planner } from './shipping/plans.js'

export const npm: Ecosystem = {
  keyOf,
  survey(context) {
    const projects = findProjects(context)
    const repository = repositoryOf(context, projects)
    const planOf = planner(repository, projects)
    return projects.map((project) =>
      evidenceOf(repository, project, packageGraphOf(context, project, projects), planOf(project))
    )
  }
}
