// The lock files in fixtures/locks are those that npm, pnpm and Yarn write for one workspace, less hashes and
// addresses. The one for Bun is written after its format, and npm's version 1 is for the member alone.
import { readFileSync } from 'node:fs'
import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { parse } from 'yaml'
import { reachable } from '../../src/collections.js'
import { packageGraphOf } from '../../src/npm/packages/graph.js'
import { parseIndentedMap } from '../../src/npm/packages/locks/indented-map.js'
import { lockParserOf } from '../../src/npm/packages/locks/index.js'
import { FileError } from '../../src/errors.js'
import { findProjects } from '../../src/npm/projects/index.js'
import { fuzzOptions } from '../support/fuzz.js'
import { contextOf } from '../support/project.js'

const fixture = (name) => readFileSync(`__tests__/npm/fixtures/locks/${name}.txt`, 'utf8')

const MEMBER = { debug: '4.3.4', 'acorn-jsx': '5.3.2', '@isaacs/cliui': '8.0.2', fdir: '6.4.3', picomatch: '4.0.2' }
const WORKSPACE = {
  'package.json': {
    name: 'root',
    private: true,
    workspaces: ['packages/*'],
    dependencies: { old: 'npm:ms@2.0.0', debug: '2.6.9' },
    devDependencies: { acorn: '^8' }
  },
  'packages/a/package.json': { name: '@w/a', version: '1.0.0', dependencies: { ...MEMBER, '@w/b': '*' } },
  'packages/b/package.json': { name: '@w/b', version: '1.0.0', bin: 'x.js', dependencies: { semver: '7.6.0' } }
}

const LOCKS = [
  ['npm-3', 'package-lock.json'],
  ['npm-3', 'npm-shrinkwrap.json'],
  ['pnpm-5', 'pnpm-lock.yaml'],
  ['pnpm-6', 'pnpm-lock.yaml'],
  ['pnpm-9', 'pnpm-lock.yaml'],
  ['yarn-1', 'yarn.lock'],
  ['yarn-berry', 'yarn.lock'],
  ['bun', 'bun.lock']
]

function open(files) {
  const context = contextOf(files)
  const projects = findProjects(context)
  const graphOf = (id) =>
    packageGraphOf(
      context,
      projects.find((project) => project.id === id),
      projects
    )
  return { graphOf, problems: context.problems }
}

const needs = (found) => found.requires().map(({ name, version }) => `${name}@${version}`)

