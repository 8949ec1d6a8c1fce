// What kind of thing a project is, and how it is built.
import { lazy } from '../../collections.js'
import { get } from '../../formats/data.js'
import { childOf, isWithin, nameOf, relativeTo, resolvePath } from '../../text/paths.js'
import { code, escapeRegExp } from '../../text/strings.js'
import { APP_FRAMEWORKS, COMPILERS } from '../known/bundlers.js'
import { optionValues } from '../projects/commands.js'
import { lineageOf, ownDeclarations } from '../projects/declared.js'
import type { NpmProject } from '../projects/project.js'
import { type Script, scriptsOf, toolCallsOf } from '../projects/scripts.js'
import { type Bundling, bundlingsOf } from './bundlers.js'
import { type NamedPath, namedPathsOf, pathsOfKind } from './entries.js'
import { type Packing, packingOf } from './packing.js'
import type { Repository } from './repository.js'
import { emitsCode } from './resolve/tsconfig.js'

export interface Build {
  named: readonly NamedPath[]
  /** Others import it. */
  isLibrary: boolean
  /** Others install it from a registry. A manifest that only lacks `private` is not enough. */
  isDistributed: boolean
  packing: Packing
  hasFramework: boolean
  bundlings: readonly Bundling[]
  /** An app framework or a bundler copies packages into what it ships. */
  isBundled: () => boolean
  /** The script that builds it, where that runs nothing we know. */
  unknownBuilder: () => string | undefined
}

const FRAMEWORK_MAIN = /\.config\.\w+$|^(?:node_modules|expo|expo-router)\//
const HOST_FILES = ['action.yml', 'action.yaml', 'wrangler.toml', 'wrangler.jsonc']

export function buildOf(repository: Repository, project: NpmProject): Build {
  const { context } = repository
  const named = namedPathsOf(context, project)
  const exported = pathsOfKind(named, 'export')
  const started = pathsOfKind(named, 'start')
  const hasCommands = pathsOfKind(named, 'command').length > 0
  // `npm init` writes a `main` that often names no file, and some frameworks point it at their own start.
  const offers = exported.some((path) => {
    const written = relativeTo(project.id, path)
    if (written !== 'index.js') return !FRAMEWORK_MAIN.test(written)
    return context.files.has(path) || context.files.has(childOf(project.id, 'index.ts'))
  })
  const hasPeers = project.declarations.some(({ scope }) => scope === 'peer')
  const isHosted =
    !hasPeers &&
    (get(project.data, 'engines', 'vscode') !== undefined ||
      HOST_FILES.some((name) => context.files.has(childOf(project.id, name))) ||
      scriptsOf(context, project).some(({ name, text }) => /^(?:start|dev)$/.test(name) && text.includes('electron')))
  const mayBeApp = isHosted || (!hasPeers && (!project.published || (!offers && !hasCommands)))
  const hasFramework = APP_FRAMEWORKS.some((name) =>
    ownDeclarations(project, name).some(({ scope }) => mayBeApp || (scope === 'runtime' && !offers && !hasPeers))
  )
  const startsMain = started.some((path) => exported.includes(path))
  const isShared = project.published ? !startsMain || hasPeers : project.parent !== undefined && started.length === 0
  const isLibrary = !hasFramework && !isHosted && (offers || hasPeers) && isShared
  const bundlings = bundlingsOf(context, project, hasFramework)
  const copiesPackages = (): boolean => {
    const copying = bundlings.filter((bundling) => !bundling.leavesOutAll(isLibrary))
    if (hasFramework) return true
    return copying.length > 0 && !(isLibrary && isCompiled(repository, project, exported, copying))
  }
  return {
    named,
    isLibrary,
    isDistributed: project.published && (isLibrary || hasCommands) && showsRelease(repository, project, named),
    packing: packingOf(context, project),
    hasFramework,
    bundlings,
    isBundled: lazy(copiesPackages),
    unknownBuilder: lazy(() =>
      hasFramework || bundlings.length > 0 ? undefined : unknownBuilder(repository, project, named)
    )
  }
}

