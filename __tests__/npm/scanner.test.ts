import { describe, expect, test } from '@jest/globals'
import { disagreements } from '../../scripts/js-oracle/compare.js'
import { scanWhole, scanHead } from '../../src/npm/source/scanner/index.js'

/** `name` when required, `name?` when possible, `name:type` for types. */
function importsOf(text, file = 'a.js') {
  expect(disagreements(text, file)).toEqual([])
  const marks = { required: '', possible: '?', type: ':type' }
  return scanWhole(text, file)
    .imports.map(({ specifier, strength }) => specifier + marks[strength])
    .join(' ')
}

const placesOf = (text, file) =>
  scanWhole(text, file).imports.map(({ specifier, line, column }) => `${specifier} ${line}:${column}`)

describe('JavaScript', () => {
  test.each([
    [`import a, * as b from 'a'; export * as c from "c"; import'd';import{e}from'e'`, 'a c d e'],
    [`import defer * as a from 'a'; import source b from 'b'; import c from 'c' assert { type: 'json' }`, 'a b c'],
    [`const a = require('a'), { b } = require("b").x\nrequire('c')('d')`, 'a b c'],
    ["x(); require(`a`); require /* b */ ('b'); require?.('c'); module.require('d')", 'a b c d'],
    [`require.resolve('a'); require.resolve('b', { paths }); require.main.require('c')`, 'a b? c?'],
    [`import.meta.resolve('a'); x(import.meta\n.resolve('b')); path.resolve('c'); x.require('d')`, 'a b'],
    [
      `import { createRequire as make } from 'module'; const r = make(u); r('a'); r.resolve('b'); make(u)('c')`,
      'module a b c'
    ],
    [
      `import { register } from 'node:module'; register('a/esm', import.meta.url); app.register('b')`,
      'node:module a/esm'
    ],
    [`const { register } = require('module'); register('a')`, 'module a'],
    [`function f(require) { require('a') }; { const require = (x) => x; require('b') }; require('c')`, 'c'],
    [`require('a')\nfunction require() {}`, ''],
    [`define(function (require) { require('a') })`, 'a?'],
    [`try { require('a') } catch { require('b') } try { require('c') } finally {}`, 'a? b c'],
    [`try { exports.f = () => require('a') } catch {}`, 'a'],
    [`import('a').then(f).catch(g); import('b').then(f, g); import('c').then(f)`, 'a? b? c'],
    [`if (process.env.NODE_ENV === 'production') require('a'); else require('b')`, 'a b?'],
    [`if (!isDev) require('a'); isDev && require('b'); if (import.meta.env.DEV && x) import('c')`, 'a b? c?'],
    [
      `function f() { if (isProduction) return; require('a') } tryLoad(() => require('b')); f(() => require('c'))`,
      'a? b? c'
    ],
    [
      `try { require.resolve('a') } catch {} if (found) require('a/b'); if (isInstalled('c')) require('c')`,
      'a? a/b? c?'
    ],
    [`typeof exports === 'object' ? f(require('a')) : f(root.a)`, 'a?'],
    [`x(); require('a/' + b); import(\`@c/d/\${e}\`); require('./' + f)`, 'a/ @c/d/'],
    [`/** @type {import('a').B} */ let x\n/** @import { C } from 'c' */\n/** Like import('d'). */`, 'a:type c:type'],
    [`/// <reference types="a" />\n/// <reference path="b.d.ts" />\n/** @jsxImportSource c */`, 'a:type c'],
    [`import typeof A from 'a'; import { type B } from 'b'; const x: A = (require('c'): any)`, 'a:type b:type c'],
    [`#!/usr/bin/env node\n'use strict'\nvar await = 010; with (x) require('a'); return`, 'a'],
    [`@sealed export class A { @x accessor y = require('a') }`, 'a']
  ])('%s', (text, expected) => {
    expect(importsOf(text)).toBe(expected)
  })

  test.each([
    ['require(`plugin-${name}`)', ['plugin-']],
    ['const name = "@a/b-" + x; import(name)', ['@a/b-']],
    ['require(process.env.DRIVER)', ['']],
    ['require(path.join(a, b)); import(configFile); require(`${__dirname}/x`)', []],
    ['for (const name of ["a", "b"]) require(name); const all = ["c"]; all.map((one) => require(one))', []]
  ])('computes %s', (text, prefixes) => {
    expect(disagreements(text, 'a.js')).toEqual([])
    expect(scanWhole(text, 'a.js').computed.map(({ prefix }) => prefix)).toEqual(prefixes)
  })
})

