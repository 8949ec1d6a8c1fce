// Decides what an absolute import means: the standard library, the project's own code, or a package.
import { lazy, memoize } from '../../collections.js'
import { LIMITS } from '../../limits.js'
import type { Declaration, Use } from '../../model.js'
import { folderOf, isWithin } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import { HOST_MODULES } from '../known/modules.js'
import type { PackageGraph, PythonProject } from '../projects/project.js'
import type { OwnCode, OwnMatch } from './own-code.js'
import type { Provider, Providers } from './providers.js'
import type { Repository } from './repository.js'
import type { Sources } from './sources.js'
import { isStdlibDeclaration, presenceOf, standInFor } from '../packages/stdlib.js'
import type { Strays } from './off-path.js'
import { isNamespace } from '../known/distributions.js'
import { keyOf, rootOf } from '../known/names.js'

/** A package that an import calls for. */
export interface Want extends Pick<Use, 'name' | 'keys' | 'doubt' | 'nameUnknown'> {
  /** The import can do without it, so it only keeps a declaration in use. */
  isOptional?: boolean
  /** The top-level module, when no declaration provides it. */
  undeclared?: string
}

export interface Parts {
  repository: Repository
  project: PythonProject
  graph: PackageGraph
  own: OwnCode
  providers: Providers
  sources: Sources
  strays: Strays
}

/** What a path means, or a way to tell once the importing file is known. */
type Meaning = readonly Want[] | ((importer: string) => readonly Want[])

/** What an imported module means to the files that share an import path: as a whole, and by the name taken from it. */
interface Meanings {
  whole: () => Meaning
  /** Left out when the names cannot matter. */
  ofName: ((name: string) => Meaning) | undefined
}

const NOTHING: readonly Want[] = []
const wantsBehind = (meaning: Meaning, importer: string): readonly Want[] =>
  typeof meaning === 'function' ? meaning(importer) : meaning
const optional = ({ name, keys }: Pick<Want, 'name' | 'keys'>): Want => ({ name, keys, isOptional: true })
const keepInUse = ({ name, key }: Declaration): Want => optional({ name, keys: [key] })
const unknown = (name: string): Want => ({ name, keys: [keyOf(name)], nameUnknown: true, undeclared: rootOf(name) })

export class Resolver {
  constructor(
    private readonly parts: Parts,
    private readonly firstParty: readonly string[]
  ) {}

  wantsOf(module: string, names: readonly string[], importer: string): readonly Want[] {
    if (this.needsNothing(rootOf(module))) return NOTHING
    const { whole, ofName } = this.viewFrom(importer)(module)
    if (!ofName || names.length === 0) return wantsBehind(whole(), importer)
    const wants: Want[] = []
    for (const name of names) wants.push(...wantsBehind(name === '*' ? whole() : ofName(name), importer))
    return wants
  }

