// Whether a project is a library or an app, and whether a build copies packages into it.
import { get } from '../../formats/data.js'
import { orNothing } from '../../mentions/search.js'
import { childOf, isWithin, nameOf, relativeTo } from '../../text/paths.js'
import { escapeRegExp } from '../../text/strings.js'
import { lineageOf, ownDeclarations } from '../declared.js'
import { APP_FRAMEWORKS, type Bundler, BUNDLERS } from '../known/bundlers.js'
import type { NpmProject } from '../project.js'
import type { Repository } from '../repository.js'
import { type Entries, scriptsOf } from './entries.js'

export interface Build {
  /** Others import it. */
  isLibrary: boolean
  /** An app framework or a bundler builds it. */
  isBundled: boolean
  /** The bundler's command lines and configuration. */
  recipes: readonly string[]
}

const RUNNERS = /^(?:(?:\w+=\S*|cross-env|npx|bunx|yarn|pnpm|exec|run|--?[\w-]+)\s+)*(?:\S*node_modules\/\.bin\/)?/
const DEV_SCRIPT =
  /^(?:pre|post)?(?:test|e2e|bench|docs?|demo|example|playground|storybook|size|lint)|[:-](?:tests?|docs?|demo|examples?|playground|storybook)\b/
const FRAMEWORK_MAIN = /\.config\.\w+$|^(?:node_modules|expo|expo-router)\//
const BUILD_SCRIPT = /(?:^|\/)(?:build|bundle|esbuild|gulpfile|webpack|rollup)[^/]*\.[cm]?[jt]s$/i

export function buildOf(repository: Repository, project: NpmProject, entries: Entries): Build {
  const { files } = repository.context
  // `npm init` writes a `main` that often names no file, and some frameworks point it at their own start.
  const offers = entries.exported.some((path) => {
    const written = relativeTo(project.id, path)
    return written === 'index.js'
      ? files.has(path) || files.has(childOf(project.id, 'index.ts'))
      : !FRAMEWORK_MAIN.test(written)
  })
  const hasPeers = project.declarations.some(({ scope }) => scope === 'peer')
  const isHosted =
    !hasPeers &&
    (get(project.data, 'engines', 'vscode') !== undefined ||
      ['action.yml', 'action.yaml', 'wrangler.toml', 'wrangler.jsonc'].some((name) =>
        files.has(childOf(project.id, name))
      ) ||
      scriptsOf(project).some(({ name, text }) => /^(?:start|dev)$/.test(name) && text.includes('electron')))
  const mayBeApp = isHosted || (!hasPeers && (!project.published || (!offers && entries.commands.length === 0)))
  const isFramework = (name: string): boolean =>
    ownDeclarations(project, name).some(({ scope }) => mayBeApp || (scope === 'runtime' && !offers && !hasPeers))
  if (APP_FRAMEWORKS.some(isFramework)) return { isLibrary: false, isBundled: true, recipes: [] }

  const isShared = project.published || (project.parent !== undefined && entries.started.length === 0)
  const isLibrary = !isHosted && (offers || hasPeers) && isShared
  const recipes = bundlerRecipes(repository, project, entries)
  return {
    isLibrary,
    recipes,
    isBundled: recipes.length > 0 && !(isLibrary && isCompiled(repository, project, entries, recipes))
  }
}

/** `tsc` writes the package's entry point, so a bundler beside it makes something else. */
function isCompiled(
  { tsconfigs }: Repository,
  project: NpmProject,
  entries: Entries,
  recipes: readonly string[]
): boolean {
  const main = entries.exported.find((path) => /\.[cm]?js$/.test(path))
  const runsCompiler = scriptsOf(project).some(
    ({ text }) => /\btsc\b/.test(text) && !/--noEmit|--emitDeclarationOnly/.test(text)
  )
  if (main === undefined || !runsCompiler) return false
  return tsconfigs.inFolder(project.id).some(({ outDir, options }) => {
    if (outDir === undefined || options.noEmit === true || options.emitDeclarationOnly === true) return false
    // Bundlers write to `dist` unless they are told otherwise.
    const name = nameOf(outDir)
    const named = new RegExp(`[^\\w.@-](?:\\./)?${escapeRegExp(name)}\\b`)
    return isWithin(outDir, main) && name !== 'dist' && !recipes.some((recipe) => named.test(recipe))
  })
}

function bundlerRecipes({ context }: Repository, project: NpmProject, entries: Entries): string[] {
  const { files, tree } = context
  const read = (file: string): string => orNothing(() => tree.read(file)) ?? ''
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

  const recipesOf = ({ command, config, api, inlinesNothing }: Bundler): string[] => {
    const configs = beside
      .filter((name) => config?.test(name) && /\.(?:[cm]?[jt]s|json)$/.test(name))
      .map((name) => read(childOf(project.id, name)))
    const runs = [...commands.filter((line) => command.test(line)), ...buildScripts.filter((text) => api?.test(text))]
    // Vitest reads Vite's configuration too.
    const builds = configs.filter(
      (text) => !/vitest|\btest\s*:/.test(text) || /\bbuild\s*:/.test(text) || beside.includes('index.html')
    )
    if (runs.length === 0 && builds.length === 0) return []
    const recipes = [...runs, ...configs]
    return recipes.some((text) => inlinesNothing?.test(text)) ? [] : recipes
  }
  const own = BUNDLERS.flatMap(recipesOf)
  if (own.length > 0 || !project.parent || scripts.some(({ name }) => /^(?:build|compile)/.test(name))) return own
  // A workspace may build its members from the root.
  return lineageOf(project)
    .slice(1)
    .flatMap((parent) => {
      const names = files.filesIn(parent.id).filter((name) => /^(?:rollup|rolldown|tsup|tsdown)\.config\./.test(name))
      const recipes = names.map((name) => read(childOf(parent.id, name)))
      return recipes.filter((text) => !BUNDLERS.some(({ inlinesNothing }) => inlinesNothing?.test(text)))
    })
}

const EXTERNALS =
  /(?:--external[:= ]|(?<= )-e |\bexternals?['"]?\s*[:=]\s*)(\[[^\]]{0,4000}\]|\{[^}]{0,4000}\}|\S{1,500})/g

/** The bundler's configuration lists the package among those that it leaves out. */
export function isExternal({ recipes, isLibrary }: Build, name: string): boolean {
  const lists = recipes.flatMap((recipe) =>
    [...recipe.replace(/(?<=^|\s)\/\/.*/gm, '').matchAll(EXTERNALS)].map(([, list = '']) => list)
  )
  return (
    lists
      // An app that maps a package to a global gets it from a script tag.
      .filter((list) => isLibrary || !list.startsWith('{') || list.includes('commonjs'))
      .some((list) => list.split(/[\s,'"`[\]{}:]+/).includes(name))
  )
}
