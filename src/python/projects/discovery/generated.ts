// Tells lists that people write from those that tools write, and finds what the latter were made from.
import { groupBy } from '../../../collections.js'
import { parsedOrNothing } from '../../../mentions/search.js'
import type { Context } from '../../../model.js'
import { childOf, folderOf, nameOf, resolvePath } from '../../../text/paths.js'
import { list as wordList } from '../../../text/table.js'
import { lockFilesIn } from './lock-files.js'
import type { PythonDeclaration } from '../project.js'
import { parseRequirementsFile, type RequirementsFile } from '../manifests/requirements-file.js'
import type { ProjectDraft } from './draft.js'

const NAMES_ITS_TOOL =
  /generated.{0,40}\b(?:pip-compile|pip-tools|uv|pdm|pipenv|poetry|rye|hatch|pip freeze)\b|^#\s+(?:pip-compile|uv (?:export|pip compile)|poetry export|pdm export)\b/im
const SAYS_GENERATED = /generated\b|do not (?:edit|modify)/i
const EXPORTED = /\b(?:uv export|pdm|pipenv|poetry|rye|hatch)\b/i
/** The file after one of these options is not what a list was compiled from. */
const NAMES_NO_SOURCE = /^(?:-[cob]|--(?:constraints?|output-file|overrides?|excludes?|build-constraints?)|>)$/

/** What sets a hand-written list's name apart from that of the list made from it, and the other way round. */
const SOURCE_WORD = /[-_.](?:in|src|source|raw|unpinned|loose|direct|abstract|top-?level|to-freeze)(?=\.txt$|$)/
const PINNED_WORD = /[-_.](?:lock|locked|frozen|freeze|pinned|pins|compiled)(?=\.txt$)/

/** Packages that others bring in, and that people seldom list themselves. */
const BROUGHT_IN = wordList(`
annotated-types anyio asgiref blinker certifi cffi charset-normalizer chardet contourpy cycler frozenlist h11 httpcore
idna iniconfig itsdangerous jmespath kiwisolver kombu markupsafe mdurl multidict pluggy pyasn1 pycparser pydantic-core
pyparsing s3transfer six sniffio soupsieve sqlparse threadpoolctl urllib3 vine wcwidth werkzeug yarl zipp`)

const isPinned = ({ spec, remote, path }: PythonDeclaration): boolean =>
  spec === undefined ? remote === true || path !== undefined : /^==?=?[^,*]+$/.test(spec)

/** A pin whose `==` was replaced, so that the package may be upgraded. */
const isRelaxedPin = ({ spec = '' }: PythonDeclaration): boolean => /^[>~]=\d+\.[^,*]+$/.test(spec)

const isAllPinned = ({ declarations }: RequirementsFile): boolean =>
  declarations.length > 0 && declarations.every(isPinned)

const isCompiled = (list: RequirementsFile): boolean =>
  NAMES_ITS_TOOL.test(list.header) ||
  (isAllPinned(list) && (SAYS_GENERATED.test(list.header) || list.origins.size * 2 > list.declarations.length))

/** `pip freeze` leaves no mark. It shows in pins of what nobody asks for, and in their order. */
function frozenEntriesOf({ declarations }: RequirementsFile): PythonDeclaration[] {
  const pins = declarations.filter((one) => isPinned(one) || isRelaxedPin(one))
  const broughtIn = pins.filter(({ key }) => BROUGHT_IN.has(key)).length
  const outOfOrder = pins.filter(({ key }, index) => key.charAt(0) < (pins[index - 1]?.key.charAt(0) ?? '')).length
  // People write sorted lists of lower bounds too, so those must show more.
  const isRelaxed = pins.filter(isRelaxedPin).length > pins.length / 10
  const enough = isRelaxed ? Math.max(4, pins.length / 8) : Math.max(2, pins.length / 20)
  // People add some lines to a frozen list. In one that was never sorted, about every second line is out of order.
  const isSorted = outOfOrder <= Math.max(1 + pins.length / 10, pins.length / 6)
  return isSorted && broughtIn >= enough && pins.length >= declarations.length * 0.75 ? pins : []
}

/** The entries that a tool wrote. */
export function generatedEntriesOf(list: RequirementsFile): readonly PythonDeclaration[] {
  if (/\.in$/i.test(list.file)) return []
  return isCompiled(list) ? list.declarations : frozenEntriesOf(list)
}

/**
 * For a list whose source is in the tree, which makes it a lock file: the lists that it was compiled from, if any.
 * `owner` is the project that it would have been exported from.
 */
