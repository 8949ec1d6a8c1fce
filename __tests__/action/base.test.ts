// Only what a change adds may fail it, wherever the base has to come from.
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { execFileSync } from 'node:child_process'
import { delimiter, join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { runCli } from '../support/bundle.js'
import { writeFiles, writeProject } from '../support/project.js'
import { CHECKOUTS } from './checkouts.js'
import { git } from './stand-in/repository.mjs'
import { BASIC_TOKEN, TOKEN } from './stand-in/server.mjs'
import { ADD_YAML, CLEAN, FAULTY, lines, newIn, openWorld } from './world.js'

const QUIET = { comment: 'never', review: 'false' }
const HARMLESS = { 'shop/app.py': lines('"""The shop."""', 'import flask') }

describe('what is new', () => {
  test('an old finding on another line passes, without a comment, a review or an annotation', async () => {
    const { hub, run } = await openWorld(FAULTY, { 'requirements.txt': lines('# Production', 'requests', 'flask') })
    const step = await run()
    expect([step.status, step.commands, hub.comments, hub.reviews]).toEqual([0, [], [], []])
    expect(step.outputs).toMatchObject({ errors: '1', new: '0' })
    expect((await run({ inputs: { ...QUIET, scope: 'all' } })).status).toBe(1)
  })

  test("deleting a package's last import is a new unused", async () => {
    const step = await (await openWorld(FAULTY, { 'shop/app.py': lines('import os') })).run()
    expect([step.status, newIn(step), step.outputs.new]).toEqual([1, ['unused flask'], '1'])
  })

  test('moving a project is nothing new', async () => {
    const files = Object.entries({ ...FAULTY, ...ADD_YAML })
    const below = (folder, content) => files.map(([file, text]) => [`${folder}/${file}`, content(text)])
    const moved = [...below('old', () => null), ...below('services/new', String)]
    const { hub, run } = await openWorld(Object.fromEntries(below('old', String)), Object.fromEntries(moved))
    const step = await run()
    expect([step.status, step.outputs.errors, hub.comments]).toEqual([0, '2', []])
  })

  test("the first parent is the base, where the event's base lags behind", async () => {
    const { repository, run } = await openWorld(CLEAN, HARMLESS)
    const parent = repository.commit('main', ADD_YAML)
    const step = await run({ base: 'main~' })
    expect([step.status, step.report.base.commit]).toEqual([0, parent])
  })

  test('the command line gives the same verdict', async () => {
    const step = await (await openWorld(FAULTY, ADD_YAML)).run({ checkout: 'topic', depth: 0, inputs: QUIET })
    const local = runCli(['check', '--base', 'origin/main', '--format', 'json'], { cwd: step.workspace })
    expect([local.status, JSON.parse(local.stdout)]).toEqual([step.status, step.report])
  })
})

describe('where the base comes from', () => {
  test('a full clone needs no request, and no token', async () => {
    const { hub, run } = await openWorld(FAULTY, ADD_YAML)
    const step = await run({ depth: 0, inputs: { 'github-token': '' } })
    expect([newIn(step), hub.requests]).toEqual([['missing PyYAML'], []])
  })

  test('at depth 1 one commit is fetched, and neither the checkout nor the token is exposed', async () => {
    const { hub, run } = await openWorld(FAULTY, ADD_YAML)
    const realGit = execFileSync('sh', ['-c', 'command -v git']).toString().trim()
    const bin = writeProject({ git: `#!/bin/sh\necho "$@" >> "$0.arguments"\nexec '${realGit}' "$@"\n` })
    chmodSync(join(bin, 'git'), 0o755)
    const stateOf = (workspace) => [
      git(workspace, 'status', '--porcelain=v2', '--branch', '--ignored'),
      git(workspace, 'for-each-ref'),
      readdirSync(join(workspace, '.git')),
      readFileSync(join(workspace, '.git/config'), 'utf8')
    ]
    let before
    const prepare = (workspace) => {
      writeFiles(workspace, { 'notes.txt': 'untracked', ...HARMLESS })
      before = stateOf(workspace)
    }
    const step = await run({ prepare, inputs: QUIET, env: { PATH: bin + delimiter + process.env.PATH } })

    expect([newIn(step), new Set(hub.requests)]).toEqual([['missing PyYAML'], new Set(['git'])])
    expect(stateOf(step.workspace)).toEqual(before)
    const commands = readFileSync(join(bin, 'git.arguments'), 'utf8')
    expect(commands).toContain(`--depth=1 origin ${step.report.base.commit}\n`)
    for (const secret of [TOKEN, BASIC_TOKEN]) expect(commands + step.log + step.summary).not.toContain(secret)
  })

  test.each([TOKEN, 'a-token-for-another-repository'])(
    'credentials that the checkout kept work beside %s',
    async (token) => {
      const { hub, run } = await openWorld(FAULTY, HARMLESS)
      const header = `AUTHORIZATION: basic ${BASIC_TOKEN}`
      const prepare = (workspace) => git(workspace, 'config', `http.${hub.url}/.extraheader`, header)
      const step = await run({ prepare, inputs: { ...QUIET, 'github-token': token } })
      expect([step.status, new Set(hub.requests)]).toEqual([0, new Set(['git'])])
    }
  )

  test('a sparse, partial clone fetches the files that it needs, and ignores the rest of the repository', async () => {
    const project = (name, source) => ({ [`${name}/requirements.txt`]: lines('flask'), [`${name}/app.py`]: source })
    const { hub, run } = await openWorld(
      { ...project('api', lines('import flask', 'import redis')), ...project('jobs', lines('import flask')) },
      { 'api/app.py': lines('import flask', 'import redis', 'import yaml'), 'jobs/requirements.txt': lines('flask>3') }
    )
    const prepare = (workspace) => {
      git(workspace, 'config', 'remote.origin.promisor', 'true')
      git(workspace, 'config', 'remote.origin.partialclonefilter', 'blob:none')
      git(workspace, 'sparse-checkout', 'set', 'api')
    }
    const step = await run({ prepare, inputs: QUIET })
    expect([newIn(step), step.report.base.mended]).toEqual([['missing PyYAML'], []])
    expect(new Set(hub.requests)).toEqual(new Set(['git']))
  })

  test('when the fetch fails, the API gives only the files that differ', async () => {
    const { hub, run } = await openWorld(
      { ...FAULTY, 'shop/db.py': lines('import redis'), 'logo.png': 'old' },
      { ...ADD_YAML, 'shop/db.py': null, 'logo.png': 'new' }
    )
    hub.fail('git', 500)
    const asOnWindows = (workspace) => writeFileSync(join(workspace, 'shop/app.py'), 'import flask\r\n')
    const step = await run({ prepare: asOnWindows })
    expect([newIn(step), step.report.base.mended[0].package]).toEqual([['missing PyYAML'], 'redis'])
    expect(hub.count('git/get-blob')).toBe(1)
  })

  test('files downloaded without git are compared with the first parent', async () => {
    const { repository, run } = await openWorld(FAULTY, ADD_YAML)
    repository.commit('main', { 'shop/db.py': lines('import redis') })
    expect(newIn(await run({ withGit: false, base: 'main~' }))).toEqual(['missing PyYAML'])
  })

  test("a tree too large to list is rebuilt from the pull request's files", async () => {
    const db = lines('import redis')
    const { hub, run } = await openWorld(
      { ...FAULTY, 'shop/d b#.py': db },
      { ...ADD_YAML, 'shop/d b#.py': null, 'shop/cache.py': db }
    )
    hub.treeLimit = 1
    expect(newIn(await run({ withGit: false }))).toEqual(['missing PyYAML'])
  })

  test('without any base, it says so and judges all findings', async () => {
    const { hub, run } = await openWorld(FAULTY, HARMLESS)
    for (const operation of ['git', 'git/get-tree', 'repos/get-content']) hub.fail(operation, 404)
    const step = await run()
    expect([step.status, step.outputs.new, step.report.base]).toEqual([1, '1', undefined])
    for (const text of [step.warnings[0].message, step.summary, hub.comments[0].body]) {
      expect(text).toContain('all findings are judged')
    }
  })

  test('a checkout of something else is not compared', async () => {
    const step = await (await openWorld(FAULTY, ADD_YAML)).run({ checkout: 'main' })
    expect([step.status, step.warnings[0].message]).toEqual([1, expect.stringContaining('neither the head')])
  })

  test('a commit that the workflow made on top changes nothing', async () => {
    const prepare = (workspace) => git(workspace, 'commit', '--quiet', '--allow-empty', '--message', 'Format')
    expect(newIn(await (await openWorld(FAULTY, ADD_YAML)).run({ prepare }))).toEqual(['missing PyYAML'])
  })
})

describe('when the head is checked out, the base is the merge base', () => {
  test.each([
    ['from history', 0, []],
    ['from the API', 1, []],
    ['by fetching more history', 1, ['repos/compare-commits-with-basehead']]
  ])('%s', async (_, depth, refused) => {
    const { hub, repository, run } = await openWorld(FAULTY, HARMLESS)
    const forkPoint = repository.git('rev-parse', 'main')
    repository.commit('topic', ADD_YAML)
    repository.commit('main', { 'requirements.txt': lines('flask') })
    for (const operation of refused) hub.fail(operation, 404)
    const step = await run({ checkout: 'topic', depth })
    expect([newIn(step), step.report.base.commit]).toEqual([['missing PyYAML'], forkPoint])
  })

  test.each([
    ['at depth 1', { checkout: 'topic' }],
    ["and the event's base lags behind, at depth 1", { checkout: 'topic', base: 'main~' }],
    ["and the event's base lags behind, in a full clone", { checkout: 'topic', base: 'main~', depth: 0 }],
    ["and the event's base lags behind, on pull_request_target", { ...CHECKOUTS.pull_request_target(), base: 'main~' }]
  ])('also when the head has merged the base branch, %s', async (_, options) => {
    const { repository, run } = await openWorld(CLEAN, ADD_YAML)
    repository.commit('main', FAULTY)
    repository.git('switch', '--quiet', 'topic')
    repository.git('merge', '--quiet', '--no-edit', 'main')
    expect(newIn(await run(options))).toEqual(['missing PyYAML'])
  })
})

describe('other events', () => {
  test('a merge group is compared with what it was queued on, over all of its commits', async () => {
    const { hub, repository, run } = await openWorld(FAULTY, ADD_YAML)
    const merge_group = {
      base_sha: repository.git('rev-parse', 'main'),
      head_sha: repository.commit('topic', HARMLESS)
    }
    const step = await run({ event: 'merge_group', checkout: 'topic', payload: { merge_group } })
    expect([step.status, newIn(step), hub.comments]).toEqual([1, ['missing PyYAML'], []])
  })

  test('a push with scope new is compared with the commit before, which a new branch lacks', async () => {
    const { repository, run } = await openWorld(FAULTY, HARMLESS)
    const push = (before) => run({ event: 'push', checkout: 'topic', payload: { before }, inputs: { scope: 'new' } })
    expect((await push(repository.git('rev-parse', 'main'))).status).toBe(0)
    const first = await push('0'.repeat(40))
    expect([first.status, first.warnings[0].message]).toEqual([1, expect.stringContaining('no earlier commit')])
  })
})

describe('pull_request_target', () => {
  const TARGET = { event: 'pull_request_target', checkout: 'main', source: 'someone/shop' }

  test.each([true, false])("checks the pull request's files, and puts none on disk (git: %s)", async (withGit) => {
    const { hub, run } = await openWorld(FAULTY, ADD_YAML)
    const step = await run({ ...TARGET, withGit, inputs: { scope: 'new' } })
    expect([step.status, newIn(step)]).toEqual([1, ['missing PyYAML']])
    expect(hub.reviewComments).toMatchObject([{ path: 'shop/config.py', line: 2 }])
    expect(readdirSync(join(step.workspace, 'shop'))).toEqual(['app.py'])
  })

  test('never passes when those files cannot be had', async () => {
    const { hub, run } = await openWorld(CLEAN, ADD_YAML)
    for (const operation of ['git', 'git/get-tree']) hub.fail(operation, 404)
    const step = await run({ ...TARGET, inputs: { 'fail-on': 'never', comment: 'always' } })
    expect([step.status, step.errors[0].message, hub.comments]).toEqual([2, expect.stringContaining('not checked'), []])
  })

  test('takes a checkout of the head as it is', async () => {
    const { hub, run } = await openWorld(CLEAN, ADD_YAML)
    const step = await run({ ...TARGET, checkout: 'topic', inputs: QUIET })
    expect([step.status, hub.requests]).toEqual([1, []])
  })
})
