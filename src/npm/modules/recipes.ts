// The command lines, configuration and scripts by which a bundler builds a project.
import { orNothing } from '../../mentions/search.js'
import { childOf, nameOf } from '../../text/paths.js'
import { lineageOf } from '../projects/declared.js'
import { type Bundler, BUNDLERS } from '../known/bundlers.js'
import type { NpmProject } from '../projects/project.js'
import type { Repository } from './repository.js'
import { type Entries, scriptsOf } from './entries.js'

const RUNNERS = /^(?:(?:\w+=\S*|cross-env|npx|bunx|yarn|pnpm|exec|run|--?[\w-]+)\s+)*(?:\S*node_modules\/\.bin\/)?/
const DEV_SCRIPT =
  /^(?:pre|post)?(?:test|e2e|bench|docs?|demo|example|playground|storybook|size|lint)|[:-](?:tests?|docs?|demo|examples?|playground|storybook)\b/
const LINE_COMMENT = /\/\/(?<!\S\/\/).*/g
const BUILD_SCRIPT = /(?:^|\/)(?:build|bundle|esbuild|gulpfile|webpack|rollup)[^/]*\.[cm]?[jt]s$/i

/** Nothing when no bundler runs. Empty when none that runs inlines packages. */
export function bundlerRecipes({ context }: Repository, project: NpmProject, entries: Entries): string[] | undefined {
  const { files, tree } = context
  const read = (file: string): string => (orNothing(() => tree.read(file)) ?? '').replace(LINE_COMMENT, '')
  const scripts = scriptsOf(project).filter(({ name }) => !DEV_SCRIPT.test(name))
  const commands = scripts
    .flatMap(({ text }) => text.split(/&&|\|\||[;"|&]/))
    .map((part) => part.trim().replace(RUNNERS, ''))
  const beside = files.filesIn(project.id)
  const isBuildScript = (file: string): boolean =>
    BUILD_SCRIPT.test(file) ||
    scripts.some(({ name, text }) => /build|bundle|compile|pack/.test(name) && text.includes(nameOf(file)))
  const buildScripts = [
    ...new Set([
      ...entries.scripted,
      ...beside.filter((name) => BUILD_SCRIPT.test(name)).map((name) => childOf(project.id, name))
    ])
  ]
    .filter((file) => /\.[cm]?[jt]s$/.test(file) && isBuildScript(file))
    .map(read)

  const recipesOf = ({ command, config, api, inlinesNothing }: Bundler): string[] | undefined => {
    const configs = beside
      .filter((name) => config?.test(name) && /\.(?:[cm]?[jt]s|json)$/.test(name))
      .map((name) => read(childOf(project.id, name)))
    const lines = commands.filter((line) => command.test(line))
    const programs = buildScripts.filter((text) => api?.test(text))
    // Vitest reads Vite's configuration too.
    const builds = configs.filter(
      (text) => !/vitest|\btest\s*:/.test(text) || /\bbuild\s*:/.test(text) || beside.includes('index.html')
    )
    if (lines.length + programs.length + builds.length === 0) return undefined
    const documents = [...programs, ...configs]
    return [lines, documents].some((texts) => holdsForAll(inlinesNothing, texts)) ? [] : [...lines, ...documents]
  }
  const running = BUNDLERS.map(recipesOf).filter((recipes) => recipes !== undefined)
  const own = running.length > 0 ? running.flat() : undefined
  if (own || !project.parent || scripts.some(({ name }) => /^(?:build|compile)/.test(name))) return own
  // A workspace may build its members from the root.
  const inherited = lineageOf(project)
    .slice(1)
    .flatMap((parent) => {
      const names = files.filesIn(parent.id).filter((name) => /^(?:rollup|rolldown|tsup|tsdown)\.config\./.test(name))
      const recipes = names.map((name) => read(childOf(parent.id, name)))
      return recipes.filter((text) => !BUNDLERS.some(({ inlinesNothing }) => holdsForAll(inlinesNothing, [text])))
    })
  return inherited.length > 0 ? inherited : undefined
}

/** Whether every build in some texts has a setting. One text can describe several builds. */
function holdsForAll(setting: RegExp | undefined, texts: readonly string[]): boolean {
  if (!setting || texts.length === 0) return false
  const count = (pattern: RegExp, text: string): number => text.match(new RegExp(pattern, 'g'))?.length ?? 0
  return texts.every((text) => count(setting, text) >= Math.max(1, count(/\bentry(?:Points)?\s*:/, text)))
}

const EXTERNALS =
  /(?:--external[:= ]|(?<= )-e |\bexternals?['"]?\s*[:=]\s*)(\[[^\]]{0,4000}\]|\{[^}]{0,4000}\}|\S{1,500})/g

const externalListsIn = (recipe: string): string[] => [...recipe.matchAll(EXTERNALS)].map(([, list = '']) => list)
const namesIn = (list: string): string[] => list.split(/[\s,'"`[\]{}:]+/)

/** One configuration describes several builds, and not all of them leave the package out. */
export const isInlinedSomewhere = (recipes: readonly string[], name: string): boolean =>
  recipes.some((recipe) => {
    const lists = externalListsIn(recipe).filter((list) => /^\[\s*['"]/.test(list))
    const naming = lists.filter((list) => namesIn(list).includes(name))
    return naming.length > 0 && naming.length < lists.length
  })

/** The names that the bundler's configuration lists among those that it leaves out. */
export function externalsIn(recipes: readonly string[], isLibrary: boolean): Set<string> {
  const lists = recipes.flatMap(externalListsIn)
  return new Set(
    lists
      // An app that maps a package to a global gets it from a script tag.
      .filter((list) => isLibrary || !list.startsWith('{') || list.includes('commonjs'))
      .flatMap(namesIn)
  )
}
