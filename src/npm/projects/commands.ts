// What a command line of a script runs, behind package managers and wrappers.
import { LIMITS } from '../../limits.js'
import { parseShell, type ShellCommand } from '../../mentions/shell.js'
import { nameOf } from '../../text/paths.js'
import { ENVIRONMENT_SETTERS, FETCHERS, TAKE_NO_PACKAGES } from '../known/commands.js'

export type Words = Pick<ShellCommand, 'env'> & { words: readonly string[] }

const MANAGERS = /^(?:npm|pnpm|yarn|bun)$/
const MANAGES_PACKAGES =
  /^(?:i|install|ci|add|remove|rm|uninstall|un|up|update|upgrade|link|unlink|why|ls|list|view|info|audit|outdated|dedupe|patch|pkg|config|set|global|publish|pack|create|init|dlx|rebuild)$/
const SELECTS_MEMBER = /^(?:-F|--filter|-w|--workspace|workspace|-C|--dir|--cwd|--prefix)$/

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

/** The name of the tool that a command runs, then its arguments: `tsc -b` for `cross-env A=1 npx tsc -b`. */
export function toolCallOf(written: readonly string[]): string[] {
  let words = written
  for (let depth = 0; depth < LIMITS.includeDepth; depth++) {
    const program = programOf(words[0])
    const operands = program === 'bun' ? undefined : managerOperands(words)
    if (operands) words = operands.isScript ? [] : operands.words
    else if (FETCHERS.has(program) || ENVIRONMENT_SETTERS.has(program)) {
      const rest = words.slice(program.startsWith('dotenv') ? Math.max(1, words.indexOf('--')) : 1)
      const start = rest.findIndex((word) => !/^-|^\w+=|^\.env/.test(word))
      words = start < 0 ? [] : rest.slice(start)
    } else break
  }
  return [programOf(words[0]), ...words.slice(1)]
}

/** What a command line gives an option, as `--a b`, `--a=b` or `--a:b`. */
export function optionValues(words: readonly string[], ...options: string[]): string[] {
  return words.flatMap((word, index) => {
    const [, option = word, attached] = /^(--?[\w.-]+)[=:](.*)/s.exec(word) ?? []
    const value = attached ?? words[index + 1]
    return options.includes(option) && value !== undefined && !value.startsWith('-') ? value : []
  })
}
