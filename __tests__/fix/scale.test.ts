import { expect, test } from '@jest/globals'
import { analyze } from '../../src/analyze.js'
import { applySteps } from '../../src/edits/apply.js'
import { advise } from '../../src/fix/advise.js'
import { toml } from '../../src/python/edits/formats/toml.js'
import { openDiskTree } from '../../src/tree/disk.js'
import { writeProject } from '../support/project.js'

test('a list is parsed as often for a thousand changes as for ten', () => {
  function parsesFor(amount) {
    let parses = 0
    const format = { ...toml, open: (...given) => (parses++, toml.open(...given)) }
    const section = { file: 'pyproject.toml', format, path: ['list'] }
    const names = Array.from({ length: amount }, (_, index) => `p${String(index).padStart(4, '0')}`)
    const listOf = (suffix) => `list = [\n${names.map((name) => `  "${name}${suffix}",\n`).join('')}]\n`
    const steps = names.flatMap((name) => [
      { action: 'remove', section, written: `"${name}"` },
      { action: 'add', section, name: `${name}x`, written: `"${name}x"` }
    ])
    expect(applySteps(listOf(''), steps)).toBe(listOf('x'))
    return parses
  }
  expect(parsesFor(500)).toBe(parsesFor(5))
})

test('a check without findings asks for no editor', async () => {
  const analysis = await analyze(
    openDiskTree(writeProject({ 'requirements.txt': 'toolz\n', 'a.py': 'import toolz\n' }))
  )
  let asked = 0
  await advise({ ...analysis, audits: analysis.audits.map((audit) => ({ ...audit, editor: () => asked++ })) })
  expect([analysis.audits.length, asked]).toEqual([1, 0])
})
