import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { analyze } from '../../src/analyze.js'
import { compareWithBase } from '../../src/compare.js'
import { replay } from '../../src/replay/index.js'
import { analyzeState, parentState } from '../../src/replay/states.js'
import { Blobs } from '../../src/tree/blobs.js'
import { openDiskTree } from '../../src/tree/disk.js'
import { placeInRepository } from '../../src/tree/git.js'
import { snapshotOf } from '../../src/tree/snapshot.js'
import { runCli } from '../support/bundle.js'
import { changeFiles, cloneOf, commitFiles, runGit, writeRepository } from '../support/git.js'
import { writeProject } from '../support/project.js'

const START = { 'requirements.txt': 'flask\n', 'app.py': 'import flask\n', 'README.md': 'A shop.\n' }
const USE_YAML = { 'app.py': 'import flask\nimport yaml\n' }
const DECLARE_YAML = { 'requirements.txt': 'flask\nPyYAML\n' }

/** Each step is a subject and its changes. */
function history(steps, start = START) {
  const folder = writeRepository(start)
  const ids = Object.entries(steps).map(([subject, changes]) => commitFiles(folder, changes, subject))
  return { folder, ids }
}

const shop = () =>
  history({
    'Read YAML': USE_YAML,
    'Reword the README': { 'README.md': 'The shop.\n' },
    'Declare it': DECLARE_YAML,
    'Add a test': { 'tests/test_app.py': 'import freezegun\n' },
    'Cache pages': { 'app.py': 'import flask\nimport yaml\nimport redis\n' }
  })

const below = (folder, files) => Object.fromEntries(Object.entries(files).map(([f, t]) => [`${folder}/${f}`, t]))
const replayed = (folder, ...flags) => JSON.parse(runCli(['replay', folder, '--format', 'json', ...flags]).stdout)
const namesOf = (findings) => findings.map((one) => `${one.rule} ${one.package}`)
const addedBy = ({ changes }) => Object.fromEntries(changes.map((one) => [one.subject, namesOf(one.findings)]))

describe('formats', () => {
  test('text has the blocked changes, their fixes and the count', () => {
    const { folder, ids } = shop()
    const { status, stdout, stderr } = runCli(['replay'], { cwd: folder })
    const named = ids.reduce((text, id, index) => text.replaceAll(id.slice(0, 7), `#${index}`), stdout)
    expect([status, stderr]).toEqual([0, ''])
    expect(named.replace(/\d{4}-\d\d-\d\d/g, 'DATE').split('\n')).toEqual([
      'DATE #4 Cache pages',
      '  error missing redis  app.py:3:1',
      expect.stringContaining('`redis` is not declared'),
      '',
      'DATE #0 Read YAML',
      '  error missing PyYAML  app.py:2:1',
      expect.stringContaining('`PyYAML` is not declared'),
      '    fixed by DATE #2 Declare it',
      '',
      '2 of 5 changes would have been blocked; 1 was fixed later.',
      ''
    ])
  })

  test("JSON has every change, with the findings that it added in the report's shape", () => {
    const { folder, ids } = shop()
    const { version, changes } = replayed(folder)
    expect([version, changes.map(({ commit }) => commit)]).toEqual([1, ids.toReversed()])
    expect(changes.map((one) => [one.blocked, ...namesOf(one.findings)])).toEqual([
      [true, 'missing redis'],
      [false, 'missing-dev freezegun'],
      [false],
      [false],
      [true, 'missing PyYAML']
    ])
    const { findings } = JSON.parse(runCli(['check', folder, '--base', 'HEAD^', '--format', 'json']).stdout)
    expect(changes[0].findings).toEqual([{ ...findings.find((one) => one.new), blocks: true }])
    expect(changes[4].findings[0]).toMatchObject({ new: true, fixedBy: { commit: ids[2], subject: 'Declare it' } })
  })

  test("a subject stays text in Markdown's table and in a log", () => {
    const { folder } = history({ '<b>|@all \u001B[2J ##[error]': USE_YAML })
    const markdown = runCli(['replay', folder, '--format', 'markdown']).stdout
    const row = markdown.split('\n').find((line) => line.includes('PyYAML'))
    expect(row.split('|')).toHaveLength(6)
    expect(markdown).toContain('**1 of 1 change would have been blocked; 0 were fixed later.**')
    for (const live of ['<b>', '@all']) expect(markdown).not.toContain(live)
    for (const live of ['\u001B', '##[']) expect(runCli(['replay', folder]).stdout).not.toContain(live)
  })
})

