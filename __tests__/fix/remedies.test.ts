// Findings that a plain entry would not fix.
import { expect, test } from '@jest/globals'
import { fixFiles } from '../support/fix.js'

const manifest = (entries, more = '') =>
  `[project]\nname = "app"\nrequires-python = ">=3.9"\ndependencies = [${entries}]\n${more}`

test.each([
  ['a marker that leaves out a Python', `"toolz>=1; python_version < '3.11'"`, 'import toolz', '"toolz>=1"'],
  [
    "a feature that needs a package's extra",
    '"pydantic>=2"',
    'from pydantic import BaseModel, EmailStr\nclass User(BaseModel):\n    email: EmailStr',
    '"pydantic[email]>=2"'
  ],
  ['a module that newer releases lack', '"arrow"', 'import arrow, pkg_resources', '"arrow", "setuptools<81"'],
  ['a backport', '"arrow"', 'import arrow, tomllib', `"arrow", "tomli; python_version < '3.11'"`]
])('%s', async (_, before, code, after) => {
  const { textOf } = await fixFiles({ 'pyproject.toml': manifest(before), 'app.py': `${code}\n` })
  expect(textOf('pyproject.toml')).toBe(manifest(after))
})

test('the advice for a backport shows the fallback import', async () => {
  const { findings } = await fixFiles({ 'pyproject.toml': manifest(''), 'app.py': 'import tomllib\n' })
  expect(findings[0].mend.notes).toEqual([
    expect.stringMatching(/import tomli\b.*ImportError|ImportError.*import tomli\b/)
  ])
})

test('a package that the root needs leaves its extra', async () => {
  const extra = (entries) => `[project.optional-dependencies]\nfast = [${entries}]\n`
  const { textOf } = await fixFiles({
    'pyproject.toml': manifest('"arrow"', extra('"toolz>=1"')),
    'app/__init__.py': 'import arrow, toolz\n'
  })
  expect(textOf('pyproject.toml')).toBe(manifest('"arrow", "toolz>=1"', extra('')))
})

const SETUP = { 'setup.py': 'import numpy\nfrom setuptools import setup\nsetup(name="app")\n' }

test('what setup.py imports joins the build requirements', async () => {
  const { textOf } = await fixFiles({ ...SETUP, 'pyproject.toml': '[build-system]\nrequires = ["setuptools"]\n' })
  expect(textOf('pyproject.toml')).toBe('[build-system]\nrequires = ["numpy", "setuptools"]\n')
})

test('where there are none yet, setuptools is named too', async () => {
  const { textOf } = await fixFiles(SETUP)
  expect(textOf('pyproject.toml')).toBe('[build-system]\nrequires = [\n    "numpy",\n    "setuptools",\n]\n')
})

test('an `unused` without a proof is removed only with the warnings', async () => {
  const files = { 'pyproject.toml': manifest('"arrow", "toolz<1"'), 'app.py': 'import arrow\n' }
  const [plain, withWarnings] = [await fixFiles(files, false), await fixFiles(files)]
  expect(plain.findings).toMatchObject([{ unproved: expect.any(String), mend: { fix: 'realdeps fix --warnings' } }])
  expect([plain.fixed, withWarnings.fixed]).toEqual([[], ['unused toolz .']])
})
