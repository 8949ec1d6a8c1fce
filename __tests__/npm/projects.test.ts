import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { FileError } from '../../src/errors.js'
import { parseManifest } from '../../src/npm/projects/manifest.js'
import { findProjects } from '../../src/npm/projects/index.js'
import { fuzzOptions } from '../support/fuzz.js'
import { contextOf } from '../support/project.js'

const projectsOf = (files) => findProjects(contextOf(files))
const byId = (files) => Object.fromEntries(projectsOf(files).map((project) => [project.id, project]))
const packagesIn = (...folders) =>
  Object.fromEntries(
    folders.map((folder) => [`${folder}/package.json`, { name: folder.split('/').at(-1), version: '1.0.0' }])
  )

describe('what starts a project', () => {
  test.each([
    [{ type: 'module' }, false],
    [{ private: true, sideEffects: false }, false],
    [{ name: 'lib/hooks', main: 'index.js' }, false],
    [{ name: 'lib-hooks', main: '../dist/hooks.js' }, false],
    [{ name: 'other', version: '1.0.0' }, true],
    [{ dependencies: {} }, true]
  ])('%j below another: %s', (manifest, starts) => {
    const projects = byId({ 'package.json': { name: 'lib' }, 'sub/package.json': manifest, 'sub/a.js': '' })
    expect(projects[starts ? 'sub' : '.'].files).toContain('sub/a.js')
  })

  test('at the top, anything but a lone type', () => {
    expect(projectsOf({ 'package.json': { type: 'module' } })).toEqual([])
    expect(projectsOf({ 'Package.json': { private: true } })).toMatchObject([{ id: '.', manifest: 'Package.json' }])
  })

  test('nothing in fixtures and templates, and junk there is no problem', () => {
    const context = contextOf({
      'package.json': { name: 'lib' },
      'test/fixtures/mono/package.json': { workspaces: ['*'] },
      'test/fixtures/mono/a/package.json': '{',
      'template-vue/package.json': { name: 'app', dependencies: { vue: '3' } },
      'template-vue/main.js': '',
      'generators/app/files/package.json': '{ <% if (x) { %> }',
      'generators/lib/files/package.json': { name: '{{name}}', dependencies: {} }
    })
    const [root, ...others] = findProjects(context)
    expect(others).toEqual([])
    expect(root.files).not.toContain('template-vue/main.js')
    expect(context.problems()).toEqual([])
  })

  test('a manifest that cannot be parsed is fatal, except in a dev folder', () => {
    const context = contextOf({ 'package.json': '{"name": ', 'examples/a/package.json': '[]' })
    expect(findProjects(context).map(({ broken }) => broken)).toEqual([true, true])
    expect(context.problems().map(({ file, fatal }) => [file, fatal])).toEqual([
      ['package.json', true],
      ['examples/a/package.json', undefined]
    ])
  })
})

describe('workspaces', () => {
  const patterns = ['./vendor/*/', 'build/**', '!build/old', 'templates/{a,b}']
  const members = packagesIn('vendor/x', 'vendor/x/dist/y', 'build/deep/z', 'build/old', 'templates/a', 'templates/c')

  test.each([
    ['npm', { 'package.json': { workspaces: patterns } }],
    ['Yarn', { 'package.json': { workspaces: { packages: patterns } } }],
    ['pnpm', { 'package.json': {}, 'pnpm-workspace.yaml': `packages: ${JSON.stringify(patterns)}` }],
    ['Lerna', { 'package.json': {}, 'lerna.json': { packages: patterns } }]
  ])('members of %s count wherever they lie', (_, root) => {
    const projects = projectsOf({ ...root, ...members }).map(({ id, parent, inDevFolder }) => [
      id,
      parent?.id,
      inDevFolder
    ])
    expect(projects).toEqual([
      ['.', undefined, false],
      ['templates/a', '.', false],
      ['vendor/x', '.', false],
      ['build/deep/z', '.', false]
    ])
  })

  test('pnpm needs no package.json at the root', () => {
    const [member] = projectsOf({
      'pnpm-workspace.yaml': 'packages: [out/*]',
      'pnpm-lock.yaml': '',
      ...packagesIn('out/a')
    })
    expect(member).toMatchObject({ id: 'out/a', manager: 'pnpm', lockFile: 'pnpm-lock.yaml', parent: undefined })
  })

  test('a published member is a product whatever it is called', () => {
    const projects = projectsOf({
      'package.json': { workspaces: ['*/*'] },
      ...packagesIn('packages/testing', 'examples/basic', 'fixtures/one'),
      'apps/docs/package.json': { name: 'docs', private: true }
    })
    expect(projects.filter(({ inDevFolder }) => !inDevFolder).map(({ id }) => id)).toEqual(['.', 'packages/testing'])
  })

  test('a nested project with its own lock file stands alone', () => {
    const projects = byId({ 'package.json': {}, ...packagesIn('a', 'b'), 'b/yarn.lock': '' })
    expect([projects.a.parent?.id, projects.b.parent?.id]).toEqual(['.', undefined])
  })
})

test('declarations have their scope and exact range', () => {
  const text = JSON.stringify({
    name: 'self',
    dependencies: { '//': 'a note', JSONStream: '^1', self: '1', old: 'npm:ms@2' },
    optionalDependencies: { fsevents: 'catalog:' },
    peerDependencies: { react: '*' },
    peerDependenciesMeta: { react: { optional: true }, vue: { optional: true } },
    devDependencies: { jest: '30' },
    overrides: { a: '1' }
  })
  const { declarations } = parseManifest(text, 'package.json')
  expect(declarations.map(({ key, scope, range }) => `${key} ${scope} ${text.slice(range.start, range.end)}`)).toEqual([
    'jsonstream runtime "JSONStream":"^1"',
    'old runtime "old":"npm:ms@2"',
    'fsevents optional "fsevents":"catalog:"',
    'react peer "react":"*"',
    'jest dev "jest":"30"',
    'vue peer "vue":{"optional":true}'
  ])
})

test('any JSON is a manifest or is refused', () => {
  const field = fc.constantFrom('name', 'private', 'dependencies', 'peerDependenciesMeta', 'devDependencies')
  fc.assert(
    fc.property(fc.oneof(fc.jsonValue(), fc.dictionary(field, fc.jsonValue())), (value) => {
      try {
        expect(parseManifest(JSON.stringify(value), 'package.json').declarations).toBeInstanceOf(Array)
      } catch (error) {
        expect(error).toBeInstanceOf(FileError)
      }
    }),
    fuzzOptions
  )
})
