// The notation of the facts in known/. They are kept as text, which costs nothing until a run asks for it.
// A line that starts with `#` is a comment, `@a/{b,c}` stands for `@a/b @a/c`, and one `*` in a name for any text.
import { getOrSet, lazy, memoize } from '../collections.js'

export interface Table {
  /** The values of every row that has the key, or a pattern that fits it. */
  get: (key: string) => readonly string[]
  rows(): ReadonlyMap<string, readonly string[]>
}

export interface List {
  has(name: string): boolean
  words(): readonly string[]
}

export function wordsOf(text: string): string[] {
  const words = text.match(/\S+/g) ?? []
  if (!text.includes('{')) return words
  return words.flatMap((word) => {
    const [, before, choices, after] = (word.includes('{') ? /^(.*)\{(.*)\}(.*)$/.exec(word) : null) ?? []
    return choices === undefined ? word : choices.split(',').map((choice) => `${before}${choice}${after}`)
  })
}

const withoutComments = (text: string): string => text.replace(/^#.*/gm, '')

const isPattern = (word: string): boolean => word.includes('*')

export function fits(pattern: string, name: string): boolean {
  const star = pattern.indexOf('*')
  if (star < 0) return pattern === name
  return (
    name.length >= pattern.length - 1 &&
    name.startsWith(pattern.slice(0, star)) &&
    name.endsWith(pattern.slice(star + 1))
  )
}

/** Rows of the form `key key: value value`. An indented line continues the row above. */
export function table(text: string): Table {
  const rows = lazy(() => {
    const parsed = new Map<string, string[]>()
    for (const row of withoutComments(text).split(/\n(?! )/)) {
      const colon = row.search(/:(?:\s|$)/)
      const values = wordsOf(row.slice(colon + 1))
      for (const key of wordsOf(row.slice(0, Math.max(colon, 0)))) getOrSet(parsed, key, () => []).push(...values)
    }
    return parsed
  })
  const patterns = lazy(() => [...rows().keys()].filter(isPattern))
  const get = memoize((key: string) => {
    let values = rows().get(key) ?? []
    for (const pattern of patterns()) {
      if (pattern !== key && fits(pattern, key)) values = values.concat(rows().get(pattern) ?? [])
    }
    return values
  })
  return { get, rows }
}

/** Names and patterns, separated by white space. */
export function list(text: string): List {
  const words = lazy(() => wordsOf(withoutComments(text)))
  const names = lazy(() => new Set(words()))
  const patterns = lazy(() => words().filter(isPattern))
  return { has: (name) => names().has(name) || patterns().some((pattern) => fits(pattern, name)), words }
}
