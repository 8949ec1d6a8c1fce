import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { fileDiffOf, headLinesIn } from '../../src/action/review/diff.js'
import { replacementOf } from '../../src/action/review/replacement.js'
import { fuzzOptions } from '../support/fuzz.js'

const PATCH = '@@ -1,2 +1,2 @@\n a\r\n-old\r\n+b\r\n@@ -9 +9,3 @@ def f():\n c\n+b\n+d\n\\ No newline at end of file'

test("a patch gives the head's lines", () => {
  expect(headLinesIn(PATCH).map(({ line, text, added, hunk }) => [line, text, added, hunk])).toEqual([
    [1, 'a', false, 1],
    [2, 'b', true, 1],
    [9, 'c', false, 2],
    [10, 'b', true, 2],
    [11, 'd', true, 2]
  ])
})

test('of two equal lines, the one with the same neighbours is meant', () => {
  const diff = fileDiffOf(PATCH, 'a\nb\nc\nb\nd')
  expect([2, 4].map((line) => diff.find(line).line)).toEqual([2, 10])
  expect(diff.findRun(4, 5)).toEqual({ first: 10, last: 11 })
  expect(diff.findRun(2, 3)).toBeUndefined()
})

test('a run is not found when the base changed a line beside it', () => {
  expect(fileDiffOf(PATCH, 'a\nb\nchanged\nb\nd').findRun(4, 4)).toBeUndefined()
})

test('a run does not span a deleted line', () => {
  const diff = fileDiffOf('@@ -1,3 +1,3 @@\n a\n-old\n+b\n c', 'a\nb\nc')
  expect([diff.findRun(1, 2), diff.findRun(2, 3)]).toEqual([undefined, { first: 2, last: 3 }])
})

test('a line that is found has the same text in the head, whatever the patch', () => {
  const row = fc.oneof(fc.constantFrom('@@ -1 +1 @@', '@@ -2,3 +7,2 @@', '+a', ' a', ' b', '-a', '\\'), fc.string())
  const file = fc.array(fc.constantFrom('a', 'b', ''), { minLength: 1 })
  fc.assert(
    fc.property(fc.array(row), file, (rows, texts) => {
      const diff = fileDiffOf(rows.join('\n'), texts.join('\n'))
      return texts.every((text, index) => (diff.find(index + 1)?.text ?? text) === text)
    }),
    fuzzOptions
  )
})

test('a replacement holds its anchor, and has the effect of the edit', () => {
  const texts = fc.array(fc.constantFrom('a\n', 'b\n', '\n'), { minLength: 1 })
  fc.assert(
    fc.property(texts, texts, fc.nat(), fc.nat(), fc.nat(), (before, inserted, from, length, at) => {
      const [start, anchor] = [from % before.length, (at % before.length) + 1]
      const after = before.toSpliced(start, length % 3, ...inserted.slice(1))
      const { first, last, lines } = replacementOf(before.join(''), after.join(''), anchor)
      expect(first <= anchor && anchor <= last).toBe(true)
      expect(before.toSpliced(first - 1, last - first + 1, ...lines.map((line) => `${line}\n`))).toEqual(after)
    }),
    fuzzOptions
  )
})
