import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { disagreements } from '../../scripts/js-oracle/compare.js'
import { FileError } from '../../src/errors.js'
import { patternsOfRegExp } from '../../src/npm/source/config/regexp.js'
import { scanLoads, scanWhole, scanHead } from '../../src/npm/source/scanner/index.js'
import { fuzzOptions } from '../support/fuzz.js'

/** `§` is a specifier, and `·` a place where spaces and comments may stand. */
const STATEMENTS = [
  'import·§',
  'import a·from·§',
  'import {·b, c as d·} from·§ with { type: "json" }',
  'import * as e from §',
  'import { type F, type G as H } from §',
  'import type { I } from·§',
  'export·*·from·§',
  'export { j } from §',
  'const k = require·(·§·)',
  'var l = require(§)("x").m,·n = require(§)',
  'require(§).require(§)',
  'require·.·resolve·(·§·)',
  'require·?.·(§)',
  'require?.resolve?.(§)',
  'module·.·require(§)',
  'import·(·§·)',
  'import(§ + o)',
  'import(·p·)',
  'import·.·meta·.·resolve·(§)',
  'try { require(§) } catch {}',
  'function require() {}',
  'const require = () => 1',
  'const q = createRequire(r); q(§)',
  '"use strict"',
  'a(b, e)',
  'if·(s(")")) /[{]/.test(t)',
  's = t("(")·/·u <<v / (w)<x',
  'export function x() {}\nfunction y() {};\nif (isDev)',
  'class Z {}\nlet o = §',
  's = a(t); e·.·f(); u.·b.v(); new·d()',
  'interface O { a(): e.P; b: () => d\n(): void }',
  's = t / u / v',
  's = (t) / u + "/" + `${{ a: /}/ }}`',
  'if (s) /[{"]/.test(t)',
  's = t++ / u /* { */ / v',
  's = t · / · 2; u = · /{/',
  'function g() { return · /`/ }',
  's = t < u || v <w',
  'function h({ require }) { require(§) }',
  'function i() { q(§); register(§) }',
  'import { register, createRequire as make } from "node:module"',
  'const { register } = require("module")',
  'function j() { const load = make(r); { load(§) } }',
  'class K { l() { return { m: 1 } } n = import(§) }',
  'const p = § + o',
  'w = /["`\'/*]/',
  '/** @type {import(§).X} */',
  '/** @import { Y } from § */',
  '/// <reference types=§ />',
  '// @jsxImportSource z'
]

const gap = fc.constantFrom('', '', '', ' ', ' ', '\n', '/* from "x" */', "// it's\n", `/*${'-'.repeat(500)}*/`)
const specifier = fc.constantFrom(
  "'a'",
  '"b/c"',
  "'@d/e'",
  "'./f'",
  "'\\x67'",
  '"h\'"',
  "'../node_modules/i'",
  "'module'"
)

const statement = fc
  .tuple(fc.constantFrom(...STATEMENTS), fc.infiniteStream(gap), fc.infiniteStream(specifier))
  .map(([template, gaps, specifiers]) =>
    template
      .replace(/(\w?)·(?=(\w?))/g, (_, before, after) => before + (gaps.next().value || (before && after ? ' ' : '')))
      .replace(/§/g, () => specifiers.next().value)
  )

const wrapper = fc.constantFrom(
  ...Array(6).fill((code) => code),
  (code) => `x = \`${code.replace(/[`\\]/g, '')}\``,
  (code) => `x = ${JSON.stringify(code)}`,
  (code) => `/* ${code.replaceAll('*/', '')} */`,
  (code) => `// ${code.replaceAll('\n', ' ')}`,
  (code) => `x = <p>${code.replace(/[{}<>]/g, '')}</p>`,
  (code) => `x = \`{\${() => {\n${code}\n}}\``,
  (code) => `if (isDev) {\n${code}\n}`,
  (code) => `function f() {\n${code}\n}`
)

const program = fc
  .array(fc.tuple(statement, wrapper, fc.constantFrom('\n', ';\n', ';\n\n')), { maxLength: 6 })
  .map((parts) => parts.map(([code, wrap, end]) => wrap(code) + end).join(''))

const orRefusal = (read) => {
  try {
    return read()
  } catch (error) {
    if (error instanceof FileError) return undefined
    throw error
  }
}

test('the shortcuts agree with parsing the whole file', () => {
  fc.assert(
    fc.property(program, fc.constantFrom('a.js', 'a.ts', 'a.tsx', 'a.d.ts'), (text, file) => {
      const faults = orRefusal(() => disagreements(text, file))
      fc.pre(faults !== undefined)
      expect(faults).toEqual([])
    }),
    { ...fuzzOptions, numRuns: Math.max(fuzzOptions.numRuns, 1000) }
  )
})

const FILES = ['a', 'a.js', 'a.ts', 'a.vue', 'a.svelte', 'a.astro', 'a.mdx', 'a.md', 'a.html', 'a.css', 'a.scss']
const PIECES = [
  ...[
    'import ',
    'export ',
    ' from ',
    'require(',
    "'",
    '"',
    '`',
    '${',
    '{',
    '}',
    '(',
    ')',
    '/*',
    '/**',
    '*/',
    '//',
    '\n'
  ],
  ...[
    '\n\n',
    ' ',
    '<script',
    '<script>',
    '</script>',
    '<style>',
    '>',
    '<!--',
    '---',
    '```',
    '@import ',
    '@type {',
    'url('
  ],
  ...['composes:', 'a', ',', '\\', '/// <reference ', '// from\n', 'import a from "a"\n', 'try{']
]

test('no text crashes the scanner', () => {
  const text = fc
    .array(fc.oneof(fc.constantFrom(...PIECES), fc.string()), { maxLength: 40 })
    .map((parts) => parts.join(''))
  fc.assert(
    fc.property(text, fc.constantFrom(...FILES), (source, file) => {
      for (const { line, column } of [
        ...scanHead(source, file).imports,
        ...(orRefusal(() => scanLoads(source, file))?.imports ?? [])
      ])
        expect(source.split('\n')[line - 1].length).toBeGreaterThanOrEqual(column - 1)
      expect(patternsOfRegExp(source)).not.toContain('')
    }),
    fuzzOptions
  )
})

test.each(['a.js', 'a.vue', 'a.astro', 'a.mdx', 'a.scss'])(
  'scanning the head of a long repetition in %s ends',
  (file) => {
    for (const piece of PIECES)
      expect(scanHead(piece.repeat(100_000 / piece.length), file).length).toBeGreaterThan(99_000)
  }
)

test('deep nesting is refused', () => {
  expect(() => scanWhole(`${'['.repeat(100_000)}require('a')`, 'a.js')).toThrow(/nested more than/)
})
