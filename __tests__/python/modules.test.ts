import { describe, expect, test } from '@jest/globals'
import { distributions, providers, providersInTable, rowOf } from '../../src/python/known/distributions.js'
import { brief, checkFiles } from '../support/project.js'

describe('the bundled table', () => {
  const firstWords = (text) =>
    text
      .trim()
      .split('\n')
      .map((line) => line.split(' ')[0])

  test('is sorted, so that every row can be found', () => {
    for (const words of [distributions(), providers()].map(firstWords)) {
      expect(words.filter((word, index) => index > 0 && words[index - 1] >= word)).toEqual([])
    }
    const keys = firstWords(distributions())
    expect(keys.length).toBeGreaterThan(15_000)
    expect([keys[0], keys.at(-1), ...keys.filter((_, index) => index % 50 === 0)].filter((key) => !rowOf(key))).toEqual(
      []
    )
  })

  test.each([
    ['jwt', 'pyjwt'],
    ['serial', 'pyserial'],
    ['psycopg2', 'psycopg2'],
    ['pkg_resources', 'setuptools'],
    ['zope.interface', 'zope-interface'],
    ['google.cloud.secretmanager', 'google-cloud-secret-manager']
  ])('advises for %s %s', (module, key) => expect(providersInTable(module)[0]).toBe(key))

  test.each(['google', 'azure', 'tests', 'utils', 'config', 'src', 'constructor_', ''])(
    'has nothing for %j',
    (module) => expect(providersInTable(module)).toEqual([])
  )
})

test('an unknown import keeps its name, and nobody is told to install it', async () => {
  const { findings } = await checkFiles({ 'requirements.txt': '', 'main.py': 'import zz_ledger.books' })
  expect(findings).toMatchObject([{ package: 'zz_ledger', rule: 'missing' }])
  expect(findings[0].mend.command).toBeUndefined()
})

test('installed metadata is trusted before the table, and an alias before both', async () => {
  const site = '.venv/lib/python3.12/site-packages'
  const files = {
    'requirements.txt': 'zz-fork\n',
    'main.py': 'import yaml',
    '.venv/pyvenv.cfg': 'version = 3.12.0\n',
    [`${site}/zz_fork-1.0.dist-info/METADATA`]: 'Name: zz-fork\nVersion: 1.0\n',
    [`${site}/zz_fork-1.0.dist-info/RECORD`]: 'yaml/__init__.py,,\n'
  }
  expect(brief(await checkFiles(files))).toEqual([])
  const aliased = await checkFiles({ ...files, 'realdeps.yml': 'aliases:\n  yaml: zz-other\n' })
  expect(brief(aliased)).toContain('error missing zz-other .')
})

test('a file that cannot be read is a problem, and makes `unused` a guess', async () => {
  const report = await checkFiles({ 'requirements.txt': 'click\n', 'main.py': '"""\nimport click' })
  expect(report.problems).toMatchObject([{ file: 'main.py', line: 1 }])
  expect(brief(report)).toEqual(['warning unused click .'])
})

test("the user's word on a file beats its name and its importers", async () => {
  const report = await checkFiles({
    'realdeps.yml': 'dev: [seed.py]\nshipped: [scripts/serve.py]\n',
    'requirements.txt': '',
    'main.py': 'import seed',
    'seed.py': 'import arrow',
    'scripts/serve.py': 'import click'
  })
  expect(brief(report)).toEqual(['error missing click .', 'warning missing-dev arrow .'])
})
