import { expect, test } from '@jest/globals'
import { publicImportsIn } from '../../src/npm/source/public-types.js'

test.each([
  ['export function f(a: A): void {}', true],
  ['export const f = async (): Promise<A.B> => go()', true],
  ['export const value = go() as A', true],
  ['export class C extends A {}', true],
  ['export class C { constructor(private a: A) {} }', true],
  ['type Inner = A[]\nexport interface Outer { inner: Inner }', true],
  ['const value: A = go()\nexport default value', true],
  ['export { A }', true],
  ['export function f() { const a: A = go() }', false],
  ['export const value: number = go<A>()', false],
  ['export class C { private a?: A; #b?: A }', false],
  ['type Inner = A\nexport const one = 1', false]
])('%j keeps the import in its declarations: %s', (code, isKept) => {
  const { imports } = publicImportsIn(`import { A } from 'a'\n${code}`, 'a.ts')
  expect(imports.map(({ specifier }) => specifier)).toEqual(isKept ? ['a'] : [])
})
