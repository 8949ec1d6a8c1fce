// Inputs, outputs, annotations, the summary and bad input.
import { readFileSync, symlinkSync } from 'node:fs'
import { join, posix, win32 } from 'node:path'
import { expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { folderWithin } from '../../src/action/checkout.js'
import { OPTION_NAMES } from '../../src/settings/options.js'
import { writeFiles } from '../support/project.js'
import { sarifFaults } from './sarif-schema.js'
import { ADD_YAML, CLEAN, FAULTY, lines, newIn, openWorld, packageJson } from './world.js'

const PUSH = { event: 'push', checkout: 'main' }
const WITH_WARNING = { ...CLEAN, 'tests/test_app.py': lines('import yaml') }

test('action.yml requires no input, and has no default that would overrule a setting', () => {
  const { inputs, outputs, runs } = parse(readFileSync('action.yml', 'utf8'))
  expect(Object.values(inputs).filter((input) => input.required)).toEqual([])
  for (const name of [...OPTION_NAMES, 'scope']) expect(Object.keys(inputs[name])).toEqual(['description'])
  expect(Object.keys(outputs)).toEqual(['errors', 'warnings', 'guesses', 'new', 'report'])
  expect(runs).toEqual({ using: 'node24', main: 'dist/index.js' })
})

test.each(['push', 'schedule'])('%s judges all findings and asks nothing of GitHub', async (event) => {
  const { hub, run } = await openWorld({ ...WITH_WARNING, ...FAULTY })
  const step = await run({ ...PUSH, event })
  expect(step.status).toBe(1)
  expect(step.outputs).toMatchObject({ errors: '1', warnings: '1', new: '2' })
  expect(step.outputs.report.startsWith(step.workspace)).toBe(false)
  expect(step.errors).toMatchObject([{ file: 'requirements.txt', line: '2', col: '1' }])
  expect(step.warnings).toMatchObject([{ file: 'tests/test_app.py', line: '1' }])
  expect(step.summary).toContain('realdeps failed: 1 error and 1 warning')
  expect(hub.requests).toEqual([])
})

test("fail-on comes from the repository's settings unless the input is given", async () => {
  const { run } = await openWorld({
    ...WITH_WARNING,
    'pyproject.toml': lines('[tool.realdeps]', 'fail-on = "warning"')
  })
  expect((await run(PUSH)).status).toBe(1)
  expect((await run({ ...PUSH, inputs: { 'fail-on': 'error' } })).status).toBe(0)
})

test('ignore and exclude reach the analysis', async () => {
  const { run } = await openWorld({ ...FAULTY, ...ADD_YAML })
  const step = await run({ ...PUSH, inputs: { ignore: 'httpx\nrequests', exclude: 'shop/config.py' } })
  expect([step.status, step.report.findings]).toEqual([0, []])
})

test('env names an environment from the workspace, whose metadata is read', async () => {
  const { run } = await openWorld({ 'api/requirements.txt': lines('shop-kit'), 'api/app.py': lines('import trolley') })
  const installed = 'python/lib/python3.12/site-packages/shop_kit-1.0.dist-info'
  const prepare = (workspace) =>
    writeFiles(workspace, {
      'python/pyvenv.cfg': '',
      [`${installed}/METADATA`]: lines('Name: shop-kit', 'Version: 1.0'),
      [`${installed}/RECORD`]: lines('trolley/__init__.py,,')
    })
  const findingsWith = async (inputs) => (await run({ ...PUSH, prepare, inputs })).report.findings
  expect(await findingsWith({ path: 'api' })).not.toEqual([])
  expect(await findingsWith({ path: 'api', env: 'python' })).toEqual([])
})

test.each([
  [{ comment: 'sometimes' }, /sometimes.*comment.*on-findings, always, never/],
  [{ 'fail-on': 'all\n::add-mask::x' }, /fail-on.*error, warning, never/],
  [{ scope: 'old' }, /scope.*new, all/],
  [{ review: 'maybe' }, /review.*true, false/],
  [{ path: 'nowhere' }, /nowhere.*does not exist/],
  [{ 'sarif-file': 'requirements.txt/report.sarif' }, /sarif-file cannot be written/]
])('the input %j is named in one error', async (inputs, message) => {
  const step = await (await openWorld(CLEAN)).run({ ...PUSH, inputs })
  expect(step.status).toBe(2)
  expect(step.commands).toEqual([{ name: 'error', message: expect.stringMatching(message) }])
  expect(step.log).not.toMatch(/^\s+at /m)
})

test('a repository without a manifest cannot be checked', async () => {
  const step = await (await openWorld({ 'README.md': 'Hello' })).run(PUSH)
  expect(step.status).toBe(2)
  expect(step.errors).toMatchObject([{ message: expect.stringContaining('no manifest') }])
})

test('a broken manifest gives status 2 with its line, and the rest is still reported', async () => {
  const { hub, run } = await openWorld(CLEAN, {
    ...ADD_YAML,
    'web/package.json': '{\n  "name": \n}\n',
    'shop/blob.py': '\0'.repeat(99)
  })
  const step = await run({ inputs: { 'fail-on': 'never' } })
  expect(step.status).toBe(2)
  expect(step.report.findings).toMatchObject([{ package: 'PyYAML' }])
  expect(step.errors[0]).toMatchObject({ file: 'web/package.json', line: '3' })
  expect(hub.comments[0].body).toMatch(/could not check everything[^]*web\/package.json:3[^]*PyYAML[^]*shop\/blob.py/)
})

test('below the root, every path counts from the repository', async () => {
  const { hub, run } = await openWorld(
    { 'apps/api/requirements.txt': lines('flask'), 'apps/api/app.py': lines('import flask') },
    { 'apps/api/app.py': lines('import flask', 'import yaml') }
  )
  const step = await run({ into: 'clone', inputs: { path: '.\\clone\\apps\\api\\', 'sarif-file': 'out/deps.sarif' } })
  expect(newIn(step)).toEqual(['missing PyYAML'])
  expect(step.errors).toMatchObject([{ file: 'apps/api/app.py', line: '2' }])
  expect(hub.reviewComments).toMatchObject([{ path: 'apps/api/app.py', line: 2 }])
  expect(hub.comments[0].body).toContain(`${hub.url}/example/shop/blob/${step.commit}/apps/api/app.py#L2`)
  const sarif = JSON.parse(readFileSync(join(step.workspace, 'out/deps.sarif'), 'utf8'))
  expect(sarifFaults(sarif)).toBeNull()
  expect(sarif.runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri).toBe('apps/api/app.py')
})

test('a workspace behind a link, as on macOS, gives the same paths', async () => {
  const { repository, run } = await openWorld({ 'api/requirements.txt': lines('flask'), 'api/app.py': 'x = 1\n' })
  const link = `${repository.folder}-link`
  const prepare = (workspace) => symlinkSync(workspace, link, 'junction')
  const step = await run({ ...PUSH, prepare, inputs: { path: 'api' }, env: { GITHUB_WORKSPACE: link } })
  expect(step.errors).toMatchObject([{ file: 'api/requirements.txt' }])
})

test.each([
  ['D:\\a\\shop', 'D:\\a\\shop\\apps\\api', win32, 'apps/api'],
  ['D:/a/shop', 'd:\\A\\shop\\api', win32, 'api'],
  ['D:\\a\\shop', 'C:\\other', win32, '.'],
  ['/srv/shop', '/srv/shop-2', posix, '.'],
  ['/srv/shop', '/srv/shop/..data', posix, '..data']
])('within %s, the folder %s has the path that GitHub uses', (top, folder, platform, expected) => {
  expect(folderWithin(top, folder, platform)).toBe(expected)
})

test('new errors get the ten annotations, and the rest are counted', async () => {
  const declaring = (prefix, amount) => Array.from({ length: amount }, (_, index) => [`${prefix}-${index}`, '1.0.0'])
  const manifest = (...entries) => packageJson({ dependencies: Object.fromEntries(entries.flat()) })
  const { run } = await openWorld(
    { 'package.json': manifest(declaring('aged', 12)), 'index.js': 'export {}\n' },
    { 'package.json': manifest(declaring('aged', 12), declaring('fresh', 13)) }
  )
  const step = await run()
  expect(step.errors.map(({ message }) => /fresh/.test(message))).toEqual(Array(10).fill(true))
  expect(step.errors[9].message).toContain('3 more errors left out')
})

test('names of files and packages give no workflow command', async () => {
  const name = 'shop/a\n::set-output name=x::y\n##[group]z, <img src=x> @everyone.js'
  const { hub, run } = await openWorld(
    { 'package.json': packageJson({ dependencies: {} }) },
    {
      [name]: "import 'lodash'\n",
      '::stop-commands::x/package.json': packageJson({
        dependencies: { ms: '1', 'x\r\n::add-mask::y ##[error]z': '1' }
      }),
      '::stop-commands::x/index.js': 'export {}\n'
    }
  )
  const step = await run()
  expect(step.errors.length).toBeGreaterThanOrEqual(2)
  expect(step.commands.filter((command) => command.name !== 'error' && command.name !== 'warning')).toEqual([])
  expect(step.log).not.toContain('##[')
  for (const text of [step.summary, hub.comments[0].body, hub.reviewComments[0].body])
    expect(text).not.toContain('<img')
})
