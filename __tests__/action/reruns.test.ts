// Runs that meet the comments of a later run, or of an earlier release.
import { expect, test } from '@jest/globals'
import { ADD_YAML, CLEAN, lines, openWorld } from './world.js'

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

/** As release 0.1.0 posted them for ADD_YAML, less the addresses. */
const RELEASED = {
  comment: lines(
    '<!-- realdeps:v1 summary job=4a3620113ccda0d2 -->',
    '### ❌ realdeps failed: 1 new error',
    '',
    '<sub>1 project checked · [job summary](https://github.example/example/shop/actions/runs/6)</sub>'
  ),
  review: lines(
    '<!-- realdeps:v1 finding job=4a3620113ccda0d2 finding=4db4a8f8bd10b09f -->',
    '❌ **realdeps error: missing**',
    '',
    '`PyYAML` is not declared, but this line imports `yaml`. Add it to the runtime dependencies in requirements.txt.'
  )
}

test("the first release's comments are taken over, and tidied once their finding is fixed", async () => {
  const { hub, repository, run } = await openWorld(CLEAN, ADD_YAML)
  const comment = hub.add(hub.comments, { body: RELEASED.comment })
  const remark = hub.add(hub.reviewComments, { body: RELEASED.review, path: 'shop/config.py', line: 2 })
  await run()
  expect([hub.comments, hub.reviewComments, hub.reviews]).toEqual([[comment], [remark], []])
  for (const { body } of [comment, remark]) expect(body).toContain('Proof:')

  remark.body = RELEASED.review
  repository.commit('topic', { 'shop/config.py': null })
  await run()
  expect([hub.comments, hub.reviewComments]).toEqual([[comment], []])
})
