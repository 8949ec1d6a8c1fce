// Tells from a file's imports, and then from its words, whether it is worth parsing for a feature.
import { groupBy, lazy, memoize } from '../../../collections.js'
import { parsedOrNothing } from '../../../mentions/search.js'
import type { Parser } from '../../../model.js'
import { detach } from '../../../text/strings.js'
import type { PythonCode, PythonSource } from '../code.js'
import { CALL_FEATURES, CHOICES, NAMED_FEATURES, SETTING_FEATURES } from '../../known/features.js'
import { rootOf } from '../../known/names.js'
import { isNotebook, type Matters, ownerOf } from './need.js'

interface Sign {
  /** The dotted name that an import has to lead to. A library's name alone stands for any import from it. */
  name: string
  word: string
  /** The word of the choice that calls for the packages. */
  choice?: string
  packages: readonly string[]
}

const lastWord = (name: string): string => name.split(/\W/).at(-1) ?? ''

const signsOfChoices = (name: string, word: string, kind: string | undefined): Sign[] =>
  [...CHOICES.rows()]
    .filter(([choice]) => choice.split('/', 1)[0] === kind)
    .map(([choice, packages]) => ({ name, word, choice: lastWord(choice), packages }))

const signsByHost = lazy(() => {
  const signs: Sign[] = [
    ...[...NAMED_FEATURES.rows()].map(([name, packages]) => ({ name, word: lastWord(name), packages })),
    ...CALL_FEATURES.flatMap(({ host, callees, choices, otherwise }) =>
      callees.flatMap((callee) => {
        const [name, word] = [callee.startsWith('.') ? host : callee, lastWord(callee)]
        return [
          ...signsOfChoices(name, word, choices),
          ...(otherwise ? [{ name, word, packages: otherwise.split(' ') }] : [])
        ]
      })
    ),
    ...SETTING_FEATURES.flatMap(({ host, name, choices }) => signsOfChoices(host, name, choices))
  ]
  return groupBy(signs, ({ name }) => rootOf(name))
})

const anyOf = (words: readonly string[], flags = ''): RegExp =>
  new RegExp(`\\b(?:${[...new Set(words)].join('|')})\\b`, flags)

const featureWords = lazy(() => anyOf([...signsByHost().values()].flat().map(({ word }) => word)))

export const mayUseFeature = (code: string): boolean => featureWords().test(code)

/** One parser for each library, so that the words found in a file are cached with it. */
const wordsOfHost = memoize((host: string): Parser<ReadonlySet<string>> => {
  const signs = signsByHost().get(host) ?? []
  const words = anyOf(
    signs.map(({ word }) => word),
    'g'
  )
  const choices = anyOf(
    signs.map(({ word, choice }) => choice ?? word),
    'g'
  )
  return (text) => {
    const found = text.match(words)
    return new Set(found ? [...new Set([...found, ...(text.match(choices) ?? [])])].map(detach) : [])
  }
})

/** With `anyChoice`, a call counts for every backend that it could be given. */
export function candidateTest(
  code: PythonCode,
  matters: Matters,
  anyChoice: boolean
): (source: PythonSource) => boolean {
  const openSigns = memoize((host: string) =>
    signsByHost().has(host) && ownerOf(code, host) !== undefined
      ? (signsByHost().get(host) ?? []).filter(({ packages }) => matters(packages))
      : []
  )
  const signsAlong = memoize((path: string) =>
    openSigns(rootOf(path)).filter(({ name }) => `${name}.`.startsWith(`${path}.`) || path.startsWith(`${name}.`))
  )
  const leading = new Set(
    [...code.importedModules()].filter((one) => openSigns(rootOf(one)).length > 0 && signsAlong(one).length > 0)
  )
  if (leading.size === 0) return () => false
  return ({ file, imports }) => {
    // Django does not check the fields of past states.
    if (file.includes('/migrations/')) return false
    const signs: Sign[] = []
    for (const { module, level, names } of imports) {
      if (level > 0 || !leading.has(module)) continue
      const paths = names.length === 0 || names.includes('*') ? [module] : names.map((name) => `${module}.${name}`)
      for (const path of paths) signs.push(...signsAlong(path))
    }
    if (signs.length === 0 || isNotebook(file)) return signs.length > 0
    const wordsOf = memoize((host: string) => parsedOrNothing(code.context.tree, file, wordsOfHost(host)))
    return [...new Set(signs)].some(({ name, word, choice = word }) => {
      const words = wordsOf(rootOf(name))
      return words?.has(word) === true && (anyChoice || words.has(choice))
    })
  }
}
