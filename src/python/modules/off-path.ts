// Imports that no folder on the import path explains, but that the repository may supply all the same.
import { lazy } from '../../collections.js'
import { orNothing } from '../../mentions/search.js'
import { childOf, extensionOf, folderOf, isWithin, nameOf } from '../../text/paths.js'
import { STRAY_MODULES } from '../known/words.js'
import type { PythonProject } from '../projects/project.js'
import { isPackage, moduleFileAt } from './lookup.js'
import type { OwnCode } from './own-code.js'
import type { Repository } from './repository.js'
import type { Source, Sources } from './sources.js'
import { rootOf, squash } from '../known/names.js'

/** How generators name a module after its source: `orders_pb2` from orders.proto, `_fast` from fast.c. */
const GENERATED_AFFIX = /^(?:_+|ui_)|_(?:pb2(?:_grpc)?|grpc|rc|ui|ext|cffi)$|(?:Lexer|Parser|Listener|Visitor)$/g

const PYTHON_3 = 300

export class OffPathModules {
  constructor(
    private readonly repository: Repository,
    private readonly project: PythonProject,
    private readonly own: OwnCode,
    private readonly sources: Sources
  ) {}

  private readonly pathChangers = lazy(() => this.sources.all.filter(({ changesPath }) => changesPath))

  /** A file that adds to `sys.path` before this one runs: itself, a conftest or package above it, or a script beside it. */
  pathChangerFor(importer: string): Source | undefined {
    return this.pathChangers().find(({ file }) => isWithin(folderOf(file), importer))
  }

  /** The project's manifest names the module, or git ignores a file of its name: settings of one machine, or build output. */
  isPromised(root: string, importer: string): boolean {
    const { name = '', modules } = this.project
    if (squash(name) === squash(root) || modules.some((module) => rootOf(module) === root)) return true
    return this.placesFor(root, importer).some((path) => this.isIgnored(`${path}.py`))
  }

  /** For a module that no package is known to provide, any trace of it in the repository will do. */
  hasTrace(root: string, importer: string): boolean {
    const candidates = this.repository.candidates()
    if (candidates.has(root) || candidates.has(root.replace(GENERATED_AFFIX, ''))) return true
    return this.placesFor(root, importer).some((path) => this.isIgnored(`${path}/`))
  }

  /** A module of the project that has a package's name, and that another import path would put first. */
  rivalOf(root: string, importer: string): string | undefined {
    const { files } = this.repository.context
    const isShipped = this.sources.isShipped(importer)
    const changesPath = this.pathChangerFor(importer) !== undefined
    return this.repository
      .candidates()
      .get(root)
      ?.find((path) => {
        const file = extensionOf(path) === '' ? moduleFileAt(files, `${path}/__init__`) : path
        if (file === undefined || file === importer || !/\.pyx?$/.test(file) || this.wraps(file, root)) return false
        if (isPackage(files, folderOf(path))) return this.mayBeOnPath(folderOf(path), root, importer)
        return changesPath || (this.sources.get(file) !== undefined && (this.sources.isShipped(file) || !isShipped))
      })
  }

  /** A package's own folder is on the import path only for a script in it, or when some code puts it there. */
  private mayBeOnPath(folder: string, root: string, importer: string): boolean {
    const { tree } = this.repository.context
    const holds = (file: string, word: string): boolean => orNothing(() => tree.read(file))?.includes(word) ?? true
    const isAdded = this.pathChangers().some(
      ({ file }) => isWithin(folderOf(file), importer) && (isWithin(folder, file) || holds(file, nameOf(folder)))
    )
    if (isAdded || folder !== folderOf(importer)) return isAdded
    return !this.isInOwnPackage(folder) || STRAY_MODULES.has(root) || holds(importer, '__main__')
  }

  /** The package that bears the project's name is imported as a whole. Python 2 looked beside the importer first. */
  private isInOwnPackage(folder: string): boolean {
    const { name, versions } = this.project
    if (name === undefined || (versions.oldest ?? PYTHON_3) < PYTHON_3) return false
    return this.sources.roles
      .pathOf(folder)
      .split('/', 2)
      .some((part) => squash(part) === squash(name))
  }

  /** It imports the package that it is named after, so it is no substitute for it. */
  wraps(file: string, root: string): boolean {
    const isTheOther = (module: string): boolean => rootOf(module) === root && !file.endsWith('/__init__.py')
    return this.sources.get(file)?.imports.some(({ module, level }) => level === 0 && isTheOther(module)) ?? false
  }

  private placesFor(root: string, importer: string): string[] {
    return [...this.own.roots, folderOf(importer)].map((folder) => childOf(folder, root))
  }

  /** A rule that ignores every name in a folder says nothing about this one. */
  private isIgnored(path: string): boolean {
    const { tree } = this.repository.context
    return tree.ignores(path) && !tree.ignores(path.replace(/[^/]+?(\.py|\/)$/, 'any_other_name$1'))
  }
}
