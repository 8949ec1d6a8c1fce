import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { invertedLines, treeLines } from '../../src/list/tree.js'
import { CLI, runCli } from '../support/bundle.js'
import { writeProject } from '../support/project.js'

function environmentWith(packages) {
  const files = { 'pyvenv.cfg': 'version = 3.12.1\n', 'bin/python': '' }
  for (const [name, version, module, ...requires] of packages) {
    const folder = `lib/python3.12/site-packages/${name}-${version}.dist-info`
    files[`${folder}/METADATA`] =
      `Name: ${name}\nVersion: ${version}\n${requires.map((one) => `Requires-Dist: ${one}\n`).join('')}`
    files[`${folder}/RECORD`] = `${module}/__init__.py,,\n`
  }
  return writeProject(files)
}

const ENVIRONMENT = environmentWith([
  ['Flask', '3.1.0', 'flask', 'jinja2>=3', 'asgiref; extra == "async"', 'zipp; python_version < "3.10"'],
  ['Jinja2', '3.1.4', 'jinja2', 'MarkupSafe'],
  ['MarkupSafe', '3.0.2', 'markupsafe'],
  ['asgiref', '3.8.1', 'asgiref'],
  ['zipp', '3.21.0', 'zipp'],
  ['PyYAML', '6.0.2', 'yaml'],
  ['psycopg2-binary', '2.9.10', 'psycopg2'],
  ['pytest', '8.3.4', 'pytest'],
  ['black', '24.10.0', 'black']
])

const APP = {
  'src/app.py': 'import os, flask, helpers\n',
  'src/helpers.py': 'import yaml\n',
  'src/tests/test_app.py': 'import pytest\n',
  'other.py': 'import psycopg2\n'
}

function list(files, args, env = { VIRTUAL_ENV: ENVIRONMENT }, cwd = '.') {
  const result = runCli(['list', ...args], { cwd: join(writeProject(files), cwd), env: { PATH: '', ...env } })
  return { ...result, lines: result.stdout.split('\n').slice(0, -1) }
}

describe.each([
  ['without a manifest', APP],
  ['with a manifest', { ...APP, 'requirements.txt': 'black\nflask\n' }]
])('%s', (_, files) => {
  test.each([
    ['-s src', ['Flask==3.1.0', 'PyYAML==6.0.2']],
    ['', ['Flask==3.1.0', 'psycopg2-binary==2.9.10', 'PyYAML==6.0.2']],
    ['--source src/app.py', ['Flask==3.1.0']],
    ['-s src/tests', ['pytest==8.3.4']],
    ['src --dev', ['Flask==3.1.0', 'pytest==8.3.4', 'PyYAML==6.0.2']],
    ['-ds src', ['Flask==3.1.0', 'Jinja2==3.1.4', 'MarkupSafe==3.0.2', 'PyYAML==6.0.2']],
    ['-s src -i', ['- MarkupSafe', '  |- Jinja2', '    |- Flask', '- PyYAML']],
    ['-s src --tree', ['- Flask', '  |- Jinja2', '    |- MarkupSafe', '- PyYAML']]
  ])('list %s', (args, lines) => {
    expect(list(files, args.split(' ').filter(Boolean))).toMatchObject({ status: 0, stderr: '', lines })
  })
})

test('takes the environment from --env, or from the python on PATH', () => {
  const files = { 'a.py': 'import yaml\n' }
  expect(list(files, ['--env', ENVIRONMENT], {}).lines).toEqual(['PyYAML==6.0.2'])
  expect(list(files, [], { PATH: join(ENVIRONMENT, 'bin') }).lines).toEqual(['PyYAML==6.0.2'])
})

describe('beside a Python that merely lies on PATH', () => {
  const onPath = (files, ...args) =>
    list({ 'a.py': 'import flask, yaml\n', ...files }, args, { PATH: join(ENVIRONMENT, 'bin') }).lines
  const locked = {
    'pyproject.toml': '[project]\nname = "app"\ndependencies = ["flask"]\n',
    'uv.lock':
      'version = 1\n[[package]]\nname = "flask"\nversion = "2.0.0"\ndependencies = [{ name = "jinja2" }]\n' +
      '[[package]]\nname = "jinja2"\nversion = "2.11.0"\n'
  }

  test('the lock file goes first', () => {
    expect(onPath(locked, '-d')).toEqual(['flask==2.0.0', 'jinja2==2.11.0', 'PyYAML==6.0.2'])
  })

  test('so does a pin', () => {
    expect(onPath({ 'requirements.txt': 'flask==2.0.0\njinja2==2.11.0\n' }, '-d')).toEqual([
      'Flask==2.0.0',
      'Jinja2==2.11.0',
      'MarkupSafe==3.0.2',
      'PyYAML==6.0.2'
    ])
  })

  test('an active environment still goes before both', () => {
    expect(list({ 'a.py': 'import flask\n', ...locked }, []).lines).toEqual(['Flask==3.1.0'])
  })
})

