// Lock files that the real managers wrote: see scripts/lock-fixtures.
import { describe, expect, test } from '@jest/globals'
import { packageGraphOf } from '../../src/npm/packages/graph.js'
import { isOutsideRegistry } from '../../src/npm/packages/locks/lock.js'
import { findProjects } from '../../src/npm/projects/index.js'
import { lockFixture } from '../support/lock-fixtures.js'
import { contextOf } from '../support/project.js'

function open(files, id = 'packages/app') {
  const context = contextOf(files)
  const projects = findProjects(context)
  const project = projects.find((one) => one.id === id)
  return { ...packageGraphOf(context, project, projects), problems: context.problems }
}

const needs = (found) => found.requires().map(({ name, version }) => `${name}@${version}`)

describe.each(['npm', 'pnpm', 'yarn-1', 'yarn', 'bun'])('a workspace of %s', (manager) => {
  const files = lockFixture(`workspace.${manager}`)

  test('gives the peers and needs of a folder that is no project', () => {
    const widget = open(files).resolve('widget')
    expect(widget).toMatchObject({ peers: ['picocolors'], outsideRegistry: true })
    expect(needs(widget)).toContain('ms@2.1.3')
  })

  test('tells a published package from the member of its name', () => {
    const peers = manager === 'yarn-1' ? undefined : ['react']
    const found = open(files).resolve('use-sync-external-store')
    expect(found).toMatchObject({ version: '1.5.0', peers, outsideRegistry: false })
    expect(open(files, 'packages/new').resolve('use-sync-external-store').version).toBe('9.0.0')
  })

  test('leads from a published package to a member', () => {
    const picomatch = open(files).resolve('anymatch').requires().at(-1)
    // pnpm links a member only for `workspace:`.
    expect(picomatch).toMatchObject({ name: 'picomatch', outsideRegistry: manager !== 'pnpm' })
  })

  test('gives each member its version, also by a catalog', () => {
    expect(needs(open(files, 'packages/old').resolve('is-odd'))).toEqual(['is-number@3.0.0'])
    expect(needs(open(files, 'packages/new').resolve('is-odd'))).toEqual(['is-number@6.0.0'])
  })

  test('follows an override', () => {
    // Bun has no nested ones.
    expect(needs(open(files).resolve('to-regex-range'))).toEqual([`is-number@${manager === 'bun' ? 7 : 4}.0.0`])
  })

  test('tells a tarball from a published package, also once it is installed', () => {
    const installed = { ...files, 'node_modules/remote/package.json': { name: 'remote', version: '1.0.0' } }
    for (const graph of [open(files), open(installed)]) {
      expect(['remote', 'react'].map((name) => graph.resolve(name).outsideRegistry)).toEqual([true, false])
    }
  })
})

test('package-lock 1 has links and tarballs, and no peers', () => {
  const graph = open(lockFixture('links.npm-1'), '.')
  expect(needs(graph.resolve('widget'))).toEqual(['ms@2.1.3'])
  expect(['widget', 'remote', 'ms'].map((name) => graph.resolve(name).outsideRegistry)).toEqual([true, true, false])
  expect(graph.resolve('ms').peers).toBeUndefined()
})

test('without a lock file, a range of another major version does not mean the member', () => {
  const files = lockFixture('workspace.yarn')
  delete files['yarn.lock']
  expect(open(files).resolve('use-sync-external-store')).toBeUndefined()
})

test.each([
  ['is-number', '4.0.0'],
  ['**/is-number', '4.0.0'],
  ['is-number@npm:^7.0.0', '4.0.0'],
  ['to-regex-range@5.0.1/is-number', '4.0.0'],
  ['is-number@^6.0.0', '7.0.0'],
  ['@other/parent/is-number', '7.0.0']
])("Berry's resolution of %s gives %s", (pattern, version) => {
  const root = { workspaces: ['packages/*'], resolutions: { [pattern]: '4.0.0' } }
  const graph = open({ ...lockFixture('workspace.yarn'), 'package.json': root })
  expect(needs(graph.resolve('to-regex-range'))).toEqual([`is-number@${version}`])
})

test.each([
  ['https://registry.example/@a/b/-/b-1.0.0.tgz#00', false],
  ['https://registry.example/api/npm/all/@a/b/-/@a/b-1.0.0.tgz', false],
  ['https://registry.example/download/@a/b/1.0.0/00', false],
  ['https://example.com/a/b/releases/download/v1/b-1.0.0.tgz', true],
  ['https://example.com/a/b/tar.gz/00', true],
  ['git+ssh://git@example.com/a/b.git#00', true],
  ['file:b-1.0.0.tgz', true]
])('%s is outside a registry: %s', (address, isOutside) => {
  expect(isOutsideRegistry(address)).toBe(isOutside)
})
