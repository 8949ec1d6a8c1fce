// A declaration that the project's own code never uses may be there for a sibling or for another package.
import { lazy, memoize, reachable } from '../../collections.js'
import { get, textsOf } from '../../formats/data.js'
import type { Declaration, Use } from '../../model.js'
import { code } from '../../text/strings.js'
import { isDeclared, ownDeclarations } from '../projects/declared.js'
import { kindWordOf } from '../uses/spellings.js'
import { DEV_LIBRARIES, STANDALONE } from '../known/kinds.js'
import { keyOf } from '../known/names.js'
import type { NpmPackage, NpmProject, PackageGraph } from '../projects/project.js'
import type { Repository } from '../modules/repository.js'
import type { Build } from '../modules/bundling.js'

export interface Surroundings {
  repository: Repository
  project: NpmProject
  graph: PackageGraph
  usesOf: (project: NpmProject) => readonly Use[]
}

const GENERATES_IMPORTS = /nuxt|astro|docusaurus|vitepress|vuepress/
const TAKES_SHARED_SETTINGS = /postcss|autoprefixer|tailwind|babel|eslint|stylelint|prettier/
const EXACT = /^=?\d+\.\d+\.\d+[\w.+-]*$/
const RANGE = /^[\^~>]/
/** `lodash-es` replaces `lodash`. */
const SUCCESSOR = /-(?:es|esm|cjs|js|ts|ng|next|lite|native|browser|\d+)$/

export class Beneficiaries {
  constructor(
    private readonly around: Surroundings,
    private readonly build: Build
  ) {}

  /** Who may need the declaration, as a clause. */
  doubtAbout(declaration: Declaration): string | undefined {
    const { key } = declaration
    const { project, usesOf } = this.around
    if (declaration.scope !== 'runtime' || usesOf(project).some(({ keys }) => keys.includes(key))) return undefined
    return (
      this.sibling(key) ??
      this.distantPeer(key) ??
      this.pin(declaration) ??
      this.hoist(key) ??
      this.packed(key) ??
      this.sharedSettings(key) ??
      this.command(key) ??
      this.extension(key) ??
      this.tool(key)
    )
  }

  private sibling(key: string): string | undefined {
    const uses = (other: NpmProject): boolean => this.shippedKeysOf(other).has(key)
    const inlined = this.inlinedSiblings().find(uses)
    if (inlined) return `the build may inline ${code(inlined.id)}, which uses it`
    const borrower = this.siblings().find((other) => uses(other) && !isDeclared(other, key))
    return borrower && `${code(borrower.id)} uses it without declaring it`
  }

  /** A peer that a dependency's dependency asks for, and that the dependency passes on. */
  private distantPeer(key: string): string | undefined {
    for (const parent of this.packagesBeside(key)) {
      const required = parent.requires()
      if (required.some((other) => other.key === key)) continue
      const asker = required.find(({ peers }) => peers?.includes(key))
      if (asker) return `${code(asker.name)}, which ${code(parent.name)} brings in, takes it as a peer`
    }
    return undefined
  }

  /** One exact version among ranges, which another package gets too. */
  private pin({ key, spec = '' }: Declaration): string | undefined {
    const { project, graph } = this.around
    const count = (form: RegExp): number => project.declarations.filter((one) => form.test(one.spec ?? '')).length
    const version = EXACT.test(spec) && count(RANGE) > count(EXACT) ? graph.resolve(key)?.version : undefined
    if (version === undefined) return undefined
    const bringer = this.packagesBeside(key).find((other) =>
      other.requires().some((required) => required.key === key && required.version === version)
    )
    return bringer && `${code(bringer.name)} gets this exact version, so it may be a deliberate pin`
  }

  /** The code that a framework's module generates lies in the project, where pnpm shows only what is declared. */
  private hoist(key: string): string | undefined {
    const { project, graph } = this.around
    const brings = (one: NpmPackage): boolean => one.requires().some((required) => required.key === key)
    const module = (project.manager === 'pnpm' ? project.declarations : []).find((one) => {
      const resolved = one.key !== key && GENERATES_IMPORTS.test(one.key) ? graph.resolve(one.key) : undefined
      return resolved && [...reachable([resolved], (other) => other.requires())].some(brings)
    })
    return module && `${code(module.name)} brings it in, and may need it hoisted`
  }

