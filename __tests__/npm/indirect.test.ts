import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { stubbedBy } from '../../src/npm/packages/facts.js'
import { commandsOfScript, managerOperands } from '../../src/npm/projects/commands.js'
import { namesIn } from '../../src/npm/uses/naming.js'
import { likelyCommandsOf, shortFormsOf } from '../../src/npm/known/spellings.js'
import { table } from '../../src/text/table.js'
import { fuzzOptions } from '../support/fuzz.js'
import { brief, checkFiles } from '../support/project.js'

test.each([
  ['eslint-plugin-react-hooks', 'eslint', 'react-hooks'],
  ['@typescript-eslint/eslint-plugin', 'eslint', '@typescript-eslint'],
  ['@next/eslint-plugin-next', 'eslint', '@next/next'],
  ['eslint-import-resolver-alias', 'eslint', 'alias'],
  ['@babel/preset-env', 'babel', '@babel/env'],
  ['karma-chrome-launcher', 'karma', 'chrome'],
  ['conventional-changelog-angular', 'preset', 'angular']
])('%s is, near %s, %s', (name, family, text) => {
  const forms = shortFormsOf(name).filter(({ families }) => families.includes(family))
  expect(forms.map((form) => form.text)).toContain(text)
})

test.each([
  ['@commitlint/cli', 'commitlint'],
  ['markdownlint-cli', 'markdownlint'],
  ['@vercel/ncc', 'ncc'],
  ['@vue/cli-service', 'vue-cli-service'],
  ['npm-run-all2', 'run-p']
])('%s installs %s', (name, command) => expect(likelyCommandsOf(name)).toContain(command))

test.each([
  ['pnpm --filter web exec tsc -b', ['tsc', '-b'], false],
  ['yarn workspace web jest', ['jest'], false],
  ['npm run -s build', ['build'], true],
  ['pnpm add left-pad', [], false]
])('%s', (line, words, isScript) => expect(managerOperands(line.split(' '))).toEqual({ words, isScript }))

test.each([
  ['@angular/build:application', ['@angular/build']],
  ['style-loader!css-loader?modules', ['style-loader', 'css-loader']],
  ['~bootstrap/scss/grid', ['bootstrap']],
  ['./local', []],
  ['https://example.com/a', []]
])('%s names %j', (word, keys) => expect(namesIn(word).map(({ key }) => key)).toEqual(keys))

test('a name gets its own rows and those of the patterns that it matches', () => {
  const rows = table('a @s/{b,c}: x y-{1,2}\n@s/*: z').get
  expect([rows('@s/c'), rows('@s/d'), rows('constructor')]).toEqual([['x', 'y-1', 'y-2', 'z'], ['z'], []])
})

test('a stub describes the package that it is named after', () => {
  expect([stubbedBy('@types/babel__core'), stubbedBy('babel')]).toEqual([['@babel/core'], []])
})

test('a use in settings has the place of its value', async () => {
  const report = await checkFiles({
    'package.json': { devDependencies: { prettier: '^3.0.0' } },
    'prettier.config.js': "const plugins = [\n  'prettier-plugin-sh'\n]\nexport default { plugins }\n"
  })
  expect(report.findings.map(({ locations }) => locations)).toEqual([
    [{ file: 'prettier.config.js', line: 2, column: 3 }]
  ])
})

test('a driver that a condition chooses is a guess', async () => {
  const report = await checkFiles({
    'package.json': { dependencies: { knex: '^3.0.0', pg: '^8.0.0' } },
    'index.js': "import knex from 'knex'\nexport default knex({ client: process.env.CI ? 'sqlite3' : 'pg' })\n"
  })
  expect(brief(report)).toEqual(['warning missing sqlite3 .'])
})

test('megabyte-long lines hide no finding', async () => {
  const long = (piece) => piece.repeat(1_000_000 / piece.length)
  const report = await checkFiles({
    'package.json': { dependencies: { express: '1', 'left-pad': '1', open: '1' } },
    'index.js': `require('express')\nexports.a = [${long("'open',")}]\n`,
    'page.html': `left-pad ${long('<!-- /lib/ ')}`,
    'tool.config.js': `// ${long('left-pad ')}\n`
  })
  expect(brief(report).sort()).toEqual(['warning unused left-pad .', 'warning unused open .'])
})

test('any script gives commands of words', () => {
  const piece = fc.oneof(
    fc.constantFrom('npx', 'npm run', '"a b"', "'", '&&', '--x="-r a"', 'sh -c', '$('),
    fc.string()
  )
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      for (const { words } of commandsOfScript(pieces.join(' '))) {
        expect(managerOperands(words)?.words.length ?? 0).toBeLessThanOrEqual(words.length)
        for (const { key } of words.flatMap(namesIn)) expect(key).toMatch(/^\S+$/)
      }
    }),
    fuzzOptions
  )
})
