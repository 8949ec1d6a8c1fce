import { expect, test } from '@jest/globals'
import { appliesOn, supportedVersions, versionText } from '../../src/python/projects/manifests/versions.js'
import { lines, survey } from './support.js'

const classifiers = (...versions) => JSON.stringify(versions.map((one) => `Programming Language :: Python :: ${one}`))
const upTo312 = (versions) =>
  versions
    .filter((version) => version <= 312)
    .map(versionText)
    .join(' ')

test.each([
  ['pyproject.toml', '[project]\nname = "a"\nrequires-python = ">=3.9,<3.12,!=3.10.*"', '3.9 3.11'],
  ['pyproject.toml', '[project]\nname = "a"\nrequires-python = ">=3.11,!=3.11.1"', '3.11 3.12'],
  ['pyproject.toml', '[project]\nname = "a"\nrequires-python = "<3.12"', '3.11'],
  ['pyproject.toml', '[tool.poetry.dependencies]\npython = "~2.7 || ^3.11"', '2.7 3.11 3.12'],
  ['pyproject.toml', `[project]\nname = "a"\nclassifiers = ${classifiers('3', '3.11', '3.10')}`, '3.10 3.11 3.12'],
  ['setup.cfg', '[metadata]\nname = a\n[options]\npython_requires = >=3.11', '3.11 3.12'],
  ['setup.py', `setup(install_requires=[], python_requires=">=3", classifiers=${classifiers('3.11')})`, '3.11 3.12'],
  ['setup.py', `setup(install_requires=[], python_requires=">=3.11", classifiers=${classifiers('3.8')})`, '3.11 3.12'],
  ['setup.py', `setup(install_requires=[], classifiers=${classifiers('2.7', '3.11')})`, '2.7 3.11 3.12'],
  ['requirements.txt', 'a', '']
])('%s with %j supports %s', (file, text, versions) => {
  expect(upTo312(supportedVersions(survey({ [file]: text }).project))).toBe(versions)
})

const appliesOnWhich = (declaration) => upTo312([309, 310, 311, 312].filter((one) => appliesOn(declaration, one)))

test.each([
  ['python_version < "3.11"', '3.9 3.10'],
  ['python_full_version < "3.11.3"', '3.9 3.10 3.11'],
  ['python_full_version >= "3.11.3"', '3.11 3.12'],
  ['python_full_version == "3.10.4"', '3.10'],
  ['python_version >= "3.12" and sys_platform == "win32"', '3.12'],
  ['python_version >= "3.12" or sys_platform == "win32"', '3.9 3.10 3.11 3.12']
])('the marker %s applies on %s', (marker, versions) => {
  expect(appliesOnWhich({ marker })).toBe(versions)
})

test.each([
  ['{ version = "1", python = "^3.11" }', '3.11 3.12'],
  ['{ version = "1", python = "^3.11.2" }', '3.11 3.12'],
  ['{ version = "1", python = ">=3.10,<3.12" }', '3.10 3.11'],
  ['{ version = "1", python = "~3.9 || 3.12.*", platform = "linux" }', '3.9 3.12'],
  ['{ version = "1", python = "*" }', '3.9 3.10 3.11 3.12'],
  ['[{ version = "1", python = "<3.10" }, { version = "2", python = "3.11" }]', '3.9 3.11'],
  ['[{ version = "1", python = "<3.10" }, { version = "2" }]', '3.9 3.10 3.11 3.12']
])("Poetry's %s applies on %s", (entry, versions) => {
  const { project } = survey({ 'pyproject.toml': lines('[tool.poetry.dependencies]', `a = ${entry}`) })
  expect(appliesOnWhich(project.declarations[0])).toBe(versions)
})
