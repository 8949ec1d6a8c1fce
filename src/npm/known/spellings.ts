// The ways in which a package is called by something other than its name.
import { memoize } from '../../collections.js'
import { COMMANDS } from './commands.js'
import { FAMILY_WORDS } from './files.js'

export interface ShortForm {
  text: string
  /** It stands for the package only where one of these is near: in the file's name, a key or the command. */
  families: readonly string[]
  /** `plugin`, `config` and so on. Empty when the name has no such word. */
  kind: string
}

const KIND =
  /(?:^|-)(plugin|preset|config|theme|addon|adapter|reporter|formatter|environment|runner|resolver(?!s)|transformer|transport|launcher|preprocessor|loader|parser|builder|framework|service|coverage|maker|publisher|contrib|checker|generator|extension|module|rule)s?(?:-|$)/

/** The word by which a name shows that it extends another package. */
export const kindWordOf = (name: string): string | undefined => KIND.exec(splitName(name).base)?.[1]

export function splitName(name: string): { scope: string; base: string } {
  const slash = name.startsWith('@') ? name.indexOf('/') : -1
  return { scope: name.slice(1, Math.max(1, slash)), base: name.slice(slash + 1) }
}

/** `eslint-plugin-x`, `@babel/preset-x` and `karma-x-launcher` are `x` to their tools, and `@s/eslint-plugin` is `@s`. */
export const shortFormsOf = memoize((name: string): ShortForm[] => {
  const { scope, base } = splitName(name)
  const kind = kindWordOf(name) ?? ''
  const parts = base.split('-')
  const cuts = [
    { family: scope, rest: base },
    ...[1, 2].map((length) => ({ family: parts.slice(0, length).join('-'), rest: parts.slice(length).join('-') })),
    { family: parts.at(-1) ?? '', rest: parts.slice(0, -1).join('-') }
  ]
  return cuts.flatMap(({ family, rest }) => {
    if (family.length < 2 || rest === '') return []
    const bare = rest
      .replace(/^import-(?=resolver)/, '')
      .replace(KIND, '-')
      .replace(/^-|-$/g, '')
    const texts = bare === '' ? [] : [bare]
    if (scope !== '') texts.push(bare === '' ? `@${scope}` : `@${scope}/${bare}`)
    const families = [family, ...FAMILY_WORDS.get(family)]
    const withKindWord = bare === '' || bare === rest ? [] : [{ text: rest, kind: '', families }]
    return [...texts.map((text) => ({ text, kind, families })), ...withKindWord]
  })
})

/** By the rows and by convention: `@scope/cli` and `scope-cli` install `scope`, and `@scope/x` may install `scope-x`. */
export const likelyCommandsOf = memoize((name: string): string[] => {
  const { scope, base } = splitName(name)
  if (scope === 'types') return []
  const isMain = /^(?:cli|core|dev|kit)$/.test(base) && scope !== ''
  const guesses = isMain ? [scope, `${scope}-${base}`] : [base, base.replace(/-(?:cli|bin)\d?$|^node-|[.-]js$/, '')]
  return [...new Set([...guesses, ...(scope === '' ? [] : [`${scope}-${base}`]), ...COMMANDS.get(name)])]
})
