import { expect, test } from '@jest/globals'
import { packageNameOf, stubNameOf } from '../../src/npm/known/names.js'
import { patternsOfRegExp } from '../../src/npm/source/config/regexp.js'
import { roleOfPath } from '../../src/npm/modules/file-names.js'
import { brief, checkFiles } from '../support/project.js'

const manifest = (fields) => JSON.stringify({ name: 'shop', main: 'index.js', ...fields })

test.each([
  ['lodash/fp', 'lodash'],
  ['@a/b/c?raw', '@a/b'],
  ['normalize.css?inline', 'normalize.css'],
  ['@/lib', undefined],
  ['@a', undefined],
  ['$app/stores', undefined],
  ['~icons/x', undefined],
  ['virtual:x', undefined],
  ['a b', undefined]
])('the package of %s is %s', (specifier, name) => {
  expect(packageNameOf(specifier)).toBe(name)
})

test('a scoped package has a stub with two underscores', () => {
  expect(stubNameOf('@babel/core')).toBe('@types/babel__core')
})

test.each([
  ['^@ui/(.*)$', ['@ui/*']],
  ['^(a|b)\\/', ['a/*', 'b/*']],
  ['^exact$', ['exact']],
  ['\\.css$', []],
  ['(a+)+$', []]
])('the alias %s is read as %j', (source, patterns) => {
  expect(patternsOfRegExp(source)).toEqual(patterns)
})

test.each([
  ['src/cart.ts', 'shipped'],
  ['src/app.config.ts', 'shipped'],
  ['src/build/plan.ts', 'shipped'],
  ['src/contest.js', 'shipped'],
  ['src/cart.e2e-spec.ts', 'dev'],
  ['src/setupTests.ts', 'dev'],
  ['src/test-utils.tsx', 'dev'],
  ['prisma/seed.ts', 'dev'],
  ['anything.config.mjs', 'dev'],
  ['config/jest/transform.js', 'dev'],
  ['build/webpack.base.conf.js', 'dev'],
  ['build/index.js', 'skipped'],
  ['public/chart.min.js', 'skipped']
])('%s is %s', (path, role) => {
  expect(roleOfPath(path)).toBe(role)
})

test('settings name first-party modules, the providers of others, and the role of files', async () => {
  const realdeps = { 'first-party': ['shared'], aliases: { charts: 'chart.js' }, shipped: ['scripts/run.js'] }
  const report = await checkFiles({
    'package.json': manifest({ dependencies: { 'chart.js': '1' }, realdeps }),
    'index.js': `import 'shared/cart'; import 'charts/auto'`,
    'scripts/run.js': `import 'ms'`
  })
  expect(brief(report)).toEqual(['error missing ms .'])
})

test('a finding has every place, below the head of a file too', async () => {
  const { findings } = await checkFiles({
    'package.json': manifest(),
    'index.js': `import 'ms'\nimport './late.js'`,
    'late.js': `export function f() {\n  return import('ms')\n}`
  })
  expect(findings[0].locations).toEqual([
    { file: 'index.js', line: 1, column: 8 },
    { file: 'late.js', line: 2, column: 17 }
  ])
})

test('a file that cannot be parsed is a problem, and its head still counts', async () => {
  const report = await checkFiles({ 'package.json': manifest(), 'index.js': `import 'a'\nf(( {\nrequire('b')` })
  expect(brief(report)).toEqual(['error missing a .'])
  expect(report.problems).toMatchObject([{ file: 'index.js', line: 3 }])
})

test('a cycle of tsconfig files ends', async () => {
  const report = await checkFiles({
    'package.json': manifest(),
    'tsconfig.json': '{ "extends": "./base" }',
    'base.json': '{ "extends": "./tsconfig", "compilerOptions": { "paths": { "own": ["./index.js"] } } }',
    'index.js': `import 'own'; import 'constructor'`
  })
  expect(brief(report)).toEqual(['error missing constructor .'])
})
