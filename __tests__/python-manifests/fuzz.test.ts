import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { FileError } from '../../src/errors.js'
import { parseIni } from '../../src/formats/ini.js'
import { parseToml } from '../../src/formats/toml.js'
import { distributionAt } from '../../src/python/packages/installed/distribution.js'
import { markerVariables, mayHold } from '../../src/python/projects/manifests/markers.js'
import {
  parsePdmLock,
  parsePipfileLock,
  parsePoetryLock,
  parsePylock,
  parseUvLock
} from '../../src/python/packages/locks/managers.js'
import { parseCondaEnvironment } from '../../src/python/projects/manifests/conda.js'
import { Manifest } from '../../src/python/projects/manifests/manifest.js'
import { parseNoxfile } from '../../src/python/projects/manifests/nox.js'
import { parsePipfile } from '../../src/python/projects/manifests/pipfile.js'
import { readPyproject } from '../../src/python/projects/manifests/pyproject.js'
import { parseRequirementsFile } from '../../src/python/projects/manifests/requirements-file.js'
import { parseScript } from '../../src/python/projects/manifests/script.js'
import { readSetupCfg } from '../../src/python/projects/manifests/setup-cfg.js'
import { parseSetupPy } from '../../src/python/projects/manifests/setup-py.js'
import { parseModule, walk } from '../../src/python/source/syntax/index.js'
import { fuzzOptions } from '../support/fuzz.js'

const textOf = (pieces) =>
  fc
    .array(
      fc.oneof(
        { weight: 20, arbitrary: fc.constantFrom(...pieces) },
        { weight: 1, arbitrary: fc.string({ maxLength: 3 }) }
      ),
      { maxLength: 40, size: 'max' }
    )
    .map((parts) => parts.join(''))

const PYTHON = textOf(
  '(|)|[|]|{|}|,|:|\n|\n    | |"|\'|"""|f"|\\|#|=|*|**|.|@|`|a|1|def |class |if |else|for | in |lambda |with | as |match |case |not |import |from |print |yield '.split(
    '|'
  )
)
const PIP = textOf(
  'a|B-c|==1|>=|[|]|(|)|;|,|@| |\n|\\\n|#|# via |-r |-e |--hash=|git+https://example.com/|#egg=|./|.whl|{|}|:|${X}'.split(
    '|'
  )
)
const MARKER = textOf('(|)| and | or | not | in |extra|python_version|"3.*"|"a"|==|~=|<|"'.split('|'))

/** Scripts that parse, so that the static reader is reached. */
const { statement } = fc.letrec((tie) => {
  const fill = (forms, part) =>
    fc
      .tuple(fc.constantFrom(...forms), part, part)
      .map(([form, one, two]) => form.replaceAll('$1', () => one).replaceAll('$2', () => two))
  const forms =
    '[$1, *$2]|{$1: $2}|{**$1}|$1 + $2|$1 % $2|$1 / $2|$1[$2]|f($1)|open($1)|dict($1)|$1.append($2)|$1.update($2)|$1.format($2)|$1.join($2)|$1.items()|$1.split($2)|[$1 for x in $2]|$1 if x else $2'
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('x', 'y', 'f', '"a"', '"{} %s"', '""', '[]', '{}', 'None'),
      fill(
        forms.split('|').map((form) => `(${form})`),
        tie('value')
      )
    ),
    statement: fill(
      [
        'x = $1',
        'y += $1',
        'x[$1] = $2',
        'x, y = $1',
        'if $1: y = $2',
        'for x in $1: $2',
        'def f(x=$1): return $2',
        's.install($1, *$2)',
        'setup(install_requires=$1, extras_require=$2)',
        'setup(**$1)'
      ],
      tie('value')
    )
  }
})
const SCRIPT = fc.array(statement).map((statements) => `from setuptools import setup\n${statements.join('\n')}\n`)

const TOML_KEYS =
  `project.dependencies project.optional-dependencies.a project.scripts dependency-groups.prod tool.poetry.dependencies.a
  tool.poetry.packages tool.poetry.extras tool.uv.sources.a tool.uv.workspace tool.pixi.dependencies tool.hatch.envs.a tool.tox.legacy_tox_ini
  tool.setuptools.package-dir packages package metadata`.split(/\s+/)
