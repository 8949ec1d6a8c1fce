// Tells from a file's imports, and then from its words, whether it is worth parsing for a feature.
import { groupBy, lazy, memoize } from '../../../collections.js'
import { parsedOrNothing } from '../../../mentions/search.js'
import type { Parser } from '../../../model.js'
import { detach } from '../../../text/strings.js'
import type { PythonCode } from '../code.js'
import type { Source } from '../../modules/sources.js'
import type { PythonImport } from '../../source/imports.js'
import { NAMED_FEATURES } from '../../known/features.js'
import { rootOf } from '../../known/names.js'
import { isNotebook, type Matters, ownerOf } from './need.js'
import { alternativesIn, choicesOf, choosingCalls, choosingSettings, hostOf } from './rows.js'

/** What a file must hold for one need to be in it. */
interface Clue {
  /** The dotted name that an import has to lead to, or into. */
  host: string
  word: string
  /** The word, in lower case, of the choice that calls for the packages. */
  choice?: string
  /** Nothing where the code names a module, which may be any package's. */
  packages?: readonly string[]
}

const lastWord = (name: string): string => name.split(/\W/).at(-1) ?? ''

function cluesOfChoices(host: string, word: string, kind: string): Clue[] {
  if (kind === 'module') return [{ host, word }]
  return choicesOf(kind).map(({ choice, packages }) => ({
    host,
    word,
    choice: lastWord(choice) || undefined,
    packages
  }))
}

const cluesByLibrary = lazy(() => {
  const clues: Clue[] = []
  for (const [name, values] of NAMED_FEATURES.rows()) {
    for (const packages of alternativesIn(values)) clues.push({ host: hostOf(name), word: lastWord(name), packages })
  }
  for (const { name, kind } of [...choosingCalls().values()].flat()) {
    clues.push(...cluesOfChoices(hostOf(name), lastWord(name), kind))
  }
  for (const { host, name, values } of choosingSettings().values())
    clues.push(...cluesOfChoices(host, name, values.join()))
  return groupBy(clues, ({ host }) => rootOf(host))
})

const anyOf = (words: readonly string[], flags: string): RegExp =>
  new RegExp(`\\b(?:${[...new Set(words)].join('|')})\\b`, flags)

const featureWords = lazy(() =>
  anyOf(
    [...cluesByLibrary().values()].flat().map(({ word }) => word),
    ''
  )
)

export const mayUseFeature = (statement: string): boolean => featureWords().test(statement)

/** One parser for each library, so that the words found in a file are cached with it. */
const wordsOfLibrary = memoize((library: string): Parser<ReadonlySet<string>> => {
  const clues = cluesByLibrary().get(library) ?? []
  const words = anyOf(
    clues.map(({ word }) => word),
    'g'
  )
  const choices = anyOf(
    clues.map(({ word, choice }) => choice ?? word),
    'gi'
  )
  return (text) => {
    const found = text.match(words)
    const chosen = found ? (text.match(choices) ?? []).map((choice) => choice.toLowerCase()) : []
    return new Set([...new Set([...(found ?? []), ...chosen])].map(detach))
  }
})

export const liesAlong = (a: string, b: string): boolean => `${a}.`.startsWith(`${b}.`) || b.startsWith(`${a}.`)

/** The dotted names that an import binds. */
export const pathsOf = ({ module, names }: PythonImport): string[] =>
  names.length === 0 || names.includes('*') ? [module] : names.map((name) => `${module}.${name}`)

/** With `anyChoice`, a call counts for every backend that it could be given. */
export function candidateTest(code: PythonCode, matters: Matters, anyChoice: boolean): (source: Source) => boolean {
  const openClues = memoize((library: string) =>
    (cluesByLibrary().get(library) ?? []).filter(({ packages }) => !packages || matters(packages))
  )
  const cluesAlong = memoize((path: string) => openClues(rootOf(path)).filter(({ host }) => liesAlong(host, path)))
  const leading = new Set(
    [...code.importedModules()].filter((module) => cluesAlong(module).length > 0 && ownerOf(code, module) !== undefined)
  )
  if (leading.size === 0) return () => false
  return ({ file, imports }) => {
    // Django does not check the fields of past states.
    if (file.includes('/migrations/')) return false
    const paths = imports.filter(({ module, level }) => level === 0 && leading.has(module)).flatMap(pathsOf)
    const clues = new Set(paths.flatMap(cluesAlong))
    if (clues.size === 0 || isNotebook(file)) return clues.size > 0
    const wordsOf = memoize((library: string) => parsedOrNothing(code.context.tree, file, wordsOfLibrary(library)))
    return [...clues].some(({ host, word, choice = word }) => {
      const words = wordsOf(rootOf(host))
      return words?.has(word) === true && (anyChoice || words.has(choice))
    })
  }
}
