// The one comment on a pull request.
import { expect, test } from '@jest/globals'
import { markerIn } from '../../src/action/markers.js'
import { ADD_YAML, CLEAN, FAULTY, lines, openWorld, packageJson } from './world.js'

const NO_REVIEW = { inputs: { review: 'false' } }

test('it leads with new findings, credits fixed ones and folds the old ones away', async () => {
  const { hub, run } = await openWorld(
    { ...FAULTY, 'shop/db.py': lines('import redis') },
    { ...ADD_YAML, 'requirements.txt': lines('flask', 'requests', 'redis'), 'tests/test_it.py': lines('import httpx') }
  )
  const step = await run(NO_REVIEW)
  const [open, , warnings, silencing, old] = hub.comments[0].body.split('<details>')
  expect(open.split('\n')[1]).toBe('### ❌ realdeps failed: 1 new error and 1 new warning')
  expect(open).toContain(`(${hub.url}/example/shop/blob/${step.commit}/shop/config.py#L2)`)
  expect(open).toMatch(/`PyYAML`.*Add /)
  expect(open).not.toMatch(/httpx|requests/)
  expect(warnings).toContain('`httpx`')
  expect(silencing).toMatch(/<\/details>[^]*fixes 1 error[^]*`redis`/)
  expect(old).toMatch(/Already there[^]*`requests`/)
})

test('it is found on a later page, left alone when nothing changed, and rewritten once all is fixed', async () => {
  const { hub, repository, run } = await openWorld(CLEAN, ADD_YAML)
  for (let index = 0; index < 230; index++) hub.add(hub.comments, { body: 'Looks good' }, 'someone')
  await run(NO_REVIEW)
  await run(NO_REVIEW)
  expect(hub.count('issues/update-comment')).toBe(0)
  repository.commit('topic', { 'requirements.txt': lines('flask', 'PyYAML') })
  expect((await run(NO_REVIEW)).status).toBe(0)
  expect(hub.comments.slice(230)).toMatchObject([{ body: expect.stringContaining('passed: no new findings') }])
  expect(hub.comments[230].body).not.toContain('PyYAML')
})

test.each([
  ['always', CLEAN, { 'README.md': 'Hello' }, 1],
  ['on-findings', CLEAN, { 'README.md': 'Hello' }, 0],
  ['on-findings', FAULTY, CLEAN, 1],
  ['never', CLEAN, ADD_YAML, 0]
])('comment: %s, case %#', async (comment, main, topic, expected) => {
  const { hub, run } = await openWorld(main, topic)
  await run({ inputs: { comment } })
  expect(hub.comments).toHaveLength(expected)
})

test('each job of a matrix keeps its own', async () => {
  const project = (name) => ({
    [`${name}/requirements.txt`]: lines('flask'),
    [`${name}/app.py`]: lines('import flask')
  })
  const { hub, run } = await openWorld(
    { ...project('api'), ...project('jobs') },
    { 'api/db.py': lines('import redis'), 'jobs/config.py': lines('import yaml') }
  )
  const jobs = [
    { inputs: { path: 'api' } },
    { inputs: { path: 'jobs' } },
    { inputs: { path: 'jobs', matrix: '{\n  "python": "3.13"\n}' } },
    { inputs: { path: 'jobs' }, env: { GITHUB_JOB: 'strict' } },
    { inputs: { path: 'jobs', 'comment-id': 'mine --> too' } }
  ]
  for (const job of [...jobs, { inputs: { path: './api/' } }, { ...jobs[4], env: { GITHUB_JOB: 'renamed' } }])
    await run(job)
  expect(hub.comments.map(({ body }) => /realdeps in `(\w+)`/.exec(body)[1])).toEqual(['api', ...Array(4).fill('jobs')])
  expect(hub.reviewComments.map(({ path }) => path)).toEqual(['api/db.py', 'jobs/config.py'])
})

test.each([
  ['github-actions[bot]', ['graphql']],
  ['shop-app[bot]', []],
  ['maintainer', []]
])('as %s it edits only its own', async (login, refused) => {
  const { hub, repository, run } = await openWorld(CLEAN, ADD_YAML)
  for (const operation of refused) hub.fail(operation, 404)
  hub.login = login
  await run(NO_REVIEW)
  const { body } = hub.comments.pop()
  const authors = ['someone', 'other[bot]', 'github-actions[bot]'].filter((author) => author !== login)
  for (const author of authors) hub.add(hub.comments, { body }, author)
  hub.add(hub.comments, { body: `> ${body}` })
  const others = structuredClone(hub.comments)
  hub.add(hub.comments, { body })
  hub.add(hub.comments, { body })

  repository.commit('topic', { 'shop/config.py': null })
  await run(NO_REVIEW)
  expect(hub.comments).toEqual([...others, expect.objectContaining({ body: expect.stringContaining('passed') })])
})

