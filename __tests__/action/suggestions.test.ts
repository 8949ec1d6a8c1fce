// The edits that the Action offers: suggestions in the review, and the patch in the comment.
import { execFileSync } from 'node:child_process'
import { expect, test } from '@jest/globals'
import { ADD_YAML, CLEAN, FAULTY, filler, lines, newIn, openWorld, packageJson } from './world.js'

const blockIn = (language, body) => new RegExp(`^(\`{3,})${language}\\n([^]*?)^\\1$`, 'm').exec(body)?.[2]
const withSuggestion = (comments) => comments.filter(({ body }) => blockIn('suggestion', body) !== undefined)
const firstLineOf = (comment) => comment.start_line ?? comment.line

/** The file after the button "Commit suggestions". */
function textWith(repository, comments) {
  const text = repository.git('show', `topic:${comments[0].path}`).split('\n')
  for (const comment of comments.toSorted((a, b) => b.line - a.line)) {
    const suggested = blockIn('suggestion', comment.body).split('\n').slice(0, -1)
    text.splice(firstLineOf(comment) - 1, comment.line - firstLineOf(comment) + 1, ...suggested)
  }
  return lines(...text)
}

function commitSuggestions(repository, comments) {
  const text = textWith(repository, comments)
  repository.commit('topic', { [comments[0].path]: text })
  return text
}

/** Follows the comment's words on the author's branch. A browser drops carriage returns from what is copied. */
function commitPatch(repository, body) {
  const [, command] = /`git (apply[^`]*)`/.exec(body)
  repository.git('switch', '--quiet', 'topic')
  const input = blockIn('diff', body).replaceAll('\r', '')
  execFileSync('git', command.split(' '), { cwd: repository.folder, input, stdio: 'pipe' })
  repository.commit('topic', {})
}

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
  expect(hub.reviewComments[0].body).toMatch(/Then run `npm install/)
  expect(commitSuggestions(repository, hub.reviewComments)).toBe(packageJson(main))
  expect([(await run()).status, hub.reviewComments]).toEqual([0, []])
})

test('a suggestion keeps the other entries of its line', async () => {
  const pyproject = (list) => lines('[project]', 'name = "shop"', `dependencies = [${list}]`)
  const { hub, repository, run } = await openWorld(
    { 'pyproject.toml': pyproject('"flask"'), 'shop/app.py': lines('import flask') },
    { 'pyproject.toml': pyproject('"redis>=5", "flask"') }
  )
  await run()
  expect(commitSuggestions(repository, hub.reviewComments)).toBe(pyproject('"flask"'))
})

test('a move within one hunk is one suggestion, on the declaration', async () => {
  const manifest = (dependencies, devDependencies) => packageJson({ dependencies, devDependencies })
  const { hub, repository, run } = await openWorld(
    { 'package.json': manifest({ lodash: '4' }, { prettier: '3' }), 'index.js': "import 'lodash'\n" },
    { 'package.json': manifest({ lodash: '4' }, { ms: '2', prettier: '3' }), 'time.js': "import 'ms'\n" }
  )
  await run()
  expect(commitSuggestions(repository, hub.reviewComments)).toBe(manifest({ lodash: '4', ms: '2' }, { prettier: '3' }))
})

