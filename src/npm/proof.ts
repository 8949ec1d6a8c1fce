// What makes a JavaScript finding an error.
import { getOrSet } from '../collections.js'
import { get } from '../formats/data.js'
import { leastSure, type Route, type Timing } from '../graph/module-graph.js'
import { holdsOtherThings, roleOfFolder } from '../layout.js'
import { orNothing } from '../mentions/search.js'
import type { Declaration, Gap } from '../model.js'
import { type NeedProof, proofOfNeed, type Unproved } from '../proof.js'
import { lineOf } from '../rules/proof-text.js'
import { folderOf, isWithin, relativeTo, resolvePath } from '../text/paths.js'
import { code as quote, plainPath } from '../text/strings.js'
import { COMMON_PEERS, DRIVERS, LOADED_UNASKED } from './known/kinds.js'
import { keyOf, packageNameOf } from './known/names.js'
import { specifiersIn } from './modules/edges.js'
import { pathsOfKind } from './modules/entries.js'
import type { SourceFile } from './modules/sources.js'
import type { EntryFile } from './modules/entry-files.js'
import { computedImportsOf } from './modules/scan-depth.js'
import { isDeclared, ownDeclarations } from './projects/declared.js'
import type { NpmCode, NpmUse } from './uses/code.js'
import { kindWordOf, likelyCommandsOf } from './known/spellings.js'
import { unscannedFiles } from './uses/unscanned.js'

/** Production installs every declaration but the dev ones, which serve only where a build inlines the package. */
export function gapOf({ inlining }: NpmCode, use: NpmUse, declarations: readonly Declaration[]): Gap | undefined {
  if (declarations.some(({ scope }) => scope !== 'dev')) return undefined
  const { file } = use.location
  const survivesBundling =
    (use.grounds && 'entry' in use.grounds) ?? (use.form === 'require' && inlining.keepsRequireIn(file))
  return !survivesBundling && declarations.some(({ key }) => inlining.covers(key, file)) ? undefined : {}
}

/** The file ships, the use is unconditional, and nothing else supplies the name. */
export function proveNeed(code: NpmCode, use: NpmUse): NeedProof | Unproved {
  if (use.grounds) return use.grounds
  const route = routeOf(code, use)
  if (!route) return { unproved: 'no entry is seen to load the file' }
  const unproved = conditionOn(code, use, route) ?? otherSupplierOf(code, use)
  return unproved === undefined ? proofOfNeed(route.entry, [...route.steps, use]) : { unproved }
}

const isDeclaredAnywhere = ({ project }: NpmCode, { keys }: NpmUse): boolean =>
  keys.some((key) => isDeclared(project, key))

function routeOf(code: NpmCode, use: NpmUse): Route<EntryFile> | undefined {
  const { file } = use.location
  const isDeclaredForDev = isDeclaredAnywhere(code, use)
  const unbundled = isDeclaredForDev && code.build.isBundled() ? code.modules.unbundledRouteTo(file) : undefined
  return unbundled ?? code.shipping.routeTo(file, isDeclaredForDev)
}

/** When a use runs, with the way to its file. */
export const timingOf = (code: NpmCode, use: NpmUse): Timing =>
  leastSure(use.when ?? 'load', routeOf(code, use)?.when ?? 'load')

function conditionOn(code: NpmCode, use: NpmUse, { entry, steps, when }: Route<EntryFile>): string | undefined {
  const { project, build, modules } = code
  const isUndeclared = !isDeclaredAnywhere(code, use)
  // An app's bundler looks for every import as it builds, whatever stands around it.
  if (isUndeclared && !build.isLibrary && build.isBundled() && !modules.unbundledRouteTo(use.location.file))
    return undefined
  if (use.when === 'condition') return 'it is loaded only under a condition'
  // The branches of a command's own file choose among its parts, each of which has to work.
  const isDispatch = (file: string): boolean => isUndeclared && entry.kind === 'command' && file === entry.file
  const branch = steps.find((step) => step.when === 'condition' && !isDispatch(step.location.file))
  if (branch) return `${lineOf(branch.location)} loads its file only under a condition`
  const isDeferred = use.when === 'call' || when !== 'load'
  return isDeferred && project.published && mayBeFeature(code, use, isUndeclared)
    ? 'it is loaded on demand, in a package with optional features'
    : undefined
}

/** Its author tests with the package, or loads it beside packages that users may lack. */
function mayBeFeature({ project, sources }: NpmCode, use: NpmUse, isUndeclared: boolean): boolean {
  const isOptional = (name: string): boolean =>
    get(project.data, 'peerDependenciesMeta', name) !== undefined ||
    get(project.data, 'optionalDependencies', name) !== undefined
  if (!isUndeclared) return project.declarations.some(({ name }) => isOptional(name))
  if (use.when !== 'call') return false
  const imports = sources.find(({ file }) => file === use.location.file)?.imports ?? []
  return imports.some(({ specifier, strength }) => {
    const name = packageNameOf(specifier) ?? ''
    const isKin = name.split('/')[0] === use.name.split('/')[0]
    return strength !== 'type' && (isOptional(name) || (strength === 'possible' && isKin))
  })
}

