import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { ANALYSIS_FLAGS } from '../src/cli/command.js'
import { COMMANDS } from '../src/cli/commands.js'
import { DEFAULT_LEVELS } from '../src/rules/levels.js'
import { settingsSchema } from '../src/settings/schema.js'

const read = (file) => readFileSync(file, 'utf8')

/** The rows of the tables under a heading, as cells. */
function rowsUnder(file, heading) {
  const section = read(file)
    .split(/^(?=##? )/m)
    .find((text) => text.split('\n')[0].endsWith(`# ${heading}`))
  return section
    .split('\n')
    .filter((line) => line.startsWith('| `'))
    .map((line) =>
      line
        .split(/(?<!\\)\|/)
        .slice(1, -1)
        .map((cell) => cell.trim())
    )
}

const namesUnder = (file, heading) =>
  rowsUnder(file, heading)
    .flatMap(([cell]) => [...cell.matchAll(/`([^`]+)`/g)].map(([, name]) => name.replaceAll('\\|', '|')))
    .sort()

const spelt = (flags) =>
  Object.entries(flags).map(([name, { choices, value }]) => `--${name} ${choices?.join('|') ?? value ?? ''}`.trim())

test('the shared flags are documented', () => {
  expect(namesUnder('docs/cli.md', 'Shared flags')).toEqual([...spelt(ANALYSIS_FLAGS), '--help', '--version'].sort())
})

test.each([...COMMANDS])('the flags of %s are documented', async (name, load) => {
  const own = spelt((await load()).command.flags).filter((flag) => !spelt(ANALYSIS_FLAGS).includes(flag))
  expect(namesUnder('docs/cli.md', name).filter((cell) => cell.startsWith('--'))).toEqual(own.sort())
})

test("the Action's inputs and outputs are documented", () => {
  const { inputs, outputs } = parse(read('action.yml'))
  expect(namesUnder('docs/action.md', 'Inputs')).toEqual(Object.keys(inputs).sort())
  expect(namesUnder('docs/action.md', 'Outputs')).toEqual(Object.keys(outputs).sort())
})

test('the settings and rules are documented', () => {
  const keys = Object.keys(settingsSchema().entries).filter((key) => key !== '$schema')
  expect(namesUnder('docs/settings.md', 'Settings')).toEqual(keys.sort())
  const levels = rowsUnder('docs/rules.md', 'Rules').map(([rule, level]) => [rule.replaceAll('`', ''), level])
  expect(Object.fromEntries(levels)).toEqual(DEFAULT_LEVELS)
})

test.each(['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((file) => file.endsWith('.md')))(
  'the links of %s lead to files',
  (file) => {
    const targets = [...read(file).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, path]) => join(dirname(file), path))
    expect(targets.filter((path) => !existsSync(path))).toEqual([])
  }
)
