// Whether a project is a library or an app, and whether a build copies packages into it.
import { get } from '../../formats/data.js'
import { childOf, isWithin, nameOf, relativeTo, resolvePath } from '../../text/paths.js'
import { code, escapeRegExp } from '../../text/strings.js'
import { lineageOf, ownDeclarations } from '../projects/declared.js'
import { APP_FRAMEWORKS, TRANSPILER } from '../known/bundlers.js'
import type { NpmProject } from '../projects/project.js'
import type { Repository } from './repository.js'
import { type Entries, scriptsOf } from './entries.js'
import { bundlerRecipes } from './recipes.js'

export interface Build {
  /** Others import it. */
  isLibrary: boolean
  /** An app framework or a bundler builds it. */
  isBundled: boolean
  /** A bundler runs, if only to join the project's own files and what aliases lead to. */
  followsAliases: boolean
  /** The bundler's command lines and configuration. */
  recipes: readonly string[]
  /** What builds it, where that is nothing we know. */
  unknown?: string
}

const OUTPUT_OPTION = /(?<= (?:-d|--out-dir)[ =])(?<=\b(?:babel|swc) [^&;|]{0,200})[\w./-]*\w/g
const FRAMEWORK_MAIN = /\.config\.\w+$|^(?:node_modules|expo|expo-router)\//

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
  if (APP_FRAMEWORKS.some(isFramework)) return { isLibrary: false, isBundled: true, followsAliases: true, recipes: [] }

  const startsMain = entries.started.some((path) => entries.exported.includes(path))
  const isShared = project.published
    ? !startsMain || hasPeers
    : project.parent !== undefined && entries.started.length === 0
  const isLibrary = !isHosted && (offers || hasPeers) && isShared
  const found = bundlerRecipes(repository, project, entries)
  const recipes = found ?? []
  return {
    isLibrary,
    recipes,
    followsAliases: found !== undefined,
    unknown: found === undefined ? unknownBuilder(repository, project, entries) : undefined,
    isBundled: recipes.length > 0 && !(isLibrary && isCompiled(repository, project, entries, recipes))
  }
}

const writesCodeWith = (compiler: RegExp, script: string): boolean =>
  script.split(/[&;|]/).some((command) => compiler.test(command) && !/--noEmit|--emitDeclarationOnly/.test(command))

/** Its entry point is a build's output, and no tool that leaves imports alone is seen to make it. */
function unknownBuilder({ context: { files } }: Repository, project: NpmProject, entries: Entries): string | undefined {
  const isOutput = (path: string): boolean =>
    /^(?:dist|build|out)\//.test(relativeTo(project.id, path)) ||
    (path.endsWith('js') && !path.includes('*') && !files.has(path))
  const offered = [...entries.exported, ...entries.commands]
  const isSite =
    offered.length + entries.started.length === 0 && scriptsOf(project).some(({ name }) => name === 'build')
  if (!isSite && !offered.some(isOutput)) return undefined
  for (const builder of lineageOf(project)) {
    const scripts = scriptsOf(builder).filter(({ name }) =>
      /^(?:build|bundle|compile|prepack|prepare|prepublish)/.test(name)
    )
    if (scripts.some(({ text }) => writesCodeWith(TRANSPILER, text))) return undefined
    const script = scripts.find(({ name }) => /^(?:build|bundle)$/.test(name))
    if (script) return `the ${code(script.name)} script of ${code(builder.manifest)}`
  }
  return undefined
}

/** A compiler writes the package's entry point, so a bundler beside it makes something else. */
function isCompiled(
  { tsconfigs }: Repository,
  project: NpmProject,
  entries: Entries,
  recipes: readonly string[]
): boolean {
  const main = entries.exported.find((path) => /\.[cm]?js$/.test(path))
  if (main === undefined) return false
  const scripts = scriptsOf(project).map(({ text }) => text)
  const configs = scripts.some((text) => writesCodeWith(/\btsc\b/, text)) ? tsconfigs.inFolder(project.id) : []
  const outputs = [
    ...configs.flatMap(({ outDir, options }) =>
      options.noEmit === true || options.emitDeclarationOnly === true ? [] : (outDir ?? [])
    ),
    ...scripts.flatMap((text) => text.match(OUTPUT_OPTION) ?? []).flatMap((path) => resolvePath(project.id, path) ?? [])
  ]
  const onlyServes = recipes.every((recipe) => /\bvite/.test(recipe) && !/\b(?:build|pack)\b/.test(recipe))
  return outputs.some((folder) => {
    // Bundlers write to `dist` unless they are told otherwise.
    const name = nameOf(folder)
    const named = new RegExp(`[^\\w.@-](?:\\./)?${escapeRegExp(name)}\\b`)
    return isWithin(folder, main) && (onlyServes || (name !== 'dist' && !recipes.some((recipe) => named.test(recipe))))
  })
}
