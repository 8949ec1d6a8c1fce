import { symlinkSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import ignore from 'ignore'
import { LIMITS } from '../../src/limits.js'
import { openDiskTree } from '../../src/tree/disk.js'
import { IGNORES_NOTHING, withGitignore } from '../../src/tree/gitignore.js'
import { fuzzOptions } from '../support/fuzz.js'
import { commitFiles, writeRepository } from '../support/git.js'
import { writeProject } from '../support/project.js'

describe('the list of files', () => {
  test('leaves out what git ignores, and environments', () => {
    const tree = openDiskTree(
      writeProject({
        '.gitignore': '*.log\ngen/\n',
        'a/.gitignore': '!keep.log\n',
        ...Object.fromEntries(
          ['a/keep.log', 'a/drop.log', 'gen/x.py', 'node_modules/x/i.js', 'env/pyvenv.cfg', 'ä b/c.py'].map((f) => [
            f,
            ''
          ])
        )
      })
    )
    expect(tree.files).toEqual(['.gitignore', 'a/.gitignore', 'a/keep.log', 'ä b/c.py'])
    expect([tree.ignores('gen/y.py'), tree.ignores('a/y.py')]).toEqual([true, false])
  })

  test('keeps a tracked file that a .gitignore matches', () => {
    const folder = writeRepository({ 'lib/a.js': '' })
    commitFiles(folder, { '.gitignore': 'lib/\n', 'lib/b.js': '' })
    expect(openDiskTree(folder).files).toEqual(['.gitignore', 'lib/a.js'])
  })

  test('a pattern that is invalid or could backtrack for ever is left out', () => {
    const name = 'a'.repeat(200)
    const patterns = ['\\'.repeat(3), '['.repeat(100_000), `${'*a'.repeat(20)}*b*`, '*.log'].join('\n')
    expect(openDiskTree(writeProject({ '.gitignore': patterns, [name]: '', 'b.log': '' })).files).toEqual([
      '.gitignore',
      name
    ])
  })

  test('the quick filter never disagrees with the ignore library', () => {
    const part = fc.constantFrom('a', 'b', '.c', '*', '**', '?', '[ab]', '/', '!', '\\*', ' ')
    const pattern = fc.array(part, { minLength: 1, maxLength: 5 }).map((parts) => parts.join(''))
    const name = fc.constantFrom('a', 'b', 'ab', 'a.c', '.c', 'ba.c', '*', 'a/', 'ab/')
    fc.assert(
      fc.property(fc.array(pattern, { maxLength: 3 }), name, (patterns, path) => {
        const expected = ignore({ ignorecase: false }).add(patterns).ignores(path)
        expect(withGitignore(IGNORES_NOTHING, '.', patterns.join('\n'))(path)).toBe(expected)
      }),
      fuzzOptions
    )
  })
})

describe('reading', () => {
  const read = (bytes) => openDiskTree(writeProject({ a: bytes })).read('a')
  const utf16 = Buffer.from('café\r\nb\r\n', 'utf16le')

  test.each([
    ['a byte order mark', '\uFEFFcafé\nb\n'],
    ['CRLF', 'café\r\nb\r\n'],
    ['CR', 'café\rb\r'],
    ['UTF-16 LE', Buffer.concat([Buffer.from([0xff, 0xfe]), utf16])],
    ['UTF-16 BE', Buffer.concat([Buffer.from([0xff, 0xfe]), utf16]).swap16()],
    ['UTF-16 without a mark', utf16],
    ['a legacy code page', Buffer.from('café\nb\n', 'latin1')]
  ])('%s gives the clean text', (_, bytes) => {
    expect(read(bytes)).toBe('café\nb\n')
  })

  test('a coding line decides multi-byte encodings', () => {
    expect(read(Buffer.from('# coding: cp932\n"\x95\x5c"', 'latin1'))).toBe('# coding: cp932\n"表"')
  })

  test('a Git LFS pointer is named', () => {
    expect(() => read('version https://git-lfs.github.com/spec/v1\noid sha256:0\n')).toThrow('Git LFS pointer')
  })

  test('a file past the size limit is refused', () => {
    const folder = writeProject({ a: '' })
    truncateSync(join(folder, 'a'), LIMITS.fileBytes + 1)
    expect(() => openDiskTree(folder).read('a')).toThrow('too large')
  })

  test('no link leads out of the folder, or in circles', () => {
    const outside = writeProject({ 'secret.py': 'x' })
    const folder = writeProject({ 'a.py': 'inside' })
    symlinkSync(join(outside, 'secret.py'), join(folder, 'out.py'))
    symlinkSync(outside, join(folder, 'out'))
    symlinkSync('a.py', join(folder, 'b.py'))
    symlinkSync('.', join(folder, 'loop'))
    const tree = openDiskTree(folder)
    expect(tree.files).toEqual(['a.py', 'b.py', 'out.py'])
    expect(tree.read('b.py')).toBe('inside')
    expect(() => tree.read('out.py')).toThrow('leads out')
    expect([tree.unlisted.read('out/secret.py'), tree.locate('out')]).toEqual([undefined, undefined])
  })
})
