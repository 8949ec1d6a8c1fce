import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { ignoreRules, IGNORES_NOTHING, withGitignore } from '../../src/tree/gitignore.js'

const joined = (parts, maxLength) =>
  fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength }).map((chosen) => chosen.join(''))

test('the quick filter rules out no path that a pattern matches', () => {
  const patterns = joined(['a', 'b', '.', '/', '*', '/**/', '?', '[ab]', '[a-b]', '\\.', '\\a'], 5)
  const paths = fc.array(joined(['a', 'b', 'a.'], 2), { minLength: 1, maxLength: 3 })
  fc.assert(
    fc.property(patterns, paths, fc.constantFrom('', '/'), (pattern, names, end) => {
      const rules = ignoreRules([pattern])
      fc.pre(names.length === 1 || !rules.ignores(`${names.slice(0, -1).join('/')}/`))
      const path = names.join('/') + end
      expect(withGitignore(IGNORES_NOTHING, '.', pattern)(path)).toBe(rules.ignores(path))
    }),
    { numRuns: 5000, seed: 1 }
  )
})
