import { expect, test } from '@jest/globals'
import { disagreements } from '../../scripts/js-oracle/compare.js'
import { publicImportsIn } from '../../src/npm/source/public-types.js'
import { plainValueImportsIn } from '../../src/npm/source/scanner/plain-values.js'

const withImport = (code) => `import { b as A, type C } from 'a'\n${code}\n`

test.each([
  'const x = A()',
  'A.b.c(1)',
  "A('x', () => {})",
  'await A(x)',
  'throw new A(x)',
  'export class B extends A {}',
  'const x = <A b="c">text</A>'
])('%s shows a value without a parse', (code) => {
  expect(plainValueImportsIn(withImport(code), 'a.tsx')).toEqual([{ line: 1, column: 32 }])
  expect(disagreements(withImport(code), 'a.tsx')).toEqual([])
})

test.each([
  'type B = A.b',
  'interface B { A(x: A): void }',
  'class B implements A { A() {} }',
  'declare class B extends A {}',
  'x\n  .A.b()\nx?.A("b")',
  '// const x = A()\nconst y = `A.b()`',
  'const x = <p>it is = A()</p>',
  'const x = <A extends B>(a: A) => a',
  'const x = b(), y = C()'
])('%s does not', (code) => {
  expect(plainValueImportsIn(withImport(code), 'a.tsx')).toEqual([])
})

test.each([
  ['export function f(): { a: A } { return g() }', ['a']],
  ['export function f(): keyof { a: A } { return g() }', ['a']],
  ['export const f = (): B<{ a: A }> => g()', ['a']],
  ['export type F = () => { a: A }', ['a']],
  ['export class B extends f() { a?: A }', ['a']],
  ['export function f(): void { let a: A }', []]
])('the published types of %s import %j', (code, specifiers) => {
  expect(publicImportsIn(withImport(code), 'a.ts').imports.map(({ specifier }) => specifier)).toEqual(specifiers)
})
