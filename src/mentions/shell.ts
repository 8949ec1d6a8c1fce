import { type Command, parse } from 'unbash'
import { LIMITS } from '../limits.js'
import { nameOf } from '../text/paths.js'

export interface ShellCommand {
  /** The program and its arguments, unquoted. Expansions stay as they are written. */
  words: string[]
  /** Variables that are set for it. */
  env: Record<string, string>
  offset: number
}

/** System programs that run the rest of their arguments, each with its options that take a value. */
const WRAPPERS = new Map(
  Object.entries({
    'dumb-init': '',
    'xvfb-run': '-s -n -e -f --server-args',
    command: '',
    env: '-u -C --unset --chdir',
    exec: '-a',
    gosu: '',
    nice: '-n',
    nohup: '',
    'su-exec': '',
    sudo: '-u -g',
    time: '-f -o',
    timeout: '-s -k --signal --kill-after',
    tini: '-p -e',
    watch: '-n',
    xargs: '-I -n -P -L -d -E -s'
  }).map(([name, options]) => [name, options.split(' ')])
)

/** Wrappers whose first argument is a user or a duration. */
const TAKES_OPERAND = new Set(['gosu', 'su-exec', 'timeout'])
const SHELLS = new Set(['sh', 'bash', 'zsh', 'dash', 'ash'])
const PRINTERS = new Set(['echo', 'printf', ':'])
const ASSIGNMENT = /^([A-Za-z_]\w*)=(.*)$/s
const PLAIN_COMMAND = /^[\w./@][\w./@:+-]*(?: [\w./@:=+,-]+)*$/
const KEYWORD = /^(?:if|then|else|elif|fi|for|while|until|do|done|case|esac|select|function|coproc)(?: |$)/

/** Every simple command of a script, in substitutions and `sh -c` too. An assignment alone has no words. */
export function parseShell(text: string, depth = 0): ShellCommand[] {
  // Most one-line scripts are bare words, and the parser takes a while to warm up.
  if (text.length < 1000 && PLAIN_COMMAND.test(text) && !KEYWORD.test(text)) {
    return unwrap({ words: text.split(' '), env: {}, offset: 0 }, depth)
  }
  if (isPastLimits(text)) return []
  const commands = commandNodes(text).map((node) => ({
    words: [...(node.name ? [node.name.value] : []), ...node.args.map((arg) => ('name' in arg ? arg.text : arg.value))],
    env: Object.fromEntries(
      node.prefix.flatMap((item) =>
        item.type === 'Assignment' && item.value.type === 'Word' ? [[item.name, item.value.value]] : []
      )
    ),
    offset: node.name?.pos ?? node.pos
  }))
  return commands.sort((a, b) => a.offset - b.offset).flatMap((command) => unwrap(command, depth))
}

/** The parser's time grows with the square of these. */
export function isPastLimits(text: string): boolean {
  if (text.length <= LIMITS.nesting) return false
  let depth = 0
  let hereDocuments = 0
  for (const [sign] of text.matchAll(/<<|[()]/g)) {
    if (sign === '<<') hereDocuments++
    else depth = Math.max(0, depth + (sign === '(' ? 1 : -1))
    if (depth > LIMITS.nesting || hereDocuments > LIMITS.hereDocuments) return true
  }
  return false
}

/** The properties of syntax nodes that can lead to a command. Some are getters, so they cannot be enumerated. */
const CHILDREN = [
  ...['commands', 'command', 'clause', 'then', 'elif', 'else', 'body', 'items', 'wordlist', 'script'],
  ...['name', 'prefix', 'suffix', 'value', 'parts', 'elements', 'operation', 'operand']
]

function commandNodes(text: string): Command[] {
  const found: Command[] = []
  const pending: unknown[] = [parse(text)]
  while (pending.length > 0) {
    const node = pending.pop()
    if (Array.isArray(node)) for (const item of node) pending.push(item)
    else if (typeof node === 'object' && node !== null) {
      const fields = node as Record<string, unknown>
      if (fields.type === 'Command') found.push(node as Command)
      for (const key of CHILDREN) if (typeof fields[key] === 'object') pending.push(fields[key])
    }
  }
  return found
}

/** Takes system wrappers off a command that is already split into words. */
export function unwrap(command: ShellCommand, depth = 0): ShellCommand[] {
  const { words, env, offset } = command
  const program = nameOf(words[0] ?? '')
  if (PRINTERS.has(program) || depth > LIMITS.includeDepth) return []

  const script = SHELLS.has(program) ? words.findIndex((word) => /^-[a-z]*c$/.test(word)) + 1 : 0
  if (script > 0) {
    return parseShell(words[script] ?? '', depth + 1).map((inner) => ({
      ...inner,
      env: { ...env, ...inner.env },
      offset
    }))
  }
  const executed = program === 'find' ? words.findIndex((word) => /^-exec(dir)?$/.test(word)) + 1 : 0
  if (executed > 0) return unwrap({ words: words.slice(executed), env, offset }, depth + 1)

  const valueOptions = program === 'export' ? [] : WRAPPERS.get(program)
  if (!valueOptions) return [command]
  const innerEnv = { ...env }
  let next = 1
  for (let word = words[next]; word !== undefined; word = words[next]) {
    const [, name, value = ''] = ASSIGNMENT.exec(word) ?? []
    if (name === undefined && !word.startsWith('-')) break
    if (name !== undefined) innerEnv[name] = value.replace(/^(["'])(.*)\1$/s, '$2')
    next += valueOptions.includes(word) ? 2 : 1
  }
  if (TAKES_OPERAND.has(program)) next++
  return unwrap({ words: program === 'export' ? [] : words.slice(next), env: innerEnv, offset }, depth + 1)
}
