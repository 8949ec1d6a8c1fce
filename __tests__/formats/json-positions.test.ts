import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { parseStrictJson } from '../../src/formats/json-positions.js'
import { parseJson } from '../../src/formats/json.js'
import { fuzzOptions } from '../support/fuzz.js'

test('strict JSON gets the values and positions that the tolerant parser gives', () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), fc.constantFrom('', '\t', '  '), (value, indent) => {
      const text = JSON.stringify(value, null, indent)
      expect(parseStrictJson(text)).toEqual(parseJson(`${text} // a comment`))
    }),
    fuzzOptions
  )
})

test.each(['', '{"a": 1,}', '{"a": 1} // b', '{"a": 1', "{'a': 1}"])('%j is left to the tolerant parser', (text) => {
  expect(parseStrictJson(text)).toBeUndefined()
})
