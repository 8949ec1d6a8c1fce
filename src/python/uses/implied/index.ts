// The uses without an import that can make a package missing.
import { lazy, memoize, reachable } from '../../../collections.js'
import type { Declaration, Use } from '../../../model.js'
import type { PythonCode, PythonSource, Sighting } from '../code.js'
import { contentsOf, knownContentsOf, knownRequirementsOf, pinnableBy } from '../../packages/facts.js'
import { EXEMPT_RELEASES } from '../../known/features.js'
import { keyOf, rootOf } from '../../known/names.js'
import { declarationsFor } from '../../projects/declared.js'
import { isNotebook, type Matters } from './need.js'
import { featureNeeds, type FileNeed, pluginNeeds, settingsNeeds } from './collect.js'
import { candidateTest } from './candidates.js'

export function impliedUses(code: PythonCode): Use[] {
  const { exhaustive } = code.context
  const declarations = declarationsFor(code.project)
  const production = declarations.filter(({ scope }) => scope !== 'dev' && scope !== 'build')
  // What is declared for production cannot be missing. If nothing else uses it, `mentionsOf` comes back for it.
  const isOpenIn = (list: readonly Declaration[]): Matters => {
    const keys = lazy(() => new Set(list.flatMap((one) => [one.key, ...knownContentsOf(one)])))
    return memoize((packages: readonly string[]) => exhaustive || !packages.some((name) => keys().has(keyOf(name))))
  }
  const own = code.project.published ? production.filter((one) => code.project.declarations.includes(one)) : production
  const inShipped = candidateTest(code, isOpenIn(own), exhaustive)
  const inDev = candidateTest(code, isOpenIn(declarations), exhaustive)
  // A notebook's text is costly to get again.
  const mayHaveFeature = (source: PythonSource): boolean =>
    source.shipped ? inShipped(source) : (exhaustive || !isNotebook(source.file)) && inDev(source)
  const needs = [
    ...code.sources.filter(mayHaveFeature).flatMap((source) => featureNeeds(code, source)),
    ...settingsNeeds(code),
    ...pluginNeeds(code, isOpenIn(declarations))
  ]
  const judge = new Judge(code, declarations, production)
  return withOneChoice(needs.flatMap((need) => judge.useOf(need) ?? []))
}

/** Where any of several packages would do and one of them is needed anyway, that is the one to report. */
function withOneChoice(uses: readonly Use[]): Use[] {
  const sole = new Map(
    uses
      .filter(({ keys, strength }) => keys.length === 1 && strength === 'required')
      .map(({ keys, name }) => [keys[0], name])
  )
  return uses.map((use) => {
    const name = use.keys.map((key) => sole.get(key)).find((one) => one !== undefined)
    return name === undefined ? use : { ...use, name, keys: [...new Set([keyOf(name), ...use.keys])] }
  })
}

/** Decides how much a need weighs in its project. */
class Judge {
  private readonly folders = lazy(
    () => new Set(this.code.sources.flatMap(({ file }) => file.replace(/\.py$/, '').split('/')))
  )
  private readonly imported = lazy(() => new Set([...this.code.importedModules()].map(rootOf)))

  constructor(
    private readonly code: PythonCode,
    private readonly declarations: readonly Declaration[],
    private readonly production: readonly Declaration[]
  ) {}

  useOf(need: FileNeed): Use | undefined {
    const { file, line, column, shipped, reason, packages: [name, ...others] = [] } = need
    const doubt = need.certainty === 'likely' ? { doubt: 'only a branch of the code does so' } : {}
    const sighting: Sighting = { strength: 'required', shipped, location: { file, line, column }, reason, ...doubt }
    const use =
      name === undefined
        ? this.useOfModule(need.module, sighting)
        : { ...sighting, name, keys: [name, ...others].map(keyOf) }
    if (!use) return undefined
    if (need.certainty !== 'possible' && this.isRequired(need, use)) {
      const isOffered = shipped && name !== undefined && !need.isSetting && this.code.hasOptionalPackages()
      return isOffered ? { doubt: 'the library has other optional packages, and this could be one', ...use } : use
    }
    // Of several packages that would do, the first stands for none in particular.
    const keys = use.keys.filter((key) => this.declarations.some((one) => one.key === key))
    return keys.length > 0 || need.module !== undefined
      ? { ...use, keys: keys.length > 0 ? keys : use.keys, strength: 'possible' }
      : undefined
  }

  /** Settings often add folders to the import path, so a module that is anywhere in the project is its own. */
  private useOfModule(module: string | undefined, sighting: Sighting): Use | undefined {
    const use = module === undefined ? undefined : this.code.useOfModule(module, sighting)
    if (!use || module === undefined) return undefined
    return this.folders().has(rootOf(module)) && !this.isDeclared(use, this.declarations) ? undefined : use
  }

  private isDeclared = (use: Use, among: readonly Declaration[]): boolean =>
    among.some(({ key }) => use.keys.includes(key))

  private isRequired(need: FileNeed, use: Use): boolean {
    const servers = need.shipped ? this.production : this.declarations
    if (this.isDeclared(use, servers)) return true
    const host = this.code.useOfModule(need.host, use)
    if (!host) return false
    const declared = this.declarations.filter(({ key }) => host.keys.includes(key))
    // Those who opt into a library's extra, or bring the host themselves, also choose its backends.
    if (need.shipped && declared.length > 0 && declared.every(({ scope }) => scope !== 'runtime')) return false
    if (
      declared.length === 0 &&
      !this.imported().has(need.host) &&
      !this.broughtByRows(servers).has(host.keys[0] ?? '')
    )
      return false
    // A module that only a lock file accounts for is an import like any other.
    const brought = need.module === undefined ? this.broughtByGraph(servers) : this.broughtByRows(servers)
    return !use.keys.some((key) => brought.has(key) || this.isSpared(key))
  }

  private readonly broughtByRows = memoize((servers: readonly Declaration[]) =>
    reachable(
      servers.flatMap((one) => [one.key, ...knownContentsOf(one)]),
      knownRequirementsOf
    )
  )

  private readonly broughtByGraph = memoize((servers: readonly Declaration[]) =>
    reachable(
      servers.flatMap((one) => [one.key, ...contentsOf(one, this.code)]),
      (key) => pinnableBy({ key }, this.code)
    )
  )

  private isSpared(key: string): boolean {
    return EXEMPT_RELEASES.some((row) => {
      const version = row.spares.split(' ').includes(key) ? this.versionOf(row.key) : undefined
      return version !== undefined && version >= (minorOf(row.from) ?? 0) && version < (minorOf(row.below) ?? 0)
    })
  }

  private versionOf(key: string): number | undefined {
    const spec = this.declarations.find((one) => one.key === key)?.spec ?? ''
    const capped = /< *(\d+\.\d+)(?:\.0)? *(?:,|$)/.exec(spec)?.[1]
    const pinned = /^\s*(?:==?|~=?|\^)? *(\d+\.\d+)/.exec(spec)?.[1]
    return (
      minorOf(this.code.graph.resolve(key)?.version ?? pinned) ??
      (capped === undefined ? undefined : (minorOf(capped) ?? 0) - 1)
    )
  }
}

/** A minor version as one number. */
function minorOf(version: string | undefined): number | undefined {
  const [, major, minor] = /^(\d+)\.(\d+)/.exec(version ?? '') ?? []
  return major === undefined ? undefined : Number(major) * 10_000 + Number(minor)
}
