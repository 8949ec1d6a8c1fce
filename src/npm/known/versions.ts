/** A fact that holds for the versions of a package below `[major, minor]`. */
export interface OldVersion {
  name: string
  before: readonly [number, number]
  packages: string
}

/** Plugins that were loaded by being installed. */
export const ONCE_AUTOLOADED: readonly OldVersion[] = [
  { name: 'nuxt', before: [3, 0], packages: 'core-js' },
  {
    name: 'prettier',
    before: [3, 0],
    packages: 'prettier-plugin-* @{prettier/,trivago/prettier-,ianvs/prettier-}plugin-*'
  },
  { name: 'typedoc', before: [0, 24], packages: 'typedoc-plugin-*' }
]

/** Parts that came with the package. */
export const ONCE_INCLUDED: readonly OldVersion[] = [
  { name: 'jest', before: [28, 0], packages: 'jest-environment-jsdom' }
]
