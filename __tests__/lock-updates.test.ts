// An update that touches only the lock file, and drops a package that the code imports undeclared.
import { describe, expect, test } from '@jest/globals'
import { analyze } from '../src/analyze.js'
import { compare } from '../src/compare.js'
import { openDiskTree } from '../src/tree/disk.js'
import { lockFixture } from './support/lock-fixtures.js'
import { brief, writeProject } from './support/project.js'

async function addedBy(before, after, code) {
  const analysisOf = (files) => analyze(openDiskTree(writeProject({ ...files, ...code })))
  const { report } = compare(await analysisOf(after), await analysisOf(before), 'base')
  return brief({ findings: report.findings.filter((one) => one.new) })
}

const JAVASCRIPT = ['npm', 'npm-1', 'pnpm', 'yarn-1', 'yarn', 'bun']
const PYTHON = ['uv', 'uv-export', 'uv-pylock', 'pip-compile', 'poetry', 'poetry-export', 'pdm', 'pipenv']
const importing = (manager, name) =>
  JAVASCRIPT.includes(manager)
    ? { 'index.js': `require('is-odd')\nrequire('${name}')\n` }
    : { 'main.py': `import httpcore\nimport ${name}\n` }

describe.each([
  ...JAVASCRIPT.map((manager) => [manager, 'kind-of', 'is-number']),
  ...PYTHON.map((manager) => [manager, 'sniffio', 'h11'])
])('an update by %s', (manager, dropped, kept) => {
  const [before, after] = [lockFixture(`before.${manager}`), lockFixture(`after.${manager}`)]

  test('that drops an imported package is a new error', async () => {
    expect(await addedBy(before, after, importing(manager, dropped))).toEqual([`error missing ${dropped} .`])
  })

  test('that keeps it, or brings it in, adds nothing', async () => {
    expect(await addedBy(before, after, importing(manager, kept))).toEqual([])
    expect(await addedBy(after, before, importing(manager, dropped))).toEqual([])
  })
})

describe.each(['npm', 'pnpm', 'yarn', 'uv', 'poetry', 'pdm', 'pipenv'])('an update by %s', (manager) => {
  test('that leaves an imported package to development alone is a new error', async () => {
    const name = JAVASCRIPT.includes(manager) ? 'kind-of' : 'sniffio'
    const [before, after] = [lockFixture(`before.${manager}`), lockFixture(`dev-only.${manager}`)]
    const added = await addedBy(before, after, importing(manager, name))
    expect(added.filter((line) => line.startsWith('error'))).toEqual([expect.stringContaining(` ${name} `)])
  })
})

test('a package that only the list for development still pins is a new error', async () => {
  const sources = {
    'requirements.in': 'httpcore\n',
    'requirements-dev.in': 'trio\n',
    'requirements-dev.txt': 'sniffio==1\ntrio==1\n'
  }
  const before = { ...sources, 'requirements.txt': 'httpcore==0.17\nsniffio==1\n' }
  const after = { ...sources, 'requirements.txt': 'httpcore==1\n' }
  expect(await addedBy(before, after, importing('pip', 'sniffio'))).toEqual(['error missing sniffio .'])
})
