import { FileError } from '../../errors.js'
import { roleOfFolder } from '../../layout.js'
import type { Parser, Tree } from '../../model.js'
import { keyOf } from '../../python/known/names.js'
import type { PythonProject } from '../../python/projects/project.js'
import { folderOf } from '../../text/paths.js'

/** The repository builds the package, or takes it from an address. On the index anyone may have registered its name. */
export const isOffIndex = (project: PythonProject, key: string, tree: Tree): boolean =>
  hasSource(project, key) || tree.files.some((file) => isManifest(file) && keyIn(file, tree) === key)

const hasSource = ({ declarations, parent }: PythonProject, key: string): boolean =>
  declarations.some((other) => other.key === key && (other.path !== undefined || other.remote)) ||
  (parent !== undefined && hasSource(parent, key))

const isManifest = (file: string): boolean =>
  /(?:^|\/)(?:pyproject\.toml|setup\.(?:cfg|py))$/i.test(file.slice(-15)) && roleOfFolder(folderOf(file)) === 'shipped'

/** The first `name =` is enough here: a wrong match only leaves a finding to the user. */
const ownKey: Parser<string> = (text) => keyOf(/(?:^|\()[ \t]*name[ \t]*=[ \t]*["']?([\w.-]+)/m.exec(text)?.[1] ?? '')

function keyIn(file: string, tree: Tree): string | undefined {
  try {
    return tree.parsed(file, ownKey)
  } catch (error) {
    if (error instanceof FileError) return undefined
    throw error
  }
}