  private command(key: string): string | undefined {
    const { project, repository } = this.around
    const sibling = project.published ? repository.projectsByName.get(key) : undefined
    return sibling && get(sibling.data, 'bin') ? 'it may be there to give users its command' : undefined
  }

  /** A tool looks up the plugins that a sibling's settings name from the project that loads them. */
  private sharedSettings(key: string): string | undefined {
    const { project, repository, usesOf } = this.around
    const sharer = (TAKES_SHARED_SETTINGS.test(key) ? usesOf(project) : [])
      .flatMap(({ keys: [used = ''] }) => repository.projectsByName.get(used) ?? [])
      .find((other) => other !== project && ownDeclarations(other, key).length > 0)
    return sharer && `the settings in ${code(sharer.id)} may name it`
  }

  private packed(key: string): string | undefined {
    const { data } = this.around.project
    const names = textsOf(get(data, 'bundleDependencies') ?? get(data, 'bundledDependencies'))
    return names.some((name) => keyOf(name) === key)
      ? 'it is packed with the package, and may serve another that is'
      : undefined
  }

  /** Where no peers are recorded, a name that builds on another is the only sign of one. */
  private extension(key: string): string | undefined {
    const { project, graph } = this.around
    const extension = [...this.shippedKeysOf(project)].find(
      (other) =>
        other.startsWith(`${key}-`) &&
        !SUCCESSOR.test(other) &&
        !STANDALONE.has(other) &&
        graph.resolve(other)?.peers === undefined
    )
    return extension && `${code(extension)} may take it as a peer, and no lock file records peers`
  }

  /** People also give a tool its plugins by hand. */
  private tool(key: string): string | undefined {
    const host = kindWordOf(key) === 'plugin' && DEV_LIBRARIES.has(key) ? /[a-z]+/.exec(key)?.[0] : undefined
    const isBeside = host !== undefined && isDeclared(this.around.project, host)
    return isBeside ? `${code(host)} may be given it on the command line` : undefined
  }

  /** All that the other declarations install. */
  private packagesBeside(key: string): NpmPackage[] {
    const { project, graph } = this.around
    const roots = project.declarations.flatMap((one) => (one.key === key ? [] : (graph.resolve(one.key) ?? [])))
    return [...reachable(roots, (one) => one.requires().filter((required) => required.key !== key))]
  }

  private readonly siblings = lazy(() => this.withTheirSiblings(this.siblingsOf(this.around.project)))

  /** Those that production does not install beside the project, or that its bundler is told to take in. */
  private readonly inlinedSiblings = lazy(() => {
    const { project } = this.around
    const takesIn = this.build.recipes.some((recipe) =>
      /noExternal|alwaysBundle|inlineDependencies|allowlist/.test(recipe)
    )
    const isInstalled = ({ name = '', published }: NpmProject): boolean =>
      (published || !project.published) && ownDeclarations(project, keyOf(name)).some(({ scope }) => scope !== 'dev')
    return this.withTheirSiblings(this.siblingsOf(project).filter((other) => takesIn || !isInstalled(other)))
  })

  private withTheirSiblings(starts: readonly NpmProject[]): NpmProject[] {
    return [...reachable(starts, (other) => this.siblingsOf(other))].filter((other) => other !== this.around.project)
  }

  private siblingsOf(project: NpmProject): NpmProject[] {
    const { projectsByName } = this.around.repository
    return [...this.shippedKeysOf(project)].flatMap((key) => projectsByName.get(key) ?? [])
  }

  private readonly shippedKeysOf = memoize(
    (project: NpmProject) =>
      new Set(
        this.around
          .usesOf(project)
          .flatMap(({ shipped, strength, keys }) => (shipped && strength !== 'type' ? keys : []))
      )
  )
}
