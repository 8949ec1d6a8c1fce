// Whether a project is a library or an app, and whether a build copies packages into it.
import { get } from '../../formats/data.js'
import { orNothing } from '../../mentions/search.js'
import { childOf, isWithin, nameOf, relativeTo } from '../../text/paths.js'
import { lineageOf, ownDeclarations } from '../declared.js'
import { APP_FRAMEWORKS, type Bundler, BUNDLERS } from '../known/bundlers.js'
import type { NpmProject } from '../project.js'
import type { Repository } from '../repository.js'
import { type Entries, isPrivate, scriptsOf } from './entries.js'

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
const BUILD_SCRIPT = /(?:^|\/)(?:build|bundle|esbuild|gulpfile|webpack|rollup)[^/]*\.[cm]?[jt]s$/i

export function buildOf(repository: Repository, project: NpmProject, entries: Entries): Build {
  const { tsconfigs } = repository
  const { files } = repository.context
  const isHosted =
    get(project.data, 'engines', 'vscode') !== undefined ||
    ['action.yml', 'action.yaml'].some((name) => files.has(childOf(project.id, name)))
  // `npm init` writes a `main` that often names no file.
  const offers = entries.exported.some((path) => relativeTo(project.id, path) !== 'index.js' || files.has(path))
  const hasPeers = project.declarations.some(({ scope }) => scope === 'peer')
  const framework = APP_FRAMEWORKS.some((name) => {
    const declarations = ownDeclarations(project, name)
    if (declarations.some(({ scope }) => scope === 'peer')) return false
    return declarations.length > 0 && (!offers || (isPrivate(project) && !hasPeers))
  })
  const isLibrary =
    !framework &&
    !isHosted &&
    (offers || hasPeers) &&
    (!isPrivate(project) || (project.parent !== undefined && entries.started.length === 0))
  if (framework) return { isLibrary, isBundled: true, recipes: [] }

  const recipes = bundlerRecipes(repository, project, entries)
  // With `tsc` writing the package's entry point, a bundler beside it makes something else.
  const compiles =
    project.published &&
    scriptsOf(project).some(({ text }) => /\btsc\b(?!.*(?:--noEmit|--emitDeclarationOnly))/.test(text))
  const main = entries.exported.find((path) => /\.[cm]?js$/.test(path))
  const isCompiled =
    isLibrary &&
    compiles &&
    tsconfigs.inFolder(project.id).some(({ outDir, options }) => {
      if (outDir === undefined || main === undefined || options.noEmit === true || options.emitDeclarationOnly === true)
        return false
      const name = nameOf(outDir)
      return (
        isWithin(outDir, main) &&
        name !== 'dist' &&
        !recipes.some((recipe) => new RegExp(`[^\\w.@-]${name.replace(/\W/g, '.')}\\b`).test(recipe))
      )
    })
  return { isLibrary, isBundled: recipes.length > 0 && !isCompiled, recipes }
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

/** The bundler's configuration lists the package among those that it leaves out. */
export function isExternal({ recipes }: Build, name: string): boolean {
  return recipes.some((recipe) =>
    [
      ...recipe.matchAll(
        /(?:--external[:= ]|(?<= )-e |\bexternals?['"]?\s*[:=]\s*)(\[[^\]]{0,4000}\]|\{[^}]{0,4000}\}|[^\s]{1,500})/g
      )
    ].some(([, list = '']) => list.split(/[\s,'"`[\]{}:]+/).includes(name))
  )
}
