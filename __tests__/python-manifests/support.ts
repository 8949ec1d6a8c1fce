import { packageGraphOf } from '../../src/python/packages/graph.js'
import { findProjects } from '../../src/python/projects/index.js'
import { contextOf } from '../support/project.js'

export function survey(files, options = {}, mode = {}) {
  const context = contextOf(files, options, mode)
  const projects = findProjects(context, (file) => context.tree.read(file).includes('# /// script'))
  const [project] = projects
  return {
    projects,
    project,
    problems: context.problems,
    graph: () => packageGraphOf(context, project),
    /** "runtime click" */
    declared: (of = project) => of.declarations.map(({ scope, name }) => `${scope} ${name}`),
    /** The text in each declaration's range. */
    entries: () =>
      project.declarations.map(({ location, range }) => context.tree.read(location.file).slice(range.start, range.end))
  }
}

export const lines = (...texts) => `${texts.join('\n')}\n`

export const requiresOf = (resolved) => resolved.requires().map(({ name }) => name)
