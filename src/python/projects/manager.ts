// The commands of a project's own package manager.
import type { Declaration, Mend } from '../../model.js'
import { nameOf, relativeTo } from '../../text/paths.js'
import { shellQuote } from '../../text/strings.js'
import { managerOfLock } from './discovery/lock-files.js'
import type { PythonDeclaration, PythonProject } from './project.js'

type Place = Pick<PythonDeclaration, 'group' | 'section'>

interface Commands {
  /** The file that the commands edit. */
  edits: RegExp
  add: string
  remove: string
  dev: string[]
  /** The options that select where a declaration stands. Nothing where no command reaches it. */
  select(place: Place): string[] | undefined
}

const COMMANDS: Partial<Record<PythonProject['manager'], Commands>> = {
  uv: {
    edits: /^pyproject\.toml$/i,
    add: 'uv add',
    remove: 'uv remove',
    dev: ['--dev'],
    select: ({ group = '', section }) => {
      if (section === 'extra') return ['--optional', group]
      if (section === 'environment') return undefined
      return group === '' ? [] : group === 'dev' ? ['--dev'] : ['--group', group]
    }
  },
  poetry: {
    edits: /^pyproject\.toml$/i,
    add: 'poetry add',
    remove: 'poetry remove',
    dev: ['--group', 'dev'],
    select: ({ group = '', section }) =>
      section === 'environment' ? undefined : section === 'group' || section === 'dev-table' ? ['--group', group] : []
  },
  pdm: {
    edits: /^pyproject\.toml$/i,
    add: 'pdm add',
    remove: 'pdm remove',
    dev: ['--dev'],
    select: ({ group, section }) => {
      if (section === 'environment') return undefined
      return group === undefined ? [] : [...(section === 'extra' ? [] : ['--dev']), '--group', group]
    }
  },
  pipenv: {
    edits: /^pipfile$/i,
    add: 'pipenv install',
    remove: 'pipenv uninstall',
    dev: ['--dev'],
    select: ({ group, section }) =>
      group === undefined ? [] : section === 'dev-table' ? ['--dev'] : ['--categories', group]
  }
}

/** To be run in the project's folder. Nothing where the manifest is edited by hand. */
export function mendCommand(
  project: PythonProject,
  mend: Mend,
  name: string,
  declaration?: Declaration
): string | undefined {
  if (project.id !== project.folder) return scriptCommand(project, mend, name)
  const commands = COMMANDS[project.manager]
  if (!commands) return undefined
  const own = project.declarations.find((one) => one === declaration)

  const selection =
    own && commands.edits.test(nameOf(own.location.file)) && own.scope !== 'build' ? commands.select(own) : undefined
  const remove = selection && line(commands.remove, [...selection, own?.name ?? name])
  if (mend.action === 'remove') return remove
  if (!commands.edits.test(nameOf(project.manifest))) return undefined

  const options = mend.scope === 'dev' ? commands.dev : (runtimeSelection(project, commands) ?? [])
  const add = line(commands.add, [...options, own ? requirementOf(own) : name])
  return mend.action === 'add' ? add : remove && `${remove} && ${add}`
}

/** An app that declares in groups alone keeps its runtime packages in one of them. */
function runtimeSelection({ declarations }: PythonProject, commands: Commands): string[] | undefined {
  const runtime = declarations.filter(({ scope }) => scope === 'runtime')
  const [first] = runtime
  return first && runtime.every(({ section }) => section === 'group') ? commands.select(first) : []
}

/** With its extras and constraint, so that moving it changes nothing else. */
function requirementOf({ name, extras = [], spec = '', marker }: PythonDeclaration): string {
  const constraint = spec.replace(/[()\s]/g, '')
  const version = constraint === '' || constraint === '*' ? '' : /^\d/.test(constraint) ? `==${constraint}` : constraint
  const separator = /^(?:\^|~(?!=))/.test(version) ? '@' : ''
  return `${name}${extras.length > 0 ? `[${extras.join(',')}]` : ''}${separator}${version}${marker ? `; ${marker}` : ''}`
}

const scriptCommand = ({ id }: PythonProject, { action }: Mend, name: string): string | undefined =>
  action === 'move' ? undefined : line(`uv ${action} --script`, [nameOf(id), name])

const line = (command: string, words: readonly string[]): string => [command, ...words.map(shellQuote)].join(' ')

/** To be run in the project's folder. */
export function lockCommand(project: PythonProject): string | undefined {
  const locks = project.lockFiles.filter((file) => !project.manifests.includes(file))
  if (locks.length === 0) return undefined
  if (project.id !== project.folder) return line('uv lock --script', [nameOf(project.id)])
  const manager = locks.map(managerOfLock).find((one) => one === project.manager)
  if (manager) return `${manager} lock`
  if (!locks.some((file) => /\.txt$/i.test(file))) return undefined
  const inputs = project.manifests.filter((file) => locks.includes(file.replace(/\.in$/i, '.txt')))
  const compile = (input: string): string => {
    const output = locks.find((lock) => lock === input.replace(/\.in$/i, '.txt')) ?? locks[0] ?? ''
    const [from, to] = [relativeTo(project.folder, input), relativeTo(project.folder, output)]
    if (project.compilesWithUv) return line('uv pip compile', [from, '-o', to])
    return line('pip-compile', inputs.length > 0 ? [from] : [from, '-o', to])
  }
  // An export is refreshed by its package manager, whose options we do not know.
  if (inputs.length === 0 && project.manager !== 'pip-tools') return undefined
  return (inputs.length > 0 ? inputs : [project.manifest]).map(compile).join(' && ')
}
