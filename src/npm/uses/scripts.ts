// The scripts of package.json, and which of them production runs.
import { lazy, reachable } from '../../collections.js'
import { entriesOf, get, isString } from '../../formats/data.js'
import type { Location } from '../../model.js'
import { locationsIn } from '../../text/position.js'
import type { NpmCode } from './code.js'
import type { NpmProject } from '../projects/project.js'
import { commandsOfScript, managerOperands, noteCommand, programOf, type Words } from './commands.js'
import type { Search } from './search.js'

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

export function scriptsOf({ context }: NpmCode, project: NpmProject): Script[] {
  const locate = lazy(() => locationsIn(project.manifest, context.tree.read(project.manifest)))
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
function scriptsRunBy({ words }: Words, scripts: readonly Script[]): Script[] {
  const patterns = RUNS_SCRIPTS.test(programOf(words[0]))
    ? words.slice(1).map((word) => word.replace(/^(?:npm|pnpm|yarn|bun):/, ''))
    : (managerOperands(words)?.words.slice(0, 1) ?? [])
  const isRun = (name: string): boolean =>
    patterns.some((pattern) =>
      pattern.endsWith('*') ? name.startsWith(pattern.split('*')[0] ?? '') : name === pattern
    )
  return patterns.length === 0 ? [] : scripts.filter(({ name }) => isRun(name) || isRun(name.replace(/^pre|^post/, '')))
}

/** Start and install scripts, those that the given commands start, and all that these call. */
export function productionScripts(scripts: readonly Script[], commands: readonly Words[] = []): Set<Script> {
  const runBy = (all: readonly Words[]): Script[] => all.flatMap((command) => scriptsRunBy(command, scripts))
  const starts = [...scripts.filter(({ name }) => PRODUCTION_SCRIPT.test(name)), ...runBy(commands)]
  return reachable(starts, (script) => runBy(script.commands()))
}

export function noteScripts(search: Search, scripts: Iterable<Script>, shipped: boolean): void {
  for (const script of scripts) {
    if (!search.mayBeIn(script.text, '', shipped)) continue
    for (const command of script.commands()) noteCommand(search, command, { location: script.location(), shipped })
  }
}
