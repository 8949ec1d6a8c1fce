// Commands, paths and patches work from the folder in which the user stands.
import { spawnSync } from 'node:child_process'
import { chmodSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { runCli } from '../support/bundle.js'
import { writeProject } from '../support/project.js'

const uvProject = (folder) => ({
  [`${folder}/pyproject.toml`]: '[project]\nname = "app"\ndependencies = []\n',
  [`${folder}/uv.lock`]: 'version = 1\n',
  [`${folder}/app.py`]: 'import toolz\n'
})
const reportOf = (cwd, ...args) => JSON.parse(runCli([...args, '--format', 'json'], { cwd }).stdout)

test('several commands can be pasted into one shell, each for its own folder or script', () => {
  const cwd = writeProject({
    ...uvProject('svc/a'),
    ...uvProject("svc/b's"),
    'svc/run.py': '# /// script\n# dependencies = []\n# ///\nimport toolz\n',
    'bin/uv': '#!/bin/sh\necho "$PWD: $*"\n'
  })
  chmodSync(join(cwd, 'bin/uv'), 0o755)
  const commands = runCli(['check', 'svc'], { cwd }).stdout.match(/\(cd .*\)$/gm)
  const { stdout } = spawnSync('/bin/sh', ['-ec', commands.join('\n')], { cwd, env: { PATH: join(cwd, 'bin') } })
  expect(String(stdout).replaceAll(`${cwd}/`, '').trim().split('\n')).toEqual([
    'svc/a: add toolz',
    "svc/b's: add toolz",
    'svc: add --script run.py toolz'
  ])
})

describe('for `check svc`', () => {
  const cwd = writeProject({
    'svc/requirements.in': 'arrow\n',
    'svc/requirements.txt': 'arrow==1.0.0\n',
    'svc/app.py': 'import arrow, toolz\n'
  })

  test('the text leads from the working folder', () => {
    const { stdout } = runCli(['check', 'svc'], { cwd })
    expect(stdout).toContain(
      'fix: add `toolz` to svc/requirements.in\n    then: (cd svc && pip-compile requirements.in)'
    )
    expect(stdout).toContain('realdeps fix svc')
    expect(runCli(['why', 'toolz', 'svc'], { cwd }).stdout).toContain('svc/app.py:1:1  imports')
  })

  test('the JSON report leads from the scanned folder', () => {
    expect(reportOf(cwd, 'svc').findings[0]).toMatchObject({
      manifest: 'requirements.in',
      mend: { advice: 'add `toolz` to requirements.in', fix: 'realdeps fix', refresh: 'pip-compile requirements.in' }
    })
  })

  test('the patch of a dry run applies in the working folder', () => {
    const { stdout } = runCli(['fix', '--dry-run', 'svc'], { cwd })
    expect(spawnSync('git', ['apply', '--check'], { cwd, input: stdout }).status).toBe(0)
  })

  test('a patch for a folder elsewhere comes with its command', () => {
    const elsewhere = writeProject({})
    const { stdout, stderr } = runCli(['fix', '--dry-run', join(cwd, 'svc')], { cwd: elsewhere })
    const command = /into: (.*)\)/.exec(stderr)[1]
    expect(spawnSync('/bin/sh', ['-c', `${command} --check)`], { cwd: elsewhere, input: stdout }).status).toBe(0)
  })
})

describe('inside a member of a workspace', () => {
  const WORKSPACE = {
    'package.json': { private: true, workspaces: ['p/*'] },
    'yarn.lock': 'debug@^4:\n  version "4.3.4"\n  dependencies:\n    ms "2.1.2"\n\nms@2.1.2:\n  version "2.1.2"\n',
    'realdeps.yml': 'ignore: [koa]\n',
    'p/a/package.json': { name: 'a', dependencies: { debug: '^4', koa: '^2' } },
    'p/a/index.js': "require('debug'); require('ms')",
    'p/b/package.json': { name: 'b', dependencies: { zod: '^3' } },
    'p/b/index.js': '',
    'p/c/package.json': '{'
  }

  test("the workspace's manager, lock file and settings apply, and paths lead from the member", () => {
    const report = reportOf(join(writeProject(WORKSPACE), 'p/a'))
    expect(report).toMatchObject({
      findings: [
        {
          rule: 'transitive',
          project: '.',
          manifest: 'package.json',
          locations: [{ file: 'index.js' }],
          mend: { command: 'yarn add ms@2.1.2' }
        }
      ],
      problems: [],
      projects: [{ project: '.', sources: ['../../yarn.lock'] }],
      ignored: [{ package: 'koa', by: '../../realdeps.yml' }]
    })
    expect(JSON.stringify(report)).not.toContain('p/a')
  })

  test('`fix` changes that member alone, and refreshes the lock file at the root', () => {
    const root = writeProject(WORKSPACE)
    const { status, stdout } = runCli(['fix', '--warnings'], { cwd: join(root, 'p/a') })
    const dependenciesOf = (name) =>
      JSON.parse(readFileSync(join(root, 'p', name, 'package.json'), 'utf8')).dependencies
    expect([status, stdout]).toEqual([0, expect.stringContaining('(cd ../.. && yarn install)')])
    expect(['a', 'b'].map(dependenciesOf)).toEqual([{ debug: '^4', koa: '^2', ms: '2.1.2' }, { zod: '^3' }])
  })

  test('`--exclude` still starts at the member', () => {
    const { findings } = reportOf(writeProject(WORKSPACE), 'p/a', '--exclude', '/index.js')
    expect(findings.map(({ rule, package: name }) => `${rule} ${name}`)).toEqual(['unused debug'])
  })

  test('a member that the workspace excludes is checked alone', () => {
    const { projects } = reportOf(writeProject({ ...WORKSPACE, 'realdeps.yml': 'exclude: [p/b]\n' }), 'p/b')
    expect(projects).toMatchObject([{ project: '.', sources: [] }])
  })

  test("so does uv's", () => {
    const root = writeProject({
      'pyproject.toml': '[tool.uv.workspace]\nmembers = ["p/*"]\n',
      'uv.lock': 'version = 1\n[[package]]\nname = "toolz"\nversion = "0.9.0"\n',
      'p/a/pyproject.toml': '[project]\nname = "a"\ndependencies = []\n',
      'p/a/app.py': 'import toolz\n'
    })
    expect(runCli([], { cwd: join(root, 'p/a') }).stdout).toContain("dependencies: uv add 'toolz>=0.9.0'")
  })
})

test('the `fix` that is offered leaves alone what the check was told to', () => {
  const cwd = writeProject({ 'requirements.txt': 'arrow\ntoolz\n', 'a.py': '', 'old/b.py': 'import six\n' })
  const { stdout } = runCli(['--ignore', 'too*', '--exclude', 'old/'], { cwd })
  const command = /with: realdeps (.*)/.exec(stdout)[1]
  expect(command).toBe("fix --ignore='too*' --exclude=old/")
  runCli(command.replaceAll("'", '').split(' '), { cwd })
  expect(readFileSync(join(cwd, 'requirements.txt'), 'utf8')).toBe('toolz\n')
})
