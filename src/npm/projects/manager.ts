// Which package manager a project uses, and its commands.
import { type Data, get, itemsOf, stringOf } from '../../formats/data.js'
import type { Context, Declaration, Mend } from '../../model.js'
import { childOf, folderOf } from '../../text/paths.js'
import { shellQuote } from '../../text/strings.js'
import { isPackageName } from './manifest.js'
import { keyOf } from '../known/names.js'
import type { NpmProject } from './project.js'

type Manager = NpmProject['manager']

interface Traits {
  /** In the order in which the manager prefers them. */
  lockFiles: readonly string[]
  configuration?: string
  add: string
  remove: string
  devFlag: string
  /** Makes `add` move a declaration out of devDependencies. Without one it has to be removed first. */
  runtimeFlag?: string
}

// npm comes last, since a stray package-lock.json is common beside the lock file of another manager.
const MANAGERS: Record<Manager, Traits> = {
  pnpm: {
    lockFiles: ['pnpm-lock.yaml'],
    configuration: 'pnpm-workspace.yaml',
    add: 'add',
    remove: 'remove',
    devFlag: '--save-dev',
    runtimeFlag: '--save-prod'
  },
  bun: {
    lockFiles: ['bun.lock', 'bun.lockb'],
    configuration: 'bunfig.toml',
    add: 'add',
    remove: 'remove',
    devFlag: '--dev'
  },
  yarn: { lockFiles: ['yarn.lock'], configuration: '.yarnrc.yml', add: 'add', remove: 'remove', devFlag: '--dev' },
  npm: {
    lockFiles: ['npm-shrinkwrap.json', 'package-lock.json'],
    add: 'install',
    remove: 'uninstall',
    devFlag: '--save-dev',
    runtimeFlag: '--save-prod'
  }
}

const NAMES = Object.keys(MANAGERS) as Manager[]

const firstIn = (context: Context, folder: string, names: readonly string[]): string | undefined => {
  const present = context.files.filesIn(folder)
  for (const name of names) {
    const found = present.find((other) => other.length === name.length && other.toLowerCase() === name)
    if (found !== undefined) return childOf(folder, found)
  }
  return undefined
}

/** The manager that a folder's package.json names, or that its files give away. */
export function managerOf(context: Context, folder: string, manifest: Data | undefined): Manager | undefined {
  const engine = get(manifest, 'devEngines', 'packageManager')
  const named = stringOf(get(manifest, 'packageManager') ?? get(itemsOf(engine)[0] ?? engine, 'name'))
  return (
    NAMES.find((name) => name === named?.split('@')[0]) ??
    NAMES.find((name) => firstIn(context, folder, MANAGERS[name].lockFiles)) ??
    NAMES.find((name) => firstIn(context, folder, [MANAGERS[name].configuration ?? '']))
  )
}

export function lockFileIn(context: Context, folder: string, manager: Manager | undefined): string | undefined {
  const managers = manager ? [manager, ...NAMES] : NAMES
  return firstIn(
    context,
    folder,
    managers.flatMap((name) => MANAGERS[name].lockFiles)
  )
}

/** To be run in the scanned folder. */
export function mendCommand(
  project: NpmProject,
  mend: Mend,
  name: string,
  declaration?: Declaration
): string | undefined {
  if (!isPackageName(name)) return undefined
  const { add, remove, devFlag, runtimeFlag } = MANAGERS[project.manager]
  const run = (...words: (string | undefined)[]): string =>
    [project.manager, ...words, rootFlagOf(project)].flatMap((word) => (word ? shellQuote(word) : [])).join(' ')
  if (mend.action === 'remove') return inFolder(project.id, run(remove, name))

  const spec = mend.action === 'move' ? declaration?.spec : sharedSpecOf(project, name)
  const flag = mend.scope === 'dev' ? devFlag : mend.action === 'move' ? runtimeFlag : undefined
  const adding = run(add, flag, spec ? `${name}@${spec}` : name)
  return inFolder(project.id, mend.action === 'move' && !runtimeFlag ? `${run(remove, name)} && ${adding}` : adding)
}

export const lockCommand = ({ lockFile, manager }: NpmProject): string | undefined =>
  lockFile === undefined ? undefined : inFolder(folderOf(lockFile), `${manager} install`)

/** How to declare a package that the workspace holds or has in its catalog, so that it is not fetched by name. */
export function sharedSpecOf(project: NpmProject, name: string): string | undefined {
  const sibling = project.workspace?.packages.get(keyOf(name))
  if (!sibling) return project.workspace?.catalogs.get('default')?.has(name) ? 'catalog:' : undefined
  if (project.manager !== 'npm' && !isClassicYarn(project)) return 'workspace:*'
  const version = stringOf(get(sibling.data, 'version'))
  return version === undefined ? '*' : `^${version}`
}

function isClassicYarn(project: NpmProject): boolean {
  if (project.manager !== 'yarn') return false
  const named = stringOf(get(project.data, 'packageManager'))
  if (named !== undefined) return named.startsWith('yarn@1.')
  return project.parent ? isClassicYarn(project.parent) : !project.files.includes(childOf(project.id, '.yarnrc.yml'))
}

/** pnpm and Yarn 1 refuse to change a workspace's root without it. */
function rootFlagOf(project: NpmProject): string | undefined {
  if (project.workspace?.folder !== project.id || project.workspace.packages.size < 2) return undefined
  return project.manager === 'pnpm' ? '-w' : isClassicYarn(project) ? '-W' : undefined
}

const inFolder = (folder: string, command: string): string =>
  folder === '.' ? command : `cd ${shellQuote(folder.replace(/^-/, './-'))} && ${command}`
