// From imports to uses of packages.
import { getOrSet, memoize } from '../../collections.js'
import { folderOf } from '../../text/paths.js'
import { code as quote } from '../../text/strings.js'
import { keyOf, stubNameOf } from '../known/names.js'
import { pathsOfKind } from '../modules/entries.js'
import { stylesheetAt, withoutQuery } from '../modules/resolve/files.js'
import type { Target } from '../modules/resolve/resolver.js'
import type { SourceFile } from '../modules/sources.js'
import { isDeclared } from '../projects/declared.js'
import { scriptsOf } from '../projects/scripts.js'
import { isStylesheet } from '../source/scanner/blocks.js'
import type { Import, ImportForm } from '../source/scanner/imports.js'
import type { NpmCode, NpmUse, Sighting } from './code.js'

const VERBS: Partial<Record<ImportForm, string>> = {
  start: 'imports a path below',
  reference: 'refers to the types of',
  environment: 'runs its tests in',
  pragma: 'takes its JSX runtime from'
}

/** Builds replace names such as `MANIFEST`. The registry takes no new name with a capital. */
const PLACEHOLDER = /^[\d_]*[A-Z]{4}[A-Z\d_]*$/

const reasons = memoize((verb: string) => memoize((specifier: string) => `${verb} ${quote(specifier)}`))
const keysOf = new WeakMap<Target, string[]>()

export function importUses(code: NpmCode): NpmUse[] {
  return code.scanned.flatMap(({ source, imports, state }) =>
    imports.flatMap((found) => {
      const uses = usesOfImport(code, found, source)
      if (found.form !== 'erasable' || state !== 'unparsable') return uses
      return uses.map((use) => ({
        ...use,
        grounds: { unproved: 'the file cannot be parsed, and may use it only for types' }
      }))
    })
  )
}

/** Nothing for built-ins, aliases, virtual modules and local files. Several for webpack's inline loaders. */
export function usesOfSpecifier({ modules, packages }: NpmCode, specifier: string, sighting: Sighting): NpmUse[] {
  return modules.resolver.targetsOf(specifier, sighting.location.file, sighting.shipped).map((target) => {
    const { name, alternatives = [], optional, aliased } = target
    const keys = getOrSet(keysOf, target, () => [name, ...alternatives].map(keyOf))
    const use: NpmUse = { name, keys, specifier, isAliased: aliased, ...sighting }
    if (optional || (PLACEHOLDER.test(name) && !packages.resolve(name))) use.strength = 'possible'
    return use
  })
}

export function usesOfImport(code: NpmCode, found: Import, source: Omit<SourceFile, 'head'>): NpmUse[] {
  const { specifier, form, when, line, column } = found
  const isKept = form === 'inline-type' && keepsImports(code, source.file)
  const isErased = found.strength === 'type' && !isKept
  const sighting: Sighting = {
    strength: source.foreign ? 'possible' : isKept ? 'required' : found.strength,
    shipped: source.shipped && (!isErased || code.build.isLibrary || form === 'metadata'),
    location: { file: source.file, line, column },
    reason: reasons(VERBS[form] ?? (isErased ? 'imports types from' : 'imports'))(specifier),
    form,
    when
  }
  if (form === 'style') return usesOfStyle(code, specifier, sighting)
  if (form === 'reference' && specifier === 'node')
    return usesOfSpecifier(code, '@types/node', { ...sighting, strength: 'possible' })
  const uses = usesOfSpecifier(code, form === 'start' ? specifier.replace(/[^/]*$/, '') : specifier, sighting)
  return sighting.strength === 'type' ? uses.map((use) => namingStub(code, use)) : uses
}

/** Node, and TypeScript when it is told to, remove an import only if the whole statement is marked as a type. */
function keepsImports({ context, project, tsconfigs, build }: NpmCode, file: string): boolean {
  if (!/\.[cm]?tsx?$/.test(file)) return false
  const isTold = tsconfigs.setting('verbatimModuleSyntax', file)?.options.verbatimModuleSyntax === true
  const isRunByNode =
    pathsOfKind(build.named, 'start').some((path) => path.endsWith('ts')) &&
    scriptsOf(context, project).some(
      ({ name, text }) =>
        name === 'start' && /^node (?:--(?:e|no-w)\S+ )*[^\s-]\S*ts$/.test(text) && !text.includes('loader')
    )
  return (isTold || isRunByNode) && !build.isBundled()
}

/** `estree` and its kin exist only as stubs, so that is what to install. */
function namingStub({ project, packages, repository }: NpmCode, use: NpmUse): NpmUse {
  const stub = stubNameOf(use.name)
  if (use.strength !== 'type' || [use.name, stub].some((name) => isDeclared(project, keyOf(name)))) return use
  if (packages.resolve(use.name) || repository.projectsByName.has(keyOf(use.name))) return use
  return packages.resolve(stub) ? { ...use, name: stub, keys: [keyOf(stub), ...use.keys] } : use
}

/** A stylesheet names its neighbours and packages in the same way. Only `~` and `pkg:` tell them apart. */
function usesOfStyle(code: NpmCode, written: string, sighting: Sighting): NpmUse[] {
  const { context, project, packages, build, modules } = code
  const { file } = sighting.location
  const specifier = written.replace(/^(?:~(?!\/)|pkg:)/, '')
  const isExplicit = specifier !== written || written.startsWith('@')
  if (!isExplicit && stylesheetAt(context.files, folderOf(file), withoutQuery(written)) !== undefined) return []
  return usesOfSpecifier(code, specifier, { ...sighting, strength: 'possible' }).flatMap((possible) => {
    if (sighting.strength !== 'required') return possible
    const required = usesOfSpecifier(code, specifier, sighting)
    // Stylesheets are compiled before they ship, so a declaration of any scope will do, unless their source is published.
    if (isDeclared(project, keyOf(possible.name))) {
      return build.isDistributed && isStylesheet(file) && modules.unbundledRouteTo(file) ? required : possible
    }
    if (isExplicit) return required
    if (styleFoldersOf(code).some((folder) => stylesheetAt(context.files, folder, specifier) !== undefined)) return []
    if (packages.resolve(possible.name)) return required
    const isPlainName = file.endsWith('.css') && !/^[^/]+\.css$/.test(specifier) && build.isBundled()
    const isPackagePath = /^[^/]+\/(?:dist|lib|css|build)\//.test(specifier)
    const grounds = isPackagePath ? undefined : { unproved: 'it may be a stylesheet on a search path' }
    return isPlainName ? required.map((use) => ({ ...use, grounds })) : []
  })
}

const styleFolders = new WeakMap<NpmCode, string[]>()

/** Where a compiler's load paths may lead. */
const styleFoldersOf = (code: NpmCode): string[] =>
  getOrSet(styleFolders, code, ({ project }) => [
    ...new Set(project.files.filter(isStylesheet).flatMap((file) => [folderOf(file), folderOf(folderOf(file))]))
  ])
