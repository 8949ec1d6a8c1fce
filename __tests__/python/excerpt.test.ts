import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { excerptOf } from '../../src/python/source/excerpt.js'
import { fuzzOptions } from '../support/fuzz.js'

const about = (text) => excerptOf(text, (code) => code.includes('Form'))

/** Lines that start with `+` are to be kept, and those with `-` emptied. */
function expectExcerpt(...lines) {
  const text = lines.map((line) => line.slice(1)).join('\n')
  const kept = lines.map((line) => (line.startsWith('+') ? line.slice(1) : '')).join('\n')
  expect(about(text)).toBe(kept.trimEnd())
}

describe('an excerpt', () => {
  test('keeps imports and the headers around a statement, each on its line', () => {
    expectExcerpt(
      '+import os',
      '-a = 1',
      '+class A:',
      '-  def one(self): pass',
      '+  def two(self):',
      '-    if a: b()',
      '+    else:',
      '+      c(',
      '+  Form)',
      '-      d()'
    )
  })

  test('keeps a decorator with what it decorates', () => {
    expectExcerpt('+@route(Form)', '+# note', '+def view():', '-  pass')
  })

  test('follows an alias, and the names from a module that matters', () => {
    expectExcerpt('+from a import Form as F, Other', '+from a.Form import Field', '+F()', '+Field()', '-Other()')
  })

  test('follows a string constant both ways', () => {
    expectExcerpt('+ENGINE = "x"', '+NAME = "Form"', '-REST = "y"', '+Form(ENGINE)', '+run(NAME)', '+ENGINE = f()')
  })

  test('is empty when only comments and docstrings match', () => {
    expect(about('"""A Form."""\nimport os\n# Form\n')).toBe('')
  })

  test('is the whole text when a string is never closed', () => {
    expect(about('a = 1\nb = """Form')).toBe('a = 1\nb = """Form')
  })

  test('never moves or alters a line', () => {
    const piece = fc.constantFrom(...'Form a = as import from if @ : ( ) " """ # \\'.split(' '), ' ', '\t', '\n', '\n')
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 60 }), (pieces) => {
        const lines = pieces.join('').split('\n')
        const excerpt = about(pieces.join('')).split('\n')
        expect(excerpt.filter((line, index) => line !== '' && line !== lines[index])).toEqual([])
      }),
      fuzzOptions
    )
  })
})
