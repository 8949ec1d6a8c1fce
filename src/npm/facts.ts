// Facts about packages: from the project's graph where it has them, and from rows and naming conventions besides.
import type { Declaration, PackageKind } from '../model.js'
import type { NpmCode } from './code.js'
import { isDeclared, lineageOf, nearestDeclarations } from './declared.js'
import { kindWordOf, splitName } from './indirect/spellings.js'
import { AUTOLOADERS, knownCompanions } from './known/companions.js'
import { alsoStubs, isHost, isPassive, isScriptHelper, isTool, knownContents } from './known/kinds.js'
import { matches, names } from './known/table.js'
import { keyOf } from './names.js'

export const contentsOf = ({ key }: Declaration): readonly string[] => knownContents(key)

export function companionsOf(key: string, code: NpmCode): string[] {
  const recorded = code.graph.resolve(key)?.peers?.map(keyOf)
  const patterns = [...knownCompanions(key), ...autoloadedBy(key, code), ...(recorded ?? likelyPeersOf(key))]
  const { project } = code
  const declared = (pattern: string): string[] =>
    pattern.includes('*')
      ? lineageOf(project).flatMap(({ declarations }) =>
          declarations.map((one) => one.key).filter((one) => matches(pattern, one))
        )
      : [pattern].filter((one) => isDeclared(project, one))
  return [...new Set(patterns.flatMap(declared))].filter((other) => other !== key)
}

/** An extension is named after its host, shares a scope with its core, or is a set of lint rules. */
function likelyPeersOf(key: string): string[] {
  const { scope, base } = splitName(key)
  if (scope === 'types') return []
  const parts = base.split('-').slice(0, 8)
  const runs = parts.flatMap((_, start) => [1, 2].map((length) => parts.slice(start, start + length).join('-')))
  const isExtension = kindWordOf(key) !== undefined
  const isRuleSet = /(?:es|style)lint-config/.test(key) && knownCompanions(key).length === 0
  return [
    ...[scope, ...runs].filter((name) => isHost(name) || (isExtension && !key.includes('eslint'))),
    ...(scope === '' ? [] : [`@${scope}/core`, scope]),
    ...(isRuleSet && key.includes('eslint') ? ['eslint-plugin-*', '*/eslint-plugin', '@typescript-eslint/*'] : [])
  ]
}

function autoloadedBy(key: string, { project }: NpmCode): string[] {
  const row = AUTOLOADERS.get(key)
  const [, major, minor = '0'] =
    (row && /^[~^=]?(\d+)(?:\.(\d+))?/.exec(nearestDeclarations(project, key)[0]?.spec ?? '')) ?? []
  if (!row || major === undefined) return []
  return (Number(major) - row.before[0] || Number(minor) - row.before[1]) < 0 ? names(row.plugins) : []
}

export function stubbedBy(key: string): string[] {
  if (!key.startsWith('@types/')) return []
  const name = key.slice('@types/'.length)
  return [name.includes('__') ? `@${name.replace('__', '/')}` : name, ...alsoStubs(key)]
}

/** A build of a native package for one platform, declared so that every lock file holds it. */
const PLATFORM_BUILD =
  /[/-](?:darwin|linux|linuxmusl|win32|windows|android|freebsd|wasm32)-(?:x64|arm|ia32|64|universal|wasi|riscv|ppc|s390)/

export function kindOf({ key, scope }: Declaration): PackageKind {
  if (isPassive(key) || PLATFORM_BUILD.test(key)) return 'passive'
  return isTool(key) || (scope === 'dev' && /[/-]cli$/.test(key) && !isScriptHelper(key)) ? 'tool' : 'library'
}
