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
  const mayMatch = pathFilter(patterns)
  return (path) => {
    const inner = relativeTo(folder, path)
    if (!mayMatch(inner)) return above(path)
    const { ignored, unignored } = rules().test(inner)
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

/** The literal text of a pattern: what leads its folders, and what starts, follows and ends its last part. */
interface Literals {
  folders: string
  start: string
  middle: string
  end: string
}

const WILDCARD = /\[.*\]|[*?[]|\\.?/

/** Rules out most paths at once, where `ignore` would try every pattern on each. */
function pathFilter(patterns: readonly string[]): (path: string) => boolean {
  const byName = new Map<string, Literals[]>()
  const byLastCharacter = new Map<string, Literals[]>()
  for (const pattern of patterns) {
    const bare = pattern
      .trimEnd()
      .replace(/^!?\/?/, '')
      .replace(/\/$/, '')
    const folders = /^[\w./-]*\//.exec(bare)?.[0] ?? ''
    for (const last of spellingsOf(nameOf(bare))) {
      const parts = last.split(WILDCARD)
      const literals = { folders, start: parts[0] ?? '', middle: parts[1] ?? '', end: parts.at(-1) ?? '' }
      if (parts.length === 1) getOrSet(byName, last, () => []).push(literals)
      else getOrSet(byLastCharacter, literals.end.slice(-1), () => []).push(literals)
    }
  }
  return (path) => {
    const name = nameOf(path.endsWith('/') ? path.slice(0, -1) : path)
    const fits = ({ folders, start, middle, end }: Literals): boolean =>
      name.endsWith(end) && name.startsWith(start) && name.includes(middle) && path.startsWith(folders)
    return [byName.get(name), byLastCharacter.get(name.slice(-1)), byLastCharacter.get('')].some((some) =>
      some?.some(fits)
    )
  }
}

/** `*.py[cod]` is in most Python projects, and unless it is spelled out it lets every source through. */
function spellingsOf(name: string): string[] {
  const [, before, choices, after] = (name.includes('[') && /^([^[\]\\]*)\[(\w{1,9})\]([^[\]\\]*)$/.exec(name)) || []
  return choices?.split('').map((choice) => `${before}${choice}${after}`) ?? [name]
}
