// The role that a file has before imports are followed.
import picomatch from 'picomatch'
import { lazy } from '../../collections.js'
import { get, textsOf } from '../../formats/data.js'
import type { Role } from '../../layout.js'
import { orNothing } from '../../mentions/search.js'
import { childOf, isWithin, relativeTo } from '../../text/paths.js'
import { isDeclared } from '../projects/declared.js'
import { ROUTES } from '../known/routes.js'
import type { NpmProject } from '../projects/project.js'
import type { Repository } from './repository.js'
import { fileAt } from './resolve/files.js'
import { browserScriptsOf } from './browser-scripts.js'
import type { Build } from './bundling.js'
import { type Entries, sourcesOfEntry } from './entries.js'
import { hasHashInName, isTemplateLike, isTestName, kindOfSkipped, roleOfPath } from './file-names.js'

const SOURCE_FOLDERS = ['src', 'source']
const CODE_FOLDERS = [...SOURCE_FOLDERS, 'lib', 'app', 'server', 'api']
/** Unless package.json leads into them, they hold maintainers' scripts and trial apps. */
const SIDE_FOLDERS = ['bin', 'preview']

export interface Roles {
  of(file: string): Role
  /** Something other than an import loads it, or the user says that it ships. */
  isEntry(file: string): boolean
  /** package.json leads to the sources at which the code starts. */
  knowsEntries: boolean
  /** It lies apart from the code that is known to ship, or where templates do. */
  isStray(file: string): boolean
}

export function rolesOf(repository: Repository, project: NpmProject, entries: Entries, build: Build): Roles {
  const { context } = repository
  const settings = context.settingsFor(project.id)
  const routes = ROUTES.filter(({ packages }) => packages.some((name) => isDeclared(project, name)))
  const outputs = outputFoldersOf(repository, project)
  const isLeftOut = leftOutTest(repository, project, entries, build)
  // A library's start script runs its demo, and a bundled app's its development server.
  const started = build.isLibrary || build.isBundled ? browserScriptsOf(context, project, build) : entries.started
  const starts = new Set(
    [...entries.exported, ...entries.commands, ...started, ...(project.published ? entries.installers : [])].flatMap(
      (entry) => sourcesOfEntry(context, project, entry)
    )
  )
  const isInBuild = (file: string): boolean => relativeTo(project.id, file).startsWith('build/')
  // Some projects keep their build scripts in `build/`. Others start or offer what is written there.
  const keepsScriptsInBuild =
    context.files.filesIn(childOf(project.id, 'build')).some((name) => name.startsWith('webpack.')) ||
    (entries.scripted.some(isInBuild) &&
      ![...entries.started, ...entries.exported, ...entries.commands].some(isInBuild))
  const tooling = new Set(entries.tooling)
  const isRoute = (path: string): boolean => routes.some(({ paths }) => paths.test(path)) && !isTestName(path)

  const isPageOfLibrary = (file: string): boolean => file.endsWith('.mdx') && (build.isLibrary || !build.isBundled)

  const isMinified = (file: string): boolean => /^.{2000}/m.test(orNothing(() => context.tree.read(file)) ?? '')

  function roleOf(file: string): Role {
    if (outputs.some((folder) => isWithin(folder, file))) return 'skipped'
    const path = relativeTo(project.id, file)
    const role = roleOfPath(path)
    if (isRoute(path)) return 'shipped'
    if (hasHashInName(path) && !starts.has(file) && isMinified(file)) return 'skipped'
    if (role === 'shipped')
      return !starts.has(file) && (tooling.has(file) || isLeftOut(path) || isPageOfLibrary(file)) ? 'dev' : 'shipped'
    if (role === 'dev') return starts.has(file) && !isTestName(path) ? 'shipped' : 'dev'
    if (starts.has(file)) return kindOfSkipped(path) === 'template' ? 'shipped' : 'skipped'
    return keepsScriptsInBuild && path.startsWith('build/') && !/[.-](?:min|bundle)\./.test(path) ? 'dev' : 'skipped'
  }

  const offered = [...entries.exported, ...entries.commands].filter((path) => !/\.d\.[cm]?ts$/.test(path))
  const hasSource = (entry: string): boolean =>
    !entry.includes('*') && sourcesOfEntry(context, project, entry).some((file) => roleOf(file) === 'shipped')
  const knowsEntries = offered.length > 0 && offered.every(hasSource)
  const topOf = (file: string): string => relativeTo(project.id, file).replace(/[^/]*$|\/.*/, '')
  const homes = new Set([
    '',
    ...CODE_FOLDERS,
    ...[...starts].map(topOf),
    ...textsOf(get(project.data, 'files')).map((path) => path.replace(/^\.?\/|\/.*/g, ''))
  ])
  const isBuiltPackage =
    offered.some(hasSource) && project.published && offered.some((path) => fileAt(context.files, path) === undefined)
  const isWorkspaceRoot =
    project.workspace?.folder === project.id && !project.published && !build.isBundled && starts.size === 0
  return {
    of: (file) => settings.roleOf(file) ?? roleOf(file),
    isEntry: (file) => starts.has(file) || isRoute(relativeTo(project.id, file)) || settings.roleOf(file) === 'shipped',
    knowsEntries,
    isStray: (file) =>
      isTemplateLike(relativeTo(project.id, file)) ||
      ((build.isBundled || knowsEntries) && SIDE_FOLDERS.includes(topOf(file)) && !homes.has(topOf(file))) ||
      ((isWorkspaceRoot || isBuiltPackage) && !homes.has(topOf(file)))
  }
}

