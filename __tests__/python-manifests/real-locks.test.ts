// Lock files and lists that the real managers wrote: see scripts/lock-fixtures.
import { describe, expect, test } from '@jest/globals'
import { addedByExtras, mayInstallByExtra } from '../../src/python/packages/extras.js'
import { lockFixture } from '../support/lock-fixtures.js'
import { lines, requiresOf, survey } from './support.js'

const LABELLED = ['uv', 'poetry', 'pdm']
const UNLABELLED = ['uv-export', 'uv-compile', 'pip-compile']
const WITHOUT_EDGES = ['uv-pylock', 'poetry-export', 'pdm-export', 'pipenv', 'pipenv-export']
const ALL = [...LABELLED, ...UNLABELLED, ...WITHOUT_EDGES, 'pdm-pylock']
const HTTPCORE = { key: 'httpcore', extras: ['socks'] }

describe.each(ALL)('what %s writes', (manager) => {
  const open = () => survey(lockFixture(`app.${manager}`))

  test('is a lock file, and declares nothing', () => {
    const { project, problems, graph } = open()
    expect(project.declarations.map(({ key }) => key)).not.toContain('h11')
    expect(graph().locked('httpcore')).toMatchObject({ version: '1.0.9', outsideRegistry: false })
    expect([project.lockFiles.length, project.incomplete, problems()]).toEqual([1, undefined, []])
  })

  test('either shows what an extra installs, or leaves it open', () => {
    const graph = open().graph()
    const isLabelled = LABELLED.includes(manager)
    expect(addedByExtras(HTTPCORE, graph)).toEqual(isLabelled ? ['socksio'] : [])
    const mayInstall = (key) => mayInstallByExtra(HTTPCORE, key, graph)
    expect(['socksio', 'h11', 'left-out'].filter(mayInstall)).toEqual(isLabelled ? [] : ['socksio'])
  })
})

test.each([...LABELLED, ...UNLABELLED])('%s shows what a folder and its nested extras bring in', (manager) => {
  const graph = survey(lockFixture(`app.${manager}`)).graph()
  expect(requiresOf(graph.resolve('kit', ['all'])).sort()).toEqual(['idna', 'six'])
})

test.each([...LABELLED, 'uv-export', 'uv-compile', 'uv-pylock', 'pdm-pylock', 'pipenv'])(
  '%s shows that a folder is no download',
  (manager) => {
    expect(
      survey(lockFixture(`app.${manager}`))
        .graph()
        .locked('kit').outsideRegistry
    ).toBe(true)
  }
)

test.each(ALL.filter((manager) => !manager.startsWith('pip')))('%s gives each version with its marker', (manager) => {
  expect(
    survey(lockFixture(`app.${manager}`))
      .graph()
      .locked('mdurl').forks
  ).toEqual([
    { version: '0.1.1', marker: expect.stringMatching(/^python.*3\.(9|10)["']$/) },
    { version: '0.1.2', marker: expect.stringMatching(/^python.*(3\.10|4)["']$/) }
  ])
})

test.each([
  ['uv', 'https://registry.example/simple'],
  ['uv-pylock', 'https://registry.example/simple'],
  ['poetry', undefined]
])('%s gives the index %s', (manager, index) => {
  expect(
    survey(lockFixture(`app.${manager}`))
      .graph()
      .locked('six').index
  ).toBe(index)
})

test('an export leads from one member to the next', () => {
  const files = lockFixture('app.uv-export')
  expect(requiresOf(survey(files).graph().resolve('app'))).toEqual(['httpcore', 'mdurl', 'kit'])
})

test.each(['uv-compile', 'uv-compile-bare', 'uv-export', 'poetry-export', 'pdm-export'])(
  "a group's list by %s is a lock file",
  (manager) => {
    const { project } = survey(lockFixture(`group.${manager}`))
    expect([project.manifests, project.lockFiles]).toEqual([['pyproject.toml'], ['requirements-prod.txt']])
  }
)

test('exclusions and overrides declare nothing, whatever their names', () => {
  expect(survey(lockFixture('excludes.uv-compile')).declared()).toEqual(['runtime httpcore'])
})

test("the edges of uv's conflicting groups hold", () => {
  expect(requiresOf(survey(lockFixture('conflicts.uv')).graph().resolve('httpcore'))).toEqual(['certifi', 'h11'])
})

test.each(['beside-list', 'beside-empty-list', 'beside-extras', 'dynamic', 'dynamic-extras', 'group'])(
  "Poetry's own table declares what Poetry locks: %s",
  (name) => {
    const files = lockFixture(`table.poetry-${name}`)
    const locked = files['poetry.lock'].match(/(?<=^name = ")\w+/gm)
    expect(
      survey(files)
        .project.declarations.map(({ key }) => key)
        .sort()
    ).toEqual(locked)
  }
)

test('a table that has all that Poetry 1 needs still declares', () => {
  const files = lockFixture('table.poetry-beside-list')
  const manifest = `${files['pyproject.toml']}[tool.poetry]\nname = "app"\nversion = "1.0"\n`
  expect(survey({ 'pyproject.toml': manifest }).declared()).toEqual(['runtime idna', 'runtime six'])
})

test('an extra installs what the extras that it asks of others do', () => {
  const entry = (name, ...more) => lines('[[package]]', `name = "${name}"`, ...more)
  const extra = (edge) => lines('[package.optional-dependencies]', `x = [${edge}]`)
  const lock = [
    entry('a', 'dependencies = [{ name = "b" }]', extra('{ name = "b", extra = ["x"] }')),
    entry('b', extra('{ name = "c" }')),
    entry('c', 'dependencies = [{ name = "d" }]'),
    entry('d')
  ]
  const graph = survey({ 'requirements.in': 'a[x]\n', 'uv.lock': lock.join('') }).graph()
  expect(addedByExtras({ key: 'a', extras: ['x'] }, graph)).toEqual(['c'])
})

test.each([
  ['--extra-index-url https://example.com/simple -r more.txt', ['runtime six']],
  ['-r more.txt --no-binary :all:', ['runtime six']],
  ['-c other.txt --requirement=more.txt', ['runtime six']],
  ['--pre -e git+https://example.com/a.git#egg=a --config-settings x=y', ['runtime a']],
  ['--pre -c more.txt', []]
])('the line %s declares %j', (line, declared) => {
  expect(survey({ 'requirements.txt': line, 'more.txt': 'six\n' }).declared()).toEqual(declared)
})
