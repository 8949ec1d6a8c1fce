// What makes a JavaScript finding a guess: a sign about that package or that use.
import { getOrSet } from '../collections.js'
import { orNothing } from '../mentions/search.js'
import type { Declaration } from '../model.js'
import type { DoubtRow } from '../proof.js'
import { isWithin } from '../text/paths.js'
import { code as quote, plainPath } from '../text/strings.js'
import { fits } from '../text/table.js'
import { SERVED_AT_RUN_TIME } from './known/hosts.js'
import { DEV_LIBRARIES, DRIVERS, HAND_TOOLS, OTHER_HALVES, RELOADERS } from './known/kinds.js'
import { keyOf, packageNameOf } from './known/names.js'
import type { OtherSuppliers } from './modules/resolve/other-suppliers.js'
import { isDeclared, ownDeclarations } from './projects/declared.js'
import { timingOf } from './proof.js'
import type { NpmCode, NpmUse } from './uses/code.js'
import { guideToInstall } from './uses/guides.js'
import type { NeededByOthers } from './uses/needed-by-others.js'

export interface Unmet {
  code: NpmCode
  use: NpmUse
  key: string
  suppliers: OtherSuppliers
}

export interface Unused {
  code: NpmCode
  declaration: Declaration
  others: NeededByOthers
}

/** A shipped use whose standing the module graph decides. */
const isLoadedInProduction = (use: NpmUse): boolean => use.shipped && use.strength === 'required' && !use.grounds

/** A row about a name that no project declares, and that may be no package at all. */
const aboutUndeclared =
  (reason: (subject: Unmet, specifier: string) => string | undefined) =>
  (subject: Unmet): string | undefined => {
    const { code, use, key } = subject
    return use.specifier === undefined || isDeclared(code.project, key) ? undefined : reason(subject, use.specifier)
  }

export const USE_DOUBTS: readonly DoubtRow<Unmet>[] = [
  {
    id: 'alias',
    reason: aboutUndeclared(({ suppliers, use }, specifier) =>
      use.isAliased ? undefined : suppliers.alias(use.name, specifier, use.location.file, use.shipped)
    )
  },
  { id: 'generated', reason: aboutUndeclared(({ suppliers, use }) => suppliers.generated(use.name)) },
  {
    id: 'browser-module',
    reason: aboutUndeclared(({ code, suppliers, use: { name, shipped, location } }) =>
      shipped && code.modules.routeTo(location.file) ? undefined : suppliers.browser(name, location.file, shipped)
    )
  },
  { id: 'other-half', reason: otherHalf },
  {
    id: 'host',
    reason: ({ code: { repository, project }, key }) => {
      // An Electron app may keep a manifest of its own inside the one that installs Electron.
      const outer = (SERVED_AT_RUN_TIME.has(key) ? repository.projects : []).find(
        (other) => isWithin(other.id, project.id) && ownDeclarations(other, key).length > 0
      )
      return outer && `${quote(outer.manifest)} declares the program that serves it`
    }
  },
  {
    id: 'type-hint',
    reason: ({ code: { tsconfigs }, use: { form, shipped, location } }) =>
      form === 'jsdoc' &&
      !shipped &&
      !isChecked(tsconfigs.setting('checkJs', location.file)?.options.checkJs, location.file)
        ? 'it is only a hint for editors, in a file whose types nothing checks'
        : undefined
  },
  { id: 'inlined', reason: (subject) => (isLoadedInProduction(subject.use) ? inlined(subject) : undefined) },
  { id: 'dev-code', reason: (subject) => (isLoadedInProduction(subject.use) ? devCode(subject) : undefined) },
  { id: 'on-demand', reason: (subject) => (isLoadedInProduction(subject.use) ? onDemand(subject) : undefined) }
]

export const UNUSED_DOUBTS: readonly DoubtRow<Unused>[] = [
  { id: 'sibling', reason: ({ others, declaration }) => others.sibling(declaration) },
  { id: 'likely-peer', yieldsToRemoval: true, reason: ({ others, declaration }) => others.likelyPeer(declaration) },
  { id: 'hoisted', yieldsToRemoval: true, reason: ({ others, declaration }) => others.hoisted(declaration) },
  { id: 'held-version', yieldsToRemoval: true, reason: ({ others, declaration }) => others.heldVersion(declaration) },
  { id: 'plugin', yieldsToRemoval: true, reason: ({ others, declaration }) => others.plugin(declaration) },
  {
    id: 'driver',
    yieldsToRemoval: true,
    reason: ({ others, declaration }) => (DRIVERS.has(declaration.key) ? others.driverLoader(declaration) : undefined)
  }
]

