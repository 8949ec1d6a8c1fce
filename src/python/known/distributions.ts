// The bundled table of distributions and their modules. It is two files of sorted text, which are searched as they
// are: compiling them as strings would take longer than a small analysis. Their licences head import-names.generated.ts.
import { readFileSync } from 'node:fs'
import { lazy, memoize } from '../../collections.js'
import { LIMITS } from '../../limits.js'
import { NAMESPACES, SPLIT_ROOTS } from './import-names.generated.js'
import { keyOf, rootOf, squash } from './names.js'

interface Row {
  spelling: string
  /** Left out when the distribution exists but its modules are not known. */
  modules?: readonly string[]
}

/** `a` and `a.b` for `a.b.c`. */
export function modulesAbove(module: string): string[] {
  const parts = module.split('.', LIMITS.nesting)
  return parts.slice(1).map((_, index) => parts.slice(0, index + 1).join('.'))
}

/** Below a namespace, a path is matched whatever its separators: `secretmanager` is `secret_manager`. */
export const indexKeyOf = memoize((module: string): string => (module.includes('.') ? `.${squash(module)}` : module))

/** Lines of a key, `=spelling`, and modules. None: its own name; `-`: no module; `?`: unknown. */
export const distributions = lazy(() =>
  readFileSync(new URL('./distributions.generated.txt', import.meta.url), 'latin1')
)
/** Lines of a module and keys. Left out where the one provider has the module's name. */
export const providers = lazy(() => readFileSync(new URL('./providers.generated.txt', import.meta.url), 'latin1'))

const namespaces = lazy(() => new Set(NAMESPACES.trim().split('\n')))
const splitRoots = lazy(() => new Set(SPLIT_ROOTS.trim().split('\n')))

/** Many distributions share the package, so it tells none of them apart. */
export const isNamespace = (module: string): boolean => namespaces().has(module)

/** Some distribution provides only a part of the module. */
export function isSplitInTable(module: string): boolean {
  if (!module.includes('.')) return splitRoots().has(module)
  if (!splitRoots().has(rootOf(module))) return false
  const key = indexKeyOf(module)
  // `!` sorts between the space that ends the key itself and any character that could lengthen it.
  return holdsNamespace(module) || lineFrom(providers(), `${key}!`).startsWith(key)
}

const holdsNamespace = (module: string): boolean => isNamespace(module) || aboveNamespaces().has(module)

const aboveNamespaces = lazy(() => new Set([...namespaces()].flatMap(modulesAbove)))

export const rowOf: (key: string) => Row | undefined = memoize((key: string) => {
  const words = findLine(distributions(), key)
  if (!words) return undefined
  const spelling = words[0]?.startsWith('=') ? (words.shift() ?? '').slice(1) : key
  if (words[0] === '?') return { spelling }
  return { spelling, modules: words.length === 0 ? [key.replaceAll('-', '_')] : words.filter((word) => word !== '-') }
})

/** Keys of the distributions that provide exactly this module, the usual one first. */
export const providersInTable: (module: string) => readonly string[] = memoize((module: string) => {
  if (module.includes('.') && !isSplitInTable(rootOf(module))) return []
  const listed = findLine(providers(), indexKeyOf(module))
  if (listed || module.includes('.')) return listed ?? []
  const key = keyOf(module)
  const row = rowOf(key)
  return row && (row.modules ?? [key.replaceAll('-', '_')]).includes(module) ? [key] : []
})

/** The other words of the line that starts with a word. */
function findLine(text: string, word: string): string[] | undefined {
  const words = lineFrom(text, word).split(' ')
  return words.shift() === word ? words : undefined
}

/** The first line that does not sort before `least`. The text is sorted, and starts and ends with a line break. */
function lineFrom(text: string, least: string): string {
  let low = 1
  let found = ''
  for (let high = text.length; low < high;) {
    const start = text.lastIndexOf('\n', ((low + high) >> 1) - 1) + 1
    const end = text.indexOf('\n', start)
    const line = text.slice(start, end)
    if (line < least) low = end + 1
    else {
      high = start
      found = line
    }
  }
  return found
}
