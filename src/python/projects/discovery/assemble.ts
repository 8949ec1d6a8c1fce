import { parsedOrNothing } from '../../../mentions/search.js'
import type { FileIndex } from '../../../model.js'
import { childOf, folderOf, nameOf } from '../../../text/paths.js'
import { code } from '../../../text/strings.js'
import { lockFilesIn, managerOfLock } from './lock-files.js'
import { isDevFile } from '../../source/file-names.js'
import { keyOf } from '../../known/names.js'
import type { PythonDeclaration, PythonProject } from '../project.js'
import { wholeText } from '../manifests/manifest.js'
import { isForProduction } from '../manifests/scopes.js'
import { type Versions, versionsOf } from '../manifests/versions.js'
import { declarationsOf, type DeclaringFile, declaringFilesOf } from './declarations.js'
import { RequirementsLists } from './lists.js'
import type { ProjectDraft } from './draft.js'

/** A project whose ties to other projects may still change. */
export interface AssembledProject extends PythonProject {
  files: string[]
}

export function assemble(
  draft: ProjectDraft,
  above: PythonProject | undefined,
  root: PythonProject | undefined
): AssembledProject {
  const { context, folder } = draft
  const lists = new RequirementsLists(draft)
  const declaring = declaringFilesOf(draft, lists)
  const manifests = declaring.map(({ manifest }) => manifest)
  const name = draft.manifests.find((manifest) => manifest.name !== undefined)?.name
  const declarations = declarationsOf(draft, declaring, name)
  for (const { manifest, place } of declaring) {
    for (const { scope, file, line, message } of manifest.faults)
      draft.fail({ file, line, message }, scope !== undefined && (place?.scope ?? scope) === 'runtime')
  }
  for (const problem of draft.problems) context.problem(problem)

  const ownLocks = lockFilesIn(context.files, folder)
  const locks = ownLocks.length > 0 ? ownLocks : lockFilesIn(context.files, draft.workspace?.folder ?? folder)
  const incomplete = lists.incomplete ?? gapIn(draft, declaring)
  const parent = root ?? above
  const lockFiles = [
    ...locks,
    ...draft.compiled.keys(),
    ...declaring.flatMap((one) => (one.generated ? [one.manifest.file] : []))
  ]
  return {
    ecosystem: 'python',
    id: folder,
    folder,
    name,
    manifest: draft.broken ?? mainManifestOf(declaring) ?? childOf(folder, 'requirements.txt'),
    manifests: declaring.flatMap(({ manifest, place }) =>
      place || manifest.startsProject || manifest.declarations.length > 0 ? [manifest.file] : []
    ),
    declarations,
    parent,
    published: isPublished(draft) && !(root && declaresForMembers(root, name)),
    isPrivate: draft.manifests.some(({ isPrivate }) => isPrivate),
    inDevFolder: draft.inDevFolder,
    ...(incomplete === undefined ? {} : { incomplete }),
    ...(draft.broken === undefined ? {} : { broken: true }),
    manager: managerOf(draft, locks) ?? root?.manager ?? 'pip',
    lockFiles,
    files: [],
    versions: versionsOfDraft(draft) ?? parent?.versions ?? {},
    sourceRoots: [...new Set(manifests.flatMap((manifest) => manifest.sourceRoots))],
    modules: [...new Set(manifests.flatMap((manifest) => manifest.modules))],
    excludedModules: manifests.flatMap((manifest) => manifest.excludedModules),
    entryPoints: manifests.flatMap((manifest) => manifest.entryPoints),
    localPaths: [...new Set(manifests.flatMap((manifest) => draft.localPathsOf(manifest)))].filter(
      (path) => path !== folder
    )
  }
}

function mainManifestOf(declaring: readonly DeclaringFile[]): string | undefined {
  const holds = (test: (declaration: PythonDeclaration) => boolean) => (file: DeclaringFile) =>
    file.declarations.some(test)
  const tests = [
    holds(({ scope }) => scope === 'runtime'),
    ({ place }: DeclaringFile) => place?.scope === 'runtime',
    ({ manifest, place }: DeclaringFile) => !place && manifest.startsProject,
    ({ place }: DeclaringFile) => place !== undefined
  ]
  return tests.flatMap((test) => declaring.find(test) ?? [])[0]?.manifest.file
}

