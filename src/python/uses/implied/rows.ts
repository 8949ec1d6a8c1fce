// Reads the notation of known/features.ts.
import { groupBy, lazy, memoize } from '../../../collections.js'
import type { Table } from '../../../text/table.js'
import { CHOICES, CHOOSING_CALLS, CHOOSING_SETTINGS, LOADING_SETTINGS, NAMED_FEATURES } from '../../known/features.js'

/** Of each list, any one package will do. */
export const alternativesIn = (values: readonly string[] = []): string[][] =>
  values.filter((value) => value !== '?').map((value) => value.split('|'))

/** What each choice of a kind needs. */
export const choicesOf = memoize((kind: string) =>
  (rowsByKind().get(kind) ?? []).flatMap(([key, values]) =>
    alternativesIn(values).map((packages) => ({ choice: key.split('/')[1] ?? '', packages }))
  )
)

const rowsByKind = lazy(() => groupBy(CHOICES.rows(), ([key]) => key.split('/', 1)[0]))

/** The methods that some row is about, whichever library's. */
export const knownMethods = lazy(
  () => new Set([...NAMED_FEATURES.rows().keys(), ...choosingCalls().keys()].map((name) => name.split('.*.')[1]))
)

/** `pandas` for the method `pandas.*.to_excel`. Any other feature's own name. */
export const hostOf = (feature: string): string => feature.split('.*.', 1)[0] ?? feature

/** By the name that is called. */
export const choosingCalls = lazy(() => {
  const calls = [...CHOOSING_CALLS.rows()].map(([key, [kind = '']]) => {
    const [name = '', keyword = '', position] = key.split(/[(,)]/)
    return { name, keyword, position: position ? Number(position) : -1, kind }
  })
  return groupBy(calls, ({ name }) => name)
})

const settingsOf = (table: Table): { host: string; name: string; values: readonly string[] }[] =>
  [...table.rows()].map(([key, values]) => {
    const [host = '', name = ''] = key.split('/')
    return { host, name, values }
  })

export const loadingSettings = lazy(() => settingsOf(LOADING_SETTINGS))

/** By the name that is set. */
export const choosingSettings = lazy(() => new Map(settingsOf(CHOOSING_SETTINGS).map((row) => [row.name, row])))
