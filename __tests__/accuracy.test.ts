// The accuracy script, on small repositories made here. The real sets are no part of the tests.
import { spawnSync } from 'node:child_process'
import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { expect, test } from '@jest/globals'
import { CLI } from './support/bundle.js'
import { commitFiles, runGit, writeRepository } from './support/git.js'
import { writeFiles, writeProject } from './support/project.js'

const SCRIPT = resolve('scripts/accuracy/index.mjs')
const table = (...rows) => rows.map((row) => `${row.replaceAll(' ', '\t')}\n`).join('')
const manifest = (dependencies) => ({ name: 'app', main: 'index.js', dependencies })

/** A history that adds `ms` with its declaration, then `chalk` without. */
function setUp() {
  const source = writeRepository({ 'package.json': manifest({}), 'index.js': '' })
  commitFiles(source, { 'package.json': manifest({ ms: '2' }), 'index.js': "require('ms')\n" })
  commitFiles(source, { 'index.js': "require('ms')\nrequire('chalk')\n" })
  const [pinned, added] = runGit(source, 'rev-list', 'HEAD').split('\n')
  const home = writeProject({
    'clones/.keep': '',
    'set/repos.tsv': table('repo ecosystem commit', `acme/app npm ${pinned}`),
    'set/forgotten.tsv': table('repo commit project package kind evidence', `acme/app ${added} . ms added index.js`)
  })
  renameSync(source, join(home, 'clones/acme+app'))

  const measure = (args, { cwd = home, env = {} } = {}) =>
    spawnSync(process.execPath, [SCRIPT, '--set', join(home, 'set'), '--build', dirname(dirname(CLI)), ...args], {
      cwd,
      env: { ...process.env, ...env },
      encoding: 'utf8'
    })
  const judge = (name, verdict) => {
    const path = join(home, 'set', name)
    writeFileSync(path, readFileSync(path, 'utf8').replace('\t?\t', `\t${verdict}\t`))
  }
  return { home, pinned, measure, judge, clones: ['--clones', join(home, 'clones')] }
}

/** A build that gives one report, whatever it is asked. */
const buildThatReports = (report) => ({ 'dist/cli/index.js': `console.log(${JSON.stringify(JSON.stringify(report))})` })
const finding = (name, more = {}) => ({
  rule: 'missing',
  level: 'error',
  ecosystem: 'npm',
  package: name,
  project: '.',
  message: 'Not declared.',
  locations: [{ file: 'index.js', line: 1, column: 1 }],
  ...more
})

test('an error is written as an unjudged row, once, and counted when it has a verdict', () => {
  const { home, measure, judge, clones } = setUp()
  const args = ['errors', '--write', ...clones]
  expect(measure(args).stdout).toContain('acme/app\t.\tmissing\tchalk\t?\tindex.js:2')
  expect(measure(args)).toMatchObject({ status: 0, stdout: expect.stringContaining('; 1 unjudged') })
  expect(readFileSync(join(home, 'set/errors.tsv'), 'utf8').trim().split('\n')).toHaveLength(2)

  judge('errors.tsv', 'false')
  expect(measure(args)).toMatchObject({ status: 1, stdout: expect.stringContaining('errors: false 1 of 1 (100%)') })
})

test('a forgotten change is checked without its edit of the manifest, in a clone that the script makes', () => {
  const { home, measure } = setUp()
  const env = {
    GIT_CONFIG_COUNT: '1',
    GIT_CONFIG_KEY_0: `url.${join(home, 'clones/acme+app')}.insteadOf`,
    GIT_CONFIG_VALUE_0: 'https://github.com/acme/app.git',
    GIT_ALLOW_PROTOCOL: 'file'
  }
  expect(measure(['forgotten'], { env }).stdout).toContain('additions stopped 1 of 1 (100%)')
})

test('wrong blocks are counted out of all replayed changes', () => {
  const { home, pinned, measure, judge, clones } = setUp()
  const quiet = ['a', 'b', 'c'].map((digit) => ({ commit: digit.repeat(40), findings: [] }))
  writeFiles(home, buildThatReports({ changes: [{ commit: pinned, findings: [finding('chalk')] }, ...quiet] }))
  const args = ['replay', '--write', '--build', 'dist', ...clones]
  expect(measure(args).stdout).toContain('changes blocked 1 of 4 (25%); blocked wrongly 0 of 4 (0%); 1 unjudged')

  judge('changes.tsv', 'paired')
  expect(measure(args).stdout).toContain('blocked wrongly 1 of 4 (25%); 0 unjudged')
})

test("--against prints what differs from a commit's build", () => {
  const { measure, clones } = setUp()
  const project = writeRepository(
    buildThatReports({ findings: ['same', 'gone', 'lower', 'said'].map((n) => finding(n)) })
  )
  const now = [
    finding('same'),
    finding('fresh'),
    finding('lower', { level: 'warning', doubt: 'it may be an alias' }),
    finding('said', { message: 'Reworded.' })
  ]
  writeFiles(project, buildThatReports({ findings: now }))
  const { stdout } = measure(['warnings', '--against', 'HEAD', '--build', 'dist', ...clones], { cwd: project })
  expect(stdout.split('\n').slice(0, 7)).toEqual([
    '# acme/app',
    '+ error npm . missing fresh: Not declared.',
    '- error npm . missing gone: Not declared.',
    '! error → guess npm . missing lower: Not declared.',
    '~ error npm . missing said (message): Reworded.',
    '',
    'findings that differ: 4'
  ])
})

test('a repository without a clone, or a row with an unknown verdict, is never a clean count', () => {
  const { home, measure, clones } = setUp()
  expect(measure(['errors', '--clones', 'set'])).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('1 of 1 repositories left out')
  })
  const rows = table('repo project rule package verdict evidence', 'acme/app . missing chalk flase why')
  writeFiles(home, { 'set/errors.tsv': rows })
  expect(measure(['errors', ...clones])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('errors.tsv:2: the verdict "flase"')
  })
})
