import { expect, test } from '@jest/globals'
import { checkFiles } from '../support/project.js'

const APP = { 'requirements.txt': 'rich\nhumanize\nclick\n', 'app.py': 'import click\nimport rich\n' }

const findingFor = async (files, options = {}) =>
  (await checkFiles({ ...APP, ...files }, options)).findings.find((one) => one.package === 'humanize')

test.each([
  ['nowhere', {}],
  ['in prose', { 'README.md': 'We use humanize.', CHANGES: 'Added humanize.' }],
  ['in comments', { 'lib.rs': '// humanize\nlet a = 1; // humanize it\n/*\n * humanize\n */' }],
  ['inside a longer word', { 'lib.rs': 'let dehumanize = humanize_all + non-humanize;' }],
  ['in a folder that is not scanned', { 'vendor/lib.rs': 'let humanize = 1;' }]
])('a name that occurs %s is proved unused', async (_, files) => {
  expect(await findingFor(files)).toMatchObject({ level: 'error', proof: { kind: 'search', words: ['humanize'] } })
})

test('a name that occurs in any language is only a warning, which says where', async () => {
  const finding = await findingFor({ 'native/lib.rs': '\nlet Humanize = 1;' })
  expect(finding).toMatchObject({ level: 'warning', unproved: '`humanize` occurs at native/lib.rs:2' })
  expect(finding).not.toHaveProperty('proof')
  expect(finding).not.toHaveProperty('doubt')
})

test.each([
  ['a ceiling', 'rich\nhumanize<5\nclick\n'],
  ['an exact version', 'rich>=1\nhumanize==4.9.0\nclick\n'],
  ['a comment', 'rich\nhumanize  # for the reports\nclick\n'],
  ['a comment', 'rich\n# for the reports\nhumanize\nclick\n']
])('a declaration with %s of its own is not proved unused', async (trait, list) => {
  expect((await findingFor({ 'requirements.txt': list })).unproved).toContain(trait)
})

test.each(['rich==13.0\nhumanize==4.9.0\nclick==8.1\n', 'rich<14\nhumanize<5\nclick<9\n'])(
  'what its neighbours have too is no sign of a purpose: %j',
  async (list) => {
    expect((await findingFor({ 'requirements.txt': list })).level).toBe('error')
  }
)

test('a setting raises a warning, and never a guess', async () => {
  const files = { 'realdeps.yml': 'rules: {unused: error}', 'requirements.txt': 'requests\nurllib3\nhumanize<5\n' }
  const { findings } = await checkFiles({ ...files, 'app.py': 'import requests\n' })
  expect(findings.map(({ package: name, level, doubtId }) => [name, level, doubtId])).toEqual([
    ['humanize', 'error', undefined],
    ['urllib3', 'warning', 'pin']
  ])
})

test('a project further down that declares the package answers for its own files', async () => {
  const manifest = { private: true, dependencies: { slugify: '^1.0.0' } }
  const files = {
    'package.json': manifest,
    'index.js': '',
    'web/package.json': manifest,
    'web/a.js': "require('slugify')"
  }
  expect((await checkFiles(files)).findings).toMatchObject([
    { project: '.', level: 'error', proof: { kind: 'search' } }
  ])
})
