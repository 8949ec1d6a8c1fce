// Finds the npm projects of a tree, and which files and workspace each has.
import { getOrSet, uniqueBy } from '../../collections.js'
import { problemOf } from '../../errors.js'
import { get } from '../../formats/data.js'
import { roleOfFolder, roleOfFolderName } from '../../layout.js'
import type { Context, Problem } from '../../model.js'
import { folderOf, foldersUpFrom, nameOf, relativeTo } from '../../text/paths.js'
import { lockFileIn, managerOf } from './manager.js'
import { hasPlaceholder, isMarker, type Manifest, parseManifest } from './manifest.js'
import { keyOf } from '../known/names.js'
import type { NpmProject } from './project.js'
import { type OpenWorkspace, workspaceAt } from './workspaces.js'

type OpenProject = NpmProject & { files: string[] }

const EMPTY: Manifest = { data: { kind: 'map', entries: [], start: 0, end: 0 }, declarations: [], published: false }

/** With a package.json in it, such a folder holds what a generator copies: `template-vue`, `blueprints`. */
const TEMPLATE_FOLDER = /(?:^|[/_.-])(?:template|boilerplate|blueprint|scaffold|skeleton)s?(?:$|[/_.-])/i

/** Parents come first. */
export const findProjects = (context: Context): NpmProject[] => new Discovery(context).run()

class Discovery {
  /** By folder. A template is `undefined`: its files are nobody's. */
  private readonly owners = new Map<string, OpenProject | undefined>()
  private readonly workspaces = new Map<string, OpenWorkspace | undefined>()

  constructor(private readonly context: Context) {}

  run(): NpmProject[] {
    const manifests = manifestsAmong(this.context.files.all)
    for (const file of manifests) this.consider(file)
    if (this.context.assumeProject && !this.owners.has('.')) this.add('package.json', EMPTY, {})
    const projects = [...this.owners.values()].filter((project) => project !== undefined)
    if (projects.length > 0) this.shareOutFiles()
    return projects
  }

  private consider(file: string): void {
    const folder = folderOf(file)
    const foldersAbove = foldersUpFrom(folder).slice(1)
    const nearest = foldersAbove.find((other) => this.owners.has(other))
    const above = nearest === undefined ? undefined : this.owners.get(nearest)
    const path = relativeTo(nearest ?? '.', folder)
    const workspace = foldersAbove.map((root) => this.workspaceAt(root)).find((other) => other?.includes(folder))
    if (!workspace && (roleOfFolder(path) === 'skipped' || (nearest !== undefined && !above))) return

    const { manifest, problem } = this.read(file, above)
    if (!problem && isMarker(manifest, above !== undefined)) return
    const mayBeTemplate = folder !== '.' && (!workspace || problem !== undefined)
    if (mayBeTemplate && ((above && !workspace && TEMPLATE_FOLDER.test(path)) || this.isFilledIn(file, manifest))) {
      this.owners.set(folder, undefined)
      return
    }
    if (
      above &&
      !workspace &&
      !problem &&
      (isTestSubject(path, manifest) || this.onlyListsVersions(folder, manifest))
    ) {
      this.owners.set(folder, undefined)
      return
    }
    const inDevFolder = above?.inDevFolder === true || isDevFolder(path, workspace !== undefined, manifest.published)
    if (problem) this.context.problem(inDevFolder ? problem : { ...problem, fatal: true })
    const refusedEntry = manifest.refusals?.entry
    if (refusedEntry && this.managerAt(folder, manifest, above) === 'npm') this.context.problem(refusedEntry)
    this.add(file, manifest, { above, workspace, inDevFolder, broken: problem !== undefined })
  }

  private add(
    file: string,
    manifest: Manifest,
    place: { above?: NpmProject; workspace?: OpenWorkspace; inDevFolder?: boolean; broken?: boolean }
  ): void {
    const id = folderOf(file)
    const { above, workspace: joined } = place
    const own = workspaceAt(this.context, id, manifest.data)
    this.workspaces.set(id, own)
    const root = joined && this.owners.get(joined.folder)
    const manager = managerOf(this.context, id, manifest.data) ?? root?.manager
    const ownLock = lockFileIn(this.context, id, manager)
    // Node looks in the folders above for any project, but one with a lock file of its own is installed alone.
    const parent = joined || ownLock === undefined ? above : undefined
    const project: OpenProject = {
      ...manifest,
      published: manifest.published && !(above && isPartOfProjectAbove(manifest, joined !== undefined)),
      ecosystem: 'npm',
      id,
      manifest: file,
      parent,
      installedApart: parent !== undefined && joined === undefined,
      inDevFolder: place.inDevFolder ?? false,
      broken: place.broken,
      manager: manager ?? (joined && managerOf(this.context, joined.folder, undefined)) ?? parent?.manager ?? 'npm',
      lockFile: ownLock ?? root?.lockFile ?? (joined && lockFileIn(this.context, joined.folder, manager)),
      workspace: joined ?? own,
      files: []
    }
    project.incomplete ??= this.unseenParentOf(project)
    this.owners.set(id, project)
    if (project.name === undefined) return
    for (const workspace of [joined, own]) workspace?.packages.set(keyOf(project.name), project)
  }

