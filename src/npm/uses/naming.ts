// Whether a word of a command or a value names a package.
import { keyOf, packageNameOf } from '../known/names.js'
import type { Sought } from './search.js'

const INSTALLED_PATH = /node_modules[/\\](?:\.bin[/\\]([\w.-]+)|((?:@[\w.~-]+[/\\])?\w[\w.~-]*))/g

/** The packages and commands that paths into `node_modules` lead to. */
export function installedPathsIn(text: string): { name?: string; command?: string; offset?: number }[] {
  if (!text.includes('node_modules')) return []
  return [...text.matchAll(INSTALLED_PATH)].map(({ 1: command, 2: name, index: offset }) => ({
    name: name && keyOf(name.replace('\\', '/')),
    command,
    offset
  }))
}

const EMBEDDED =
  /(?:\b(?:import|from) ?|\b(?:import|require)\()['"]((?:@[\w.-]+\/)?\w[\w.-]*)\/|(?:^|\s)(?:-r|--require|--import|--loader)[ =]['"]?([\w@][\w./-]*)/g

/** In generated code, a path into a package; in a command line, a preload. A bare import there is mostly a sample. */
export const embeddedPathsIn = (text: string): { name?: string }[] =>
  [...text.matchAll(EMBEDDED)].map(([, path, preload]) => ({ name: packageNameOf(path ?? preload ?? '') }))

/** In the code that `node -e` is given. */
export const loadsInInlineCode = (text: string): { name?: string }[] =>
  [...text.matchAll(/\b(?:require(?:\.resolve)?|import)\(['"]([^'"]{1,300})/g)].map(([, specifier = '']) => ({
    name: packageNameOf(specifier)
  }))

export const leadsInto = (path: { name?: string; command?: string }, { key, commands }: Sought): boolean =>
  path.name === key || (path.command !== undefined && commands.includes(path.command))

export interface PackageMention {
  key: string
  /** Nothing but the name is written. */
  isBare: boolean
  /** ESLint's `plugin:` stands before it. */
  isPlugin: boolean
}

/** Reads `a/sub`, `a:builder`, `a!b?x`, `a,b`, `~a`, `npm:a@1`, `module:a` and `plugin:a/recommended`. */
export function namesIn(word: string): PackageMention[] {
  if (word.length > 300 || word.includes('://')) return []
  return word.split(/[!,]/).flatMap((part) => {
    const written = part.replace(/^(?:~|\^|(?:plugin|module|npm|pkg):)/, '').replace(/(?<=.)[:@=$].*/s, '')
    const name = /^@[\w.-]+$/.test(written) ? written : packageNameOf(written)
    return name === undefined ? [] : { key: keyOf(name), isBare: name === part, isPlugin: part.startsWith('plugin:') }
  })
}

/** `surroundings` is in lower case. `kind` is what the place takes, where that is plain. */
export function isShortFor({ key }: PackageMention, sought: Sought, surroundings: string, kind?: string): boolean {
  return sought.shortForms.some(
    (form) =>
      (form.text === key || (form.text.startsWith('@') && key.startsWith(`${form.text}/`))) &&
      (kind === undefined || form.kind === kind || !/^(?:plugin|config|preset)$/.test(form.kind)) &&
      form.families.some((family) => surroundings.includes(family))
  )
}