function gapIn(draft: ProjectDraft, declaring: readonly DeclaringFile[]): string | undefined {
  const own = declaring.find(({ manifest, place }) => manifest.incomplete && (!place || isForProduction(place.scope)))
  if (own) return own.manifest.incomplete
  if (hookAddsDependencies(draft)) return '`hatch_build.py` adds to the dependencies'
  if (declaring.some(({ declarations }) => declarations.some(({ scope }) => scope === 'runtime'))) return undefined
  const deferring = draft.manifests.find((manifest) => manifest.defersDependencies)
  if (deferring) return `${code(nameOf(deferring.file))} leaves \`dependencies\` to its build backend`
  const isBareRoot = draft.manifests.some(({ workspace }) => workspace) && draft.manifests.every(({ name }) => !name)
  const hasScripts =
    isBareRoot && draft.context.files.filesIn(draft.folder).some((name) => /\.py$/i.test(name) && !isDevFile(name))
  return hasScripts ? 'the workspace installs the packages of its members too' : undefined
}

function hookAddsDependencies({ context, folder }: ProjectDraft): boolean {
  const hook = childOf(folder, 'hatch_build.py')
  return context.files.has(hook) && /["']dependencies["']/.test(parsedOrNothing(context.tree, hook, wholeText) ?? '')
}

/** Outside a workspace, a project below another is installed without it, unless it is an example or a plugin of it. */
function isPublished(draft: ProjectDraft): boolean {
  const isReleased = draft.isPackage && !draft.manifests.some(({ isPrivate }) => isPrivate)
  if (isReleased || !draft.above || draft.workspace) return isReleased
  return !draft.inDevFolder && !liesInPackage(draft.context.files, draft.folder)
}

/** A root that keeps production's packages in a group deploys its members together, as one app. */
const declaresForMembers = ({ published, declarations }: PythonProject, member = ''): boolean =>
  !published &&
  declarations.some(({ key, scope, section }) => scope === 'runtime' && section === 'group' && key !== keyOf(member))

const liesInPackage = (files: FileIndex, folder: string): boolean =>
  folderOf(folder) !== '.' && files.has(childOf(folderOf(folder), '__init__.py'))

function managerOf(draft: ProjectDraft, locks: readonly string[]): PythonProject['manager'] | undefined {
  const stated = draft.manifests.flatMap(({ manager }) => manager ?? [])
  const locked = locks.flatMap((file) => managerOfLock(file) ?? [])
  const hasLists = draft.lists.some(({ place }) => place.scope === 'runtime')
  return (
    locked.find((manager) => stated.includes(manager)) ??
    locked[0] ??
    stated.find((manager) => draft.declaresItself || !hasLists || manager === 'pipenv') ??
    (draft.compiled.size > 0
      ? 'pip-tools'
      : draft.environments.length > 0 && !hasLists && !draft.declaresItself
        ? 'conda'
        : undefined)
  )
}

function versionsOfDraft(draft: ProjectDraft): Versions | undefined {
  const environments = draft.isPackage ? [] : draft.environments.map(({ manifest }) => manifest)
  const stated = [...draft.manifests, ...environments]
    .map(({ versions }) => versions)
    .find((one) => one.oldest ?? one.newest)
  if (stated || draft.isPackage) return stated
  // An app runs on the version that it pins.
  const { files, tree } = draft.context
  const file = ['.python-version', 'runtime.txt']
    .map((name) => childOf(draft.folder, name))
    .find((one) => files.has(one))
  const text = file === undefined ? undefined : draft.attempt(file, false, () => tree.parsed(file, wholeText))
  const pinned = text?.match(/(?<=^(?:python-)?)[23]\.\d+/gm)
  return pinned ? versionsOf(pinned.join('|')) : undefined
}
