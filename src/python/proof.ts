// What makes a Python finding an error.
import { leastSure, type Timing } from '../graph/module-graph.js'
import { roleOfFolder } from '../layout.js'
import { holdsCommands } from '../mentions/commands.js'
import { filesContaining, parsedOrNothing } from '../mentions/search.js'
import { isUnproved, type NeedProof, proofOfNeed, type Unproved } from '../proof.js'
import { nameOf, relativeTo } from '../text/paths.js'
import { code as quoted } from '../text/strings.js'
import type { Gaps } from './gaps.js'
import { USUAL_EXTRAS } from './known/contents.js'
import { keyOf } from './known/names.js'
import { DEVELOPMENT_TOOLS, NEEDED_UNSEEN } from './known/tools.js'
import { timingOf } from './modules/edges.js'
import type { PythonRoute } from './modules/graph.js'
import { mayInstallByExtra } from './packages/extras.js'
import { isCommonlyRequired, stubbedBy } from './packages/facts.js'
import { versionText } from './projects/manifests/versions.js'
import type { PythonDeclaration } from './projects/project.js'
import type { PythonCode } from './uses/code.js'
import type { PythonUse } from './uses/imports.js'
import type { OptionalPackages } from './uses/optional.js'
import type { Suppliers } from './uses/suppliers.js'
import { commandsOf } from './uses/wanted-packages.js'

/** What proofs and doubts have to go on. */
export interface ProjectFacts {
  code: PythonCode
  gaps: Gaps
  optional: OptionalPackages
  suppliers: Suppliers
}

/** A shipped use, with the way to it. */
export interface Need extends ProjectFacts {
  use: PythonUse
  route: PythonRoute
  /** How surely it runs once the route's entry is loaded. */
  when: Timing
  /** Only some of the project's users get to it: it waits for a call, or lies in a library's module that no entry loads. */
  isOnDemand: boolean
}

export function needOf(use: PythonUse, facts: ProjectFacts): Need | Unproved {
  const { providers, routes, entries } = facts.code
  const { file } = use.location
  const declarations = providers.ownDeclarationsOf(use.keys)
  const inGap = facts.gaps.of(use, declarations)?.route
  const route = inGap ?? routes.routeTo(file)
  if (isUnproved(route)) return route
  const when = leastSure(route.when, timingIn(use, route.entry.kind === 'build' || routes.isScript(file)))
  const { kind } = route.entry
  // A plugin entry point tends to be the way into one of several optional features.
  const isOffCore = kind === 'module' || (kind === 'plugin' && facts.optional.exist())
  const isOutlying = (): boolean =>
    (entries.hasUsers() || file.includes('management/commands/')) && !inGap && !routes.isShared(file)
  return { ...facts, use, route, when, isOnDemand: when !== 'load' || (isOffCore && isOutlying()) }
}

function timingIn({ statement, guard, target }: PythonUse, isScript: boolean): Timing {
  if (!statement) return guard === 'branch' ? 'condition' : guard === 'function' ? 'call' : 'load'
  // A function's branches are about its data, and a module that Python dropped is optional on none of them.
  if (target?.lackedOn && statement.within !== undefined) return 'call'
  return timingOf({ strength: 'required', when: statement.when }, isScript)
}

/** Each gives what keeps the proof from holding, as a clause. */
const OBSTACLES: readonly ((need: Need) => string | undefined)[] = [
  condition,
  versionCheck,
  optionalFeature,
  buildWithoutIsolation,
  arrivalInTool,
  unknownSupplier,
  unknownExtra
]

export function proveNeed(use: PythonUse, facts: ProjectFacts): NeedProof | Unproved {
  const need = needOf(use, facts)
  if (isUnproved(need)) return need
  for (const obstacle of OBSTACLES) {
    const unproved = obstacle(need)
    if (unproved !== undefined) return { unproved }
  }
  const [version] = use.target?.lackedOn ?? []
  const install =
    use.remedy?.scope === 'build' ? 'in the isolated build' : version && `on Python ${versionText(version)}`
  return proofOfNeed(need.route.entry, [...need.route.steps, use], install || undefined)
}

function condition({ when, route, use }: Need): string | undefined {
  if (when !== 'condition') return undefined
  return route.when === 'condition'
    ? `every way into ${quoted(use.location.file)} has a condition`
    : 'the use stands under a condition'
}

const checksVersion = (text: string): boolean => /version_info|\bPY_?\d/.test(text)

/** An early `return` or `raise` can keep a version away from an import that nothing stands around. */
function versionCheck({ use, isOnDemand, code }: Need): string | undefined {
  const { file } = use.location
  const isAtStake = use.target?.lackedOn && isOnDemand && use.statement?.fallbackFor === undefined
  return isAtStake && parsedOrNothing(code.context.tree, file, checksVersion)
    ? `${quoted(file)} checks the version of Python`
    : undefined
}

/** Where some features are optional, code that not every user runs must be shown to belong to the others. */
function optionalFeature({ use, route, when, isOnDemand, optional, code }: Need): string | undefined {
  if (!isOnDemand || use.target?.lackedOn || !optional.exist() || optional.arrives(use)) return undefined
  const { file } = use.location
  const files = [...route.steps.map(({ to }) => to), file, ...code.routes.packagesAround(file)]
  const supplier = files.flatMap(optional.importsOf).find((other) => optional.mayArriveWith(other, use))
  if (supplier) return `the code serves an extra, whose ${quoted(supplier.name)} may bring it in`
  const isInCore = !code.entries.isLibrary() || code.routes.core().routeTo(file, 'call') !== undefined
  return when === 'load' || isInCore || !optional.leavesOthersUndeclared(use)
    ? undefined
    : `the project leaves other packages undeclared, and no entry loads ${quoted(file)}`
}

