import { expect, test } from '@jest/globals'
import { analyze } from '../src/analyze.js'
import { compareWithBase } from '../src/compare.js'
import { openDiskTree } from '../src/tree/disk.js'
import { changesSince } from '../src/tree/git.js'
import { overlayTree } from '../src/tree/overlay.js'
import { changeFiles, writeRepository } from './support/git.js'

const APP = 'import rich\nimport yaml\n\nprint("app")\n'
const BASE = { 'api/requirements.txt': 'rich\nhumanize\n', 'api/app.py': APP, 'worker/requirements.txt': '' }

async function compare(changes) {
  const folder = writeRepository(BASE)
  changeFiles(folder, changes)
  const tree = openDiskTree(folder)
  const base = overlayTree(tree, changesSince(folder, 'HEAD'))
  const { report } = await compareWithBase(await analyze(tree), base, 'HEAD')
  const names = (findings) => findings.map((one) => `${one.rule} ${one.package} ${one.project}`)
  return { added: names(report.findings.filter((one) => one.new)), mended: names(report.base.mended) }
}

test.each([
  ['nothing', {}],
  ['lines shift', { 'api/app.py': `\n\n${APP}` }],
  ['a second use of an old fault', { 'api/more.py': 'import yaml\n' }],
  ['a file is renamed', { 'api/app.py': null, 'api/main.py': APP }],
  ['a declaration is respelt', { 'api/requirements.txt': 'rich\nHumanize\n' }],
  ['a finding is ignored', { 'realdeps.yml': 'ignore: [humanize]' }],
  [
    'a project moves',
    {
      'api/requirements.txt': null,
      'api/app.py': null,
      'web/api/requirements.txt': 'rich\nhumanize\n',
      'web/api/app.py': APP
    }
  ]
])('%s: nothing is new or mended', async (_, changes) => {
  expect(await compare(changes)).toEqual({ added: [], mended: [] })
})

test("deleting a package's last import is a new finding, and declaring one mends", async () => {
  const changes = { 'api/app.py': 'import yaml\n', 'api/requirements.txt': 'rich\nhumanize\nPyYAML\n' }
  expect(await compare(changes)).toEqual({ added: ['unused rich api'], mended: ['missing PyYAML api'] })
})

test('a package that only changes its rule is not mended', async () => {
  const changes = { 'api/requirements-dev.txt': 'PyYAML\n' }
  expect(await compare(changes)).toEqual({ added: ['should-be-runtime PyYAML api'], mended: [] })
})

test('the same fault in another project is new', async () => {
  expect((await compare({ 'worker/jobs.py': 'import yaml\n' })).added).toEqual(['missing PyYAML worker'])
})

test('a file takes its old fault along to another project, and answers for what it breaks there', async () => {
  const { added } = await compare({ 'api/app.py': null, 'worker/jobs.py': APP })
  expect(added).toEqual(['unused rich api', 'missing rich worker'])
})

test('a manifest that breaks mends nothing', async () => {
  expect((await compare({ 'api/pyproject.toml': '[project' })).mended).toEqual([])
})
