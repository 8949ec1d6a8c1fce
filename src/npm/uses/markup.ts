// Possible uses that a pattern shows without a parser: paths in pages and stylesheets, icons, and fixtures' imports.
import { getOrSet } from '../../collections.js'
import { filesContaining, parsedOrNothing } from '../../mentions/search.js'
import type { Context, Parser } from '../../model.js'
import { extensionOf, isWithin } from '../../text/paths.js'
import { locationsIn } from '../../text/position.js'
import { code, escapeRegExp } from '../../text/strings.js'
import { SOURCE_EXTENSIONS } from '../source/scanner/blocks.js'
import { installedPathsIn, leadsInto } from './naming.js'
import { isMarkup, placesOf, skippedFilesOf } from './places.js'
import type { Search, Sought } from './search.js'

const COMMENT = /<!--[^]*?(?:-->|(?![^]))|^[ \t]*(?:\/\*[^]*?(?:\*\/|(?![^]))|(?:\/\/|# ).*)/gm
const HOST_FILE = /\.(?:html?|j2|jinja2?|erb|twig|gohtml|tmpl|py|rb|php|go)$/
/** These import modules of their own. */
const OTHER_LANGUAGE = /\.(?:py|rb|go|exs?|php|kts|gradle)$/
const withoutComments = (text: string): string =>
  text.replace(COMMENT, (comment) => comment.replace(/.+/g, (line) => ' '.repeat(line.length)))

/** Where the name starts a path that something loads: `url(~x/a.png)`, `src="/vendor/x/a.js"`, `lang="x"`. */
const referenceTo = ({ name, isEveryday }: Sought): RegExp => {
  const loaded = String.raw`(?:url\(['"]?|(?:from|import|require|extends?|include|src=|href=|lang=|provider {0,40}=)[ (]?['"]|['"](?=~)|(?:static|asset)[ (]['"](?:[\w-]{1,30}/)?)[~/]?`
  const served = isEveryday ? '' : String.raw`|/(?:vendors?|libs?|modules|components|npm|assets|static)/(?<!//.{0,80})`
  return new RegExp(`(?:${loaded}${served})${escapeRegExp(name)}['"/]`)
}

export function noteMarkup(search: Search): void {
  const { code: project } = search
  noteFiles(search, placesOf(project).markup, (file) => project.isShipped(file))
}

/** A project in a folder of another language's program serves that program's templates and code. */
export function noteHost(search: Search): void {
  const { context, project } = search.code
  if (project.parent || project.id === '.' || context.files.has('package.json')) return
  search.within(
    ({ isRuntime, seen }) => isRuntime && !seen,
    () => {
      const outside = hostFilesOf(context).filter((file) => !isWithin(project.id, file))
      noteFiles(search, outside, () => true)
    }
  )
}

const hostFiles = new WeakMap<Context, readonly string[]>()

/** Sifted once for all projects: code in another language can only name a package by a path into node_modules. */
function hostFilesOf(context: Context): readonly string[] {
  const mayName = (file: string): boolean =>
    !OTHER_LANGUAGE.test(file) || parsedOrNothing(context.tree, file, namesNodeModules) === true
  return getOrSet(hostFiles, context, () => context.files.all.filter((file) => HOST_FILE.test(file) && mayName(file)))
}

const namesNodeModules: Parser<boolean> = (text) => text.includes('node_modules')

export function noteSkipped(search: Search): void {
  const skipped = skippedFilesOf(search.code)
  const isPage = (file: string): boolean =>
    isMarkup(file) && /(?:^|\/)templates\//.test(file) && !/test|fixture/.test(file)
  noteFiles(search, skipped.filter(isPage), () => true)
  const fixtures = skipped.filter(
    (file) => /fixture|test|templ|tmpl/i.test(file) && SOURCE_EXTENSIONS.has(extensionOf(file))
  )
  search.within(
    ({ isRuntime }) => !isRuntime || search.code.project.inDevFolder,
    () => {
      noteFiles(search, fixtures, () => false)
    }
  )
}

function noteFiles(search: Search, files: readonly string[], isShipped: (file: string) => boolean): void {
  if (files.length === 0) return
  const names = search.open.map(({ name }) => name)
  for (const { file, text: written } of filesContaining(search.code.context.tree, files, names)) {
    const text = withoutComments(written)
    const paths = installedPathsIn(text)
    const shipped = isShipped(file)
    const hasReferences = !OTHER_LANGUAGE.test(file)
    for (const sought of search.openFor(shipped)) {
      const reference = hasReferences && text.includes(sought.name) ? referenceTo(sought).exec(text) : null
      const offset = paths.find((path) => leadsInto(path, sought))?.offset ?? reference?.index
      if (offset === undefined) continue
      search.add(sought, { location: locationsIn(file, text)(offset), shipped }, `has a path into ${code(sought.name)}`)
    }
    if (search.open.length === 0) return
  }
}

/** `@iconify-json/mdi` serves `mdi:home`, `i-mdi-home`, `~icons/mdi/home` and `<IMdiHome>`. */
export function noteIcons(search: Search): void {
  const { context, files } = search.code
  for (const sought of search.open) {
    const set = /^@iconify-json\/([\w-]+)$/.exec(sought.key)?.[1]
    if (set === undefined) continue
    const component = set.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase())
    const icon = new RegExp(`(?:\\bi-|\\bicon-\\[?|icons/)${set}[:/-]|['"\`]${set}:\\w|<(?:I|Icon)${component}[A-Z]`)
    const texts = files.filter((file) => isMarkup(file) || /\.(?:[cm]?[jt]sx?|mdx?|s?css|ya?ml|json)$/.test(file))
    for (const { file, text } of filesContaining(context.tree, texts, [set, component])) {
      const offset = icon.exec(text)?.index
      if (offset === undefined) continue
      search.add(sought, { location: locationsIn(file, text)(offset), shipped: true }, `shows an icon of ${code(set)}`)
      break
    }
  }
}
