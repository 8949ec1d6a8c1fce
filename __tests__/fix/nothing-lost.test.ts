// A move or a removal keeps all that the declarations said, and a refresh keeps the locked versions.
import { describe, expect, test } from '@jest/globals'
import { fixFiles } from '../support/fix.js'

const PROJECT = '[project]\nname = "app"\n'
const SHIPPED = { 'app.py': 'import toolz\n' }
const TESTED = { 'app.py': 'import arrow\n', 'tests/test_app.py': 'import toolz\n' }
const locked = (name, version) => `[[package]]\nname = "${name}"\nversion = "${version}"\n`
const LOCK = `version = 1\n${locked('toolz', '0.11.0')}[metadata]\n`
const using = (name) => ({ 'index.js': `require('${name}')\n` })

describe('a move', () => {
  test.each(['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lockb'])('is an edit beside %s', async (lock) => {
    const { findings, textOf } = await fixFiles({
      'package.json': { name: 'app', devDependencies: { ms: '2.1.2' } },
      [lock]: lock.endsWith('json') ? { packages: {} } : '',
      ...using('ms')
    })
    expect(JSON.parse(textOf('package.json')).dependencies).toEqual({ ms: '2.1.2' })
    expect(findings[0].mend).toEqual({
      action: 'move',
      scope: 'runtime',
      advice: 'move `"ms": "2.1.2"` from `devDependencies` to `dependencies` in package.json',
      fix: expect.stringMatching(/^realdeps fix/),
      refresh: expect.stringMatching(/^(?:npm|pnpm|yarn|bun) install$/)
    })
  })

  test('keeps the pin, extras, markers and source under uv', async () => {
    const entries = `"toolz[fast]==0.11.0; os_name == 'nt'", "toolz>=0.10; os_name != 'nt'"`
    const sources = '[tool.uv.sources]\ntoolz = { index = "private" }\n'
    const { findings, textOf } = await fixFiles({
      'pyproject.toml': `${PROJECT}dependencies = ["arrow"]\n[dependency-groups]\ndev = [${entries}]\n${sources}`,
      'uv.lock': LOCK,
      'app.py': 'import arrow, toolz\n'
    })
    expect(textOf('pyproject.toml')).toBe(
      `${PROJECT}dependencies = ["arrow", ${entries}]\n[dependency-groups]\ndev = []\n${sources}`
    )
    expect([findings[0].mend.command, findings[0].mend.refresh]).toEqual([undefined, 'uv lock'])
  })

  test.each([
    [
      'from a table to the standard list',
      SHIPPED,
      'dependencies = []\n[tool.poetry.group.dev.dependencies]\ntoolz = { version = "^0.11", source = "private" }\n',
      /"toolz>=0\.11,<0\.12",[^]*\[tool\.poetry\.dependencies\]\ntoolz = \{ source = "private" \}/
    ],
    [
      'from the standard list to a table',
      TESTED,
      'dependencies = ["arrow", "toolz>=0.11"]\n[tool.poetry.dependencies]\ntoolz = { source = "private" }\n',
      /\[tool\.poetry\.dependencies\]\n\n.*dev.*\ntoolz = \{ version = ">=0\.11", source = "private" \}\n$/
    ],
    [
      'out of an extra',
      SHIPPED,
      'dependencies = []\noptional-dependencies.test = ["toolz"]\n[tool.poetry.dependencies]\ntoolz = { source = "private" }\n',
      /"toolz",\n\]\n.*test = \[\]\n\[tool\.poetry\.dependencies\]\ntoolz = \{ source = "private" \}\n$/
    ]
  ])("keeps Poetry's source %s", async (_, code, manifest, expected) => {
    const { textOf } = await fixFiles({ 'pyproject.toml': PROJECT + manifest, 'poetry.lock': LOCK, ...code })
    expect(textOf('pyproject.toml')).toMatch(expected)
  })

  test("makes Poetry's optional package a plain one", async () => {
    const manifest = (entry, extra) =>
      `[tool.poetry]\nname = "app"\n[tool.poetry.dependencies]\ntoolz = ${entry}\n[tool.poetry.extras]\ntest = [${extra}]\n`
    const { textOf } = await fixFiles({
      'pyproject.toml': manifest('{ version = "^0.11", optional = true, platform = "linux" }', '"toolz"'),
      ...SHIPPED
    })
    expect(textOf('pyproject.toml')).toBe(manifest('{ version = "^0.11", platform = "linux" }', ''))
  })

  test('leaves the constraint of another dev list where it is', async () => {
    const groups = (dev, docs) => `[dependency-groups]\ndev = [${dev}]\nlint = ["toolz<1"]\ndocs = [${docs}]\n`
    const { textOf } = await fixFiles({
      'pyproject.toml': `${PROJECT}dependencies = ["arrow"]\n${groups('"toolz>=0.11"', '"toolz"')}`,
      'app.py': 'import arrow, toolz\n'
    })
    expect(textOf('pyproject.toml')).toBe(`${PROJECT}dependencies = ["arrow", "toolz>=0.11"]\n${groups('', '')}`)
  })

  test('takes its pin to a list that has only the name', async () => {
    const { textOf } = await fixFiles({
      'requirements.txt': 'arrow\ntoolz==0.11.0\n',
      'requirements-dev.txt': 'toolz\n',
      ...TESTED
    })
    expect([textOf('requirements.txt'), textOf('requirements-dev.txt')]).toEqual(['arrow\n', 'toolz==0.11.0\n'])
  })

  test('takes the index along into a list that it makes', async () => {
    const { textOf } = await fixFiles({ 'requirements.txt': '-f ./wheels\narrow\ntoolz\n', ...TESTED })
    expect(textOf('requirements-dev.txt')).toBe('--find-links ./wheels\ntoolz\n')
  })

  test('shows no password of an address', async () => {
    const list = 'arrow\ntoolz @ https://me:secret@files.example/toolz.zip\n'
    const { findings, textOf } = await fixFiles({ 'requirements.txt': list, ...TESTED })
    expect(findings[0].message).toContain('`toolz @ https://***@files.example/toolz.zip`')
    expect(textOf('requirements-dev.txt')).toContain('me:secret@')
  })

  test('stays within reach of the index through an included list', async () => {
    const { textOf } = await fixFiles({
      'requirements.txt': '--index-url https://index.example\narrow\ntoolz\n',
      'requirements-dev.txt': '-r requirements.txt\nblack\n',
      ...TESTED
    })
    expect(textOf('requirements-dev.txt')).toBe('-r requirements.txt\nblack\ntoolz\n')
  })

  const lists = (dev, more) => ({ 'requirements.txt': '', 'requirements-dev.txt': dev, ...SHIPPED, ...more })
  test.each([
    ['has a `--find-links` that the other list lacks', lists('--find-links ./wheels\ntoolz\n')],
    ['has a `--index-url` that the other list lacks', lists('-i https://me:secret@index.example\ntoolz\n')],
    ['`requirements.txt` has no hashes', lists('toolz==0.11.0 --hash=sha256:00\n')],
    ['`pins.txt` constrains it', lists('-c pins.txt\ntoolz\n', { 'pins.txt': 'toolz==0.11.0\n' })],
    [
      'ties its source to a group',
      {
        'pyproject.toml': `${PROJECT}[dependency-groups]\ndev = ["toolz"]\n[tool.uv.sources]\ntoolz = { index = "a", group = "dev" }\n`,
        ...SHIPPED
      }
    ],
    [
      'different versions',
      { Pipfile: '[packages]\narrow = "*"\ntoolz = "<1"\n[dev-packages]\ntoolz = ">0.9"\n', ...TESTED }
    ]
  ])('is left, with the reason: %s', async (reason, files) => {
    const { changed, left, findings } = await fixFiles(files)
    expect([changed, left]).toEqual([[], [expect.stringContaining(reason)]])
    expect(findings[0].message).toContain(reason)
    expect(findings[0].message).not.toMatch(/secret|realdeps fix/)
  })
})