function buildWithoutIsolation({ route, code }: Need): string | undefined {
  const files =
    route.entry.kind === 'build' ? code.files.filter((file) => holdsCommands(file) || /\.(?:md|rst)$/.test(file)) : []
  const [found] = filesContaining(code.context.tree, files, ['--no-build-isolation'])
  return found && `${quoted(found.file)} builds the project without isolation`
}

const MANY_TOOLS = 3
const AMONG_TOOLS = 'the project lies among the tools of another'

const liesAmongTools = ({ project: { folder, parent } }: PythonCode): boolean =>
  roleOfFolder(relativeTo(parent?.folder ?? '.', folder)) === 'dev' && parent !== undefined

/** A package in `tools/` may be meant for maintainers alone, so only what fails in a clean install is an error. */
function arrivalInTool({ use, code, optional }: Need): string | undefined {
  return liesAmongTools(code) && optional.arrives(use) ? `${AMONG_TOOLS}, and the package arrives` : undefined
}

const NATIVE_BUILD = new Set(['Cargo.toml', 'CMakeLists.txt', 'meson.build', 'buf.gen.yaml'])

/** A name that no table or lock file knows could be anything's. */
function unknownSupplier({ use, code, suppliers }: Need): string | undefined {
  if (!use.nameUnknown) return undefined
  const changer = code.offPath.pathChangerFor(use.location.file)
  if (changer) return `${quoted(changer.file)} adds to the import path`
  if (code.files.some((file) => NATIVE_BUILD.has(nameOf(file)))) return 'the build could generate the module'
  if (code.context.files.has('.gitmodules')) return 'the module could be in a git submodule'
  const opaque = suppliers.opaque()
  return opaque && `the modules of ${quoted(opaque.name)} are not known`
}

/** `celery[redis]`, `django[argon2]`. */
const namesItsPackage = (extra: string): boolean =>
  isCommonlyRequired(keyOf(extra)) || USUAL_EXTRAS.get(keyOf(extra)).length > 0

const BROAD_EXTRA = /^(?:all|full|default|standard|complete|recommended|extras?)$/

/**
 * A broad extra may hold anything for any file. One for a feature serves the files that use its package, and holds
 * packages that are named like it or that libraries commonly require.
 */
function unknownExtra({ use, code, optional, suppliers }: Need): string | undefined {
  if (use.target?.undeclared === undefined) return undefined
  const [needed = ''] = use.keys
  const isBeside = (key: string): boolean =>
    optional.importsOf(use.location.file).some(({ keys }) => keys.includes(key))
  const holder = suppliers.withExtras().find(({ key, extras = [] }) => {
    if (!mayInstallByExtra({ key, extras }, needed, code.graph)) return false
    if (code.graph.resolve(key) || extras.some((extra) => BROAD_EXTRA.test(extra))) return true
    const isNamedLikeIt = [key, ...extras].some((word) => word.length > 2 && needed.includes(keyOf(word)))
    return isNamedLikeIt || (isBeside(key) && isCommonlyRequired(needed) && !extras.every(namesItsPackage))
  })
  return holder && `an extra of ${quoted(holder.name)} may install it`
}

/** The words by which a package could be used, unless it can be needed without any. */
export function searchFor(
  declaration: PythonDeclaration,
  { code, suppliers }: ProjectFacts
): readonly string[] | Unproved {
  const { key, name, spec = '' } = declaration
  const [unreadable] = code.scanned.unreadable
  if (unreadable !== undefined) return { unproved: `${quoted(unreadable)} could not be read` }
  if (liesAmongTools(code)) return { unproved: AMONG_TOOLS }
  const holdsTools =
    code.project.name === undefined &&
    code.project.declarations.filter((one) => one.scope === 'runtime' && DEVELOPMENT_TOOLS.has(one.key)).length >=
      MANY_TOOLS
  if (holdsTools && code.repository.projects.some(({ parent }) => parent === code.project)) {
    return { unproved: 'the list holds tools for the projects below it' }
  }
  if (stubbedBy(key).length > 0) return { unproved: 'type checkers load stubs unasked' }
  if (NEEDED_UNSEEN.has(key)) return { unproved: 'libraries load such a package unasked, or rest on it' }
  if (!code.providers.knownModulesOf(key)) return { unproved: 'its modules are not known' }
  const host = suppliers.hostNamedIn(key)
  if (host !== undefined) return { unproved: `its name suggests a plugin of ${quoted(host)}` }
  const mayBePin = spec.startsWith('==') || (spec !== '' && isCommonlyRequired(key))
  const requirer = mayBePin ? suppliers.withUnknownRequirements().find((one) => one.key !== key) : undefined
  if (requirer) return { unproved: `what ${quoted(requirer.name)} requires is not known, and could include it` }
  const modules = code.modulesOf(declaration)
  for (const { file, computed, shipped } of code.sources) {
    const load = computed.find(({ prefix, level }) => level === 0 && modules.some((one) => one.startsWith(prefix)))
    if (load && shipped)
      return { unproved: `${quoted(`${file}:${load.line}`)} imports a module whose name is computed` }
  }
  return [name, key, ...modules, ...commandsOf(declaration, modules, code)]
}
