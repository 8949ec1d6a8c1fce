import { expect, test } from '@jest/globals'
import { brief, checkFiles } from '../support/project.js'

const findingsOf = async (files) => brief(await checkFiles(files))
const manifest = (...names) => `[project]\nname = "acme"\ndependencies = ${JSON.stringify(names)}`

test.each([
  ['acme-portal', 'warning'],
  ['psycopg2', 'warning'],
  ['zz-unheard-of', 'warning'],
  ['arrow', 'error']
])('a search that finds no trace of %s gives a finding of level %s', async (name, level) => {
  const files = { 'pyproject.toml': manifest(name), 'acme/__init__.py': '' }
  expect(await findingsOf(files)).toEqual([`${level} unused ${name} .`])
})

test('a package that is named like a command may be run by hand', async () => {
  expect(await findingsOf({ 'requirements.txt': 'zz-cli', 'main.py': '' })).toEqual(['warning unused zz-cli .'])
})

test.each([
  ['import engine', 'warning'],
  ['', 'error']
])('a nested list beside code that says %j gives a finding of level %s', async (code, level) => {
  const files = {
    'requirements.txt': 'PyYAML',
    'engine/__init__.py': 'import yaml',
    'web/requirements.txt': '',
    'web/main.py': `import yaml\n${code}`
  }
  expect((await findingsOf(files)).sort()).toEqual([`${level} missing PyYAML web`])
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

test.each([
  ['zz_solver', 'warning'],
  ['requests', 'error']
])('beside %s, an unused pin gives a finding of level %s', async (other, level) => {
  const files = { 'requirements.txt': `${other}==1.0\narrow==1.0`, 'main.py': `import ${other}` }
  expect(await findingsOf(files)).toEqual([`${level} unused arrow .`])
})

test('generated modules keep the packages of protoc in use', async () => {
  const files = { 'requirements.txt': 'protobuf\ngrpcio', 'shop/api.py': 'from . import orders_pb2' }
  expect(await findingsOf(files)).toEqual(['warning unused grpcio .'])
})

test.each([
  ['a build hook that adds dependencies', '', { 'hatch_build.py': 'data["dependencies"].append(name)' }, 'acme/x.py'],
  ['an entry point into tests', '[project.entry-points.acme]\nx = "acme.tests.x:X"', {}, 'acme/tests/x.py'],
  ['a plugin group of the package', '[project.entry-points."yaml.tags"]\nx = "acme.x:X"', {}, 'acme/x.py']
])('%s makes a missing package a guess', async (_, table, more, file) => {
  const files = { 'pyproject.toml': `${manifest()}\n${table}`, 'acme/__init__.py': '', [file]: 'import yaml', ...more }
  expect(await findingsOf(files)).toEqual(['warning missing PyYAML .'])
})

test.each([
  ['pytest ruff mypy sphinx', 'warning unused-dev arrow .'],
  ['pytest', 'error unused arrow .']
])("beside a package's own list, one with %s gives %s", async (tools, finding) => {
  const files = {
    'pyproject.toml': `${manifest('requests')}\n[build-system]\nrequires = ["hatchling"]`,
    'requirements.txt': `requests arrow ${tools}`.replaceAll(' ', '\n'),
    'acme/__init__.py': 'import requests'
  }
  expect(await findingsOf(files)).toContain(finding)
})

test("a fork that bears the project's name may provide the original's module", async () => {
  const files = {
    'pyproject.toml': manifest('pypika-tortoise').replace('acme', 'tortoise-db'),
    'main.py': 'import pypika'
  }
  expect((await findingsOf(files)).filter((line) => line.startsWith('error'))).toEqual([])
})

test("a project's own linter may not ship", async () => {
  const files = { 'requirements.txt': '', 'shop/__init__.py': '', 'shop_lint/checks.py': 'import astroid' }
  expect(await findingsOf(files)).toEqual(['warning missing astroid .'])
})

test('stubs for a module of the standard library are never unused', async () => {
  const files = { 'requirements.txt': 'types-ipaddress', 'main.py': 'import ipaddress' }
  expect(await findingsOf(files)).toEqual(['warning should-be-dev types-ipaddress .'])
})

test.each([
  ['main.py', 'if kind == "orjson": pass', ['warning unused orjson .']],
  ['main.py', 'speed = {"orjson": 1}\nspeed["orjson"] = 2', ['warning unused orjson .']],
  ['tests/test_names.py', 'check("orjson")', ['warning unused orjson .']],
  ['main.py', 'load("orjson")', []],
  ['main.py', 'load("orjson" if kind == "orjson" else None)', []]
])('a string in %s that says %j gives %j', async (file, code, findings) => {
  expect(await findingsOf({ 'requirements.txt': 'orjson', 'main.py': '', [file]: code })).toEqual(findings)
})

test('an extra is not in use for a package that is declared beside it', async () => {
  const files = { 'requirements.txt': 'passlib[bcrypt]\nbcrypt', 'main.py': 'import bcrypt' }
  expect(await findingsOf(files)).toEqual(['error unused passlib .'])
})

test.each([
  ['', 'warning'],
  ['include("zz_tracker")', 'error']
])('beside an unknown package and the code %j, an unknown import gives a finding of level %s', async (code, level) => {
  const files = { 'requirements.txt': 'zz-tracker', 'main.py': `import qqledger\n${code}` }
  expect(await findingsOf(files)).toEqual(expect.arrayContaining([`${level} missing qqledger .`]))
})

test('a package that declares nothing may run inside the sibling whose packages it imports', async () => {
  const files = {
    'core/pyproject.toml': manifest('arrow', 'click', 'humanize'),
    'core/acme/__init__.py': 'import arrow, click, humanize',
    'premium/pyproject.toml': `${manifest().replace('acme', 'acme-premium')}\n[build-system]\nrequires = []`,
    'premium/acme_premium/__init__.py': 'import acme, arrow, click, humanize'
  }
  const { findings } = await checkFiles(files)
  expect(findings.map(({ doubtId }) => doubtId)).toEqual(Array(4).fill('host-provides'))
})
