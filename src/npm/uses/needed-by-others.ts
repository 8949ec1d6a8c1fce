// A declaration that the project's own code never uses may be there for a sibling or for another package.
// Each answer is a clause.
import { getOrSet, lazy, memoize, reachable } from '../../collections.js'
import { get } from '../../formats/data.js'
import type { Declaration, Use } from '../../model.js'
import { code as quote } from '../../text/strings.js'
import { COMPANIONS } from '../known/companions.js'
import { DEV_LIBRARIES, DRIVERS, KEPT_EXTERNAL_BY_NEXT, STANDALONE } from '../known/kinds.js'
import { keyOf } from '../known/names.js'
import { stubbedBy } from '../packages/facts.js'
import { isDeclared, ownDeclarations } from '../projects/declared.js'
import type { NpmPackage, NpmProject } from '../projects/project.js'
import type { NpmCode } from './code.js'
import { kindWordOf } from '../known/spellings.js'

const GENERATES_IMPORTS = /nuxt|astro|docusaurus|vitepress|vuepress/
const TAKES_SHARED_SETTINGS = /postcss|autoprefixer|tailwind|babel|eslint|stylelint|prettier/
const EXACT = /^=?\d+\.\d+\.\d+[\w.+-]*$/
const RANGE = /^[\^~>]/
/** `lodash-es` replaces `lodash`. */
const SUCCESSOR = /-(?:es|esm|cjs|js|ts|ng|next|lite|native|browser|\d+)$/

export class NeededByOthers {
  constructor(
    private readonly code: NpmCode,
    private readonly usesOf: (project: NpmProject) => readonly Use[]
  ) {}

  /** The build takes in a sibling that uses it, or a sibling gets it from here by hoisting. */
  sibling({ key, scope }: Declaration): string | undefined {
    const { project } = this.code
    const inlined =
      scope === 'dev' ? undefined : this.inlinedSiblings().find((other) => this.shippedKeysOf(other).has(key))
    if (inlined) return `the build may inline ${quote(inlined.id)}, which uses it`
    const isHoisted = project.manager !== 'pnpm' && scope === 'dev'
    const others = isHoisted
      ? [...(project.workspace?.packages.values() ?? [])]
      : scope === 'dev'
        ? []
        : this.siblings()
    const keys = [key, ...stubbedBy(key).slice(0, 1)]
    const borrower = others.find(
      (other) => other !== project && !isDeclared(other, key) && keys.some((one) => this.keysOf(other).has(one))
    )
    return borrower && `${quote(borrower.id)} uses it without declaring it`
  }

  /** Where no peers are recorded, a name that builds on another is the only sign of one. */
  likelyPeer({ key, scope }: Declaration): string | undefined {
    const extension = (scope === 'runtime' ? this.shippedByStart().get(key) : undefined)?.find(
      (other) =>
        !SUCCESSOR.test(other) && !STANDALONE.has(other) && this.code.packages.resolve(other)?.peers === undefined
    )
    return extension && `${quote(extension)} may take it as a peer, and no lock file records peers`
  }

  /** What a framework generates lies in the project, where pnpm shows only what is declared. */
  hoisted({ key, scope }: Declaration): string | undefined {
    const { project } = this.code
    if (project.manager !== 'pnpm' || scope !== 'runtime') return undefined
    const isExternal = KEPT_EXTERNAL_BY_NEXT.has(key) && isDeclared(project, 'next')
    const bringer = project.declarations.find(
      (one) =>
        one.key !== key &&
        (isExternal || GENERATES_IMPORTS.test(one.key)) &&
        this.installedBy([one]).some((other) => other.key === key)
    )
    return bringer && `${quote(bringer.name)} brings it in, and the framework may need it hoisted`
  }

  /** One exact version among ranges, which another package gets too. */
  heldVersion({ key, spec = '', scope }: Declaration): string | undefined {
    const { project, packages } = this.code
    const isLone = scope === 'runtime' && EXACT.test(spec) && this.hasMostlyRanges()
    const version = isLone ? packages.resolve(key)?.version : undefined
    const others = version === undefined ? [] : this.installedBy(project.declarations.filter((one) => one.key !== key))
    const bringer = others.find((other) => other.requires().some((one) => one.key === key && one.version === version))
    return bringer && `${quote(bringer.name)} gets this exact version, so it may be a deliberate pin`
  }

