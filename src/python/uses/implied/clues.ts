// Tells from a file's imports which words it must hold to use a feature that matters.
import { groupBy, lazy, memoize } from '../../../collections.js'
import { NAMED_FEATURES } from '../../known/features.js'
import { rootOf } from '../../known/names.js'
import type { Source } from '../../modules/sources.js'
import type { PythonCode } from '../code.js'
import { liesAlong, type Matters, ownerOf, pathsOf } from './need.js'
import { alternativesIn, choicesOf, choosingCalls, choosingSettings, hostOf } from './rows.js'

interface Clue {
  /** The dotted name that an import has to lead to, or into. */
  host: string
  word: string
  /** The word of the choice that calls for the packages, then after each `&` a word without which it chooses nothing. */
  choice?: string
  /** Nothing where the code names a module, which may be any package's. */
  packages?: readonly string[]
}

const lastWord = (name: string): string => name.split(/\W/).at(-1) ?? ''

function cluesOfChoices(host: string, word: string, kind: string, keyword = ''): Clue[] {
  if (kind === 'module') return [{ host, word }]
  return choicesOf(kind).map(({ choice, packages }) => {
    const own = lastWord(choice)
    return { host, word, choice: own === '' ? word : `${own}&${word}&${keyword}`, packages }
  })
}

const namedByLibrary = lazy(() => groupBy(NAMED_FEATURES.rows(), ([name]) => rootOf(name)))
const callsByLibrary = lazy(() => groupBy([...choosingCalls().values()].flat(), ({ name }) => rootOf(name)))
const settingsByLibrary = lazy(() => groupBy(choosingSettings().values(), ({ host }) => rootOf(host)))

const cluesOf = memoize((library: string): Clue[] => [
  ...(namedByLibrary().get(library) ?? []).flatMap(([name, values]) =>
    alternativesIn(values).map((packages) => ({ host: hostOf(name), word: lastWord(name), packages }))
  ),
  ...(callsByLibrary().get(library) ?? []).flatMap(({ name, kind, keyword, position }) =>
    cluesOfChoices(hostOf(name), lastWord(name), kind, position < 0 ? keyword : '')
  ),
  ...(settingsByLibrary().get(library) ?? []).flatMap(({ host, name, values }) =>
    cluesOfChoices(host, name, values.join())
  )
])

/** Gives clues for `featuresNear`, empty for none. With `anyChoice`, a call counts for every backend that it could get. */
export function clueFinder(code: PythonCode, matters: Matters, anyChoice: boolean): (source: Source) => string {
  const openClues = memoize((library: string) =>
    cluesOf(library).filter(({ packages }) => !packages || matters(packages))
  )
  const wordsAlong = memoize((path: string) => {
    const clues = openClues(rootOf(path)).filter(({ host }) => liesAlong(host, path))
    if (clues.length === 0 || ownerOf(code, path) === undefined) return []
    return [...new Set(clues.map(({ word, choice = word }) => (anyChoice ? word : choice)))]
  })
  return ({ file, imports }) => {
    const leading = imports.filter(({ module, level }) => level === 0 && openClues(rootOf(module)).length > 0)
    // Django does not check the fields of past states.
    if (leading.length === 0 || file.includes('/migrations/')) return ''
    return [...new Set(leading.flatMap(pathsOf).flatMap(wordsAlong))].sort().join('|')
  }
}