test('markers keep the form that earlier runs stored', async () => {
  const { hub, run } = await openWorld(CLEAN, ADD_YAML)
  await run()
  expect([...hub.comments, ...hub.reviewComments].map(({ body }) => body.split('\n')[0])).toEqual([
    '<!-- realdeps:v1 summary job=4a3620113ccda0d2 -->',
    '<!-- realdeps:v1 finding job=4a3620113ccda0d2 finding=4db4a8f8bd10b09f -->'
  ])
  expect(markerIn('<!-- realdeps:v2 summary later=field job=abc -->\r\nText')).toEqual({ kind: 'summary', job: 'abc' })
})

test.each([
  ['a fork', { source: 'someone/shop' }],
  ['Dependabot', { env: { GITHUB_ACTOR: 'dependabot[bot]' } }]
])('a read-only token from %s gives one notice, and everything else', async (_, options) => {
  const { hub, run } = await openWorld(FAULTY, ADD_YAML)
  hub.readOnly = true
  const step = await run(options)
  expect([step.status, step.warnings]).toEqual([1, []])
  expect(step.notices).toMatchObject([{ message: expect.stringContaining('read-only') }])
  expect(step.errors).toMatchObject([{ file: 'shop/config.py', line: '2' }])
  expect(step.summary).toContain('PyYAML')
  expect(hub.count('pulls/create-review')).toBe(0)
})

test('a missing permission is a warning that names it, and the step still passes', async () => {
  const { hub, run } = await openWorld(FAULTY, CLEAN)
  hub.readOnly = true
  const step = await run()
  expect(step.status).toBe(0)
  expect(step.commands).toEqual([{ name: 'warning', message: expect.stringContaining('pull-requests: write') }])
})

test('under pull_request_target a refused write is a missing permission, also for a fork', async () => {
  const { hub, run } = await openWorld(CLEAN, ADD_YAML)
  hub.readOnly = true
  const step = await run({ event: 'pull_request_target', checkout: 'main', source: 'someone/shop' })
  expect([step.status, step.notices]).toEqual([1, []])
  expect(step.warnings).toMatchObject([{ message: expect.stringContaining('pull-requests: write') }])
})

test('a server error after posting brings no second comment or review', async () => {
  const { hub, run } = await openWorld(CLEAN, ADD_YAML)
  for (const operation of ['issues/create-comment', 'pulls/create-review'])
    hub.fail(operation, 502, { afterEffect: true })
  const step = await run()
  expect([hub.comments.length, hub.reviews.length, step.warnings]).toEqual([1, 1, []])
})

test('when the comments cannot be listed, none is added', async () => {
  const { hub, run } = await openWorld(CLEAN, ADD_YAML)
  hub.fail('issues/list-comments', 500)
  const step = await run()
  expect([step.status, hub.comments, hub.reviews.length]).toEqual([1, [], 1])
  expect(step.warnings).toMatchObject([{ message: expect.stringContaining('500') }])
})

test('a rate limit that lasts is not waited for', async () => {
  const { hub, run } = await openWorld(FAULTY, CLEAN)
  const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.round(Date.now() / 1000) + 3600) }
  hub.fail('issues/list-comments', 403, { headers })
  const step = await run({ depth: 0, source: 'someone/shop' })
  expect([step.status, step.notices, step.warnings.length, hub.requests]).toEqual([0, [], 1, ['issues/list-comments']])
})

test('thousands of findings fit the comment and the summary, which say what they left out', async () => {
  const names = Array.from({ length: 4000 }, (_, index) => [`${'long-'.repeat(8)}${index}`, '1.0.0'])
  const { hub, run } = await openWorld(
    { 'package.json': packageJson({}), 'index.js': 'export {}\n' },
    { 'package.json': packageJson({ dependencies: Object.fromEntries(names) }) }
  )
  const step = await run(NO_REVIEW)
  expect(Buffer.byteLength(step.summary)).toBeLessThan(1024 * 1024)
  for (const text of [hub.comments[0].body, step.summary]) {
    const leftOut = Number(/(\d+) more left out/.exec(text)[1])
    expect(text.match(/^\| `long-/gm).length + leftOut).toBe(4000)
  }
})