describe('TypeScript', () => {
  test.each([
    [`import { A } from 'a'; import { b } from 'b'; import 'c'; let x: A = b`, 'a:type b c'],
    [`import A from 'a'; import B from 'b'; class C extends A<B> implements B {}`, 'a b:type'],
    [`import * as a from 'a'; let x: typeof a; y.a({ a: 1 })`, 'a:type'],
    [`import a from 'a'; import b from 'b'; f({ a }); export { b }`, 'a b'],
    [
      `import a from 'a'; export type { a }; export { type B } from 'b'; export type * from 'c'`,
      'a:type b:type c:type'
    ],
    [`import { type as kind } from 'a'; import type from 'b'; f(kind, type)`, 'a b'],
    [`import a = require('a'); import type B = require('b'); import c = require('c'); a(<c>x)`, 'a b:type c:type'],
    [`import a from 'a'; import b = a.b; enum E { X = b }`, 'a'],
    [`type A = import('a').A; const b = <T>(x: T) => import('b' as string)`, 'a:type b'],
    [`import { D, T } from 'a'; import { U } from 'b'; class C { constructor(@D() t: T, u: U) {} }`, 'a b:type'],
    [`declare module 'x' { import { A } from 'a' }\n/** @type {import('b')} */ let y`, 'a:type']
  ])('%s', (text, expected) => {
    expect(importsOf(text, 'a.ts')).toBe(expected)
  })

  test('JSX uses its factory and its components', () => {
    const text = `import React from 'react'; import { A } from 'a'; import { b } from 'b'; <A.B b="" />`
    expect(importsOf(text, 'a.tsx')).toBe('react a b:type')
  })

  test('a declaration file holds only types', () => {
    expect(importsOf(`import 'a'; export * from 'b'; export const c: number`, 'a.d.mts')).toBe('a:type b:type')
  })
})

describe('embedded code', () => {
  test('Vue', () => {
    const text = [
      `<template><my-button v-focus /><!-- <script>import 'no'</script> --></template>`,
      `<script setup lang="ts" generic="T extends Array<string>">`,
      `  import { MyButton } from 'a'`,
      `  import { vFocus } from 'b'`,
      `  import { Props } from 'c'`,
      `  defineProps<Props>()`,
      `</script>`,
      `<style lang="scss">@use 'd';</style>`
    ].join('\n')
    expect(importsOf(text, 'a.vue')).toBe('a b c:type d')
    expect(placesOf(text, 'a.vue')).toEqual(['a 3:28', 'b 4:26', 'c 5:25', 'd 8:25'])
  })

  test('Svelte', () => {
    const text = `<script context="module">import 'a'</script>\n<script lang="ts">import { s } from 'b'; $s</script>\n<script type="application/ld+json">{ import }</script>`
    expect(importsOf(text, 'a.svelte')).toBe('a b')
  })

  test('Astro', () => {
    const text = `---\nimport A from 'a'\nconst s = '<script>'\n---\n<A />\n<script is:inline>import 'no'</script>\n<script>import 'b'</script>`
    expect(placesOf(text, 'a.astro')).toEqual(['a 2:15', 'b 7:16'])
  })

  test('MDX', () => {
    const text = `---\nimport: x\n---\nimport {\n  A\n} from 'a'\n\nimport it from anywhere\n\n~~~~js\n~~~\n\nimport 'no'\n~~~~\n\nexport { B } from 'b'\n`
    expect(placesOf(text, 'a.mdx')).toEqual(['a 6:8', 'b 16:19'])
  })

  test.each([
    ['a.css', `@import url(a) print; @import 'b' layer(x); /* @import 'no' */ p { content: "@import 'no'" }`, 'a b'],
    [
      'a.css',
      `p { background: url(//example.com/x); composes: q from 'a' } @plugin "b"; @source "../node_modules/c"`,
      'a b ../node_modules/c?'
    ],
    ['a.scss', `@use 'a' as x; // @use 'no'\n@forward "pkg:b"; @import 'c', '~d'; @import "#{$no}"`, 'a pkg:b c ~d'],
    ['a.sass', `@import a/b\np\n  src: url("~c/font.woff")`, 'a/b ~c/font.woff?'],
    ['a.less', `@import (reference, optional) "a"; @import "@{no}/x";`, 'a']
  ])('%s: %s', (file, text, expected) => {
    expect(importsOf(text, file)).toBe(expected)
  })

  test('a syntax error has its line in the file', () => {
    expect(() => scanWhole('<p />\n<script>\nlet = = 1\n</script>', 'a.svelte')).toThrow(
      expect.objectContaining({ line: 3, message: 'invalid JavaScript: unexpected token' })
    )
  })
})

describe('the scan of a head', () => {
  test('leaves nothing open in a file that imports only at its head', () => {
    const text = `// from here\nimport {\n  a // note\n} from 'a'\nconst b = require('./b')\nArray.from(a) // required, important`
    expect(scanHead(text, 'a.js')).toMatchObject({
      paths: [{ specifier: './b' }],
      leads: [],
      unsure: false,
      computes: false
    })
  })

  test('takes text below the head for a lead, not an import', () => {
    expect(scanHead("x(`import a from 'a'`)", 'a.js')).toMatchObject({ imports: [], leads: ['a'], unsure: false })
  })
})

test.each([
  [`go(); require('a')`, 'load'],
  [`go(() => import('a'))`, 'call'],
  [`function f() { return eval('import("a")') }`, 'call'],
  [`function f() { if (!cache) { cache = import('a') } }`, 'call'],
  [`if (!off) require('a')`, 'condition'],
  [`if (require('a').on) go()`, 'load'],
  [`go(on && require('a'))`, 'condition'],
  [`switch (kind) { case 1: require('a') }`, 'condition']
])('%s runs on %s', (text, when) => {
  expect(disagreements(text, 'a.js')).toEqual([])
  expect(scanWhole(text, 'a.js').imports).toMatchObject([{ specifier: 'a', when }])
})