describe('a removal', () => {
  test('reaches every list, so no command would do', async () => {
    const manifest = (entry) => `${PROJECT}dependencies = [${entry}]\n[dependency-groups]\ndev = [${entry}]\n`
    const { textOf, findings } = await fixFiles({
      'pyproject.toml': manifest('"toolz"'),
      'uv.lock': LOCK,
      'app.py': ''
    })
    expect(textOf('pyproject.toml')).toBe(manifest(''))
    expect(findings[0].mend.command).toBeUndefined()
    expect(findings[0].mend.advice).toBe(
      'remove it from `project.dependencies` and `dependency-groups.dev` in pyproject.toml'
    )
  })

  test.each([
    ['[tool.uv.sources]\n', 'toolz = { index = "private" }\n'],
    ['[tool.poetry.group.dev.dependencies]\n', 'toolz = { source = "private" }\n']
  ])('takes its entry in %j along', async (table, entry) => {
    const { textOf } = await fixFiles({
      'pyproject.toml': `${PROJECT}[dependency-groups]\ndev = ["toolz"]\n${table}${entry}`,
      'app.py': ''
    })
    expect(textOf('pyproject.toml')).toBe(`${PROJECT}[dependency-groups]\ndev = []\n${table}`)
  })

  const PATCH = { 'ms@2.1.2': 'patches/ms.patch' }
  test.each([
    [{ pnpm: { patchedDependencies: PATCH } }, { pnpm: { patchedDependencies: {} } }],
    [{ patchedDependencies: PATCH }, { patchedDependencies: {} }],
    [{ resolutions: { 'ms@npm:^2': 'patch:ms@npm%3A2.1.2#./ms.patch', a: '1' } }, { resolutions: { a: '1' } }],
    [{ dependenciesMeta: { ms: { built: false } } }, { dependenciesMeta: {} }]
  ])('takes %j along', async (before, after) => {
    const { textOf, findings } = await fixFiles({
      'package.json': { devDependencies: { ms: '^2' }, ...before },
      'index.js': ''
    })
    expect(JSON.parse(textOf('package.json'))).toEqual({ devDependencies: {}, ...after })
    expect(findings[0].mend.command).toBeUndefined()
  })

  test.each([
    ['goes with the last declaration', {}, ''],
    ['stays for another member', { ms: '^2' }, 'patchedDependencies:\n  ms@2.1.2: patches/ms.patch\n']
  ])("a workspace's patch %s", async (_, dependencies, rest) => {
    const { textOf, fixed } = await fixFiles({
      'package.json': { private: true },
      'pnpm-workspace.yaml': 'packages: [p/*]\npatchedDependencies:\n  ms@2.1.2: patches/ms.patch\n',
      'p/a/package.json': { name: 'a', devDependencies: { ms: '^2' } },
      'p/b/package.json': { name: 'b', dependencies },
      'p/b/index.js': dependencies.ms ? "require('ms')" : ''
    })
    expect([fixed, textOf('pnpm-workspace.yaml')]).toEqual([['unused-dev ms p/a'], `packages: [p/*]\n${rest}`])
  })

  test('is left while patch-package has a patch of it', async () => {
    const { changed, left } = await fixFiles({
      'package.json': { devDependencies: { ms: '^2' } },
      'patches/ms+2.1.2.patch': '',
      'index.js': ''
    })
    expect([changed, left]).toEqual([[], [expect.stringContaining('`patches/ms+2.1.2.patch` would fail without it')]])
  })
})

