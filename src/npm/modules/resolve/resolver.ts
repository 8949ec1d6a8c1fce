// From a specifier to the packages or the file that it leads to.
import { getOrSet, lazy, memoize } from '../../../collections.js'
import type { Context } from '../../../model.js'
import { childOf, folderOf, resolvePath } from '../../../text/paths.js'
import { fits } from '../../../text/table.js'
import { isDeclared, lineageOf, ownDeclarations } from '../../projects/declared.js'
import { SERVICES } from '../../known/kinds.js'
import { isPath, keyOf, packageNameOf } from '../../known/names.js'
import type { NpmProject } from '../../projects/project.js'
import type { Repository } from '../repository.js'
import { type Alias, aliasesOfTsconfig, type Destination, follow, subpathImportsOf } from './alias.js'
import { fileAt, pastNodeModules, withoutQuery } from './files.js'
import { covers, hostedModulesOf, isBuiltIn } from './hosts.js'
import type { Tsconfig } from './tsconfig.js'

/** A package that a specifier may load. */
export interface Target {
  name: string
  /** Other packages that can provide it. */
  alternatives?: readonly string[]
  /** Something else serves the specifier too, so the package is never missing. */
  optional?: boolean
  /** It is a sibling, to whose source an alias leads. */
  aliased?: boolean
}

const SCHEME = /^@?[a-z][\w+.-]*:/i
/** Frameworks agree that these stand for the project's folder or its sources. */
const CONVENTIONAL_ALIAS = /^(?:@@?|~~?|\$lib|@site)\//

export class Resolver {
  private readonly context: Context
  private readonly known = new Map<readonly Tsconfig[], Map<string, readonly Target[]>>()
  private readonly hosted = lazy(() => hostedModulesOf(this.context, this.project))
  private readonly subpathImports = lazy(() => subpathImportsOf(this.project))
  private readonly compilerAliases = memoize((configs: readonly Tsconfig[]) => configs.flatMap(aliasesOfTsconfig))
  private readonly toolAliases = lazy(() => lineageOf(this.project).flatMap(this.repository.toolAliasesOf))

  constructor(
    private readonly repository: Repository,
    private readonly project: NpmProject
  ) {
    this.context = repository.context
  }

  /** Webpack's inline loaders make it more than one. */
  targetsOf(specifier: string, file: string, shipped: boolean): readonly Target[] {
    const configs = this.repository.tsconfigs.over(folderOf(file))
    const known = getOrSet(this.known, configs, () => new Map<string, readonly Target[]>())
    return getOrSet(known, shipped ? specifier : `\n${specifier}`, () => {
      const parts = SCHEME.test(specifier) ? [specifier] : specifier.split('!')
      return parts.flatMap((part, index) => {
        const targets = this.resolve(withoutQuery(part), configs, shipped)
        const isPlugin = index < parts.length - 1 && !part.includes('loader')
        return isPlugin ? targets.flatMap(({ name }) => [name, `${name}-loader`].flatMap(optional)) : targets
      })
    })
  }

  /** The file of the tree that a path or an alias leads to. */
  fileOf(written: string, file: string): string | undefined {
    const specifier = withoutQuery(written.slice(written.lastIndexOf('!') + 1))
    const { files } = this.context
    const firstFile = (paths: readonly (string | undefined)[]): string | undefined =>
      paths.map((path) => (path === undefined ? undefined : fileAt(files, path))).find((found) => found !== undefined)
    if (specifier.startsWith('/')) return firstFile([resolvePath(this.project.id, `.${specifier}`)])
    if (isPath(specifier)) return firstFile([resolvePath(folderOf(file), specifier)])
    const name = packageNameOf(specifier)
    if (isBuiltIn(specifier) || (name !== undefined && isDeclared(this.project, keyOf(name)))) return undefined
    const destinations = this.destinationsOf(specifier, this.repository.tsconfigs.over(folderOf(file)), true, true)
    const roots = CONVENTIONAL_ALIAS.test(specifier) ? ['src', '.', 'app', 'src/lib'] : []
    return firstFile([
      ...(destinations ?? []).map((destination) => ('path' in destination ? destination.path : undefined)),
      ...roots.map((root) => resolvePath(this.project.id, childOf(root, specifier.replace(CONVENTIONAL_ALIAS, ''))))
    ])
  }

