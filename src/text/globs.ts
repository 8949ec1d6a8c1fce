// Globs that a scanned repository wrote: workspace members, the files of a package, a bundler's inputs.
import picomatch from 'picomatch'
import { lazy } from '../collections.js'
import { childOf, folderOf } from './paths.js'

/** picomatch's expressions backtrack on every star, and real patterns have few. */
const MOST_STARS = 5
const LONGEST_GLOB = 1000

export const isGlob = (pattern: string): boolean => /[*?[{]|[@+!]\(/.test(pattern)

const isAffordable = (glob: string): boolean =>
  glob.length < LONGEST_GLOB && (glob.match(/\*+|\+\(/g) ?? []).length <= MOST_STARS

/** Whether a path is one of the patterns, or matches one. A pattern that could take too long matches only itself. */
export function globTest(
  patterns: readonly string[],
  options: picomatch.PicomatchOptions = {}
): (path: string) => boolean {
  // Nearly every pattern is `name` or `folder/*`, and a workspace may list hundreds, so those are looked up.
  const plain = new Set(patterns)
  const globs = patterns.filter((pattern) => isGlob(pattern.replace(/(?:^|\/)\*$/, '')) && isAffordable(pattern))
  const matches = lazy(() => picomatch(globs, { dot: true, nonegate: true, ...options }))
  return (path) => plain.has(path) || plain.has(childOf(folderOf(path), '*')) || (globs.length > 0 && matches()(path))
}
