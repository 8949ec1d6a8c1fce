// What the scanner can still say about a declaration that no import uses.
import { filesContaining, parsedOrNothing } from '../../mentions/search.js'
import type { Context, Declaration, Use } from '../../model.js'
import { extensionOf, isWithin, relativeTo } from '../../text/paths.js'
import { locationsIn } from '../../text/position.js'
import { code, escapeRegExp } from '../../text/strings.js'
import type { NpmCode } from './code.js'
import { isDeclared, lineageOf } from '../projects/declared.js'
import { GENERATED_IMPORTS } from '../known/generators.js'
import { EVERYDAY_WORDS } from '../known/kinds.js'
import { WRITTEN_FOR } from '../known/routes.js'
import { EXTENSIBLE } from '../known/kinds.js'
import { fits } from '../../text/table.js'
import { keyOf, packageNameOf } from '../known/names.js'
import { SOURCE_EXTENSIONS } from '../source/scanner/blocks.js'
import type { ComputedImport } from '../source/scanner/imports.js'
import { scanLoads, scanHead } from '../source/scanner/index.js'
import type { ScannedFile } from '../modules/scan-depth.js'
import { roleOfPath } from '../modules/file-names.js'
import type { UseMaker } from './imports.js'

/** Site generators that compile Markdown as code. */
const COMPILE_MARKDOWN = ['vitepress', 'vuepress', '@docusaurus/core', 'mdsvex', 'rspress', '@slidev/cli']

/** Possible uses in the scripts and styles of HTML and Markdown pages, which a browser may also serve otherwise. */
export function pageUses(npmCode: NpmCode, maker: UseMaker, wanted: readonly Declaration[]): Use[] {
  const { context, project, files } = npmCode
  const page = COMPILE_MARKDOWN.some((name) => isDeclared(project, name)) ? /\.(?:html?|md)$/i : /\.html?$/i
  const isWanted = (lead: string): boolean => wanted.some(({ name }) => lead.includes(name))
  const pages = files.filter((file) => page.test(file))
  return [
    ...filesContaining(
      context.tree,
      pages,
      wanted.map(({ name }) => name)
    )
  ].flatMap(({ file }) => {
    const source = { file, shipped: npmCode.isShipped(file), foreign: true }
    const head = parsedOrNothing(context.tree, file, scanHead)
    const isOpen = head?.unsure === true || head?.leads.some(isWanted) === true
    const imports = ((isOpen ? parsedOrNothing(context.tree, file, scanLoads) : undefined) ?? head)?.imports ?? []
    return imports.flatMap((found) => maker.ofImport(found, source))
  })
}

/** A generator's output imports its runtime. */
export function generatedUses({ project }: NpmCode, wanted: readonly Declaration[]): Use[] {
  return lineageOf(project)
    .flatMap(({ declarations }) => declarations)
    .flatMap(({ name: generator, key: generatorKey, location }) => {
      const patterns = GENERATED_IMPORTS.get(generatorKey)
      return (patterns.length > 0 ? wanted : [])
        .filter(({ key }) => patterns.some((pattern) => fits(pattern, key)))
        .map(({ name, key }): Use => {
          const reason = `declares ${code(generator)}, whose output imports ${code(name)}`
          return { name, keys: [key], strength: 'possible', shipped: true, location, reason }
        })
    })
}

/** Prose, data, media and other languages' sources. */
const HOLDS_NO_SCRIPT =
  /(?:^|\/)[^./]*$|\.(?:mdx?|markdown|txt|rst|adoc|log|patch|diff|snap|map|lockb?|json[c5l]?|ya?ml|toml|csv|xml|html?|pot?|svg|png|jpe?g|gif|webp|avif|ic(?:o|ns)|woff2?|[ot]tf|eot|mp[34]|ogg|wav|webm|pdf|zip|t?gz|wasm|py|rb|go|rs|java|php|sh|bak|old|orig)$/i

/** Formats that we do not know can embed scripts. */
export function embeddedUses(npmCode: NpmCode, wanted: readonly Declaration[]): Use[] {
  const files = npmCode.files.filter((file) => !HOLDS_NO_SCRIPT.test(file) && !SOURCE_EXTENSIONS.has(extensionOf(file)))
  return unscannedUses(npmCode, files, wanted, String.raw`(?<=\b(?:from |import |(?:require|import)\())`)
}

/** A component or route in a framework's own format needs that framework. */
export function formatUses({ project, sources }: NpmCode, wanted: readonly Declaration[]): Use[] {
  return wanted.flatMap(({ name, key }): Use | [] => {
    const format = WRITTEN_FOR.get(key)
    const written = format ? sources.filter(({ file }) => format.test(relativeTo(project.id, file))) : []
    const source = written.find(({ shipped }) => shipped) ?? written[0]
    if (!source) return []
    const location = { file: source.file, line: 1, column: 1 }
    const reason = `is written for ${code(name)}`
    return { name, keys: [key], strength: 'possible', shipped: source.shipped, location, reason }
  })
}

