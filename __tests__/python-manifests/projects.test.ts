import { describe, expect, test } from '@jest/globals'
import { lines, survey } from './support.js'

const PACKAGE = lines('[build-system]', '[project]', 'name = "acme"')

describe('ranges', () => {
  test.each([
    ['pyproject.toml', `${PACKAGE}dependencies = [ "a>=1", # why\n 'b' ]\n`, ['"a>=1"', "'b'"]],
    [
      'pyproject.toml',
      '[tool.poetry.dependencies]\npython = "^3.9"\na = { version = "1" } # why\n',
      ['a = { version = "1" }']
    ],
    ['Pipfile', '[packages]\n"a.b" = "*"\n', ['"a.b" = "*"']],
    [
      'setup.cfg',
      '[options]\ninstall_requires = a>=1; b\n  c; os_name == "nt"  # why\n',
      ['a>=1', 'b', 'c; os_name == "nt"']
    ],
    ['environment.yml', 'dependencies:\n  - ch::a=1 # why\n  - pip:\n    - "b"\n', ['ch::a=1', '"b"']],
    ['run.py', '#!/bin/python\n# /// script\n# dependencies = [\n#   "a",\n# ]\n# ///\n', ['"a"']]
  ])('in %s', (file, text, entries) => {
    expect(survey({ [file]: text }).entries()).toEqual(entries)
  })

  test('in tox.ini, with factors and references', () => {
    const tox = lines(
      '[base]',
      'more = c',
      '[testenv]',
      'deps =',
      ' py{311,312}-!old: a>=1',
      ' b=={env:V}',
      ' {[base]more}',
      ' {env:X}'
    )
    expect(survey({ 'requirements.txt': '', 'tox.ini': tox }).entries()).toEqual(['a>=1', 'b=={env:V}', 'c'])
  })
})

describe('declarations', () => {
  test('of a group that production includes are runtime ones', () => {
    const groups = '[dependency-groups]\nweb = ["a"]\nprod = [{ include-group = "web" }]\nmore = ["b"]\n'
    expect(survey({ 'pyproject.toml': PACKAGE + groups }).declared()).toEqual(['runtime a', 'dev b'])
  })

  test('know where they are installed from', () => {
    const sources =
      'dependencies = ["a", "b", "c @ {root:uri}/../c"]\n[tool.uv.sources]\na = { path = "../a" }\nb = { git = "https://example.com/b" }\n'
    const { project } = survey({ 'app/pyproject.toml': PACKAGE + sources })
    expect(project.declarations.map(({ path, remote }) => path ?? remote)).toEqual(['a', true, 'c'])
  })

  test('follow the settings', () => {
    const settings =
      '[dependency-groups]\nweb = ["a"]\n[tool.realdeps]\ngroups.runtime = ["web"]\nrequirements.dev = ["x.list"]\n'
    expect(survey({ 'pyproject.toml': PACKAGE + settings, 'x.list': 'b\n' }).declared()).toEqual(['runtime a', 'dev b'])
  })

  test("in a sibling's list are borrowed there, and shared in the sibling", () => {
    const { projects } = survey({
      'a/requirements.txt': 'x\n',
      'a/m.py': '',
      'b/requirements.txt': '-r ../a/requirements.txt\n',
      'b/m.py': ''
    })
    expect(projects.map(({ declarations }) => declarations)).toMatchObject([[{ shared: true }], [{ borrowed: true }]])
  })
})

describe('projects', () => {
  test('own the files below them, and know their parents', () => {
    const { projects } = survey({
      'pyproject.toml': '[tool.uv.workspace]\nmembers = ["libs/*"]\n',
      'uv.lock': 'version = 1\n',
      'libs/a/pyproject.toml': PACKAGE,
      'libs/b/pyproject.toml': '[project]\nname = "b"\n',
      'libs/b/vendor/setup.cfg': '[metadata]\nname = other\n'
    })
    expect(
      projects.map(({ id, parent, published, lockFiles, files }) => [
        id,
        parent?.id,
        published,
        lockFiles,
        files.length
      ])
    ).toEqual([
      ['.', undefined, false, ['uv.lock'], 2],
      ['libs/a', '.', true, ['uv.lock'], 1],
      ['libs/b', '.', false, ['uv.lock'], 2]
    ])
  })

  test.each([
    ['pyproject.toml', '[project]\nname = "a\n', 2, true],
    ['Pipfile', '[packages]\na = \n', 2, true],
    ['setup.cfg', '[metadata]\nname\n', 2, true],
    ['environment.yml', 'dependencies:\n  - a\n b: [\n', 3, true],
    ['run.py', '\n# /// script\n# dependencies = a\n# ///\n', 3, true],
    ['examples/a/pyproject.toml', '[project]\nname = "a\n', 2, undefined],
    ['starter/pyproject.toml', '[project]\nname = {{ name }}\n', 2, undefined]
  ])('are broken by a faulty %s', (file, text, line, fatal) => {
    const { project, problems } = survey({ [file]: text })
    expect(project.broken).toBe(true)
    expect(problems()).toEqual([{ file, line, fatal, message: expect.stringContaining('invalid') }])
  })

  test('below another are broken by a faulty environment too', () => {
    const { projects } = survey({ 'requirements.txt': '', 'a/environment.yml': 'dependencies: [\n', 'a/m.py': '' })
    expect(projects.map(({ broken }) => broken)).toEqual([undefined, true])
  })

  test("are not broken by a fault in tox's embedded configuration", () => {
    const { project, problems } = survey({ 'pyproject.toml': `${PACKAGE}[tool.tox]\nlegacy_tox_ini = "deps"\n` })
    expect([project.broken, problems().map(({ line, fatal }) => [line, fatal])]).toEqual([undefined, [[5, undefined]]])
  })

  test('take the version that an app pins', () => {
    expect(survey({ 'requirements.txt': '', '.python-version': '3.12.4\n' }).project.versions).toEqual({
      oldest: 312,
      newest: 312
    })
  })
})
