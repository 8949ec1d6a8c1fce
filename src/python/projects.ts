import type { Context } from '../model.js'
import type { PythonProject } from './project.js'

export function findProjects(_context: Context, _hasInlineMetadata: (file: string) => boolean): PythonProject[] {
  return []
}
