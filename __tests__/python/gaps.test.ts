import { describe, expect, test } from '@jest/globals'
import { checkFiles } from '../support/project.js'

const library = (lines = '') => `[project]\nname = "acme"\nrequires-python = ">=3.10"\n${lines}`
const EXTRAS = '[project.optional-dependencies]\ntables = ["tabulate"]\nredis = ["redis"]\n'

/** Each error with the install that its proof names. */
async function errorsOf(files) {
  const { findings } = await checkFiles({ 'acme/__init__.py': '', ...files })
  const errors = findings.filter(({ level, rule }) => level === 'error' && rule !== 'unused')
  return errors.map(({ rule, package: name, proof }) => `${rule} ${name} ${proof.install ?? 'anywhere'}`)
}

describe('an extra', () => {
  const WITHOUT = ['should-be-runtime tabulate without the `tables` extra']
  const reraised = 'try:\n  import tabulate\nexcept ImportError:\n  raise ImportError("install acme[tables]")'

  test.each([
    ['import tabulate', WITHOUT],
    [reraised, WITHOUT],
    ['def show():\n  import tabulate', []],
    ['try:\n  import tabulate\nexcept ImportError:\n  tabulate = None', []]
  ])('in a root that says %j', async (code, expected) => {
    expect(await errorsOf({ 'pyproject.toml': library(EXTRAS), 'acme/__init__.py': code })).toEqual(expected)
  })

  test.each([
    ['acme = "acme.cli:main"', 'import tabulate', WITHOUT],
    ['acme = "acme.cli:main [tables]"', 'import tabulate', []],
    ['acme-tables = "acme.cli:main"', 'import tabulate', []],
    ['acme = "acme.cli:main"', reraised, []]
  ])('behind the command %s that says %j', async (script, code, expected) => {
    const files = { 'pyproject.toml': library(`${EXTRAS}[project.scripts]\n${script}`), 'acme/cli.py': code }
    expect(await errorsOf(files)).toEqual(expected)
  })

  test.each([
    ['pip install .', WITHOUT],
    ['pip install ".[tables]"', []],
    ['uv sync --extra tables', []],
    ['poetry install --all-extras', []]
  ])('in an image that runs %s', async (line, expected) => {
    const Dockerfile = `FROM python\nCOPY . .\nRUN ${line}\nCMD python -m acme`
    const files = { 'pyproject.toml': library(EXTRAS), 'acme/__init__.py': 'import tabulate', 'acme/__main__.py': '' }
    expect(await errorsOf({ ...files, Dockerfile })).toEqual(expected)
  })

  test.each([
    ['acme/text/format.py', 'acme.text.format', WITHOUT],
    ['acme/stores/tabulate.py', 'acme.stores.tabulate', WITHOUT],
    ['acme/tables/format.py', 'acme.tables.format', []]
  ])("in %s, which another extra's adapter loads", async (file, module, expected) => {
    const files = { 'acme/stores/redis.py': `import redis\nimport ${module}`, [file]: 'import tabulate' }
    expect(await errorsOf({ 'pyproject.toml': library(EXTRAS), ...files })).toEqual(expected)
  })

  test.each([
    ['import redis\nimport tabulate', ['should-be-runtime tabulate without the `store-tables` extra']],
    ['import redis', []]
  ])('that widens another, where the module for the narrower one says %j', async (code, expected) => {
    const extras = '[project.optional-dependencies]\nstore = ["redis"]\nstore-tables = ["acme[store]", "tabulate"]'
    const files = { 'pyproject.toml': library(extras), 'acme/cache.py': code, 'acme/show.py': 'import tabulate' }
    expect(await errorsOf(files)).toEqual(expected)
  })
})

test('a command whose import of its own modules says what to install may need an extra', async () => {
  const files = {
    'pyproject.toml': library(`${EXTRAS}[project.scripts]\nacme = "acme.cli:main"`),
    'acme/cli.py': 'try:\n  from . import show\nexcept ImportError:\n  raise SystemExit("install acme[tables]")',
    'acme/show.py': 'import tabulate'
  }
  expect(await errorsOf(files)).toEqual([])
})

