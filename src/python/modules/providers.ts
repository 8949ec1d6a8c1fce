// From an import to the packages that provide it. In order of trust: the user's aliases, packages in the tree,
// installed metadata, the bundled table, naming rules.
import { getOrSet, groupBy, lazy, memoize, uniqueBy } from '../../collections.js'
import type { ProjectSettings } from '../../model.js'
import { keyOf } from '../known/names.js'
import type { PackageGraph } from '../packages/graph.js'
import type { PythonDeclaration, PythonProject } from '../projects/project.js'
import { ModuleIndex, type Repository } from './repository.js'
import { isNamespace, isSplitInTable, providersInTable, rowOf } from '../known/distributions.js'

export interface Provider {
  /** As it is installed. */
  name: string
  /** Every package that would do, the named one first. */
  keys: readonly string[]
  /** How many parts of the import's path it accounts for. */
  depth: number
  isDeclared: boolean
  /** The project in the tree that it is. */
  local?: PythonProject
}

/** Deeper than this, no distribution shares a package with another. */
const DEEPEST = 7
const API_VERSION = /_v\d\w*$/
const FORK_SUFFIX = /(?<=[a-z]{4})\d$|-(?:ng|fork|redux)$/
const AFFIXES = [
  /^python3?-|^py-?/,
  /-(?:python3?|py)$/,
  /^(?:django|flask|pytest)-/,
  /-(?:binary|client|sdk|lib|api)$/,
  FORK_SUFFIX
]
const BUNDLED_COPY = /^_*(?:vendor(?:ed)?|packages|extern(?:als?)?|utils?|compat)$/
const STUB_PACKAGE = /^types-|-stubs$/

export class Providers {
  /** The project's declarations and those of its parents, by key. */
  readonly declared: ReadonlyMap<string, PythonDeclaration>
  usedTable = false

  constructor(
    private readonly repository: Repository,
    private readonly project: PythonProject,
    private readonly graph: PackageGraph,
    private readonly aliases: ProjectSettings['aliases']
  ) {
    const declared = new Map<string, PythonDeclaration>()
    for (let owner: PythonProject | undefined = project; owner; owner = owner.parent) {
      for (const declaration of owner.declarations)
        if (!declared.has(declaration.key)) declared.set(declaration.key, declaration)
    }
    this.declared = declared
  }

  /** Every declaration of these packages in the project itself. */
  ownDeclarationsOf(keys: readonly string[]): PythonDeclaration[] {
    return keys.flatMap((key) => this.ownByKey().get(key) ?? [])
  }

  private readonly ownByKey = lazy(() => groupBy(this.project.declarations, ({ key }) => key))

  /** The modules that a package is known to provide. Nothing when we could only guess. */
  readonly knownModulesOf = memoize((key: string): readonly string[] | undefined => {
    const aliased = [...this.aliases].filter(([, names]) => names.some((name) => keyOf(name) === key))
    const { path } = this.declared.get(key) ?? {}
    const local = this.repository.localPackage(key, path)
    const inTree = local
      ? this.repository.modulesOfProject(local)
      : path !== undefined && this.repository.modulesIn({ folder: path, sourceRoots: [] })
    const installed = this.graph.installed().get(key)?.modules()
    const found =
      [inTree || [], installed ?? []].find((modules) => modules.length > 0) ??
      rowOf(key)?.modules ??
      (STUB_PACKAGE.test(key) ? [] : undefined)
    return aliased.length > 0 ? [...aliased.map(([module]) => module), ...(found ?? [])] : found
  })

  modulesOf(key: string): readonly string[] {
    return this.knownModulesOf(key) ?? guessModules(key)
  }

  private readonly declaredModules = lazy(
    () =>
      new ModuleIndex(this.declared.keys(), (key) => {
        // A table can be out of date, and a module named exactly like a declared package is no coincidence.
        const modules = [...this.modulesOf(key), key.replaceAll('-', '_')]
        return modules.flatMap((module) => (module.includes('.') ? module : [module, module.toLowerCase()]))
      })
  )

  /** Declared packages that nobody has described, by the key of the package that their name makes them a fork of. */
  private readonly forks = lazy(() =>
    groupBy(
      [...this.declared.keys()].filter((key) => FORK_SUFFIX.test(key) && !this.knownModulesOf(key)),
      (key) => key.replace(FORK_SUFFIX, '')
    )
  )

  /** Whether what follows a module in a path can decide which package is meant. */
  readonly splits = memoize((module: string): boolean => {
    const installed = this.graph.installed()
    return (
      isSplitInTable(module) ||
      this.declaredModules().splits(module) ||
      this.repository.localPackages().splits(module) ||
      (installed.size > 0 && this.repository.installedModules(installed).splits(module)) ||
      [...this.aliases.keys()].some((alias) => alias.startsWith(`${module}.`))
    )
  })

