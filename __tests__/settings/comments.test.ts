import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { ignoreCommentsIn } from '../../src/settings/comments.js'
import { fuzzOptions } from '../support/fuzz.js'
import { brief, checkFiles } from '../support/project.js'

const python = (code) => checkFiles({ 'requirements.txt': '', 'app.py': code })
const javascript = (code) => checkFiles({ 'package.json': { name: 'a', main: 'a.js' }, 'a.js': code })

test.each([
  'import yaml  # realdeps: ignore\n',
  'import yaml  # noqa: F401  # realdeps: ignore[missing]\n',
  '# realdeps: ignore\n# the host has it\nimport yaml\n',
  'from yaml import (\n    load,\n)  # realdeps: ignore\n',
  'import \\\n    yaml  # realdeps: ignore\n',
  'import yaml  # deptry: ignore[DEP001,DEP003]\n'
])('%j is silent', async (code) => {
  const report = await python(code)
  expect([brief(report), report.notices, report.ignored.length]).toEqual([[], [], 1])
})

test.each([
  "import ms from 'ms' // realdeps: ignore\n",
  "/* realdeps: ignore */ require('ms')\n",
  "// realdeps: ignore\nimport {\n  a\n} from 'ms'\n"
])('%j is silent', async (code) => {
  expect(brief(await javascript(code))).toEqual([])
})

test.each([
  'import yaml  # realdeps: ignore[unused]\n',
  'import yaml  # deptry: ignore[DEP004]\n',
  'import yaml; x = "# realdeps: ignore"\n',
  'import os  # realdeps: ignore\nimport yaml\n'
])('%j is reported', async (code) => {
  expect(brief(await python(code))).toEqual(['error missing PyYAML .'])
})

test('a comment covers one import, and the others decide the rule', async () => {
  const report = await checkFiles({
    'requirements.txt': '',
    'app.py': 'import yaml  # realdeps: ignore\n',
    'tests/test_a.py': 'import yaml\n'
  })
  expect(brief(report)).toEqual(['warning missing-dev PyYAML .'])
})

test.each([
  ['requirements.txt', 'humanize  # realdeps: ignore\ntabulate\n'],
  ['pyproject.toml', '[project]\nname = "a"\ndependencies = [\n  "humanize", # realdeps: ignore\n  "tabulate",\n]\n']
])('on a declaration in %s', async (file, text) => {
  expect(brief(await checkFiles({ [file]: text, 'app.py': '' }))).toEqual(['error unused tabulate .'])
})

test('stale and misspelt comments are pointed out', async () => {
  const { notices } = await python('import os  # realdeps: ignore\nimport yaml  # realdeps: ignore[mising]\n')
  expect(notices.map(({ line, message }) => [line, message.slice(0, 34)])).toEqual([
    [1, 'this ignore comment matches no fin'],
    [2, 'this ignore comment names `mising`']
  ])
})

test('any text gives comments that start before they end', () => {
  const piece = fc.constantFrom('# realdeps: ignore', '// deptry: ignore[', ']', '(', ')', '\n', '"', '\\', 'x')
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 60 }), (pieces) => {
      for (const { first, last } of ignoreCommentsIn(pieces.join(''), 'a.py')) expect(first).toBeLessThanOrEqual(last)
    }),
    fuzzOptions
  )
})
