import { describe, expect, test } from '@jest/globals'
import { analyze } from '../src/analyze.js'
import { compareWithBase } from '../src/compare.js'
import { degreeOf } from '../src/rules/levels.js'
import { openDiskTree } from '../src/tree/disk.js'
import { openSides } from '../src/tree/work-tree.js'
import { verdictOf } from '../src/verdict.js'
import { changeFiles, writeRepository } from './support/git.js'
import { writeProject } from './support/project.js'

const APP = 'import rich\nimport yaml\n\nprint("app")\n'
const BASE = { 'api/requirements.txt': 'rich\nhumanize\n', 'api/app.py': APP, 'worker/requirements.txt': '' }

async function compare(changes) {
  const folder = writeRepository(BASE)
  changeFiles(folder, changes)
  const { head, base } = openSides(folder, 'HEAD')
  const { report } = await compareWithBase(await analyze(head), base, 'HEAD')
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

/** Each finding of the head as `age degree rule package`. */
async function judged(before, changes) {
  const after = Object.entries({ ...before, ...changes }).filter(([, content]) => content !== null)
  const [base, head] = [before, Object.fromEntries(after)].map((files) => openDiskTree(writeProject(files)))
  const { report } = await compareWithBase(await analyze(head), base, 'HEAD')
  const lines = report.findings.map((one) => `${one.new ? 'new' : 'old'} ${degreeOf(one)} ${one.rule} ${one.package}`)
  return { report, lines }
}

describe('a change that removes the last use', () => {
  const PINNED = { 'requirements.txt': 'requests\nurllib3<3\n', 'app.py': 'import requests\nimport urllib3\n' }

  test('proves the package unused, though another brings it in', async () => {
    const { report, lines } = await judged(PINNED, { 'app.py': 'import requests\n' })
    expect(lines).toEqual(['new error unused urllib3'])
    expect(report.findings[0].proof.text).toBe('this change removes its last import, app.py:2')
  })

  test.each([
    ['is excluded', { 'realdeps.yml': 'exclude: [pool.py]' }],
    ['moves out of sight', { 'pool.py': null, 'vendor/pool.py': 'import urllib3\n' }],
    ['cannot be read', { 'pool.py': Buffer.alloc(64) }]
  ])('is not one whose file %s', async (_, changes) => {
    const before = { ...PINNED, 'app.py': 'import requests\n', 'pool.py': 'import urllib3\n' }
    expect((await judged(before, changes)).lines).not.toContain('new error unused urllib3')
  })
})

describe('a level that rises', () => {
  test('for another reason is old', async () => {
    const before = { 'requirements.txt': 'humanize\n', 'app.py': '', 'lib.rs': 'let humanize = 1;' }
    expect((await judged(before, {})).lines).toEqual(['old warning unused humanize'])
    expect((await judged(before, { 'lib.rs': null })).lines).toEqual(['old error unused humanize'])
  })

  test('through the first proved use is new', async () => {
    const before = { 'requirements.txt': '', 'app.py': 'import os\nif os.getenv("X"):\n    import yaml\n' }
    expect((await judged(before, { 'jobs.py': 'import yaml\n' })).lines).toEqual(['new error missing PyYAML'])
    expect((await judged(before, {})).lines).not.toContain('old error missing PyYAML')
  })
})

test('a change that removes what brought an undeclared package in breaks it anew', async () => {
  const before = { 'requirements.txt': 'requests\n', 'app.py': 'import requests\nimport idna\n' }
  const { lines } = await judged(before, { 'requirements.txt': '', 'app.py': 'import idna\n' })
  expect(lines).toEqual(['new error missing idna'])
})

test('a level that rises while an unrelated declaration goes is old', async () => {
  const app = { 'app.py': 'import yaml\nimport rich\n' }
  const before = { ...app, 'requirements.txt': '-r https://example.com/more.txt\nrich\nhumanize\n' }
  const { lines } = await judged(before, { 'requirements.txt': 'rich\n' })
  expect(lines).toEqual(['old error missing PyYAML'])
})

describe('a manifest that the base cannot read', () => {
  const BROKEN = { 'package.json': '{,', 'index.js': "require('ms')\n" }

  test('is an old problem, which fails nothing', async () => {
    const { report } = await judged(BROKEN, { 'README.md': 'Hello' })
    expect(report.problems).toMatchObject([{ file: 'package.json', fatal: true, new: false }])
    expect(verdictOf(report, 'error').outcome).toBe('passed')
  })

  test('hid old findings, but not those that its repair brings along', async () => {
    const { lines } = await judged(BROKEN, { 'package.json': '{}', 'index.js': "require('ms')\nrequire('chalk')\n" })
    expect(lines).toEqual(['new error missing chalk', 'old error missing ms'])
  })
})

test.each([
  ['excluded', 'exclude: [app.py]'],
  ['switched off', 'rules: {missing: off}'],
  ['called first-party', 'first-party: [yaml]']
])('a finding that is %s is not fixed', async (_, settings) => {
  const { report } = await judged({ 'requirements.txt': '', 'app.py': 'import yaml\n' }, { 'realdeps.yml': settings })
  expect([report.findings, report.base.mended, report.problems]).toEqual([[], [], []])
})
