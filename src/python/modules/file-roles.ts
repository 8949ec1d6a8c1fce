// The part that each file plays in a project, going by settings and names alone.
import { memoize } from '../../collections.js'
import { type Role, roleOfFolder } from '../../layout.js'
import type { Context, ProjectSettings } from '../../model.js'
import { childOf, folderOf, foldersUpFrom, isWithin, nameOf, relativeTo } from '../../text/paths.js'
import type { PythonProject } from '../projects/project.js'
import { isPackage } from './lookup.js'
import { isDevFile, isTestCode } from '../source/file-names.js'
import { squash } from '../known/names.js'

/** Any one of these makes a folder a Django app. */
const APP_MODULES = ['apps.py', 'models.py', 'views.py']

export class FileRoles {
  private readonly settings: ProjectSettings

  constructor(
    private readonly context: Context,
    private readonly project: PythonProject,
    private readonly roots: readonly string[]
  ) {
    this.settings = context.settingsFor(project.folder)
  }

  /** What the user marked the file as, which nothing overrules. */
  marked(file: string): Role | undefined {
    return this.settings.roleOf(file)
  }

  of(file: string): Role {
    if (file === this.project.id) return 'shipped'
    const path = this.pathOf(file)
    const role = this.ofFolder(folderOf(path))
    return this.marked(file) ?? (role === 'shipped' && isDevFile(path) ? 'dev' : role)
  }

  /** Relative to the project, if it lies there. */
  pathOf(file: string): string {
    return isWithin(this.project.folder, file) ? relativeTo(this.project.folder, file) : file
  }

  /** For a path relative to the project. */
  readonly ofFolder = memoize((path: string): Role => {
    const role = roleOfFolder(path)
    const top = role === 'shipped' ? undefined : foldersUpFrom(path).findLast((above) => this.shipsAnyway(above))
    if (top === undefined) return role
    // The folders below are judged as if this one had an ordinary name.
    return top === path ? 'shipped' : roleOfFolder(`package/${relativeTo(top, path)}`)
  })

  private hasOwnPackage(): boolean {
    const folders = this.roots.flatMap((root) => this.context.files.foldersIn(root))
    const name = squash(this.project.name ?? '')
    return folders.some((folder) => name.endsWith(squash(folder)))
  }

  /** The package that bears the project's name, such as `build`, or a site's Django app, such as `docs`. */
  private shipsAnyway(path: string): boolean {
    const { folder, name } = this.project
    if (path === '.') return false
    const isAtTop = this.roots.includes(folderOf(childOf(folder, path)))
    if (isAtTop && (squash(nameOf(path)) === squash(name ?? '') || this.isOnlyPackage(path))) return true
    return (isAtTop || roleOfFolder(folderOf(path)) === 'shipped') && this.isAppOfSite(path)
  }

  private isAppOfSite(path: string): boolean {
    const { files } = this.context
    const { folder, published } = this.project
    if (!files.has(childOf(folder, 'manage.py')) || isTestCode(`${path}/`) || roleOfFolder(path) === 'shipped')
      return false
    const isApp = APP_MODULES.some((module) => files.has(childOf(folder, `${path}/${module}`)))
    return isApp && !(published && this.hasOwnPackage())
  }

  /** A package in a source folder, or one that the build names, when the project has no other code to ship. */
  private isOnlyPackage(path: string): boolean {
    const { files } = this.context
    const { folder, modules } = this.project
    const inTree = childOf(folder, path)
    const isPackaged = isPackage(files, inTree) && (path.includes('/') || modules.includes(path))
    if (!isPackaged || roleOfFolder(path) !== 'dev' || isTestCode(`${path}/`)) return false
    const ships = (file: string): boolean => roleOfFolder(folderOf(file)) === 'shipped' && !isDevFile(file)
    return !this.project.files.some((file) => file.endsWith('.py') && ships(this.pathOf(file)))
  }
}