describe.each(LOCKS)('%s as %s', (name, file) => {
  const workspace = (text = fixture(name)) => open({ ...WORKSPACE, [file]: text })

  test('gives each project its own version, with what that requires', () => {
    const { graphOf, problems } = workspace()
    expect(needs(graphOf('.').resolve('debug'))).toEqual(['ms@2.0.0'])
    expect(needs(graphOf('packages/a').resolve('debug'))).toEqual(['ms@2.1.2'])
    expect(graphOf('packages/b').resolve('debug').version).toBe('2.6.9')
    expect(graphOf('packages/a').resolve('left-pad')).toBeUndefined()
    expect(graphOf('packages/a').sources()).toEqual([file])
    expect(problems()).toEqual([])
  })

  test('sees through aliases', () => {
    const { graphOf } = workspace()
    expect(graphOf('.').resolve('old')).toMatchObject({ name: 'old', aliasOf: 'ms', version: '2.0.0' })
    const below = graphOf('packages/a').resolve('@isaacs/cliui').requires()
    expect(below.find(({ key }) => key === 'string-width-cjs')).toMatchObject({ aliasOf: 'string-width' })
    expect(graphOf('.').resolve('debug').aliasOf).toBeUndefined()
  })

  test('leads through a sibling', () => {
    const sibling = workspace().graphOf('packages/a').resolve('@w/b')
    expect(sibling).toMatchObject({ version: '1.0.0', commands: ['b'] })
    expect(needs(sibling)).toEqual(['semver@7.6.0'])
  })

  test('tells peers and commands only where it records them', () => {
    const graph = workspace().graphOf('packages/a')
    const isSilent = name === 'yarn-1'
    expect(graph.resolve('acorn-jsx').peers).toEqual(isSilent ? undefined : ['acorn'])
    expect(graph.resolve('fdir').peers).toEqual(isSilent ? undefined : ['picomatch'])
    expect(needs(graph.resolve('fdir'))).toEqual([])
    expect(graph.resolve('acorn').commands).toEqual(isSilent || name.startsWith('pnpm') ? undefined : ['acorn'])
    expect(graph.resolve('acorn').hasCommands).toBe(isSilent ? undefined : true)
    expect(graph.resolve('fdir').commands).toEqual(isSilent ? undefined : [])
  })

  test.each([
    ['merge conflict markers', (text) => text.replace('\n', '\n<<<<<<< HEAD\n=======\n>>>>>>> main\n')],
    ['Git LFS pointer', () => 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n'],
    ['cut short', (text) => text.slice(0, text.indexOf('\n', text.length * 0.6))]
  ])('names the cause: %s', (cause, damage) => {
    const { graphOf, problems } = workspace(damage(fixture(name)))
    const starts = Object.keys(MEMBER).flatMap((key) => graphOf('packages/a').resolve(key) ?? [])
    reachable(starts, (found) => found.requires())
    expect(problems()).toEqual([expect.objectContaining({ file, message: expect.stringContaining(cause) })])
    expect(problems()[0].fatal).toBeUndefined()
  })

  test('survives any damage', () => {
    const text = fixture(name)
    const cut = fc.tuple(
      fc.nat(text.length),
      fc.nat(300),
      fc.string({ unit: fc.constantFrom(...'\n :"\'@?{}[],(/a1') })
    )
    fc.assert(
      fc.property(fc.array(cut, { minLength: 1, maxLength: 4 }), (cuts) => {
        const damaged = cuts.reduce(
          (rest, [at, length, put]) => rest.slice(0, at) + put + rest.slice(at + length),
          text
        )
        try {
          const lock = lockParserOf(file)(damaged, file)
          const ids = Object.keys(MEMBER).flatMap((key) => lock.locate({ folder: 'packages/a' }, key) ?? [])
          reachable(ids, (id) => (lock.entry(id)?.needs() ?? []).map((need) => need.id))
        } catch (error) {
          expect(error).toBeInstanceOf(FileError)
        }
      }),
      fuzzOptions
    )
  })
})

test('package-lock 1 nests its packages', () => {
  const files = {
    'package.json': { dependencies: { ...MEMBER, old: 'npm:ms@2.0.0' } },
    'package-lock.json': fixture('npm-1')
  }
  const graph = open(files).graphOf('.')
  expect(needs(graph.resolve('debug'))).toEqual(['ms@2.1.2'])
  expect(graph.resolve('old')).toMatchObject({ aliasOf: 'ms', version: '2.0.0', peers: undefined })
  const widths = [...reachable([graph.resolve('@isaacs/cliui')], (found) => found.requires())]
  expect(new Set(widths.filter(({ key }) => key === 'ansi-regex').map(({ version }) => version[0]))).toEqual(
    new Set('56')
  )
})

test.each(['pnpm-5', 'pnpm-6', 'pnpm-9', 'yarn-berry'])('the indented map of %s has the keys that YAML has', (name) => {
  const compare = (map, value) => {
    expect([...map.children.keys()]).toEqual(Object.keys(value))
    for (const [key, child] of map.children) {
      if (typeof value[key] === 'string') expect(child.value).toBe(value[key])
      else if (child.value === '' && !Array.isArray(value[key])) compare(child, value[key])
    }
  }
  compare(parseIndentedMap(fixture(name)), parse(fixture(name), { schema: 'failsafe' }))
})

test('the indented map reads explicit keys, and the last of several documents', () => {
  const map = parseIndentedMap(
    "---\nown: 1\n---\nsnapshots: # all\n  ? 'a@1(b@2)'\n  : dependencies:\n      b: 2\n    optional: true\n"
  )
  expect([...map.children.keys()]).toEqual(['snapshots'])
  expect([...map.get('snapshots').get('a@1(b@2)').children.keys()]).toEqual(['dependencies', 'optional'])
})

test('node_modules wins over the lock file, and needs none', () => {
  const { graphOf } = open({
    'package.json': { dependencies: { debug: '*', tool: '*', junk: '*' } },
    'yarn.lock': fixture('yarn-1'),
    'node_modules/debug/package.json': {
      name: 'debug',
      version: '9.0.0',
      peerDependenciesMeta: { 'supports-color': {} }
    },
    'node_modules/tool/package.json': {
      name: 'tool',
      version: '1.0.0',
      bin: 'cli.js',
      dependencies: { a: '1', b: '1' }
    },
    'node_modules/tool/node_modules/a/package.json': { version: '2.0.0' },
    'node_modules/a/package.json': { version: '1.0.0' },
    'node_modules/.pnpm/node_modules/b/package.json': { version: '3.0.0' },
    'node_modules/junk/package.json': '{'
  })
  const graph = graphOf('.')
  expect(graph.resolve('debug')).toMatchObject({ version: '9.0.0', peers: ['supports-color'] })
  expect(graph.resolve('tool').commands).toEqual(['tool'])
  expect(needs(graph.resolve('tool'))).toEqual(['a@2.0.0', 'b@3.0.0'])
  expect(['b', 'junk', '../a', 'constructor'].map((name) => graph.resolve(name))).toEqual(Array(4).fill(undefined))
  expect(graph.sources()).toEqual(['node_modules', 'yarn.lock'])
})

test('a key finds a package that is declared with capitals', () => {
  const lock = { lockfileVersion: 3, packages: { 'node_modules/JSONStream': { version: '1.3.5' } } }
  const { graphOf } = open({ 'package.json': { dependencies: { JSONStream: '^1' } }, 'package-lock.json': lock })
  expect(graphOf('.').resolve('jsonstream')).toMatchObject({ name: 'JSONStream', version: '1.3.5' })
})

test("a member with a shrinkwrap of its own falls back on the workspace's lock file", () => {
  const own = { lockfileVersion: 3, packages: { 'node_modules/debug': { version: '4.0.0' } } }
  const files = { ...WORKSPACE, 'package-lock.json': fixture('npm-3'), 'packages/a/npm-shrinkwrap.json': own }
  const graph = open(files).graphOf('packages/a')
  expect(['debug', 'fdir'].map((name) => graph.resolve(name).version)).toEqual(['4.0.0', '6.4.3'])
})
