// Runs that meet the comments of a later run, or of an earlier release.
import { readFileSync } from 'node:fs'
import { expect, test } from '@jest/globals'
import { ADD_YAML, CLEAN, lines, openWorld, packageJson } from './world.js'

const asRun = (id) => ({ env: { GITHUB_RUN_ID: String(id) } })
const postedTo = (hub) => structuredClone([hub.comments, hub.reviews, hub.reviewComments])

test.each([
  ['has other findings', { 'shop/config.py': null, 'shop/db.py': lines('import redis') }, {}],
  ['is clean', { 'shop/config.py': null }, {}],
  ['is only reviewed', { 'shop/config.py': null, 'shop/db.py': lines('import redis') }, { comment: 'never' }]
])('a re-run of an older commit changes nothing when the newer one %s', async (_, files, inputs) => {
  const { hub, repository, run } = await openWorld(CLEAN, ADD_YAML)
  const older = await run({ inputs })
  repository.commit('topic', files)
  await run({ inputs })
  const before = postedTo(hub)

  const step = await older.rerun()
  expect(postedTo(hub)).toEqual(before)
  expect([step.status, step.warnings]).toEqual([1, []])
  expect(step.errors).toMatchObject([{ file: 'shop/config.py', line: '2' }])
  expect(step.notices).toMatchObject([{ message: expect.stringContaining('has moved on') }])
})

test("a re-run of an older, clean commit deletes none of the newer one's comments", async () => {
  const { hub, repository, run } = await openWorld(CLEAN, { 'README.md': 'Hello' })
  const older = await run({ inputs: { comment: 'never' } })
  repository.commit('topic', ADD_YAML)
  await run()
  await older.rerun()
  expect(hub.reviewComments).toHaveLength(1)
})

test("the run that a comment links tells which is later, when the head is the same or isn't told", async () => {
  const { hub, repository, run } = await openWorld(CLEAN, ADD_YAML)
  hub.fail('pulls/get', 404)
  const older = await run(asRun(9))
  repository.commit('main', { 'requirements.txt': lines('flask', 'PyYAML'), 'shop/load.py': lines('import yaml') })
  await run(asRun(10))
  const before = postedTo(hub)
  expect(hub.comments[0].body).toContain('passed')
  expect((await older.rerun()).notices).toMatchObject([{ message: expect.stringContaining('a later run') }])
  expect(postedTo(hub)).toEqual(before)
})

/** What the bundle of release 0.1.0 posted for the pull request below. */
const RELEASED = JSON.parse(readFileSync('__tests__/action/released-comments.json', 'utf8'))

test("the first release's comments are taken over, and tidied once their finding is fixed", async () => {
  const main = {
    'apps/api/requirements.txt': lines('flask'),
    'apps/api/app.py': lines('import flask'),
    'apps/web/package.json': packageJson({}),
    'apps/web/index.js': lines('export {}')
  }
  const { hub, repository, run } = await openWorld(main, {
    'apps/api/requirements.txt': lines('flask', 'Python_Slugify'),
    'apps/api/app.py': lines('import flask', 'import yaml'),
    'apps/web/index.js': lines("import '@octokit/core'")
  })
  const inputs = { path: 'apps', matrix: '{\n  "os": "linux"\n}' }
  const comments = RELEASED.comments.map((fields) => hub.add(hub.comments, fields))
  const remarks = RELEASED.reviewComments.map((fields) => hub.add(hub.reviewComments, fields))
  await run({ inputs })
  expect([hub.comments, hub.reviewComments, hub.reviews]).toEqual([comments, remarks, []])
  for (const { body } of [...comments, ...remarks]) expect(body).toContain('Proof:')

  remarks.forEach((remark, index) => Object.assign(remark, RELEASED.reviewComments[index]))
  repository.commit('topic', main)
  await run({ inputs })
  expect([hub.comments, hub.reviewComments]).toEqual([comments, []])
})