test.each([
  ['a marker and an extra', 'flask[async]==3.0.0; os_name == "nt"\n', ['flask[async]==3.0.0 ; os_name == "nt"']],
  [
    'a pin for each Python',
    'flask==2.0.0; python_version < "3.9"\nflask==3.0.0; python_version >= "3.9"\n',
    ['flask==2.0.0 ; python_version < "3.9"', 'flask==3.0.0 ; python_version >= "3.9"']
  ]
])('keeps %s', (_, manifest, lines) => {
  expect(list({ 'requirements.txt': manifest, 'a.py': 'import flask\n' }, [], {}).lines).toEqual(lines)
})

test('keeps the forks of a lock file', () => {
  const fork = (version, test) =>
    `[[package]]\nname = "numpy"\nversion = "${version}"\nresolution-markers = ["python_full_version ${test} '3.10'"]\n`
  const files = {
    'pyproject.toml': '[project]\nname = "app"\ndependencies = ["numpy"]\n',
    'uv.lock': `version = 1\n${fork('2.0.2', '<')}${fork('2.2.6', '>=')}`,
    'a.py': 'import numpy\n'
  }
  expect(list(files, [], {}).lines).toEqual([
    "numpy==2.0.2 ; python_full_version < '3.10'",
    "numpy==2.2.6 ; python_full_version >= '3.10'"
  ])
})

describe('--output', () => {
  const MANIFEST = '--index-url https://index.example/simple\nflask==2.0.0\ngunicorn==22.0.0  # serves\ntoolz==1.0.0\n'
  const files = { 'requirements.txt': MANIFEST, 'a.py': 'import flask\n', Procfile: 'web: gunicorn a:app\n' }
  function writeList(more, output) {
    const cwd = writeProject({ ...files, ...more })
    const result = runCli(['list', '--output', output], { cwd, env: { PATH: '' } })
    return { ...result, textOf: (file) => readFileSync(join(cwd, file), 'utf8') }
  }

  test('replaces the manifest after reading it, and keeps its index and what may be needed', () => {
    const { status, stdout, stderr, textOf } = writeList({}, 'requirements.txt')
    expect([status, stdout, stderr]).toEqual([0, '', ''])
    expect(textOf('requirements.txt')).toBe(
      '--index-url https://index.example/simple\ngunicorn==22.0.0  # serves\nflask==2.0.0\n'
    )
  })

  test('keeps what the file installs without a name', () => {
    const unnamed = '-e .\n-e ../lib\nhttps://files.example/latest.zip\n'
    const { textOf } = writeList({ 'requirements.txt': `${unnamed}flask==2.0.0\n` }, 'requirements.txt')
    expect(textOf('requirements.txt')).toBe(`${unnamed}flask==2.0.0\n`)
  })

  test('makes a new file', () => {
    expect(writeList({}, 'new.txt').textOf('new.txt')).toBe('flask==2.0.0\n')
  })

  test.each([
    ['a manifest cannot be parsed', { 'pyproject.toml': '[project' }, 'requirements.txt', 'left `requirements.txt`'],
    ['the file holds more than a list', {}, 'a.py', '`a.py` is no plain list']
  ])('changes nothing when %s', (_, more, output, cause) => {
    const { status, stderr, textOf } = writeList(more, output)
    expect([status, stderr, textOf(output)]).toEqual([2, expect.stringContaining(cause), files[output]])
  })

  test('names a folder that does not exist', () => {
    expect(writeList({}, 'absent/new.txt')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('absent/new.txt')
    })
  })

  test('is recommended when the shell has emptied the manifest', () => {
    const command = `'${process.execPath}' '${CLI}' list > requirements.txt`
    const { stderr } = spawnSync('/bin/sh', ['-c', command], { cwd: writeProject(files), env: {}, encoding: 'utf8' })
    expect(stderr).toContain('the shell emptied `requirements.txt` before it was read; use --output')
  })
})

test('takes versions and the graph from the lock file above the source', () => {
  const files = {
    'pyproject.toml': '[project]\nname = "app"\ndependencies = ["flask"]\n',
    'uv.lock':
      'version = 1\n[[package]]\nname = "flask"\nversion = "3.0.0"\ndependencies = [{ name = "click" }]\n' +
      '[[package]]\nname = "click"\nversion = "8.1.0"\n',
    'src/app.py': 'import flask\n'
  }
  expect(list(files, ['-d'], {}, 'src').lines).toEqual(['click==8.1.0', 'flask==3.0.0'])
})

