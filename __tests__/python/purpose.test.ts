import { expect, test } from '@jest/globals'
import { brief, checkFiles } from '../support/project.js'

const findingsOf = async (files) => brief(await checkFiles(files))
const manifest = (...names) => `[project]\nname = "acme"\ndependencies = ${JSON.stringify(names)}`

test.each([
  ['import importlib.metadata', 'warning'],
  ['', 'error']
])('where the code says %j, a package named after the project gives a finding of level %s', async (code, level) => {
  const files = { 'pyproject.toml': manifest('acme-portal'), 'acme/__init__.py': code }
  expect(await findingsOf(files)).toEqual([`${level} unused acme-portal .`])
})

test.each([
  ['zz-solver\ntorch>=2', 'import zz_solver', 'warning'],
  ['zz-solver\ntorch', 'import zz_solver', 'error'],
  ['flask\nprotobuf>=4\ntorch>=2', 'import flask, google.protobuf', 'error']
])('in the list %j, with %j, torch gives a finding of level %s', async (list, code, level) => {
  expect(await findingsOf({ 'requirements.txt': list, 'main.py': code })).toEqual([`${level} unused torch .`])
})

test('a package that is named like a command may be run by hand', async () => {
  expect(await findingsOf({ 'requirements.txt': 'zz-cli', 'main.py': '' })).toEqual(['warning unused zz-cli .'])
})

test.each([
  ['import engine', 'warning'],
  ['', 'error']
])('a nested list beside code that says %j gives findings of level %s', async (code, level) => {
  const files = {
    'requirements.txt': 'PyYAML',
    'engine/__init__.py': 'import yaml',
    'web/requirements.txt': 'arrow',
    'web/main.py': `import yaml\n${code}`
  }
  expect((await findingsOf(files)).sort()).toEqual([`${level} missing PyYAML web`, `${level} unused arrow web`])
})

test('a copy of the manifest above starts no project', async () => {
  const text = manifest('requests')
  const files = {
    'pyproject.toml': text,
    'acme.py': 'import requests',
    'lists/pyproject.toml': text,
    'lists/sync.py': ''
  }
  expect(await findingsOf(files)).toEqual([])
})

test.each([
  ['django', []],
  ['django\nchannels', ['error missing channels-redis .']]
])('with the list %j, CHANNEL_LAYERS gives %j', async (list, findings) => {
  const files = {
    'requirements.txt': list,
    'manage.py': 'import django',
    'site/settings.py': `INSTALLED_APPS = ${list.includes('channels') ? '["channels"]' : '[]'}
CHANNEL_LAYERS = {"default": {"BACKEND": "channels_redis.core.RedisChannelLayer"}}`
  }
  expect((await findingsOf(files)).map((line) => line.replace('_', '-'))).toEqual(findings)
})

test('a management command may need a development aid', async () => {
  const files = {
    'requirements.txt': '',
    'requirements-dev.txt': 'faker',
    'shop/management/commands/fill.py': 'import faker'
  }
  expect(await findingsOf(files)).toEqual(['warning should-be-runtime faker .'])
})
