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
import { declarationsOf, type Source, sourcesOfSite } from './declarations.js'
import { Lists } from './lists.js'
import type { Site } from './site.js'

/** A project whose ties to other projects may still change. */
export interface DraftProject extends PythonProject {
  files: string[]
}

export function assemble(site: Site, above: PythonProject | undefined, root: PythonProject | undefined): DraftProject {
  const { context, folder } = site
  const lists = new Lists(site)
  const sources = sourcesOfSite(site, lists)
  const manifests = sources.map(({ manifest }) => manifest)
  const name = site.manifests.find((manifest) => manifest.name !== undefined)?.name
  const declarations = declarationsOf(site, sources, name)
  for (const { manifest, place } of sources) {
    for (const { scope, file, line, message } of manifest.faults)
      site.fail({ file, line, message }, scope !== undefined && (place?.scope ?? scope) === 'runtime')
  }
  for (const problem of site.problems) context.problem(problem)

  const ownLocks = lockFilesIn(context.files, folder)
  const locks = ownLocks.length > 0 ? ownLocks : lockFilesIn(context.files, site.workspace?.folder ?? folder)
  const incomplete = lists.incomplete ?? gapIn(site, sources)
  const parent = root ?? above
  const lockFiles = [
    ...locks,
    ...site.compiled.keys(),
    ...sources.flatMap((one) => (one.generated ? [one.manifest.file] : []))
  ]
  return {
    ecosystem: 'python',
    id: folder,
    folder,
    name,
    manifest: site.broken ?? mainManifestOf(sources) ?? childOf(folder, 'requirements.txt'),
    manifests: sources.flatMap(({ manifest, place }) =>
      place || manifest.startsProject || manifest.declarations.length > 0 ? [manifest.file] : []
    ),
    declarations,
    parent,
    published: isPublished(site) && !(root && declaresForMembers(root, name)),
    isPrivate: site.manifests.some(({ isPrivate }) => isPrivate),
    inDevFolder: site.inDevFolder,
    ...(incomplete === undefined ? {} : { incomplete }),
    ...(site.broken === undefined ? {} : { broken: true }),
    manager: managerOf(site, locks) ?? root?.manager ?? 'pip',
    lockFiles,
    files: [],
    versions: versionsOfSite(site) ?? parent?.versions ?? {},
    sourceRoots: [...new Set(manifests.flatMap((manifest) => manifest.sourceRoots))],
    modules: [...new Set(manifests.flatMap((manifest) => manifest.modules))],
    entryPoints: manifests.flatMap((manifest) => manifest.entryPoints),
    localPaths: [...new Set(manifests.flatMap((manifest) => site.localPathsOf(manifest)))].filter(
      (path) => path !== folder
    )
  }
}

function mainManifestOf(sources: readonly Source[]): string | undefined {
  const holds = (test: (declaration: PythonDeclaration) => boolean) => (source: Source) =>
    source.declarations.some(test)
  const tests = [
    holds(({ scope }) => scope === 'runtime'),
    ({ place }: Source) => place?.scope === 'runtime',
    ({ manifest, place }: Source) => !place && manifest.startsProject,
    ({ place }: Source) => place !== undefined
  ]
  return tests.flatMap((test) => sources.find(test) ?? [])[0]?.manifest.file
}

function gapIn(site: Site, sources: readonly Source[]): string | undefined {
  const own = sources.find(({ manifest, place }) => manifest.incomplete && (!place || isForProduction(place.scope)))
  if (own) return own.manifest.incomplete
  if (hookAddsDependencies(site)) return '`hatch_build.py` adds to the dependencies'
  if (sources.some(({ declarations }) => declarations.some(({ scope }) => scope === 'runtime'))) return undefined
  const deferring = site.manifests.find((manifest) => manifest.defersDependencies)
  if (deferring) return `${code(nameOf(deferring.file))} leaves \`dependencies\` to its build backend`
  const isBareRoot = site.manifests.some(({ workspace }) => workspace) && site.manifests.every(({ name }) => !name)
  const hasScripts =
    isBareRoot && site.context.files.filesIn(site.folder).some((name) => /\.py$/i.test(name) && !isDevFile(name))
  return hasScripts ? 'the workspace installs the packages of its members too' : undefined
}

function hookAddsDependencies({ context, folder }: Site): boolean {
  const hook = childOf(folder, 'hatch_build.py')
  return context.files.has(hook) && /["']dependencies["']/.test(parsedOrNothing(context.tree, hook, wholeText) ?? '')
}

/** Outside a workspace, a project below another is installed without it, unless it is an example or a plugin of it. */
function isPublished(site: Site): boolean {
  const isReleased = site.isPackage && !site.manifests.some(({ isPrivate }) => isPrivate)
  if (isReleased || !site.above || site.workspace) return isReleased
  return !site.inDevFolder && !liesInPackage(site.context.files, site.folder)
}

/** A root that keeps production's packages in a group deploys its members together, as one app. */
const declaresForMembers = ({ published, declarations }: PythonProject, member = ''): boolean =>
  !published &&
  declarations.some(({ key, scope, section }) => scope === 'runtime' && section === 'group' && key !== keyOf(member))

const liesInPackage = (files: FileIndex, folder: string): boolean =>
  folderOf(folder) !== '.' && files.has(childOf(folderOf(folder), '__init__.py'))

function managerOf(site: Site, locks: readonly string[]): PythonProject['manager'] | undefined {
  const stated = site.manifests.flatMap(({ manager }) => manager ?? [])
  const locked = locks.flatMap((file) => managerOfLock(file) ?? [])
  const hasLists = site.lists.some(({ place }) => place.scope === 'runtime')
  return (
    locked.find((manager) => stated.includes(manager)) ??
    locked[0] ??
    stated.find((manager) => site.declaresItself || !hasLists || manager === 'pipenv') ??
    (site.compiled.size > 0
      ? 'pip-tools'
      : site.environments.length > 0 && !hasLists && !site.declaresItself
        ? 'conda'
        : undefined)
  )
}

function versionsOfSite(site: Site): Versions | undefined {
  const environments = site.isPackage ? [] : site.environments.map(({ manifest }) => manifest)
  const stated = [...site.manifests, ...environments]
    .map(({ versions }) => versions)
    .find((one) => one.oldest ?? one.newest)
  if (stated || site.isPackage) return stated
  // An app runs on the version that it pins.
  const { files, tree } = site.context
  const file = ['.python-version', 'runtime.txt']
    .map((name) => childOf(site.folder, name))
    .find((one) => files.has(one))
  const text = file === undefined ? undefined : site.attempt(file, false, () => tree.parsed(file, wholeText))
  const pinned = text?.match(/(?<=^(?:python-)?)[23]\.\d+/gm)
  return pinned ? versionsOf(pinned.join('|')) : undefined
}