  private readonly viewFrom = memoize((importer: string) =>
    this.viewWith(this.parts.own.nearbyRoots(folderOf(importer)))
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
    const { project, providers } = this.parts
    if (presenceOf(root, project.versions) === 'all') return true
    if (this.findOwn([root], [])?.file === undefined || providers.splits(root)) return false
    return !providers.along([root])[0]?.isDeclared
  })

  /** `from google.cloud import storage`; or `from docker import helper`, where a plain folder has a package's name. */
  private dependsOnNames(root: string, nearby: readonly string[]): boolean {
    const { providers, own } = this.parts
    return providers.splits(root) || (own.find([root], nearby)?.isLeaf === false && providers.along([root]).length > 0)
  }

  /** A name in the module could be someone else's than the module is. */
  private hasPartsBelow(module: string, nearby: readonly string[]): boolean {
    const { providers, own } = this.parts
    return (
      providers.splits(module) ||
      own.hasFolder(module, nearby) ||
      this.firstParty.some((name) => name.startsWith(`${module}.`))
    )
  }

  private meaningOf(module: string, moduleDepth: number | undefined, nearby: readonly string[]): Meaning {
    const { project, providers } = this.parts
    const path = module.split('.', LIMITS.nesting)
    const root = rootOf(module)
    const presence = presenceOf(root, project.versions)
    const match = this.findOwn(path, nearby)
    const [provider, ...above] = providers.along(path)
    // Settings reach down to a workspace's members, for which the root's own code is a declared package.
    if (this.firstParty.some((name) => module === name || module.startsWith(`${name}.`))) {
      return provider?.isDeclared ? [optional(provider)] : NOTHING
    }
    if (presence === 'some') return this.backports(root, provider)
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
    const { own, providers, strays } = this.parts
    const match = own.find(path, nearby)
    const isWrapper = match?.file !== undefined && match.depth === 1 && strays.wraps(match.file, path[0] ?? '')
    return isWrapper && providers.along(path).length > 0 ? undefined : match
  }

  private isOwn({ file, depth, isLeaf }: OwnMatch, path: readonly string[], provider: Provider | undefined): boolean {
    if (provider) return file !== undefined && (isLeaf || provider.depth <= depth)
    return isLeaf || depth === path.length || !isNamespace(path.slice(0, depth).join('.'))
  }

  /** The own module may be only a namesake, such as an `alembic` folder of migrations. */
  private isShaky({ isNearby, isLeaf, depth, file }: OwnMatch, moduleDepth: number): boolean {
    if (isNearby || depth < moduleDepth) return true
    return !isLeaf && file !== undefined && this.parts.sources.get(file)?.imports.length === 0
  }

  /** Some supported version lacks the module, or has dropped it. Such an import is never missing. */
  private backports(root: string, provider: Provider | undefined): readonly Want[] {
    const { providers, project } = this.parts
    return [...new Set([...(provider?.keys ?? []), standInFor(root) ?? ''])].flatMap((key) => {
      const declaration = providers.declared.get(key)
      return declaration && !isStdlibDeclaration(declaration, project) ? keepInUse(declaration) : []
    })
  }

  private removed(root: string): Meaning {
    const name = standInFor(root)
    if (name !== undefined) return [{ name, keys: [name] }]
    const doubt = `${code(root)} left the standard library before the oldest supported Python, so the code may never run`
    return (importer) => (this.parts.strays.hasTrace(root, importer) ? NOTHING : [{ ...unknown(root), doubt }])
  }

  private provided(path: readonly string[], provider: Provider, above: readonly Provider[]): Meaning {
    const { strays, providers } = this.parts
    const [root = ''] = path
    const holders = above.filter(({ isDeclared }) => isDeclared)
    const kept = holders.map(optional)
    const { name, keys, local } = provider
    if (provider.isDeclared) {
      const adapted = providers.adaptedBy(path.slice(provider.depth)).filter(({ key }) => !keys.includes(key))
      return [{ name, keys }, ...kept, ...adapted.map(keepInUse)]
    }
    if (HOST_MODULES.has(root)) return [optional(provider)]
    const want: Want = { name, keys, undeclared: root }
    const [holder] = holders
    if (holder) return [{ ...want, doubt: `the declared ${code(holder.name)} may install it` }, ...kept]
    if (local) return this.fromSibling(want, local)
    if (keys[0] === keyOf(this.parts.project.name ?? '') && provider.depth === 1) return NOTHING
    if (provider.depth > 1) return [want]
    return (importer) => {
      if (strays.isPromised(root, importer)) return NOTHING
      const rival = strays.rivalOf(root, importer)
      if (rival === undefined) return [want]
      const isBesideScript = folderOf(rival) === folderOf(importer) && !this.parts.sources.isShipped(importer)
      return isBesideScript || strays.pathChangerFor(importer)
        ? NOTHING
        : [{ ...want, doubt: `the import could mean ${code(rival)}` }]
    }
  }

  /** Only a published package must declare another project of the repository. */
  private fromSibling(want: Want, local: PythonProject): Meaning {
    const { project, sources } = this.parts
    const isAtHand =
      isWithin(project.folder, local.folder) ||
      isWithin(local.folder, project.folder) ||
      project.localPaths.includes(local.folder)
    if (!project.published) {
      return isAtHand ? [optional(want)] : [{ ...want, doubt: `${code(local.folder)} could be on the import path` }]
    }
    return (importer) => (isAtHand && !sources.isShipped(importer) ? [optional(want)] : [want])
  }

  private inNamespace(path: readonly string[]): Meaning {
    const { providers } = this.parts
    const prefixes = path.map((_, index) => path.slice(0, index + 1).join('.'))
    const depth = prefixes.findLastIndex(isNamespace)
    const module = prefixes[depth + 1]
    const members = [...providers.declared.values()].filter(({ key }) =>
      providers.modulesOf(key).some((other) => other.startsWith(`${prefixes[depth] ?? ''}.`))
    )
    if (module === undefined) return members.map(keepInUse)
    const want = this.byOwnName(module)
    const member = want.nameUnknown ? members[0] : undefined
    return [member ? { ...want, doubt: `a declared package such as ${code(member.name)} could provide it` } : want]
  }

  private unprovided(root: string): Meaning {
    const { strays, providers } = this.parts
    const namesake = providers.namesakeOf(root)
    const kept = namesake ? [keepInUse(namesake)] : NOTHING
    if (HOST_MODULES.has(root)) return kept
    const doubt = `only its name suggests that it provides ${code(root)}`
    const wants = lazy(() => [namesake ? { name: namesake.name, keys: [namesake.key], doubt } : this.byOwnName(root)])
    return (importer) => (strays.isPromised(root, importer) || strays.hasTrace(root, importer) ? kept : wants())
  }

  /** A lock file can vouch for a package that is named like its module. */
  private byOwnName(module: string): Want {
    const locked = this.parts.graph.resolve(keyOf(module))
    return locked ? { name: locked.name, keys: [locked.key], undeclared: rootOf(module) } : unknown(module)
  }
}