const { value: TOML_VALUE } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    PIP.map((text) => JSON.stringify(text)),
    fc.constantFrom('1', 'true'),
    fc.array(tie('value'), { maxLength: 3 }).map((items) => `[${items.join(',')}]`),
    fc
      .dictionary(fc.constantFrom('name', 'dependencies', 'extras', 'path', 'optional', 'constructor'), tie('value'))
      .map(
        (table) =>
          `{${Object.entries(table)
            .map(([key, value]) => `${key}=${value}`)
            .join(',')}}`
      )
  )
}))
const TOML = fc.dictionary(fc.constantFrom(...TOML_KEYS), TOML_VALUE, { maxKeys: 4 }).map((table) =>
  Object.entries(table)
    .map(([key, value]) => `${key} = ${value}\n`)
    .join('')
)

const indented = (header, indent) => PIP.map((text) => header + text.replaceAll('\n', `\n${indent}`))

const withData = (parse, read) => (text, file) => {
  const manifest = new Manifest(file, text)
  read(manifest, parse(text))
  return manifest
}

function resultOf(parse, text) {
  try {
    return parse(text, 'folder/file')
  } catch (error) {
    if (error instanceof FileError) return undefined
    throw error
  }
}

const isWithin =
  (text) =>
  ({ start, end }) =>
    start >= 0 && end <= text.length

test('the syntax tree of any text lies within it', () => {
  const holds = (text) => walk(parseModule(text, 'x.py'), (node) => expect(isWithin(text)(node)).toBe(true))
  fc.assert(fc.property(PYTHON, holds), fuzzOptions)
})

test.each([
  ['a requirements file', parseRequirementsFile, PIP],
  ['setup.py', parseSetupPy, SCRIPT],
  ['a noxfile', parseNoxfile, fc.oneof(SCRIPT, PYTHON)],
  ['pyproject.toml', withData(parseToml, readPyproject), TOML],
  ['a Pipfile', parsePipfile, TOML],
  ['setup.cfg', withData(parseIni, readSetupCfg), indented('[options]\ninstall_requires = ', ' ')],
  ['tox', withData(parseIni, readSetupCfg), indented('[testenv]\ndeps = ', ' ')],
  ['environment.yml', parseCondaEnvironment, indented('dependencies:\n- ', '- ')],
  ['a script', parseScript, TOML_VALUE.map((value) => `# /// script\n# dependencies = ${value}\n# ///\n`)]
])('%s is refused, or gives declarations that lie within it', (_, parse, texts) => {
  const holds = (text) => (resultOf(parse, text)?.declarations ?? []).map(({ range }) => range).every(isWithin(text))
  fc.assert(fc.property(texts, holds), fuzzOptions)
})

test.each([
  ['uv.lock', parseUvLock, TOML],
  ['poetry.lock', parsePoetryLock, TOML],
  ['pdm.lock', parsePdmLock, TOML],
  ['pylock.toml', parsePylock, TOML],
  ['Pipfile.lock', parsePipfileLock, fc.json()]
])('%s is refused, or gives named packages', (_, parse, texts) => {
  const holds = (text) =>
    [...(resultOf(parse, text)?.packages.values() ?? [])].every(({ name }) => typeof name === 'string')
  fc.assert(fc.property(texts, holds), fuzzOptions)
})

test('any marker has a verdict', () => {
  fc.assert(
    fc.property(MARKER, (marker) => typeof mayHold(marker, markerVariables('linux', '3.12'), ['a']) === 'boolean'),
    fuzzOptions
  )
})

test('any metadata gives lists', () => {
  const holds = (text) => {
    const found = distributionAt({ list: () => [], read: () => text }, '.', 'a-1.dist-info')
    return [found.modules(), found.entryPoints(), found.edges()].every(Array.isArray)
  }
  fc.assert(fc.property(fc.oneof(PIP, indented('Requires-Dist: ', 'Requires-Dist: ')), holds), fuzzOptions)
})
