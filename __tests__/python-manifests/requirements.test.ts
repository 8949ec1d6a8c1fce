import { describe, expect, test } from '@jest/globals'
import { parsePipLine } from '../../src/python/projects/manifests/requirement.js'
import { scopeOfExtra, scopeOfGroup, scopeOfList } from '../../src/python/projects/manifests/scopes.js'
import { versionsOf } from '../../src/python/projects/manifests/versions.js'
import { lines, survey } from './support.js'

test.each([
  [
    'Flask[async, dotenv] (>=3,<4) ; os_name == "nt"',
    { name: 'Flask', extras: ['async', 'dotenv'], spec: '(>=3,<4)', marker: 'os_name == "nt"' }
  ],
  ['a==1 --hash=sha256:11', { name: 'a', spec: '==1' }],
  [
    'a @ https://example.com/x;y.zip ; os_name == "nt"',
    { name: 'a', source: 'https://example.com/x;y.zip', marker: 'os_name == "nt"' }
  ],
  [
    '-e git+https://example.com/o/r.git#egg=a[b]',
    { name: 'a', extras: ['b'], source: 'git+https://example.com/o/r.git' }
  ],
  ['wheels/a_b-1.0-py3-none-any.whl', { name: 'a_b', source: 'wheels/a_b-1.0-py3-none-any.whl' }]
])('reads %s', (line, requirement) => {
  expect(parsePipLine(line)).toEqual({ kind: 'requirement', requirement })
})

test.each([
  ['git+ssh://git@example.com/o/repo.git@feature/x', 'repo'],
  ['https://example.com/o/repo/archive/refs/tags/v-1.zip', 'repo'],
  ['git+https://example.com/o/mono#subdirectory=libs/part/python', 'part']
])('only guesses the name of %s', (line, name) => {
  expect(parsePipLine(line).requirement).toMatchObject({ name, nameGuessed: true })
})

test.each([
  ['-rbase.txt', 'include'],
  ['--requirement=base.txt', 'include'],
  ['--require-hashes', 'option'],
  ['-c pins.txt', 'constraints'],
  ['-e .[dev]', 'folder'],
  ['pip install flask', 'invalid'],
  ['see the notes in docs/install', 'invalid'],
  ['a>=1<2', 'requirement'],
  ['a==1 b==2', 'invalid'],
  ['flask=3', 'invalid']
])('takes %s for %s', (line, kind) => {
  expect(parsePipLine(line).kind).toBe(kind)
})

test.each([
  ['>=3.9, <3.13', { oldest: 309, newest: 312 }],
  ['>=2.7, !=3.0.*, <4', { oldest: 207, excluded: [300] }],
  ['^3.10', { oldest: 310 }],
  ['~3.10', { oldest: 310, newest: 310 }],
  ['~=3.10', { oldest: 310 }],
  ['~=3.10.2', { oldest: 310, newest: 310 }],
  ['~2.7 || ^3.2', { oldest: 207, excluded: [300, 301] }],
  ['3.12.*', { oldest: 312, newest: 312 }],
  ['>=3.8 <3.11', { oldest: 308, newest: 310 }],
  ['<3', { newest: 207 }],
  ['*', {}]
])('reads the Python constraint %s', (constraint, versions) => {
  expect(versionsOf(constraint)).toEqual(versions)
})

test('takes scopes from names', () => {
  expect(
    ['requirements', 'requirements/base', 'requirements-py311', 'requirements-gpu', 'dev-requirements'].map(scopeOfList)
  ).toEqual(['runtime', 'runtime', 'runtime', 'optional', 'dev'])
  expect(['tests', 'docs-build', 'latest', 'pytest-plugin', 'format'].map(scopeOfExtra)).toEqual([
    'dev',
    'dev',
    'optional',
    'optional',
    'optional'
  ])
  expect(['prod', 'prod-test', 'web'].map(scopeOfGroup)).toEqual(['runtime', 'dev', 'dev'])
})