  private unseenParentOf({ id, parent, published, lockFile }: NpmProject): string | undefined {
    if (published) return undefined
    if (parent?.broken) return 'the package.json above it cannot be parsed'
    const isCutOff = id === '.' && lockFile === undefined && this.context.tree.hasAbove('package.json')
    return isCutOff ? 'a package.json above the scanned folder may declare it' : undefined
  }

  /** Projects have theirs noted as they are added. pnpm and Lerna need no package.json at the root. */
  private workspaceAt(folder: string): OpenWorkspace | undefined {
    return getOrSet(this.workspaces, folder, () =>
      roleOfFolder(folder) === 'skipped' || TEMPLATE_FOLDER.test(folder)
        ? undefined
        : workspaceAt(this.context, folder, undefined)
    )
  }

  /** A generator keeps the versions that it writes in a manifest beside which nothing runs or is installed. */
  private onlyListsVersions(folder: string, { data }: Manifest): boolean {
    const isCodeOrLock = (file: string): boolean => /\.(?:[cm]?[jt]sx?|vue|svelte|astro|s?css|html)$|lock/i.test(file)
    return (
      nameOf(folder) === 'resources' && !get(data, 'scripts') && !this.context.files.below(folder).some(isCodeOrLock)
    )
  }

  private managerAt(folder: string, { data }: Manifest, above: NpmProject | undefined): NpmProject['manager'] {
    return managerOf(this.context, folder, data) ?? above?.manager ?? 'npm'
  }

  private read(file: string, above: NpmProject | undefined): { manifest: Manifest; problem?: Problem } {
    try {
      const manifest = this.context.tree.parsed(file, parseManifest)
      const problem = manifest.refusals?.syntax
      const isRefused = problem && this.managerAt(folderOf(file), manifest, above) !== 'bun'
      return isRefused ? { manifest: EMPTY, problem } : { manifest }
    } catch (error) {
      return { manifest: EMPTY, problem: problemOf(file, error) }
    }
  }

  private isFilledIn(file: string, manifest: Manifest): boolean {
    if (manifest !== EMPTY) return hasPlaceholder(manifest.name ?? '')
    try {
      return this.context.tree.parsed(file, hasPlaceholder)
    } catch {
      return false
    }
  }

  private shareOutFiles(): void {
    const ownerOf = (folder: string): OpenProject | undefined =>
      getOrSet(this.owners, folder, () => (folder === '.' ? undefined : ownerOf(folderOf(folder))))
    for (const file of this.context.files.all) ownerOf(folderOf(file))?.files.push(file)
  }
}

/** A package among tests that declares nothing and runs nothing is there to be tested on. */
const isTestSubject = (path: string, { data, declarations }: Manifest): boolean =>
  /(?:^|\/)(?:tests?|__tests__)\/./.test(path) && declarations.length === 0 && !get(data, 'scripts')

/** It only lacks `private`: an app that offers nothing, or outside a workspace a folder that declares nothing. */
function isPartOfProjectAbove({ data, declarations }: Manifest, isMember: boolean): boolean {
  const offers = ['main', 'module', 'exports', 'bin', 'files', 'publishConfig'].some((field) => get(data, field))
  const isApp = !offers && get(data, 'scripts', 'start') !== undefined
  return isApp || (!isMember && declarations.length === 0)
}

/** One a folder, shallowest first. */
function manifestsAmong(files: readonly string[]): string[] {
  const found = files.filter((file) => /(?:^|\/)package\.json$/i.test(file.slice(-13)))
  const rank = (file: string): number => 2 * file.split('/').length + (nameOf(file) === 'package.json' ? 0 : 1)
  return uniqueBy(
    found.sort((a, b) => rank(a) - rank(b)),
    folderOf
  )
}

/** `path` leads from the project above. */
function isDevFolder(path: string, isMember: boolean, published: boolean): boolean {
  if (!isMember) return roleOfFolder(path) === 'dev'
  // A published `packages/testing` or `packages/playwright` is a product, named for what it helps with.
  const isProduct = published && !/(?:^|[/_.-])(?:tests|e2e|examples|benchmarks)$/i.test(path)
  const names = (isProduct && path.includes('/') ? folderOf(path) : path).split('/')
  return (
    roleOfFolder(names[0] ?? '.') === 'dev' ||
    names.some((name) => roleOfFolderName(name) === 'dev') ||
    /fixtures?_*(?:\/|$)/i.test(folderOf(path))
  )
}
