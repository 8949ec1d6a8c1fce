// Other people's packages that were copied into a folder with an ordinary name, as `pip install --target lib` does.
import { groupBy } from '../../collections.js'
import type { FileIndex } from '../../model.js'
import { folderOf, isWithin, nameOf } from '../../text/paths.js'
import { COPIED_ALONG } from '../known/modules.js'
import type { PythonProject } from '../projects/project.js'
import { isPackage } from './lookup.js'

/** One such name may be the project's own work. */
const FEWEST_COPIES = 2

/** Whether a file belongs to such a copy. */
export function copyTestFor(files: FileIndex, project: PythonProject): (file: string) => boolean {
  const paths = project.files.flatMap((file) => {
    const path = file.endsWith('/__init__.py') ? folderOf(file) : file
    return COPIED_ALONG.has(nameOf(path)) ? path : []
  })
  const holdsOwnCode = (folder: string): boolean =>
    folder === project.folder || nameOf(folder) === 'src' || project.sourceRoots.includes(folder)
  const copies = [...groupBy(paths, folderOf)].flatMap(([folder, found]) => {
    if (found.length < FEWEST_COPIES || isPackage(files, folder)) return []
    return holdsOwnCode(folder) ? found : folder
  })
  return (file) => copies.some((copy) => isWithin(copy, file))
}
