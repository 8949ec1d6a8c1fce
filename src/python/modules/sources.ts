// Which of a project's files are scanned, and which of them ship.
import { memoize } from '../../collections.js'
import { type Role, roleOfFolder, roleOfFolderName } from '../../layout.js'
import type { Context } from '../../model.js'
import { childOf, folderOf, foldersUpFrom, isWithin, nameOf, relativeTo } from '../../text/paths.js'
import type { PythonImport, PythonSource } from '../code.js'
import type { PythonProject } from '../project.js'
import { type Scan, scanSource } from '../scanner/index.js'
import { isPackage } from './lookup.js'
import type { OwnCode } from './own-code.js'
import { holdsTasks, isDevFile, isPythonFile, isVendored, roleOfPath } from './roles.js'
import { squash } from './table.js'

export interface Source extends PythonSource, Scan {
  /** It was not written for this project, or may not be code that runs: its imports can only keep packages in use. */
  isForeign: boolean
  /** Why it is a guess that the file ships. */
  doubt?: string
}

const TEST_PATH = /(?:^|[/_])(?:tests?|testing|conftest|benchmarks?)[/_.]/

export class Sources {
  /** The project's files of every type, outside skipped folders. */
  readonly files: string[] = []
  readonly unreadable: string[] = []
  private readonly scanned = new Map<string, Source>()
  /** Python files in skipped folders, which are scanned only if something imports them. */
  private readonly skipped = new Set<string>()
  private readonly userRoleOf: (file: string) => Role | undefined

  constructor(
    private readonly context: Context,
    private readonly project: PythonProject,
    private readonly own: OwnCode
  ) {
    const settings = context.settingsFor(project.folder)
    this.userRoleOf = (file) => settings.roleOf(file)
    for (const file of project.files) {
      const role = this.roleOf(file)
      if (role !== 'skipped') this.files.push(file)
      else if (file.endsWith('.py')) this.skipped.add(file)
      if (role !== 'skipped' && isPythonFile(context, file)) this.scan(file, role === 'shipped')
    }
    this.followImports()
  }

  get all(): Source[] {
    return [...this.scanned.values()]
  }

  get isEmpty(): boolean {
    return this.scanned.size === (this.scanned.has(childOf(this.project.folder, 'setup.py')) ? 1 : 0)
  }

  get(file: string): Source | undefined {
    return this.scanned.get(file)
  }

  isShipped(file: string): boolean {
    return this.scanned.get(file)?.shipped ?? this.roleOf(file) === 'shipped'
  }

  private roleOf(file: string): Role {
    const { id, folder } = this.project
    if (file === id) return 'shipped'
    if (!isWithin(folder, file)) return this.userRoleOf(file) ?? roleOfPath(file)
    const path = relativeTo(folder, file)
    const role = this.roleOfFolder(folderOf(path))
    return this.userRoleOf(file) ?? (role === 'shipped' && isDevFile(path) ? 'dev' : role)
  }

  /** The package that bears the project's name ships whatever that name is: `build`, `pytest_examples`. */
  private readonly roleOfFolder = memoize((path: string): Role => {
    const role = roleOfFolder(path)
    if (role === 'shipped') return role
    const name = squash(this.project.name ?? '')
    const top = foldersUpFrom(path).findLast((above) => squash(nameOf(above)) === name)
    const isTop =
      top !== undefined && top !== '.' && this.own.roots.includes(folderOf(childOf(this.project.folder, top)))
    return isTop ? roleOfFolder(childOf('package', relativeTo(top, path)).replace(/\/\.$/, '')) : role
  })

  private scan(file: string, shipped: boolean, isForeign = false): Source | undefined {
    const scan = this.context.scan(file, scanSource)
    if (!scan) this.unreadable.push(file)
    const isTool = scan !== undefined && holdsTasks(file, scan.imports) && this.userRoleOf(file) === undefined
    const source = scan && { ...scan, file, shipped: shipped && !isTool, isForeign }
    if (source) this.scanned.set(file, source)
    return source
  }

