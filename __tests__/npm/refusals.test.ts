// A package.json that realdeps could read, and npm would not.
import { expect, test } from '@jest/globals'
import { checkFiles } from '../support/project.js'

const withEntries = (entries) =>
  `{\n  "homepage": "https://example.com/a,]",\n  "dependencies": {\n${entries}\n  }\n}\n`
const problemsOf = async (files) => (await checkFiles({ 'index.js': "import 'ms'\n", ...files })).problems

test.each([
  ['"ms": "2" // realdeps: ignore', /refuses a comment.*`realdeps.ignore`/, true],
  ['/* why */ "ms": "2"', /refuses a comment/, true],
  ['"ms": "2",', /refuses a trailing comma/, true],
  ['"//": "a note", "ms": "2"', /refuses the entry `\/\/`/, undefined],
  ['"ms": 2', /`ms`: its version is not a string/, undefined]
])('%s is reported at its line', async (entries, message, fatal) => {
  expect(await problemsOf({ 'package.json': withEntries(entries) })).toEqual([
    { file: 'package.json', line: 4, message: expect.stringMatching(message), fatal }
  ])
})

test('a byte order mark is no fault', async () => {
  expect(await problemsOf({ 'package.json': `\uFEFF${withEntries('"ms": "2"')}` })).toEqual([])
})

test("Bun reads comments, in its workspace's members too", async () => {
  const files = {
    'package.json': '{ "workspaces": ["app"], /* root */ "dependencies": { "ms": "2" } }',
    'app/package.json': withEntries('"ms": "2", // why')
  }
  expect(await problemsOf({ ...files, 'bun.lock': '{ "lockfileVersion": 1, "packages": {} }' })).toEqual([])
  expect(await problemsOf(files)).toHaveLength(2)
})
