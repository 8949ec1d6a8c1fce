import { expect, test } from '@jest/globals'
import { CASE_NAMES, readCase } from '../support/cases.js'
import { fixFiles } from '../support/fix.js'

test.each(CASE_NAMES)('fix keeps its promises on %s', async (name) => {
  const { files } = readCase(name)
  const { left, changed } = await fixFiles(files)
  // The check of the edited tree is a last resort. An edit that it has to stop is a fault of ours.
  expect(left.filter((reason) => /would not parse|could not be read/.test(reason))).toEqual([])
  expect(changed.filter((file) => /lock|setup\.py$/.test(file.split('/').at(-1)))).toEqual([])
})
