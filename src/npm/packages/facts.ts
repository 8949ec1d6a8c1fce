// Facts about packages: from the project's graph where it has them, and from rows and naming conventions besides.
import { memoize } from '../../collections.js'
import type { Declaration, PackageKind } from '../../model.js'
import type { NpmProject, PackageGraph } from '../projects/project.js'
import { isDeclared, lineageOf, nearestDeclarations } from '../projects/declared.js'
import { kindWordOf, splitName } from '../known/spellings.js'
import { COMPANIONS } from '../known/companions.js'
import { ALSO_STUBBED, EXTENSIBLE, PASSIVE, SCRIPT_HELPERS, HAND_TOOLS, CONTENTS, STANDALONE } from '../known/kinds.js'
import { fits, wordsOf } from '../../text/table.js'
import { type OldVersion, ONCE_AUTOLOADED, ONCE_INCLUDED } from '../known/versions.js'
import { keyOf } from '../known/names.js'
import { peersBelow } from './peers.js'

export const contentsOf = (declaration: Declaration): string[] => [
  ...CONTENTS.get(declaration.key),
  ...forOldVersion(ONCE_INCLUDED, declaration)
]

export function companionsOf(key: string, project: NpmProject, packages: PackageGraph): string[] {
  const resolved = packages.resolve(key)
  const recorded = resolved?.peers?.map(keyOf)
  // ESLint looks for a shared configuration's plugins from the project, so projects declare them once more.
  const plugins = key.includes('eslint-config') ? (resolved?.requires() ?? []).map((required) => required.key) : []
  // `@x/core` is the successor of `x`, not an extension of it.
  const isReplaced = (peer: string): boolean => !EXTENSIBLE.has(peer) && isDeclared(project, `@${peer}/core`)
  const patterns = [
    ...COMPANIONS.get(key),
    ...nearestDeclarations(project, key).flatMap((one) => forOldVersion(ONCE_AUTOLOADED, one)),
    ...plugins.filter((name) => name.includes('eslint')),
    ...(recorded ?? likelyPeersOf(key).filter((peer) => !isReplaced(peer))),
    ...(resolved ? peersBelow(resolved) : [])
  ]
  const declared = (pattern: string): string[] =>
    pattern.includes('*')
      ? lineageOf(project).flatMap(({ declarations }) =>
          declarations.map((one) => one.key).filter((one) => fits(pattern, one))
        )
      : [pattern].filter((one) => isDeclared(project, one))
  return [...new Set(patterns.flatMap(declared))].filter((other) => other !== key)
}

/** An extension is named after its host, shares a scope with its core, or is a set of lint rules. */
const likelyPeersOf = memoize((key: string): string[] => {
  const { scope, base } = splitName(key)
  if (scope === 'types' || STANDALONE.has(key)) return []
  const parts = base.split('-').slice(0, 8)
  const runs = parts.flatMap((_, start) => [1, 2].map((length) => parts.slice(start, start + length).join('-')))
  const isExtension = kindWordOf(key) !== undefined
  const isRuleSet = key.includes('eslint-config') && COMPANIONS.get(key).length === 0
  return [
    ...[scope, ...runs].filter((name) => EXTENSIBLE.has(name) || (isExtension && !key.includes('eslint'))),
    ...(scope === '' ? [] : [`@${scope}/core`, scope]),
    ...(isRuleSet ? ['eslint-plugin-*', '*/eslint-plugin', '@typescript-eslint/*'] : [])
  ]
})

/** What the rows hold for the declared version. A range whose start is not plain counts as the latest. */
function forOldVersion(rows: readonly OldVersion[], { key, spec = '' }: Declaration): string[] {
  const own = rows.filter(({ name }) => name === key)
  const [, major, minor = '0'] = (own.length > 0 ? /^[~^=]?(\d+)(?:\.(\d+))?[^|]*$/.exec(spec) : null) ?? []
  if (major === undefined) return []
  return own.flatMap(({ before, packages }) =>
    (Number(major) - before[0] || Number(minor) - before[1]) < 0 ? wordsOf(packages) : []
  )
}

export function stubbedBy(key: string): string[] {
  if (!key.startsWith('@types/')) return []
  const name = key.slice('@types/'.length)
  return [name.includes('__') ? `@${name.replace('__', '/')}` : name, ...ALSO_STUBBED.get(key)]
}

/** A build of a native package for one platform, declared so that every lock file holds it. */
const PLATFORM_BUILD =
  /[/-](?:darwin|linux|linuxmusl|win32|windows|android|freebsd|wasm32)-(?:x64|arm|ia32|64|universal|wasi|riscv|ppc|s390)/

export function kindOf({ key, scope }: Declaration): PackageKind {
  if (PASSIVE.has(key) || PLATFORM_BUILD.test(key)) return 'passive'
  return HAND_TOOLS.has(key) || (scope === 'dev' && /[/-]cli$/.test(key) && !SCRIPT_HELPERS.has(key))
    ? 'tool'
    : 'library'
}
