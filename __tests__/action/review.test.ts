// Comments on the lines of a pull request.
import { describe, expect, test } from '@jest/globals'
import { ADD_YAML, CLEAN, FAULTY, filler, lines, openWorld, packageJson } from './world.js'

test('one review marks the import and the declaration behind new findings, and nothing old', async () => {
  const { hub, run } = await openWorld(FAULTY, { ...ADD_YAML, 'requirements.txt': lines('flask', 'requests', 'redis') })
  await run()
  expect(hub.reviews).toHaveLength(1)
  expect(hub.reviewComments).toMatchObject([
    { path: 'shop/config.py', line: 2, body: expect.stringContaining('this line imports `yaml`') },
    { path: 'requirements.txt', line: 3, body: expect.stringContaining('```suggestion\n```') }
  ])
})

test('with scope all, only added lines are marked', async () => {
  const { hub, run } = await openWorld(FAULTY, { 'requirements.txt': lines('flask', 'requests', 'redis') })
  await run({ inputs: { scope: 'all' } })
  expect(hub.reviewComments).toMatchObject([{ line: 3 }])
})

test("lines are the head's, where the base has moved them in the merge commit", async () => {
  const app = ['import flask', ...filler(20)]
  const { hub, repository, run } = await openWorld(
    { ...CLEAN, 'shop/app.py': lines(...app) },
    { 'shop/app.py': lines(...app, 'import yaml').replaceAll('x19', 'y19') }
  )
  repository.commit('main', { 'shop/app.py': lines(...filler(7, 'above'), ...app) })
  const step = await run()
  expect(step.report.findings[0].locations[0].line).toBe(29)
  expect(hub.reviewComments).toMatchObject([{ line: 22 }])
  expect(step.errors).toMatchObject([{ line: '22' }])
})

test.each([
  ['git', { inputs: { review: 'false' } }],
  ['local history, without a token', { inputs: { 'github-token': '' }, depth: 0 }],
  ['the API', { inputs: { review: 'false' }, withGit: false }]
])("without a review, annotations are on the head's lines: through %s", async (_, options) => {
  const app = ['import flask', 'import redis', ...filler(20)]
  const notes = filler(8, '# note')
  const { hub, repository, run } = await openWorld(
    { 'requirements.txt': lines('flask', ...notes, 'redis'), 'shop/app.py': lines(...app) },
    { 'shop/app.py': lines(...app, 'import yaml').replace('import redis\n', '') }
  )
  repository.commit('main', {
    'requirements.txt': lines('# One', '# Two', 'flask', ...notes, 'redis'),
    'shop/app.py': lines(...app.toSpliced(10, 0, ...filler(7, 'between')))
  })
  const step = await run(options)
  expect(step.report.findings.map(({ locations }) => locations[0].line)).toEqual([29, 12])
  expect(step.errors.map(({ file, line }) => `${file}:${line}`)).toEqual(['shop/app.py:22', 'requirements.txt:10'])
  expect(hub.reviews).toEqual([])
})

