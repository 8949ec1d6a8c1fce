// The role that a file has before imports are followed: by the settings, as an entry, by its name, and by being published.
import type { Role } from '../../layout.js'
import { orNothing } from '../../mentions/search.js'
import { childOf, isWithin, relativeTo } from '../../text/paths.js'
import type { NpmProject } from '../projects/project.js'
import { scriptsOf } from '../projects/scripts.js'
import type { Build } from './build.js'
import { pathsOfKind, scriptedFiles, toolingFiles } from './entries.js'
import type { EntryFiles } from './entry-files.js'
import { hasHashInName, isOnlyNamedLikeTest, isTestName, kindOfSkipped, roleOfPath } from './file-names.js'
import type { Repository } from './repository.js'
import { fileAt } from './resolve/files.js'
import { emitsCode } from './resolve/tsconfig.js'

const SOURCE_FOLDERS = ['src', 'source']
/** A package may leave these out and hold what is compiled from them. */
const COMPILED = /^[^/]*(?:src|source|lib)\/|\.(?:[cm]?tsx?|jsx|vue|svelte)$/
const TEST_CODE = /\b(?:describe|it|test|suite|expect|assert)\b/

export function roleTest(
  repository: Repository,
  project: NpmProject,
  build: Build,
  entries: EntryFiles
): (file: string) => Role {
  const { context } = repository
  const settings = context.settingsFor(project.id)
  const outputs = outputFoldersOf(repository, project)
  const isLeftOut = leftOutTest(repository, project, build)
  const kinds = new Map(entries.named.map(({ file, kind }) => [file, kind]))
  const tooling = new Set(toolingFiles(context, project))
  const hasScriptsInBuild = keepsScriptsInBuild(repository, project, build)
  const textOf = (file: string): string => orNothing(() => context.tree.read(file)) ?? ''
  const isBundledApp = (): boolean => !build.isLibrary && build.isBundled()
  // Some apps keep the browser's code in a folder named `scripts`.
  const isBrowserScript = (file: string): boolean =>
    /(?:^|\/)scripts\//.test(relativeTo(project.id, file)) &&
    isBundledApp() &&
    entries.inputs().some((entry) => entry.file === file)

  function roleOf(file: string): Role {
    if (outputs.some((folder) => isWithin(folder, file))) return 'skipped'
    const path = relativeTo(project.id, file)
    const role = roleOfPath(path)
    const kind = kinds.get(file)
    if (kind === 'route' && (role !== 'skipped' || !/^(?:dist|build|out)\//.test(path))) return 'shipped'
    if (kind && role === 'skipped') return kindOfSkipped(path) === 'template' ? 'shipped' : 'skipped'
    if (kind) return role === 'dev' && isTestName(path) ? 'dev' : 'shipped'
    if (hasHashInName(path) && /^.{2000}/m.test(textOf(file))) return 'skipped'
    if (role === 'skipped') {
      return hasScriptsInBuild && path.startsWith('build/') && !/[.-](?:min|bundle)\./.test(path) ? 'dev' : 'skipped'
    }
    if (role === 'dev' && isBrowserScript(file)) return 'shipped'
    if (role === 'dev' && (!isOnlyNamedLikeTest(path) || TEST_CODE.test(textOf(file)))) return 'dev'
    return tooling.has(file) || isLeftOut(path) || (path.endsWith('.mdx') && !isBundledApp()) ? 'dev' : 'shipped'
  }
  return (file) => settings.roleOf(file) ?? roleOf(file)
}

/** Some projects keep their build scripts in `build/`. Others start or offer what is written there. */
function keepsScriptsInBuild({ context }: Repository, project: NpmProject, { named }: Build): boolean {
  const folder = childOf(project.id, 'build')
  if (!context.files.hasFolder(folder)) return false
  const isInside = (file: string): boolean => isWithin(folder, file)
  const scripts = scriptsOf(context, project)
  return (
    context.files.filesIn(folder).some((name) => name.startsWith('webpack.')) ||
    ([...scriptedFiles(context, project, scripts), ...toolingFiles(context, project)].some(isInside) &&
      !pathsOfKind(named, 'start', 'export', 'command').some(isInside))
  )
}

/** Where the compiler writes, when sources lie elsewhere. */
function outputFoldersOf({ context, tsconfigs }: Repository, project: NpmProject): string[] {
  const holdsSources = (folder: string): boolean =>
    context.files.below(folder).some((file) => /(?<!\.d)\.[cm]?tsx?$/.test(file))
  return tsconfigs
    .inFolder(project.id)
    .filter(emitsCode)
    .flatMap(({ outDir }) => outDir ?? [])
    .filter((folder) => folder !== project.id && isWithin(project.id, folder) && context.files.hasFolder(folder))
    .filter((folder) => !holdsSources(folder) && holdsSources(project.id))
}

/** Whether a file with an ordinary name is no part of the product, by what package.json says. */
function leftOutTest(repository: Repository, project: NpmProject, build: Build): (path: string) => boolean {
  const { files } = repository.context
  const offered = pathsOfKind(build.named, 'export', 'command')
  const isInSources = (path: string): boolean => SOURCE_FOLDERS.some((name) => isWithin(name, path))
  const isBareRoot =
    project.workspace?.folder === project.id &&
    repository.hasMembers(project) &&
    !project.published &&
    !project.declarations.some(({ scope }) => scope === 'runtime') &&
    pathsOfKind(build.named, 'start').length === 0 &&
    !offered.some((path) => fileAt(files, path) !== undefined) &&
    !build.isBundled()
  if (isBareRoot) return (path) => !isInSources(path)
  if (!project.published || offered.length === 0) return () => false

  const { listed, includes } = build.packing
  if (listed.length === 0) return (path) => !COMPILED.test(path) && !includes(path)
  if (SOURCE_FOLDERS.some((name) => files.hasFolder(childOf(project.id, name)))) {
    return (path) => !isInSources(path) && !path.startsWith('lib/') && !includes(path)
  }
  const isWritten = (file = ''): boolean =>
    /\.[cm]?js$/.test(file) && roleOfPath(relativeTo(project.id, file)) !== 'skipped'
  const isBuilt = offered.some((path) => !/\*|\.d\.[cm]?ts$|css$/.test(path) && !isWritten(fileAt(files, path)))
  const packsOutput = listed.some((pattern) => /^(?:dist|build|out)(?:\/|$)/.test(pattern))
  const isCompiled = (path: string): boolean => packsOutput && /\.[cm]?tsx?$/.test(path) && path.includes('/')
  return (path) => !isBuilt && !isCompiled(path) && !includes(path)
}
