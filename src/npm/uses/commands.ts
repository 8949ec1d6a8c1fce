// Packages in shell commands: as the program, behind a wrapper, or named by an argument.
import { code } from '../../text/strings.js'
import { FETCHERS, WRAPPERS, TAKE_NO_PACKAGES } from '../known/commands.js'
import { EVERYDAY_WORDS } from '../known/kinds.js'
import { managerOperands, programOf, type Words } from '../projects/commands.js'
import { type Script, scriptsOf } from '../projects/scripts.js'
import { installedPathsIn, isShortFor, leadsInto, loadsInInlineCode, namesIn } from './naming.js'
import type { MentionSite, Search } from './search.js'

const EXCLUDING_OPTION = /^--?(?:ignore|exclude|omit|skip|reject|filter|scope|name)/
const EXTERNAL_OPTION = /^--external:(.+)/
const PRELOAD_OPTION = /^(?:-r|--require|--import|--(?:experimental-)?loader|-p|--package|--plugins?|--use)$/

/** What a bundler leaves out, production loads. */
function noteExternals(search: Search, list: string, { location }: MentionSite): void {
  const keys = namesIn(list).map(({ key }) => key)
  for (const sought of search.openFor(true)) {
    if (keys.includes(sought.key)) search.add(sought, { location, shipped: true }, 'leaves it out of a bundle')
  }
}

export function noteCommand(search: Search, { words, env }: Words, place: MentionSite): void {
  const open = search.openFor(place.shipped)
  if (open.length === 0) return
  const program = programOf(words[0])
  const operands = managerOperands(words)
  const options = env.NODE_OPTIONS?.split(/\s+/) ?? []
  const paths = /^(?:rm|rimraf)$/.test(program) ? [] : [...words, ...options].flatMap(installedPathsIn)
  if (program === 'node') paths.push(...words.flatMap(loadsInInlineCode))
  const own = TAKE_NO_PACKAGES.has(program) ? words.slice(0, 1) : (operands?.words ?? words)
  const wraps = WRAPPERS.has(program) || FETCHERS.has(program) || (operands !== undefined && WRAPPERS.has(own[0] ?? ''))
  // What follows `--` goes to the script that the command runs.
  const scripts = own.includes('--') ? scriptsOf(search.code.context, search.code.project) : []
  const surroundings = [...own, ...scripts.filter(({ name }) => own.includes(name)).map(({ text }) => text)]
    .join(' ')
    .toLowerCase()
  const all = [...own, ...options]

  for (const sought of open) {
    if (paths.some((path) => leadsInto(path, sought))) search.add(sought, place, `has a path into ${code(sought.name)}`)
  }
  for (const [index, word] of all.entries()) {
    const isFirst = index === 0 && own.length > 0
    if (isFirst && operands?.isScript) continue
    const [, option = all[index - 1] ?? '', value = word] = /^(--?[\w.-]+)=(.*)/s.exec(word) ?? []
    const externals = option === '--external' ? value : EXTERNAL_OPTION.exec(word)?.[1]
    if (externals !== undefined) noteExternals(search, externals, place)
    if (value.startsWith('-') || EXCLUDING_OPTION.test(option)) continue
    const command = isFirst || value.includes('bin/') ? programOf(value) : value.replace(/(?<=.)@.*/s, '')
    const mayRun = isFirst || wraps || option === '--' || !EVERYDAY_WORDS.has(command)
    const named = isFirst && !operands ? [] : namesIn(value)
    for (const sought of open) {
      if (mayRun && sought.commands.includes(command)) search.add(sought, place, `runs ${code(command)}`)
      else if (
        named.some((name) =>
          name.key === sought.key
            ? !sought.isEveryday || PRELOAD_OPTION.test(option)
            : !isFirst && isShortFor(name, sought, `${surroundings.replace(value.toLowerCase(), '')} `)
        )
      ) {
        search.add(sought, place, `passes ${code(value)} to a command`)
      }
    }
  }
}

export function noteScripts(search: Search, scripts: Iterable<Script>, shipped: boolean): void {
  for (const script of scripts) {
    if (!search.mayBeIn(script.text, '', shipped)) continue
    for (const command of script.commands()) noteCommand(search, command, { location: script.location(), shipped })
  }
}
