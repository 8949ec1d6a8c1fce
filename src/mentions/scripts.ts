// Cuts the shell scripts out of the files that hold them.
import { type Data, entriesOf, get, isString, stringsOf, textsOf } from '../formats/data.js'
import { nameOf } from '../text/paths.js'
import { readConfig } from './config-files.js'
import { isPastLimits } from './shell.js'

export interface Script {
  /** Shell text, or a command that is already split into words. */
  source: string | string[]
  offset: number
  /** Production runs it. */
  shipped: boolean
  env?: Record<string, string>
}

const DEV_WORD =
  /(?:^|[/._-])(?:dev|devel|development|local|tests?|e2e|ci|docs?|examples?|override|devcontainer)(?:[/._-]|$)/i
const START_SCRIPT =
  /entry[-_]?point|start|launch|procfile|serve|boot|worker|web|prod|(?:^|[._-])run(?:[._-]|$)|migrat/i
const DEPLOYMENT =
  /compose|^(?:app|render|fly|heroku|railway|nixpacks|manifest)\.|supervisor|uwsgi|\.service$|deploy|k8s|helm/i

/** Keys whose value is a command, or a list of them. */
const COMMAND_KEY = new RegExp(
  [
    '^(?:run|cmds?|shell|entry|entrypoint|exec|args|hooks?|jobs|steps|tasks|scripts|processes|tool|before|after)$',
    '(?:^|[-_])(?:commands?|script|install|cmd)(?:_pre|_post)?$|Command$|^Exec[A-Z]\\w+$|^attach-daemon$'
  ].join('|')
)

/** Tables that map names of tasks to commands. */
const TASK_TABLE = /^(?:scripts|tasks|processes|jobs|hooks|run|commands)$/

/** What a hook installs, and what a conda recipe does: the latter lists packages under `run`. */
const listsPackages = (key: string, parentKey: string): boolean =>
  key === 'additional_dependencies' || (key === 'requirements' && (parentKey === '' || parentKey === 'outputs'))