  private resolve(specifier: string, configs: readonly Tsconfig[], shipped: boolean): Target[] {
    const settings = this.context.settingsFor(this.project.id)
    if (settings.firstParty.some((name) => covers(name, specifier))) return []
    for (const [module, [name, ...alternatives]] of settings.aliases)
      if (name !== undefined && covers(module, specifier)) return [{ name, alternatives }]
    if (isPath(specifier)) return optional(pastNodeModules(specifier))
    // Deno and Bun fetch an `npm:` specifier by themselves.
    if (SCHEME.test(specifier)) return optional(/^npm:\/?(.[^@]*)/.exec(specifier)?.[1])
    if (specifier.startsWith('#'))
      return packagesAt(this.subpathImports().flatMap((alias) => follow(alias, specifier) ?? []))

    const name = packageNameOf(specifier)
    if (name === undefined) return []
    if (name === 'node_modules') return optional(pastNodeModules(specifier))
    const key = keyOf(name)
    const declared = isDeclared(this.project, key)
    // A declared package of a built-in's name stands in for it in a browser.
    if (isBuiltIn(specifier)) return declared ? optional(name) : []
    if (key === keyOf(this.project.name ?? ''))
      return ownDeclarations(this.project, key).length > 0 ? optional(name) : []
    if (this.hosted().some((module) => covers(module, specifier))) return optional(name)

    // Reading the tools' configuration takes time, and where the package is declared no finding depends on it.
    const destinations = this.destinationsOf(specifier, configs, shipped, !declared)
    if (!destinations) return [{ name }]
    if (shipped && this.project.published && this.repository.projectsByName.get(key)?.published)
      return [{ name, aliased: true }]
    const packages = packagesAt(destinations)
    return packages.some((target) => target.name === name) ? packages : [...packages, ...optional(name)]
  }

  private destinationsOf(
    specifier: string,
    configs: readonly Tsconfig[],
    shipped: boolean,
    asksTools: boolean
  ): Destination[] | undefined {
    const { files, tree } = this.context
    const isGenerated = (path: string): boolean =>
      path.endsWith(specifier) &&
      specifier.includes('/') &&
      files.hasFolder(path.slice(0, path.length - specifier.length + specifier.indexOf('/'))) &&
      tree.ignores(path)
    const mayBeUnbuilt = /^[^@].*\//.test(specifier) && !SERVICES.has(packageNameOf(specifier) ?? '')
    const exists = (destination: Destination): boolean =>
      'path' in destination &&
      (fileAt(files, destination.path) !== undefined ||
        isGenerated(destination.path) ||
        (mayBeUnbuilt && files.hasFolder(folderOf(destination.path))))
    const firstOf = (aliases: readonly Alias[]): Destination[] | undefined => {
      const matches = aliases
        .filter(({ pattern }) => fits(pattern, specifier))
        .flatMap((alias) => {
          const destinations = follow(alias, specifier)
          return !destinations || (alias.searches && !destinations.some(exists)) ? [] : [{ alias, destinations }]
        })
      // As in TypeScript, the longest pattern wins.
      const best = matches.sort((a, b) => b.alias.pattern.length - a.alias.pattern.length)[0]
      return best?.alias.searches ? best.destinations.filter(exists) : best?.destinations
    }
    if (specifier.startsWith('#')) return firstOf(this.subpathImports()) ?? firstOf(this.compilerAliases(configs))
    return (
      firstOf(this.compilerAliases(configs)) ??
      (asksTools ? firstOf(this.toolAliases().filter(({ devOnly }) => !devOnly || !shipped)) : undefined)
    )
  }
}

function optional(specifier: string | undefined): Target[] {
  const name = specifier === undefined ? undefined : packageNameOf(specifier)
  return name === undefined ? [] : [{ name, optional: true }]
}

/** Where an alias has several destinations, any one of them may be the one in use. */
function packagesAt(destinations: readonly Destination[]): Target[] {
  const names = new Set(
    destinations.map((to) =>
      'specifier' in to && !isBuiltIn(to.specifier) && !SCHEME.test(to.specifier)
        ? packageNameOf(to.specifier)
        : undefined
    )
  )
  return [...names].flatMap((name) =>
    name === undefined ? [] : { name, optional: names.size > 1 || name.startsWith('@types/') }
  )
}