test('a fix that reaches beyond the diff is not suggested', async () => {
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

const entries = (names) => Object.fromEntries([...names].map((letter) => [`pack-${letter}`, '1.0.0']))
const importing = (names) => lines(...[...names].map((letter) => `import 'pack-${letter}'`), 'export {}')

test.each([
  ['the last two entries', 'a', 'abc', '', 1],
  ['every entry', '', 'abc', '', 1],
  ['entries apart', 'bd', 'abcde', '', 3],
  ['two moves and a removal', 'bxy', 'abc', 'xy', 2]
])('suggestions for %s can be applied alone or together', async (_, used, runtime, dev, amount) => {
  const manifest = (dependencies, devDependencies) =>
    packageJson({ dependencies: entries(dependencies), devDependencies: entries(devDependencies) })
  const { hub, repository, run } = await openWorld(
    { 'README.md': 'Hello', ...CLEAN },
    { 'package.json': manifest(runtime, dev), 'index.js': importing(used) }
  )
  const step = await run()
  expect(hub.reviewComments).toHaveLength(newIn(step).length)
  const offered = withSuggestion(hub.reviewComments).sort((a, b) => a.line - b.line)
  expect(offered).toHaveLength(amount)
  for (const [index, next] of offered.slice(1).entries()) expect(firstLineOf(next)).toBeGreaterThan(offered[index].line)
  for (let choice = 1; choice < 2 ** amount; choice++) {
    const chosen = offered.filter((_, index) => choice & (1 << index))
    expect(() => JSON.parse(textWith(repository, chosen))).not.toThrow()
  }
  commitSuggestions(repository, offered)
  expect([newIn(await run()), hub.reviewComments]).toEqual([[], []])
})

test('two entries of one line share a suggestion, and both comments say so', async () => {
  const pyproject = (list) => lines('[project]', 'name = "shop"', `dependencies = [${list}]`)
  const { hub, repository, run } = await openWorld(
    { 'pyproject.toml': pyproject('"flask"'), 'shop/app.py': lines('import flask') },
    { 'pyproject.toml': pyproject('"arrow", "flask", "requests"') }
  )
  await run()
  expect(hub.reviewComments.map(({ body }) => body)).toEqual([
    expect.stringContaining('This also fixes `requests`'),
    expect.stringContaining('The suggestion for `arrow` does this too')
  ])
  expect(commitSuggestions(repository, withSuggestion(hub.reviewComments))).toBe(pyproject('"flask"'))
})

test('one patch fixes all the new errors of both ecosystems, and nothing else', async () => {
  const { hub, repository, run } = await openWorld(
    { ...FAULTY, 'web/package.json': packageJson({ devDependencies: entries('a') }), 'web/a.test.js': importing('a') },
    {
      ...ADD_YAML,
      'tests/test_app.py': lines('import httpx'),
      'web/package.json': packageJson({ dependencies: entries('bc'), devDependencies: entries('a') }),
      'web/index.js': importing('a')
    }
  )
  const step = await run()
  expect(hub.comments[0].body).toContain('<summary>A patch that fixes the 4 new errors</summary>')
  expect(blockIn('diff', step.summary)).toBe(blockIn('diff', hub.comments[0].body))
  commitPatch(repository, hub.comments[0].body)
  const after = await run()
  expect([after.status, newIn(after), after.outputs.errors]).toEqual([0, ['missing-dev httpx'], '1'])
  expect(hub.comments[0].body).not.toContain('patch')
})

test.each(['\n', '\r\n'])(
  "the patch applies to the head, from the repository's root, with line ends %j",
  async (end) => {
    const requirements = (...names) => ({ 'api/requirements.txt': lines(...names).replaceAll('\n', end) })
    const { hub, repository, run } = await openWorld(
      { ...requirements('flask==3.0.0'), 'api/app.py': lines('import flask') },
      { 'api/config.py': lines('import yaml') }
    )
    repository.commit('main', requirements('# Production', 'flask==3.1.0'))
    await run({ inputs: { path: 'api' } })
    commitPatch(repository, hub.comments[0].body)
    expect(repository.git('show', 'topic:api/requirements.txt').split(/\r?\n/)).toEqual(['flask==3.0.0', 'PyYAML'])
  }
)

test('the patch names the errors that it leaves out', async () => {
  const { hub, run } = await openWorld(
    { ...CLEAN, 'package.json': packageJson({}) },
    { ...ADD_YAML, 'index.js': "import 'chalk'\n" }
  )
  await run()
  expect(hub.comments[0].body).toMatch(/A patch that fixes 1 of the 2 new errors[^]*It leaves out `chalk`/)
})
