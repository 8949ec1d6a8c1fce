// The packages that a command runs, through runners and `python -m`, and those that its options name.
import { LIMITS } from '../../limits.js'
import { commandsIn } from '../../mentions/commands.js'
import { parsedOrNothing } from '../../mentions/search.js'
import type { Declaration, Location } from '../../model.js'
import { nameOf } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import { NAMES_WITHOUT_USING, RUNNERS } from '../known/commands.js'
import { DEVELOPMENT_TOOLS } from '../known/tools.js'
import type { Surroundings } from './surroundings.js'
import type { WantedPackages } from './wanted-packages.js'

const PYTHON = /^(?:python|pypy|py)[\d.]*w?$|^\W*\w*python\w*\W*$/i
const EXCLUDING_OPTION = /^--(?:exclude|ignore|skip|omit|nofollow)[\w-]*(?:=|$)/
const LONGEST_PROGRAM = 300
const CONTAINER_RUNNER = /^(?:docker|compose)/
/** What builds or operates a deployment needs the libraries that it runs to be there, though not the tools. */
const OPERATES_PRODUCTION = /(?:^|\/)(?:Dockerfile(?:\.prod\w*)?|[\w-]+\.sh|post_compile)$/i
const CI_CONFIGURATION = /^\..*\.ya?ml$/

export interface CommandUse {
  declarations: readonly Declaration[]
  reason: string
}

export function runsOf(wanted: WantedPackages, words: readonly string[], depth = 0): CommandUse[] {
  const [first, ...args] = words
  if (first === undefined || first.length > LONGEST_PROGRAM || depth > LIMITS.includeDepth) return []
  const program = nameOf(first.replaceAll('\\', '/')).replace(/\.exe$/i, '')
  if (PYTHON.test(program)) return runsOfPython(wanted, args, depth)
  // A variable in first place usually holds the interpreter or a runner.
  if (/^\$[({]?\w+[)}]?$/.test(first))
    return args[0]?.startsWith('-') ? runsOfPython(wanted, args, depth) : runsOf(wanted, args, depth + 1)

  const command = program.replace(/^\$[({]\w+[)}]/, '')
  const own = { declarations: wanted.running(command), reason: `runs ${code(command)}` }
  const inner = commandWithin(command, args)
  if (inner) return [own, ...runsOf(wanted, inner, depth + 1)]
  return NAMES_WITHOUT_USING.has(command) ? [own] : [own, ...namedInArguments(wanted, args)]
}

function runsOfPython(wanted: WantedPackages, args: readonly string[], depth: number): CommandUse[] {
  const at = args.findIndex(
    (word, index) => /^-\w*[mc]$/.test(word) || (!word.startsWith('-') && !/^-[WX]$/.test(args[index - 1] ?? ''))
  )
  const [option = '', operand = ''] = args.slice(Math.max(at, 0))
  if (/^-\w*m$/.test(option)) {
    const module = { declarations: wanted.providing(operand), reason: `runs the module ${code(operand)}` }
    return [module, ...runsOf(wanted, args.slice(at + 1), depth + 1)]
  }
  if (!/^-\w*c$/.test(option)) return namedInArguments(wanted, args.slice(at + 1))
  return [...operand.matchAll(/\b(?:from|import) ([\w.]+)/g)].map(([, module = '']) => ({
    declarations: wanted.providing(module),
    reason: `runs code that imports ${code(module)}`
  }))
}

/** The command that a runner is given. */
function commandWithin(program: string, args: readonly string[]): readonly string[] | undefined {
  const rows = RUNNERS.rows()
  const verb = args.findIndex((word, index) => index < 6 && rows.has(`${program}/${word}`))
  const options = rows.get(verb < 0 ? program : `${program}/${args[verb] ?? ''}`)
  if (!options)
    return args.includes('--') && !NAMES_WITHOUT_USING.has(program) ? args.slice(args.indexOf('--') + 1) : undefined
  let next = verb + 1
  for (let word = args[next]; word?.startsWith('-'); word = args[next]) {
    if (word === '-m' || word === '--module') return ['python', '-m', ...args.slice(next + 1)]
    next += options.includes(word) ? 2 : 1
  }
  return args.slice(CONTAINER_RUNNER.test(program) ? next + 1 : next)
}

/** `-k gevent`, `--worker-class=uvicorn.workers.UvicornWorker`. */
const namedInArguments = (wanted: WantedPackages, args: readonly string[]): CommandUse[] =>
  args.map((word, index) => {
    const value = word.replace(/^--?[\w-]+=/, '')
    const isOption = value !== word || (args[index - 1] ?? '').startsWith('-')
    const option = value === word ? (args[index - 1] ?? '') : word
    const isNamed = (isOption || value.includes('.')) && !EXCLUDING_OPTION.test(option)
    const declarations = isNamed ? wanted.namedBy(value, isOption) : []
    return { declarations, reason: `passes ${code(value)} to a command` }
  })

export function addRuns(
  wanted: WantedPackages,
  runs: readonly CommandUse[],
  location: Location,
  shipped: boolean
): void {
  for (const { declarations, reason } of runs) wanted.add(declarations, location, shipped, reason)
}

export function findInCommands(wanted: WantedPackages, { commandFiles, isShipped }: Surroundings): void {
  const { tree } = wanted.code.context
  for (const file of commandFiles) {
    const mayShip = !CI_CONFIGURATION.test(file)
    if (!wanted.mayBeNamedInFile(file, mayShip)) continue
    const operates = OPERATES_PRODUCTION.test(file) && isShipped(file)
    for (const { words, env, shipped, line, column } of parsedOrNothing(tree, file, commandsIn) ?? []) {
      if (!wanted.mayBeNamedIn([...words, ...Object.values(env)].join(' '), mayShip)) continue
      const settings = Object.entries(env).map(([name, value]) => ({
        declarations: wanted.namedBy(value, false),
        reason: `sets ${code(name)} to ${code(value)}`
      }))
      for (const { declarations, reason } of [...runsOf(wanted, words), ...settings]) {
        for (const one of declarations) {
          wanted.add([one], { file, line, column }, shipped || (operates && !DEVELOPMENT_TOOLS.has(one.key)), reason)
        }
      }
    }
  }
}
