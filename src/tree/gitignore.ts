import ignore from 'ignore'
import { lazy } from '../collections.js'
import { nameOf, relativeTo } from '../text/paths.js'

/** Whether a path is ignored, given that the folders above it are not. A folder's path ends with `/`. */
export type IgnoreTest = (path: string) => boolean

export const IGNORES_NOTHING: IgnoreTest = () => false

/** Adds the rules of one .gitignore, which win over those of the folders above. */
export function withGitignore(above: IgnoreTest, folder: string, text: string): IgnoreTest {
  const patterns = text.split('\n').filter((line) => line.trim() !== '' && !line.startsWith('#'))
  const rules = lazy(() => ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns))
  const mayMatch = nameFilter(patterns)
  return (path) => {
    const isFolder = path.endsWith('/')
    if (!mayMatch(nameOf(isFolder ? path.slice(0, -1) : path))) return above(path)
    const { ignored, unignored } = rules().test(relativeTo(folder, path))
    return ignored || (!unignored && above(path))
  }
}

/**
 * Rules out most names at once, where `ignore` would try every pattern on every path.
 * A pattern can only match a name that starts and ends as the pattern's last part does.
 */
function nameFilter(patterns: readonly string[]): (name: string) => boolean {
  const exact = new Set<string>()
  const partial: { start: string; middle: string; end: string }[] = []
  for (const pattern of patterns) {
    const last = nameOf(pattern.trimEnd().replace(/^!/, '').replace(/\/$/, ''))
    const literals = last.includes('\\') ? ['', ''] : last.split(/\[.*\]|[*?[]/)
    if (literals.length === 1) exact.add(last)
    else partial.push({ start: literals[0] ?? '', middle: literals[1] ?? '', end: literals.at(-1) ?? '' })
  }
  return (name) =>
    exact.has(name) ||
    partial.some(({ start, middle, end }) => name.endsWith(end) && name.startsWith(start) && name.includes(middle))
}
