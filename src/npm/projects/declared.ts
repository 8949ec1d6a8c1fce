// Quick answers about what a project and those above it declare.
import { groupBy } from '../../collections.js'
import type { Declaration } from '../../model.js'
import type { NpmProject } from './project.js'

const indexes = new WeakMap<NpmProject, Map<string, Declaration[]>>()

export function ownDeclarations(project: NpmProject, key: string): readonly Declaration[] {
  let index = indexes.get(project)
  if (!index) indexes.set(project, (index = groupBy(project.declarations, (declaration) => declaration.key)))
  return index.get(key) ?? []
}

/** The declarations of a package in the nearest project that has any. */
export function nearestDeclarations(project: NpmProject, key: string): readonly Declaration[] {
  const own = ownDeclarations(project, key)
  return own.length > 0 || !project.parent ? own : nearestDeclarations(project.parent, key)
}

export const isDeclared = (project: NpmProject, key: string): boolean => nearestDeclarations(project, key).length > 0

export const lineageOf = (project: NpmProject): NpmProject[] => [
  project,
  ...(project.parent ? lineageOf(project.parent) : [])
]
