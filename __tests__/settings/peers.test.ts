import { describe, expect, test } from '@jest/globals'
import { brief, checkFiles } from '../support/project.js'

describe('Python checkers', () => {
  const check = (settings, options = {}) =>
    checkFiles(
      {
        'pyproject.toml': `[project]\nname = "a"\ndependencies = ["humanize"]\n${settings}\n`,
        'a/__init__.py': 'import yaml\n',
        'legacy/old.py': 'import rich\n',
        'names.toml': 'humanize = ["yaml"]\n',
        '.skip': 'legacy/\n'
      },
      options
    )
  const [yaml, rich, humanize] = ['error missing PyYAML .', 'warning missing rich .', 'warning unused humanize .']

  test.each([
    ['[tool.deptry.per_rule_ignores]\nDEP001 = ["yaml"]\nDEP002 = "humanize"', [rich]],
    ['[tool.deptry.per_rule_ignores]\nDEP004 = ["yaml", "humanize"]', [yaml, rich, humanize]],
    ['[tool.deptry]\nignore = ["DEP001"]', [humanize]],
    ['[tool.deptry]\nextend_exclude = ["leg.*"]', [yaml, humanize]],
    ['[tool.deptry]\nknown_first_party = ["rich"]', [yaml, humanize]],
    ['[tool.deptry.package_module_name_map]\nhumanize = ["yaml"]', [rich]],
    ['[tool.deptry]\nexclude = ["(", "(.*.*.*.*.*.*)+x"]', [yaml, rich, humanize]],
    ['[tool.fawltydeps]\nignore_undeclared = ["ya*"]\nignore_unused = ["humanize"]', [rich]],
    ['[tool.fawltydeps]\nexclude = ["legacy/"]', [yaml, humanize]],
    ['[tool.fawltydeps]\nexclude_from = [".skip"]', [yaml, humanize]],
    ['[tool.fawltydeps.custom_mapping]\nhumanize = ["yaml"]', [rich]],
    ['[tool.fawltydeps]\ncustom_mapping_file = "names.toml"', [rich]]
  ])('%j', async (settings, expected) => {
    const report = await check(settings)
    expect(brief(report)).toEqual(expected)
    expect(report.notices).toEqual([])
  })

  test('peer-settings switches them off', async () => {
    const settings = '[tool.deptry]\nignore = ["DEP001", "DEP002"]\n'
    expect(brief(await check(settings, { peerSettings: false }))).toEqual([yaml, rich, humanize])
    expect(brief(await check(`${settings}[tool.realdeps]\npeer-settings = false`))).toEqual([yaml, rich, humanize])
  })
})

describe('JavaScript checkers', () => {
  const check = (files, keys = {}) =>
    checkFiles({
      'package.json': { name: 'a', main: 'a.js', dependencies: { '@acme/idle': '1' }, ...keys },
      'a.js': "require('ms'); require('./legacy/old')",
      'legacy/old.js': "require('pify')",
      ...files
    })
  const [ms, pify, idle] = ['error missing ms .', 'error missing pify .', 'error unused @acme/idle .']

  test.each([
    [{ 'knip.json': { ignoreDependencies: ['ms', '@acme/.+'] } }, [pify]],
    [{ 'knip.jsonc': '// why\n{"ignore": ["legacy/**"]}' }, [ms, idle]],
    [{ '.knip.json': { rules: { unlisted: 'off' } } }, [idle]],
    [{ 'knip.json': { exclude: ['dependencies'] } }, [ms, pify]],
    [{ 'knip.json': { workspaces: { '.': { ignoreDependencies: ['ms'] } } } }, [pify, idle]],
    [{ '.depcheckrc': 'ignores: ["@acme/*", ms]' }, [pify]],
    [{ '.depcheckrc.json': { 'ignore-patterns': ['legacy'] } }, [ms, idle]],
    [{ '.depcheckrc.yml': 'skip-missing: true' }, [idle]],
    [{ 'knip.json': '{broken' }, [ms, pify, idle]]
  ])('%j', async (files, expected) => {
    expect(brief(await check(files))).toEqual(expected)
  })

  test('a file that cannot be parsed is a problem that does not stop the check', async () => {
    const { problems } = await check({ 'knip.json': '{broken' })
    expect(problems).toEqual([{ file: 'knip.json', line: 1, message: expect.stringContaining('invalid JSON') }])
  })

  test('keys of package.json', async () => {
    const keys = { knip: { ignoreDependencies: ['ms'] }, depcheck: { ignoreMatches: ['pify'] } }
    expect(brief(await check({}, keys))).toEqual([idle])
  })

  test("knip's settings for a workspace hold for that one alone", async () => {
    const member = (name) => ({ name, dependencies: { ms: '1' } })
    const report = await checkFiles({
      'package.json': { private: true, workspaces: ['libs/*', 'apps/*', 'old/*'] },
      'knip.json': { workspaces: { 'libs/*': { ignoreDependencies: ['ms'] } }, ignoreWorkspaces: ['old/c'] },
      'libs/a/package.json': member('a'),
      'apps/b/package.json': member('b'),
      'apps/b/index.js': '',
      'old/c/package.json': member('c')
    })
    expect(brief(report)).toEqual(['error unused ms apps/b'])
  })
})