describe('the walk', () => {
  test('takes --last, --fail-on and the flags of an analysis', () => {
    const { folder } = shop()
    const blocked = (...flags) => replayed(folder, '--last', '2', ...flags).changes.map((one) => one.blocked)
    expect(blocked('--fail-on', 'warning')).toEqual([true, true])
    expect(blocked('--ignore', 'redis')).toEqual([false, false])
  })

  test('follows first parents, so a merged branch is one change', () => {
    const { folder } = history({})
    runGit(folder, 'switch', '--create', 'topic')
    commitFiles(folder, { 'app.py': 'import flask\nimport redis\n' })
    commitFiles(folder, USE_YAML)
    runGit(folder, 'switch', 'main')
    runGit(folder, 'merge', '--no-ff', '--message', 'Merge', 'topic')
    expect(addedBy(replayed(folder))).toEqual({ Merge: ['missing PyYAML'] })
  })

  test('a finding that comes back has its own fix, and to ignore one is not to fix it', () => {
    const { folder } = history({
      first: USE_YAML,
      undo: START,
      again: USE_YAML,
      ignore: { 'realdeps.yml': 'ignore: [PyYAML]\n' }
    })
    const fixes = replayed(folder).changes.flatMap(({ findings }) => findings.map((one) => one.fixedBy?.subject))
    expect(fixes).toEqual([undefined, 'undo'])
  })

  test.each([
    ['a project that has moved', { 'api/requirements.txt': null, 'api/app.py': null }, 'declares'],
    ['another project', {}, undefined]
  ])('a fix in %s', (_, removed, fix) => {
    const { folder } = history(
      {
        uses: below('api', USE_YAML),
        copies: { ...removed, ...below('web', { ...START, ...USE_YAML }) },
        declares: below('web', DECLARE_YAML)
      },
      below('api', START)
    )
    expect(replayed(folder).changes.at(-1).findings[0].fixedBy?.subject).toBe(fix)
  })

  test('a broken manifest is noted, and the walk goes on', () => {
    const { folder, ids } = history({
      before: USE_YAML,
      breaks: { 'pyproject.toml': '[project' },
      meanwhile: { 'README.md': '' },
      repairs: { 'pyproject.toml': null },
      after: { 'requirements.txt': 'flask\nhumanize\n' }
    })
    const result = replayed(folder)
    expect(addedBy(result)).toMatchObject({ before: ['missing PyYAML'], repairs: [], after: ['unused humanize'] })
    expect(result.changes.map(({ problems }) => problems.length)).toEqual([0, 0, 1, 1, 0])
    const { status, stdout } = runCli(['replay', folder])
    expect([status, stdout]).toEqual([
      0,
      expect.stringContaining(`${ids[1].slice(0, 7)} and 1 later change: pyproject.toml`)
    ])
  })

  test('a folder is followed through its renaming, and changes elsewhere add nothing', () => {
    const gone = Object.fromEntries(Object.keys(START).map((file) => [file, null]))
    const { folder } = history(
      {
        uses: below('api', USE_YAML),
        elsewhere: { 'other/app.py': 'import redis\n', 'other/requirements.txt': '' },
        renames: { ...below('api', gone), ...below('services/shop', { ...START, ...USE_YAML }) }
      },
      below('api', START)
    )
    expect(addedBy(replayed(join(folder, 'services/shop')))).toEqual({
      uses: ['missing PyYAML'],
      elsewhere: [],
      renames: []
    })
  })

  test('a change to what the analysis never read is not analysed', async () => {
    const top = writeRepository({ ...START, 'logo.png': 'one' })
    const head = await analyzeState({ snapshot: snapshotOf(top, 'HEAD'), folder: '.', blobs: new Blobs({ top }) }, {})
    const edit = (path) => [
      { path, before: head.source.snapshot.get('README.md'), after: head.source.snapshot.get(path) }
    ]
    expect(await parentState(head, edit('logo.png'), {})).toBe(head)
    expect(await parentState(head, edit('app.py'), {})).not.toBe(head)
  })

  test('reports its progress', async () => {
    const calls = []
    await replay(placeInRepository(shop().folder), 3, {}, (done, total) => calls.push(`${done}/${total}`))
    expect(calls).toEqual(['0/3', '1/3', '2/3'])
  })

  test('each change adds what two analyses of the disk, with no cache, say that it adds', async () => {
    const contents = {
      'requirements.txt': ['flask\n', 'flask\nPyYAML\nhumanize\n', '-r base.txt\n', { linkTo: 'base.txt' }],
      'base.txt': ['flask\nredis\n', 'PyYAML\n'],
      'app.py': ['import flask\n', 'import yaml\nimport local\n', 'import redis\nimport lib.util\n'],
      'local.py': ['import humanize\n', ''],
      'lib/util.py': ['import yaml\n', 'import flask\n'],
      'run.sh': ['python -m humanize\n', 'true\n'],
      '.gitignore': ['local.py\n', '*.log\n'],
      'README.md': ['one', 'two']
    }
    const edit = fc.oneof(
      ...Object.entries(contents).map(([file, texts]) => fc.tuple(fc.constant(file), fc.constantFrom(null, ...texts)))
    )
    for (const edits of fc.sample(fc.array(edit, { minLength: 15, maxLength: 15 }), { seed: 7, numRuns: 3 })) {
      const folder = writeRepository(START)
      const files = { ...START }
      const expected = []
      for (const [file, content] of edits) {
        if (content === null && !files[file]) continue
        const base = openDiskTree(cloneOf(folder))
        // A link is not to be written through.
        if (files[file]) changeFiles(folder, { [file]: null })
        files[file] = content
        commitFiles(folder, content === null ? {} : { [file]: content })
        const { report } = await compareWithBase(await analyze(openDiskTree(cloneOf(folder))), base, '')
        expected.unshift(report.findings.filter((one) => one.new).map(({ level, summary }) => [level, summary]))
      }
      const { changes } = await replay(placeInRepository(folder), 100, {})
      expect(expected.flat()).not.toEqual([])
      expect(changes.map(({ findings }) => findings.map(({ level, summary }) => [level, summary]))).toEqual(expected)
    }
  }, 120_000)
})

