// Turns a notebook cell into plain Python, line for line, much as IPython does.
import { FileError } from '../../../errors.js'
import { endOfStatement } from './lexer.js'
import { endOfLine } from './strings.js'

export interface Cell {
  code: string
  /** Packages that `%pip install` and its kin name. */
  installs: string[]
}

/** Magics whose argument, or whose cell, is Python. */
const RUNS_PYTHON = /^(?:time|timeit|capture|prun|memit|debug|cython|px|python3?|pypy)$/
const RUNS_SHELL = /^(?:bash|sh|system|sx|script)$/
const CELL_MAGIC = /^(?:[ \t]*(?:#.*)?\n){0,20}[ \t]*%%(\w+)/
const SPECIAL_LINE = /([ \t]*)(?:\w[\w, ]{0,80}= *)?(?:%%?(\w+)|[!?]|[\w.]+\?\??$|(?=(?:pip3?|conda) install ))/my
const INSTALL = /\b(?:pip3?|conda|mamba|micromamba|uv)\b[^\n]{0,40}?\b(?:install|add) ([^\n#&|]*)/g

export function readCell(source: string): Cell {
  const magic = CELL_MAGIC.exec(source)?.[1]
  if (magic !== undefined && !RUNS_PYTHON.test(magic)) {
    return RUNS_SHELL.test(magic)
      ? { code: source.split('\n').map(shellCall).join('\n'), installs: installsIn(source) }
      : { code: '', installs: [] }
  }
  const parts: string[] = []
  const commands: string[] = []
  try {
    for (let start = 0; start < source.length;) {
      SPECIAL_LINE.lastIndex = start
      const special = SPECIAL_LINE.exec(source)
      const end = special ? endOfCommand(source, start) : endOfStatement(source, start)
      if (special) {
        const rest = source.slice(start + special[0].length, end)
        commands.push(`${special[2] ?? ''}${rest}`)
        parts.push(`${special[1] ?? ''}${translate(special[2], rest)}`)
      } else parts.push(source.slice(start, end))
      start = end + 1
    }
  } catch (error) {
    // A string that is never closed spoils its own cell and no other.
    if (!(error instanceof FileError)) throw error
  }
  return { code: parts.join('\n'), installs: commands.flatMap(installsIn) }
}

function endOfCommand(source: string, start: number): number {
  let end = endOfLine(source, start)
  while (end < source.length && source[end - 1] === '\\') end = endOfLine(source, end + 1)
  return end
}

function translate(magic: string | undefined, rest: string): string {
  const lineBreaks = rest.replace(/[^\n]/g, '')
  if (magic === undefined) return shellCall(rest.replaceAll('\\\n', ' ')) + lineBreaks
  if (RUNS_PYTHON.test(magic) && /^ +(?:import|from) [\w., *]+$/.test(rest)) return rest.trim()
  // A magic needs its package only inside IPython, so it counts as a probe.
  const module = /^(?:(?:re)?load_ext|aimport)$/.test(magic)
    ? /[\w.]+/.exec(rest)?.[0]
    : /^(?:matplotlib|pylab)$/.test(magic) && 'matplotlib'
  return `${module ? `try_import("${module}")` : 'pass'}${lineBreaks}`
}

const shellCall = (command: string): string => `get_ipython().system(${JSON.stringify(command.trim())})`

const installsIn = (commands: string): string[] =>
  [...commands.replaceAll('\\\n', ' ').matchAll(INSTALL)].flatMap(([, words = '']) =>
    words.split(/\s+/).flatMap((word) => /^["']?([A-Za-z][\w.-]*)(?![\w.+:/-])/.exec(word)?.[1] ?? [])
  )
