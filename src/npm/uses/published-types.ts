// What a package's published types import. Its users must get that too, or its stubs, to compile against it.
import { lazy, memoize } from '../../collections.js'
import { get } from '../../formats/data.js'
import { ModuleGraph } from '../../graph/module-graph.js'
import { orNothing, parsedOrNothing } from '../../mentions/search.js'
import { type Entry, proofOfNeed } from '../../proof.js'
import { resolvePath } from '../../text/paths.js'
import { code as quote, escapeRegExp } from '../../text/strings.js'
import { TYPE_BUNDLERS } from '../known/bundlers.js'
import { EXTENSIBLE_HOSTS, PASSIVE } from '../known/kinds.js'
import { keyOf, stubNameOf } from '../known/names.js'
import { filesOf } from '../modules/entry-files.js'
import { conditionalTargets } from '../modules/resolve/alias.js'
import { lineageOf, nearestDeclarations, ownDeclarations } from '../projects/declared.js'
import { scriptsOf, toolCallsOf } from '../projects/scripts.js'
import { publicImportsIn } from '../source/public-types.js'
import type { Import } from '../source/scanner/imports.js'
import type { NpmCode, NpmUse } from './code.js'
import { guideToInstall } from './guides.js'

const isDeclarationFile = (file: string): boolean => /\.d\.[cm]?ts$/.test(file)

export function publishedTypeUses(code: NpmCode): NpmUse[] {
  const { context, build, modules } = code
  const entries = build.isDistributed && build.isLibrary ? typeEntriesOf(code) : []
  if (entries.length === 0) return []
  const publicIn = (file: string): Import[] => {
    const { imports = [], paths = [] } = parsedOrNothing(context.tree, file, publicImportsIn) ?? {}
    return [...imports, ...paths]
  }
  const graph = lazy(
    () =>
      new ModuleGraph(entries, (file) =>
        publicIn(file).flatMap((found) =>
          modules.edges.of(file, found).filter(({ to, isBuilt }) => !isBuilt && /\.[cm]?tsx?$/.test(to))
        )
      )
  )
  const guideTo = memoize((name: string) => guideToInstall(code, name))
  const areEmitted = entries.some(({ file }) => !isDeclarationFile(file))
  const sources = code.sources.filter(
    ({ file, shipped }) => shipped && (isDeclarationFile(file) || (areEmitted && /\.[cm]?tsx?$/.test(file)))
  )
  return sources.flatMap(({ file, imports }) =>
    imports.flatMap(({ specifier, line, column, form }): NpmUse | [] => {
      const [target] = form === 'reference' ? [] : modules.resolver.targetsOf(specifier, file, true)
      const name = target && !target.optional && !target.aliased ? lackingTypesOf(code, target.name) : undefined
      if (name === undefined || !mayServeAsType(code, file, specifier) || isIgnored(code, file, line)) return []
      const route = publicIn(file).some((found) => found.specifier === specifier) ? graph().routeTo(file) : undefined
      if (!route) return []
      const step = { location: { file, line, column }, reason: `imports ${quote(specifier)} into the published types` }
      const guide = guideTo(name)
      const grounds = guide
        ? { unproved: `${guide} tells users to install it` }
        : proofOfNeed(route.entry, [...route.steps, step])
      return { name, keys: [keyOf(name)], strength: 'required', shipped: true, specifier, grounds, ...step }
    })
  )
}

/** The types of the package's root. Those of a subpath may be for users who have that package anyway. */
function typeEntriesOf(code: NpmCode): Entry[] {
  const { context, project } = code
  const field = (...keys: string[]) => get(project.data, 'publishConfig', ...keys) ?? get(project.data, ...keys)
  const hasSubpaths = field('exports', '.') !== undefined
  const written = [
    field('types'),
    field('typings'),
    hasSubpaths ? field('exports', '.') : undefined,
    field('exports', 'types'),
    field('main')
  ]
  const reason = 'gives the package its types'
  const files = written
    .flatMap(conditionalTargets)
    .flatMap((path) => resolvePath(project.id, path) ?? [])
    .flatMap((path) => filesOf(context, project, { path, kind: 'export', reason }))
    .filter(({ file }) => code.isShipped(file) && /\.[cm]?tsx?$/.test(file))
  const handWritten = files.filter(({ file }) => isDeclarationFile(file))
  const chosen = handWritten.length > 0 ? handWritten : files.filter(({ file }) => emitsDeclarations(code, file))
  return chosen.map(({ file }) => ({ file, reason }))
}

function emitsDeclarations({ context, project, tsconfigs }: NpmCode, file: string): boolean {
  const isOn = (option: string): boolean => tsconfigs.setting(option, file)?.options[option] === true
  if (!(isOn('declaration') || isOn('composite')) || isOn('stripInternal')) return false
  const lineage = lineageOf(project)
  if (lineage.some(({ declarations }) => declarations.some(({ key }) => TYPE_BUNDLERS.has(key)))) return false
  return lineage
    .flatMap((one) => toolCallsOf(scriptsOf(context, one)))
    .some((words) => words[0] === 'tsc' && !words.includes('--noEmit'))
}

/** The package that holds a module's types, where users do not get it. */
function lackingTypesOf({ project, packages }: NpmCode, name: string): string | undefined {
  const stub = stubNameOf(name)
  const scopesOf = (one: string): string[] => ownDeclarations(project, keyOf(one)).map(({ scope }) => scope)
  const isGiven = (one: string): boolean => scopesOf(one).some((scope) => scope !== 'dev')
  // Whoever uses a plugin has its host.
  if (isGiven(stub) || PASSIVE.has(stub) || scopesOf(name).includes('peer') || EXTENSIBLE_HOSTS.has(name))
    return undefined
  const [stubs] = nearestDeclarations(project, keyOf(stub))
  if (!isGiven(name)) return stubs ? stubs.name : scopesOf(name).length > 0 ? name : undefined
  if (!stubs) return undefined
  // Stubs follow their package's major version, and are left behind once it has types of its own.
  const [own, stubbed] = [ownDeclarations(project, keyOf(name))[0], stubs].map(
    (one) => /\d+/.exec(one?.spec ?? '')?.[0]
  )
  const isPlaceholder = packages
    .resolve(stubs.key)
    ?.requires()
    .some(({ key }) => key === keyOf(name))
  return own === stubbed && !isPlaceholder ? stubs.name : undefined
}

/** Under `@ts-ignore`, a declaration file compiles without the module. An emitted one does not keep the comment. */
function isIgnored({ context }: NpmCode, file: string, line: number): boolean {
  const lines = isDeclarationFile(file) ? orNothing(() => context.tree.read(file))?.split('\n', line) : undefined
  return lines?.[line - 2]?.includes('@ts-ignore') === true
}

/** A quick test that spares the parsing of most files: one of the import's names stands where a type can. */
function mayServeAsType({ context }: NpmCode, file: string, specifier: string): boolean {
  const text = orNothing(() => context.tree.read(file)) ?? ''
  const [, keyword, bindings = ''] =
    new RegExp(`\\b(import|export)\\b([\\w$\\s,{}*]{1,2000})from ['"]${escapeRegExp(specifier)}['"]`).exec(text) ?? []
  const names = (bindings.match(/[\w$]+/g) ?? []).map(escapeRegExp).join('|')
  if (keyword !== 'import' || /\btype\b/.test(bindings)) return true
  return new RegExp(
    `(?:[:<|&]|=>?|extends|implements|typeof|export \\{)\\s{0,9}(?:${names})\\b(?![\\w.]{0,80}\\()`
  ).test(text)
}
