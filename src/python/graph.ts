import type { Context } from '../model.js'
import type { PackageGraph, PythonProject } from './project.js'

export function packageGraphOf(_context: Context, _project: PythonProject): PackageGraph {
  return { resolve: () => undefined, installed: () => new Map(), sources: () => [] }
}
