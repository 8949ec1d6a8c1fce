// Facts are kept as text, which costs nothing until a run asks for it. A line that starts with `#` is a comment.
import { getOrSet, lazy } from '../../collections.js'

export interface Table {
  /** The values of every row that has the key. */
  get(key: string): readonly string[]
  rows(): ReadonlyMap<string, readonly string[]>
}

const wordsOf = (text: string): string[] => text.match(/\S+/g) ?? []

const withoutComments = (text: string): string => text.replace(/^#.*/gm, '')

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
  return { get: (key) => rows().get(key) ?? [], rows }
}

/** A name, or a pattern with one `*` that stands for any text. */
export function fits(pattern: string, name: string): boolean {
  const star = pattern.indexOf('*')
  if (star < 0) return pattern === name
  return (
    name.length >= pattern.length && name.startsWith(pattern.slice(0, star)) && name.endsWith(pattern.slice(star + 1))
  )
}

export interface List {
  has(name: string): boolean
  words(): readonly string[]
}

/** Names and patterns, separated by white space. */
export function list(text: string): List {
  const words = lazy(() => wordsOf(withoutComments(text)))
  const names = lazy(() => new Set(words()))
  const patterns = lazy(() => words().filter((word) => word.includes('*')))
  return { has: (name) => names().has(name) || patterns().some((pattern) => fits(pattern, name)), words }
}
