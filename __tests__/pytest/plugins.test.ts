import { describe, expect, test } from '@jest/globals'
import { analyze } from '../../src/analyze.js'
import { openDiskTree } from '../../src/tree/disk.js'
import { brief, checkFiles, writeProject } from '../support/project.js'

const pyproject = (dev = [], rest = '', name = 'shop') =>
  `[project]\nname = "${name}"\nversion = "1"\ndependencies = []\n[dependency-groups]\ndev = ${JSON.stringify(['pytest', ...dev])}\n${rest}`
const asking = (...fixtures) => `def test_a(${fixtures.join(', ')}):\n    pass\n`
const defining = (name) => `import pytest\n\n@pytest.fixture\ndef ${name}():\n    return 1\n`
const findingsIn = async (files) => brief(await checkFiles(files))

describe('messages', () => {
  test('name the evidence and list every place', async () => {
    const { findings } = await checkFiles({
      'pyproject.toml': pyproject(),
      'tests/test_cart.py': `\n\n${asking('tmp_path', 'mocker')}`,
      'tests/test_till.py': asking('class_mocker')
    })
    expect(findings[0].message).toContain(
      'tests/test_cart.py:3 asks for the fixture `mocker`, which pytest-mock provides'
    )
    expect(findings[0].locations).toEqual([
      { file: 'tests/test_cart.py', line: 3, column: 22 },
      { file: 'tests/test_till.py', line: 1, column: 12 }
    ])
  })

  test.each([
    ['pytest.ini', '[pytest]\naddopts =\n  -ra\n  -q --cov=shop\n', 4, 6],
    ['pytest.toml', '[pytest]\naddopts = """\n-ra\n  --cov\n"""\n', 4, 3],
    ['.pytest.toml', '[pytest]\naddopts = ["-q", "--cov"]\n', 2, 19]
  ])('point at the option in %s', async (file, text, line, column) => {
    const { findings } = await checkFiles({ 'pyproject.toml': pyproject(), [file]: text })
    expect(findings.map((one) => one.locations)).toEqual([[{ file, line, column }]])
  })

  test('say that an unknown plugin could provide the name', async () => {
    const { findings } = await checkFiles({
      'pyproject.toml': pyproject(['pytest-acme']),
      'test_a.py': asking('mocker')
    })
    expect(findings.map((one) => one.doubt)).toEqual(['`pytest-acme` could provide it too'])
  })
})

describe('workspaces', () => {
  const workspace = '[tool.uv.workspace]\nmembers = ["libs/*"]\n'

  test("the root's plugins and conftest.py serve a member's tests", async () => {
    const files = {
      'pyproject.toml': pyproject(['pytest-mock'], workspace),
      'conftest.py': defining('benchmark'),
      'libs/a/pyproject.toml': pyproject([], '', 'a'),
      'libs/a/tests/test_a.py': asking('mocker', 'benchmark', 'httpx_mock')
    }
    expect(await findingsIn(files)).toEqual(['warning missing-dev pytest-httpx libs/a'])
  })

  test("a root that only configures its members' tests needs no plugin, and keeps theirs", async () => {
    const files = {
      'pyproject.toml': `[project]\nname = "root"\n${workspace}[tool.pytest.ini_options]\nasyncio_mode = "auto"\n`,
      'libs/a/pyproject.toml': pyproject(['pytest-asyncio'], '', 'a'),
      'libs/a/tests/test_a.py': asking()
    }
    expect(await findingsIn(files)).toEqual([])
  })

  test('a plugin that is installed from the tree serves', async () => {
    const files = {
      'app/requirements-dev.txt': 'pytest\n-e ../kit\n',
      'app/requirements.txt': '',
      'app/tests/test_a.py': asking('benchmark'),
      'kit/pyproject.toml':
        '[project]\nname = "kit"\ndependencies = ["pytest"]\n[project.entry-points.pytest11]\nkit = "kit"\n',
      'kit/kit.py': defining('benchmark')
    }
    expect((await findingsIn(files)).filter((one) => one.includes('pytest'))).toEqual([])
  })
})