describe('a version of Python', () => {
  const FALLBACK = 'try:\n  import tomllib\nexcept ImportError:\n  import tomli as tomllib'

  test.each([
    ['', 'import tomllib', ['missing tomli on Python 3.10']],
    ['', FALLBACK, ['missing tomli on Python 3.10']],
    [`'tomli; python_version < "3.11"'`, FALLBACK, []],
    [`'tomli; python_version < "3.10"'`, FALLBACK, ['missing tomli on Python 3.10']],
    ['', 'import sys\nif sys.version_info >= (3, 11):\n  import tomllib', []],
    ['', 'import sys\ndef f():\n  if sys.version_info < (3, 11):\n    return\n  import tomllib', []],
    [
      '',
      'try:\n  from typing import Self\nexcept ImportError:\n  from typing_extensions import Self',
      ['missing typing-extensions on Python 3.10']
    ],
    ['', 'try:\n  from typing import Literal\nexcept ImportError:\n  from typing_extensions import Literal', []],
    ['', 'def f(data):\n  if data:\n    import imghdr', ['missing standard-imghdr on Python 3.13']],
    [`'legacy-cgi; python_version >= "3.13"'`, 'import cgi', []],
    [`'arrow; python_version < "3.12"'`, 'import arrow', ['missing arrow on Python 3.12']],
    [`'arrow<1; python_version < "3.12"', 'arrow; python_version >= "3.12"'`, 'import arrow', []],
    [`'arrow; sys_platform == "win32"'`, 'import arrow', []]
  ])('with [%s] and %j', async (list, code, expected) => {
    const files = { 'pyproject.toml': library(`dependencies = [${list}]`), 'acme/__init__.py': code }
    expect(await errorsOf(files)).toEqual(expected)
  })

  test('can lack a module inside an older package', async () => {
    const files = {
      'pyproject.toml': library().replace('3.10', '3.7'),
      'acme/__init__.py': 'from importlib import metadata'
    }
    expect(await errorsOf(files)).toEqual(['missing importlib-metadata on Python 3.7'])
  })

  test.each([
    ['3.12', []],
    ['3.13', ['missing legacy-cgi on Python 3.13']]
  ])('is %s for an app whose image has that', async (version, expected) => {
    const Dockerfile = `FROM python:${version}-slim\nCOPY . .\nCMD python -m acme`
    expect(await errorsOf({ 'pyproject.toml': library(), 'acme/__main__.py': 'import cgi', Dockerfile })).toEqual(
      expected
    )
  })
})

describe('the isolated build', () => {
  const setup = (head) => `${head}\nfrom setuptools import setup\nsetup(name="acme", install_requires=["arrow"])`
  const IN_BUILD = ['missing arrow in the isolated build']

  test.each([
    ['import arrow', '', IN_BUILD],
    ['import arrow', '"arrow"', []],
    ['from acme import VERSION', '', IN_BUILD],
    ['from acme import VERSION', '"arrow"', []],
    ['def notes():\n  import yaml', '', []],
    ['import torch', '', []]
  ])('of a setup.py that says %j, with [%s]', async (head, requires, expected) => {
    const files = { 'setup.py': setup(head), 'pyproject.toml': `[build-system]\nrequires = [${requires}]` }
    expect(await errorsOf({ ...files, 'acme/__init__.py': 'import arrow\nVERSION = 1' })).toEqual(expected)
  })
})

test('a proof leads from the entry to the use', async () => {
  const { findings } = await checkFiles({
    'pyproject.toml': library('[project.scripts]\nacme = "acme.cli:main"'),
    'acme/__init__.py': '',
    'acme/cli.py': '\nfrom .text import table',
    'acme/text/__init__.py': '',
    'acme/text/table.py': 'import tabulate'
  })
  const { entry, steps } = findings[0].proof
  expect(entry).toEqual({ file: 'acme/cli.py', reason: 'is the command `acme`' })
  expect(steps.map(({ location }) => `${location.file}:${location.line}`)).toEqual([
    'acme/cli.py:2',
    'acme/text/table.py:1'
  ])
})
