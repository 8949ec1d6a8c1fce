import { join } from 'node:path'
import { afterEach, describe, expect, test } from '@jest/globals'
import { environmentOnPath } from '../../src/python/packages/installed/locate.js'
import { markerVariables, mayHold } from '../../src/python/projects/manifests/markers.js'
import { writeProject } from '../support/project.js'
import { lines, requiresOf, survey } from './support.js'

const entry = (name, ...more) => lines('[[package]]', `name = "${name}"`, 'version = "1.0"', ...more)
const LEAVES = entry('b') + entry('c')

const LOCKS = {
  'uv.lock':
    entry('a', 'dependencies = [{ name = "b" }]', '[package.optional-dependencies]', 'x = [{ name = "c" }]') + LEAVES,
  'poetry.lock': `${entry('a', '[package.dependencies]', 'B = "*"', 'c = { version = "*", optional = true }', '[package.extras]', 'x = ["c (>=1)"]')}${LEAVES}[metadata]\n`,
  'pdm.lock': entry('a', 'dependencies = ["b>=1"]') + entry('a', 'extras = ["x"]', 'dependencies = ["c"]') + LEAVES
}

describe('lock files', () => {
  const locked = (file, text, mode = {}) => survey({ 'requirements.in': 'a\n', [file]: text }, {}, mode)

  test.each(Object.entries(LOCKS))('%s gives versions, and edges by extra', (file, text) => {
    const graph = locked(file, text).graph()
    expect(graph.resolve('a').version).toBe('1.0')
    expect([requiresOf(graph.resolve('a')), requiresOf(graph.resolve('a', ['X']))]).toEqual([['b'], ['b', 'c']])
  })

  test('Pipfile.lock gives versions', () => {
    expect(
      locked('Pipfile.lock', { default: { A: { version: '==2' } } })
        .graph()
        .resolve('a').version
    ).toBe('2')
  })

  test('a compiled list gives edges by its notes', () => {
    const text = lines(
      'a==1',
      '    # via -r requirements.in',
      'b==1 \\',
      '    --hash=sha256:11',
      '    # via',
      '    #   a',
      '    #   c',
      'c==1  # via a'
    )
    expect(requiresOf(locked('requirements.txt', text).graph().resolve('a'))).toEqual(['b', 'c'])
  })

  test("another platform's edges count for a check, and not for a list to install", () => {
    const text = entry('a', `dependencies = [{ name = "b", marker = "sys_platform == 'emscripten'" }]`) + LEAVES
    expect(requiresOf(locked('uv.lock', text).graph().resolve('a'))).toEqual(['b'])
    expect(requiresOf(locked('uv.lock', text, { assumeProject: true }).graph().resolve('a'))).toEqual([])
  })

  test.each([
    ['uv.lock', entry('a', 'dependencies = [', '    { name = "b" },'), 'cut short'],
    ['uv.lock', `${entry('a')}sdist = { url = "https://exam`, 'cut short'],
    ['poetry.lock', entry('a'), 'cut short'],
    ['Pipfile.lock', '{\n  "default": {\n  }', 'cut short'],
    ['pdm.lock', lines('<<<<<<< ours', '=======', '>>>>>>> theirs'), 'merge conflict'],
    ['requirements.txt', lines('<<<<<<< ours', '=======', '>>>>>>> theirs'), 'merge conflict'],
    ['uv.lock', 'version https://git-lfs.github.com/spec/v1\n', 'Git LFS']
  ])('a damaged %s is a problem that stops nothing', (file, text, cause) => {
    const { graph, problems } = locked(file, text)
    graph()
    expect(problems().map(({ file, message, fatal }) => [file, message, fatal])).toEqual([
      [file, expect.stringContaining(cause), undefined]
    ])
  })
})

test.each([
  ['python_version < "3.9"', false],
  ['"3.9" <= python_version', true],
  ['python_full_version == "3.12.*"', true],
  ['python_version ~= "3.13"', false],
  ['sys_platform == "win32" or (os_name == "posix" and extra == "A_b")', true],
  ['extra == "other"', false],
  ['sys_platform not in "linux darwin"', false],
  ['platform_release > "5" and os_name == "nt"', false],
  ['platform_release > "5"', true]
])('the marker %s may hold: %s', (marker, holds) => {
  expect(mayHold(marker, markerVariables('linux', '3.12.4'), ['a-b'])).toBe(holds)
})