/** It says how it is released, or else offers JavaScript and starts no server. */
function showsRelease({ context }: Repository, project: NpmProject, named: readonly NamedPath[]): boolean {
  const { data, id } = project
  if (get(data, 'files') ?? get(data, 'publishConfig') ?? get(data, 'scripts', 'prepublishOnly')) return true
  if (context.files.has(childOf(id, '.npmignore'))) return true
  const offersScripts = pathsOfKind(named, 'export', 'command').some((path) => !/\.tsx?$/.test(path))
  return offersScripts && pathsOfKind(named, 'start').length === 0 && !get(data, 'workspaces')
}

/** The calls of compilers that write code. */
export const compilerCalls = (scripts: readonly Script[]): string[][] =>
  toolCallsOf(scripts).filter(
    (words) => COMPILERS.has(words[0] ?? '') && !words.some((word) => /^--(?:noEmit|emitDeclarationOnly)$/.test(word))
  )

/** Its entry point is a build's output, and no tool that leaves imports alone is seen to make it. */
function unknownBuilder({ context }: Repository, project: NpmProject, named: readonly NamedPath[]): string | undefined {
  const isOutput = (path: string): boolean =>
    /^(?:dist|build|out)\//.test(relativeTo(project.id, path)) ||
    (path.endsWith('js') && !path.includes('*') && !context.files.has(path))
  const isSite = pathsOfKind(named, 'export', 'command', 'start').length === 0 && get(project.data, 'scripts', 'build')
  if (!isSite && !pathsOfKind(named, 'export', 'command').some(isOutput)) return undefined
  for (const builder of lineageOf(project)) {
    const scripts = scriptsOf(context, builder).filter(({ name }) =>
      /^(?:build|bundle|compile|prepack|prepare|prepublish)/.test(name)
    )
    if (compilerCalls(scripts).length > 0) return undefined
    const script = scripts.find(({ name }) => /^(?:build|bundle)$/.test(name))
    if (script) return `the ${code(script.name)} script of ${code(builder.manifest)}`
  }
  return undefined
}

/** A compiler writes the package's entry point, so a bundler beside it makes something else. */
function isCompiled(
  { context, tsconfigs }: Repository,
  project: NpmProject,
  exported: readonly string[],
  bundlings: readonly Bundling[]
): boolean {
  const main = exported.find((path) => /\.[cm]?js$/.test(path))
  if (main === undefined) return false
  const calls = compilerCalls(scriptsOf(context, project))
  const configs = calls.some(([program]) => program === 'tsc') ? tsconfigs.inFolder(project.id) : []
  const outputs = [
    ...configs.filter(emitsCode).flatMap(({ outDir }) => outDir ?? []),
    ...calls
      .flatMap((words) => optionValues(words, '-d', '--out-dir', '--outDir'))
      .flatMap((path) => resolvePath(project.id, path) ?? [])
  ]
  const texts = bundlings.map(({ text }) => text())
  const building = scriptsOf(context, project).filter(({ name }) => name === 'build')
  const onlyCompiles =
    building.length > 0 &&
    toolCallsOf(building).length === compilerCalls(building).length &&
    !texts.some((text) => /\b(?:main|index)\b/.test(text))
  const onlyServes = texts.every((text) => /\bvite/.test(text) && !/\b(?:build|pack)\b/.test(text))
  return outputs.some((folder) => {
    // Bundlers write to `dist` unless they are told otherwise.
    const name = nameOf(folder)
    const named = new RegExp(`[^\\w.@-](?:\\./)?${escapeRegExp(name)}\\b`)
    return (
      isWithin(folder, main) &&
      (onlyServes || onlyCompiles || (name !== 'dist' && !texts.some((text) => named.test(text))))
    )
  })
}
