// Possible uses in files that hold commands or settings.
import { type DeployedCommand, deploymentsOf } from '../../deployment/index.js'
import { commandsIn, holdsCommands } from '../../mentions/commands.js'
import { orNothing, parsedOrNothing } from '../../mentions/search.js'
import { configValuesIn } from '../../mentions/values.js'
import { extensionOf, isWithin, nameOf, relativeTo } from '../../text/paths.js'
import { lineageOf, ownDeclarations } from '../projects/declared.js'
import { DEV_LIBRARIES } from '../known/kinds.js'
import { SOURCE_EXTENSIONS } from '../source/scanner/blocks.js'
import { withInner } from '../projects/commands.js'
import { productionScripts, type Script, scriptsOf } from '../projects/scripts.js'
import { noteCommand, noteScripts } from './commands.js'
import { notePhrases, type Origin } from './phrases.js'
import { filesAbove, isTest, placesOf } from './places.js'
import type { Search, Sought } from './search.js'
import { phrasesInCode } from './strings.js'

/** These set up other systems, whose services and jobs are often named like packages. */
const INFRASTRUCTURE = /(?:^|\/)(?:\.github|\.circleci|k8s|helm|charts)\/|compose|\.gitlab-ci|\.travis|pipelines?\./i
/** Settings that production reads, although they are named like a tool's. */
const READ_IN_PRODUCTION = /^(?:ecosystem\.|pm2\.|ormconfig\.|knexfile\.|\.sequelizerc|\.env(?!.*(?:test|dev)))/i
const STARTS_PRODUCTION = /docker|container|procfile|compose|\.sh$/i

const textOf = ({ code }: Search, file: string): string => orNothing(() => code.context.tree.read(file)) ?? ''

export const labelOf = ({ code: { project } }: Search, file: string): string =>
  `${project.name ?? ''} ${relativeTo(project.id, file)}`.toLowerCase()

/** The scripts that production runs, by their names or through an image, a Procfile or a compose file. */
export function startedScripts(search: Search): Script[] {
  const { context, project } = search.code
  if (!search.open.some(({ isRuntime }) => isRuntime)) return []
  const starts = placesOf(search.code)
    .commands.filter((file) => STARTS_PRODUCTION.test(nameOf(file)))
    .flatMap((file) => parsedOrNothing(context.tree, file, commandsIn) ?? [])
    .filter(({ shipped }) => shipped)
  return productionScripts(scriptsOf(context, project), [...starts, ...deployedCommands(search)])
}

const deployedCommands = ({ code: { context, project } }: Search): DeployedCommand[] =>
  deploymentsOf(context).flatMap((deployment) => (isWithin(project.id, deployment.file) ? deployment.starts() : []))

export function noteOwnScripts(search: Search): void {
  const scripts = scriptsOf(search.code.context, search.code.project)
  if (!scripts.some(({ text }) => search.mayBeIn(text, '', true))) return
  noteScripts(search, startedScripts(search), true)
  noteScripts(search, scripts, false)
}

export function noteCommandFiles(search: Search): void {
  const { project } = search.code
  const started = startedScripts(search)
  const deployed = (search.open.some(({ isRuntime }) => isRuntime) ? deployedCommands(search) : []).flatMap(
    ({ words }) => words.map(nameOf)
  )
  for (const file of placesOf(search.code).commands) {
    const isStarted =
      deployed.includes(nameOf(file)) || started.some(({ text }) => text.includes(relativeTo(project.id, file)))
    if (search.open.length > 0) noteCommandsIn(search, file, textOf(search, file), isStarted)
  }
}

function noteCommandsIn(search: Search, file: string, text: string, isStarted: boolean): void {
  const { context, project } = search.code
  // Arguments that are passed on to a script may be short forms for its tool.
  const label = text.includes(' -- ')
    ? scriptsOf(context, project)
        .map((script) => script.text)
        .join(' ')
    : ''
  if (!search.mayBeIn(text, label, true)) return
  for (const command of parsedOrNothing(context.tree, file, commandsIn) ?? []) {
    const { line, column, words, env, shipped } = command
    const site = { location: { file, line, column }, shipped: shipped || isStarted }
    if (!search.mayBeIn([...words, env.NODE_OPTIONS].join(' '), label, site.shipped)) continue
    for (const inner of withInner(command)) noteCommand(search, inner, site)
  }
}

export function noteConfiguration(search: Search): void {
  for (const file of placesOf(search.code).configuration) noteOwnFile(search, file, 'configuration')
}

export function noteData(search: Search): void {
  for (const file of placesOf(search.code).data) {
    noteOwnFile(search, file, isTest(relativeTo(search.code.project.id, file)) ? 'data' : 'code')
  }
}

function noteOwnFile(search: Search, file: string, kind: Origin['kind']): void {
  if (search.open.length === 0) return
  const shipped = search.code.isShipped(file) || READ_IN_PRODUCTION.test(nameOf(file))
  if (kind !== 'configuration' && search.openFor(shipped).length === 0) return
  noteValuesIn(search, textOf(search, file), { file, label: labelOf(search, file), kind, shipped })
}

function noteValuesIn(search: Search, text: string, origin: Origin): void {
  const { file, label } = origin
  if (!search.mayBeIn(text, label, true)) return
  const parse = SOURCE_EXTENSIONS.has(extensionOf(file)) ? phrasesInCode : configValuesIn
  const phrases = parsedOrNothing(search.code.context.tree, file, parse) ?? []
  notePhrases(search, phrases, INFRASTRUCTURE.test(file) ? { ...origin, kind: 'data', shipped: false } : origin)
}

/** Workflows, images, scripts and shared settings above a project often run in its folder. */
export function noteAbove(search: Search): void {
  const { code } = search
  // They serve what the project declares itself: its parents' declarations get their own search.
  const isOwn = ({ key }: Sought): boolean => ownDeclarations(code.project, key).length > 0
  search.within(isOwn, () => {
    for (const parent of lineageOf(code.project).slice(1)) noteScripts(search, scriptsOf(code.context, parent), false)
    for (const { file, text } of filesAbove(code)) {
      if (search.open.length > 0 && holdsCommands(file)) noteCommandsIn(search, file, text(), false)
    }
  })
  search.within(
    (sought) => isOwn(sought) && (!sought.isRuntime || DEV_LIBRARIES.has(sought.key)),
    () => {
      for (const { file, text } of filesAbove(code)) {
        if (search.open.length === 0 || INFRASTRUCTURE.test(file)) continue
        noteValuesIn(search, text(), { file, label: nameOf(file).toLowerCase(), kind: 'configuration', shipped: false })
      }
    }
  )
}
