// Markdown and SARIF.
import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { micromark } from 'micromark'
import { gfm, gfmHtml } from 'micromark-extension-gfm'
import { renderMarkdown } from '../../src/report/markdown.js'
import { fenced } from '../../src/report/markdown-text.js'
import { renderSarif } from '../../src/report/sarif.js'
import { code } from '../../src/text/strings.js'
import { runCli } from '../support/bundle.js'
import { fuzzOptions } from '../support/fuzz.js'
import { checkFiles, writeProject } from '../support/project.js'
import { sarifFaults } from './sarif-schema.js'

const htmlOf = (markdown) =>
  micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] })

const finding = (name, fields = {}) => ({
  rule: 'missing',
  level: 'error',
  ecosystem: 'npm',
  package: name,
  project: name,
  manifest: `${name}/package.json`,
  message: name,
  summary: `${code(name)} is not declared, but ${name}:1 imports ${name} too`,
  locations: [1, 2].map((line) => ({ file: name, line, column: 1 })),
  mend: { action: 'add', advice: `add it to ${name}`, command: `npm install ${name}` },
  ...fields
})

const reportOf = (findings, fields = {}) => ({
  ...{ version: 1, findings, problems: [], projects: [], ignored: [], notices: [] },
  ...fields
})

const hostileName = fc
  .array(
    fc.oneof(
      fc.constantFrom(
        '`',
        '``',
        '|',
        '\\',
        ' ',
        '\n',
        '\r',
        '*',
        '_',
        '~~',
        '$',
        '[',
        ']',
        ']:',
        '](x)',
        '![',
        '&lt;',
        '\ud800'
      ),
      fc.constantFrom('<img src=x>', '</code>', '<!--', '@team', '#1', 'GH-1', ':tada:', 'www.example.com', 'a@b.co'),
      fc.constantFrom('https://example.com', '# ', '---', 'word'),
      fc.string({ unit: 'binary', minLength: 1, maxLength: 3 })
    ),
    { minLength: 1, maxLength: 6 }
  )
  .map((parts) => parts.join(''))

