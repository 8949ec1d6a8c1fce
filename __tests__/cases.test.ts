import { describe, expect, test } from '@jest/globals'
import { lazy } from '../src/collections.js'
import { renderText } from '../src/report/text.js'
import { degreeOf } from '../src/rules/levels.js'
import { CASE_NAMES, readCase, writeExpectations } from './support/cases.js'
import { checkFiles } from './support/project.js'

const lineOf = (finding) =>
  [degreeOf(finding), finding.rule, finding.package, finding.project, finding.doubtId].filter(Boolean).join(' ')

describe.each(CASE_NAMES)('%s', (name) => {
  const reportOf = lazy(() => checkFiles(readCase(name).files))

  test('findings', async () => {
    const { findings, problems } = await reportOf()
    if (process.env.UPDATE_CASES) writeExpectations(name, findings.map(lineOf))
    expect(findings.map(lineOf).sort()).toEqual(readCase(name).lines.sort())
    expect(problems.filter(({ fatal }) => fatal)).toEqual([])
  })

  test('what the user reads', async () => {
    expect(renderText(await reportOf(), { failOn: 'error', guesses: true })).toMatchSnapshot()
  })
})
