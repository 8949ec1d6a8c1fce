// Which package manager a project uses.
import { type Data, get, itemsOf, stringOf } from '../../formats/data.js'
import type { Context } from '../../model.js'
import { childOf } from '../../text/paths.js'
import type { NpmProject } from './project.js'

type Manager = NpmProject['manager']

interface Traits {
  /** In the order in which the manager prefers them. */
  lockFiles: readonly string[]
  configuration?: string
}

// npm comes last, since a stray package-lock.json is common beside the lock file of another manager.
const MANAGERS: Record<Manager, Traits> = {
  pnpm: { lockFiles: ['pnpm-lock.yaml'], configuration: 'pnpm-workspace.yaml' },
  bun: { lockFiles: ['bun.lock', 'bun.lockb'], configuration: 'bunfig.toml' },
  yarn: { lockFiles: ['yarn.lock'], configuration: '.yarnrc.yml' },
  npm: { lockFiles: ['npm-shrinkwrap.json', 'package-lock.json'] }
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
