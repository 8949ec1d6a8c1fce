// Which files may be manifests, by their names alone.
import { compareText, getOrSet } from '../../../collections.js'
import { roleOfFolderName } from '../../../layout.js'
import { folderOf, nameOf } from '../../../text/paths.js'

/** A requirements file or conda environment. */
export interface NamedList {
  file: string
  /** Its path from the project's folder, without the extension. */
  label: string
  /** Its name leaves no doubt about what it is meant to be. */
  isConventional: boolean
}

export interface Candidates {
  folder: string
  /** Paths by their names in lower case. */
  manifests: Map<string, string>
  lists: NamedList[]
  environments: NamedList[]
}

const MAY_MATTER = /\.(?:txt|in|pip|toml|cfg|ini|ya?ml)$|(?:setup|noxfile)\.py$|pipfile$/i
const MANIFEST = /^(?:(?:pyproject|pixi|hatch|tox)\.toml|setup\.(?:py|cfg)|tox\.ini|noxfile\.py|pipfile)$/
const ENVIRONMENT = /^(?:(?:.+[-_.])?environment(?:[-_.].+)?|conda(?:[-_.].+)?|env)\.ya?ml$/
const LIST = /\.(?:txt|in|pip)$/
const LIST_NAME = /^requirements|[-_.]requirements[-_.]|^requirement\.txt$/
const LIST_FOLDER = /^(?:requirements|requirements\.d|reqs|\.requirements)$/i
/** Lists for other installers, and prose. */
const OTHER_LIST =
  /(?:^|[-_./])(?:constraints?|overrides?|excludes?|apt|apk|yum|rpm|deb|debian|ubuntu|brew|os|system|bindep|galaxy|npm|node|r|readme|licen[cs]e|notice|cmakelists|manifest)(?:[-_./]|$)/

export const emptyCandidates = (folder: string): Candidates => ({
  folder,
  manifests: new Map(),
  lists: [],
  environments: []
})

/** By folder. A `requirements/` folder's lists count for the folder that holds it. */
export function findCandidates(files: readonly string[]): Map<string, Candidates> {
  const found = new Map<string, Candidates>()
  const at = (folder: string): Candidates => getOrSet(found, folder, emptyCandidates)
  for (const file of files) {
    if (!MAY_MATTER.test(file)) continue
    const name = nameOf(file).toLowerCase()
    if (MANIFEST.test(name)) at(folderOf(file)).manifests.set(name, file)
    else if (LIST.test(name) || ENVIRONMENT.test(name)) {
      const holder = holderOfListFolder(file)
      const folder = holder ?? folderOf(file)
      const label = file.slice(folder === '.' ? 0 : folder.length + 1, file.lastIndexOf('.')).toLowerCase()
      if (!LIST.test(name)) at(folder).environments.push({ file, label, isConventional: label === 'environment' })
      else if ((holder !== undefined || LIST_NAME.test(name)) && !OTHER_LIST.test(label)) {
        at(folder).lists.push({ file, label, isConventional: /^requirements(?:[-_.]|$)/.test(name) })
      }
    }
  }
  return found
}

function holderOfListFolder(file: string): string | undefined {
  const folder = folderOf(file)
  if (LIST_FOLDER.test(nameOf(folder))) return folderOf(folder)
  const above = folderOf(folder)
  return LIST_FOLDER.test(nameOf(above)) && roleOfFolderName(nameOf(folder)) !== 'skipped' ? folderOf(above) : undefined
}

const depthOf = (folder: string): number => (folder === '.' ? 0 : folder.split('/').length)

export const parentsFirst = (a: { folder: string }, b: { folder: string }): number =>
  depthOf(a.folder) - depthOf(b.folder) || compareText(a.folder, b.folder)
