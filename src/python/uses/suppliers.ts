// What a project's declarations may supply beyond their own known modules.
import { lazy, memoize, uniqueBy } from '../../collections.js'
import { filesContaining } from '../../mentions/search.js'
import { rowOf } from '../known/distributions.js'
import { OTHER_HALVES } from '../known/halves.js'
import { CYTHON_MODULES } from '../known/modules.js'
import { keyOf, rootOf, squash } from '../known/names.js'
import { NATIVE_IN_CONDA } from '../known/tools.js'
import type { PackageImport } from '../modules/resolver.js'
import { areRequirementsKnown, contentsOf, stubbedBy } from '../packages/facts.js'
import { presenceOf } from '../packages/stdlib.js'
import { declarationsFor } from '../projects/declared.js'
import type { PythonDeclaration, PythonProject } from '../projects/project.js'
import type { PythonCode } from './code.js'
import type { PythonUse } from './imports.js'

const FEWEST_BORROWED = 3
const WRAPPED = /(?<=^(?:flask|django|fastapi|quart)-).+/
/** In words. */
const LONGEST_NAME = 8

/** One squashed name holds the other, as a fork's or a rebuild's does. */
function resembles(first: string, second: string): boolean {
  return first.length <= second.length ? holds(second, first) : holds(first, second)
}

const holds = (longer: string, shorter: string): boolean =>
  shorter.length >= 3 && (shorter.length >= 5 ? longer.includes(shorter) : longer.startsWith(shorter))

const squashed = memoize(squash)

const namesOf = ({ name, undeclared = '' }: PackageImport): string[] => [
  ...new Set([squashed(name), squashed(undeclared)])
]

export class Suppliers {
  constructor(private readonly code: PythonCode) {}

  /** A declaration that no import accounts for, and that could provide this one. A dev one cannot serve shipped code. */
  of(target: PackageImport, shipped: boolean): PythonDeclaration | undefined {
    return this.supplierFor(shipped)(target)
  }

  private readonly supplierFor = memoize((shipped: boolean) =>
    memoize((target: PackageImport) =>
      this.idle().find(
        (one) => this.couldProvide(one, target) && (!shipped || one.scope !== 'dev' || this.lookalikeOf(one) === target)
      )
    )
  )

  /** An undeclared import that the declaration could provide. */
  suppliedBy(declaration: PythonDeclaration): PackageImport | undefined {
    return this.undeclared().find((target) => this.couldProvide(declaration, target))
  }

  /** A declared package whose modules are not known, and that no import is named like. */
  readonly opaque = lazy(() =>
    this.idle().find(
      (one) => one.scope !== 'dev' && !this.code.providers.knownModulesOf(one.key) && !this.isAccountedFor(one)
    )
  )

  /** The declared and used package whose public other half a use is of. */
  wholeOf({ keys, shipped }: PythonUse, withExtras: boolean): string | undefined {
    const wholes = this.wholesByHalf(shipped ? (withExtras ? 'optional' : 'runtime') : 'dev')
    return keys.map((key) => wholes.get(key)).find(Boolean)
  }

  private readonly wholesByHalf = memoize((widest: 'runtime' | 'optional' | 'dev') => {
    const { project } = this.code
    const declarations = widest !== 'dev' && project.published ? project.declarations : declarationsFor(project)
    const serving = declarations.filter(({ scope }) => widest === 'dev' || scope === 'runtime' || scope === widest)
    const keys = serving.flatMap((one) => [one.key, ...contentsOf(one, this.code)])
    // Django's apps are named in settings, and need not be imported.
    const wholes = keys.filter((key) => this.imported().has(key) || key.startsWith('django-'))
    const halvesOf = (key: string): string[] => [...OTHER_HALVES.get(key), `${key}-core`, ...(WRAPPED.exec(key) ?? [])]
    return new Map(wholes.flatMap((whole) => halvesOf(whole).map((half) => [half, whole] as const)))
  })

  /** A package, declared or this project, that another is named after as a plugin is: `acme` for `acme-portal`. */
  hostNamedIn(key: string): string | undefined {
    const words = key.split('-', LONGEST_NAME)
    const runs = words.flatMap((_, start) => words.slice(start).map((__, more) => words.slice(start, start + more + 1)))
    return runs.map((run) => this.possibleHosts().get(run.join(''))).find((host) => host !== undefined && host !== key)
  }

  /** Django and Flask load no extension that the project does not name. */
  private readonly possibleHosts = lazy(() => {
    const keys = [keyOf(this.code.project.name ?? ''), ...this.code.providers.declared.keys()]
    return new Map(keys.filter((key) => !/^(?:django|flask|)$/.test(key)).map((key) => [squash(key), key]))
  })

  /** Runtime packages whose requirements neither a lock file nor a bundled row tells. */
  readonly withUnknownRequirements = lazy(() =>
    this.code.project.declarations.filter(
      ({ key, scope }) => scope === 'runtime' && !areRequirementsKnown(key, this.code)
    )
  )