test('follows a declared extra', () => {
  const { lines } = list({ 'requirements.txt': 'flask[async]\n', 'a.py': 'import flask\n' }, ['-d'])
  expect(lines).toEqual(['asgiref==3.8.1', 'Flask==3.1.0', 'Jinja2==3.1.4', 'MarkupSafe==3.0.2'])
})

test('a package may import itself and its neighbours', () => {
  const files = { 'rich/__init__.py': 'import rich.a, toolz, yaml\n', 'rich/a.py': '', 'toolz.py': '' }
  expect(list(files, ['-s', 'rich']).lines).toEqual(['PyYAML==6.0.2'])
})

test('keeps a package without a version, and never offers a guessed name to pip', () => {
  const { lines, stderr, status } = list({ 'a.py': 'import requests, acme_internal_thing\n' }, [])
  expect(lines).toEqual(['requests', '# acme_internal_thing: no package is known to provide this import'])
  expect(stderr).toContain('`requests` is neither installed nor in a lock file, so its version is unknown')
  expect(stderr).toContain('--alias acme_internal_thing=PACKAGE')
  expect(status).toBe(0)
})

test('a package from a folder or an address stays so', () => {
  const files = {
    'requirements.txt': 'flask @ https://example.com/flask.zip\n-e git+https://example.com/t.git#egg=toolz\n',
    'a.py': 'import flask, toolz\n'
  }
  expect(list(files, []).lines).toEqual([
    'Flask @ https://example.com/flask.zip',
    '-e git+https://example.com/t.git#egg=toolz'
  ])
})

test('aliases match in any case, and a flag wins over the file', () => {
  const files = { 'a.py': 'import first, second\n', aliases: '\uFEFF# Ours\r\nfirst=pyyaml\r\n\r\nsecond = zipp\r\n' }
  expect(list(files, ['--alias-file', 'aliases', '-a', 'second=FLASK']).lines).toEqual([
    'Flask==3.1.0',
    'PyYAML==6.0.2'
  ])
})

test.each([
  [['-a', 'yaml'], 'not of the form import=package'],
  [['--alias-file', 'absent'], '`absent` cannot be read'],
  [['-s', 'absent'], '`absent` does not exist'],
  [['-i', '--tree'], 'not both']
])('refuses %j', (args, cause) => {
  expect(list(APP, args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) })
})

test('--format json', () => {
  const { packages } = JSON.parse(list(APP, ['-s', 'src/app.py', '-d', '--format', 'json']).stdout)
  expect(packages.slice(0, 2)).toMatchObject([
    {
      name: 'Flask',
      version: '3.1.0',
      direct: true,
      requires: ['Jinja2'],
      locations: [{ file: 'src/app.py', line: 1 }]
    },
    { name: 'Jinja2', requirement: 'Jinja2==3.1.4', direct: false, locations: [] }
  ])
})

test('npm projects', () => {
  const packages = {
    'node_modules/debug': { version: '4.4.0', dependencies: { ms: '2' } },
    'node_modules/ms': { version: '2.1.3' },
    'node_modules/old': { name: 'ms', version: '1.0.0' },
    'node_modules/chai': { version: '5.0.0' }
  }
  const files = {
    'package.json': { dependencies: { debug: '^4', old: 'npm:ms@1', zod: '^3' }, devDependencies: { chai: '^5' } },
    'package-lock.json': { lockfileVersion: 3, packages },
    'index.js': "require('debug'); require('old'); require('node:fs')",
    'test/a.js': "require('chai')"
  }
  expect(list(files, []).lines).toEqual(['debug@4.4.0', 'old@npm:ms@1.0.0'])
  expect(list({ ...files, 'a.py': '' }, ['--ecosystem', 'npm', '--dev', '-d']).lines).toEqual([
    'chai@5.0.0',
    'debug@4.4.0',
    'ms@2.1.3',
    'old@npm:ms@1.0.0'
  ])
})

describe('trees', () => {
  test('survive cycles', () => {
    const [a, b] = ['a', 'b'].map((name) => ({ name, requires: [] }))
    a.requires.push(b)
    b.requires.push(a)
    expect(treeLines([a])).toEqual(['- a', '  |- b', '    |- a (cycle)'])
    expect(invertedLines([a])).toEqual(['- a', '  |- b', '    |- a (cycle)'])
  })

  test('unfold a package once where the whole tree would be exponential', () => {
    let layer = []
    for (let depth = 0; depth < 40; depth++) layer = ['a', 'b'].map((side) => ({ name: side + depth, requires: layer }))
    const lines = treeLines(layer)
    expect(lines).toHaveLength(2 + 39 * 4)
    expect(lines.at(-1)).toBe('  |- b38 (*)')
  })
})
