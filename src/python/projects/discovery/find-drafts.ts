// Decides which folders are projects, and which project each requirements file adds to.
import { memoize } from '../../../collections.js'
import { type Role, roleOfFolder, roleOfFolderName } from '../../../layout.js'
import { orNothing } from '../../../mentions/search.js'
import type { Context, Scope } from '../../../model.js'
import { childOf, folderOf, foldersUpFrom, isWithin, nameOf, relativeTo } from '../../../text/paths.js'
import { wholeText } from '../manifests/manifest.js'
import { isForProduction, scopeOfList } from '../manifests/scopes.js'
import { type Candidates, emptyCandidates, findCandidates, type NamedList, parentsFirst } from './candidates.js'
import { readCondaEnvironments, readEnvironmentFiles, readProjectFiles } from './folder.js'
import { sourcesOf } from './generated.js'
import { type ListEntry, ProjectDraft } from './draft.js'
import { isMember } from './workspace.js'

export const PYTHON_SOURCE = /\.(?:py|pyw|pyx|ipynb)$/i
const TESTS_OR_DOCS = /(?:^|\/)(?:_*(?:tests?|docs?)_*|testing|e2e|ci|\.[^/]+)(?:\/|$)/i
const PACKAGING = /(?:^|[-_])(?:packag(?:e|er|ing)|bundl(?:e|er|ing)|deploy(?:ment)?|docker|(?:py)?installer|release)$/i
const EXAMPLES = /(?:^|\/)(?:examples?|samples?|demos?|tutorials?)\//i

/** By folder, parents first. */
export function findDrafts(context: Context): Map<string, ProjectDraft> {
  const drafts = new Map<string, ProjectDraft>()
  const candidates = findCandidates(context.files.all)
  const named = context.settingsFor('.').requirements
  const needsRoot = context.assumeProject || named.runtime.length + named.dev.length > 0
  if (needsRoot && !candidates.has('.')) candidates.set('.', emptyCandidates('.'))
  hoistStrayLists(context, candidates)
  for (const found of [...candidates.values()].sort(parentsFirst)) {
    const draft = visit(context, found, drafts, needsRoot && found.folder === '.')
    if (draft) drafts.set(found.folder, draft)
  }
  for (const draft of drafts.values()) addNamedLists(draft, drafts)
  return drafts
}

export const nearest = <T>(byFolder: ReadonlyMap<string, T>, folder: string): T | undefined =>
  foldersUpFrom(folder).flatMap((one) => byFolder.get(one) ?? [])[0]

/** Code that a list in the folder would be for. Helpers that package the Python package around them are not. */
function hasCode({ files }: Context, folder: string): boolean {
  const packagesItsParent = PACKAGING.test(nameOf(folder)) && files.has(childOf(folderOf(folder), '__init__.py'))
  return !packagesItsParent && files.below(folder).some((file) => PYTHON_SOURCE.test(file))
}

/** `deploy/requirements.txt`, with no code beside it and no project above, is the manifest of the code around it. */
function hoistStrayLists(context: Context, candidates: Map<string, Candidates>): void {
  const folders = new Set(candidates.keys())
  const isOwned = (folder: string): boolean => foldersUpFrom(folder).some((one) => folders.has(one))
  const hasUnownedCode = memoize((folder: string) =>
    context.files.below(folder).some((file) => PYTHON_SOURCE.test(file) && !isOwned(folderOf(file)))
  )
  for (const found of [...candidates.values()]) {
    const { folder, manifests } = found
    if (folder === '.' || manifests.size > 0 || roleOfFolder(folder) !== 'shipped' || hasCode(context, folder)) continue
    const home = isOwned(folderOf(folder))
      ? undefined
      : foldersUpFrom(folderOf(folder)).slice(0, 2).find(hasUnownedCode)
    if (home === undefined) continue
    const target = candidates.get(home) ?? emptyCandidates(home)
    target.lists.push(...found.lists)
    target.environments.push(...found.environments)
    candidates.set(home, target).delete(folder)
  }
}

function visit(
  context: Context,
  found: Candidates,
  drafts: ReadonlyMap<string, ProjectDraft>,
  isWanted: boolean
): ProjectDraft | undefined {
  const { folder } = found
  const above = folder === '.' ? undefined : nearest(drafts, folderOf(folder))
  if (above) dropCopies(context, found, above)
  const workspace = found.manifests.has('pyproject.toml') ? workspaceOf(folder, above) : undefined
  const role = roleOf(context, found, above)
  if (role === 'skipped' && !workspace) return undefined

  const draft = new ProjectDraft(context, folder, role === 'dev' || above?.inDevFolder === true, above, workspace)
  readProjectFiles(draft, found)
  if (draft.isPackage && isSideProduct(draft)) draft.inDevFolder = false
  const isDescribed = draft.broken !== undefined || draft.manifests.some(({ startsProject }) => startsProject)
  readCondaEnvironments(draft, found)
  const owner = isDescribed ? draft : above
  const lists = found.lists.filter(({ file }) => {
    const sources = sourcesOf(context, file, folder, owner)
    if (sources) draft.compiled.set(file, sources)
    return !sources
  })
  const hasSources = [...draft.compiled.values()].some((sources) => sources.length > 0)
  const hasLists = lists.length + draft.environments.length > 0 || hasSources || draft.broken !== undefined

  if (above && !isDescribed && (!hasLists || addsToProjectAbove(draft, above))) {
    addToProjectAbove(draft, above, found.lists, role)
    return undefined
  }
  if (!isDescribed && !hasLists && !isWanted) {
    reportEmptyManifests(context, found)
    return undefined
  }
  for (const list of found.lists) draft.lists.push(entryOf(list, scopeOfList(list.label)))
  readEnvironmentFiles(draft, found)
  return draft
}