  /** A sibling that this project runs inside: it declares nothing, and imports that one and several of its packages. */
  readonly hostSibling = lazy((): PythonProject | undefined => {
    const { project, repository } = this.code
    if (project.declarations.some(({ scope }) => scope === 'runtime')) return undefined
    const keys = this.undeclared().map(({ keys: [key = ''] }) => key)
    const siblings = keys.flatMap((key) => repository.localPackage(key, undefined) ?? [])
    return siblings.find((sibling) => keys.filter((key) => repository.installs(sibling, key)).length >= FEWEST_BORROWED)
  })

  readonly withExtras = lazy(() =>
    this.code.project.declarations.filter(({ scope, extras }) => scope === 'runtime' && extras !== undefined)
  )

  /** The project above, if this one has no name and its shipped files import that one's modules. */
  readonly projectAround = lazy((): PythonProject | undefined => {
    const { project, repository, sources, own, providers } = this.code
    if (!project.parent || project.name !== undefined) return undefined
    const roots = new Set(repository.modulesOfProject(project.parent).map(rootOf))
    const isBorrowed = (root: string): boolean =>
      roots.has(root) &&
      !own.find([root], []) &&
      !project.declarations.some(({ key }) => providers.modulesOf(key).includes(root))
    const imports = sources.flatMap((source) => (source.shipped ? source.imports : []))
    return imports.some(({ module, level }) => level === 0 && isBorrowed(rootOf(module))) ? project.parent : undefined
  })

  private readonly targets = lazy(() => [...new Set(this.code.importUses().flatMap(({ target }) => target ?? []))])

  private readonly imported = lazy(() => new Set(this.targets().flatMap(({ keys }) => keys)))

  private readonly idle = lazy(() => {
    const hasNoModules = (key: string): boolean => NATIVE_IN_CONDA.has(key) || stubbedBy(key).length > 0
    return [...this.code.providers.declared.values()].filter(
      ({ key, scope }) => scope !== 'build' && !this.imported().has(key) && !hasNoModules(key)
    )
  })

  private readonly undeclared = lazy(() =>
    uniqueBy(this.targets(), ({ name }) => name).filter(
      ({ undeclared, name }) => undeclared !== undefined && !presenceOf(name, {}) && !CYTHON_MODULES.has(name)
    )
  )

  private readonly undeclaredNames = lazy(() =>
    this.undeclared().flatMap((target) => namesOf(target).map((name) => ({ name, target })))
  )

  private readonly lookalikeOf = memoize(({ key }: PythonDeclaration) => {
    const own = squashed(key)
    return this.undeclaredNames().find(({ name }) => resembles(own, name))?.target
  })

  /** An import is named like the package, it is named like a plugin, or the code names it in a string. */
  private readonly isAccountedFor = memoize((declaration: PythonDeclaration): boolean => {
    const { context, sources, project } = this.code
    if (this.lookalikeOf(declaration) || this.isPluginOfKnown(declaration)) return true
    const files = sources.map(({ file }) => file).filter((file) => !project.manifests.includes(file))
    const strings = ['"', "'"].map((quote) => quote + declaration.key.replaceAll('-', '_'))
    return !filesContaining(context.tree, files, strings).next().done
  })

  private isPluginOfKnown({ key }: PythonDeclaration): boolean {
    const host = this.hostNamedIn(key)
    return host !== undefined && rowOf(host) !== undefined
  }

  /** Older releases of `django-x` often have the module `x`. A lock file shows that no package `x` comes with it. */
  private tookNameOf(key: string, { name, keys }: PackageImport): boolean {
    const { graph } = this.code
    if (WRAPPED.exec(key)?.[0] !== keyOf(name)) return false
    return graph.resolve(key) !== undefined && !keys.some((one) => graph.resolve(one))
  }

  private couldProvide(declaration: PythonDeclaration, target: PackageImport): boolean {
    const { key, nameGuessed, remote } = declaration
    const { providers, project } = this.code
    // A project's own fork may have had the original's module before it took one of its own.
    const ownFork = `${keyOf(target.name)}-${keyOf(project.name ?? '').split('-', 1)[0] ?? ''}`
    if (nameGuessed || key === ownFork) return true
    const modules = providers.knownModulesOf(key)
    if (!modules && namesOf(target).some((name) => resembles(squashed(key), name))) return true
    if (this.tookNameOf(key, target)) return true
    if (!target.nameUnknown) return false
    if (!modules)
      return target.name.includes('.') ? key.includes(keyOf(rootOf(target.name))) : !this.isAccountedFor(declaration)
    const isInSameNamespace = (module: string): boolean =>
      module.includes('.') && rootOf(module) === rootOf(target.name)
    return (
      remote === true ||
      (modules.length > 0 && (holds(squashed(key), squashed(target.name)) || modules.some(isInSameNamespace)))
    )
  }
}