describe('a requirements file', () => {
  test('keeps the range of each entry, without its comment', () => {
    const { entries, project } = survey({
      'requirements.txt': lines('# top', '  a>=1  # why', 'b==2 \\', '  --hash=sha256:11')
    })
    expect(entries()).toEqual(['a>=1', 'b==2 \\\n  --hash=sha256:11'])
    expect(project.declarations[0].location).toEqual({ file: 'requirements.txt', line: 2, column: 3 })
  })

  test('is found and included in any letter case', () => {
    expect(survey({ 'Requirements.TXT': '-r more.txt\n', 'More.txt': 'a\n' }).declared()).toEqual(['runtime a'])
  })

  test.each([
    ['a\nflask 3\n', 2, '`flask 3` is not a requirement'],
    ['a\n<<<<<<< ours\nb\n=======\nc\n>>>>>>> theirs\n', 2, 'holds merge conflict markers; finish the merge'],
    [
      'version https://git-lfs.github.com/spec/v1\noid sha256:11\n',
      undefined,
      expect.stringContaining('Git LFS pointer')
    ]
  ])('that holds %j breaks its project', (text, line, message) => {
    const { project, problems } = survey({ 'requirements.txt': text })
    expect(project.broken).toBe(true)
    expect(problems()).toEqual([{ file: 'requirements.txt', line, message, fatal: true }])
  })

  test('with junk stops nothing in a dev folder', () => {
    const { project, problems } = survey({ 'requirements.txt': 'a\n', 'docs/requirements.txt': 'b\nc d\n' })
    expect(project.broken).toBeUndefined()
    expect(problems()).toEqual([{ file: 'docs/requirements.txt', line: 2, message: '`c d` is not a requirement' }])
  })

  test('is refused when it is absurdly long', () => {
    expect(survey({ 'requirements.txt': 'a\n'.repeat(20_001) }).problems()).toMatchObject([
      { message: 'holds more than 20000 entries' }
    ])
  })

  test('is refused for an absurdly long name', () => {
    expect(survey({ 'requirements.txt': `a\n${'b'.repeat(100_000)}\n` }).problems()).toMatchObject([
      { line: 2, message: 'a name is longer than 255 characters' }
    ])
  })

  test('is passed over when it is prose', () => {
    const { declared, problems } = survey({
      'requirements.txt': 'a\n',
      'requirements/hardware.txt': 'Two cores at least\nand a disk\nGPU\n'
    })
    expect([declared(), problems()]).toEqual([['runtime a'], []])
  })

  test('is followed no deeper than the limit', () => {
    const chain = Object.fromEntries(
      Array.from({ length: 40 }, (_, index) => [`${index}.txt`, `-r ${index + 1}.txt\n`])
    )
    const { project, problems } = survey({ 'requirements.txt': '-r 0.txt\n', ...chain })
    expect(project.incomplete).toBe('requirements files are nested too deep')
    expect(problems()).toEqual([{ file: '32.txt', message: 'is included through more than 32 other files' }])
  })

  test.each(['../x.txt', '/x.txt', 'https://example.com/x.txt'])('does not include %s', (target) => {
    expect(survey({ 'requirements.txt': `-r ${target}\n` }).project.incomplete).toContain(
      'lies outside the scanned folder'
    )
  })

  test('is for development when it installs a package that has its own list', () => {
    const files = { 'setup.cfg': '[options]\ninstall_requires = a\n', 'requirements.txt': '-e .\nb\n' }
    expect(survey(files).declared()).toEqual(['runtime a', 'dev b'])
  })

  test('counts as frozen only when it pins what other packages bring in', () => {
    const isGenerated = (text) => survey({ 'requirements.txt': text }).project.declarations[0].generated
    expect(isGenerated('certifi==1\nidna==1\nrequests==2\n')).toBe(true)
    expect(isGenerated('click==8\nrequests==2\n')).toBeUndefined()
  })

  test('is an export when it pins what Poetry declares, and a manifest when it pins something else', () => {
    const lockFilesWith = (list) =>
      survey({ 'pyproject.toml': '[tool.poetry.dependencies]\na = "*"\n', 'requirements.txt': list }).project.lockFiles
    expect([lockFilesWith('a==1\nb==1\n'), lockFilesWith('b==1\n')]).toEqual([['requirements.txt'], []])
  })

  test('that is compiled from a list of another name is a lock file', () => {
    const compiled = lines(
      '# This file is autogenerated by pip-compile',
      '#    pip-compile -c pins.txt deps/app.in',
      'a==1',
      'b==1'
    )
    const { project, declared } = survey({ 'requirements.txt': compiled, 'deps/app.in': 'a\n', 'pins.txt': 'c<2\n' })
    expect([declared(), project.lockFiles, project.manager]).toEqual([['runtime a'], ['requirements.txt'], 'pip-tools'])
  })
})