describe('clones', () => {
  const stateOf = (folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => statSync(join(folder, path)).isFile())
      .map(
        (path) =>
          `${path} ${createHash('sha1')
            .update(readFileSync(join(folder, path)))
            .digest('hex')}`
      )

  test('the work tree is not read, and nothing in it or in .git is written', () => {
    const { folder } = shop()
    const clean = replayed(folder)
    changeFiles(folder, { 'requirements.txt': null, 'new.py': 'import numpy\n' })
    runGit(folder, 'add', 'new.py')
    const before = stateOf(folder)
    expect(replayed(folder)).toEqual(clean)
    expect(stateOf(folder)).toEqual(before)
    expect(replayed(cloneOf(folder, '--bare'))).toEqual(clean)
  })

  test('a shallow clone gets the changes that it has, and a line on how to get more', () => {
    const { folder } = shop()
    const { status, stdout } = runCli(['replay', cloneOf(folder, '--depth=3'), '--last', '5'])
    expect([status, stdout]).toEqual([0, expect.stringMatching(/git fetch --deepen=3.*\n\n1 of 2 changes/)])
    const alone = runCli(['replay', cloneOf(folder, '--depth=1'), '--format', 'json'])
    expect([alone.status, JSON.parse(alone.stdout).changes, alone.stderr]).toEqual([
      0,
      [],
      expect.stringContaining('--deepen=100')
    ])
  })

  test('large files that a partial clone lacks are no obstacle, and are not fetched', () => {
    const large = (start) => `${start}\n${'# filler\n'.repeat(500)}`
    const { folder } = history(
      {
        grows: { 'a_table.py': large('import humanize'), 'data.bin': large('1'), ...USE_YAML },
        shrinks: { 'a_table.py': 'import humanize\n', 'data.bin': null }
      },
      { ...START, 'requirements.txt': 'flask\nhumanize\n', 'a_table.py': 'import humanize\n' }
    )
    const clone = cloneOf(folder, '--filter=blob:limit=1k')
    const before = stateOf(clone)
    const result = replayed(clone)
    expect(addedBy(result)).toEqual({ grows: ['missing PyYAML'], shrinks: [] })
    expect(result.changes[1].problems).toMatchObject([{ file: 'a_table.py' }])
    expect(stateOf(clone)).toEqual(before)
  })

  test('a clone without old contents says how to get them, and that works', () => {
    const clone = cloneOf(shop().folder, '--filter=blob:none')
    const { status, stdout } = runCli(['replay', clone])
    expect([status, stdout]).toEqual([0, expect.stringContaining('not in this clone')])
    runGit(clone, .../`git (fetch .*)`/.exec(stdout)[1].split(' '))
    expect(runCli(['replay', clone]).stdout).toContain('2 of 5 changes')
  })
})

test.each([
  ['no repository', () => [writeProject(START)], 'not a git repository'],
  ['a clone without old folders', () => [cloneOf(shop().folder, '--filter=tree:0')], 'git fetch --refetch'],
  ['no folder', () => ['no/such/folder'], 'does not exist'],
  ['a count of zero', () => [writeRepository(START), '--last', '0'], '--last needs a whole number'],
  [
    'no commit',
    () => {
      const folder = writeProject({})
      runGit(folder, 'init')
      return [folder]
    },
    'has no commits'
  ]
])('%s is a clear error', (_, args, message) => {
  const { status, stdout, stderr } = runCli(['replay', ...args()])
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)])
})
