import { expect, test } from '@jest/globals'
import { knownContentsOf, stubbedBy } from '../../src/python/packages/facts.js'
import { COMMANDS } from '../../src/python/known/commands.js'
import { COMPANIONS } from '../../src/python/known/companions.js'
import { CONTENTS, USUAL_EXTRAS } from '../../src/python/known/contents.js'
import { WORD_CUES } from '../../src/python/known/cues.js'
import {
  CHOICES,
  CHOOSING_CALLS,
  CHOOSING_SETTINGS,
  NAMED_FEATURES,
  OLDER_RELEASES
} from '../../src/python/known/features.js'
import { REQUIREMENTS } from '../../src/python/known/requirements.js'
import { list, table } from '../../src/text/table.js'
import { DEVELOPMENT_TOOLS, HANDY_IN_DEVELOPMENT, NATIVE_IN_CONDA, PASSIVE } from '../../src/python/known/tools.js'
import { brief, checkFiles } from '../support/project.js'

test('a table joins rows of one key and continued lines', () => {
  const facts = table('# note: no row\na b: x\n  y\na s3://: z\nempty:')
  expect(Object.fromEntries(facts.rows())).toEqual({ a: ['x', 'y', 'z'], b: ['x', 'y'], 's3://': ['z'], empty: [] })
  expect(facts.get('constructor')).toEqual([])
})

test('a list holds names and patterns', () => {
  const names = list('tox flake8-* *-lsp')
  expect(['tox', 'flake8-bugbear', 'ruff-lsp', 'flake8', 'toxic'].filter((name) => names.has(name))).toEqual([
    'tox',
    'flake8-bugbear',
    'ruff-lsp'
  ])
})

test('rows that are compared as keys are spelled as keys', () => {
  const names = [
    ...[COMPANIONS, CONTENTS, USUAL_EXTRAS, REQUIREMENTS].flatMap((facts) => [...facts.rows()].flat(2)),
    ...[...WORD_CUES.rows()].flatMap(([cue, packages]) => [cue.split('/')[0], ...packages]),
    ...COMMANDS.rows().keys(),
    ...[DEVELOPMENT_TOOLS, HANDY_IN_DEVELOPMENT, NATIVE_IN_CONDA, PASSIVE].flatMap((facts) => facts.words())
  ]
  expect(names.filter((name) => !/^[a-z0-9*-]+(?:\[[a-z0-9-]+\])?$/.test(name))).toEqual([])
})

test('every kind of choice is both asked for and answered', () => {
  const answered = new Set([...CHOICES.rows().keys()].map((choice) => choice.split('/')[0]))
  const asked = new Set([...CHOOSING_CALLS.rows().values(), ...CHOOSING_SETTINGS.rows().values()].flat())
  expect(asked).toEqual(new Set([...answered, 'module']))
})

test('choices are in lower case, and calls name their argument', () => {
  expect([...CHOICES.rows().keys()].filter((choice) => choice !== choice.toLowerCase())).toEqual([])
  expect([...CHOOSING_CALLS.rows().keys()].filter((call) => !/^[\w.*]+\(\w+(?:,\d)?\)$/.test(call))).toEqual([])
})

test('an older release only concerns packages that some feature needs', () => {
  const values = [...NAMED_FEATURES.rows().values(), ...CHOICES.rows().values()].flat()
  const needed = new Set(values.flatMap((value) => value.toLowerCase().split('|')))
  const named = OLDER_RELEASES.flatMap(({ installs, spares, prefers }) =>
    [installs, spares, prefers].join(' ').match(/\S+/g)
  )
  expect(named.filter((key) => !needed.has(key))).toEqual([])
})

test.each([
  ['fastapi', ['standard'], 'uvloop'],
  ['celery', ['Redis'], 'redis'],
  ['psycopg', ['pool'], 'psycopg-pool'],
  ['acme', ['yaml'], 'pyyaml'],
  ['bs4', [], 'beautifulsoup4']
])('%s with %j installs %s', (key, extras, content) => {
  expect(knownContentsOf({ key, extras })).toContain(content)
})

test.each([
  ['types-pyyaml', ['pyyaml']],
  ['types-psycopg2', ['psycopg2', 'psycopg2-binary']],
  ['mypy-boto3-s3', ['boto3', 'botocore', 'aioboto3', 'aiobotocore']],
  ['celery-types', ['celery']],
  ['annotated-types', []],
  ['django-stubs-ext', []],
  ['mypy-extensions', []]
])('%s holds the types of %j', (key, stubbed) => {
  expect(stubbedBy(key)).toEqual(stubbed)
})

test('a package is judged by its kind and its list', async () => {
  const report = await checkFiles({
    'requirements.txt': 'tzdata\nruff\nalembic\nrequests\nidna',
    'requirements-dev.txt': 'httpie\nflake8-acme\nfreezegun',
    'main.py': 'import requests'
  })
  expect(brief(report).sort()).toEqual([
    'error unused alembic .',
    'warning should-be-dev ruff .',
    'warning unused idna .',
    'warning unused-dev freezegun .'
  ])
})

test('conda packages that hold no Python modules are never unused', async () => {
  const report = await checkFiles({
    'environment.yml': 'dependencies: [ffmpeg, acme-native, libxml2, librosa]',
    'main.py': ''
  })
  expect(brief(report)).toEqual(['error unused librosa .'])
})
