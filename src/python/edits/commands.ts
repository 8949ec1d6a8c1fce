// The commands of a project's package manager, where they have the same effect as our edit.
import type { Command } from '../../edits/editor.js'
import { childOf, nameOf } from '../../text/paths.js'
import type { PythonDeclaration, PythonProject } from '../projects/project.js'
import { type Demand, requirementText } from './entries.js'
import { standardSpecOf } from './pins.js'
import type { TargetList } from './targets.js'

interface Manager {
  /** The file that its commands edit. */
  file: string
  add: string
  remove: string
  /** `add` keeps the locked version. The others upgrade the package, or what it requires. */
  keepsLocked?: boolean
  /** For each list that its commands reach, the flags that select it. `*` stands for a group's name. */
  lists: Record<string, string>
}

const MANAGERS: Partial<Record<PythonProject['manager'], Manager>> = {
  uv: {
    file: 'pyproject.toml',
    add: 'uv add',
    remove: 'uv remove',
    keepsLocked: true,
    lists: {
      'project.dependencies': '',
      'project.optional-dependencies.*': '--optional *',
      'dependency-groups.dev': '--dev',
      'dependency-groups.*': '--group *',
      'tool.uv.dev-dependencies': '--dev'
    }
  },
  // Poetry's `remove` does not reach an extra.
  poetry: {
    file: 'pyproject.toml',
    add: 'poetry add',
    remove: 'poetry remove',
    lists: {
      'project.dependencies': '',
      'tool.poetry.dependencies': '',
      'dependency-groups.*': '--group *',
      'tool.poetry.group.*.dependencies': '--group *'
    }
  },
  pdm: {
    file: 'pyproject.toml',
    add: 'pdm add',
    remove: 'pdm remove',
    lists: {
      'project.dependencies': '',
      'project.optional-dependencies.*': '--group *',
      'dependency-groups.*': '--dev --group *',
      'tool.pdm.dev-dependencies.*': '--dev --group *'
    }
  },
  pipenv: {
    file: 'pipfile',
    add: 'pipenv install',
    remove: 'pipenv uninstall',
    lists: { packages: '', 'dev-packages': '--dev' }
  }
}

export function addCommand(
  project: PythonProject,
  target: TargetList,
  demand: Demand,
  isLocked: boolean
): Command | undefined {
  const manager = MANAGERS[project.manager]
  const spec = standardSpecOf(demand.spec)
  if (!manager || (isLocked && !manager.keepsLocked)) return undefined
  return commandOf(project, manager.add, selectionOf(project, manager, target), requirementText({ ...demand, spec }))
}

export function removeCommand(
  project: PythonProject,
  list: TargetList,
  removed: PythonDeclaration
): Command | undefined {
  const manager = MANAGERS[project.manager]
  // Poetry and PDM delete a group with its last package, and leave the settings that name the group.
  const emptiesGroup = removed.section === 'group' && list.declarations.length === 1 && project.manager !== 'uv'
  if (!manager || emptiesGroup) return undefined
  return commandOf(project, manager.remove, selectionOf(project, manager, list), removed.name)
}

const commandOf = (
  { folder }: PythonProject,
  program: string,
  flags: readonly string[] | undefined,
  operand: string
): Command | undefined => flags && { folder, words: [...program.split(' '), ...flags, operand] }

function selectionOf(
  { id, folder }: PythonProject,
  manager: Manager,
  { file, path }: TargetList
): string[] | undefined {
  if (file === id) return ['--script', nameOf(file).replace(/^-/, './-')]
  if (file.toLowerCase() !== childOf(folder.toLowerCase(), manager.file)) return undefined
  for (const [list, flags] of Object.entries(manager.lists)) {
    const keys = list.split('.')
    const group = path[keys.indexOf('*')] ?? ''
    if (keys.length !== path.length || keys.some((key, index) => key !== '*' && key !== path[index])) continue
    return group.startsWith('-') ? undefined : (flags.match(/\S+/g) ?? []).map((word) => (word === '*' ? group : word))
  }
  return undefined
}
