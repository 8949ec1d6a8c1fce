// Decides what an absolute import means: the standard library, the project's own code, or a package.
import { lazy, memoize } from '../../collections.js'
import { LIMITS } from '../../limits.js'
import type { Declaration, Use } from '../../model.js'
import { folderOf, isWithin } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import { isNamespace } from '../known/distributions.js'
import { HOST_MODULES, LAST_RELEASES_WITH } from '../known/modules.js'
import { keyOf, rootOf } from '../known/names.js'
import { backportOf, isStdlibDeclaration, presenceOf, remedyFor, versionsLacking } from '../packages/stdlib.js'
import type { PackageGraph } from '../packages/graph.js'
import type { PythonProject, PythonVersion } from '../projects/project.js'
import type { Entries } from './entries.js'
import type { OffPathModules } from './off-path.js'
import type { OwnCode, OwnMatch } from './own-code.js'
import type { Provider, Providers } from './providers.js'
import type { Repository } from './repository.js'
import type { Sources } from './sources.js'

/** A package that an import calls for. */
export interface PackageImport extends Pick<Use, 'name' | 'keys' | 'nameUnknown' | 'remedy'> {
  /** The import can do without it, so it only keeps a declaration in use. */
  isOptional?: boolean
  /** The top-level module, when no declaration provides it. */
  undeclared?: string
  /** What else may supply the module, as a clause. */
  otherSupplier?: string
  /** The supported versions that need the package, where the standard library serves the others. */
  lackedOn?: readonly PythonVersion[]
}

export interface ResolverInput {
  repository: Repository
  project: PythonProject
  graph: PackageGraph
  own: OwnCode
  providers: Providers
  scanned: Sources
  entries: Entries
  offPath: OffPathModules
}

/** What a path means, or a way to tell once the importing file is known. */
type Meaning = readonly PackageImport[] | ((importer: string) => readonly PackageImport[])

/** What an imported module means to the files that share an import path: as a whole, and by the name taken from it. */
interface Meanings {
  whole: () => Meaning
  /** Left out when the names cannot matter. */
  ofName: ((name: string) => Meaning) | undefined
}

const NOTHING: readonly PackageImport[] = []
const targetsBehind = (meaning: Meaning, importer: string): readonly PackageImport[] =>
  typeof meaning === 'function' ? meaning(importer) : meaning
const optional = ({ name, keys }: Pick<PackageImport, 'name' | 'keys'>): PackageImport => ({
  name,
  keys,
  isOptional: true
})
const keepInUse = ({ name, key }: Declaration): PackageImport => optional({ name, keys: [key] })
const unknown = (name: string): PackageImport => ({
  name,
  keys: [keyOf(name)],
  nameUnknown: true,
  undeclared: rootOf(name)
})

export class Resolver {
  constructor(
    private readonly input: ResolverInput,
    private readonly firstParty: readonly string[]
  ) {}

  targetsOf(module: string, names: readonly string[], importer: string): readonly PackageImport[] {
    if (module === 'importlib' || module.startsWith('importlib.')) return this.laterSubmodules(module, names)
    if (this.needsNothing(rootOf(module))) return NOTHING
    const { whole, ofName } = this.viewFrom(importer)(module)
    if (!ofName || names.length === 0) return targetsBehind(whole(), importer)
    const targets: PackageImport[] = []
    for (const name of names) targets.push(...targetsBehind(name === '*' ? whole() : ofName(name), importer))
    return targets
  }

  private readonly viewFrom = memoize((importer: string) =>
    this.viewWith(this.input.own.nearbyRoots(folderOf(importer)))
  )

  private readonly viewWith = memoize((nearby: readonly string[]) => {
    const dependsOnNames = memoize((root: string) => this.dependsOnNames(root, nearby))
    return memoize((module: string): Meanings => ({
      whole: lazy(() => this.meaningOf(module, undefined, nearby)),
      ofName:
        dependsOnNames(rootOf(module)) && this.hasPartsBelow(module, nearby)
          ? memoize((name: string) => this.meaningOf(`${module}.${name}`, module.split('.').length, nearby))
          : undefined
    }))
  })

