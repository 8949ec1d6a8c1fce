// Reads the notation of known/features.ts.
import { groupBy, lazy, memoize } from '../../../collections.js'
import { CHOICES, CHOOSING_CALLS, CHOOSING_SETTINGS } from '../../known/features.js'

/** Packages of which any one will do. */
export type Alternatives = readonly string[]

export const alternativesIn = (values: readonly string[]): Alternatives[] =>
  values.filter((value) => value !== '?').map((value) => value.split('|'))

/** What each choice of a kind needs. */
export const choicesOf = memoize((kind: string) =>
  [...CHOICES.rows()]
    .filter(([key]) => key.startsWith(`${kind}/`))
    .flatMap(([key, values]) =>
      alternativesIn(values).map((packages) => ({ choice: key.slice(kind.length + 1), packages }))
    )
)

export interface ChoosingCall {
  name: string
  keyword: string
  position: number | undefined
  kind: string
}

/** By the name that is called. */
export const choosingCalls = lazy(() => {
  const calls = [...CHOOSING_CALLS.rows()].map(([key, [kind = '']]): ChoosingCall => {
    const [name = '', keyword = '', position] = key.split(/[(,)]/)
    return { name, keyword, position: position ? Number(position) : undefined, kind }
  })
  return groupBy(calls, ({ name }) => name)
})

export interface Setting {
  host: string
  name: string
  values: readonly string[]
}

export const settingsOf = (rows: ReadonlyMap<string, readonly string[]>): Setting[] =>
  [...rows].map(([key, values]) => {
    const [host = '', name = ''] = key.split('/')
    return { host, name, values }
  })

/** By the name that is set. */
export const choosingSettings = lazy(() => new Map(settingsOf(CHOOSING_SETTINGS.rows()).map((row) => [row.name, row])))

/** `pandas` for the method `pandas.*.to_excel`. Any other feature's own name. */
export const hostOf = (feature: string): string => feature.split('.*.', 1)[0] ?? feature
