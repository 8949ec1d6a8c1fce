// What the Action says of a finding: its proof, how to silence it, and when it is only a guess.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { ADD_GUESS, ADD_YAML, CLEAN, FAULTY, lines, newIn, openWorld, packageJson } from './world.js'

const SARIF = { 'sarif-file': 'out.sarif' }
const resultsOf = (step) => JSON.parse(readFileSync(join(step.workspace, 'out.sarif'), 'utf8')).runs[0].results
const rowOf = (name, body) => body.split('\n').find((line) => line.startsWith(`| \`${name}\``))
const withoutLinks = (markdown) => markdown.replace(/\[`([^`]+)`\]\(http[^)]*\)/g, '$1')

test("every channel shows an error's proof, and says fix", async () => {
  const { hub, run } = await openWorld(
    {
      'package.json': packageJson({ bin: 'bin/cli.js', dependencies: { ms: '2' } }),
      'bin/cli.js': "import '../src/run.js'\n",
      'src/run.js': "import 'ms'\n"
    },
    { 'src/run.js': "import './table.js'\n", 'src/table.js': "import 'chalk'\n" }
  )
  const step = await run({ inputs: SARIF })
  const [need, removal] = step.report.findings.map(({ proof }) => `Proof: ${proof.text}.`)
  expect(removal).toBe('Proof: this change removes its last import, src/run.js:1.')
  for (const text of [hub.comments[0].body, step.summary]) {
    expect(withoutLinks(rowOf('chalk', text))).toContain(need)
    expect(rowOf('ms', text)).toContain(removal)
    expect(text).not.toMatch(/\bmend/i)
  }
  for (const text of [hub.reviewComments[0].body, step.errors[0].message, resultsOf(step)[0].message.text]) {
    expect(text).toContain(need)
  }
})

test('a row names its manifest once', async () => {
  const { hub, run } = await openWorld(CLEAN, { ...ADD_YAML, 'requirements.txt': lines('flask', 'requests') })
  await run()
  for (const name of ['PyYAML', 'requests']) {
    expect(withoutLinks(rowOf(name, hub.comments[0].body)).match(/requirements\.txt/g)).toHaveLength(1)
  }
})

describe('the way to silence a finding works', () => {
  const PYPROJECT = lines('[project]', 'name = "shop"', 'dependencies = ["flask"]')
  const twice = (line, extension) => ({ [`a.${extension}`]: lines(line), [`b.${extension}`]: lines(line) })
  const NOTEBOOK = JSON.stringify({ cells: [{ cell_type: 'code', source: ['import yaml'] }], nbformat: 4 })

  /** Does as the words say. */
  function edited(text, way, line) {
    const [snippet, table] = [...way.matchAll(/`([^`]+)`/g)].map(([, span]) => span)
    if (way.startsWith('put'))
      return text
        .split('\n')
        .toSpliced(line - 1, 0, snippet)
        .join('\n')
    if (way.includes(' under ')) return text + lines(table, snippet)
    return text.startsWith('{') ? text.replace('{', `{ ${snippet},`) : text + lines(snippet)
  }

  test.each([
    ['package.json', { 'package.json': packageJson({ dependencies: { ms: '2' } }), 'index.js': 'export {}\n' }],
    ['package.json', { 'package.json': packageJson({}), ...twice("import 'ms'", 'js') }],
    ['index.ts', { 'package.json': packageJson({}), 'index.ts': "import 'ms'\n" }],
    ['config.py', { 'requirements.txt': '', 'config.py': lines('import os', 'import yaml') }],
    ['requirements.txt', FAULTY],
    ['realdeps.yml', { ...CLEAN, ...twice('import yaml', 'py') }],
    ['realdeps.yml', { ...CLEAN, 'report.ipynb': NOTEBOOK }],
    ['pyproject.toml', { 'pyproject.toml': PYPROJECT, 'app.py': lines('import flask'), ...twice('import yaml', 'py') }]
  ])('in %s, case %#', async (file, files) => {
    const inApp = Object.fromEntries(Object.entries(files).map(([path, text]) => [`apps/one/${path}`, text]))
    const { hub, repository, run } = await openWorld({ 'apps/requirements.txt': '' }, inApp)
    const { report } = await run({ inputs: { path: 'apps' } })
    const [, way] = /How to silence it<\/summary>\n\n- `[^`]+`: (.*)\.$/m.exec(hub.comments[0].body)
    expect(hub.reviewComments[0].body).toContain(way)
    expect(way.endsWith(`\`apps/one/${file}\``)).toBe(true)

    const text = edited(files[file] ?? '', way, report.findings[0].locations[0].line)
    repository.commit('topic', { [`apps/one/${file}`]: text })
    const after = await run({ inputs: { path: 'apps' } })
    expect(after.report).toMatchObject({ findings: [], problems: [], notices: [], ignored: [expect.anything()] })
  })

  test('and a comment in package.json does not pass', async () => {
    const manifest = packageJson({ dependencies: { ms: '2' } }).replace('"2"', '"2" // realdeps: ignore')
    const { hub, run } = await openWorld(CLEAN, { 'package.json': manifest, 'index.js': 'export {}\n' })
    const step = await run()
    expect([step.status, step.errors]).toMatchObject([2, [{ file: 'package.json', line: '5' }]])
    expect(hub.comments[0].body).toContain('npm refuses a comment')
  })
})

