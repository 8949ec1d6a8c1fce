// A folder with a list of its own that imports the code around it is likely to run in that project's environment.
import type { PythonProject } from '../projects/project.js'
import type { Parts } from './resolver.js'
import { rootOf } from '../known/names.js'

/** The project above, if this one has no name and its shipped files import that one's modules. */
export function hostOf({ project, repository, sources, own, providers }: Parts): PythonProject | undefined {
  const { parent, name } = project
  if (!parent || name !== undefined) return undefined
  const roots = new Set(repository.modulesOfProject(parent).map(rootOf))
  const isBorrowed = (root: string): boolean =>
    roots.has(root) &&
    !own.find([root], []) &&
    !project.declarations.some(({ key }) => providers.modulesOf(key).includes(root))
  const borrows = sources.all.some(
    ({ shipped, imports }) => shipped && imports.some(({ module, level }) => level === 0 && isBorrowed(rootOf(module)))
  )
  return borrows ? parent : undefined
}
