// The command that made a compiled or exported list, as its header records it.
import type { Command } from '../../edits/editor.js'
import { folderOf, foldersUpFrom, relativeTo, resolvePath } from '../../text/paths.js'
import { withoutCredentials } from '../../text/strings.js'

/** Only these are repeated. A header is text from the scanned repository, and may name any program. */
const PROGRAM = /^(?:uv (?:pip compile|export)|pip-compile|(?:pdm|poetry) export)(?= |$)/
const INTRODUCTION = /(?:following command|to update, run):?$/i
const OUTPUT_FLAG = /^(?:-o|--output(?:-file)?|>)$/
const SHELL_SYNTAX = /^(?:&&?|\|\|?|;|<)$|[$`]/

/** As written. It is a command of the project's own where CUSTOM_COMPILE_COMMAND was set. */
export function headerLineOf(text: string): string | undefined {
  const comments = /^(?:(?:#.*)?\n){0,20}/.exec(text)?.[0].split('\n') ?? []
  const lines = comments.map((line) => line.slice(1).trim()).filter((line) => line !== '')
  return lines.find((line, index) => PROGRAM.test(line) || INTRODUCTION.test(lines[index - 1] ?? ''))
}

/** The words of a header's line, each `--flag=value` as two. */
export const operandsOf = (words: readonly string[]): string[] =>
  words.flatMap((word) => /^(--[\w-]+)=(.*)/.exec(word)?.slice(1) ?? word)

/** The command that writes the file again. Nothing if it is no known one, or its paths lead from no folder of the tree. */
export function commandInHeader(line: string, file: string, exists: (file: string) => boolean): Command | undefined {
  const written = line.match(/(?:'[^']*'|"[^"]*"|[^\s'"])+/g) ?? []
  if (!PROGRAM.test(line) || withoutCredentials(line) !== line || written.some((word) => SHELL_SYNTAX.test(word)))
    return undefined
  const words = written.map((word) => (word === '>' ? '-o' : word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2')))

  const operands = operandsOf(words)
  const output = operands.find((_, index) => OUTPUT_FLAG.test(operands[index - 1] ?? ''))
  const named = operands.filter((word) => word !== output && /\.(?:in|txt|toml|cfg|py)$/.test(word))
  const inputs = named.length > 0 || output !== undefined ? named : DEFAULT_INPUTS
  const isRunIn = (folder: string): boolean =>
    output === undefined
      ? inputs.some((input) => exists(resolvePath(folder, input) ?? ''))
      : resolvePath(folder, output) === file
  const folder = foldersUpFrom(folderOf(file)).find(isRunIn)
  if (folder === undefined) return undefined

  // Without a named output pip-compile writes beside its input, and the others print the list.
  const own = relativeTo(folder, file)
  const isImplied = words[0] === 'pip-compile' && own === (named[0]?.replace(/\.in$/, '.txt') ?? 'requirements.txt')
  return { folder, words: output !== undefined || isImplied ? words : [...words, '-o', own] }
}

export const DEFAULT_INPUTS = ['requirements.in', 'pyproject.toml', 'setup.cfg', 'setup.py']