describe('a comment follows its finding', () => {
  const placesOf = (hub) => hub.reviewComments.map(({ id, path, line }) => [id, path, line])

  test('to another level and text, in place', async () => {
    const { hub, repository, run } = await openWorld(CLEAN, ADD_YAML)
    await run()
    const before = placesOf(hub)
    repository.commit('topic', { 'realdeps.yml': lines('rules:', '  missing: warning') })
    await run()
    expect([placesOf(hub), hub.reviews.length]).toEqual([before, 1])
    expect(hub.reviewComments[0].body).toContain('realdeps warning: missing')
    await run()
    expect(hub.count('pulls/update-review-comment')).toBe(1)
  })

  test('down its file, where GitHub carries it', async () => {
    const { hub, repository, run } = await openWorld(CLEAN, ADD_YAML)
    await run()
    const [{ id }] = hub.reviewComments
    repository.commit('topic', { 'shop/config.py': lines('import os', 'import re', 'import yaml') })
    await run()
    expect(placesOf(hub)).toEqual([[id, 'shop/config.py', 3]])
  })

  test.each([
    ['another file', { 'shop/config.py': lines('import os'), 'shop/load.py': lines('import yaml') }, 'shop/load.py', 1],
    ['a rewritten line', { 'shop/config.py': lines('import os', 'from yaml import load') }, 'shop/config.py', 2]
  ])('to %s', async (_, files, path, line) => {
    const { hub, repository, run } = await openWorld(CLEAN, ADD_YAML)
    await run()
    repository.commit('topic', files)
    await run()
    expect(hub.reviewComments).toMatchObject([{ path, line }])
  })

  test('and leaves a thread with a reply behind, without its suggestion', async () => {
    const { hub, repository, run } = await openWorld(CLEAN, FAULTY)
    await run()
    const [first] = hub.reviewComments
    expect(first.body).toContain('```suggestion')
    hub.add(hub.reviewComments, { body: 'Why?', in_reply_to_id: first.id }, 'someone')
    repository.commit('topic', { 'requirements.txt': lines('requests>=2', 'flask') })
    await run()
    await run()
    expect(hub.reviewComments).toMatchObject([first, { body: 'Why?' }, { line: 1 }])
    expect(first.body).toMatch(/no longer applies here[^`]*`requests`/)
    expect(first.body).not.toContain('suggestion')
  })

  test('and stays where it was when the new one is refused', async () => {
    const { hub, repository, run } = await openWorld(CLEAN, ADD_YAML)
    await run()
    repository.commit('topic', { 'shop/config.py': null, 'shop/load.py': lines('import yaml') })
    hub.fail('pulls/create-review', 422)
    await run()
    expect(hub.reviewComments).toMatchObject([{ path: 'shop/config.py' }])
  })
})

test('a cause outside the diff, or in a file without a patch, gets no comment and spoils no other', async () => {
  const { hub, run } = await openWorld(CLEAN, { ...ADD_YAML, 'shop/app.py': lines('import redis') })
  hub.withoutPatch = ['shop/config.py']
  const step = await run()
  expect([step.outputs.new, step.errors.length]).toEqual(['3', 3])
  expect(hub.reviewComments).toMatchObject([{ path: 'shop/app.py', line: 1 }])
})

test('no comment is repeated after a push or a rebase', async () => {
  const { hub, repository, run } = await openWorld(CLEAN, ADD_YAML)
  for (let index = 0; index < 120; index++) hub.add(hub.reviewComments, { body: 'A thought' }, 'someone')
  await run()
  repository.commit('topic', {
    'shop/config.py': lines(...filler(5), 'import yaml'),
    'shop/db.py': lines('import redis')
  })
  await run()
  repository.commit('main', { 'README.md': 'Hello' })
  repository.git('rebase', '--quiet', 'main', 'topic')
  await run()
  expect(hub.reviewComments.slice(120).map(({ path }) => path)).toEqual(['shop/config.py', 'shop/db.py'])
})

test('twenty comments at most, errors first, also after a rerun', async () => {
  const imports = (prefix, amount) =>
    lines(...Array.from({ length: amount }, (_, index) => `import '${prefix}-${index}'`))
  const { hub, run } = await openWorld(
    { 'package.json': packageJson({ dependencies: {} }) },
    { 'a.test.js': imports('helper', 10), 'index.js': imports('library', 15) }
  )
  await run()
  await run()
  expect(hub.reviews).toMatchObject([{ body: expect.stringMatching(/15 errors and 5 warnings.*left out 5 more/) }])
  expect(hub.reviewComments).toHaveLength(20)
})

test("a fixed finding's comment is deleted, or withdrawn if it has a reply; another author's is left", async () => {
  const { hub, repository, run } = await openWorld(CLEAN, { 'shop/db.py': lines('import redis', 'import yaml') })
  await run()
  const [unanswered, answered] = hub.reviewComments
  const reply = hub.add(hub.reviewComments, { body: 'Why?', in_reply_to_id: answered.id }, 'someone')
  const copy = hub.add(hub.reviewComments, { body: unanswered.body }, 'someone')

  repository.commit('topic', { 'pyproject.toml': '[project' })
  expect([(await run()).status, hub.reviewComments.length]).toEqual([2, 4])

  repository.commit('topic', { 'pyproject.toml': null, 'shop/db.py': null })
  await run()
  expect(hub.reviewComments).toEqual([answered, reply, copy])
  expect(answered.body).toMatch(/^<!-- realdeps:v1 finding .*\n_This no longer applies here._\n\n> /)
  expect(copy.body).toBe(unanswered.body)
})

test('when GitHub refuses the review, the rest stands', async () => {
  const { hub, run } = await openWorld(CLEAN, ADD_YAML)
  hub.fail('pulls/create-review', 422)
  const step = await run()
  expect([step.status, step.errors.length, hub.comments.length, hub.count('pulls/create-review')]).toEqual([1, 1, 1, 1])
  expect(step.warnings).toMatchObject([{ message: expect.stringMatching(/could not review.*422/) }])
})

test('of over 3,000 files all are checked, and those that GitHub lists are reviewed', async () => {
  const notes = Object.fromEntries(Array.from({ length: 2999 }, (_, index) => [`notes/${index}.txt`, 'A note\n']))
  const { hub, run } = await openWorld(CLEAN, { ...notes, ...ADD_YAML, 'shop/db.py': lines('import redis') })
  const listed = hub.repository.changedFiles()
  hub.repository.changedFiles = () => listed
  const step = await run()
  expect([step.outputs.new, hub.count('pulls/list-files')]).toEqual(['2', 30])
  expect(hub.reviewComments).toMatchObject([{ path: 'shop/config.py' }])
  expect(step.log).toContain('only 3000 files')
})
