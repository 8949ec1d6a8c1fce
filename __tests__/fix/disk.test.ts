import { spawnSync } from 'node:child_process'
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { Disk } from '../../src/fix/disk.js'
import { runCli } from '../support/bundle.js'
import { fixFiles, fixFolder } from '../support/fix.js'
import { writeProject } from '../support/project.js'

const APP = { 'app.py': 'import flask, yaml\n' }

test.each([
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['mixed line ends', (text) => Buffer.from(text.replace('\n', '\r\n'))],
  ['a byte order mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16, as PowerShell writes it', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['UTF-16 big-endian', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['Latin-1', (text) => Buffer.from(text, 'latin1')]
])('keeps %s', async (_, encode) => {
  const { bytesOf } = await fixFiles({ ...APP, 'requirements.txt': encode('# Café\nflask\ntoolz\n') })
  expect(bytesOf('requirements.txt').toString('hex')).toBe(encode('# Café\nflask\nPyYAML\n').toString('hex'))
})

test('keeps the mode, writes to the target of a link, and leaves nothing behind', async () => {
  const folder = writeProject({ ...APP, 'requirements/base.txt': 'flask\ntoolz\n' })
  chmodSync(join(folder, 'requirements/base.txt'), 0o750)
  symlinkSync('requirements/base.txt', join(folder, 'requirements.txt'))
  expect((await fixFolder(folder)).textOf('requirements/base.txt')).toBe('flask\nPyYAML\n')
  expect(lstatSync(join(folder, 'requirements.txt')).isSymbolicLink()).toBe(true)
  expect(statSync(join(folder, 'requirements/base.txt')).mode & 0o777).toBe(0o750)
  expect(readdirSync(join(folder, 'requirements'))).toEqual(['base.txt'])
})

test.each(['list.txt', 'absent.txt'])('writes nothing through a link to %s outside the folder', async (name) => {
  const outside = writeProject({ 'list.txt': 'toolz\n' })
  const folder = writeProject({ 'requirements.txt': 'black\n', 'app.py': '' })
  symlinkSync(join(outside, name), join(folder, 'requirements-dev.txt'))
  expect((await fixFolder(folder)).changed).toEqual([])
  expect(readdirSync(outside)).toEqual(['list.txt'])
  expect(readFileSync(join(outside, 'list.txt'), 'utf8')).toBe('toolz\n')
})

test('does not replace a file that git ignores', async () => {
  const files = {
    'requirements.txt': 'black\n',
    '.gitignore': '*-dev.txt\n',
    'requirements-dev.txt': 'mine\n',
    'app.py': ''
  }
  expect((await fixFiles(files)).left).toEqual([expect.stringContaining('git ignores')])
})

test('writes no file when one has changed meanwhile', () => {
  const folder = writeProject({ a: '1', b: '1' })
  const disk = new Disk(folder)
  const changes = ['a', 'b'].map((file) => ({ file, before: disk.bytesOf(file), after: Buffer.from('2') }))
  writeFileSync(join(folder, 'b'), '3')
  expect(() => disk.write(changes)).toThrow('`b` cannot be written: it changed while realdeps ran')
  expect(readdirSync(folder).map((file) => readFileSync(join(folder, file), 'utf8'))).toEqual(['1', '3'])
})

describe('the command', () => {
  const files = { ...APP, 'requirements.txt': '\uFEFFblack\r\nflask\r\ntoolz\r\n' }
  const lists = (folder) =>
    ['requirements.txt', 'requirements-dev.txt'].map((file) => readFileSync(join(folder, file), 'utf8'))

  test('--dry-run changes nothing, and prints a patch of what a run does', () => {
    const [dry, real] = [writeProject(files), writeProject(files)]
    const { stdout, stderr } = runCli(['fix', '--dry-run', '--warnings'], { cwd: dry })
    expect(stderr).toContain('Would fix 3 findings in 2 files.')
    expect(readFileSync(join(dry, 'requirements.txt'), 'utf8')).toBe(files['requirements.txt'])
    expect(spawnSync('git', ['apply'], { cwd: dry, input: stdout }).status).toBe(0)
    expect(runCli(['fix', real, '--warnings']).status).toBe(0)
    expect(lists(dry)).toEqual(lists(real))
  })

  test('prints the install command, and fails, when npm has no version', () => {
    const { status, stdout } = runCli(['fix'], {
      cwd: writeProject({ 'package.json': {}, 'index.js': "require('koa')" })
    })
    expect(stdout).toContain('run: npm install koa')
    expect(status).toBe(1)
  })

  test('exits with 2 on a manifest that cannot be parsed', () => {
    const { status, stderr } = runCli(['fix'], { cwd: writeProject({ 'package.json': '{' }) })
    expect([status, stderr]).toEqual([2, expect.stringContaining('package.json:1: invalid JSON')])
  })
})