  /** The providers of a path and of the packages above it, the deepest first. */
  along(parts: readonly string[]): Provider[] {
    let path = ''
    let aliased: Provider | undefined
    let below: string[] = []
    for (const part of parts.slice(0, this.splits(parts[0] ?? '') ? DEEPEST : 1)) {
      path = path === '' ? part : `${path}.${part}`
      aliased = this.byAlias(path) ?? aliased
      if (isNamespace(path)) below = []
      else below.unshift(path)
    }
    if (aliased) return [aliased]
    return below.map((one) => this.exactly(one) ?? this.unversioned(one)).filter((provider) => provider !== undefined)
  }

  private byAlias(module: string): Provider | undefined {
    const names = this.aliases.get(module)
    if (names?.[0] === undefined) return undefined
    const keys = names.map(keyOf)
    const isDeclared = keys.some((key) => this.declared.has(key))
    return { name: names[0], keys, depth: module.split('.').length, isDeclared }
  }

  /** Declared packages that a library's own module is named after, and so adapts: `sdk.contrib.msgspec`. */
  adaptedBy(parts: readonly string[]): PythonDeclaration[] {
    if (parts.some((part) => BUNDLED_COPY.test(part))) return []
    return parts.flatMap((part) =>
      this.declaredModules()
        .get(part)
        .flatMap((key) => this.declared.get(key) ?? [])
    )
  }

  /** For a module that nothing is known to provide, a declared package that is named after it. */
  namesakeOf(root: string): PythonDeclaration | undefined {
    const word = `-${keyOf(root)}-`
    return this.byWord()
      .get(firstWordOf(root))
      ?.find(({ key }) =>
        this.knownModulesOf(key)
          ? guessModules(key).includes(root) && !STUB_PACKAGE.test(key)
          : `-${key}-`.includes(word)
      )
  }

  /** Declarations by each word that the name of a namesake could start with. */
  private readonly byWord = lazy(() => {
    const index = new Map<string, PythonDeclaration[]>()
    for (const [key, declaration] of this.declared) {
      const words = this.knownModulesOf(key) ? guessModules(key).map(firstWordOf) : key.split('-')
      for (const word of new Set(words)) getOrSet(index, word, () => []).push(declaration)
    }
    return index
  })

  /** `google.cloud.pubsub_v1` comes with `google.cloud.pubsub`. */
  private unversioned(module: string): Provider | undefined {
    return module.includes('.') && API_VERSION.test(module) ? this.exactly(module.replace(API_VERSION, '')) : undefined
  }

  private readonly exactly = memoize((module: string): Provider | undefined => {
    const installed = this.graph.installed()
    const inTree = this.repository.localPackages().get(module)
    const inEnvironment = installed.size > 0 ? this.repository.installedModules(installed).get(module) : []
    const ofDeclared = this.declaredModules().get(module).concat(this.declaredModules().get(module.toLowerCase()))
    // Most paths that get here lead into a package, and are none.
    if (inTree.length + inEnvironment.length + ofDeclared.length + providersInTable(module).length === 0)
      return undefined
    const locals = inTree.filter((local) => local !== this.project && !local.inDevFolder)
    // Where a package is installed, its own metadata has the last word.
    const inTable = providersInTable(module).filter((key) => !installed.get(key)?.modules().length)
    const byDeclaration = [...ofDeclared, ...inTable.flatMap((key) => this.forks().get(key) ?? [])]
    const candidates = uniqueBy<Pick<Provider, 'name' | 'local'>>(
      [
        ...locals.map((local) => ({ name: local.name ?? '', local })),
        ...inEnvironment.map(({ name }) => ({ name })),
        ...[...inTable, ...byDeclaration].map((key) => ({
          name: rowOf(key)?.spelling ?? this.declared.get(key)?.name ?? key
        }))
      ],
      ({ name }) => keyOf(name)
    )
    const declared = candidates.find(({ name }) => this.declared.has(keyOf(name)))
    const chosen = declared ?? this.lockedAmong(candidates) ?? candidates[0]
    if (!chosen) return undefined
    this.usedTable ||= inTable.includes(keyOf(chosen.name))
    const keys = new Set([keyOf(chosen.name), ...candidates.map(({ name }) => keyOf(name)), ...byDeclaration])
    return { ...chosen, keys: [...keys], depth: module.split('.').length, isDeclared: declared !== undefined }
  })

  private lockedAmong<T extends Pick<Provider, 'name' | 'local'>>(candidates: readonly T[]): T | undefined {
    if (candidates.length < 2 || candidates[0]?.local) return undefined
    return candidates.find(({ name }) => this.graph.resolve(keyOf(name)))
  }
}

const firstWordOf = (name: string): string => keyOf(name).split('-', 1)[0] ?? ''

/** What a package that nobody has described is likely to provide, by the usual ways of naming one. */
function guessModules(key: string): string[] {
  const names = new Set([key, ...AFFIXES.map((affix) => key.replace(affix, ''))])
  names.add(AFFIXES.reduce((name, affix) => name.replace(affix, ''), key))
  const spellings = [...names].flatMap((name) => ['_', '', '.'].map((separator) => name.replaceAll('-', separator)))
  return [...new Set(spellings)].filter((module) => module !== '')
}
