// The scripts of package.json, and which of them production runs.
import { lazy, reachable } from '../../collections.js'
import { entriesOf, get, isString } from '../../formats/data.js'
import type { Context, Location } from '../../model.js'
import { locationsIn } from '../../text/position.js'
import { commandsOfScript, managerOperands, programOf, toolCallOf, type Words } from './commands.js'
import type { NpmProject } from './project.js'

export interface Script {
  name: string
  text: string
  location: () => Location
  commands: () => readonly Words[]
}

const PRODUCTION_SCRIPT = new RegExp(
  [
    '^(?:pre|post)?(?:start|install|uninstall)$|^(?:serve|prod|production|worker)$',
    '^(?:start|serve|server|worker)[:_-](?!dev|debug|watch|local|test|e2e|doc|story)',
    '(?:^|:)migrat(?:e|ions?)(?::(?:run|up|deploy|latest|prod\\w*))?$'
  ].join('|')
)
const RUNS_SCRIPTS = /^(?:run-[sp]|npm-run-all2?|concurrently|conc|nr|turbo|node)$/

const known = new WeakMap<NpmProject, Script[]>()

export function scriptsOf({ tree }: Context, project: NpmProject): Script[] {
  const locate = lazy(() => locationsIn(project.manifest, tree.read(project.manifest)))
  const scripts =
    known.get(project) ??
    entriesOf(get(project.data, 'scripts')).flatMap(({ key: name, value }) => {
      if (!isString(value) || /^(?:\/\/|#)/.test(name)) return []
      const text = value.value
      return { name, text, location: lazy(() => locate()(value.start)), commands: lazy(() => commandsOfScript(text)) }
    })
  known.set(project, scripts)
  return scripts
}

/** The scripts that a command starts, with their `pre` and `post` scripts. */
export function scriptsRunBy({ words }: Words, scripts: readonly Script[]): Script[] {
  const patterns = RUNS_SCRIPTS.test(programOf(words[0]))
    ? words.slice(1).map((word) => word.replace(/^(?:npm|pnpm|yarn|bun):/, ''))
    : (managerOperands(words)?.words.slice(0, 1) ?? [])
  const isRun = (name: string): boolean =>
    patterns.some((pattern) =>
      pattern.endsWith('*') ? name.startsWith(pattern.split('*')[0] ?? '') : name === pattern
    )
  return patterns.length === 0 ? [] : scripts.filter(({ name }) => isRun(name) || isRun(name.replace(/^pre|^post/, '')))
}

/** The scripts that `starts` are or call. */
export const withCalledScripts = (starts: readonly Script[], scripts: readonly Script[]): Script[] => [
  ...reachable(starts, (script) => script.commands().flatMap((command) => scriptsRunBy(command, scripts)))
]

/** All that production may run: start and install scripts, those that the commands start, and what these call. */
export function productionScripts(scripts: readonly Script[], commands: readonly Words[] = []): Script[] {
  const named = scripts.filter(({ name }) => PRODUCTION_SCRIPT.test(name))
  return withCalledScripts([...named, ...commands.flatMap((command) => scriptsRunBy(command, scripts))], scripts)
}

export const isInstallScript = ({ name }: Script): boolean => /^(?:pre|post)?install$/.test(name)

/** Each call of a tool, as its name and arguments. */
export const toolCallsOf = (scripts: readonly Script[]): string[][] =>
  scripts.flatMap((script) => script.commands().map(({ words }) => toolCallOf(words)))
