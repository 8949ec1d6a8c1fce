// Turns a need into a use: a required one only if its library is in use and no install can be counted on to meet it.
import { lazy, memoize, reachable } from '../../../collections.js'
import type { Declaration, Use } from '../../../model.js'
import type { PythonCode } from '../code.js'
import type { Sighting } from '../imports.js'
import { keyOf, rootOf } from '../../known/names.js'
import { contentsOf, knownContentsOf, knownRequirementsOf, pinnableBy } from '../../packages/facts.js'
import { EXTRAS_FOR_FEATURES } from '../../known/features.js'
import type { ImpliedLoadInFile } from './need.js'
import { olderReleasesIn } from './releases.js'

const isDeclared = ({ keys }: Use, among: readonly Declaration[]): boolean =>
  among.some(({ key }) => keys.includes(key))

function withExtra(use: Use, host: Use | undefined): Use {
  const of = keyOf(host?.name ?? '')
  const [name] = EXTRAS_FOR_FEATURES.get(`${of}/${keyOf(use.name)}`)
  return name === undefined ? use : { ...use, remedy: { extra: { of, name } } }
}

export class ImpliedUseResolver {
  private readonly pathWords = lazy(
    () => new Set(this.code.sources.flatMap(({ file }) => file.replace(/\.py$/, '').split('/')))
  )
  private readonly imported = lazy(() => new Set([...this.code.importedModules()].map(rootOf)))
  private readonly olderReleases = lazy(() => olderReleasesIn(this.code, this.broughtByRows(this.declarations)))

  constructor(
    private readonly code: PythonCode,
    private readonly declarations: readonly Declaration[],
    private readonly production: readonly Declaration[]
  ) {}

  useOf(need: ImpliedLoadInFile): Use | undefined {
    const { file, line, column, shipped, reason, guard, within, module, packages = [] } = need
    const sighting: Sighting = {
      strength: 'required',
      shipped,
      location: { file, line, column },
      reason,
      guard,
      within
    }
    const use = module === undefined ? this.useOfPackages(packages, sighting) : this.useOfModule(module, sighting)
    if (!use) return undefined
    const host = this.code.useOfModule(need.host, sighting)
    if (need.strength === 'required' && this.isRequired(need, use, host)) return withExtra(use, host)
    // Of several packages that would do, the first stands for none in particular.
    const keys = use.keys.filter((key) => this.declarations.some((one) => one.key === key))
    if (keys.length > 0) return { ...use, keys, strength: 'possible' }
    return module === undefined ? undefined : { ...use, strength: 'possible' }
  }

  private useOfPackages(packages: readonly string[], sighting: Sighting): Use | undefined {
    const name = packages.find((one) => this.olderReleases().some(({ prefers }) => prefers === one)) ?? packages[0]
    return name === undefined ? undefined : { ...sighting, name, keys: [...new Set([name, ...packages].map(keyOf))] }
  }

  /** Settings often add folders to the import path, so a module that is anywhere in the project is its own. */
  private useOfModule(module: string, sighting: Sighting): Use | undefined {
    const use = this.code.useOfModule(module, sighting)
    return use && (isDeclared(use, this.declarations) || !this.pathWords().has(rootOf(module))) ? use : undefined
  }

  private isRequired(need: ImpliedLoadInFile, use: Use, host: Use | undefined): boolean {
    const install = need.shipped ? this.production : this.declarations
    if (isDeclared(use, install)) return true
    if (!host || !this.isHostInstalled(need, host, install)) return false
    // A module that only a lock file accounts for is an import like any other.
    const brought = need.module === undefined ? this.broughtByGraph(install) : this.broughtByRows(install)
    if (use.keys.some((key) => brought.has(key) || this.isSpared(key, host))) return false
    return need.method === undefined || !this.definesMethod(need.method)
  }

  private isHostInstalled(need: ImpliedLoadInFile, host: Use, install: readonly Declaration[]): boolean {
    const declared = this.declarations.filter(({ key }) => host.keys.includes(key))
    // Those who opt into a library's extra, or bring the host themselves, also choose its backends.
    if (declared.length > 0) return !need.shipped || declared.some(({ scope }) => scope === 'runtime')
    return this.imported().has(rootOf(need.host)) || host.keys.some((key) => this.broughtByRows(install).has(key))
  }

  private isSpared(key: string, host: Use): boolean {
    return this.olderReleases().some(({ key: library, installs = '', spares = '' }) => {
      const isOwnFeature = [library, ...knownRequirementsOf(library)].some((one) => host.keys.includes(one))
      return installs.split(' ').includes(key) || (isOwnFeature && spares.split(' ').includes(key))
    })
  }

  private readonly definesMethod = memoize((method: string) =>
    this.code.sources.some(({ file }) => this.code.textOf(file).includes(`def ${method}(`))
  )

  private readonly broughtByRows = memoize((install: readonly Declaration[]) =>
    reachable(
      install.flatMap((one) => [one.key, ...knownContentsOf(one)]),
      knownRequirementsOf
    )
  )

  private readonly broughtByGraph = memoize((install: readonly Declaration[]) =>
    reachable(
      install.flatMap((one) => [one.key, ...contentsOf(one, this.code)]),
      (key) => pinnableBy({ key }, this.code)
    )
  )
}
