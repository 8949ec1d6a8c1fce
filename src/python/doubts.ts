// What makes a Python finding a guess: a sign about this very package or use.
import { holdsOtherThings, roleOfFolder } from '../layout.js'
import { filesContaining, parsedOrNothing } from '../mentions/search.js'
import type { DoubtRow } from '../proof.js'
import { folderOf } from '../text/paths.js'
import { code as quoted } from '../text/strings.js'
import { HARDWARE_BUILDS } from './known/halves.js'
import { PLATFORMS, PLUGIN_HOSTS } from './known/modules.js'
import { keyOf, rootOf, squash } from './known/names.js'
import { DEVELOPMENT_AIDS, DEVELOPMENT_TOOLS, HANDY_IN_DEVELOPMENT } from './known/tools.js'
import { parseRequirementsFile } from './projects/manifests/requirements-file.js'
import type { PythonDeclaration } from './projects/project.js'
import type { Need, ProjectFacts } from './proof.js'
import { isTestCode } from './source/file-names.js'
import type { PythonCode } from './uses/code.js'
import type { PythonUse } from './uses/imports.js'

export interface Undeclared extends ProjectFacts {
  use: PythonUse
  /** Left out for a dev use, and where nothing shows that production loads the file. */
  need: Need | undefined
}

export interface Unneeded extends ProjectFacts {
  declaration: PythonDeclaration
}

export const USE_DOUBTS: readonly DoubtRow<Undeclared>[] = [
  { id: 'other-supplier', reason: otherSupplier },
  { id: 'other-half', reason: otherHalf },
  { id: 'hardware-build', reason: hardwareBuild },
  { id: 'host-provides', reason: hostProvides },
  { id: 'image-installs', reason: imageInstalls },
  { id: 'optional', reason: meantAsOptional },
  { id: 'integration', reason: integration },
  { id: 'unreached', reason: unreached },
  { id: 'development-only', reason: developmentOnly },
  { id: 'installed-apart', reason: installedApart }
]

export const UNUSED_DOUBTS: readonly DoubtRow<Unneeded>[] = [
  { id: 'supplies-import', reason: suppliesImport, yieldsToRemoval: true },
  { id: 'serves-others', reason: servesOthers },
  { id: 'plugin-name', reason: pluginName, yieldsToRemoval: true },
  { id: 'generated-list', reason: generatedList, yieldsToRemoval: true }
]

const LOOKS_GENERATED =
  /^_|_pb2(?:_grpc)?$|_(?:rc|ui|generated)$|^(?:ui|gen|generated)(?:_|$)|(?:settings|config|secrets?)(?:_|$)/
const INTEGRATION_FOLDER = /\/_?(?:contrib|ext|integrations?)[/.]/
const EXAMPLE_PATH = /(?:^|[/_-])(?:examples?|samples?|demos?|tutorials?|cookbook|recipes|docs?_src)[/_-]|\.ipynb$/i
const PLUGIN_NAME = /-(?:cli|plugins?|providers?|backend|kernels?|dialect)(?:-|$)/

const moduleOf = ({ statement, target, name }: PythonUse): string =>
  rootOf(statement?.module ?? target?.undeclared ?? name)

function otherSupplier({ use: { target, otherSupplier, shipped }, suppliers }: Undeclared): string | undefined {
  if (target?.undeclared === undefined || target.otherSupplier) return target?.otherSupplier ?? otherSupplier
  if (target.nameUnknown && LOOKS_GENERATED.test(target.name)) return 'its name suggests a generated or local module'
  const supplier = suppliers.of(target, shipped)
  return supplier && `it could come from ${quoted(supplier.name)}, whose modules are not known for certain`
}

function otherHalf({ use, need, code, suppliers }: Undeclared): string | undefined {
  const whole = suppliers.wholeOf(use, need?.isOnDemand !== false)
  // A lock file has the last word on whether it still arrives.
  const hasLeft = whole !== undefined && code.graph.resolve(whole) && !use.keys.some((key) => code.graph.resolve(key))
  return whole === undefined || hasLeft ? undefined : `it is the public other half of ${quoted(whole)}`
}

function hardwareBuild({ use, need, optional }: Undeclared): string | undefined {
  if (!use.shipped || !use.keys.some((key) => HARDWARE_BUILDS.has(key))) return undefined
  const isLeftToUsers = need?.isOnDemand !== false || need.route.entry.kind === 'build' || optional.adviceFor(use)
  return isLeftToUsers || optional.arrives(use) ? 'it comes in builds for different hardware' : undefined
}

