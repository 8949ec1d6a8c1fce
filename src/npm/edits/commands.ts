// The commands of a project's package manager, where they have the same effect as our edit.
import { memoize } from '../../collections.js'
import type { Command } from '../../edits/editor.js'
import { get, stringOf } from '../../formats/data.js'
import type { Context } from '../../model.js'
import { childOf, folderOf } from '../../text/paths.js'
import type { NpmProject } from '../projects/project.js'

/** What a new declaration asks for. */
export interface Spec {
  written: string
  /** The version in use, if `written` was made from it. */
  version?: string
}

const DEV_FLAGS = { npm: '--save-dev', pnpm: '--save-dev', yarn: '--dev', bun: '--dev' }

/** npm takes the newest version of a range, and writes a range for a version. These flags say which. */
const NPM_RANGE_FLAGS = new Map([
  ['', ['--save-exact']],
  ['^', []],
  ['~', ['--save-prefix=~']]
])

export class Commands {
  constructor(private readonly context: Context) {}

  /** Without a spec the package is new to the project, so any version will do. */
  add(project: NpmProject, field: string, name: string, spec: Spec | undefined): Command | undefined {
    const { manager } = project
    const operands = spec ? operandsOf(manager, name, spec) : [name]
    const flags = field === 'devDependencies' ? [DEV_FLAGS[manager]] : []
    return operands && this.run(project, [manager === 'npm' ? 'install' : 'add', ...flags, ...operands])
  }

  remove(project: NpmProject, name: string): Command {
    return this.run(project, [project.manager === 'npm' ? 'uninstall' : 'remove', name])
  }

  install({ lockFile, manager }: NpmProject): Command | undefined {
    return lockFile === undefined ? undefined : { folder: folderOf(lockFile), words: [manager, 'install'] }
  }

  /** npm and Yarn 1 link a member whose version fits, and refuse `workspace:`. */
  knowsWorkspaceProtocol(project: NpmProject): boolean {
    return project.manager !== 'npm' && !this.isClassicYarn(project)
  }

  private readonly isClassicYarn: (project: NpmProject) => boolean = memoize((project: NpmProject) => {
    const { manager, data, lockFile, parent, id } = project
    if (manager !== 'yarn') return false
    const named = stringOf(get(data, 'packageManager'))
    if (named !== undefined) return named.startsWith('yarn@1.')
    if (parent) return this.isClassicYarn(parent)
    const isLockedByBerry =
      lockFile !== undefined && /running "yarn install"|^__metadata/.test(this.context.tree.firstLine(lockFile))
    return !isLockedByBerry && !this.context.files.has(childOf(id, '.yarnrc.yml'))
  })

  private run(project: NpmProject, words: readonly string[]): Command {
    return { folder: project.id, words: [project.manager, ...words, ...this.rootFlags(project)] }
  }

  /** pnpm and Yarn 1 refuse to change a workspace's root without one. */
  private rootFlags(project: NpmProject): string[] {
    const { workspace, id, manager, data } = project
    if (workspace?.folder !== id) return []
    if (manager === 'pnpm') return this.context.files.has(childOf(id, 'pnpm-workspace.yaml')) ? ['-w'] : []
    return this.isClassicYarn(project) && get(data, 'workspaces') ? ['-W'] : []
  }
}

function operandsOf(manager: NpmProject['manager'], name: string, { written, version }: Spec): string[] | undefined {
  if (written.startsWith('workspace:')) return [`${name}@${written}`]
  if (version === undefined) return undefined
  if (manager !== 'npm') return [`${name}@${written}`]
  const flags = NPM_RANGE_FLAGS.get(written.slice(0, -version.length))
  return flags && [...flags, `${name}@${version}`]
}
