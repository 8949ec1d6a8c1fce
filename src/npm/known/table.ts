import { getOrSet, lazy } from '../../collections.js'

export const words = (list: string): string[] => list.split(/\s+/).filter((word) => word !== '')

/** `@a/{b,c}` is `@a/b` and `@a/c`. */
export const names = (list: string): string[] =>
  words(list).flatMap((word) => {
    const [, before, choices, after] = /^(.*)\{(.*)\}(.*)$/.exec(word) ?? []
    return choices === undefined ? word : choices.split(',').map((choice) => `${before}${choice}${after}`)
  })

/** A name, or a pattern in which one `*` stands for anything. */
export function matches(pattern: string, name: string): boolean {
  const star = pattern.indexOf('*')
  if (star < 0) return pattern === name
  return name.startsWith(pattern.slice(0, star)) && name.endsWith(pattern.slice(star + 1))
}

/** Rows from names to names, both as `names` reads them. A name gets all its rows. Built on first use. */
export function table(rows: Readonly<Record<string, string>>): (name: string) => readonly string[] {
  const index = lazy(() => {
    const exact = new Map<string, string[]>()
    const patterns: [string, string][] = []
    for (const [keys, values] of Object.entries(rows)) {
      for (const key of names(keys)) {
        if (key.includes('*')) patterns.push([key, values])
        else getOrSet(exact, key, () => []).push(values)
      }
    }
    return { exact, patterns }
  })
  const answers = new Map<string, string[]>()
  return (name) =>
    getOrSet(answers, name, () => {
      const { exact, patterns } = index()
      const matched = patterns.filter(([pattern]) => matches(pattern, name)).map(([, values]) => values)
      return [...(exact.get(name) ?? []), ...matched].flatMap(names)
    })
}

export function nameSet(list: string): (name: string) => boolean {
  const rows = table({ [list]: 'yes' })
  return (name) => rows(name).length > 0
}
