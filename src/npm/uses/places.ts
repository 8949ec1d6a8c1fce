// Sorts the files in which a project's packages may be mentioned.
import { lazy, memoize } from '../../collections.js'
import { holdsCommands } from '../../mentions/commands.js'
import { orNothing } from '../../mentions/search.js'
import { isConfigFile } from '../../mentions/values.js'
import type { Context } from '../../model.js'
import { childOf, folderOf, foldersUpFrom, nameOf, relativeTo } from '../../text/paths.js'
import type { NpmCode, NpmSource } from './code.js'
import { isStylesheet } from '../source/scanner/blocks.js'
import { kindOfSkipped } from '../modules/file-names.js'

export interface Places {
  /** Of tools and of the program, as data or as code. */
  configuration: string[]
  commands: string[]
  sources: NpmSource[]
  /** JSON and YAML that does not look like configuration. */
  data: string[]
  /** Pages, templates, stylesheets and other languages' build files. */
  markup: string[]
}

const CONFIGURATION =
  /^[^/]+$|^\.|(?:^|\/)(?:\.[^/]+|configs?\/[^/]+|\.(?:storybook|vitepress|vuepress)\/.+|(?:project|ng-package|tsconfig[^/]*)\.json)$|[./_-]conf(?:ig)?\.[^/]+$|(?:^|\/)(?:webpack|rollup|karma|jest|gulp|grunt)[^/]*$/i
/** Other dependency checkers and update tools, whose settings in code list packages without using them. */
const LISTS_PACKAGES =
  /(?:^|\/)\.?(?:knip|depcheck|ncurc|syncpack|taze|cspell|pnpmfile|yarn\.config|dependency-cruiser|renovate|pnpm-workspace|package\.json)[^/]*$/i
const MARKUP =
  /\.(?:html?|ejs|pug|jade|hbs|handlebars|mustache|njk|nunjucks|liquid|twig|eta|erb|haml|slim|php|cshtml|razor|j2|jinja2?|tmpl|tpl|gohtml|h?eex|marko|xml|csproj|gradle|kts|pbxproj|podspec|gypi?|cmake|bazel|bzl|py|rb|go|exs?|coffee|sol|prisma|res|elm|vue|svelte|astro)$|(?:^|\/)(?:Podfile|CMakeLists\.txt)$/i

const known = new WeakMap<NpmCode, Places>()

export function placesOf(code: NpmCode): Places {
  const places = known.get(code) ?? sort(code)
  known.set(code, places)
  return places
}

function sort({ project, files, sources }: NpmCode): Places {
  const places: Places = { configuration: [], commands: [], sources: [], data: [], markup: [] }
  const sourcesByFile = new Map(sources.map((source) => [source.file, source]))
  for (const file of files) {
    const path = relativeTo(project.id, file)
    if (LISTS_PACKAGES.test(path)) continue
    const source = sourcesByFile.get(file)
    if (MARKUP.test(path) || isStylesheet(path)) places.markup.push(file)
    if (source && !isStylesheet(path)) {
      const isSettings = CONFIGURATION.test(path) && (!source.shipped || /^[^/]*(?:conf|rc\.)[^/]*$/.test(path))
      if (isSettings && !isTest(path)) places.configuration.push(file)
      else places.sources.push(source)
    } else if (!source) {
      if (holdsCommands(file)) places.commands.push(file)
      if (isConfigFile(file)) places[CONFIGURATION.test(path) ? 'configuration' : 'data'].push(file)
    }
  }
  return places
}

export const isTest = (path: string): boolean =>
  /(?:^|[./_-])(?:tests?|specs?|e2e|stories)(?:\/|__\/|\.\w+$)/i.test(path) &&
  !/conf(?:ig)?\.\w+$|setup/i.test(nameOf(path))

/** Fixtures and templates, which the scan leaves out although tests and servers load them. */
export function skippedFilesOf({ project, files }: NpmCode): string[] {
  if (project.files.length === files.length) return []
  const scanned = new Set(files)
  return project.files.filter((file) => !scanned.has(file) && kindOfSkipped(relativeTo(project.id, file)) !== 'output')
}

export const isMarkup = (file: string): boolean => MARKUP.test(file)

export interface OuterFile {
  file: string
  text: () => string
}

const outer = new WeakMap<Context, (folder: string) => OuterFile[]>()

/** Files of the folders above a project that can run its commands or configure its tools. Members share the texts. */
export function filesAbove({ context, project }: NpmCode): OuterFile[] {
  const inFolder = outer.get(context) ?? memoize((folder: string) => outerFilesIn(context, folder))
  outer.set(context, inFolder)
  return project.id === '.' ? [] : foldersUpFrom(folderOf(project.id)).flatMap(inFolder)
}

function outerFilesIn({ files, tree }: Context, folder: string): OuterFile[] {
  const hidden = ['.github', '.circleci', '.husky'].flatMap((name) => files.below(childOf(folder, name)))
  return [...files.filesIn(folder).map((name) => childOf(folder, name)), ...hidden]
    .filter((file) => !LISTS_PACKAGES.test(file))
    .filter((file) => holdsCommands(file) || isConfigFile(file) || /(?:rc|config)\.[cm]?[jt]s$/.test(file))
    .map((file) => ({ file, text: lazy(() => orNothing(() => tree.read(file)) ?? '') }))
}