describe('Markdown', () => {
  test('no name adds an element, a mention or a link', () => {
    const render = (name) => {
      const step = { location: { file: name, line: 1 }, reason: `imports ${code(name)}` }
      const proof = { kind: 'need', entry: { file: `bin/${name}`, reason: name }, steps: [step] }
      const guess = finding(name, { level: 'warning', doubt: `it says ${name}` })
      const problem = { file: name, line: 1, message: name }
      const report = reportOf([finding(name, { new: true, proof }), guess], {
        problems: [{ ...problem, fatal: true }],
        notices: [problem],
        base: { commit: 'abc', mended: [finding(name)] }
      })
      const options = { failOn: 'warning', folder: name, filesUrl: 'https://example.com/f', remarks: [`about ${name}`] }
      return htmlOf(renderMarkdown(report, options)).replace(/<code>[^<]*<\/code>/g, '')
    }
    const elementsOf = (html) => html.match(/<[^\s>]*/g)
    const expected = elementsOf(render('plain'))
    fc.assert(
      fc.property(hostileName, (name) => {
        fc.pre(name !== '.')
        const html = render(name)
        expect(elementsOf(html)).toEqual(expected)
        const text = html.replace(/<a href="https:\/\/example.com\/f\/[^"]*">/g, '')
        expect(text).not.toMatch(/@|#\d|GH-\d|:tada:|www\.|https:|\$/)
      }),
      fuzzOptions
    )
  })

  test('it keeps within any size, and accounts for every finding', () => {
    fc.assert(
      fc.property(fc.integer({ min: 2500, max: 30_000 }), fc.nat(60), fc.nat(60), (maxBytes, fresh, old) => {
        const findings = Array.from({ length: fresh + old }, (_, index) =>
          finding(`paquet-é-${index}`, { new: index < fresh, level: index % 3 ? 'error' : 'warning' })
        )
        const markdown = renderMarkdown(reportOf(findings, { base: { mended: [] } }), { failOn: 'error', maxBytes })
        const leftOut = (markdown.match(/\d+(?= more left out)/g) ?? []).reduce((sum, text) => sum + Number(text), 0)
        expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(maxBytes)
        expect((markdown.match(/^\| `paquet/gm) ?? []).length + leftOut).toBe(findings.length)
        expect(markdown.split('<details>').length).toBe(markdown.split('</details>').length)
      }),
      fuzzOptions
    )
  })

  test.each([
    ['error', 'error', '❌ realdeps failed: 1 error', false],
    ['warning', 'error', '⚠️ realdeps passed with 1 warning', true],
    ['warning', 'warning', '❌ realdeps failed: 1 warning', false],
    ['error', 'never', '⚠️ realdeps passed with 1 error', false]
  ])('one %s with fail-on %s', (level, failOn, headline, isFolded) => {
    const markdown = renderMarkdown(reportOf([finding('ms', { level })]), { failOn })
    expect([markdown.split('\n')[0], markdown.indexOf('<details>') < markdown.indexOf('| `ms`')]).toEqual([
      `### ${headline}`,
      isFolded
    ])
  })

  test('a row says the use once, in the proof, and the manifest once', () => {
    const location = { file: 'app/[id].py', line: 3, column: 1 }
    const steps = [{ location, reason: 'imports `yaml`' }]
    const error = finding('PyYAML', {
      project: '.',
      manifest: 'setup.py',
      summary: '`PyYAML` is not declared, but app/[id].py:3 imports `yaml`',
      locations: [location],
      proof: { kind: 'need', entry: { file: 'main.py', reason: 'is a script' }, steps },
      mend: { action: 'add', advice: 'add it in setup.py', notes: ['do that by hand, because `setup.py` is code'] }
    })
    expect(renderMarkdown(reportOf([error]), { failOn: 'error' })).toContain(
      '| Not declared.<br><sub>Proof: main.py → `app/[id].py:3` imports `yaml`.</sub> ' +
        '| Add it in setup.py.<br>Do that by hand, because that file is code. |'
    )
  })

  test('a fence outlasts the backticks inside it', () => {
    expect(fenced('suggestion', ['````'])).toBe('`````suggestion\n````\n`````')
  })
})

describe('SARIF', () => {
  const resultsOf = (report, options = {}) => JSON.parse(renderSarif(report, options)).runs[0].results

  test('the command line writes a valid log with all that code scanning requires', () => {
    const cwd = writeProject({
      'requirements.txt': 'requests\n',
      'my shop/é#1.py': '\nimport yaml\n',
      'my shop/other.py': 'import yaml\n',
      'web/package.json': '{'
    })
    const log = JSON.parse(runCli(['check', '--format', 'sarif'], { cwd }).stdout)
    expect(sarifFaults(log)).toBeNull()
    const [{ tool, results, invocations }] = log.runs
    for (const { shortDescription, fullDescription, help } of tool.driver.rules) {
      for (const { text } of [shortDescription, fullDescription, help]) expect(text).toMatch(/^[^]{10,1024}$/)
    }
    expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(['missing', 'unused'])
    expect(results[0].relatedLocations[0].physicalLocation).toMatchObject({
      artifactLocation: { uri: 'my%20shop/%C3%A9%231.py' },
      region: { startLine: 2, endLine: 2 }
    })
    expect(invocations).toMatchObject([
      { executionSuccessful: false, toolExecutionNotifications: [{ level: 'error' }] }
    ])
  })

  test('the schema does refuse a faulty log', () => {
    expect(sarifFaults(JSON.parse(renderSarif(reportOf([finding('ms', { level: 'fatal' })]))))).not.toBeNull()
  })

  test('any name gives a valid log', () => {
    fc.assert(
      fc.property(hostileName, (name) => sarifFaults(JSON.parse(renderSarif(reportOf([finding(name)])))) === null),
      fuzzOptions
    )
  })

  test('a fingerprint outlives a move of the import, and of the scanned folder', async () => {
    const printsOf = async (files, folder) =>
      resultsOf(await checkFiles(files), { folder }).map((one) => one.partialFingerprints['realdeps/v1'])
    const before = await printsOf({ 'api/requirements.txt': 'requests\n', 'api/a.py': 'import yaml\n' }, '.')
    expect(await printsOf({ 'requirements.txt': '\nRequests\n', 'b.py': '\n\nimport yaml\n' }, 'api')).toEqual(before)
    expect(new Set(before).size).toBe(2)
  })

  test('it holds no more results than code scanning takes, and keeps the errors', () => {
    const warnings = Array.from({ length: 25_000 }, () => finding('ms', { level: 'warning', locations: [] }))
    const [run] = JSON.parse(renderSarif(reportOf([...warnings, finding('last')]))).runs
    expect([run.results.length, run.results[0].level]).toEqual([25_000, 'error'])
    expect(run.invocations[0].toolExecutionNotifications[0].message.text).toContain('1 more result')
  })
})
