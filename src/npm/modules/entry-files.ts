// The source files at which a project's code starts: what is named as an entry, traced back through the build.
import { lazy } from '../../collections.js'
import { orNothing } from '../../mentions/search.js'
import type { Context } from '../../model.js'
import type { Entry } from '../../proof.js'
import { childOf, folderOf, relativeTo, resolvePath } from '../../text/paths.js'
import { code, plainPath } from '../../text/strings.js'
import { type EntryKind, ROUTES } from '../known/entries.js'
import { isDeclared } from '../projects/declared.js'
import type { NpmProject } from '../projects/project.js'
import type { Build } from './build.js'
import type { NamedPath } from './entries.js'
import { isTestName, roleOfPath } from './file-names.js'
import { fileAt, sourcePathsOf } from './resolve/files.js'

export interface EntryFile extends Entry {
  kind: EntryKind
  /** A build makes what is named out of it. */
  isBuilt: boolean
}

export interface EntryFiles {
  /** They ship, whatever their names. */
  named: readonly EntryFile[]
  /** Where pages and bundlers start. Finding them takes parsing, and a bundler may build a demo too. */
  inputs: () => readonly EntryFile[]
}

const PAGES = ['index.html', 'src/index.html']
const SCRIPT_SOURCE = /(?<=\ssrc=["']\/?)[\w.][\w./-]{1,300}\.[cm]?[jt]sx?(?=["'])/g

export function entryFilesOf(context: Context, project: NpmProject, build: Build): EntryFiles {
  const isOrdinary = ({ path }: NamedPath): boolean => roleOfPath(relativeTo(project.id, path)) !== 'dev'
  // A library's start script runs its demo, and a bundled app's may run its development server.
  const counts = (named: NamedPath): boolean => {
    if (named.kind === 'install') return project.published
    return named.kind !== 'start' || (!build.isLibrary && (isOrdinary(named) || !build.isBundled()))
  }
  const traced = (paths: readonly NamedPath[]): EntryFile[] =>
    paths.flatMap((named) => filesOf(context, project, named))
  // A pattern among the exports offers only what is published.
  const isPacked = ({ file, kind, isBuilt }: EntryFile): boolean =>
    kind !== 'export' ||
    isBuilt ||
    build.named.some(({ path }) => !path.includes('*') && fileAt(context.files, path) === file) ||
    build.packing.includes(relativeTo(project.id, file))
  const inputs = (): NamedPath[] =>
    build.bundlings
      .flatMap((bundling) => bundling.inputs())
      .map((path) => ({ path, kind: 'input', reason: 'is an input of the bundler' }))
  return {
    named: [...traced(build.named.filter(counts)).filter(isPacked), ...routesOf(project)],
    inputs: lazy(() => traced([...pageScripts(context, project, build), ...inputs()]))
  }
}

export function filesOf(
  { files }: Context,
  project: NpmProject,
  { path, kind, reason, isMain }: NamedPath
): EntryFile[] {
  const filesAt = (wanted: string): readonly string[] => {
    const [folder, pattern] = wanted.split(/\/[^/]*\*/)
    if (folder === undefined || pattern === undefined) return [fileAt(files, wanted) ?? []].flat()
    // A pattern for a whole tree says nothing about any one file in it.
    return /^(?:\.|src|source|lib)$/.test(relativeTo(project.id, folder)) ? [] : files.below(folder)
  }
  const candidates = sourcePathsOf(project.id, path)
  // A bundle is often named after its package: `dist/acme.cjs.js`.
  if (isMain && candidates.length > 0 && !files.has(path)) candidates.push(childOf(project.id, 'src/index.js'))
  const sources = candidates.map(filesAt).find((found) => found.length > 0) ?? []
  const built = `is built to ${plainPath(relativeTo(project.id, path))}, which ${reason}`
  return [
    ...filesAt(path).map((file) => ({ file, kind, reason, isBuilt: false })),
    ...sources.map((file) => ({ file, kind, reason: built, isBuilt: true }))
  ]
}

function routesOf(project: NpmProject): EntryFile[] {
  return ROUTES.flatMap(({ packages, paths }) => {
    const framework = packages.find((name) => isDeclared(project, name))
    if (framework === undefined) return []
    const reason = `is loaded by ${code(framework)}`
    return project.files
      .filter((file) => paths.test(relativeTo(project.id, file)) && !isTestName(relativeTo(project.id, file)))
      .map((file): EntryFile => ({ file, kind: 'route', reason, isBuilt: true }))
  })
}

function pageScripts({ files, tree }: Context, project: NpmProject, build: Build): NamedPath[] {
  const pages = build.isLibrary || !build.isBundled() ? [] : PAGES.map((page) => childOf(project.id, page))
  return pages
    .filter((page) => files.has(page))
    .flatMap((page) =>
      (orNothing(() => tree.read(page))?.match(SCRIPT_SOURCE) ?? [])
        .flatMap((source) => resolvePath(folderOf(page), source) ?? [])
        .map((path): NamedPath => ({ path, kind: 'input', reason: `is loaded by ${plainPath(page)}` }))
    )
}
