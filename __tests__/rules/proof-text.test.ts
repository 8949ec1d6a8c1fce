import { expect, test } from '@jest/globals'
import { proofOfNeed } from '../../src/proof.js'
import { proofText } from '../../src/rules/proof-text.js'

const step = (file, line, reason = 'imports a module') => ({ location: { file, line, column: 1 }, reason })
const CLI = { file: 'bin/cli.js', reason: 'is a command' }
const USE = step('src/table.js', 1, 'requires `chalk`')

test.each([
  [[step('bin/cli.js', 2), step('src/run.js', 4), USE], 'bin/cli.js → src/run.js:4 → src/table.js:1 requires `chalk`'],
  [
    [step('bin/cli.js', 2), step('a.js', 1), step('b.js', 2), step('c.js', 3), USE],
    'bin/cli.js → … → c.js:3 → src/table.js:1 requires `chalk`'
  ],
  [[step('bin/cli.js', 2, 'requires `chalk`')], 'bin/cli.js:2 requires `chalk`; the file is a command']
])('a need, case %#', (steps, text) => {
  expect(proofText(proofOfNeed(CLI, steps))).toBe(text)
})

test('a need names the install that breaks, and its paths start at the working folder', () => {
  expect(proofText(proofOfNeed(CLI, [step('bin/cli.js', 2), USE], 'on Node 18'), 'web/')).toBe(
    'web/bin/cli.js → web/src/table.js:1 requires `chalk`, which fails on Node 18'
  )
})

test('a removal names the use', () => {
  expect(proofText({ kind: 'removal', use: step('src/log.py', 3, 'imports `rich`') })).toBe(
    'this change removes its last import, src/log.py:3'
  )
})
