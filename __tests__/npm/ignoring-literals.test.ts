import { expect, test } from '@jest/globals'
import { scanIgnoringLiterals, scanHead } from '../../src/npm/source/scanner/index.js'

test('leads in comments and literals are dropped', () => {
  const text = "go()\n// require('a')\nconst b = `import('b')`\nif (c) require('c')"
  expect(scanHead(text, 'a.js').leads.toSorted()).toEqual(['a', 'b', 'c'])
  expect(scanIgnoringLiterals(text, 'a.js').leads).toEqual(['c'])
})

test.each([
  ['const x = a()', 'module'],
  ['throw new a(1)', 'module'],
  ['a.b.c(1)', 'module'],
  ['@a()\nclass B {}', 'module'],
  ['interface B { a(): void }', 'erasable'],
  ['type B = a.C', 'erasable'],
  ['x.a.b(1)', 'erasable'],
  ['const x = "= a()"', 'erasable']
])('beside %j an import of `a` is %s', (code, form) => {
  expect(scanIgnoringLiterals(`import { z as a } from 'p'\n${code}`, 'a.ts').imports).toMatchObject([
    { specifier: 'p', form }
  ])
})
