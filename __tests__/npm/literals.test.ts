import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { FileError } from '../../src/errors.js'
import { plain } from '../../src/formats/data.js'
import { callsIn, literalsOf } from '../../src/npm/source/config/literals.js'
import { stringsAt } from '../../src/npm/source/config/query.js'
import { phrasesAt, phrasesInCode } from '../../src/npm/uses/strings.js'
import { fuzzOptions } from '../support/fuzz.js'

const valueOf = (text) => plain(literalsOf(text, 'tool.config.ts'))
const textsAt = (text, ...path) => stringsAt(literalsOf(text, 'tool.config.ts'), ...path).map(({ value }) => value)

describe('the export of a configuration file', () => {
  test.each([
    ['module.exports = { a: "x" }'],
    ['exports.a = "x"'],
    ['export const a = "x"'],
    ['export = { a: "x" }'],
    ['const c = { a: "x" } satisfies C; export { c as default }'],
    ['export default defineConfig(async () => ({ a: `x` }))'],
    ['export default function () { const a = "x"; return { a } }'],
    ['const base = { a: "x" }; export default withPlugin()({ ...base })'],
    ['const make = ({ name }) => ({ a: name }); export default make({ name: "x" })'],
    ['const { inner } = { inner: { a: "x" } }; export default inner'],
    ['const c = {}; c.a = "x"; export default c'],
    ['module.exports = (config) => { config.set({ a: "x" }) }'],
    ['export default { a: require.resolve("x") }']
  ])('%s', (text) => expect(valueOf(text)).toEqual({ a: 'x' }))

  test.each([
    ['path.resolve(__dirname, "src")'],
    ['path.join(import.meta.dirname, "src")'],
    ['fileURLToPath(new URL("./src", import.meta.url))'],
    ['`${root}/src`'],
    ['process.cwd() + "/src"']
  ])('%s is a path from the file', (text) => expect(valueOf(`export default ${text}`)).toBe('./src'))

  test('unites branches and pushed items', () => {
    const text = `
      const plugins = ['a', dev && 'b', ...(ci ? ['c'] : [])].filter(Boolean)
      if (late) plugins.push('d')
      export default dev ? { plugins } : { plugins: ['e'] }`
    expect(textsAt(text, 'plugins')).toEqual(['a', 'b', 'c', 'd', 'e'])
  })

  test('keeps the key of an unknown value, and takes no argument for a result', () => {
    expect(valueOf('export default { a: imported("x"), b: /x/ }')).toEqual({ a: null, b: null })
  })

  test('a parameter hides a variable of its name', () => {
    expect(valueOf('const a = "x"; export default (a) => ({ a })')).toEqual({ a: null })
  })

  test('survives cycles, and values that double at each step', () => {
    expect(valueOf('const a = { b }, b = { a }, f = () => f(); export default [a, f()]')).toEqual([
      { b: { a: null } },
      null
    ])
    const doubling = Array.from({ length: 60 }, (_, i) => `const v${i + 1} = [v${i}, twice(v${i})]`).join('\n')
    const text = `const v0 = 'x', twice = (v) => [v, v]\n${doubling}\nexport default v60`
    expect(textsAt(text).length).toBeLessThan(200_000)
  })
})

test('a call knows whether a condition bears on it', () => {
  const text = 'const o = { a: 1 }; open(o); open(dev ? o : {}); if (dev) open(o); export const f = () => open(o)'
  const calls = callsIn(text, 'a.js', ([name]) => name === 'open')
  expect(calls.map((call) => [plain(call.arguments[0]), call.isUnconditional, call.isInFunction])).toEqual([
    [{ a: 1 }, true, false],
    [{ a: 1 }, false, false],
    [{ a: 1 }, false, false],
    [{ a: 1 }, true, true]
  ])
})

test('the phrases at an offset are those that the whole file has there', () => {
  const text = "function f() { g('a') }\nexport default { plugins: [{ name: 'b' }], other: { c: 'd' } }"
  const whole = phrasesInCode(text, 'a.js').filter((phrase) => phrase.text === 'b')
  expect(whole).toMatchObject([{ keys: ['plugins', 'name'], line: 2 }])
  expect(phrasesAt(text, 'a.js', [text.indexOf("b'")])).toEqual(whole)
})

test('any program gives values and phrases that lie within its text', () => {
  const name = fc.constantFrom('a', 'b', 'f', 'exports', '__dirname', 'path.resolve', 'Object.keys', 'a.b.push')
  const forms = ['[X, ...Y]', '({ a: X, ...Y })', '({ [X]: Y })', '(X ? Y : a)', '(X || Y)', '(X + Y)', 'X(Y)']
  forms.push('(X)[Y]', '((a, { b = X }) => Y)', '`${X}/${Y}`', '(a.b = X, Y)', '(X).concat(Y)', 'new URL(X, Y)')
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 5 },
      fc.oneof(name, fc.constantFrom('"x"', '""', '1', '[]', '"node_modules"')),
      fc
        .tuple(fc.constantFrom(...forms), tie('expression'), tie('expression'))
        .map(([form, x, y]) => form.replace(/[XY]/g, (slot) => (slot === 'X' ? x : y)))
    )
  }))
  const start = fc.constantFrom('var a =', 'var { b } =', 'var f =', 'a.b =', 'export default', 'module.exports =', '')
  const program = fc.array(fc.tuple(start, expression).map((parts) => parts.join(' ')))
  fc.assert(
    fc.property(fc.oneof(program, fc.array(fc.string())), (lines) => {
      const text = lines.join(';\n')
      try {
        for (const { end } of stringsAt(literalsOf(text, 'a.js'), '**')) expect(end).toBeLessThanOrEqual(text.length)
        for (const { line } of phrasesInCode(text, 'a.js')) expect(line).toBeLessThanOrEqual(lines.length)
      } catch (error) {
        if (!(error instanceof FileError)) throw error
      }
    }),
    fuzzOptions
  )
})