  /** Most imports are of the standard library or the project's own package, which the first name settles. */
  private readonly needsNothing = memoize((root: string): boolean => {
    const { project, providers } = this.input
    if (presenceOf(root, project.versions) === 'all') return true
    if (this.findOwn([root], [])?.file === undefined || providers.splits(root)) return false
    return !providers.along([root])[0]?.isDeclared
  })

  /** `from google.cloud import storage`; or `from docker import helper`, where a plain folder has a package's name. */
  private dependsOnNames(root: string, nearby: readonly string[]): boolean {
    const { providers, own } = this.input
    return providers.splits(root) || (own.find([root], nearby)?.isLeaf === false && providers.along([root]).length > 0)
  }

  /** A name in the module could be someone else's than the module is. */
  private hasPartsBelow(module: string, nearby: readonly string[]): boolean {
    const { providers, own } = this.input
    return (
      providers.splits(module) ||
      own.hasFolder(module, nearby) ||
      this.firstParty.some((name) => name.startsWith(`${module}.`))
    )
  }

  private meaningOf(module: string, moduleDepth: number | undefined, nearby: readonly string[]): Meaning {
    const { project, providers } = this.input
    const path = module.split('.', LIMITS.nesting)
    const root = rootOf(module)
    const presence = presenceOf(root, project.versions)
    const match = this.findOwn(path, nearby)
    const [provider, ...above] = providers.along(path)
    // Settings reach down to a workspace's members, for which the root's own code is a declared package.
    if (this.firstParty.some((name) => module === name || module.startsWith(`${name}.`))) {
      return provider?.isDeclared ? [optional(provider)] : NOTHING
    }
    if (presence === 'some') return match?.file === undefined ? this.backports(module, provider) : NOTHING
    if (match && this.isOwn(match, path, provider)) {
      return provider?.isDeclared && this.isShaky(match, moduleDepth ?? path.length) ? [optional(provider)] : NOTHING
    }
    if (presence === 'removed' && !provider?.isDeclared) return this.removed(root)
    if (provider) return this.provided(path.slice(0, moduleDepth), provider, above)
    return path.some((_, index) => isNamespace(path.slice(0, index + 1).join('.')))
      ? this.inNamespace(path)
      : this.unprovided(root)
  }

  /** `celery.py` that imports `celery` does not mean itself. */
  private findOwn(path: readonly string[], nearby: readonly string[]): OwnMatch | undefined {
    const { own, providers, offPath } = this.input
    const match = own.find(path, nearby)
    const isWrapper = match?.file !== undefined && match.depth === 1 && offPath.wraps(match.file, path[0] ?? '')
    return isWrapper && providers.along(path).length > 0 ? undefined : match
  }

  private isOwn({ file, depth, isLeaf }: OwnMatch, path: readonly string[], provider: Provider | undefined): boolean {
    if (provider) return file !== undefined && (isLeaf || provider.depth <= depth)
    return isLeaf || depth === path.length || !isNamespace(path.slice(0, depth).join('.'))
  }

  /** The own module may be only a namesake, such as an `alembic` folder of migrations. */
  private isShaky({ isNearby, isLeaf, depth, file }: OwnMatch, moduleDepth: number): boolean {
    if (isNearby || depth < moduleDepth) return true
    return !isLeaf && file !== undefined && this.input.scanned.get(file)?.imports.length === 0
  }

  private laterSubmodules(module: string, names: readonly string[]): readonly PackageImport[] {
    const paths = module.includes('.') ? [module] : names.map((name) => `${module}.${name}`)
    const isLacked = (path: string): boolean =>
      versionsLacking(backportOf(path)?.module ?? path, this.input.entries.versions()).length > 0
    return paths.filter(isLacked).flatMap((path) => this.backports(path, undefined))
  }

  /** Some supported version lacks the module, or has dropped it. */
  private backports(path: string, provider: Provider | undefined): readonly PackageImport[] {
    const { providers, project, entries } = this.input
    const backport = backportOf(path)
    const keys = [...new Set([...(backport ? [keyOf(backport.name)] : []), ...(provider?.keys ?? [])])]
    const lackedOn = backport ? versionsLacking(backport.module, entries.versions()) : []
    if (backport && lackedOn.length > 0) return [{ name: backport.name, keys, lackedOn, remedy: remedyFor(backport) }]
    return keys.flatMap((key) => {
      const declaration = providers.declared.get(key)
      return declaration && !isStdlibDeclaration(declaration, project) ? keepInUse(declaration) : []
    })
  }