/** Type checks seldom include the hidden folders and files of tools. */
const isChecked = (checkJs: unknown, file: string): boolean => checkJs === true && !/(?:^|\/)\./.test(file)

const possibleWholes = new WeakMap<object, Declaration[]>()

function otherHalf({ code: { project, packages, build }, use, key }: Unmet): string | undefined {
  if (use.specifier === undefined || ownDeclarations(project, key).length > 0) return undefined
  const declarations = getOrSet(possibleWholes, project, () =>
    project.declarations.filter((one) => one.scope === 'peer' || OTHER_HALVES.get(one.key).length > 0)
  )
  const host = declarations.find(
    (one) => one.scope === 'peer' && packages.resolve(one.key)?.requiredPeers?.includes(key)
  )
  if (host) return `whoever has the peer ${quote(host.name)} has it too`
  const whole = declarations.find(
    (one) =>
      (one.scope !== 'dev' || build.hasFramework) && OTHER_HALVES.get(one.key).some((pattern) => fits(pattern, key))
  )
  // With a lock file, only for as long as it arrives.
  const arrives = whole && (!packages.resolve(whole.key) || packages.resolve(key))
  return arrives ? `it is the other half of ${quote(whole.name)}, and comes with it` : undefined
}

/** With so many, a package would never have worked, so its build is more likely misread. */
const MANY_DEV_IMPORTS = 5

function inlined({ code, use, key }: Unmet): string | undefined {
  const { project, build, inlining, modules } = code
  const { file } = use.location
  if (modules.unbundledRouteTo(file) ?? (use.form === 'require' && inlining.keepsRequireIn(file))) return undefined
  const exclusions = inlining.exclusionsOf(key, file)
  if (exclusions.some(({ isCertain, coversAll }) => isCertain && !coversAll)) return undefined
  if (!isDeclared(project, key)) {
    const mayFollow = use.isAliased === true && build.bundlings.length > 0 && exclusions.length === 0
    return mayFollow ? 'an alias leads to its source, which the build may inline' : undefined
  }
  if (build.bundlings.length > 0 && devImportsOf(code).size >= MANY_DEV_IMPORTS) {
    return 'it is one of many dev packages that shipped code imports, so the bundler may inline them'
  }
  if (exclusions.some(({ isCertain }) => isCertain)) return undefined
  if (exclusions.length > 0 && build.isBundled()) return 'only some of the builds leave it out'
  const builder = build.unknownBuilder()
  if (builder !== undefined) return `it is declared for development, and ${builder} may bundle it`
  const isParents = ownDeclarations(project, key).length === 0
  return isParents && inlining.covers(key, file)
    ? 'a project above declares it, and the build may inline it'
    : undefined
}

function devImportsOf({ project, sources }: NpmCode): Set<string> {
  const keys = sources
    .flatMap(({ shipped, imports }) => (shipped ? imports : []))
    .flatMap(({ specifier, strength }) => (strength === 'required' ? keyOf(packageNameOf(specifier) ?? '') : []))
  const isDevOnly = (key: string): boolean =>
    isDeclared(project, key) && ownDeclarations(project, key).every(({ scope }) => scope === 'dev')
  return new Set([...new Set(keys)].filter(isDevOnly))
}

function devCode({ code: { inlining, shipping }, use }: Unmet): string | undefined {
  if (inlining.consumedAs() === 'dev') return 'other projects use this private package only for development'
  const edge = shipping.optionalWayTo(use.location.file)
  if (!edge) return undefined
  const [importer, file] = [plainPath(edge.location.file), plainPath(edge.to)]
  return edge.isGuarded ? `${importer} can do without ${file}` : `only dev files, such as ${importer}, import ${file}`
}

/** Directives by which an author tells tools that a module may not be there. */
const MAY_BE_ABSENT =
  /@ts-ignore|@ts-expect-error|webpackIgnore|@vite-ignore|no-unresolved|no-missing-(?:require|import)|no-extraneous-dependencies/

function onDemand({ code, use, key }: Unmet): string | undefined {
  const { context, project } = code
  if (timingOf(code, use) === 'load') return undefined
  if (isDeclared(project, key) && [HAND_TOOLS, DEV_LIBRARIES, RELOADERS].some((kind) => kind.has(key))) {
    return 'it is a development tool that is loaded on demand'
  }
  const { file, line } = use.location
  const lines = (orNothing(() => context.tree.read(file)) ?? '').split('\n', line).slice(-3)
  const directive = use.when === 'load' ? undefined : MAY_BE_ABSENT.exec(lines.join('\n'))?.[0]
  if (directive !== undefined) return `it is loaded on demand, and ${quote(directive)} allows for its absence`
  const guide = guideToInstall(code, use.name)
  return guide && `it is loaded on demand, and ${guide} tells users to install it`
}