/** `analytics/react` needs React, though few packages record that as a peer. */
export function bindingUses({ sources }: NpmCode, wanted: readonly Declaration[]): Use[] {
  return wanted
    .filter(({ key, scope }) => scope === 'runtime' && EXTENSIBLE.has(key))
    .flatMap(({ name, key }) =>
      sources.flatMap(({ file, shipped, imports }): Use | [] => {
        const found = imports.find(
          ({ specifier }) => specifier.endsWith(`/${key}`) && specifier === `${packageNameOf(specifier) ?? ''}/${key}`
        )
        if (!found || found.strength === 'type') return []
        const { specifier, line, column } = found
        const reason = `imports ${code(specifier)}`
        return { name, keys: [key], strength: 'possible', shipped, location: { file, line, column }, reason }
      })
    )
}

/** Twoslash compiles the code samples in Markdown, so what they import must be installed. */
export function fenceUses(npmCode: NpmCode, wanted: readonly Declaration[]): Use[] {
  if (!npmCode.project.declarations.some(({ key }) => key.includes('twoslash'))) return []
  const pages = npmCode.files.filter((file) => /\.mdx?$/i.test(file))
  const compiled = [...filesContaining(npmCode.context.tree, pages, ['twoslash'])].map(({ file }) => file)
  return unscannedUses(npmCode, compiled, wanted)
}

/** An app's install script runs in production too, although many count on dev declarations being there. */
export function installerUses(npmCode: NpmCode, installers: readonly string[], wanted: readonly Declaration[]): Use[] {
  const files = installers.filter((file) => npmCode.context.files.has(file) && !npmCode.isShipped(file))
  return unscannedUses(npmCode, files, wanted).map((use) => ({ ...use, shipped: true }))
}

/** In code that is not scanned as the project's, a quoted name may be an import. `after` must match before it. */
export function unscannedUses(
  { context, project }: NpmCode,
  files: readonly string[],
  wanted: readonly Declaration[],
  after = ''
): Use[] {
  return [
    ...filesContaining(
      context.tree,
      files,
      wanted.map(({ name }) => name)
    )
  ].flatMap(({ file, text }) =>
    wanted.flatMap(({ name, key }): Use | [] => {
      const offset = text.search(new RegExp(`${after}(?:['"]${escapeRegExp(name)}['"/]|\`${escapeRegExp(name)}/)`))
      if (offset < 0) return []
      const shipped = !isWithin(project.id, file) || roleOfPath(relativeTo(project.id, file)) !== 'dev'
      return {
        name,
        keys: [key],
        strength: 'possible',
        shipped,
        location: locationsIn(file, text)(offset),
        reason: `names ${code(name)}`
      }
    })
  )
}

/** `require('markdown-it-' + name)` may load any declared package that starts so. */
export function prefixUses(context: Context, all: readonly ScannedFile[], wanted: readonly Declaration[]): Use[] {
  // The search of strings passes over an everyday word, even in a constant that is then loaded.
  const looksCloser = wanted.some(({ key, scope }) => scope !== 'dev' && EVERYDAY_WORDS.has(key))
  return all.flatMap((settled) =>
    (looksCloser && settled.source.shipped ? computedIn(context, settled) : settled.computed).flatMap(
      ({ prefix, line, column }) =>
        wanted
          .filter(({ key }) => prefix !== '' && key.startsWith(keyOf(prefix)))
          .map(({ name, key }): Use => ({
            name,
            keys: [key],
            strength: 'possible',
            shipped: settled.source.shipped,
            location: { file: settled.source.file, line, column },
            reason: `imports a computed name that starts with ${code(prefix)}`
          }))
    )
  )
}

const computedIn = (context: Context, { source, state, computed }: ScannedFile): readonly ComputedImport[] =>
  state === 'head' && source.head.computes ? (context.scan(source.file, scanLoads)?.computed ?? []) : computed

export function doubtAboutUnused(
  context: Context,
  all: readonly ScannedFile[],
  { key, scope }: Declaration
): string | undefined {
  for (const { source, state } of all) {
    if (state !== 'unparsable') continue
    const { file } = source
    const isNamed = source.head.unsure
      ? [...filesContaining(context.tree, [file], [key])].length > 0
      : source.head.leads.some((lead) => keyOf(packageNameOf(lead) ?? '') === key)
    if (isNamed) return `${code(file)} names it, and cannot be parsed`
  }
  if (scope === 'dev') return undefined
  for (const settled of all) {
    const { file, shipped, foreign } = settled.source
    const open = shipped && !foreign && computedIn(context, settled).find(({ prefix }) => key.startsWith(keyOf(prefix)))
    if (open) return `${code(`${file}:${open.line}`)} imports a computed name`
  }
  return undefined
}