function hostProvides({ use, code, gaps, suppliers }: Undeclared): string | undefined {
  const { project, repository } = code
  const module = moduleOf(use)
  const group = project.entryPoints.find((one) => [rootOf(one.group), ...PLUGIN_HOSTS.get(one.group)].includes(module))
  if (group && use.shipped) return 'the project is a plugin of this package, which is there to load it'
  const platform = PLATFORMS.find(({ modules, path }) => modules.includes(module) && path.test(use.location.file))
  if (platform && use.shipped) return `the file seems to run in ${platform.name}, which has the package`
  const extended = use.shipped ? gaps.extendedPackageWith(use) : undefined
  if (extended) return `the project extends ${quoted(extended.name)}, whose users have the package`

  const host = suppliers.hostSibling()
  if (host) return `the project declares nothing, and seems to run inside ${quoted(host.name ?? host.id)}`
  const sibling = repository.localPackage(use.keys[0] ?? '', undefined)
  if (sibling?.declarations.some(({ key, scope }) => key === keyOf(project.name ?? '') && scope === 'runtime')) {
    return `${quoted(use.name)} requires this project, so each would require the other`
  }
  const isUnlockedHelper =
    project.inDevFolder && !project.lockFiles.some((file) => file.startsWith(`${project.folder}/`))
  const around = isUnlockedHelper ? project.parent : suppliers.projectAround()
  const hasIt = around && (around === sibling || use.keys.some((key) => repository.installs(around, key)))
  return hasIt ? `the folder may run with the packages of ${quoted(around.manifest)}` : undefined
}

function imageInstalls({ use, code: { entries }, gaps }: Undeclared): string | undefined {
  const isForOtherInstalls = entries.isLibrary() || (use.target?.lackedOn && entries.versions().length > 1)
  if (!use.shipped || (isForOtherInstalls && entries.isBuilt(use.location.file))) return undefined
  const installer = entries.deployments().find((image) => use.keys.some((key) => gaps.installedBy(image).has(key)))
  return installer && `${quoted(installer.file)} installs the package`
}

function meantAsOptional({ use, need, code, optional }: Undeclared): string | undefined {
  if (!use.shipped || need?.isOnDemand === false) return undefined
  if (optional.arrives(use) && !optional.isGuardedInItsFile(use)) return undefined
  const guard = optional.guardOf(use)?.location ?? (need && code.routes.guardOn(need.route))
  if (guard) return `${quoted(`${guard.file}:${guard.line}`)} treats the package as optional`
  const advice = optional.adviceFor(use)
  return advice && `${quoted(advice)} leaves it to users to install the package`
}

/** A library's module or function for some other package is loaded only by those who have that package. */
function integration({ use, need, code, optional }: Undeclared): string | undefined {
  if (!need?.isOnDemand || !code.entries.hasUsers() || use.target?.lackedOn || optional.arrives(use)) return undefined
  const { file } = use.location
  const path = code.scanned.roles.pathOf(file)
  if (use.within?.startsWith('__') && use.within.includes(`_${moduleOf(use).split('_', 1)[0] ?? ''}_`))
    return `${quoted(use.within)} is a hook, which only that package calls`
  const converted = /(?:^|_)(?:to|from|as)_(\w+)$/.exec(use.within ?? '')?.[1] ?? ''
  const parts = [...path.split(/[/.]/).slice(1), converted]
  const words = new Set(parts.flatMap((part) => [part, ...part.split('_')]).map(squash))
  const isLeftOut = (one: PythonUse): boolean =>
    one === use ||
    !(optional.isDeclaredAs('runtime', one) || optional.isDeclaredAs('optional', one) || optional.arrives(one))
  const isNamed = optional.importsOf(file).some((one) => words.has(squash(moduleOf(one))) && isLeftOut(one))
  const isIntegration = INTEGRATION_FOLDER.test(path) || (isNamed && optional.exist())
  return isIntegration ? `${quoted(file)} is an integration, which only those who have its package load` : undefined
}

function developmentOnly({ use, need, code, optional }: Undeclared): string | undefined {
  if (!use.shipped) return undefined
  const isAside = !need || isLooseScript(need, code)
  if (!isAside && !need.isOnDemand) return undefined
  if (use.keys.some((key) => DEVELOPMENT_AIDS.has(key)))
    return 'it is an aid for developers, which production need not load'
  const isTool = use.keys.some((key) => DEVELOPMENT_TOOLS.has(key) || HANDY_IN_DEVELOPMENT.has(key))
  const mayBeLeftOut = isAside || need.when === 'condition' || isTool || optional.exist()
  return mayBeLeftOut && optional.isDeclaredAs('dev', use) && (isAside || !optional.arrives(use))
    ? 'it is declared for development, and production need not get to this use'
    : undefined
}

