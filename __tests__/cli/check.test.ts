import { readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { runCli } from '../support/bundle.js'
import { commitFiles, runGit, writeRepository } from '../support/git.js'
import { writeProject } from '../support/project.js'

const FAULTY = {
  'pyproject.toml': '[project]\nname = "a"\ndependencies = []\n',
  'uv.lock': 'version = 1\n',
  'a.py': '\nimport yaml\n'
}
const WARNED = { 'requirements.txt': '', 'tests/test_a.py': 'import yaml\n' }

describe('a report', () => {
  test("as text has a clickable place and the project's own command, without colour in a pipe", () => {
    const folder = writeProject(FAULTY)
    const { status, stdout } = runCli([basename(folder)], { cwd: dirname(folder) })
    expect(status).toBe(1)
    expect(stdout).toContain(`error missing PyYAML  ${basename(folder)}/a.py:2:`)
    expect(stdout).toContain('uv add PyYAML')
    expect(stdout).toMatch(/^Failed: 1 error and 0 warnings in 1 project\./m)
    expect(stdout).not.toContain('\u001B')
  })

  test('as text says each thing once, and ends with the command that fixes it', () => {
    const { stdout } = runCli([], { cwd: writeProject(FAULTY) })
    expect(stdout.split('\n').slice(1)).toEqual([
      '  error missing PyYAML  a.py:2:1',
      '    not declared, but this line imports `yaml`',
      expect.stringMatching(/^ {4}proof: the file /),
      '    fix: add it to the runtime dependencies: uv add PyYAML',
      '',
      'Failed: 1 error and 0 warnings in 1 project. Fix 1 with: realdeps fix',
      ''
    ])
  })

  test.each(['help', 'help fix', 'check', 'check --format markdown', 'why yaml', 'fix'])(
    'of `%s` never has the word of the JSON field, "mend"',
    (command) => expect(runCli(command.split(' '), { cwd: writeProject(FAULTY) }).stdout).not.toMatch(/\bmend/i)
  )

  test('as JSON has the fields of the contract', () => {
    expect(JSON.parse(runCli(['check', writeProject(FAULTY), '--format=json']).stdout)).toMatchObject({
      version: 1,
      problems: [],
      findings: [
        {
          rule: 'missing',
          level: 'error',
          ecosystem: 'python',
          package: 'PyYAML',
          project: '.',
          manifest: 'pyproject.toml',
          message: expect.stringContaining('a.py:2 imports `yaml`'),
          locations: [{ file: 'a.py', line: 2, column: expect.any(Number) }]
        }
      ]
    })
  })

  test('in the concise format has one line for each finding', () => {
    const cwd = writeProject({ 'requirements.txt': 'humanize\n', 'a.py': 'import yaml\n', 'b.py': 'import yaml\n' })
    expect(runCli(['--format', 'concise'], { cwd }).stdout.split('\n').slice(0, 3)).toEqual([
      expect.stringMatching(/^a\.py:1:\d+: error missing PyYAML: not declared$/),
      'requirements.txt:1:1: error unused humanize: declared, but nothing uses it',
      expect.stringMatching(/^Failed: 2 errors/)
    ])
  })

  test('counts guesses, and lists them when asked or when they fail the check', () => {
    const cwd = writeProject({ 'requirements.txt': 'requests\nurllib3\n', 'a.py': 'import requests\n' })
    expect(runCli([], { cwd }).stdout).toBe('Passed: no errors or warnings in 1 project, 1 guess (--guesses).\n')
    expect(runCli(['--guesses'], { cwd })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('guess unused urllib3')
    })
    expect(runCli(['--fail-on', 'warning'], { cwd })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('guess unused urllib3')
    })
  })

  test.each([
    [['x = 1\n', 'import yaml\n'], 2, 'a.ipynb:cell 2:2: '],
    [['x = 1\n', 'import yaml\n'], 0, 'a.ipynb:cell 2:2: '],
    ['x = 1\nimport yaml\n', 2, 'a.ipynb:cell 2: ']
  ])('locates a notebook by cell and line, case %#', (source, indent, place) => {
    const cells = [
      { cell_type: 'markdown', source: ['# Title'] },
      { cell_type: 'code', source }
    ]
    const cwd = writeProject({ 'requirements.txt': '', 'a.ipynb': JSON.stringify({ cells }, null, indent) })
    expect(runCli(['--format', 'concise'], { cwd }).stdout.slice(0, place.length)).toBe(place)
  })

  test('as Markdown and SARIF', () => {
    const cwd = writeProject(FAULTY)
    expect(runCli(['--format', 'markdown'], { cwd }).stdout).toMatch(/\|.*PyYAML/)
    expect(JSON.parse(runCli(['--format', 'sarif'], { cwd }).stdout).runs[0].results[0].ruleId).toBe('missing')
  })

  test('keeps a hostile file name from becoming a workflow command', () => {
    const { stdout } = runCli([], {
      cwd: writeProject({ 'requirements.txt': '', '::error::##[x]\n::y.py': 'import yaml' })
    })
    expect(stdout).toContain('y.py')
    expect(stdout).not.toMatch(/^\s*::|##\[/m)
  })
})