/** Otherwise the code beside them would go unchecked without a word. */
function reportEmptyManifests(context: Context, { folder, manifests, environments }: Candidates): void {
  const files = ['pyproject.toml', 'setup.py', 'setup.cfg', 'pixi.toml'].flatMap((name) => manifests.get(name) ?? [])
  for (const file of [...files, ...environments.flatMap((one) => (one.isConventional ? [one.file] : []))]) {
    const isEmpty = orNothing(() => context.tree.read(file))?.trim() === ''
    if (isEmpty && hasCode(context, folder)) context.problem({ file, message: 'is empty, so it describes no project' })
  }
}

/** A link to the manifest above, as one that is there for a bot, starts no second project. */
function dropCopies({ tree, files }: Context, { manifests }: Candidates, above: ProjectDraft): void {
  const textOf = (file: string): string | undefined => orNothing(() => tree.parsed(file, wholeText))
  for (const [kind, file] of manifests) {
    const original = childOf(above.folder, nameOf(file))
    const text = files.has(original) && kind === 'pyproject.toml' ? textOf(file) : undefined
    if (text !== undefined && text === textOf(original)) manifests.delete(kind)
  }
}

function workspaceOf(folder: string, above: ProjectDraft | undefined): ProjectDraft | undefined {
  let draft = above
  while (draft && !isMember(draft, folder)) draft = draft.above
  return draft
}

function roleOf(context: Context, { folder, manifests, lists }: Candidates, above: ProjectDraft | undefined): Role {
  const file = [...manifests.values()][0] ?? lists[0]?.file ?? childOf(folder, 'environment.yml')
  const marked = folder === '.' ? undefined : context.settingsFor(above?.folder ?? '.').roleOf(file)
  return marked ?? roleOfFolder(relativeTo(above?.folder ?? '.', folder))
}

/** `tools/` and `contrib/` hold packages that are released beside the main one, as well as scripts for maintainers. */
function isSideProduct({ context, folder, above, manifests }: ProjectDraft): boolean {
  const name = /^(?:tools|contrib|extras)\/([^/]+)$/.exec(relativeTo(above?.folder ?? '.', folder))?.[1]
  const isMarked = manifests.some(({ file }) => context.settingsFor(above?.folder ?? '.').roleOf(file) !== undefined)
  const isPrivate = manifests.some((manifest) => manifest.isPrivate)
  return name !== undefined && roleOfFolder(name) === 'shipped' && !above?.inDevFolder && !isMarked && !isPrivate
}

/** An example with a list of its own is a project. A list for tests or docs, without code, or in a built package is not. */
function addsToProjectAbove({ context, folder }: ProjectDraft, above: ProjectDraft): boolean {
  const path = relativeTo(above.folder, folder)
  const isExample = EXAMPLES.test(path) && !TESTS_OR_DOCS.test(nameOf(folder))
  const isDevFolder =
    roleOfFolderName(nameOf(folder)) === 'dev' || (!path.includes('/') && roleOfFolder(path) === 'dev')
  const module = path.replace(/^src\//, '')
  const isBuilt = above.declaresItself && above.manifests.some(({ modules }) => modules.includes(module))
  return ((isDevFolder || TESTS_OR_DOCS.test(path)) && !isExample) || isBuilt || !hasCode(context, folder)
}

function addToProjectAbove(draft: ProjectDraft, above: ProjectDraft, lists: readonly NamedList[], role: Role): void {
  const hasOwnList = above.declaresItself || above.lists.some(({ place }) => place.scope === 'runtime')
  // A list for one way to deploy an app may hold what the app needs there, and much else.
  const lowered = (scope: Scope): Scope => {
    if (role === 'dev' || (above.isPackage && hasOwnList)) return 'dev'
    return isForProduction(scope) && hasOwnList ? 'optional' : scope
  }
  for (const list of lists)
    above.lists.push({ ...entryOf(list, lowered(scopeOfList(list.label))), isConventional: false, isGuess: false })
  for (const { manifest, place } of draft.environments)
    above.environments.push({ manifest, place: { scope: lowered(place.scope) } })
  for (const [file, sources] of draft.compiled) above.compiled.set(file, sources)
  for (const { file, line, message } of draft.problems) above.problems.push({ file, line, message })
}

const entryOf = ({ file, isConventional }: NamedList, scope: Scope): ListEntry => ({
  file,
  place: { scope },
  isConventional,
  isGuess: scope === 'optional'
})

/** Settings hold for the projects below them too, but a list that they name is for one project. */
function addNamedLists(draft: ProjectDraft, drafts: ReadonlyMap<string, ProjectDraft>): void {
  const namedFor = ({ context, folder }: ProjectDraft, scope: 'runtime' | 'dev'): readonly string[] =>
    context.settingsFor(folder).requirements[scope]
  for (const scope of ['runtime', 'dev'] as const) {
    const inherited = draft.above ? namedFor(draft.above, scope) : []
    for (const file of namedFor(draft, scope).filter((one) => !inherited.includes(one))) {
      const owner = isWithin(draft.folder, file) ? nearest(drafts, folderOf(file)) : draft
      if (draft.context.files.has(file)) owner?.named.set(file, { scope })
    }
  }
}