  private removed(root: string): Meaning {
    const name = backportOf(root)?.name
    if (name !== undefined) return [{ name, keys: [name] }]
    const otherSupplier = `${code(root)} is a module of an older Python, so the code may be meant for that`
    return (importer) => (this.input.offPath.hasTrace(root, importer) ? NOTHING : [{ ...unknown(root), otherSupplier }])
  }

  private provided(path: readonly string[], provider: Provider, above: readonly Provider[]): Meaning {
    const { offPath, providers } = this.input
    const [root = ''] = path
    const holders = above.filter(({ isDeclared }) => isDeclared)
    const kept = holders.map(optional)
    const { name, keys, local } = provider
    if (provider.isDeclared) {
      const adapted = providers.adaptedBy(path.slice(provider.depth)).filter(({ key }) => !keys.includes(key))
      return [{ name, keys }, ...kept, ...adapted.map(keepInUse)]
    }
    if (HOST_MODULES.has(root)) return [optional(provider)]
    const [spec] = LAST_RELEASES_WITH.get(root)
    const target: PackageImport = { name, keys, undeclared: root, ...(spec === undefined ? {} : { remedy: { spec } }) }
    const [holder] = holders
    if (holder) return [{ ...target, otherSupplier: `the declared ${code(holder.name)} may install it` }, ...kept]
    if (local) return this.fromSibling(target, local)
    if (keys[0] === keyOf(this.input.project.name ?? '') && provider.depth === 1) return NOTHING
    if (provider.depth > 1) return [target]
    return (importer) => {
      if (offPath.isPromised(root, importer)) return NOTHING
      const rival = offPath.rivalOf(root, importer)
      if (rival === undefined) return [target]
      const isBesideScript = folderOf(rival) === folderOf(importer) && !this.input.scanned.isShipped(importer)
      return isBesideScript || offPath.pathChangerFor(importer)
        ? NOTHING
        : [{ ...target, otherSupplier: `the import could mean ${code(rival)}` }]
    }
  }

  /** Only a published package must declare another project of the repository. */
  private fromSibling(target: PackageImport, local: PythonProject): Meaning {
    const { project, scanned } = this.input
    const isAtHand =
      isWithin(project.folder, local.folder) ||
      isWithin(local.folder, project.folder) ||
      project.localPaths.includes(local.folder)
    if (!project.published) {
      return isAtHand
        ? [optional(target)]
        : [{ ...target, otherSupplier: `${code(local.folder)} could be on the import path` }]
    }
    return (importer) => (isAtHand && !scanned.isShipped(importer) ? [optional(target)] : [target])
  }

  private inNamespace(path: readonly string[]): Meaning {
    const { providers } = this.input
    const prefixes = path.map((_, index) => path.slice(0, index + 1).join('.'))
    const depth = prefixes.findLastIndex(isNamespace)
    const module = prefixes[depth + 1]
    const members = [...providers.declared.values()].filter(({ key }) =>
      providers.modulesOf(key).some((other) => other.startsWith(`${prefixes[depth] ?? ''}.`))
    )
    if (module === undefined) return members.map(keepInUse)
    const target = this.byOwnName(module)
    const member = target.nameUnknown ? members[0] : undefined
    return [
      member ? { ...target, otherSupplier: `a declared package such as ${code(member.name)} could provide it` } : target
    ]
  }

  private unprovided(root: string): Meaning {
    const { offPath, providers } = this.input
    const namesake = providers.namesakeOf(root)
    const kept = namesake ? [keepInUse(namesake)] : NOTHING
    if (HOST_MODULES.has(root)) return kept
    const otherSupplier = `only its name suggests that it provides ${code(root)}`
    const targets = lazy(() => [
      namesake ? { name: namesake.name, keys: [namesake.key], otherSupplier } : this.byOwnName(root)
    ])
    return (importer) => (offPath.isPromised(root, importer) || offPath.hasTrace(root, importer) ? kept : targets())
  }

  /** A lock file can vouch for a package that is named like its module. */
  private byOwnName(module: string): PackageImport {
    const locked = this.input.graph.resolve(keyOf(module))
    return locked ? { name: locked.name, keys: [locked.key], undeclared: rootOf(module) } : unknown(module)
  }
}
