import type { Declaration, Mend } from '../model.js'
import type { PythonProject } from './project.js'

export function mendCommand(
  _project: PythonProject,
  _mend: Mend,
  _name: string,
  _declaration?: Declaration
): string | undefined {
  return undefined
}
export function lockCommand(_project: PythonProject): string | undefined {
  return undefined
}
