// Comments on the lines of a pull request.
import { expect, test } from '@jest/globals'
import { ADD_YAML, CLEAN, FAULTY, lines, openWorld, packageJson } from './world.js'

const filler = (amount, name = 'x') => Array.from({ length: amount }, (_, index) => `${name}${index} = ${index}`)

/** Does what the button "Commit suggestion" does. */
function applySuggestion(repository, { path, line, start_line: first = line, body }) {
  const text = repository.git('show', `topic:${path}`).split('\n')
  const [, , suggested] = /^(`{3,})suggestion\n([^]*?)^\1$/m.exec(body)
  text.splice(first - 1, line - first + 1, ...suggested.split('\n').slice(0, -1))
  repository.commit('topic', { [path]: lines(...text) })
  return lines(...text)
}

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

test('a cause outside the diff, or in a file without a patch, gets no comment and spoils no other', async () => {
  const { hub, run } = await openWorld(CLEAN, { ...ADD_YAML, 'shop/app.py': lines('import redis') })
  hub.withoutPatch = ['shop/config.py']
  const step = await run()
  expect([step.outputs.new, step.errors.length]).toEqual(['3', 3])
  expect(hub.reviewComments).toMatchObject([{ path: 'shop/app.py', line: 1 }])
})

test('a suggestion for the last entry of package.json leaves valid JSON, though the base moved its lines', async () => {
  const scripts = Object.fromEntries(filler(8).map((name) => [name, 'true']))
  const main = { scripts, dependencies: { lodash: '^4.0.0' } }
  const { hub, repository, run } = await openWorld(
    {
      'package.json': packageJson(main),
      'package-lock.json': '{"lockfileVersion":3}',
      'index.js': "import 'lodash'\n"
    },
    { 'package.json': packageJson({ scripts, dependencies: { lodash: '^4.0.0', ms: '^2.0.0' } }) }
  )
  repository.commit('main', { 'package.json': packageJson({ version: '2.0.0', license: 'MIT', ...main }) })
  await run()
  expect(hub.reviewComments[0].body).toMatch(/refresh the lock file with `npm install/)
  expect(applySuggestion(repository, hub.reviewComments[0])).toBe(packageJson(main))
  expect([(await run()).status, hub.reviewComments]).toEqual([0, []])
})

test('a suggestion keeps the other entries of its line', async () => {
  const pyproject = (list) => lines('[project]', 'name = "shop"', `dependencies = [${list}]`)
  const { hub, repository, run } = await openWorld(
    { 'pyproject.toml': pyproject('"flask"'), 'shop/app.py': lines('import flask') },
    { 'pyproject.toml': pyproject('"redis>=5", "flask"') }
  )
  await run()
  expect(applySuggestion(repository, hub.reviewComments[0])).toBe(pyproject('"flask"'))
})

test('a move within one hunk is one suggestion, on the declaration', async () => {
  const manifest = (dependencies, devDependencies) => packageJson({ dependencies, devDependencies })
  const { hub, repository, run } = await openWorld(
    { 'package.json': manifest({ lodash: '4' }, { prettier: '3' }), 'index.js': "import 'lodash'\n" },
    { 'package.json': manifest({ lodash: '4' }, { ms: '2', prettier: '3' }), 'time.js': "import 'ms'\n" }
  )
  await run()
  expect(applySuggestion(repository, hub.reviewComments[0])).toBe(manifest({ lodash: '4', ms: '2' }, { prettier: '3' }))
})

test('a mend that reaches beyond the diff is not suggested', async () => {
  const scripts = Object.fromEntries(filler(12).map((name) => [name, 'true']))
  const manifest = (devDependencies) => packageJson({ dependencies: { lodash: '4' }, scripts, devDependencies })
  const { hub, run } = await openWorld(
    { 'package.json': manifest({ prettier: '3' }), 'index.js': "import 'lodash'\nimport 'ms'\n" },
    { 'package.json': manifest({ ms: '2', prettier: '3' }) }
  )
  await run()
  expect(hub.reviewComments).toMatchObject([
    { path: 'package.json', body: expect.stringContaining('should-be-runtime') }
  ])
  expect(hub.reviewComments[0].body).not.toContain('suggestion')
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

test("a mended finding's comment is deleted, unless it has a reply or another author", async () => {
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