/** Where the compiler writes, when sources lie elsewhere. */
function outputFoldersOf({ context, tsconfigs }: Repository, project: NpmProject): string[] {
  const holdsSources = (folder: string): boolean =>
    context.files.below(folder).some((file) => /(?<!\.d)\.[cm]?tsx?$/.test(file))
  return tsconfigs
    .inFolder(project.id)
    .flatMap(({ outDir, options }) =>
      options.noEmit === true || options.emitDeclarationOnly === true ? [] : (outDir ?? [])
    )
    .filter((folder) => folder !== project.id && isWithin(project.id, folder) && context.files.hasFolder(folder))
    .filter((folder) => !holdsSources(folder) && holdsSources(project.id))
}

/** Whether a file with an ordinary name is no part of the product, by what package.json says. */
function leftOutTest(
  repository: Repository,
  project: NpmProject,
  entries: Entries,
  build: Build
): (path: string) => boolean {
  const { files } = repository.context
  const offered = [...entries.exported, ...entries.commands]
  const hasSources = SOURCE_FOLDERS.some((name) => files.hasFolder(childOf(project.id, name)))
  const isInSources = (path: string): boolean => SOURCE_FOLDERS.some((name) => isWithin(name, path))

  const isBareRoot =
    project.workspace?.folder === project.id &&
    repository.hasMembers(project) &&
    !project.published &&
    !build.isBundled &&
    entries.started.length === 0 &&
    !offered.some((path) => fileAt(files, path) !== undefined) &&
    !project.declarations.some(({ scope }) => scope === 'runtime')
  if (isBareRoot) return (path) => !isInSources(path)

  const listed = textsOf(get(project.data, 'files')).map((pattern) => pattern.replace(/^(!?)\.?\/|\/$/g, '$1'))
  if (!project.published || listed.length === 0 || offered.length === 0) return () => false
  const isPacked = matcherOf(listed.filter((pattern) => !pattern.startsWith('!')))
  const isUnpacked = matcherOf(listed.flatMap((pattern) => (pattern.startsWith('!') ? pattern.slice(1) : [])))
  const isWritten = (file = ''): boolean =>
    /\.[cm]?js$/.test(file) && roleOfPath(relativeTo(project.id, file)) !== 'skipped'
  const packsOutput = listed.some((pattern) => /^(?:dist|build|out)(?:\/|$)/.test(pattern))
  const isCompiled = (path: string): boolean => packsOutput && /\.[cm]?tsx?$/.test(path) && path.includes('/')
  const isBuilt = offered.some((path) => !/\*|\.d\.[cm]?ts$/.test(path) && !isWritten(fileAt(files, path)))
  if (hasSources) return (path) => !isInSources(path) && !path.startsWith('lib/') && !isPacked(path)
  return (path) => !isBuilt && !isCompiled(path) && (!isPacked(path) || isUnpacked(path))
}

/** As npm reads `files`: a pattern also covers what is below the folders that it matches. */
function matcherOf(patterns: readonly string[]): (path: string) => boolean {
  // Many stars make a pattern slow to match.
  const globs = patterns.filter(
    (pattern) => /[*?{[]/.test(pattern) && pattern.length < 200 && pattern.split(/[*+]/).length < 8
  )
  const matches = lazy(() =>
    picomatch(
      globs.flatMap((glob) => [glob, `${glob}/**`]),
      { dot: true }
    )
  )
  return (path) => patterns.some((pattern) => isWithin(pattern, path)) || (globs.length > 0 && matches()(path))
}
