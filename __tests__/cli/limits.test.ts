// Each input is past a limit. The process has a small heap, and `runCli` stops one that hangs.
import { expect, test } from '@jest/globals'
import { runCli } from '../support/bundle.js'
import { writeProject } from '../support/project.js'

const SOUND = { 'sound/requirements.txt': '', 'sound/app.py': 'import yaml\n' }
const MEGABYTE = 1024 * 1024

function check(files) {
  const cwd = writeProject({ ...SOUND, ...files })
  const { status, stdout } = runCli(['--format', 'json'], { cwd, nodeOptions: ['--max-old-space-size=256'] })
  const { findings, problems } = JSON.parse(stdout)
  expect(findings).toContainEqual(expect.objectContaining({ project: 'sound', package: 'PyYAML', level: 'error' }))
  return { status, problems }
}

const aliasBomb = ['a0: &a0 x', ...Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)]

test.each([
  ['a/package.json', `{"a": ${'['.repeat(MEGABYTE)}`, 'nested more than'],
  ['a/pyproject.toml', `[project]\na = ${'['.repeat(MEGABYTE)}`, 'nested more than'],
  ['b/pyproject.toml', `[project]\n${'# note\n'.repeat(2 * MEGABYTE)}`, 'too large'],
  ['a/environment.yml', `dependencies: [numpy]\n${aliasBomb.join('\n')}`, 'aliases expand'],
  ['a/requirements.txt', 'rich\n'.repeat(30_000), 'more than 20000 entries']
])('the manifest %s is refused', (file, text, cause) => {
  expect(check({ [file]: text })).toEqual({
    status: 2,
    problems: [expect.objectContaining({ file, fatal: true, message: expect.stringContaining(cause) })]
  })
})

test.each([
  [
    'a long chain of includes',
    Array.from({ length: 40 }, (_, n) => [`a/r${n}.txt`, `-r r${n + 1}.txt\n`]),
    /more than 32/
  ],
  ['an include from outside', [['a/r0.txt', '-r ../../outside.txt\n']], /outside/]
])('%s is named', (_, files, cause) => {
  const { problems } = check({ 'a/requirements.txt': '-r r0.txt\n', 'a/app.py': '', ...Object.fromEntries(files) })
  expect(problems.map(({ message }) => message).join()).toMatch(cause)
})

test('a cycle of includes and megabyte-long lines are no fault', () => {
  const files = {
    'a/requirements.txt': '-r base.txt\nhumanize\n',
    'a/base.txt': '-r requirements.txt\n',
    'a/data.py': `x = [${'"import a", '.repeat(MEGABYTE / 8)}]\n`,
    'a/run.sh': `a ${'$('.repeat(MEGABYTE)}`
  }
  expect(check(files).status).toBe(1)
})

test.each([
  ['app.js', '', []],
  ['app.js', "if (a) require('express')\n", ['app.js']],
  ['app.py', '', []],
  ['app.py', 'if a:\n    import fastapi\n    fastapi.Form()\n', []],
  ['test_app.py', 'def test_a(mocker): pass\n', []],
  ['setup.py', 'setup(install_requires=a)\n', ['setup.py']]
])('a million short statements in %s, then %j, get a verdict or a refusal', (name, last, refused) => {
  const manifests = { 'a/package.json': { dependencies: { express: '5' } }, 'a/requirements.txt': 'fastapi\npytest\n' }
  const { problems } = check({ ...manifests, [`a/${name}`]: 'a=f(1)\n'.repeat(MEGABYTE) + last })
  expect(problems.map(({ file, message }) => [file, message])).toEqual(
    refused.map((file) => [`a/${file}`, expect.stringContaining('too large to parse')])
  )
})
