import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { get, plain } from '../../src/formats/data.js'
import { parseIni } from '../../src/formats/ini.js'
import { parseJson } from '../../src/formats/json.js'
import { parseToml } from '../../src/formats/toml.js'
import { parseYaml } from '../../src/formats/yaml.js'
import { orNothing } from '../../src/mentions/search.js'
import { fuzzOptions } from '../support/fuzz.js'

const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth)

describe.each([
  ['JSON', parseJson, '{"a": {"b": ["x", "y"], /* c */},}', '{\n"a": [', nested(50_000)],
  ['TOML', parseToml, '[a]\nb = ["x", "y"] # c', '\na = [', `a = ${nested(50_000)}`],
  ['YAML', parseYaml, 'a:\n  b: ["x", "y"] # c', '\na: [', nested(50_000)]
])('%s', (_, parse, sample, truncated, deep) => {
  test('values know their range', () => {
    const list = get(parse(sample), 'a', 'b')
    expect(plain(list)).toEqual(['x', 'y'])
    expect(sample.slice(list.items[1].start, list.items[1].end)).toBe('"y"')
  })

  test('a fault has a line and a cause', () => {
    expect(() => parse(truncated)).toThrow(
      expect.objectContaining({ line: 2, message: expect.stringContaining('cut short') })
    )
    expect(() => parse(`<<<<<<< HEAD\n${sample}\n=======\n${sample}\n>>>>>>> b\n`)).toThrow('merge conflict')
    expect(() => parse(deep)).toThrow('nested more than')
  })
})

test('YAML aliases expand, within a limit', () => {
  expect(plain(parseYaml('a: &a {x: 1}\nb: {<<: *a, y: 2}')).b).toEqual({ x: 1, y: 2 })
  const levels = Array.from({ length: 30 }, (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}, *k${n}]`)
  expect(() => parseYaml(['k0: &k0 x', ...levels].join('\n'))).toThrow('aliases expand')
})

test.each([parseJson, parseToml, parseYaml, parseIni])('%p gives values or a refusal, whatever the text', (parse) => {
  const piece = fc.constantFrom(...'[]{}"\'=:,.#;-&*!|>?\\\n \ta1', '"""', '[[', ']]', '<<', '!!omap ', '__proto__')
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
      expect(() => orNothing(() => plain(parse(pieces.join(''))))).not.toThrow()
    }),
    fuzzOptions
  )
})