export const wholeScript = (text: string, file: string): Script[] => [
  {
    source: text,
    offset: 0,
    shipped: !DEV_WORD.test(file) && (START_SCRIPT.test(nameOf(file)) || /^docker\//.test(file))
  }
]

export function dockerfileScripts(text: string, file: string): Script[] {
  if (isPastLimits(text)) return []
  const isDev = DEV_WORD.test(file)
  // Blanked, so that offsets hold: Docker allows comment lines inside a continued instruction.
  const plain = text
    .replace(/^[ \t]*#.*\n/gm, (comment) => `${' '.repeat(comment.length - 1)}\0`)
    .replace(/\\\n/g, '\\\0')
  return [...plain.matchAll(/^[ \t\0]*(RUN|CMD|ENTRYPOINT|HEALTHCHECK|ENV)[ \t]+(.*)/gim)].map((match) => {
    const [line, instruction = '', rest = ''] = match
    const body = rest.replace(/\\?\0/g, (end) => (end.length > 1 ? '\\\n' : ' '))
    const source = body.replace(/^(?:(?:--\S+|CMD|\\)\s+)+/, (options) => ' '.repeat(options.length))
    const offset = match.index + line.length - rest.length
    const kind = instruction.toUpperCase()
    if (kind === 'ENV') return { source: `export ${source}`, offset, shipped: !isDev }
    return { source: execForm(source) ?? hereDocument(source, text, offset), offset, shipped: !isDev && kind !== 'RUN' }
  })
}

function execForm(source: string): string[] | undefined {
  if (!source.trimStart().startsWith('[')) return undefined
  return [...source.matchAll(/"((?:[^"\\]|\\.)*)"/g)].map(([, word = '']) => word.replace(/\\(.)/g, '$1'))
}

function hereDocument(source: string, text: string, offset: number): string {
  const end = /^\s*<<-?["']?(\w+)/.exec(source)?.[1]
  if (end === undefined) return source
  const start = offset + source.length
  return ' '.repeat(source.length) + text.slice(start, Math.max(start, text.indexOf(`\n${end}`, start)))
}

export const procfileScripts = (text: string, file: string): Script[] =>
  [...text.matchAll(/^([\w-]+:[ \t]*)(.+)/gm)].map(({ 1: label = '', 2: source = '', index }) => ({
    source,
    offset: index + label.length,
    shipped: !DEV_WORD.test(file)
  }))

/** Recipes of make and just, with the file's own variables filled in. */
export function recipeScripts(text: string): Script[] {
  const assignments = [...text.matchAll(/^(?:export )?([\w-]+)[ \t]*[:?+]?=[ \t]*(.*)/gm)]
  const variables = new Map(
    assignments.map(([, name, value = '']) => [name, value.slice(0, 200).replace(/^["']|["']$/g, '')])
  )
  const fill = (source: string): string =>
    source.replace(
      /\$[({]([\w-]+)[)}]|\{\{ ?([\w-]+) ?\}\}/g,
      (_, a?: string, b?: string) => variables.get(a ?? b) ?? ''
    )
  const expand = (source: string): string => fill(fill(source)).replaceAll('$(shell ', '$(').replaceAll('$$', '$')
  const recipes = text.replaceAll('\\\n', '  ').matchAll(/^([ \t]+[@+-]*|[\w-]+[ \t]*[:?]?=[ \t]*(?=\$\(shell ))(.+)/gm)
  return [...recipes].map(({ 1: indent = '', 2: source = '', index }) => ({
    source: expand(source),
    offset: index + indent.length,
    shipped: false
  }))
}

/** Workflows, compose files, hooks, task runners and service definitions, by the names of their keys. */
export function configScripts(text: string, file: string): Script[] {
  const shipped = DEPLOYMENT.test(file) && !DEV_WORD.test(file) && !file.startsWith('.')
  const scripts: Script[] = []
  const add = (value: Data, key: string): void => {
    const words = textsOf(value)
    if (value.kind === 'list' && isArgumentList(key, words))
      scripts.push({ source: words, offset: value.start, shipped })
    else
      for (const item of stringsOf(value))
        scripts.push({ source: bare(item.value), offset: offsetOf(item, text), shipped })
    if (value.kind === 'list') for (const item of value.items) if (item.kind === 'list') add(item, 'command')
  }
  const visit = (node: Data, parentKey: string): void => {
    if (node.kind === 'list') for (const item of node.items) visit(item, parentKey)
    for (const { key, value } of entriesOf(node)) {
      if (listsPackages(key, parentKey)) continue
      if (COMMAND_KEY.test(key) || TASK_TABLE.test(parentKey)) add(value, key)
      if (key === 'env' || key === 'environment')
        scripts.push({ source: [], env: envOf(value), offset: value.start, shipped })
      // These are entry points, not commands.
      if (key !== 'project' && (key !== 'poetry' || !get(value, 'scripts'))) visit(value, key)
    }
  }
  for (const document of readConfig(text, file).documents) visit(document, '')
  return scripts
}

const isArgumentList = (key: string, words: readonly string[]): boolean =>
  /^(?:command|entrypoint|args|cmd)$/.test(key) && words.length > 1 && !/\s/.test(words[0] ?? '')

/** Without what runners put around a command: workflow expressions, tox factors and substitutions, a leading `-`. */
const bare = (source: string): string =>
  source
    .replace(/\$\{\{[^{}\n]*\}\}/g, '_')
    .replace(/^(?:[\w!,{}-]+: |- )/, '')
    .replace(/\{env_?python\}|\{base_?python\}/g, 'python')

/** A YAML block's text starts on the line after its indicator. */
const offsetOf = (item: Data, text: string): number =>
  /[|>]/.test(text[item.start] ?? '') ? text.indexOf('\n', item.start) + 1 : item.start

const envOf = (data: Data): Record<string, string> =>
  Object.fromEntries(entriesOf(data).flatMap(({ key, value }) => (isString(value) ? [[key, value.value]] : [])))