describe('an environment', () => {
  const saved = { ...process.env }
  afterEach(() => {
    process.env = { ...saved }
  })

  const installed = (folder, files) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]))
  const PACKAGES = {
    'acme_a-1.2.dist-info/METADATA': lines(
      'Name: Acme-A',
      'Version: 1.2',
      'Requires-Dist: old; python_version < "3.9"',
      'Requires-Dist: egg; extra == "x"',
      '',
      'Requires-Dist: old'
    ),
    'acme_a-1.2.dist-info/RECORD': lines(
      'acme/a/__init__.py,,',
      'acme/a/b.py,,',
      '_fast.cpython-312-x86_64-linux-gnu.so,,',
      'tests/__init__.py,,',
      '../../../bin/a.py,,'
    ),
    'acme_a-1.2.dist-info/entry_points.txt': '[pytest11]\nacme = acme.a:plugin [x]\n',
    'old-1.dist-info/METADATA': 'Name: old\n',
    'egg-2.0-py3.12.egg-info/top_level.txt': 'yolk\n',
    'egg-2.0-py3.12.egg-info/requires.txt': 'acme-a\n\n[more]\nold\n',
    'edit-1.dist-info/RECORD': '__editable__.edit.pth,,\n__editable___edit_1_finder.py,,\n',
    'edit-1.dist-info/direct_url.json': '{"dir_info": {"editable": true}}',
    '__editable___edit_1_finder.py': "MAPPING: dict[str, str] = {'edited': '/src/edited'}\n"
  }
  const POSIX = installed('lib/python3.12/site-packages', PACKAGES)

  test('gives names, modules, entry points and edges', () => {
    const graph = survey({ 'requirements.txt': 'acme-a\n', ...installed('.venv', POSIX) }).graph()
    const { name, version, modules, entryPoints } = graph.installed().get('acme-a')
    expect([name, version, modules()]).toEqual(['Acme-A', '1.2', ['_fast', 'acme.a']])
    expect(entryPoints()).toEqual([{ group: 'pytest11', name: 'acme', target: 'acme.a:plugin' }])
    expect(['egg', 'edit'].map((key) => graph.installed().get(key).modules())).toEqual([['yolk'], ['edited']])
    expect([graph.resolve('acme-a'), graph.resolve('acme-a', ['x']), graph.resolve('egg')].map(requiresOf)).toEqual([
      [],
      ['egg'],
      ['Acme-A']
    ])
    expect(graph.sources()).toEqual(['the environment .venv'])
  })

  test.each(['Lib/site-packages', 'lib/python3/dist-packages', '.'])(
    'that is named may keep its packages in %s',
    (folder) => {
      const env = writeProject(installed(folder, PACKAGES))
      expect(survey({ 'requirements.txt': 'other\n' }, { env }).graph().resolve('egg').version).toBe('2.0')
    }
  )

  test('that is named must be one', () => {
    expect(() =>
      survey({ 'requirements.txt': '' }, { env: writeProject({}) })
        .graph()
        .installed()
    ).toThrow('is not a Python environment')
  })

  test.each(['CONDA_PREFIX', 'pythonLocation'])(
    'in %s counts only for a project that is installed in it',
    (variable) => {
      process.env[variable] = writeProject(POSIX)
      expect(survey({ 'requirements.txt': 'acme-a\nother\n' }).graph().installed().size).toBe(4)
      expect(survey({ 'requirements.txt': 'other\n' }).graph().installed().size).toBe(0)
    }
  )

  test('that is active gives way to one in which the project is installed', () => {
    const active = (process.env.VIRTUAL_ENV = writeProject({ 'lib/python3.12/site-packages/x-1.dist-info/RECORD': '' }))
    const sourcesOf = (files) =>
      survey({ 'requirements.txt': 'acme-a\n', ...files })
        .graph()
        .sources()
    expect(sourcesOf({})).toEqual([`the environment ${active}`])
    expect(sourcesOf(installed('.venv', POSIX))).toEqual(['the environment .venv'])
  })

  test('is found from the interpreter on PATH', () => {
    const env = writeProject({ ...POSIX, 'bin/python': '', 'pyvenv.cfg': '' })
    process.env.PATH = join(env, 'bin')
    expect(environmentOnPath()).toBe(env)
  })
})
