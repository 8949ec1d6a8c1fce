import { expect, test } from '@jest/globals'
import { DEFAULT_LEVELS } from '../src/rules/levels.js'
import { CASE_NAMES, readCase } from './support/cases.js'
import { checkFiles } from './support/project.js'

const idOf = ({ rule, package: name, project }) => `${rule} ${name.toLowerCase().replace(/[-_.]+/g, '-')} ${project}`

test.each(CASE_NAMES)('%s', async (name) => {
  const { files, expectations } = readCase(name)
  const { findings, problems } = await checkFiles(files)

  const levels = new Map(findings.map((finding) => [idOf(finding), finding.level]))
  const expected = expectations.flatMap((one) => {
    const reported = levels.get(idOf(one))
    if (one.mark === '?') return reported ? [`warning ${idOf(one)}`] : []
    return [`${(one.mark === '~' && reported) || DEFAULT_LEVELS[one.rule]} ${idOf(one)}`]
  })
  expect(findings.map((finding) => `${finding.level} ${idOf(finding)}`).sort()).toEqual(expected.sort())
  expect(problems.filter(({ fatal }) => fatal)).toEqual([])
})
