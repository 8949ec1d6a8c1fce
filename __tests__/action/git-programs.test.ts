// Neither a file of the scanned repository nor one of its settings is ever started.
import { appendFileSync, chmodSync, existsSync, readFileSync, symlinkSync, utimesSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from '@jest/globals'
import { runCli } from '../support/bundle.js'
import { cloneOf, commitFiles, runGit, writeRepository } from '../support/git.js'
import { writeFiles, writeProject } from '../support/project.js'
import { git } from './stand-in/repository.mjs'
import { ADD_YAML, CLEAN, lines, newIn, openWorld } from './world.js'

const QUIET = { comment: 'never', review: 'false' }

/** A program that notes each start, and then fails. */
function tripwire(folder = writeProject({}), name = 'program') {
  const record = join(writeProject({}), 'started')
  const path = join(folder, name)
  writeFiles(folder, { [name]: lines('#!/bin/sh', `echo "$0 $*" >> '${record}'`, 'exit 1') })
  chmodSync(path, 0o755)
  return { path, starts: () => (existsSync(record) ? readFileSync(record, 'utf8') : '') }
}

function changedRepository(files = {}) {
  const folder = writeRepository({ ...CLEAN, ...files })
  commitFiles(folder, ADD_YAML)
  return folder
}

const statusesIn = (cwd, env = {}) =>
  [['check'], ['check', '--base', 'HEAD^'], ['replay']].map((args) => runCli(args, { cwd, env }).status)

describe('a git in the scanned tree is passed over', () => {
  const searchPath = (folder) => ['', '.', 'bin', folder, join(folder, 'bin'), process.env.PATH].join(delimiter)

  test('by the command line', () => {
    const folder = changedRepository({ '.gitignore': lines('git') })
    const planted = [tripwire(folder, 'git'), tripwire(folder, 'bin/git')]
    const outside = writeProject({})
    symlinkSync(planted[0].path, join(outside, 'git'))
    expect(statusesIn(folder, { PATH: outside + delimiter + searchPath(folder) })).toEqual([1, 1, 0])
    expect(planted.map((one) => one.starts())).toEqual(['', ''])
  })

  test('by the Action', async () => {
    const { hub, run } = await openWorld(CLEAN, ADD_YAML)
    const env = {}
    const planted = []
    const prepare = (workspace) => {
      planted.push(tripwire(workspace, 'git'), tripwire(workspace, 'bin/git'))
      env.PATH = searchPath(workspace)
    }
    const step = await run({ prepare, env, inputs: QUIET })
    expect([newIn(step), new Set(hub.requests)]).toEqual([['missing PyYAML'], new Set(['git'])])
    expect(planted.map((one) => one.starts())).toEqual(['', ''])
  })
})

describe("the repository's settings start no program", () => {
  test.each(['plain', 'with=sign'])('for reading files, with a filter named %s', (name) => {
    const folder = changedRepository({
      '.gitattributes': lines(`* filter=${name} diff=${name}`),
      '.gitignore': '*.log'
    })
    const { path, starts } = tripwire()
    writeFiles(folder, { 'run.log': '' })
    const keys = ['core.fsmonitor', 'core.pager', 'diff.external', `diff.${name}.textconv`, 'gpg.program']
    for (const key of [...keys, ...['clean', 'smudge', 'process'].map((part) => `filter.${name}.${part}`)]) {
      runGit(folder, 'config', key, path)
    }
    runGit(folder, 'config', `filter.${name}.required`, 'true')
    // Git trusts no date that is as late as the index's own, and compares the content.
    utimesSync(join(folder, '.git/index'), 1, 1)
    expect([statusesIn(folder), starts()]).toEqual([[1, 1, 0], ''])

    expect(() => runGit(folder, '-c', 'core.fsmonitor=', 'diff-files')).toThrow()
    expect(starts()).not.toBe('')
  })

  test('for reading files, with a filter in an included file', () => {
    const folder = changedRepository({ '.gitattributes': lines('* filter=plain') })
    const { path, starts } = tripwire()
    writeFiles(folder, { 'shared.gitconfig': lines('[filter "plain"]', `clean = ${path}`) })
    runGit(folder, 'config', 'include.path', '../shared.gitconfig')
    utimesSync(join(folder, '.git/index'), 1, 1)
    expect([statusesIn(folder), starts()]).toEqual([[1, 1, 0], ''])
  })

  test('for what a partial clone lacks, whose absence is then an error', () => {
    const source = changedRepository()
    commitFiles(source, { 'shop/app.py': lines('import flask', 'import redis') })
    const clone = cloneOf(source, '--filter=blob:none')
    const { path, starts } = tripwire()
    runGit(clone, 'config', 'remote.origin.uploadpack', path)
    expect([statusesIn(clone), starts()]).toEqual([[1, 2, 0], ''])
    expect(runCli(['check', clone, '--base', 'HEAD^']).stderr).toContain('lacks its `shop/app.py`')
  })

  test.each([
    ['a password', (path) => ({ 'credential.helper': `!${path}`, 'core.askPass': path })],
    ['a password for its address', (path, _, url) => ({ [`credential.${url}.helper`]: `!${path}` })],
    ['a remote helper', (path) => ({ 'remote.origin.url': `ext::${path}`, 'protocol.ext.allow': 'always' })],
    [
      'a local remote',
      (path, hosted) => ({ 'remote.origin.url': pathToFileURL(hosted).href, 'remote.origin.uploadpack': path })
    ],
    ['borrowed objects', (path) => ({ 'core.alternateRefsCommand': path })],
    ['ssh', (path) => ({ 'remote.origin.url': 'git@host.invalid:shop.git', 'core.sshCommand': path })]
  ])('for a fetch that needs %s', async (what, settingsFor) => {
    const { hub, repository, run } = await openWorld(CLEAN, ADD_YAML)
    const { path, starts } = tripwire()
    const prepare = (workspace) => {
      for (const setting of Object.entries(settingsFor(path, repository.folder, hub.url)))
        git(workspace, 'config', ...setting)
      appendFileSync(join(workspace, '.git/objects/info/alternates'), join(writeRepository({}), '.git/objects\n'))
    }
    // The machine's ssh is replaced, so that nothing is connected to.
    const ssh = tripwire(undefined, 'ssh')
    const env = { PATH: join(ssh.path, '..') + delimiter + process.env.PATH }
    const step = await run({
      prepare,
      env,
      inputs: { ...QUIET, ...(what.startsWith('a password') && { 'github-token': '' }) }
    })
    expect([step.status, starts()]).toEqual([1, ''])
  })

  test('from committed files that look like a repository', async () => {
    const { path, starts } = tripwire()
    const config = lines('[core]', 'repositoryformatversion = 0', 'bare = false', 'worktree = .', `fsmonitor = ${path}`)
    const lookalike = { HEAD: 'ref: refs/heads/main\n', config, 'objects/keep': '', 'refs/keep': '' }
    const below = (files) => Object.fromEntries(Object.entries(files).map(([file, text]) => [`api/${file}`, text]))
    const { run } = await openWorld(below(CLEAN), below({ ...lookalike, ...ADD_YAML }))
    const step = await run({ inputs: { ...QUIET, path: 'api' } })
    expect([newIn(step), step.log, starts()]).toEqual([['missing PyYAML'], expect.stringContaining('git fetch'), ''])
  })
})
