import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { commandsIn } from '../../src/mentions/commands.js'
import { parseShell } from '../../src/mentions/shell.js'
import { configValuesIn } from '../../src/mentions/values.js'
import { fuzzOptions } from '../support/fuzz.js'

test.each([
  ['A=1 a x && b | c; d $(e)', ['a', 'b', 'c', 'd', 'e']],
  ['if a; then b; fi # c', ['a', 'b']],
  ['echo "run a"; sudo -u me timeout 5 b', ['b']],
  ['sh -c "a && b"', ['a', 'b']],
  ['find . -exec a {} +', ['a']]
])('%s runs %j', (script, programs) => {
  expect(parseShell(script).map(({ words }) => words[0])).toEqual(programs)
})

test.each([
  ['Dockerfile', 'FROM x\nRUN a \\\n  && b\nCMD ["c", "d"]\n', ['2 a dev', '3 b dev', '4 c shipped']],
  ['Procfile', 'web: a b\n', ['1 a shipped']],
  ['Makefile', 'TOOL = a\nall:\n\t@$(TOOL) x\n', ['3 a dev']],
  [
    '.github/workflows/ci.yml',
    'jobs:\n  j:\n    steps:\n      - run: |\n          a\n          b\n',
    ['5 a dev', '6 b dev']
  ]
])('commands in %s', (file, text, expected) => {
  const found = commandsIn(text, file).map(
    ({ line, words, shipped }) => `${line} ${words[0]} ${shipped ? 'shipped' : 'dev'}`
  )
  expect(found).toEqual(expected)
})

test.each(['$(', '<<a '])('a script of endless %s is given up on', (unit) => {
  expect(parseShell(`a ${unit.repeat(500_000)}`)).toEqual([])
})

test('lists that ignore packages, and prose, hold no values', () => {
  const values = configValuesIn('plugins: [a]\nignore: [b]\ndescription: c\n', 'tool.yml')
  expect(values.filter(({ isKey }) => !isKey).map(({ text }) => text)).toEqual(['a'])
})

test.each(['a.sh', 'Dockerfile', 'Makefile', 'Procfile', 'ci.yml', 'tox.ini'])('%s can hold any text', (file) => {
  const piece = fc.constantFrom(
    ...'$(){}[]"\'`\\\n\t |&;<>#=:a',
    'RUN ',
    'run: ',
    'sh -c ',
    '<<E',
    'if ',
    'case ',
    '$(('
  )
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 50 }), (pieces) => {
      for (const { line } of commandsIn(pieces.join(''), file)) expect(line).toBeGreaterThan(0)
    }),
    fuzzOptions
  )
})
