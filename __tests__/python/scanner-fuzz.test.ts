import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { FileError } from '../../src/errors.js'
import { scanSource } from '../../src/python/source/scanner/index.js'
import { fuzzOptions } from '../support/fuzz.js'

const PIECES = [
  ...['import ', 'from ', 'a', '.', ' as ', ',', ';', ':', '*', '\n', '\n  ', '\t', '\\', '\\\n', '#', ' ', '\f', 'é'],
  ...[
    '"',
    "'",
    '"""',
    "'''",
    'f"',
    "rt'",
    'f"""',
    '{',
    '}',
    '{{',
    '(',
    ')',
    '[',
    ']',
    'try:',
    'except ',
    'if ',
    'else:'
  ],
  ...['def ', 'import_module(', 'find_spec(', 'sys.path', '# /// script\n', '<<<<<<< ', '%', '%%time', '!pip install ']
]
const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 60, size: 'max' }).map((pieces) => pieces.join(''))

function importsOf(text, file) {
  try {
    return scanSource(text, file).imports
  } catch (error) {
    if (error instanceof FileError) return []
    throw error
  }
}

function expectPositionsWithin(text, file) {
  for (const { line, column } of importsOf(text, file)) {
    expect(line).toBeLessThanOrEqual(text.split('\n').length)
    expect(Math.min(line, column)).toBeGreaterThan(0)
  }
}

test('any text is scanned or refused', () => {
  fc.assert(
    fc.property(soup, (text) => expectPositionsWithin(text, 'a.py')),
    fuzzOptions
  )
})

test('any notebook is scanned or refused', () => {
  const source = fc.oneof(soup, fc.array(soup, { maxLength: 3 }), fc.jsonValue())
  const cell = fc.oneof(fc.record({ cell_type: fc.constant('code'), source }), fc.jsonValue())
  fc.assert(
    fc.property(fc.array(cell, { maxLength: 3 }), fc.nat(1), (cells, indent) =>
      expectPositionsWithin(JSON.stringify({ cells }, null, indent), 'a.ipynb')
    ),
    fuzzOptions
  )
})

test('text in a string or a comment is never an import', () => {
  fc.assert(
    fc.property(soup, (text) => {
      const long = text.replace(/["\\]/g, '\\$&')
      const code = `x = """${long}"""\ny = ${JSON.stringify(text)}  # ${text.replaceAll('\n', ' ')}\nimport last`
      expect(scanSource(code, 'a.py').imports.map(({ module }) => module)).toEqual(['last'])
    }),
    fuzzOptions
  )
})
