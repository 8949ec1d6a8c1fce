import { expect, test } from '@jest/globals'
import { fixFiles } from '../support/fix.js'

const lockOf = (packages) => ({
  lockfileVersion: 3,
  packages: Object.fromEntries(Object.entries(packages).map(([name, fields]) => [`node_modules/${name}`, fields]))
})
const LOCK = lockOf({
  debug: { version: '4.4.0', dependencies: { ms: '2', old: '1', forked: '1' } },
  ms: { version: '2.1.3' },
  old: { name: 'ms', version: '1.0.0' },
  forked: { version: '1.0.0', resolved: 'git+https://example.com/forked.git' }
})
const using = (...names) => names.map((name) => `require('${name}')\n`).join('')

test.each([2, 4, '\t', 0])('adds, moves and removes in a file indented by %j', async (indent) => {
  const print = (manifest) => JSON.stringify({ name: 'app', ...manifest, license: 'MIT' }, null, indent)
  const { textOf, commands } = await fixFiles({
    'package.json': print({
      dependencies: { chai: '~5.0.0', debug: '~4.0.0', zod: '~3.0.0' },
      devDependencies: { koa: '2.x' }
    }),
    'package-lock.json': LOCK,
    'index.js': using('ms', 'koa'),
    'test/a.js': using('chai')
  })
  const expected = print({ dependencies: { koa: '2.x', ms: '~2.1.3' }, devDependencies: { chai: '~5.0.0' } })
  expect(textOf('package.json')).toBe(expected)
  expect(commands).toEqual(['npm install'])
})

test('makes the field where npm would', async () => {
  const { textOf } = await fixFiles({
    'package.json': { name: 'app', devDependencies: { koa: '^2.0.0' }, license: 'MIT' },
    'index.js': using('koa')
  })
  const expected = { name: 'app', dependencies: { koa: '^2.0.0' }, devDependencies: {}, license: 'MIT' }
  expect(textOf('package.json')).toBe(`${JSON.stringify(expected, null, 2)}\n`)
})

test('declares an alias as an alias, and nothing that it has no version in the registry for', async () => {
  const { textOf, left } = await fixFiles({
    'package.json': { dependencies: { debug: '4.4.0' } },
    'package-lock.json': LOCK,
    'index.js': using('debug', 'old', 'forked', 'koa')
  })
  expect(JSON.parse(textOf('package.json')).dependencies).toEqual({ debug: '4.4.0', old: 'npm:ms@1.0.0' })
  expect(left.sort()).toEqual([
    expect.stringMatching(/^forked: .*repository/),
    expect.stringMatching(/^koa: .*version/)
  ])
})

test('refers to siblings and to the catalog as the workspace does', async () => {
  const { textOf } = await fixFiles({
    'package.json': { private: true },
    'pnpm-workspace.yaml': 'packages: [p/*]\ncatalog:\n  zod: ^3.0.0\n',
    'p/a/package.json': { name: 'a' },
    'p/a/index.js': using('b', 'zod'),
    'p/b/package.json': { name: 'b', dependencies: { c: 'workspace:^' } },
    'p/b/index.js': using('c'),
    'p/c/package.json': { name: 'c' }
  })
  expect(JSON.parse(textOf('p/a/package.json')).dependencies).toEqual({ b: 'workspace:^', zod: 'catalog:' })
})

test('keeps an unused package that brings in what could not be declared', async () => {
  const { changed, left } = await fixFiles({
    'package.json': { dependencies: { debug: '^4.0.0' } },
    'package-lock.json': LOCK,
    'index.js': using('forked')
  })
  expect(changed).toEqual([])
  expect(left).toContainEqual(expect.stringMatching(/^debug: .*brings in `forked`/))
})

test('of several locked versions, declares the one that the code has been running with', async () => {
  const { textOf } = await fixFiles({
    'package.json': { dependencies: { debug: '^2.0.0' } },
    'yarn.lock':
      'debug@^2.0.0:\n  version "2.6.9"\n  dependencies:\n    ms "2.0.0"\n\nms@2.0.0:\n  version "2.0.0"\n\nms@^3.0.0:\n  version "3.0.0"\n',
    'index.js': using('debug', 'ms')
  })
  expect(JSON.parse(textOf('package.json')).dependencies.ms).toBe('2.0.0')
})
