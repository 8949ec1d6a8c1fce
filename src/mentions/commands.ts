import type { Parser } from '../model.js'
import { extensionOf } from '../text/paths.js'
import { type Position, positionsIn } from '../text/position.js'
import { isConfigFile } from './config-files.js'
import {
  configScripts,
  dockerfileScripts,
  procfileScripts,
  recipeScripts,
  type Script,
  wholeScript
} from './scripts.js'
import { parseShell, unwrap } from './shell.js'

/** A command that some file of the repository runs. */
export interface Command extends Position {
  words: readonly string[]
  env: Readonly<Record<string, string>>
  /** Production runs it. */
  shipped: boolean
}

type ScriptReader = (text: string, file: string) => Script[]

const READERS: readonly [RegExp, ScriptReader][] = [
  [/\.(?:sh|bash|zsh|bats|bat|cmd|ps1)$|(?:^|\/)\.(?:husky|githooks|git-hooks)\/[^/.]+$/i, wholeScript],
  [/(?:^|[/.-])(?:docker|container)file(?:[._-](?!dockerignore)[^/]+)?$/i, dockerfileScripts],
  [/(?:^|\/)procfile[^/]*$/i, procfileScripts],
  [/(?:^|\/)pipfile$/i, configScripts],
  [/(?:^|\/)(?:(?:gnu)?makefile(?:\.\w+)?|\.?justfile|[^/]+\.(?:mk|just))$/i, recipeScripts]
]

/** Where scripts without an extension are kept. Their shebang has the last word. */
const SCRIPT_PLACE =
  /(?:^|\/)(?:bin|scripts?|tools|hooks|docker|\.?ci|deploy|s6-rc\.d|services\.d)\/|entrypoint|(?:^|\/)(?:run|start)$/i

/** JSON holds commands only in a few well-known files; package.json is its ecosystem's to read. */
const JSON_WITH_COMMANDS = /(?:^|\/)(?:project|nx|app|vercel|railway|\.?devcontainer|deno|nodemon)\.jsonc?$/i

function readerOf(file: string): ScriptReader | undefined {
  const reader = READERS.find(([pattern]) => pattern.test(file))?.[1]
  if (reader) return reader
  const extension = extensionOf(file)
  if (extension === '') return SCRIPT_PLACE.test(file) ? shebangScript : undefined
  return isConfigFile(file) && (!extension.startsWith('json') || JSON_WITH_COMMANDS.test(file))
    ? configScripts
    : undefined
}

const shebangScript: ScriptReader = (text, file) =>
  /^#!.{0,80}\b(?:ba|z|da|a)?sh\b/.test(text) ? wholeScript(text, file) : []

export const holdsCommands = (file: string): boolean => readerOf(file) !== undefined

export const commandsIn: Parser<Command[]> = (text, file) => {
  const positionAt = positionsIn(text)
  return (readerOf(file) ?? shebangScript)(text, file).flatMap(({ source, offset, shipped, env = {} }) => {
    const start = positionAt(offset)
    const isText = typeof source === 'string'
    const positionInScript = positionsIn(isText ? source : '')
    return (isText ? parseShell(source) : unwrap({ words: source, env, offset: 0 })).map((command) => {
      const { line, column } = positionInScript(command.offset)
      const position = { line: start.line + line - 1, column: line === 1 ? start.column + column - 1 : column }
      return { words: command.words, env: command.env, shipped, ...position }
    })
  })
}