test.each([
  ['a setting that ignores it', { 'realdeps.yml': 'ignore: [PyYAML]' }],
  ['a comment that ignores it', { 'shop/config.py': lines('import yaml  # realdeps: ignore') }],
  ['an excluded file', { 'realdeps.yml': 'exclude: [shop/config.py]' }],
  ['a rule that is off', { 'realdeps.yml': "rules: {missing: 'off'}" }],
  ["another checker's setting", { 'pyproject.toml': lines('[tool.deptry]', 'extend_exclude = ["shop/config.py"]') }]
])('%s gets no credit for a fix', async (_, files) => {
  const { hub, run } = await openWorld({ ...CLEAN, ...ADD_YAML }, files)
  const step = await run()
  expect([step.report.findings, step.report.base.mended, hub.comments]).toEqual([[], [], []])
  expect(step.summary).not.toContain('fixes')
})

describe('a guess', () => {
  test('alone draws no comment, review or annotation, and is listed in the job summary', async () => {
    const { hub, run } = await openWorld(CLEAN, ADD_GUESS)
    const step = await run({ inputs: SARIF })
    expect([step.status, hub.comments, hub.reviews, step.commands]).toEqual([0, [], [], []])
    expect(step.outputs).toMatchObject({ errors: '0', warnings: '1', guesses: '1', new: '1' })
    expect(step.summary).toMatch(
      /passed: no new findings[^]*<summary>1 new guess<\/summary>[^]*`urllib3`.*A guess, because/
    )
    expect(resultsOf(step)).toMatchObject([{ level: 'note' }])
  })

  test('is counted in a comment that something else draws', async () => {
    const { hub, run } = await openWorld(CLEAN, { ...ADD_GUESS, ...ADD_YAML })
    await run()
    expect(hub.comments[0].body).toMatch(/failed: 1 new error\n[^]*1 guess not listed here/)
    expect(rowOf('urllib3', hub.comments[0].body)).toBeUndefined()
  })

  test('fails and is listed under fail-on: warning', async () => {
    const { hub, run } = await openWorld(CLEAN, ADD_GUESS)
    const step = await run({ inputs: { ...SARIF, 'fail-on': 'warning' } })
    expect([step.status, newIn(step)]).toEqual([1, ['unused urllib3']])
    expect(hub.comments[0].body.split('<details>')[0]).toMatch(/failed: 1 new guess[^]*`urllib3`/)
    expect(hub.reviewComments).toMatchObject([{ line: 3, body: expect.not.stringContaining('suggestion') }])
    expect(step.warnings).toMatchObject([{ file: 'requirements.txt', line: '3' }])
    expect(resultsOf(step)).toMatchObject([{ level: 'warning' }])
  })

  test('that goes away earns no comment', async () => {
    const { hub, run } = await openWorld(ADD_GUESS, CLEAN)
    await run()
    expect(hub.comments).toEqual([])
  })
})

test("SARIF has the markers' fingerprint, and leaves the line's hash to upload-sarif", async () => {
  const step = await (await openWorld(CLEAN, ADD_YAML)).run({ inputs: SARIF })
  expect(resultsOf(step)[0].partialFingerprints).toEqual({ 'realdeps/v1': '4db4a8f8bd10b09f' })
})