test.each([
  [FAULTY, 'never', 0],
  [FAULTY, 'warning', 1],
  [WARNED, 'error', 0],
  [WARNED, 'warning', 1]
])('--fail-on, case %#', (files, level, status) => {
  expect(runCli(['--fail-on', level], { cwd: writeProject(files) }).status).toBe(status)
})

describe('bad input', () => {
  test.each([
    [['--colour'], 'unknown flag `--colour`; the flags of check are: --format, --fail-on'],
    [['--format', 'xml'], '`xml` is not a valid value of --format; use one of: text, concise, json, markdown, sarif'],
    [['--format'], '--format needs a value'],
    [['chek'], '`chek` is neither a folder nor a command; use: check, list, why, fix'],
    [['check', 'no/such'], '`no/such` does not exist'],
    [['check', '.', 'more'], 'unexpected argument `more`'],
    [['why'], 'name a package'],
    [[], 'no manifest found']
  ])('%j', (args, message) => {
    const { status, stderr } = runCli(args, { cwd: writeProject({ 'a.py': 'import yaml' }) })
    expect(status).toBe(2)
    expect(stderr).toContain(message)
    expect(stderr).not.toMatch(/^\s+at /m)
  })

  test('a broken manifest is named, gets no findings, and hides no other project', () => {
    const cwd = writeProject({ ...FAULTY, 'web/package.json': '{\n"name": "w",,\n}', 'web/a.js': "require('ms')" })
    const { status, stdout, stderr } = runCli(['--format', 'json', '--fail-on', 'never'], { cwd })
    expect(status).toBe(2)
    expect(stderr).toContain('web/package.json:2: invalid JSON')
    expect(JSON.parse(stdout).findings.map((finding) => finding.package)).toEqual(['PyYAML'])
  })

  test('a fatal problem is printed once', () => {
    const { stdout, stderr } = runCli([], { cwd: writeProject({ ...FAULTY, 'web/package.json': '{,' }) })
    expect(`${stdout}${stderr}`.match(/invalid JSON/g)).toHaveLength(1)
    expect(runCli([], { cwd: writeProject({ 'a.py': '' }) })).toMatchObject({ status: 2, stdout: '' })
  })

  test('an unreadable source is a problem, and the rest is checked', () => {
    const cwd = writeProject({ ...FAULTY, 'b.py': Buffer.alloc(64) })
    const { status, stdout } = runCli(['--format', 'json'], { cwd })
    expect(status).toBe(1)
    expect(JSON.parse(stdout).problems).toEqual([{ file: 'b.py', message: expect.stringContaining('plain text') }])
  })
})

test('--help and --version', () => {
  expect(runCli(['--help']).stdout).toMatch(/realdeps why PACKAGE[^]*--fail-on error\|warning\|never/)
  expect(runCli(['help']).stdout).toBe(runCli(['--help']).stdout)
  expect(runCli(['help', 'why']).stdout).toContain('Usage: realdeps why')
  expect(runCli(['fix', '-h']).stdout).toContain('--dry-run')
  expect(runCli(['--version']).stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version)
})

describe('--base', () => {
  test('fails only on what the branch adds since it left the base', () => {
    const root = writeRepository({ 'app/requirements.txt': '', 'app/a.py': 'import yaml\n' })
    runGit(root, 'branch', 'work')
    commitFiles(root, { 'app/requirements.txt': 'PyYAML\n' })
    runGit(root, 'checkout', 'work')
    const check = () => runCli(['check', join(root, 'app'), '--base', 'main'])
    expect(check()).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Passed: no new findings in 1 project, 1 already in \w{7}\.\n$/)
    })

    commitFiles(root, { 'app/b.py': 'import rich\n' })
    expect(check()).toMatchObject({ status: 1, stdout: expect.stringContaining('missing rich (new)') })
    expect(runGit(root, 'status', '--porcelain')).toBe('')
  })

  test('names a revision that is not there', () => {
    const { status, stderr } = runCli(['--base', 'gone'], { cwd: writeRepository(FAULTY) })
    expect([status, stderr]).toEqual([2, expect.stringContaining('cannot compare with `gone`')])
  })
})