  /** A tool looks up the plugins that a sibling's settings name from here, and people also give it some by hand. */
  plugin({ key, scope }: Declaration): string | undefined {
    const { project, repository } = this.code
    if (scope !== 'runtime' || this.keysOf(project).has(key)) return undefined
    const sibling = project.published ? repository.projectsByName.get(key) : undefined
    if (sibling && get(sibling.data, 'bin')) return 'it may be there to give users its command'
    const sharer = [...(TAKES_SHARED_SETTINGS.test(key) ? this.keysOf(project) : [])]
      .flatMap((used) => repository.projectsByName.get(used) ?? [])
      .find((other) => other !== project && ownDeclarations(other, key).length > 0)
    if (sharer) return `the settings in ${quote(sharer.id)} may name it`
    const host = kindWordOf(key) === 'plugin' && DEV_LIBRARIES.has(key) ? /[a-z]+/.exec(key)?.[0] : undefined
    return host !== undefined && isDeclared(project, host)
      ? `${quote(host)} may be given it on the command line`
      : undefined
  }

  /** A library that loads database drivers, and that a dependency brings in. */
  driverLoader({ key }: Declaration): string | undefined {
    const { project, repository } = this.code
    const runtime = project.declarations.filter(({ scope }) => scope === 'runtime')
    const ofLocal = runtime.flatMap((one) => repository.projectsByName.get(one.key)?.declarations ?? [])
    const loader = [...this.installedBy(runtime), ...ofLocal].find(
      (one) => !DRIVERS.has(one.key) && COMPANIONS.get(one.key).includes(key)
    )
    return loader && `${quote(loader.name)}, which a dependency brings in, can load it`
  }

  private readonly hasMostlyRanges = lazy(() => {
    const count = (form: RegExp): number =>
      this.code.project.declarations.filter(({ spec = '' }) => form.test(spec)).length
    return count(RANGE) > count(EXACT)
  })

  private installedBy(declarations: readonly Declaration[]): NpmPackage[] {
    const roots = declarations.flatMap(({ key }) => this.code.packages.resolve(key) ?? [])
    return [...reachable(roots, (one) => one.requires())]
  }

  private readonly siblings = lazy(() => this.withTheirSiblings(this.siblingsOf(this.code.project)))

  /** Those that production does not install beside the project, or that its bundler is told to take in. */
  private readonly inlinedSiblings = lazy(() => {
    const { project, build } = this.code
    const siblings = this.siblingsOf(project)
    const isBuilt =
      siblings.length > 0 && (build.hasFramework || build.bundlings.length > 0 || build.unknownBuilder() !== undefined)
    const isInstalled = ({ name = '', published }: NpmProject): boolean =>
      (published || !project.published) && ownDeclarations(project, keyOf(name)).some(({ scope }) => scope !== 'dev')
    const takesIn = isBuilt && build.bundlings.some((bundling) => bundling.takesIn())
    return this.withTheirSiblings(isBuilt ? siblings.filter((other) => takesIn || !isInstalled(other)) : [])
  })

  private withTheirSiblings(starts: readonly NpmProject[]): NpmProject[] {
    return [...reachable(starts, (other) => this.siblingsOf(other))].filter((other) => other !== this.code.project)
  }

  private siblingsOf(project: NpmProject): NpmProject[] {
    const imported = this.usesOf(project).filter(({ shipped, strength }) => shipped && strength === 'required')
    return [...new Set(imported.flatMap(({ keys }) => keys))].flatMap(
      (key) => this.code.repository.projectsByName.get(key) ?? []
    )
  }

  /** `a-b-c` is under `a` and `a-b`. */
  private readonly shippedByStart = lazy(() => {
    const index = new Map<string, string[]>()
    for (const key of this.shippedKeysOf(this.code.project)) {
      for (const { index: end } of key.matchAll(/-/g)) getOrSet(index, key.slice(0, end), () => []).push(key)
    }
    return index
  })

  private readonly keysOf = memoize((project: NpmProject) => new Set(this.usesOf(project).flatMap(({ keys }) => keys)))

  private readonly shippedKeysOf = memoize(
    (project: NpmProject) =>
      new Set(
        this.usesOf(project).flatMap(({ shipped, strength, keys }) => (shipped && strength !== 'type' ? keys : []))
      )
  )
}
