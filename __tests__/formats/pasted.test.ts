// What goes wrong when a manifest is pasted from a page, or emptied by a redirection.
import { expect, test } from '@jest/globals'
import { brief, checkFiles } from '../support/project.js'

const MANIFESTS = Object.entries({
  'package.json': '{\n  "dependencies": { "ms": "2" }\n}\n',
  'pyproject.toml': '[project]\nname = "a"\ndependencies = ["six"]\n',
  Pipfile: '[packages]\nsix = "*"\n',
  'requirements.txt': 'six\nidna >= 1\n',
  'setup.cfg': '[options]\ninstall_requires = six >= 1\n',
  'setup.py': '\nfrom setuptools import setup\nsetup(install_requires=["six"])\n',
  'environment.yml': 'dependencies:\n  - six\n'
})

const problemsOf = async (file, text) => (await checkFiles({ [file]: text, 'main.py': 'import six\n' })).problems

test.each(MANIFESTS)('a Markdown fence in %s is named', async (file, text) => {
  const [first] = await problemsOf(file, `\`\`\`text\n${text}\`\`\`\n`)
  expect(first).toEqual({ file, line: 1, fatal: true, message: expect.stringContaining('Markdown code fence') })
})

test.each(MANIFESTS)('a closing fence alone in %s is named', async (file, text) => {
  const [first] = await problemsOf(file, `${text}\`\`\`\n`)
  const line = text.split('\n').length
  expect(first).toMatchObject({ file, line, message: expect.stringContaining('Markdown code fence') })
})

test.each(MANIFESTS)('a no-break space in %s is named', async (file, text) => {
  const [first] = await problemsOf(file, text.replaceAll(' ', '\u00a0'))
  expect(first).toMatchObject({ file, line: 2, message: expect.stringContaining('no-break space (U+00A0)') })
})

test('a requirement with a no-break space still declares, and stops nothing', async () => {
  const report = await checkFiles({ 'requirements.txt': 'six\u00a0>=1  #\u00a0why\n', 'main.py': 'import six\n' })
  expect([brief(report), report.problems.map(({ fatal }) => fatal)]).toEqual([[], [undefined]])
})

test('a zero-width space is named', async () => {
  expect(await problemsOf('requirements.txt', 'six\u200b\n')).toMatchObject([
    { fatal: true, message: expect.stringContaining('zero-width space') }
  ])
})

test.each(['package.json', 'pyproject.toml', 'setup.py', 'setup.cfg', 'environment.yml'])(
  'an empty %s is named',
  async (file) => {
    const named = expect.objectContaining({ file, message: expect.stringContaining('is empty') })
    expect(await problemsOf(file, '\n')).toContainEqual(named)
  }
)

test.each(['requirements.txt', 'Pipfile'])('an empty %s is a sound manifest that declares nothing', async (file) => {
  const report = await checkFiles({ [file]: '', 'main.py': 'import six\n' })
  expect([brief(report), report.problems]).toEqual([['error missing six .'], []])
})
