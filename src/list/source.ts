// Which tree to analyse for a source folder or file. Its manifest and lock file often lie above it.
import { existsSync, readdirSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, dirname, join, relative, sep } from 'node:path'
import { UsageError } from '../errors.js'
import { roleOfFolder } from '../layout.js'
import type { EcosystemId, Tree } from '../model.js'
import { folderOf, isWithin } from '../text/paths.js'
import { code } from '../text/strings.js'
import { openDiskTree } from '../tree/disk.js'
import { isInside, realPathOf } from '../tree/folder.js'

export interface ListedPath {
  /** The absolute path of the tree. */
  root: string
  tree: Tree
  /** The source's path in the tree. */
  path: string
  /** The user asked for one file, or for tests or the like, so all that it needs counts as shipped. */
  countsInFull: boolean
  /** Names of the folders and modules around the source that the tree does not show, but its code may import. */
  neighbours: readonly string[]
}

const MANIFESTS: Record<EcosystemId, RegExp> = {
  python: /^(?:pyproject\.toml|setup\.(?:py|cfg)|pipfile|environment\.ya?ml|requirements(?:.*\.(?:txt|in))?|\.?venv)$/i,
  npm: /^package\.json$/i
}

export function openSource(given: string, ecosystem: EcosystemId): ListedPath {
  const source = realPathOf(given)
  if (source === undefined) throw new UsageError(`${code(given)} does not exist`)
  const isFile = !statSync(source).isDirectory()
  const folder = isFile ? dirname(source) : source
  const pathFrom = (root: string, path: string): string => relative(root, path).replaceAll(sep, '/') || '.'

  const project = projectAbove(folder, ecosystem)
  if (project !== undefined) {
    const tree = openDiskTree(project)
    const path = pathFrom(project, source)
    const role = roleOfFolder(isFile ? folderOf(path) : path)
    const isOwnProject = !isFile && hasManifest(folder, ecosystem)
    if (path === '.' || (role !== 'skipped' && tree.files.some((file) => isWithin(path, file)))) {
      return { root: project, tree, path, countsInFull: isFile || (role === 'dev' && !isOwnProject), neighbours: [] }
    }
  }

  // A package imports itself by name, so the tree has to start above it.
  let top = folder
  while (isPackage(top) && isPackage(dirname(top)) && top !== dirname(top)) top = dirname(top)
  const root = isPackage(top) ? dirname(top) : top
  const whole = openDiskTree(root)
  const tree = { ...whole, files: whole.files.filter((file) => isWithin(pathFrom(root, top), file)) }
  if (isFile && !tree.files.includes(pathFrom(root, source))) throw new UsageError(`git ignores ${code(given)}`)
  const neighbours = [basename(folder), ...(source === realPathOf('.') ? [] : modulesIn(dirname(top)))]
  const countsInFull = isFile || /^_*(?:tests?|specs?|docs?)_*$/i.test(basename(folder))
  return { root, tree, path: pathFrom(root, source), countsInFull, neighbours }
}

/**
 * The highest folder with a manifest in the source's repository or the working folder, since a workspace keeps its
 * lock file at the top. Outside both, the nearest.
 */
function projectAbove(start: string, ecosystem: EcosystemId): string | undefined {
  const folders = [start]
  for (let folder = start; !existsSync(join(folder, '.git')) && dirname(folder) !== folder;) {
    folders.push((folder = dirname(folder)))
  }
  const isInRepository = existsSync(join(folders.at(-1) ?? start, '.git'))
  const working = realPathOf('.') ?? start
  const projects = folders.filter(
    (folder) => (folder === start || folder !== homedir()) && hasManifest(folder, ecosystem)
  )
  return projects.findLast((folder) => isInRepository || isInside(working, folder)) ?? projects[0]
}

const hasManifest = (folder: string, ecosystem: EcosystemId): boolean =>
  namesIn(folder).some((name) => MANIFESTS[ecosystem].test(name))

const isPackage = (folder: string): boolean => existsSync(join(folder, '__init__.py'))

const modulesIn = (folder: string): string[] =>
  namesIn(folder).flatMap((name) =>
    name.endsWith('.py') ? name.slice(0, -3) : isPackage(join(folder, name)) ? name : []
  )

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    return []
  }
}

/** Python, as for realreq, unless the source is plainly the other. */
export function ecosystemOf(given: string): EcosystemId {
  if (/\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/i.test(given) && namesIn(given).length === 0) return 'npm'
  const isNpmOnly = hasManifest(given, 'npm') && !hasManifest(given, 'python')
  return isNpmOnly && !openDiskTree(given).files.some((file) => /\.(?:py|ipynb)$/i.test(file)) ? 'npm' : 'python'
}