function otherSupplierOf(code: NpmCode, use: NpmUse): string | undefined {
  const { project, build, packages, tsconfigs } = code
  if (isDeclaredAnywhere(code, use)) {
    const isOwn = use.keys.some((key) => ownDeclarations(project, key).length > 0)
    const isInstalledAlone = isOwn || build.isDistributed || !build.isLibrary
    return isInstalledAlone ? undefined : 'a project above declares it, and nothing shows that this one is published'
  }
  const unread = tsconfigs.over(folderOf(use.location.file)).find((one) => one.unread !== undefined)?.unread
  return unread === undefined || packages.resolve(use.name)
    ? undefined
    : `${quote(unread)} cannot be read, and may make it an alias`
}

/** The words whose absence shows a package to be unused, unless it can be used without any. */
export function searchFor(code: NpmCode, { name, key }: Declaration): readonly string[] | Unproved {
  const { project, packages } = code
  const unproved = usedWithoutName(code, key) ?? codeOutOfSight(code, key)
  if (unproved !== undefined) return { unproved }
  // A scoped package's last part, such as `core`, is a command only if the lock file says so.
  const commands = packages.resolve(key)?.commands ?? likelyCommandsOf(key).filter((command) => !key.includes(command))
  return [name, ...commands.filter((command) => command !== project.name)]
}

function usedWithoutName({ project, packages }: NpmCode, key: string): string | undefined {
  if (/^(?:plugin|preset|theme|addon|adapter|reporter|transport|loader)$/.test(kindWordOf(key) ?? '')) {
    return 'it is a plugin by its name, which its host may find by itself'
  }
  if (DRIVERS.has(key) || LOADED_UNASKED.has(key)) return 'libraries and compiled code load it unasked'
  const bundled = JSON.stringify(
    get(project.data, 'bundleDependencies') ?? get(project.data, 'bundledDependencies') ?? ''
  )
  if (bundled.includes(`"${key}"`)) return 'it is packed with the package, and may serve another that is'
  const others = COMMON_PEERS.has(key)
    ? project.declarations.filter((one) => one.key !== key && one.scope === 'runtime')
    : []
  const hidesPeers = others.some((one) => packages.resolve(one.key)?.peers === undefined)
  return hidesPeers ? 'many packages take it as a peer, and no lock file shows peers' : undefined
}

const blindSpots = new WeakMap<NpmCode, string | undefined>()

function codeOutOfSight(code: NpmCode, key: string): string | undefined {
  const { context, scanned } = code
  for (const one of scanned) {
    const { file, shipped, foreign } = one.source
    const computed =
      shipped && !foreign && computedImportsOf(context, one).find(({ prefix }) => key.startsWith(keyOf(prefix)))
    if (computed) return `${lineOf({ file, ...computed })} imports a computed name`
  }
  return getOrSet(blindSpots, code, blindSpotOf)
}

function blindSpotOf(code: NpmCode): string | undefined {
  const { context, repository, project, scanned, files } = code
  const unseen = generatedImportOf(code) ?? untracedEntryOf(code)
  if (unseen !== undefined) return `${quote(unseen)} is not there to be searched`
  const reader = scanned.find(({ source }) => source.shipped && readsDeclarations(code, source))
  if (reader) return `${plainPath(reader.source.file)} goes through the declarations`
  const modules = context.files.has('.gitmodules') ? orNothing(() => context.tree.read('.gitmodules')) : undefined
  const submodule = modules
    ?.match(/(?<=^[ \t]{0,16}path ?= ?)\S+/gm)
    ?.find((path) => isWithin(project.id, path) && roleOfFolder(relativeTo(project.id, path)) === 'shipped')
  if (submodule !== undefined) return `the submodule ${quote(submodule)} is not searched`
  const hasCode =
    repository.hasMembers(project) ||
    scanned.length > 0 ||
    unscannedFiles(code).length > 0 ||
    files.some((file) => /\.html?$/.test(file))
  const mayServeOthers = !hasCode && holdsOtherThings(context.files.all, /\.[cm]?[jt]sx?$/)
  return mayServeOthers ? 'the project has no code of its own, so it may only fetch packages' : undefined
}

/** Code that git ignores, though shipped code imports it. What a build makes of the sources says nothing new. */
function generatedImportOf({ context: { files, tree }, scanned }: NpmCode): string | undefined {
  const folders = scanned.flatMap(({ source: { file, shipped, head } }) =>
    (shipped ? head.paths : []).flatMap(({ specifier }) => resolvePath(folderOf(file), folderOf(specifier)) ?? [])
  )
  const isOutput = (folder: string): boolean => /(?:^|\/)(?:dist|build|out|lib|es|esm|cjs)(?:\/|$)/.test(folder)
  return [...new Set(folders)].find(
    (folder) => !files.hasFolder(folder) && !isOutput(folder) && tree.ignores(`${folder}/`)
  )
}

/** `npm init` writes a `main` whether or not there is such a file. */
function untracedEntryOf({ project, build, modules }: NpmCode): string | undefined {
  const isBuilt =
    build.hasFramework || build.bundlings.length > 0 || modules.layout.files.some((file) => /(?:^|\/)src\//.test(file))
  const [path] = pathsOfKind(build.named, 'export', 'start').filter((one) => relativeTo(project.id, one) !== 'index.js')
  return isBuilt || modules.entries().length > 0 ? undefined : path
}

const readsDeclarations = ({ context }: NpmCode, { file, head }: SourceFile): boolean =>
  specifiersIn(head).some((specifier) => /^[./]+package(?:\.json)?$/.test(specifier)) &&
  /(?:keys|entries)\(\s{0,40}[\w$]{1,40}\.dependencies\b/.test(orNothing(() => context.tree.read(file)) ?? '')
