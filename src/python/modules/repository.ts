// What all of a tree's Python projects share. Each part is worked out once, and only if an import calls for it.
import { getOrSet, groupBy, lazy, memoize } from '../../collections.js'
import { roleOfFolderName } from '../../layout.js'
import type { Context } from '../../model.js'
import { childOf, folderOf, nameOf } from '../../text/paths.js'
import { packageGraphOf } from '../packages/graph.js'
import type { Distribution, PythonProject } from '../projects/project.js'
import { isPackage } from './lookup.js'
import { rootsOf } from './own-code.js'
import { isDevFile } from '../source/file-names.js'
import { indexKeyOf, isNamespace, modulesAbove } from '../known/distributions.js'
import { keyOf, rootOf } from '../known/names.js'

/** Packages by the modules that they provide. */
export class ModuleIndex<T> {
  private readonly byModule = new Map<string, T[]>()
  private readonly shared = new Set<string>()

  constructor(packages: Iterable<T>, modulesOf: (item: T) => readonly string[]) {
    for (const item of packages) {
      for (const module of modulesOf(item)) {
        getOrSet(this.byModule, indexKeyOf(module), () => []).push(item)
        for (const above of modulesAbove(module)) this.shared.add(indexKeyOf(above))
      }
    }
  }

  get(module: string): readonly T[] {
    return this.byModule.get(indexKeyOf(module)) ?? []
  }

  /** Some package provides only a part of this module. */
  splits(module: string): boolean {
    return this.shared.has(indexKeyOf(module))
  }
}

const IDENTIFIER = /^[A-Za-z_]\w*$/
const MODULE_FILE = /^(\w+)\.(?:py|pyx|pyi)$/
/** A module, or what one is built or copied from. */
const MODULE_SOURCE =
  /^(\w+)(?:\.[\w-]+)?\.(?:pyi?|pyx|pxd|pyw|so|pyd|py[._-]\w+|proto|thrift|i|c|cc|cpp|cu|rs|f90|ui|qrc|g4|ipynb)$/
const NAMESPACE_DEPTH = 6

export class Repository {
  constructor(
    readonly context: Context,
    readonly projects: readonly PythonProject[]
  ) {}

  private readonly byKey = lazy(() => groupBy(this.projects, ({ name }) => name && keyOf(name)))
  private readonly byFolder = lazy(() => new Map(this.projects.map((project) => [project.id, project])))

  readonly graphOf = memoize((project: PythonProject) => packageGraphOf(this.context, project))

  /** Whether a project declares or locks a package, in any scope. */
  installs(project: PythonProject, key: string): boolean {
    return project.declarations.some((one) => one.key === key) || this.graphOf(project).resolve(key) !== undefined
  }

  projectAt(folder: string): PythonProject | undefined {
    return this.byFolder().get(folder)
  }

  /** The project in the tree that a declaration stands for. */
  localPackage(key: string, path: string | undefined): PythonProject | undefined {
    return path === undefined ? this.byKey().get(key)?.[0] : this.projectAt(path)
  }

  /** The projects that others could install, by module. */
  readonly localPackages = lazy(() => {
    const named = this.projects.filter(({ name }) => name !== undefined)
    return new ModuleIndex(named, this.modulesOfProject)
  })

  /** The build configuration adds generated modules. Where it names a folder, the folder knows better. */
  readonly modulesOfProject = memoize((project: PythonProject): readonly string[] => {
    const found = this.modulesIn(project)
    const roots = new Set(found.map(rootOf))
    return [...found, ...project.modules.filter((name) => !roots.has(rootOf(name)) && !isNamespace(name))]
  })

  /** The modules below a project's roots, dotted as far as its folders are namespaces. */
  modulesIn(project: Pick<PythonProject, 'folder' | 'sourceRoots'>): string[] {
    const roots = rootsOf(this.context.files, project)
    return roots.flatMap((root) => this.modulesBelow(root, [], roots))
  }

  readonly installedModules = memoize(
    (installed: ReadonlyMap<string, Distribution>) => new ModuleIndex(installed.values(), (item) => item.modules())
  )

  /** Every file and package folder in the tree that could become a module, by the module's name. */
  readonly candidates = lazy(() => {
    const byName = new Map<string, string[]>()
    const folders = new Set(['.'])
    for (const file of this.context.tree.files) {
      const name = MODULE_SOURCE.exec(nameOf(file))?.[1]
      if (name === undefined) continue
      getOrSet(byName, name, () => []).push(file)
      for (let folder = folderOf(file); !folders.has(folder); folder = folderOf(folder)) {
        folders.add(folder)
        getOrSet(byName, nameOf(folder), () => []).push(folder)
      }
    }
    return byName
  })

  private modulesBelow(folder: string, above: readonly string[], roots: readonly string[]): string[] {
    const { files } = this.context
    const leaves = files.filesIn(folder).flatMap((name) => {
      const stem = MODULE_FILE.exec(name)?.[1]
      return stem === undefined || stem.startsWith('__') || isDevFile(name) ? [] : [[...above, stem].join('.')]
    })
    const packages = files.foldersIn(folder).flatMap((name) => {
      const path = childOf(folder, name)
      const isAside = above.length === 0 && (roleOfFolderName(name) !== 'shipped' || roots.includes(path))
      if (isAside || !IDENTIFIER.test(name) || this.byFolder().has(path) || above.length >= NAMESPACE_DEPTH) return []
      const module = [...above, name].join('.')
      return isPackage(files, path) && !isNamespace(module)
        ? [module]
        : this.modulesBelow(path, [...above, name], roots)
    })
    return [...leaves, ...packages]
  }
}
