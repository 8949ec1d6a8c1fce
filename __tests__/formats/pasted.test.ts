// What goes wrong when a manifest is pasted from a page, or emptied by a redirection.
import { expect, test } from '@jest/globals'
import { runCli } from '../support/bundle.js'
import { brief, checkFiles, writeProject } from '../support/project.js'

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

test('a no-break space that YAML would take for text is named, but not one in prose', async () => {
  const problemsWith = async (text) => (await checkFiles({ 'package.json': {}, 'pnpm-workspace.yaml': text })).problems
  expect(await problemsWith('catalog:\n  zod:\u00a0^3\n')).toMatchObject([
    { line: 2, message: expect.stringContaining('no-break space') }
  ])
  expect(await problemsWith('a: Note:\u00a0x\nb: |\n  Note:\u00a0x\n')).toEqual([])
})

test('a zero-width space is named', async () => {
  expect(await problemsOf('requirements.txt', 'six\u200b\n')).toMatchObject([
    { fatal: true, message: expect.stringContaining('zero-width space') }
  ])
})

test.each(['package.json', 'pyproject.toml', 'setup.py', 'setup.cfg', 'pixi.toml', 'environment.yml'])(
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

test.each(['requirements.txt', 'Pipfile'])('beside findings, the terminal says that %s is empty', (file) => {
  const outputFor = (code) => runCli([], { cwd: writeProject({ [file]: '', 'main.py': code }) }).stdout
  expect(outputFor('import six\n')).toContain(`${file} is empty`)
  expect(outputFor('import os\n')).not.toContain('empty')
})

test('an empty notebook is named, and withholds no proof', async () => {
  const report = await checkFiles({ 'requirements.txt': 'toolz\n', 'main.py': '', 'plot.ipynb': '' })
  expect(report.problems).toEqual([{ file: 'plot.ipynb', message: expect.stringContaining('is empty') }])
  expect(brief(report)).toEqual(['error unused toolz .'])
})

const LOCKED = {
  'package.json': { dependencies: { ms: '2' } },
  'index.js': "require('ms')",
  'pyproject.toml': '[project]\nname = "a"\ndependencies = ["six"]\n',
  'main.py': 'import six\n'
}

test.each(['uv.lock', 'poetry.lock', 'pdm.lock', 'Pipfile.lock', 'package-lock.json', 'pnpm-lock.yaml', 'bun.lock'])(
  'an empty %s is named, and stops nothing',
  async (file) => {
    const { problems } = await checkFiles({ ...LOCKED, [file]: '' })
    expect(problems).toEqual([{ file, message: expect.stringContaining('is empty') }])
  }
)

test('an empty yarn.lock is how Yarn is told where a project starts', async () => {
  expect((await checkFiles({ ...LOCKED, 'yarn.lock': '' })).problems).toEqual([])
})
