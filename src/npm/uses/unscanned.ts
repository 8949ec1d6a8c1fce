// Possible uses in code that may run although it is not scanned as the project's own.
import { filesContaining, parsedOrNothing } from '../../mentions/search.js'
import type { Declaration, Use } from '../../model.js'
import { extensionOf, relativeTo } from '../../text/paths.js'
import { locationsIn } from '../../text/position.js'
import { code as quote, escapeRegExp } from '../../text/strings.js'
import { pathsOfKind } from '../modules/entries.js'
import { roleOfPath } from '../modules/file-names.js'
import { isDeclared, ownDeclarations } from '../projects/declared.js'
import { isStylesheet, SOURCE_EXTENSIONS } from '../source/scanner/blocks.js'
import { scanHead, scanLoads } from '../source/scanner/index.js'
import type { NpmCode } from './code.js'
import { possibleUse } from './conventions.js'
import { usesOfImport } from './imports.js'

/** Site generators that compile Markdown as code. */
const COMPILE_MARKDOWN = ['vitepress', 'vuepress', '@docusaurus/core', 'mdsvex', 'rspress', '@slidev/cli']
const OTHER_LANGUAGE = /\.(?:coffee|litcoffee|cjsx|civet|es6|gjs|gts|marko|riot|imba|res|re|ml|cljs|cljc|ls|jscad)$/i
const INNER_TEMPLATE = /^(?:src|lib|app)\/(?:.+\/)?templates?\/.+\.[cm]?[jt]sx?$/i
/** Prose, data, media and other languages' sources. */
const HOLDS_NO_SCRIPT =
  /(?:^|\/)[^./]*$|\.(?:mdx?|markdown|txt|rst|adoc|log|patch|diff|snap|map|lockb?|json[c5l]?|ya?ml|toml|csv|xml|html?|pot?|svg|png|jpe?g|gif|webp|avif|ic(?:o|ns)|woff2?|[ot]tf|eot|mp[34]|ogg|wav|webm|pdf|zip|t?gz|wasm|py|rb|go|rs|java|php|sh|bak|old|orig)$/i
const AFTER_IMPORT = String.raw`(?<=\b(?:from |import |(?:require|import)\())`

export function unscannedCodeUses(code: NpmCode, wanted: readonly Declaration[]): Use[] {
  // An app's install script runs in production too, although many count on dev declarations being there.
  const installers = pathsOfKind(code.build.named, 'install').filter(
    (file) => code.context.files.has(file) && !code.isShipped(file)
  )
  return [
    ...pageUses(code, wanted),
    ...quotedIn(code, [...compiledSamples(code), ...unscannedFiles(code), ...code.modules.vendoredInputs()], wanted),
    ...quotedIn(code, installers, wanted, { shipped: true })
  ]
}

/** The dearest evidence: other projects' files that this one loads, and scripts inside formats that we do not know. */
export function outsideUses(code: NpmCode, wanted: readonly Declaration[]): Use[] {
  const { project, repository, modules } = code
  const own = wanted.filter(({ key }) => ownDeclarations(project, key).length > 0)
  const runtime = own.filter(({ scope }) => scope !== 'dev')
  const borrowed = (declarations: readonly Declaration[], shipped: boolean): Use[] =>
    declarations.length > 0 && repository.projects.length > 1
      ? quotedIn(code, modules.borrowedBy(shipped), declarations, { shipped })
      : []
  const embedding = (runtime.length > 0 ? code.files : []).filter(
    (file) => !HOLDS_NO_SCRIPT.test(file) && !SOURCE_EXTENSIONS.has(extensionOf(file))
  )
  return [
    ...borrowed(own, true),
    ...borrowed(
      own.filter(({ scope }) => scope === 'dev'),
      false
    ),
    ...quotedIn(code, embedding, runtime, { after: AFTER_IMPORT })
  ]
}

/** Other languages; templates among the sources, which a computed path may load; output that has no source. */
export function unscannedFiles({ project, modules, sources }: NpmCode): string[] {
  const others = project.files.filter((file) => OTHER_LANGUAGE.test(file))
  const hasSources = others.length > 0 || sources.some(({ file, shipped }) => shipped && !isStylesheet(file))
  const pattern = hasSources ? INNER_TEMPLATE : /^(?:dist|build|out)\/.+\.[cm]?js$/
  const isUnscanned = (file: string): boolean =>
    pattern.test(relativeTo(project.id, file)) && !modules.layout.sources.has(file)
  return [...others, ...project.files.filter(isUnscanned)]
}

/** The scripts and styles of HTML and Markdown pages, which a browser may also serve otherwise. */
function pageUses(code: NpmCode, wanted: readonly Declaration[]): Use[] {
  const { context, project, files } = code
  const page = COMPILE_MARKDOWN.some((name) => isDeclared(project, name)) ? /\.(?:html?|md)$/i : /\.html?$/i
  const names = wanted.map(({ name }) => name)
  const pages = files.filter((file) => page.test(file))
  return [...filesContaining(context.tree, pages, names)].flatMap(({ file }) => {
    const head = parsedOrNothing(context.tree, file, scanHead)
    const isOpen =
      head?.unsure === true || head?.leads.some((lead) => names.some((name) => lead.includes(name))) === true
    const imports = ((isOpen ? parsedOrNothing(context.tree, file, scanLoads) : undefined) ?? head)?.imports ?? []
    return imports.flatMap((found) => usesOfImport(code, found, { file, shipped: code.isShipped(file), foreign: true }))
  })
}

/** Twoslash compiles the code samples in Markdown, so what they import must be installed. */
function compiledSamples({ context, project, files }: NpmCode): string[] {
  if (!project.declarations.some(({ key }) => key.includes('twoslash'))) return []
  const pages = files.filter((file) => /\.mdx?$/i.test(file))
  return [...filesContaining(context.tree, pages, ['twoslash'])].map(({ file }) => file)
}

/** A quoted name may be an import. `after` must match before it. */
function quotedIn(
  { context, project }: NpmCode,
  files: readonly string[],
  wanted: readonly Declaration[],
  { after = '', shipped }: { after?: string; shipped?: boolean } = {}
): Use[] {
  const names = wanted.map(({ name }) => name)
  return [...filesContaining(context.tree, files, names)].flatMap(({ file, text }) =>
    wanted.flatMap((declaration) => {
      if (!text.includes(declaration.name)) return []
      const name = escapeRegExp(declaration.name)
      const offset = text.search(new RegExp(`${after}(?:['"]${name}['"/]|(?:\`|(?<=require\\())${name}/)`))
      if (offset < 0) return []
      const ships = shipped ?? roleOfPath(relativeTo(project.id, file)) !== 'dev'
      return possibleUse(declaration, locationsIn(file, text)(offset), ships, `names ${quote(declaration.name)}`)
    })
  )
}
