// The top-level packages and modules that go into a project's wheel.
import type { FileIndex } from '../../model.js'
import { childOf, nameOf } from '../../text/paths.js'
import { fits } from '../../text/table.js'
import { NAMESAKE_BACKENDS } from '../known/entries.js'
import { rootOf, squash } from '../known/names.js'
import type { PythonProject } from '../projects/project.js'
import { isPackage } from './lookup.js'
import type { Sources } from './sources.js'

export interface Built {
  /** Folders and files. Empty when the manifest and the layout do not show them. */
  paths: string[]
  /** The files that importing the project loads first. */
  roots: string[]
  /** A package bears the project's name or is named by the build, as an app's often is not. */
  isDeliberate: boolean
}

export function builtBy(files: FileIndex, project: PythonProject, roots: readonly string[], sources: Sources): Built {
  const { name, folder, modules, excludedModules, declarations } = project
  if (name === undefined || project.isPrivate) return { paths: [], roots: [], isDeliberate: false }
  const codeIn = (path: string): string[] =>
    [path, ...files.below(path)].filter((file) => file.endsWith('.py') && sources.get(file)?.shipped)
  const topsIn = (root: string): string[] =>
    [...files.foldersIn(root), ...files.filesIn(root)]
      .map((child) => childOf(root, child))
      .filter((path) => !roots.includes(path) && codeIn(path).length > 0)
  const moduleOf = (path: string): string => nameOf(path).replace(/\.py$/, '')

  const isExcluded = (path: string): boolean =>
    files.hasFolder(path) && excludedModules.some((pattern) => fits(pattern, nameOf(path)))

  const tops = roots.flatMap(topsIn)
  const namesakes = tops.filter((path) => squash(moduleOf(path)) === squash(name))
  const named = tops.filter((path) => modules.some((module) => moduleOf(path).startsWith(rootOf(module))))
  const inSourceRoots = roots.filter((root) => project.sourceRoots.includes(root) || nameOf(root) === 'src')
  const stated = [...named, ...inSourceRoots.filter((root) => root !== folder).flatMap(topsIn)]
  const takesNamesakeAlone = declarations.some(({ key, scope }) => scope === 'build' && NAMESAKE_BACKENDS.has(key))
  const isDiscovered = stated.length === 0 && (namesakes.length > 0 ? !takesNamesakeAlone : project.published)
  const discovered = isDiscovered ? tops.filter((path) => isPackage(files, path)) : []
  const paths = [...new Set([...namesakes, ...[...stated, ...discovered].filter((path) => !isExcluded(path))])]

  const main = namesakes.length > 0 ? namesakes : paths.filter((path) => paths.length === 1 || files.hasFolder(path))
  return {
    paths,
    roots: main.flatMap((path) => (files.has(path) ? path : outermostPackages(files, path))),
    isDeliberate: namesakes.length + stated.length > 0
  }
}

/** The `__init__.py` of a package, or of each package in a namespace. */
const outermostPackages = (files: FileIndex, folder: string): string[] =>
  isPackage(files, folder)
    ? [childOf(folder, '__init__.py')]
    : files.foldersIn(folder).flatMap((name) => outermostPackages(files, childOf(folder, name)))