describe('what meets a name', () => {
  test.each([
    ['a bundle', 'pytest-coverage', '[tool.pytest.ini_options]\naddopts = "--cov"', ''],
    ['a wrapper of the same name', 'pytest-faker', '', asking('faker')],
    ['an older release', 'pytest-asyncio', '', asking('event_loop')],
    [
      'tests that are run from text',
      'pytest-mock',
      '',
      `def test_a(pytester):\n    pytester.makepyfile("def test_b(mocker): pass")\n`
    ]
  ])('%s', async (_, plugin, config, text) => {
    expect(await findingsIn({ 'pyproject.toml': pyproject([plugin], config), 'tests/test_a.py': text })).toEqual([])
  })

  test('a test in a folder that is not scanned keeps a plugin', async () => {
    const files = {
      'pyproject.toml': pyproject(['pytest-mock']),
      'tests/test_cases/test_a.py': asking('mocker', 'faker')
    }
    expect(await findingsIn(files)).toEqual([])
  })

  test('a file that is only run by name keeps a plugin', async () => {
    const files = { 'pyproject.toml': pyproject(['pytest-benchmark']), 'benchmarks/speed.py': asking('benchmark') }
    expect(await findingsIn(files)).toEqual([])
  })

  test.each([
    ["the project's own entry point", [], '[project.entry-points.pytest11]\nkit = "shop"\n', []],
    ['an unknown plugin', ['pytest-acme'], '', []],
    ['nothing declared', [], '', ['warning missing-dev kit .']]
  ])('-p with a name that could be %s', async (_, dev, rest, expected) => {
    const files = {
      'pyproject.toml': pyproject(dev, rest),
      'shop.py': '',
      'pytest.ini': '[pytest]\naddopts = -p kit\n'
    }
    expect(await findingsIn(files)).toEqual(expected)
  })

  test('a telling name is evidence for an ordinary one', async () => {
    const { findings } = await checkFiles({
      'pyproject.toml': pyproject(),
      'test_a.py': asking('client', 'mailoutbox')
    })
    expect(findings.map((one) => [one.package, one.locations.length])).toEqual([['pytest-django', 2]])
  })

  test.each([
    ['hatch test --cover', []],
    ['echo hatch test', ['warning missing-dev pytest-mock .']]
  ])('a workflow that runs `%s`', async (command, expected) => {
    const files = {
      'pyproject.toml': pyproject([], '[build-system]\nrequires = ["hatchling"]'),
      '.github/workflows/ci.yml': `jobs:\n  test:\n    steps:\n      - run: ${command}\n`,
      'test_a.py': asking('mocker')
    }
    expect(await findingsIn(files)).toEqual(expected)
  })

  test('a sample configuration without tests needs nothing', async () => {
    const files = { 'pyproject.toml': pyproject(), 'docs/snippets/pytest.ini': '[pytest]\naddopts = --cov\n' }
    expect(await findingsIn(files)).toEqual([])
  })
})

describe('bad input', () => {
  test('a broken pytest.ini is a problem, and no plugin is called unused', async () => {
    const report = await checkFiles({
      'pyproject.toml': pyproject(['pytest-asyncio']),
      'pytest.ini': 'asyncio_mode = auto\n'
    })
    expect(brief(report)).toEqual([])
    expect(report.problems).toMatchObject([{ file: 'pytest.ini', line: 1 }])
  })

  test('a test that is nested too deep to parse keeps its plugins', async () => {
    const text = `${asking('mocker')}x = ${'('.repeat(5000)}${')'.repeat(5000)}\n`
    expect(await findingsIn({ 'pyproject.toml': pyproject(['pytest-mock']), 'test_a.py': text })).toEqual([])
  })

  test('a long line of subclasses is read in full', async () => {
    const classes = Array.from(
      { length: 5000 },
      (_, n) => `class Test${n + 1}(Test${n}):\n def test_a(self, mocker): pass\n`
    )
    const { findings } = await checkFiles({ 'pyproject.toml': pyproject(), 'test_a.py': classes.join('') })
    expect(findings.map((one) => one.locations.length)).toEqual([5000])
  })

  test('modules that import and load each other end', async () => {
    const files = {
      'pyproject.toml': pyproject(),
      'tests/conftest.py': 'pytest_plugins = ["a"]\nfrom a import *\n',
      'tests/a.py': 'pytest_plugins = ["b"]\nfrom b import *\n',
      'tests/b.py': 'pytest_plugins = ["a"]\nfrom a import *\nclass A(B): pass\nclass B(A): pass\n',
      'tests/test_a.py': asking('mocker')
    }
    expect(await findingsIn(files)).toEqual(['warning missing-dev pytest-mock .'])
  })
})

test('an exhaustive run gives every use of a declared plugin once', async () => {
  const folder = writeProject({
    'pyproject.toml': pyproject(['pytest-mock']),
    'tests/test_a.py': asking('mocker'),
    'tests/test_b.py': asking('mocker')
  })
  const { audits } = await analyze(openDiskTree(folder), {}, { exhaustive: true })
  const uses = audits[0].uses().filter((use) => use.reason.includes('`mocker`'))
  expect(uses.map(({ location, strength }) => `${location.file}:${location.line} ${strength}`).sort()).toEqual([
    'tests/test_a.py:1 required',
    'tests/test_b.py:1 required'
  ])
})
