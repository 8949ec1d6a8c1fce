import type { FileIndex } from '../../../model.js'
import { childOf, nameOf } from '../../../text/paths.js'
import type { PythonProject } from '../project.js'

const MANAGERS = new Map<string, PythonProject['manager']>([
  ['uv.lock', 'uv'],
  ['poetry.lock', 'poetry'],
  ['pdm.lock', 'pdm'],
  ['pipfile.lock', 'pipenv']
])

/** PEP 751's, and Rye's, which are compiled lists. */
const OTHER_LOCK = /^(?:pylock(?:\.[^.]+)?\.toml|requirements(?:-dev)?\.lock)$/i

export const managerOfLock = (file: string): PythonProject['manager'] | undefined =>
  MANAGERS.get(nameOf(file).toLowerCase())

/** Those of package managers come first, since they say most. */
export function lockFilesIn(files: FileIndex, folder: string): string[] {
  const names = files.filesIn(folder).filter((name) => /lock/i.test(name))
  const ordered = [...names.filter(managerOfLock).reverse(), ...names.filter((name) => OTHER_LOCK.test(name))]
  return ordered.map((name) => childOf(folder, name))
}