  /** An entry point ships, as does whatever a shipped file imports. */
  private followImports(): void {
    const queue = this.all
    const reach = (file: string, shipped: boolean, doubt?: string): void => {
      if (this.skipped.delete(file)) {
        const added = this.scan(file, shipped, isVendored(relativeTo(this.project.folder, file)))
        if (added) queue.push(added)
        return
      }
      const source = this.scanned.get(file)
      if (!source || !shipped || this.userRoleOf(file) === 'dev') return
      if (source.shipped && (source.doubt === undefined || doubt !== undefined)) return
      queue.push(Object.assign(source, { shipped, doubt }))
    }
    for (const { target } of this.project.entryPoints) {
      const parts = (/^[\w.]+/.exec(target.trim())?.[0] ?? '').split('.')
      for (const file of this.filesLoaded(this.own.find(parts, [])?.file)) reach(file, true)
    }
    const leadsAside = this.asideTest()
    for (const source of queue) {
      if (!source.shipped && this.skipped.size === 0) continue
      const isAside = this.roleOf(source.file) !== 'shipped'
      for (const item of source.imports) {
        const mayLead =
          (isAside && (source.shipped || source.isForeign)) || leadsAside(item.module) || item.names.some(leadsAside)
        if (!mayLead || item.strength === 'type') continue
        for (const file of this.filesOfImport(item, source.file)) {
          const isOnDemand = (item.when !== 'load' || item.strength === 'possible') && TEST_PATH.test(file)
          const doubt = isOnDemand ? 'shipped code loads this test code only on demand' : source.doubt
          reach(file, source.shipped && item.when !== 'main' && item.when !== 'debug', doubt)
        }
      }
    }
    this.scanPackagedFolders()
  }

  /** Nearly all imports stay among shipped files. One that leaves them must name a dev or skipped folder or file. */
  private asideTest(): (module: string) => boolean {
    const names = new Set<string>()
    const folders = new Set<string>()
    for (const file of [...this.skipped, ...this.all.filter(({ shipped }) => !shipped).map(({ file }) => file)]) {
      const folder = folderOf(file)
      if (this.roleOf(childOf(folder, '__init__.py')) === 'shipped') names.add(nameOf(file).replace(/\.\w+$/, ''))
      else folders.add(folder)
    }
    for (const folder of folders) {
      const path = relativeTo(this.project.folder, folder).split('/')
      path.forEach((name, index) => {
        if (index === 0 ? roleOfFolder(name) !== 'shipped' : roleOfFolderName(name) !== 'shipped') names.add(name)
      })
    }
    const test = memoize((module: string) => module.split('.').some((part) => names.has(part)))
    return (module) => (module.includes('.') ? test(module) : names.has(module))
  }

  private filesOfImport({ module, level, names }: PythonImport, importer: string): string[] {
    const parts = module === '' ? [] : module.split('.')
    const paths = names.length === 0 ? [parts] : names.map((name) => [...parts, name])
    const files = new Set(paths.map((path) => this.own.matchOf(path, level, importer)?.file))
    return [...files].flatMap((file) => this.filesLoaded(file))
  }

  /** A module, and the packages above it. */
  private filesLoaded(file: string | undefined): string[] {
    if (file === undefined) return []
    const loaded = [file]
    for (const folder of foldersUpFrom(folderOf(file))) {
      if (!isPackage(this.context.files, folder)) break
      loaded.push(childOf(folder, '__init__.py'))
    }
    return loaded
  }

  /** A subpackage named `build` or `templates` may be loaded by name, so what it imports is not unused. */
  private scanPackagedFolders(): void {
    const isPackaged = memoize((folder: string): boolean => {
      if (folder === '.' || !isPackage(this.context.files, folder)) return false
      return this.roleOf(childOf(folder, '__init__.py')) === 'shipped' || isPackaged(folderOf(folder))
    })
    for (const file of this.skipped) {
      const path = relativeTo(this.project.folder, file)
      if (isPackaged(folderOf(file)) && !isVendored(path) && !TEST_PATH.test(path)) this.scan(file, true, true)
    }
  }
}
