// The three kinds of pattern that settings hold.
import { createContext, Script } from 'node:vm'
import picomatch from 'picomatch'
import { lazy, memoize } from '../collections.js'
import { isWithin, relativeTo } from '../text/paths.js'
import { ignoreRules } from '../tree/gitignore.js'
import type { Test } from './layer.js'

const REGEX_TIME_LIMIT_MS = 250

/** Spelling is ignored as Python ignores it, and `*` also crosses the slash of an npm scope. */
export function packageGlob(pattern: string): Test {
  const fold = (name: string): string => name.toLowerCase().replace(/[-_./]+/g, '-')
  if (!/[*?{[]/.test(pattern)) return (name) => fold(name) === fold(pattern)
  const isMatch = lazy(() => picomatch(fold(pattern), { nonegate: true, noextglob: true }))
  return withinTimeLimit((name) => isMatch()(fold(name)))
}

/** Patterns as in a .gitignore that lies in the folder. */
export function pathPatterns(folder: string, patterns: readonly string[] | undefined): Test | undefined {
  if (!patterns?.length) return undefined
  const lines = patterns.map((pattern) => pattern.replaceAll('\\', '/').replace(/^(!?)\.\//, '$1/'))
  const rules = lazy(() => ignoreRules(lines))
  return (file) => isWithin(folder, file) && rules().ignores(relativeTo(folder, file))
}

/** Globs that start at the folder. One that matches a folder covers the files in it. */
export function pathGlobs(folder: string, globs: readonly string[]): Test {
  const wanted = globs.map((glob) => glob.replace(/^\.\/|\/$/g, '')).filter((glob) => /^[^!]/.test(glob))
  const isMatch = lazy(() => picomatch([...wanted, ...wanted.map((glob) => `${glob}/**`)], { dot: true }))
  const matches = withinTimeLimit((path) => isMatch()(path))
  return (file) => wanted.length > 0 && isWithin(folder, file) && matches(relativeTo(folder, file))
}

/** One that is invalid in JavaScript matches nothing. */
export const regex = (source: string): Test => withinTimeLimit((text) => new RegExp(source).test(text))

const sandbox = lazy(() => ({ context: createContext({}), call: new Script('test()') }))

/** A scanned repository's pattern can backtrack for ever, and only `vm` can stop it. From then on it matches nothing. */
function withinTimeLimit(test: Test): Test {
  let works = true
  return memoize((text: string) => {
    if (!works) return false
    const { context, call } = sandbox()
    context.test = () => test(text)
    try {
      return call.runInContext(context, { timeout: REGEX_TIME_LIMIT_MS }) === true
    } catch {
      return (works = false)
    }
  })
}
