// Possible uses in files that hold commands or settings.
import { commandsIn, holdsCommands } from '../../mentions/commands.js'
import { orNothing, parsedOrNothing } from '../../mentions/search.js'
import { configValuesIn } from '../../mentions/values.js'
import { extensionOf, nameOf, relativeTo } from '../../text/paths.js'
import { lineageOf, ownDeclarations } from '../projects/declared.js'
import { DEV_LIBRARIES } from '../known/kinds.js'
import { SOURCE_EXTENSIONS } from '../source/scanner/blocks.js'
import { noteCommand, withInner } from './commands.js'
import { notePhrases, type Origin } from './phrases.js'
import { filesAbove, isTest, placesOf } from './places.js'
import { noteScripts, productionScripts, scriptsOf } from './scripts.js'
import type { Search, Sought } from './search.js'
import { phrasesInCode } from './strings.js'

/** These set up other systems, whose services and jobs are often named like packages. */
const INFRASTRUCTURE = /(?:^|\/)(?:\.github|\.circleci|k8s|helm|charts)\/|compose|\.gitlab-ci|\.travis|pipelines?\./i
/** Settings that production reads, although they are named like a tool's. */
const READ_IN_PRODUCTION = /^(?:ecosystem\.|pm2\.|ormconfig\.|knexfile\.|\.sequelizerc|\.env(?!.*(?:test|dev)))/i
const DEPLOYS = /^(?:docker|container|proc)file/i
const STARTS_PRODUCTION = /docker|container|procfile|compose|\.sh$/i

const textOf = ({ code }: Search, file: string): string => orNothing(() => code.context.tree.read(file)) ?? ''

export const labelOf = ({ code: { project } }: Search, file: string): string =>
  `${project.name ?? ''} ${relativeTo(project.id, file)}`.toLowerCase()

export function noteOwnScripts(search: Search): void {
  const scripts = scriptsOf(search.code, search.code.project)
  if (!scripts.some(({ text }) => search.mayBeIn(text, '', true))) return
  if (search.open.some(({ isRuntime }) => isRuntime)) noteScripts(search, productionScripts(scripts), true)
  noteScripts(search, scripts, false)
}

export function noteCommandFiles(search: Search): void {
  const { code } = search
  const scripts = scriptsOf(code, code.project)
  const needsShipped = search.open.some(({ isRuntime, seen }) => isRuntime && seen)
  const { commands: files } = placesOf(code)
  const starts = (needsShipped ? files : [])
    .filter((file) => STARTS_PRODUCTION.test(nameOf(file)))
    .flatMap((file) => parsedOrNothing(code.context.tree, file, commandsIn) ?? [])
    .filter(({ shipped }) => shipped)
  const started = search.open.some(({ isRuntime }) => isRuntime) ? [...productionScripts(scripts, starts)] : []
  if (starts.length > 0) noteScripts(search, started, true)
  const deployed = (search.open.some(({ isRuntime }) => isRuntime) ? files : [])
    .filter((file) => DEPLOYS.test(nameOf(file)))
    .flatMap((file) => parsedOrNothing(code.context.tree, file, commandsIn) ?? [])
    .flatMap(({ words, shipped }) => (shipped ? words.map(nameOf) : []))
  for (const file of files) {
    const isStarted =
      deployed.includes(nameOf(file)) || started.some(({ text }) => text.includes(relativeTo(code.project.id, file)))
    if (search.open.length > 0) noteCommandsIn(search, file, textOf(search, file), isStarted)
  }
}

function noteCommandsIn(search: Search, file: string, text: string, isStarted: boolean): void {
  if (!search.mayBeIn(text, '', true)) return
  for (const command of parsedOrNothing(search.code.context.tree, file, commandsIn) ?? []) {
    const place = {
      location: { file, line: command.line, column: command.column },
      shipped: command.shipped || isStarted
    }
    if (!search.mayBeIn([...command.words, command.env.NODE_OPTIONS].join(' '), '', place.shipped)) continue
    for (const inner of withInner(command)) noteCommand(search, inner, place)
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
    for (const parent of lineageOf(code.project).slice(1)) noteScripts(search, scriptsOf(code, parent), false)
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
