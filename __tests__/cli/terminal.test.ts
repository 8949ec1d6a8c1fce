import { afterEach, expect, test } from '@jest/globals'
import { wantsColour, withProgress } from '../../src/cli/terminal.js'
import { renderText } from '../../src/report/text.js'
import { openDiskTree } from '../../src/tree/disk.js'
import { checkFiles, writeProject } from '../support/project.js'

const [wasTerminal, environment] = [process.stdout.isTTY, process.env]
afterEach(() => {
  process.stdout.isTTY = wasTerminal
  process.env = environment
})

test.each([
  [true, {}, true],
  [true, { NO_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
  [true, { TERM: 'dumb' }, false],
  [false, {}, false]
])('terminal %j with %j has colour: %j', (isTerminal, env, expected) => {
  process.stdout.isTTY = isTerminal
  process.env = env
  expect(wantsColour()).toBe(expected)
})

test('colour marks the level', async () => {
  const report = await checkFiles({ 'requirements.txt': 'humanize', 'app.py': '' })
  expect(renderText(report, { failOn: 'error', colour: true })).toContain('\u001B[31merror\u001B[0m unused')
})

test.each([
  [true, 1500, ['\r\u001B[Krealdeps: read 1 of 2 files', '\r\u001B[K']],
  [true, 900, []],
  [false, 1500, []]
])('progress on terminal %j after %d ms', async (isTTY, elapsed, expected) => {
  process.env = {}
  const written = []
  const stream = { isTTY, write: (text) => written.push(text) }
  const tree = openDiskTree(writeProject({ a: '', b: '' }))
  await withProgress(
    tree,
    async ({ read }) => [read('a'), read('b')],
    stream,
    () => elapsed
  )
  expect(written).toEqual(expected)
})
