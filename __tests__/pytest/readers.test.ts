import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { orNothing } from '../../src/mentions/search.js'
import { PLUGIN_BUNDLES, PLUGIN_ROWS } from '../../src/python/known/pytest-plugins.js'
import { keyOf } from '../../src/python/known/names.js'
import { readArguments, splitWords } from '../../src/python/uses/pytest/arguments.js'
import { fnmatch } from '../../src/python/uses/pytest/discovery.js'
import { hintsIn } from '../../src/python/source/pytest-hints.js'
import { readTestModule } from '../../src/python/uses/pytest/read-module.js'
import { isKnown, pluginNameOf, wordsOf } from '../../src/python/known/pytest-names.js'
import { CASE_NAMES, readCase } from '../support/cases.js'
import { fuzzOptions } from '../support/fuzz.js'

const soupOf = (pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 60 }).map((parts) => parts.join(''))

describe('the table', () => {
  test('has each plugin once, and refers to no other', () => {
    const keys = PLUGIN_ROWS.map((row) => keyOf(row.name))
    expect(new Set(keys).size).toBe(keys.length)
    const references = [...PLUGIN_ROWS, ...PLUGIN_BUNDLES].flatMap((row) =>
      wordsOf(`${row.brings ?? ''} ${row['standsInFor'] ?? ''}`)
    )
    expect(references.filter((key) => !isKnown(key))).toEqual([])
  })

  test.each(['fixture', 'marker', 'option', 'key'] as const)('rows agree on which %s is ordinary', (kind) => {
    const words = PLUGIN_ROWS.flatMap((row) => wordsOf(row[`${kind}s`]))
    expect(words.filter((word) => pluginNameOf(kind, word.replace('?', '')).ordinary !== word.endsWith('?'))).toEqual(
      []
    )
  })
})

describe('hints', () => {
  const unhinted = (text) => {
    const { asks } = hintsIn(text)
    return readTestModule(text, 'test_a.py')
      .asks.filter(({ pluginName }) => !asks.includes(pluginName))
      .map(({ pluginName }) => pluginName.name)
  }

  test('miss nothing that parsing finds in the cases', () => {
    const texts = CASE_NAMES.filter((name) => name.startsWith('pytest')).flatMap((name) =>
      Object.entries<string>(readCase(name).files).flatMap(([file, text]) => (file.endsWith('.py') ? [text] : []))
    )
    expect(texts.length).toBeGreaterThan(50)
    expect(texts.flatMap(unhinted)).toEqual([])
  })

  test.each([
    'def test_a(a: Annotated[int, f(1)],  # see (this):\n    mocker): pass',
    'def test_a(a: "x(y): z", mocker): pass',
    'def test_a[T](mocker) -> None: pass',
    'def test_a (\n  self,\n  mocker,\n): pass',
    'NAMES = ["mocker"]\n@pytest.mark.usefixtures("a", *NAMES)\ndef test_a(): pass',
    '@pytest.mark.usefixtures(\n  "a",  # (slow)\n  "mocker")\ndef test_a(): pass',
    'from pytest import mark\nm = mark\n@m.asyncio\ndef test_a(): pass'
  ])('see through %j', (text) => {
    expect(readTestModule(text, 'test_a.py').asks).toHaveLength(1)
    expect(unhinted(text)).toEqual([])
  })

  test('rule out names in bodies', () => {
    expect(hintsIn('def test_a(tmp_path):\n    client = page(mocker)\n').asks).toEqual([])
  })

  test.each([
    'def a(',
    'def a(x) ',
    'def a[',
    'def  ',
    'mark.usefixtures(',
    '@fixture(def db ',
    '\n   .fixture',
    'def a("'
  ])('get through a megabyte of %j', (piece) => {
    expect(hintsIn(piece.repeat(1e6 / piece.length)).asks).toEqual([])
  })
})

test.each([
  ['test_*.py', 'test_a.py', true],
  ['test_*.py', 'a_test_a.py', false],
  ['*_test.py', 'a_test.pyc', false],
  ['*test*.py', 'mytests.py', true],
  ['a*a', 'a', false],
  ['t?st_[!0-9]*', 'test_a', true],
  ['t?st_[!0-9]*', 'test_1', false],
  ['[z-a]', '[z-a]', true],
  [`${'*a'.repeat(40)}b`, 'a'.repeat(200), false]
])('fnmatch(%j) of %j is %s', (pattern, name, expected) => {
  expect(fnmatch(pattern)(name)).toBe(expected)
})

describe('fuzzing', () => {
  test('any text gives asks that lie within it', () => {
    const pieces = [
      'def test_a(',
      'class Test(A):',
      'mocker',
      ', ',
      ')',
      '(',
      ':',
      '\n',
      '\n    ',
      '@pytest.fixture',
      '@pytest.mark.asyncio',
      '@mark.parametrize(',
      '"mocker"',
      'name=',
      'indirect=',
      '@patch(',
      '@given(',
      'pytest_plugins = ',
      'pytestmark = ',
      '[',
      ']',
      'a = a',
      'from . import *',
      ' if a else ',
      'lambda: ',
      'try:',
      '.usefixtures(',
      '*',
      '"'
    ]
    const property = fc.property(soupOf(pieces), (text) => {
      const lines = text.split('\n').length
      hintsIn(text)
      return (orNothing(() => readTestModule(text, 'test_a.py'))?.asks ?? []).every(
        ({ line }) => line >= 1 && line <= lines
      )
    })
    expect(fc.check(property, fuzzOptions).counterexample).toBeNull()
  })

  test('any arguments give options at the place where they stand', () => {
    const pieces = ['-p', '-o', '-n', '--cov', '--ignore', '=', ' ', '\n', '"', "'", '#', 'timeout', 'no:a', '-']
    const property = fc.property(soupOf(pieces), (text) =>
      readArguments(splitWords(text)).asks.every(({ offset }) => /["'-]/.test(text[offset]))
    )
    expect(fc.check(property, fuzzOptions).counterexample).toBeNull()
  })

  test('any pattern compiles, and a star matches it', () => {
    const property = fc.property(
      soupOf(['*', '?', '[', ']', '!', '-', 'a', 'z', '\\', '(', '_', '9', '^']),
      (pattern) => {
        fnmatch(pattern)('az')
        return fnmatch('*')(pattern)
      }
    )
    expect(fc.check(property, fuzzOptions).counterexample).toBeNull()
  })
})