export function sourcesOf(
  context: Context,
  file: string,
  folder: string,
  owner: ProjectDraft | undefined
): string[] | undefined {
  if (!/\.txt$/i.test(file)) return undefined
  const list = parsedOrNothing(context.tree, file, parseRequirementsFile)
  const namesake = sourceBeside(context, file, list)
  if (namesake !== undefined) return [namesake]
  if (!list) return undefined
  if (isCompiled(list)) {
    const written = filesNamedIn(list).sources
    const found = written.flatMap((path) => find(context, path, [list.folder, folder, owner?.folder ?? '.', '.']) ?? [])
    const sources = [...new Set(found)].filter((source) => source !== file)
    if (sources.length > 0) return sources.filter((source) => /\.(?:in|txt)$/i.test(source))
    if (written.length > 0) return undefined
    if (EXPORTED.test(list.header) && owner?.manifests.some((one) => one.declarations.length > 0)) return []
  }
  return owner && isExportOf(list, owner) ? [] : undefined
}

/** `tests.in` is the source of `tests.txt`. Under a name such as `tests.txt-src`, the contents must agree too. */
function sourceBeside({ files, tree }: Context, file: string, list: RequirementsFile | undefined): string | undefined {
  const stemOf = (name: string): string =>
    name
      .toLowerCase()
      .replace(SOURCE_WORD, '')
      .replace(/\.txt$/, '')
  const name = nameOf(file).toLowerCase()
  const siblings = files.filesIn(folderOf(file)).map((sibling) => childOf(folderOf(file), sibling))
  const input = siblings.find((sibling) => nameOf(sibling).toLowerCase() === name.replace(/txt$/, 'in'))
  if (input !== undefined || !list || !isAllPinned(list) || SOURCE_WORD.test(name)) return input
  const stem = stemOf(name.replace(PINNED_WORD, ''))
  return siblings.find((sibling) => {
    const isNamedAsSource = PINNED_WORD.test(name) || SOURCE_WORD.test(sibling.toLowerCase())
    if (!isNamedAsSource || stemOf(nameOf(sibling)) !== stem) return false
    return pinsMostOf(list, parsedOrNothing(tree, sibling, parseRequirementsFile)?.declarations ?? [])
  })
}

/** The files that only narrowed what a list was compiled to: constraints, overrides and exclusions. */
export function restrictionsOf(context: Context, file: string, folder: string): string[] {
  const list = parsedOrNothing(context.tree, file, parseRequirementsFile)
  return list ? filesNamedIn(list).others.flatMap((path) => find(context, path, [list.folder, folder, '.']) ?? []) : []
}

function filesNamedIn(list: RequirementsFile): { sources: string[]; others: string[] } {
  const named = { sources: [] as string[], others: [] as string[] }
  for (const note of [
    NAMES_ITS_TOOL.test(list.header) ? list.header : '',
    ...new Set([...list.origins.values()].flat())
  ]) {
    // uv names a dependency group as `pyproject.toml:group`.
    const words = note.split(/[\s=()'":]+/)
    for (const [index, word] of words.entries()) {
      if (!/\.(?:in|txt|toml|cfg)$|setup\.py$/.test(word)) continue
      named[NAMES_NO_SOURCE.test(words[index - 1] ?? '') ? 'others' : 'sources'].push(word)
    }
  }
  return named
}

const find = ({ files }: Context, written: string, folders: readonly string[]): string | undefined =>
  folders.map((folder) => resolvePath(folder, written)).find((path) => path !== undefined && files.has(path))

/** Poetry and Pipenv export without a header: pins of nearly all that the manifest declares, and often of more. */
function isExportOf(list: RequirementsFile, owner: ProjectDraft): boolean {
  if (!isAllPinned(list)) return false
  const isManaged =
    lockFilesIn(owner.context.files, owner.folder).length > 0 ||
    owner.manifests.some(({ manager }) => manager === 'poetry' || manager === 'pipenv' || manager === 'pdm')
  const hasMarks = /^-i |--hash=/m.test(list.text) || list.declarations.every(({ marker }) => marker !== undefined)
  if (!isManaged && !isCompiled(list) && !(hasMarks && frozenEntriesOf(list).length > 0)) return false
  const declared = owner.manifests.flatMap(({ declarations }) => declarations)
  const installed = declared.filter(({ section, path }) => section !== 'environment' && path === undefined)
  const scopes = ['runtime', 'dev'].map((scope) => installed.filter((one) => one.scope === scope))
  // A group may be as small as one package, which a hand-written list can pin too.
  const groups = hasMarks || isCompiled(list) ? groupBy(installed, ({ scope, group }) => group ?? scope) : undefined
  groups?.delete('build')
  return [...scopes, ...(groups?.values() ?? [])].some((part) => pinsMostOf(list, part))
}

/** Not all, since a source may have changed since, and markers leave packages out. */
function pinsMostOf(list: RequirementsFile, declared: readonly PythonDeclaration[]): boolean {
  const pinned = new Set(list.declarations.map(({ key }) => key))
  return declared.length > 0 && declared.filter(({ key }) => pinned.has(key)).length >= declared.length * 0.7
}
