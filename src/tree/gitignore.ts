import ignore, { type Ignore } from 'ignore'
import { getOrSet, lazy } from '../collections.js'
import { LIMITS } from '../limits.js'
import { childOf, folderOf, foldersUpFrom, nameOf, relativeTo } from '../text/paths.js'

/** Whether a path is ignored, given that the folders above it are not. A folder's path ends with `/`. */
export type IgnoreTest = (path: string) => boolean

export const IGNORES_NOTHING: IgnoreTest = () => false

/** Adds the rules of one .gitignore, which win over those of the folders above. */
export function withGitignore(above: IgnoreTest, folder: string, text: string): IgnoreTest {
  const patterns = text.split('\n').filter((line) => line.trim() !== '' && !line.startsWith('#') && isBounded(line))
  const rules = lazy(() => ignoreRules(patterns))
  const mayMatch = nameFilter(patterns)
  return (path) => {
    const isFolder = path.endsWith('/')
    if (!mayMatch(nameOf(isFolder ? path.slice(0, -1) : path))) return above(path)
    const { ignored, unignored } = rules().test(relativeTo(folder, path))
    return ignored || (!unignored && above(path))
  }
}

/**
 * What the .gitignore files above a folder say of the paths in it. `read` takes paths from the repository's top.
 * They have no say in a folder that they ignore as a whole, since it was asked for by name.
 */
export function gitignoresAbove(folder: string, read: (file: string) => string | undefined): IgnoreTest {
  if (folder === '.') return IGNORES_NOTHING
  let test = IGNORES_NOTHING
  for (const above of foldersUpFrom(folder).reverse()) {
    if (above !== '.' && test(`${above}/`)) return IGNORES_NOTHING
    const text = above === folder ? undefined : read(childOf(above, '.gitignore'))
    if (text !== undefined) test = withGitignore(test, above, text)
  }
  return (path) => test(childOf(folder, path))
}

/** `Tree.ignores`, from the test that holds in each folder and the folders whose content is elsewhere. */
export function isIgnored(path: string, testIn: (folder: string) => IgnoreTest, opaque: ReadonlySet<string>): boolean {
  const bare = path.replace(/\/$/, '')
  for (const folder of foldersUpFrom(folderOf(bare)).reverse().slice(1)) {
    if (opaque.has(folder) || testIn(folderOf(folder))(`${folder}/`)) return true
  }
  return opaque.has(bare) || testIn(folderOf(bare))(path)
}

/** Without the patterns that the library would throw on, or take very long over. */
export function ignoreRules(patterns: readonly string[]): Ignore {
  const compile = (lines: readonly string[]): Ignore =>
    ignore({ ignorecase: false, allowRelativePaths: true }).add(lines)
  const compiles = (pattern: string): boolean => {
    try {
      compile([pattern]).test('name')
      return true
    } catch {
      return false
    }
  }
  return compile(patterns.filter((pattern) => isBounded(pattern) && (!pattern.includes('\\') || compiles(pattern))))
}

/** Each further star multiplies the ways in which a name can be tried. */
const isBounded = (pattern: string): boolean =>
  pattern.length <= LIMITS.patternCharacters && !/(?:\*[^*/]+){4}\*|(?:\*[^*]+){8}/.test(pattern.replace(/\*+/g, '*'))

/**
 * Rules out most names at once, where `ignore` would try every pattern on every path.
 * A pattern can only match a name that starts and ends as the pattern's last part does.
 */
function nameFilter(patterns: readonly string[]): (name: string) => boolean {
  const exact = new Set<string>()
  const byLastCharacter = new Map<string, Parts[]>()
  const lasts = patterns.map((pattern) => nameOf(pattern.trimEnd().replace(/^!/, '').replace(/\/$/, '')))
  for (const last of lasts.flatMap(spellingsOf)) {
    const literals = last.includes('\\') ? ['', ''] : last.split(/\[.*\]|[*?[]/)
    const parts = { start: literals[0] ?? '', middle: literals[1] ?? '', end: literals.at(-1) ?? '' }
    if (literals.length === 1) exact.add(last)
    else getOrSet(byLastCharacter, parts.end.slice(-1), () => []).push(parts)
  }
  return (name) =>
    exact.has(name) || fitsAny(name, byLastCharacter.get(name.slice(-1))) || fitsAny(name, byLastCharacter.get(''))
}

interface Parts {
  start: string
  middle: string
  end: string
}

const fitsAny = (name: string, patterns: readonly Parts[] = []): boolean =>
  patterns.some(({ start, middle, end }) => name.endsWith(end) && name.startsWith(start) && name.includes(middle))

/** `*.py[cod]` is in most Python projects, and unless it is spelled out it lets every source through. */
function spellingsOf(name: string): string[] {
  const [, before, choices, after] = (name.includes('[') && /^([^[\]\\]*)\[(\w{1,9})\]([^[\]\\]*)$/.exec(name)) || []
  return choices?.split('').map((choice) => `${before}${choice}${after}`) ?? [name]
}
