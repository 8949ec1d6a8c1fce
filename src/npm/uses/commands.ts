// Packages in shell commands: as the program, behind a wrapper, or named by an argument.
import { LIMITS } from '../../limits.js'
import { parseShell, type ShellCommand } from '../../mentions/shell.js'
import { nameOf } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import { WRAPPERS, TAKE_NO_PACKAGES } from '../known/commands.js'
import { EVERYDAY_WORDS } from '../known/kinds.js'
import { installedPathsIn, isShortFor, leadsInto, namesIn } from './naming.js'
import type { MentionSite, Search } from './search.js'

export type Words = Pick<ShellCommand, 'env'> & { words: readonly string[] }

const MANAGERS = /^(?:npm|pnpm|yarn|bun)$/
const RUNNERS = /^(?:npx|pnpx|bunx)$/
const MANAGES_PACKAGES =
  /^(?:i|install|ci|add|remove|rm|uninstall|un|up|update|upgrade|link|unlink|why|ls|list|view|info|audit|outdated|dedupe|patch|pkg|config|set|global|publish|pack|create|init|dlx|rebuild)$/
const SELECTS_MEMBER = /^(?:-F|--filter|-w|--workspace|workspace|-C|--dir|--cwd|--prefix)$/
const EXCLUDING_OPTION = /^--?(?:ignore|exclude|omit|skip|reject|filter|scope|name)/
const EXTERNAL_OPTION = /^--external:(.+)/
const PRELOAD_OPTION = /^(?:-r|--require|--import|--(?:experimental-)?loader|-p|--package|--plugins?|--use)$/

export const programOf = (word = ''): string =>
  nameOf(word.replaceAll('\\', '/')).replace(/\.(?:cmd|exe)$|(?<=.)@.*/, '')

/** What a package manager is asked to run: a script or a command, with its arguments. */
export function managerOperands(words: readonly string[]): { words: string[]; isScript: boolean } | undefined {
  const manager = programOf(words[0])
  if (!MANAGERS.test(manager)) return undefined
  let next = 1
  let isScript = manager === 'npm'
  for (let word = words[next]; word !== undefined; word = words[++next]) {
    if (SELECTS_MEMBER.test(word) && (word !== '-w' || manager === 'npm')) next++
    else if (word === 'exec' || word === 'x') isScript = false
    else if (word === 'run' || word === 'run-script') isScript = manager === 'npm' || manager === 'pnpm'
    else if (!/^(?:-|workspaces$|foreach$|recursive$)/.test(word)) break
  }
  const manages = MANAGES_PACKAGES.test(words[next] ?? '') && !words.slice(0, next).includes('run')
  return { words: manages ? [] : words.slice(next), isScript }
}

/** The command, and those that it is given as quoted arguments. */
export function withInner(command: Words, depth = 0): Words[] {
  if (depth > LIMITS.includeDepth / 8 || TAKE_NO_PACKAGES.has(programOf(command.words[0]))) return [command]
  const inner = command.words.slice(1).flatMap((word) => {
    const value = word.replace(/^(?:--?)?\w[\w-]*=/, '')
    return /^\S+\s/.test(value) ? parseShell(value.startsWith('-') ? `node ${value}` : value) : []
  })
  return [command, ...inner.flatMap((one) => withInner(one, depth + 1))]
}

export const commandsOfScript = (script: string): Words[] => parseShell(script).flatMap((one) => withInner(one))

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
  const own = TAKE_NO_PACKAGES.has(program) ? words.slice(0, 1) : (operands?.words ?? words)
  const wraps = WRAPPERS.has(program) || RUNNERS.test(program) || (operands !== undefined && WRAPPERS.has(own[0] ?? ''))
  const surroundings = own.join(' ').toLowerCase()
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
