// Tells lists that people write from those that tools write, and finds what the latter were made from.
import { FileError } from '../../../errors.js'
import type { Context } from '../../../model.js'
import { childOf, folderOf, nameOf, resolvePath } from '../../../text/paths.js'
import { lockFilesIn } from '../../packages/locks/files.js'
import type { PythonDeclaration } from '../project.js'
import { parseRequirementsFile, type RequirementsFile } from '../manifests/requirements-file.js'
import type { Site } from './site.js'

const GENERATED =
  /generated.{0,40}\b(?:pip-compile|pip-tools|uv|pdm|pipenv|poetry|rye|hatch|pip freeze)\b|^#\s+(?:pip-compile|uv (?:export|pip compile)|poetry export|pdm export)\b/im
const EXPORTED = /\b(?:uv export|pdm|pipenv|poetry|rye|hatch)\b/i
const NAMES_NO_SOURCE = /^(?:-[cob]|--(?:constraints?|output-file|overrides?|build-constraints?)|>)$/

/** Packages that others bring in, and that people seldom list themselves. */
const BROUGHT_IN = new Set(
  `annotated-types anyio asgiref blinker certifi cffi charset-normalizer chardet contourpy cycler frozenlist h11 httpcore
  idna iniconfig itsdangerous jmespath kiwisolver kombu markupsafe mdurl multidict pluggy pyasn1 pycparser pydantic-core
  pyparsing s3transfer six sniffio soupsieve sqlparse threadpoolctl urllib3 vine wcwidth werkzeug yarl zipp`.split(
    /\s+/
  )
)

const isPinned = ({ spec, remote, path }: PythonDeclaration): boolean =>
  spec === undefined ? remote === true || path !== undefined : /^==?=?[^,*]+$/.test(spec)

const isAllPinned = ({ declarations }: RequirementsFile): boolean =>
  declarations.length > 0 && declarations.every(isPinned)

const isCompiled = (list: RequirementsFile): boolean =>
  GENERATED.test(list.header) || (isAllPinned(list) && list.origins.size * 2 > list.declarations.length)

/** `pip freeze` leaves no mark. It shows in pins of what nobody asks for, and in their order. */
function isFrozen(list: RequirementsFile): boolean {
  const keys = list.declarations.map(({ key }) => key)
  const broughtIn = keys.filter((key) => BROUGHT_IN.has(key)).length
  const outOfOrder = keys.filter((key, index) => key.charAt(0) < (keys[index - 1]?.charAt(0) ?? '')).length
  const unpinned = list.declarations.filter((declaration) => !isPinned(declaration)).length
  // People add a line or two to a frozen list.
  return (
    unpinned <= keys.length / 10 &&
    broughtIn >= 2 &&
    outOfOrder <= 1 + keys.length / 10 &&
    broughtIn >= keys.length / 20
  )
}

export const isGenerated = (list: RequirementsFile): boolean =>
  !/\.in$/i.test(list.file) && (isCompiled(list) || isFrozen(list))

/**
 * For a list whose source is in the tree, which makes it a lock file: the lists that it was compiled from, if any.
 * `owner` is the project that it would have been exported from.
 */
export function sourcesOf(
  context: Context,
  file: string,
  folder: string,
  owner: Site | undefined
): string[] | undefined {
  if (!/\.txt$/i.test(file)) return undefined
  const input = `${nameOf(file).slice(0, -4)}.in`.toLowerCase()
  const sibling = context.files.filesIn(folderOf(file)).find((name) => name.toLowerCase() === input)
  if (sibling !== undefined) return [childOf(folderOf(file), sibling)]

  const list = readQuietly(context, file)
  if (!list) return undefined
  if (isCompiled(list)) {
    const written = namedSources(list)
    const found = written.flatMap((path) => find(context, path, [list.folder, folder, owner?.folder ?? '.', '.']) ?? [])
    const sources = [...new Set(found)].filter((source) => source !== file)
    if (sources.length > 0) return sources.filter((source) => /\.(?:in|txt)$/i.test(source))
    if (written.length > 0) return undefined
    if (EXPORTED.test(list.header) && owner?.manifests.some((one) => one.declarations.length > 0)) return []
  }
  return owner && isExportOf(list, owner) ? [] : undefined
}

function readQuietly({ tree }: Context, file: string): RequirementsFile | undefined {
  try {
    return tree.parsed(file, parseRequirementsFile)
  } catch (error) {
    if (error instanceof FileError) return undefined
    throw error
  }
}

function namedSources(list: RequirementsFile): string[] {
  const notes = [GENERATED.test(list.header) ? list.header : '', ...new Set([...list.origins.values()].flat())]
  return notes.flatMap((note) => {
    const words = note.split(/[\s=()'"]+/)
    return words.filter(
      (word, index) => /\.(?:in|txt|toml|cfg)$|setup\.py$/.test(word) && !NAMES_NO_SOURCE.test(words[index - 1] ?? '')
    )
  })
}

const find = ({ files }: Context, written: string, folders: readonly string[]): string | undefined =>
  folders.map((folder) => resolvePath(folder, written)).find((path) => path !== undefined && files.has(path))

/** Poetry and Pipenv export without a header: pins of nearly all that the manifest declares, and often of more. */
function isExportOf(list: RequirementsFile, owner: Site): boolean {
  if (!isAllPinned(list)) return false
  const isManaged =
    lockFilesIn(owner.context.files, owner.folder).length > 0 ||
    owner.manifests.some(({ manager }) => manager === 'poetry' || manager === 'pipenv' || manager === 'pdm')
  const hasMarks = /^-i |--hash=/m.test(list.text) || list.declarations.every(({ marker }) => marker !== undefined)
  if (!isManaged && !isCompiled(list) && !(hasMarks && isFrozen(list))) return false
  const pinned = new Set(list.declarations.map(({ key }) => key))
  const declared = owner.manifests.flatMap((manifest) => manifest.declarations)
  return (['runtime', 'dev'] as const).some((scope) => {
    const keys = declared.filter((one) => one.scope === scope && one.section !== 'environment').map(({ key }) => key)
    return keys.length > 0 && keys.filter((key) => pinned.has(key)).length >= keys.length * 0.7
  })
}
