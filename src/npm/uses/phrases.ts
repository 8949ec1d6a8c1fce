// Judges one string or key, from configuration or from code, as evidence.
import type { ConfigValue } from '../../mentions/values.js'
import { code } from '../../text/strings.js'
import { EVERYDAY_WORDS } from '../known/kinds.js'
import { commandsOfScript } from '../projects/commands.js'
import { noteCommand } from './commands.js'
import { embeddedPathsIn, installedPathsIn, isShortFor, leadsInto, type PackageMention, namesIn } from './naming.js'
import type { MentionSite, Search, Sought } from './search.js'

export interface Phrase extends ConfigValue {
  /** Something computed follows it. */
  isPrefix?: boolean
}

export interface Origin {
  file: string
  /** In lower case: the file's path and its project's name, which tell whose short forms it may hold. */
  label: string
  /** `data` holds strings that are seldom meant as packages: tests, content, and the setup of other systems. */
  kind: 'configuration' | 'code' | 'data'
  shipped: boolean
}

/** Keys, variables and functions that are about loading packages. */
export const LOADS =
  /requir|import|resolve|load|mock|plugin|preset|extends|modules?\b|package|pkg|external|engine|driver|dialect|adapter|transport|target|parser|alias|fallback|polyfill|provide|inject|setup|entry|vendor|addon|implementation|compiler|middleware|\buses?\b/i
const RUNS = /exec|spawn|fork|\brun|\$|command|cmd|\bsh\b|shell|\bbin|bin\b|script|hook|staged|task|commit|push|npx/i
const NEEDED_IN_PRODUCTION =
  /(?<!no)external|^(?:browser|imports|fallback|polyfills|styles|css)$|^(?:dist|runtime|oclif)$/i
const CAPTION = /^(?:name|label|message|text|id|displayName)$/

/** Under these ESLint has names of its own, which only look like those of libraries. */
const ESLINT_VOCABULARY = /^(?:plugins|extends|rules|settings)$/
const NAMES_NOTHING = /^(?:env|globals|files|coverageReporters|manualChunks)$/

export function notePhrases(search: Search, phrases: readonly Phrase[], origin: Origin): void {
  for (const phrase of phrases) {
    if (search.open.length === 0) return
    const { text, keys, line, column } = phrase
    const shipped = origin.shipped || keys.some((key) => NEEDED_IN_PRODUCTION.test(key))
    const context = keys.join(' ')
    const hint = `${origin.label} ${context.toLowerCase()}`
    if (!phrase.isPrefix && !search.mayBeIn(text, hint, shipped)) continue
    const place = { location: { file: origin.file, line, column }, shipped }
    const paths = [...installedPathsIn(text), ...embeddedPathsIn(text)]
    const named = /\s/.test(text) || isBesideThePoint(phrase, hint) ? [] : namesIn(text)

    for (const sought of search.openFor(shipped)) {
      const name = code(sought.name)
      if (paths.some((path) => leadsInto(path, sought))) search.add(sought, place, `has a path into ${name}`)
      else if (named.some((one) => one.key === sought.key && isMeant(one, sought, phrase, origin, hint))) {
        search.add(sought, place, `names ${name}`)
      } else if (
        origin.kind !== 'data' &&
        named.some((one) => isShortFor(one, sought, hint, kindAt(one, phrase, hint)))
      ) {
        search.add(sought, place, `names ${name} as ${code(text)}`)
      } else if (phrase.isPrefix && isStartOf(text, sought, context)) {
        search.add(sought, place, `builds a name that starts with ${code(text)}`)
      }
    }
    if (!phrase.isKey) noteAsCommand(search, phrase, origin, place)
  }
}

/** The options of lint rules, and lists of globals and files. */
function isBesideThePoint({ keys, isKey }: Phrase, hint: string): boolean {
  if (/lint|\bxo\b/.test(hint) && keys.includes('rules') && !(isKey && keys.at(-1) === 'rules')) return true
  return keys.at(-1) === 'files' ? !hint.includes('karma') : NAMES_NOTHING.test(keys.at(-1) ?? '')
}

function isMeant(
  named: PackageMention,
  sought: Sought,
  { keys, isKey, text }: Phrase,
  origin: Origin,
  hint: string
): boolean {
  const isDistinct = !sought.isEveryday && /[@.-]/.test(sought.key)
  if (hint.includes('eslint') && !sought.key.includes('lint') && ESLINT_VOCABULARY.test(keys.at(-1) ?? '')) {
    return sought.key.startsWith('@') || !(named.isBare || named.isPlugin || isKey)
  }
  const loads = LOADS.test(keys.slice(-3).join(' '))
  if (origin.kind === 'data') return (loads && !sought.isEveryday) || (isDistinct && !sought.isRuntime)
  if (isDistinct || loads) return true
  if (isKey) return false
  return !sought.isEveryday || /\/(?:dist|lib|build|register|package\.json)\b/.test(text)
}

/** What a key takes, where both a plugin and a configuration could have the same short form. */
function kindAt({ isPlugin }: PackageMention, { keys }: Phrase, hint: string): string | undefined {
  const key = keys.at(-1)
  if (isPlugin || key === 'plugins' || key === 'rules') return 'plugin'
  return key === 'extends' && hint.includes('lint') ? 'config' : undefined
}

/** `@scope/plugin-` says enough by itself. `react-` and `@scope/` do only where something is loaded. */
function isStartOf(text: string, { key }: Sought, context: string): boolean {
  if (!/.[/.-]$/.test(text) || !key.startsWith(text)) return false
  return /[/-].+[/.-]$/.test(text) || /requir|import|resolve|load/i.test(context)
}

function noteAsCommand(search: Search, { text, keys }: Phrase, origin: Origin, place: MentionSite): void {
  const [first = '', second] = text.trimStart().split(/\s/, 2)
  const runs = RUNS.test(keys.slice(-3).join(' ')) || /staged|hook/.test(origin.label)
  const looksLikeOne = second !== undefined && /^[a-z.][\w./-]*$|=/.test(first) && !EVERYDAY_WORDS.has(first)
  if (!runs && !(origin.kind === 'configuration' && looksLikeOne && !CAPTION.test(keys.at(-1) ?? ''))) return
  if (text.length > 2000 || (second === undefined && /[^\w.-]/.test(text))) return
  for (const command of commandsOfScript(text)) noteCommand(search, command, place)
}
