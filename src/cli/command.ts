// A command is data: its flags give both the parser's rules and the help text.
import { parseArgs, type ParseArgsConfig } from 'node:util'
import { UsageError } from '../errors.js'
import { oneOf, type Options, parseOptions } from '../settings/options.js'
import { FAIL_ON } from '../settings/schema.js'
import { code } from '../text/strings.js'

export interface Flag {
  short?: string
  /** The placeholder of its value. A flag with neither this nor `choices` is a switch. */
  value?: string
  choices?: readonly string[]
  multiple?: boolean
  help: string
}

export interface FlagValues {
  /** The last value given. */
  text(name: string): string | undefined
  list(name: string): string[]
  has(name: string): boolean
}

export interface CommandInput {
  flags: FlagValues
  positionals: string[]
}

export interface Command {
  name: string
  /** The arguments after its name: `PACKAGE [DIR]`. */
  usage: string
  summary: string
  flags: Record<string, Flag>
  maxArguments: number
  /** Gives the exit status. */
  run(input: CommandInput): Promise<number>
}

/** What every command that analyses a folder takes. */
export const ANALYSIS_FLAGS: Record<string, Flag> = {
  env: { value: 'PATH', help: 'The Python environment whose metadata is read' },
  ignore: { value: 'GLOB', multiple: true, help: 'Packages that no rule reports' },
  exclude: { value: 'PATTERN', multiple: true, help: 'Paths that are not read, written as in .gitignore' },
  'peer-settings': { choices: ['true', 'false'], help: 'Honour the settings of deptry, FawltyDeps, knip and depcheck' }
}

export const FAIL_ON_FLAG: Flag = { choices: FAIL_ON, help: 'The lowest level that fails the check (default: error)' }

const COMMON_FLAGS: Record<string, Flag> = {
  help: { short: 'h', help: 'Show this help' },
  version: { short: 'v', help: 'Show the version' }
}

export const optionsOf = (flags: FlagValues): Options =>
  parseOptions({
    'fail-on': flags.text('fail-on'),
    env: flags.text('env'),
    ignore: flags.list('ignore').join('\n'),
    exclude: flags.list('exclude').join('\n'),
    'peer-settings': flags.text('peer-settings')
  })

const flagsOf = (command: Command): Map<string, Flag> => new Map(Object.entries({ ...command.flags, ...COMMON_FLAGS }))

const takesValue = (flag: Flag): boolean => flag.value !== undefined || flag.choices !== undefined

export function parseInput(command: Command, args: string[]): CommandInput {
  const known = flagsOf(command)
  const options: ParseArgsConfig['options'] = Object.fromEntries(
    [...known].map(([name, flag]) => [
      name,
      { type: takesValue(flag) ? 'string' : 'boolean', ...(flag.short ? { short: flag.short } : {}) }
    ])
  )
  // Not strict, because its own messages do not name the valid flags.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, allowPositionals: true, tokens: true })
  const given = new Map<string, string[]>()
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const flag = known.get(token.name)
    if (!flag) {
      const valid = [...known.keys()].map((name) => `--${name}`).join(', ')
      throw new UsageError(`unknown flag ${code(token.rawName)}; the flags of ${command.name} are: ${valid}`)
    }
    const value = !token.inlineValue && token.value?.startsWith('--') ? undefined : token.value
    given.set(token.name, [...(given.get(token.name) ?? []), checkedValue(`--${token.name}`, flag, value)])
  }
  const extra = positionals[command.maxArguments]
  if (extra !== undefined) throw new UsageError(`unexpected argument ${code(extra)}; usage: ${usageOf(command)}`)
  const list = (name: string): string[] => given.get(name) ?? []
  return { flags: { list, text: (name) => list(name).at(-1), has: (name) => given.has(name) }, positionals }
}

function checkedValue(name: string, flag: Flag, value: string | undefined): string {
  if (!takesValue(flag)) {
    if (value !== undefined) throw new UsageError(`${name} takes no value`)
    return ''
  }
  if (!value) throw new UsageError(`${name} needs a value: ${flag.choices?.join(', ') ?? flag.value ?? ''}`)
  return flag.choices ? oneOf(name, value, flag.choices) : value
}

export const usageOf = ({ name, usage }: Command): string => `realdeps ${name} ${usage}`.trimEnd()

export function flagHelp(command: Command): string {
  return columns(
    [...flagsOf(command)].map(([name, { short, value, choices, help }]) => [
      `${short ? `-${short},` : '   '} --${name} ${choices?.join('|') ?? value ?? ''}`,
      help
    ])
  )
}

export function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length))
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n')
}
