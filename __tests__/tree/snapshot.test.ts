import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { LIMITS } from '../../src/limits.js'
import { Blobs } from '../../src/tree/blobs.js'
import { openDiskTree } from '../../src/tree/disk.js'
import { snapshotOf } from '../../src/tree/snapshot.js'
import { openSnapshotTree } from '../../src/tree/snapshot-tree.js'
import { commitFiles, writeRepository } from '../support/git.js'

const treeOf = (top, folder = '.', blobs = new Blobs({ top })) =>
  openSnapshotTree({ snapshot: snapshotOf(top, 'HEAD'), folder, blobs })

function outcomeOf(read) {
  try {
    return read()
  } catch (error) {
    return error.message
  }
}

test.each(['.', 'app'])('a commit is listed and read as its checkout is, in %s', (folder) => {
  const top = writeRepository({
    'package.json': '{}',
    'app/ä b/"c".py': 'one\r\ntwo\r\n',
    'app/run': '#!/usr/bin/env python\nimport os\n',
    'app/tracked.log': '',
    'app/data.bin': Buffer.alloc(64),
    'app/node_modules/x/package.json': '{}',
    'app/env/pyvenv.cfg': '',
    'app/env/lib/x.py': '',
    'app/conda/conda-meta/history': '',
    'app/to-file': { linkTo: 'run' },
    'app/to-folder': { linkTo: 'ä b' },
    'app/through': { linkTo: './to-folder/../to-file' },
    'app/upwards': { linkTo: '../package.json' },
    'app/nowhere': { linkTo: 'absent' },
    'app/circle': { linkTo: 'circle' }
  })
  commitFiles(top, { '.gitignore': '*.log\n/app/gen/\n', 'app/.gitignore': '!keep.log\n' })
  const inApp = folder === '.' ? 'app/' : ''
  const paths = ['a.log', 'keep.log', 'gen/', 'gen/a.py', 'to-folder/a.py', 'nowhere/a.py', 'a.py']
  const viewOf = (tree) => ({
    files: tree.files.map((file) => [
      file,
      tree.firstLine(file).replaceAll('\0', ''),
      outcomeOf(() => tree.read(file))
    ]),
    ignored: paths.filter((path) => tree.ignores(inApp + path)),
    above: tree.hasAbove('package.json'),
    unlisted: [tree.unlisted.list(`${inApp}node_modules`), tree.unlisted.read(`${inApp}node_modules/x/package.json`)]
  })
  const view = viewOf(treeOf(top, folder))
  expect(view).toEqual(viewOf(openDiskTree(join(top, folder))))
  expect(view.ignored).toEqual(['a.log', 'gen/', 'gen/a.py', 'to-folder/a.py'])
})

test('a file larger than a batch is read, one past the limit is refused, and neither hides the next', () => {
  const sizes = { 'a.txt': 1, 'b.txt': 9 * 1024 * 1024, 'c.txt': LIMITS.fileBytes + 1, 'd.txt': 2 }
  const tree = treeOf(
    writeRepository(Object.fromEntries(Object.entries(sizes).map(([file, size]) => [file, 'x'.repeat(size)])))
  )
  const lengths = tree.files.map((file) => outcomeOf(() => tree.read(file).length))
  expect(lengths).toEqual([1, sizes['b.txt'], expect.stringContaining('too large'), 2])
})

test('a content is parsed once for all commits, until it is forgotten', () => {
  const top = writeRepository({ same: 'same', edited: 'before' })
  const blobs = new Blobs({ top })
  const parsed = []
  const parse = (text) => parsed.push(text)
  const parseAll = (tree) => tree.files.forEach((file) => tree.parsed(file, parse))
  parseAll(treeOf(top, '.', blobs))
  commitFiles(top, { edited: 'after' })
  parseAll(treeOf(top, '.', blobs))
  blobs.forget(snapshotOf(top, 'HEAD').get('same').id)
  parseAll(treeOf(top, '.', blobs))
  expect(parsed).toEqual(['before', 'same', 'after', 'same'])
})
