import { readFileSync } from 'node:fs'
import { expect, test } from '@jest/globals'
import * as npm from '../../src/npm/doubts.js'
import * as python from '../../src/python/doubts.js'
import { SHARED_DOUBTS } from '../../src/rules/doubts.js'
import { CASE_NAMES, readCase } from '../support/cases.js'

const TABLES = [
  { folder: 'python', page: 'docs/python.md', rows: [...python.USE_DOUBTS, ...python.UNUSED_DOUBTS] },
  { folder: 'npm', page: 'docs/javascript.md', rows: [...npm.USE_DOUBTS, ...npm.UNUSED_DOUBTS] },
  { folder: '', page: 'docs/rules.md', rows: SHARED_DOUBTS }
]

test.each(TABLES)('each doubt in $page has a case and is described', ({ folder, page, rows }) => {
  const cases = CASE_NAMES.filter((name) => name.startsWith(folder))
  const inCases = new Set(cases.flatMap((name) => readCase(name).expectations.map(({ doubtId }) => doubtId)))
  const ids = rows.map(({ id }) => id)
  expect(ids.filter((id) => !inCases.has(id))).toEqual([])
  expect(ids.filter((id) => !readFileSync(page, 'utf8').includes(`| \`${id}\``))).toEqual([])
})