describe('a refresh', () => {
  const header = (command) =>
    `#\n# This file is autogenerated by pip-compile\n# by the following command:\n#\n#    ${command}\n#\n`
  const BASE = 'pip-compile --generate-hashes --output-file=requirements/prod.txt requirements/prod.in'
  const DEV = 'uv pip compile --universal dev.in -o dev.txt'
  const LAYERS = {
    'requirements/prod.in': 'arrow\n',
    'requirements/prod.txt': `${header(BASE)}arrow==1.0.0\n`,
    'requirements/dev.in': '-c prod.txt\ntoolz\n',
    'requirements/dev.txt': `${header(DEV)}six==1.15.0\n    # via toolz\ntoolz==0.11.0\n    # via -r dev.in\n`,
    'app.py': 'import arrow, toolz\n'
  }

  test("repeats each header's command in its folder, the base first, with the pins that are new to a list", async () => {
    expect((await fixFiles(LAYERS)).commands).toEqual([
      `${BASE} -P toolz==0.11.0 -P six==1.15.0`,
      `(cd requirements && ${DEV})`
    ])
  })

  test('leaves out a list that the edit does not reach', async () => {
    const { commands } = await fixFiles({ ...LAYERS, 'app.py': 'import arrow\n' })
    expect(commands).toEqual([`(cd requirements && ${DEV})`])
  })

  const UNUSED = { 'pyproject.toml': `${PROJECT}dependencies = ["arrow", "toolz"]\n`, 'app.py': 'import arrow' }
  test.each([
    [
      'uv pip compile pyproject.toml --extra web',
      ['uv pip compile pyproject.toml --extra web -o requirements.txt'],
      []
    ],
    ['pip-compile -i https://me:secret@index.example pyproject.toml', [], [expect.stringContaining('https://***@')]],
    ['make deps', [], ['`requirements.txt` is made by `make deps`, and is stale until it is made again']],
    ['pip-compile pyproject.toml && rm -r src', [], [expect.stringContaining('is stale')]]
  ])('of a list made by %s', async (command, commands, cautions) => {
    const list = `${header(command)}toolz==0.11.0\n    # via app (pyproject.toml)\n`
    expect(await fixFiles({ ...UNUSED, 'requirements.txt': list })).toMatchObject({ commands, cautions })
  })

  test('exports again after locking, also after a command', async () => {
    const list =
      '# This file was autogenerated by uv via the following command:\n#    uv export --no-dev -o requirements.txt\n'
    const { commands, findings } = await fixFiles({
      ...UNUSED,
      'uv.lock': LOCK,
      'requirements.txt': `${list}arrow==1.0.0\ntoolz==0.11.0\n`
    })
    expect(commands).toEqual(['uv lock', 'uv export --no-dev -o requirements.txt'])
    expect(findings[0].message).toContain('with `uv remove toolz`, then run `uv export --no-dev -o requirements.txt`')
  })

  test('names a stale export that has no header', async () => {
    const { cautions } = await fixFiles({
      ...UNUSED,
      'poetry.lock': LOCK,
      'requirements.txt': 'arrow==1.0.0\ntoolz==0.11.0\n'
    })
    expect(cautions).toEqual([expect.stringMatching(/^`requirements\.txt` .*stale/)])
  })

  const MOVED = { 'pyproject.toml': `${PROJECT}dependencies = ["arrow", "toolz"]\n`, ...TESTED }
  test.each([
    ['poetry.lock', LOCK, 'poetry lock'],
    ['poetry.lock', `# This file is automatically @generated by Poetry 1.8.3\n${LOCK}`, 'poetry lock --no-update'],
    ['pdm.lock', '[metadata]\ngroups = ["default", "dev"]\n', 'pdm lock --update-reuse'],
    ['pdm.lock', '[metadata]\ngroups = ["default", "docs"]\n', 'pdm lock --update-reuse -G docs -G dev']
  ])('keeps the versions of %s', async (file, lock, command) => {
    expect((await fixFiles({ ...MOVED, [file]: lock })).commands).toEqual([command])
  })

  const pipenv = (pipfile, code) => fixFiles({ Pipfile: pipfile, 'Pipfile.lock': { default: { arrow: {} } }, ...code })
  test('does without `pipenv lock` where it can', async () => {
    expect(await pipenv('[packages]\narrow = "*"\ntoolz = "*"\n', TESTED)).toMatchObject({
      commands: ['pipenv upgrade --dev', 'pipenv uninstall toolz', 'pipenv sync --dev'],
      cautions: []
    })
  })

  test('says what Pipenv upgrades', async () => {
    expect((await pipenv('[dev-packages]\ntoolz = "*"\n', SHIPPED)).cautions).toEqual([
      expect.stringContaining('upgrades `toolz`')
    ])
    expect(await pipenv('[packages]\n[docs]\ntoolz = "*"\n', { 'app.py': '' })).toMatchObject({
      commands: ['pipenv lock'],
      cautions: ['`pipenv lock` upgrades every package that is not pinned']
    })
  })
})

test.each([
  ['realdeps.yml', 'ignore: [toolz'],
  ['realdeps.yml', 'ignores: [toolz]\n'],
  ['knip.json', '{ "ignoreDependencies": ['],
  ['pyproject.toml', '[tool.realdeps\nignore = ["toolz"]\n']
])('nothing changes while %s cannot be read', async (file, text) => {
  const { changed, left, findings } = await fixFiles({
    [file]: text,
    'svc/requirements.txt': 'toolz\n',
    'svc/app.py': ''
  })
  expect([changed, left]).toEqual([[], [expect.stringContaining(`\`${file}\` cannot be read`)]])
  expect(findings[0].mend.fix).toBeUndefined()
})
