import type { PythonDeclaration, PythonProject } from './project.js'

/** The declarations that can serve a project: its own, and those of the projects above it. */
export const declarationsFor = (project: PythonProject): readonly PythonDeclaration[] =>
  project.parent ? [...project.declarations, ...declarationsFor(project.parent)] : project.declarations
