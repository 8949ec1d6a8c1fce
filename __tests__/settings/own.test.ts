import { describe, expect, test } from '@jest/globals'
import { analyze } from '../../src/analyze.js'
import { parseOptions } from '../../src/settings/options.js'
import { openDiskTree } from '../../src/tree/disk.js'
import { brief, checkFiles, writeProject } from '../support/project.js'

const APP = { 'requirements.txt': 'humanize\ntabulate\n', 'app.py': 'import yaml\n' }
const withSettings = (yaml, files = APP, options = {}) => checkFiles({ ...files, 'realdeps.yml': yaml }, options)

describe('where settings are read', () => {
  test.each(['realdeps.yml', 'realdeps.yaml', '.realdeps.yml'])('%s', async (name) => {
    const report = await checkFiles({ ...APP, [name]: 'ignore: [humanize, pyyaml]' })
    expect(brief(report)).toEqual(['error unused tabulate .'])
    expect(report.ignored).toContainEqual({
      rule: 'unused',
      ecosystem: 'python',
      package: 'humanize',
      project: '.',
      by: name
    })
  })

  test('[tool.realdeps]', async () => {
    const report = await checkFiles({ ...APP, 'pyproject.toml': '[tool.realdeps]\nignore = ["*a*"]\n' })
    expect(brief(report)).toEqual([])
  })

  test("package.json's key", async () => {
    const manifest = { name: 'a', dependencies: { '@acme/x': '1', ms: '1' }, realdeps: { ignore: ['@acme/*'] } }
    expect(brief(await checkFiles({ 'package.json': manifest }))).toEqual(['error unused ms .'])
  })

  test('a file holds for its folder and those below, and the nearest level wins', async () => {
    const report = await withSettings('rules: {unused: warning}', {
      'a/requirements.txt': 'humanize\ntabulate\n',
      'a/realdeps.yml': 'ignore: [humanize]\nrules: {unused: error}',
      'a/app.py': '',
      'b/requirements.txt': 'humanize\n'
    })
    expect(brief(report)).toEqual(['error unused tabulate a', 'warning unused humanize b'])
  })

  test('a workflow named realdeps.yml holds no settings', async () => {
    expect((await checkFiles({ ...APP, '.github/workflows/realdeps.yml': 'on: push\njobs: {}' })).problems).toEqual([])
  })

  test('an empty file is no fault', async () => {
    expect((await withSettings('# nothing yet\n')).problems).toEqual([])
  })

  test('flags win', async () => {
    const tree = openDiskTree(writeProject({ ...APP, 'realdeps.yml': 'fail-on: never' }))
    expect((await analyze(tree)).failOn).toBe('never')
    const { failOn, report } = await analyze(tree, parseOptions({ 'fail-on': 'warning', ignore: '{human,tabul}*,x' }))
    expect(failOn).toBe('warning')
    expect(brief(report)).toEqual(['error missing PyYAML .'])
  })
})

describe('each key', () => {
  test('ignore-by-rule concerns its rule alone, and takes an import name', async () => {
    const report = await withSettings('ignore-by-rule: {missing: [yaml, humanize], unused: [tabulate]}')
    expect(brief(report)).toEqual(['error unused humanize .'])
  })

  test('rules sets levels, but raises no guess', async () => {
    expect(brief(await withSettings('rules: {missing: warning, unused: "off"}'))).toEqual(['warning missing PyYAML .'])
    const pinned = { 'requirements.txt': 'requests\nurllib3<2\n', 'app.py': 'import requests\n' }
    expect(brief(await withSettings('rules: {unused: error}', pinned))).toEqual(['warning unused urllib3 .'])
  })

  test('exclude hides files and projects', async () => {
    const files = {
      'requirements.txt': '',
      'old/a.py': 'import yaml',
      'x/requirements.txt': 'humanize',
      'b.py': 'import rich'
    }
    expect(brief(await withSettings('exclude: [old/, ./x]', files))).toEqual(['error missing rich .'])
  })

  test('dev and shipped overrule names', async () => {
    const files = { 'requirements.txt': '', 'seed.py': 'import yaml', 'scripts/serve.py': 'import rich' }
    const report = await withSettings('dev: [seed.py]\nshipped: [scripts]', files)
    expect(brief(report)).toEqual(['error missing rich .', 'warning missing-dev PyYAML .'])
  })

  test('aliases and first-party', async () => {
    const files = { 'requirements.txt': 'acme-billing\n', 'app.py': 'import invoices\nimport yaml\n' }
    expect(brief(await withSettings('aliases: {invoices: acme-billing}\nfirst-party: [yaml]', files))).toEqual([])
  })

  test('requirements names lists of any name', async () => {
    const files = { 'deps/web.list': 'rich\n', 'deps/qa.list': 'PyYAML\n', 'app.py': 'import rich, yaml\n' }
    const report = await withSettings('requirements: {runtime: [deps/web.list], dev: [deps/qa.list]}', files)
    expect(brief(report)).toEqual(['error should-be-runtime PyYAML .'])
  })

  test('groups sets the scope of a group', async () => {
    const files = {
      'pyproject.toml': '[project]\nname="a"\ndependencies=["rich"]\n[dependency-groups]\nworker=["PyYAML"]\n',
      'app.py': 'import rich, yaml\n'
    }
    expect(brief(await withSettings('groups: {runtime: [worker]}', files))).toEqual([])
  })
})

describe('faults', () => {
  test.each([
    ['\nignroe: [a]', 2, 'unknown key `ignroe`; did you mean `ignore`?'],
    ['rules:\n  unusd: warning', 2, 'unknown key `rules.unusd`; did you mean `unused`?'],
    ['rules:\n  unused: loud', 2, '`rules.unused` must be "error" or "warning" or "off"'],
    ['ignore: a', 1, '`ignore` must be a list'],
    ['- a', 1, 'expected keys with values'],
    ['ignore: [a', 1, 'invalid YAML'],
    ['env: ../outside', undefined, 'is outside the scanned folder'],
    ['requirements: {dev: [gone.txt]}', undefined, 'there is no requirements file `gone.txt`']
  ])('%j', async (yaml, line, message) => {
    const { problems } = await withSettings(yaml)
    expect(problems).toEqual([{ file: 'realdeps.yml', line, fatal: true, message: expect.stringContaining(message) }])
  })

  test('an ignore that matches nothing is pointed out', async () => {
    const { notices } = await withSettings('ignore:\n  - humanize\n  - left-pad\n')
    expect(notices).toEqual([{ file: 'realdeps.yml', line: 3, message: expect.stringContaining('`left-pad`') }])
  })

  test('an option with an unknown value names the valid ones', () => {
    expect(() => parseOptions({ 'fail-on': 'always' })).toThrow('use one of: error, warning, never')
  })
})
