import { describe, expect, test } from '@jest/globals'
import { lockFixture } from '../support/lock-fixtures.js'
import { brief, checkFiles } from '../support/project.js'

const USES_BOTH = { 'index.js': "require('fdir')\nrequire('use-sync-external-store')\n" }

describe('a required peer that the project does not declare', () => {
  test.each(['yarn', 'npm-legacy', 'pnpm-manual'])('is missing from the install of %s', async (manager) => {
    const report = await checkFiles({ ...lockFixture(`peers.${manager}`), ...USES_BOTH })
    expect(brief(report)).toEqual(['error missing react .'])
    expect(report.findings[0].proof.steps.at(-1)).toEqual({
      location: expect.objectContaining({ file: 'index.js', line: 2 }),
      reason: expect.stringContaining('uses `use-sync-external-store`, which takes `react` as a required peer')
    })
  })

  test.each(['npm', 'pnpm', 'bun', 'npm-1', 'yarn-1'])('is installed by %s, or does not show', async (manager) => {
    expect(brief(await checkFiles({ ...lockFixture(`peers.${manager}`), ...USES_BOTH }))).toEqual([])
  })

  const YARN = lockFixture('peers.yarn')
  const REACT = '\n"react@npm:19.0.0":\n  version: 19.0.0\n  resolution: "react@npm:19.0.0"\n'
  const withManifest = (more) => ({
    ...YARN,
    ...USES_BOTH,
    'package.json': { ...JSON.parse(YARN['package.json']), ...more }
  })

  test.each([
    ['only a test uses what takes it', { ...YARN, 'index.js': "require('fdir')", 'a.test.js': USES_BOTH['index.js'] }],
    ['something else brings it in', { ...withManifest({}), 'yarn.lock': YARN['yarn.lock'] + REACT }],
    ['the package is published, for managers that install peers', withManifest({ private: false })],
    ['it only gives types', { ...withManifest({}), 'yarn.lock': YARN['yarn.lock'].replace(' react:', ' typescript:') }]
  ])('is no error when %s', async (_, files) => {
    expect(brief(await checkFiles(files)).filter((line) => line.startsWith('error'))).toEqual([])
  })

  test.each([
    ['shim', ['warning missing react .']],
    ['package.json', []],
    ['style.css', []]
  ])('is not proved by the path %s below its dependent', async (path, findings) => {
    const code = `require('fdir')\nrequire('use-sync-external-store/${path}')\n`
    expect(brief(await checkFiles({ ...YARN, 'index.js': code }))).toEqual(findings)
  })

  test('should be a runtime declaration when Yarn installs it for development alone', async () => {
    const files = { ...withManifest({ devDependencies: { react: '19.0.0' } }), 'yarn.lock': YARN['yarn.lock'] + REACT }
    expect(brief(await checkFiles(files))).toEqual(['error should-be-runtime react .'])
  })
})

test.each([
  [{}, ['error missing host packages/init']],
  [{ peerDependencies: { host: '*' } }, []]
])("a published package of a Yarn workspace passes on its sibling's peer: %j", async (more, findings) => {
  const member = (name, fields) => ({ name, version: '1.0.0', main: 'index.js', ...fields })
  const report = await checkFiles({
    'package.json': { private: true, workspaces: ['packages/*'] },
    'yarn.lock': '# yarn lockfile v1\n',
    'packages/host/package.json': member('host'),
    'packages/plugin/package.json': member('plugin', { peerDependencies: { host: '*' } }),
    'packages/init/package.json': member('init', { dependencies: { plugin: '^1.0.0' }, ...more }),
    'packages/init/index.js': "require('plugin')\n"
  })
  expect(brief(report)).toEqual(findings)
})

test.each([
  [{}, []],
  [{ styles: '1' }, ['unused styles']]
])('a peer further down keeps a declaration, unless the package in between has its own: %j', async (own, findings) => {
  const packages = {
    'node_modules/pages': { version: '1.0.0', dependencies: { render: '1', ...own } },
    'node_modules/render': { version: '1.0.0', peerDependencies: { styles: '*' } },
    'node_modules/styles': { version: '1.0.0' }
  }
  const report = await checkFiles({
    'package.json': { private: true, dependencies: { pages: '1', styles: '1' } },
    'package-lock.json': { lockfileVersion: 3, packages },
    'index.js': "require('pages')\n"
  })
  expect(report.findings.map((one) => `${one.rule} ${one.package}`)).toEqual(findings)
})