/** A notebook, or a file beside the project's packages that nothing imports or starts. */
function isLooseScript({ route: { entry } }: Need, { scanned, sources }: PythonCode): boolean {
  if (entry.kind !== 'module' || entry.file.endsWith('.ipynb')) return entry.kind === 'module'
  const isAtTop = /^(?:bin\/)?[^/]+$/.test(scanned.roles.pathOf(entry.file))
  return isAtTop && sources.some(({ file, shipped }) => shipped && file.endsWith('/__init__.py'))
}

/** Where some features are optional, code that nothing leads to is no reason to burden every user. */
function unreached({ use, need, code, optional }: Undeclared): string | undefined {
  if (!need?.isOnDemand || use.target?.lackedOn || !optional.exist() || optional.arrives(use)) return undefined
  const { kind, file } = need.route.entry
  const isPrivate = kind === 'module' && /\/_[a-z]/.test(code.scanned.roles.pathOf(file))
  if (isPrivate && file === use.location.file) return `nothing imports the private module ${quoted(file)}`
  const { within } = use
  return within === undefined || optional.isCalled(within, use.location.file)
    ? undefined
    : `nothing calls ${quoted(within)}`
}

/** Examples and scripts are often run in an environment of their own. */
function installedApart({ use, code, optional }: Undeclared): string | undefined {
  if (use.shipped || !use.statement) return undefined
  const { file } = use.location
  if (use.nameUnknown) return 'no package is known by that name, so it may be a placeholder'
  if (EXAMPLE_PATH.test(code.scanned.roles.pathOf(file))) return 'the readers of an example install what it needs'
  const siblings = optional
    .importsOf(file)
    .flatMap(({ keys }) => code.repository.localPackage(keys[0] ?? '', undefined) ?? [])
  const supplier = siblings.find(({ declarations }) => declarations.some(({ key }) => use.keys.includes(key)))
  const isForSibling = siblings.some(({ name = '' }) => keyOf(name) === use.keys[0]) && !isTestCode(file)
  if (isForSibling) return 'the script serves those who have this other package of the repository'
  if (supplier) return `the file needs ${quoted(supplier.name ?? supplier.id)}, which declares the package`
  const advice = optional.adviceFor(use)
  return advice && `${quoted(advice)} installs the package by name`
}

function suppliesImport({ declaration, suppliers }: Unneeded): string | undefined {
  const supplied = suppliers.suppliedBy(declaration)
  return supplied && `its modules are not known for certain, and it could provide ${quoted(supplied.name)}`
}

function servesOthers({ declaration: { key, path, shared }, code, suppliers }: Unneeded): string | undefined {
  const { project, repository, scanned, context } = code
  if (shared) return 'other projects include the file that declares it'
  const part = repository.localPackage(key, path)
  if (part && (part.parent === project || key.startsWith(`${keyOf(project.name ?? '')}-`))) {
    return 'the project may exist to install its own parts together'
  }
  const around = suppliers.projectAround()
  const statements = code.providers.modulesOf(key).flatMap((module) => [`import ${module}`, `from ${module}`])
  const files = around?.files.filter((file) => file.endsWith('.py') && roleOfFolder(folderOf(file)) === 'shipped') ?? []
  const [importer] = filesContaining(context.tree, files, statements)
  if (importer) return `the folder imports the code around it, where ${quoted(importer.file)} needs the package`
  const servesMembers = repository.projects.some(({ parent, published }) => parent === project && !published)
  return scanned.isEmpty && !servesMembers && holdsOtherThings(context.files.all, /\.py$/)
    ? 'the project has no Python code of its own'
    : undefined
}

function pluginName({
  declaration: { key, scope },
  code: { project, providers },
  suppliers
}: Unneeded): string | undefined {
  const isOwnPlugin = scope === 'optional' && project.name !== undefined && key.includes(`${keyOf(project.name)}-`)
  const namesHost = suppliers.hostNamedIn(key) !== undefined
  return isOwnPlugin || PLUGIN_NAME.test(key) || ((namesHost || scope === 'dev') && !providers.knownModulesOf(key))
    ? 'its name suggests a plugin or a command, which needs no import'
    : undefined
}

/** A compiled list can say that a pin is direct: `# via -r requirements.in`. */
function generatedList({ declaration: { key, location, conda, generated }, code }: Unneeded): string | undefined {
  const list =
    generated && !conda ? parsedOrNothing(code.context.tree, location.file, parseRequirementsFile) : undefined
  const isDirect = list?.origins.get(key)?.every((origin) => origin.startsWith('-r '))
  return generated && !isDirect ? 'a tool wrote the list, and another package in it could need this one' : undefined
}
