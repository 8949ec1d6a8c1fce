// Only the difference between two commits can be new, however the files came to be on disk.
import { createHash } from 'node:crypto'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { runCli } from '../support/bundle.js'
import { changeFiles } from '../support/git.js'
import { writeFiles } from '../support/project.js'
import {
  archive,
  CHECKOUTS,
  cloneAnother,
  digestOf,
  LARGE_SOURCE,
  OTHER_OWNER,
  pointerTo,
  sparse
} from './checkouts.js'
import { git } from './stand-in/repository.mjs'
import { ADD_YAML, CLEAN, FAULTY, lines, newIn, openWorld, packageJson } from './world.js'

const PROSE = { 'README.md': lines('A shop.') }
const quietly = (options = {}) => ({ ...options, inputs: { comment: 'never', review: 'false', ...options.inputs } })
const verdict = (step) => [step.status, ...newIn(step)]
const namesIn = ({ report }) => report.findings.map((one) => `${one.rule} ${one.package}`)

function checkBase(folder, options = {}) {
  const { status, stdout } = runCli(['check', folder, '--base', 'origin/main', '--format', 'json'], options)
  return { status, report: JSON.parse(stdout) }
}

/** The verdict of the Action on the default checkout, which `check --base` must share. */
async function verdictOfBoth({ run }, { path = '.', prepare = undefined } = {}) {
  const step = await run(quietly({ inputs: { path }, prepare }))
  expect(step.report.base).toBeDefined()
  git(step.workspace, 'update-ref', 'refs/remotes/origin/main', step.report.base.commit)
  expect(verdict(checkBase(join(step.workspace, path)))).toEqual(verdict(step))
  return verdict(step)
}

function addSubmodule(repository, path) {
  mkdirSync(join(repository.folder, path))
  repository.git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},${path}`)
  repository.commit('main', { '.gitmodules': lines(`[submodule "${path}"]`, `path = ${path}`, `url = ../${path}`) })
}

/** Has old findings, a broken manifest, and uses that only a reader of the whole commit sees. */
const AWKWARD = {
  'lists/shop.lst': lines('flask', 'requests', 'redis', 'click'),
  '.gitattributes': lines('shop/cache.py export-ignore'),
  'shop/app.py': lines('import flask', 'import tqdm', 'import toolkit'),
  'shop/cache.py': lines('import redis'),
  'shop/model.py': pointerTo(LARGE_SOURCE),
  'shop/lib/commands.py': lines('import click', 'import tabulate'),
  'api/requirements.txt': '',
  'api/main.py': lines('import local_settings', 'import bcrypt'),
  'jobs/pyproject.toml': lines('[project'),
  'docs/index.md': lines('# The shop')
}

/**
 * The manifest is a link, `toolkit` is a submodule, and `shop/lib` is tracked and ignored. After the pull request has
 * left it, `main` gains a fault of its own and another .gitignore.
 */
async function awkwardWorld(topic) {
  const world = await openWorld(AWKWARD)
  const { repository } = world
  changeFiles(repository.folder, { 'requirements.txt': { linkTo: 'lists/shop.lst' } })
  addSubmodule(repository, 'toolkit')
  repository.commit('main', { '.gitignore': lines('lib/', '/api/local_settings.py') })
  repository.commit('topic', topic)
  repository.commit('main', { 'shop/later.py': lines('import arrow'), '.gitignore': lines('lib/') })
  return world
}

test.each(Object.entries(CHECKOUTS))('a fault is stopped, and nothing else, with %s', async (_, optionsFor) => {
  const { repository, run } = await awkwardWorld(ADD_YAML)
  const step = await run(quietly(optionsFor(repository)))
  expect([verdict(step), step.report.base.mended, step.warnings]).toEqual([[1, 'missing PyYAML'], [], []])
  expect(step.errors).toMatchObject([{ file: 'shop/config.py', line: '2' }])
  expect(namesIn(step).filter((one) => one.startsWith('unused'))).toEqual(['unused requests'])
})

const WORDS = ['import yaml', 'requests', 'pip install tqdm', 'redis', '# flask', '`click`', 'bcrypt', 'é', '\n']
const PROSE_FILES = ['README.md', 'docs/index.md', 'docs/a b.rst', 'shop/NOTES.md', 'api/README.md', 'CHANGELOG.md']
const anyProse = fc.dictionary(
  fc.constantFrom(...PROSE_FILES),
  fc.array(fc.constantFrom(...WORDS)).map((words) => words.join(' ')),
  { minKeys: 1, noNullPrototype: true }
)

test.each(Object.entries({ ...CHECKOUTS, 'a folder that `path` names': () => ({ inputs: { path: 'api' } }) }))(
  'a change to prose alone adds no finding, with %s',
  async (name, optionsFor) => {
    const property = fc.asyncProperty(anyProse, async (topic) => {
      const { repository, run } = await awkwardWorld(topic)
      const step = await run(quietly(optionsFor(repository)))
      expect([verdict(step), step.report.base.mended]).toEqual([[0], []])
    })
    const seed = Number(process.env.FUZZ_SEED ?? createHash('sha1').update(name).digest().readInt32BE())
    await fc.assert(property, { seed, numRuns: Number(process.env.FUZZ_RUNS ?? 2), endOnFailure: true })
  }
)

test('a project whose only manifest a step generates is checked on disk', async () => {
  const { run } = await openWorld({ 'shop/app.py': lines('import flask') }, ADD_YAML)
  const step = await run(quietly({ prepare: (workspace) => writeFiles(workspace, CLEAN) }))
  expect([step.status, namesIn(step)]).toEqual([1, ['missing PyYAML']])
  expect(step.warnings[0].message).toContain('no manifest is committed')
})

describe('a sparse checkout', () => {
  const ADD_REDIS = { 'requirements.txt': lines('flask', 'redis'), 'jobs/cache.py': lines('import redis') }

  test('that lacks the code which uses a new package passes', async () => {
    const { hub, repository, run } = await openWorld(CLEAN, { ...ADD_REDIS, 'jobs/video.mp4': 'large' })
    const step = await run(quietly(sparse(repository, 'shop')))
    expect([verdict(step), namesIn(step), new Set(hub.requests)]).toEqual([[0], [], new Set(['git'])])
    const lacking = git(step.workspace, 'rev-list', '--objects', '--missing=print', 'HEAD').match(/^\?.*/gm)
    expect(lacking).toEqual([`?${repository.git('rev-parse', 'topic:jobs/video.mp4')}`])
  })

  test('is read in full when all findings count, through the API if it must be', async () => {
    const { hub, repository, run } = await openWorld(CLEAN, ADD_REDIS)
    hub.fail('git', 500)
    const step = await run(quietly({ ...sparse(repository, 'shop'), inputs: { scope: 'all' } }))
    expect([step.status, namesIn(step), hub.count('git/get-blob')]).toEqual([0, [], 1])
  })

  test('has the same verdict on the command line', async () => {
    const { run } = await openWorld(CLEAN, ADD_REDIS)
    const prepare = (workspace) => git(workspace, 'sparse-checkout', 'set', 'shop')
    const { workspace } = await run(quietly({ checkout: 'topic', depth: 0, prepare }))
    expect(verdict(checkBase(workspace))).toEqual([0])
  })
})

describe('Git LFS', () => {
  const [OLD, EDITED] = [lines('import tqdm'), lines('import tqdm', 'import redis')]
  const worldOf = () =>
    openWorld({ ...CLEAN, 'shop/model.py': pointerTo(OLD) }, { 'shop/model.py': pointerTo(EDITED), ...ADD_YAML })
  const smudge = (workspace) => writeFiles(workspace, { 'shop/model.py': EDITED })

  test('an edited file whose base is only a pointer adds nothing', async () => {
    expect(await verdictOfBoth(await worldOf(), { prepare: smudge })).toEqual([1, 'missing PyYAML'])
  })

  test("it is compared when the clone's store has the base's content", async () => {
    const id = digestOf(OLD)
    const prepare = (workspace) => {
      smudge(workspace)
      writeFiles(workspace, { [`.git/lfs/objects/${id.slice(0, 2)}/${id.slice(2, 4)}/${id}`]: OLD })
    }
    expect(await verdictOfBoth(await worldOf(), { prepare })).toEqual([1, 'missing PyYAML', 'missing redis'])
  })

  test('a source that is only a pointer may use a new package', async () => {
    const main = { 'package.json': packageJson({}), 'index.js': '' }
    const topic = { 'package.json': packageJson({ dependencies: { ms: '2' } }), 'model.js': pointerTo("require('ms')") }
    expect(await verdictOfBoth(await openWorld(main, topic))).toEqual([0, 'unused ms'])
  })
})

describe('a manifest that the base cannot read', () => {
  const pyproject = (...names) => lines('[project]', 'name = "jobs"', `dependencies = ${JSON.stringify(names)}`)
  const BROKEN = {
    ...CLEAN,
    'jobs/pyproject.toml': `${pyproject('rich')}[tool\n`,
    'jobs/main.py': lines('import tqdm')
  }

  test.each([
    ['fails no other change', PROSE, [0]],
    ['does not hide a fault in another project', ADD_YAML, [1, 'missing PyYAML']],
    ['can be repaired, whatever it hid', { 'jobs/pyproject.toml': pyproject('rich') }, [0]],
    [
      'does not excuse a fault that comes with its repair',
      { 'jobs/pyproject.toml': pyproject('rich'), 'jobs/main.py': lines('import tqdm', 'import redis') },
      [1, 'missing redis']
    ]
  ])('%s', async (_, topic, expected) => {
    expect(await verdictOfBoth(await openWorld(BROKEN, topic))).toEqual(expected)
  })

  test.each([
    ['a repair on the line of an old declaration passes', ['rich', 'tqdm'], [0]],
    ['one that adds a declaration answers for it', ['rich', 'tqdm', 'humanize'], [1, 'unused humanize']],
    ['and so does one that drops a declaration', ['rich'], [1, 'missing tqdm']]
  ])('%s', async (_, names, expected) => {
    const main = { ...BROKEN, 'jobs/pyproject.toml': pyproject('rich', 'tqdm').replace(/]\n$/, '\n') }
    expect(await verdictOfBoth(await openWorld(main, { 'jobs/pyproject.toml': pyproject(...names) }))).toEqual(expected)
  })

  test('a repaired include is not blamed for the list that it brings in', async () => {
    const main = { ...CLEAN, 'requirements.txt': lines('-r bse.txt'), 'base.txt': lines('flask', 'humanize') }
    expect(await verdictOfBoth(await openWorld(main, { 'requirements.txt': lines('-r base.txt') }))).toEqual([0])
  })

  test('can be moved', async () => {
    const moved = (name) => ({ [`jobs/${name}`]: null, [`tasks/${name}`]: BROKEN[`jobs/${name}`] })
    const world = await openWorld(BROKEN, { ...moved('pyproject.toml'), ...moved('main.py') })
    expect(await verdictOfBoth(world)).toEqual([0])
  })

  test('one that the pull request breaks stops the check', async () => {
    expect(await verdictOfBoth(await openWorld(CLEAN, BROKEN))).toEqual([2])
  })
})

describe('the input `path`', () => {
  const below = (folder, files, content = (text) => text) =>
    Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, content(text)]))

  test("heeds the root's .gitignore, in either scope and without git", async () => {
    const main = { ...below('api', CLEAN), '.gitignore': lines('/api/shop/local_settings.py', 'scratch_*.py') }
    const { repository, run } = await openWorld(main, {
      'api/shop/app.py': lines('import flask', 'import local_settings')
    })
    const ignored = (workspace) => writeFiles(workspace, { 'api/shop/scratch_1.py': lines('import numpy') })
    expect((await verdictOfBoth({ run }, { path: 'api', prepare: ignored }))[0]).toBe(0)

    const inputs = { path: 'api', scope: 'all' }
    const withoutGit = archive(repository, 'topic')
    for (const options of [{}, withoutGit]) {
      const prepare = (workspace) => [options.prepare, ignored].forEach((step) => step?.(workspace))
      const step = await run(quietly({ ...options, prepare, inputs }))
      expect([step.status, namesIn(step).filter((one) => one.includes('numpy'))]).toEqual([0, []])
    }
  })

  test.each([
    [
      'a renamed folder keeps its old findings',
      below('api', FAULTY),
      below('api', FAULTY, () => null),
      [1, 'missing PyYAML']
    ],
    [
      'so does code that moves down from the top',
      FAULTY,
      { 'requirements.txt': null, 'shop/app.py': null },
      [1, 'missing PyYAML']
    ],
    ['a copy of a folder does not', below('api', FAULTY), {}, [1, 'missing PyYAML', 'unused requests']]
  ])('%s', async (_, main, removed, expected) => {
    const world = await openWorld(main, { ...removed, ...below('services/shop', { ...FAULTY, ...ADD_YAML }) })
    expect(await verdictOfBoth(world, { path: 'services/shop' })).toEqual(expected)
  })
})

describe('without git', () => {
  test('only what the archive lacks, or has otherwise, is downloaded', async () => {
    const { hub, repository, run } = await awkwardWorld({ 'shop/app.py': lines('import flask') })
    const step = await run(quietly(archive(repository, 'topic')))
    // The base's app.py, cache.py, and the link's target.
    expect([step.report.base.commit, hub.count('git/get-blob')]).toEqual([repository.git('rev-parse', 'topic~'), 3])
  })

  test('a changed file that cannot be downloaded is not taken for unchanged', async () => {
    const { hub, repository, run } = await openWorld(CLEAN, { 'shop/app.py': lines('import flask', 'import yaml') })
    for (const operation of ['git/get-blob', 'repos/get-content']) hub.fail(operation, 404)
    const step = await run(quietly(archive(repository, 'topic')))
    expect([step.status, step.warnings[0].message]).toEqual([1, expect.stringContaining('all findings are judged')])
  })
})

test("pull_request_target takes the pull request's own .gitignore", async () => {
  const uses = { 'shop/app.py': lines('import flask', 'import build_info') }
  const statusWith = async (before, after) => {
    const { run } = await openWorld({ ...CLEAN, '.gitignore': before }, { ...uses, '.gitignore': after })
    return (await run(quietly(CHECKOUTS.pull_request_target()))).status
  }
  expect([await statusWith('', 'build_info.py\n'), await statusWith('build_info.py\n', '')]).toEqual([0, 1])
})

describe.each([0, 1])('a force push, at depth %i', (depth) => {
  const push = (run, before) => {
    const payload = { before, forced: true, repository: { default_branch: 'main' } }
    return run(quietly({ event: 'push', checkout: 'topic', depth, payload, inputs: { scope: 'new' } }))
  }

  test('is not blamed for what only the overwritten commit mended', async () => {
    const { repository, run } = await openWorld(FAULTY, CLEAN)
    const before = repository.git('rev-parse', 'topic')
    repository.git('reset', '--quiet', '--hard', 'main')
    repository.commit('topic', PROSE)
    expect(verdict(await push(run, before))).toEqual([0])
  })

  test('answers for its own fault after a rebase, and not for those of main', async () => {
    const { repository, run } = await openWorld(CLEAN, ADD_YAML)
    const before = repository.git('rev-parse', 'topic')
    repository.commit('main', FAULTY)
    repository.git('rebase', '--quiet', 'main', 'topic')
    expect(verdict(await push(run, before))).toEqual([1, 'missing PyYAML'])
  })
})

describe('a change is stopped that', () => {
  test('removes the declaration which made a finding a guess', async () => {
    const app = (...modules) => ({ 'shop/app.py': lines(...modules.map((name) => `import ${name}`)) })
    const world = await openWorld(
      { 'requirements.txt': lines('flask', 'boto3'), ...app('flask', 'boto3', 'botocore') },
      { 'requirements.txt': lines('flask'), ...app('flask', 'botocore') }
    )
    expect(await verdictOfBoth(world)).toEqual([1, 'missing botocore'])
    expect((await world.run()).report.base.mended).toEqual([])
  })

  test('drops from the lock file a package that the code imports', async () => {
    const lockOf = (packages) =>
      JSON.stringify({ lockfileVersion: 3, packages: { '': { dependencies: { debug: '4' } }, ...packages } })
    const main = {
      'package.json': packageJson({ main: 'index.js', dependencies: { debug: '4' } }),
      'index.js': lines("require('debug')", "require('ms')"),
      'package-lock.json': lockOf({
        'node_modules/debug': { version: '4.0.0', dependencies: { ms: '2' } },
        'node_modules/ms': { version: '2.0.0' }
      })
    }
    const topic = { 'package-lock.json': lockOf({ 'node_modules/debug': { version: '4.1.0' } }) }
    expect(await verdictOfBoth(await openWorld(main, topic))).toEqual([1, 'missing ms'])
  })

  test('removes the last import of a package that no search could prove unused', async () => {
    const main = { 'requirements.txt': lines('flask', 'click'), 'shop/app.py': lines('import flask', 'import click') }
    const world = await openWorld(main, { 'shop/app.py': lines('import flask') })
    expect(await verdictOfBoth(world)).toEqual([1, 'unused click'])
    expect((await world.run(quietly())).report.findings[0].proof.kind).toBe('removal')
  })

  test('adds the first proved use of a package that was only a warning', async () => {
    const main = { ...CLEAN, 'shop/app.py': lines('import flask', 'if flask.debug:', '    import yaml') }
    expect(await verdictOfBoth(await openWorld(main, ADD_YAML))).toEqual([1, 'missing PyYAML'])
  })

  const LINKED = { 'shop/app.py': lines('import flask', 'import yaml'), 'lists/a.lst': lines('flask', 'PyYAML') }

  test.each([
    ["edits the target of a manifest's link", { 'lists/a.lst': lines('flask') }],
    ['points that link elsewhere', { 'lists/b.lst': lines('flask'), 'requirements.txt': { linkTo: 'lists/b.lst' } }]
  ])('%s', async (_, changes) => {
    const world = await openWorld(LINKED)
    const { repository } = world
    changeFiles(repository.folder, { 'requirements.txt': { linkTo: 'lists/a.lst' } })
    repository.commit('main', {})
    changeFiles(repository.folder, changes)
    repository.commit('topic', {})
    expect(await verdictOfBoth(world)).toEqual([1, 'missing PyYAML'])
    for (const options of [CHECKOUTS.pull_request_target(), archive(repository, 'topic')]) {
      expect(verdict(await world.run(quietly(options)))).toEqual([1, 'missing PyYAML'])
    }
  })

  test('removes a submodule that the code imports', async () => {
    const world = await openWorld({ ...CLEAN, 'shop/app.py': lines('import flask', 'import toolkit') })
    const { repository } = world
    addSubmodule(repository, 'toolkit')
    repository.commit('topic', PROSE)
    expect(await verdictOfBoth(world)).toEqual([0])
    repository.git('switch', '--quiet', 'topic')
    repository.git('rm', '--quiet', 'toolkit')
    repository.commit('topic', { '.gitmodules': null })
    expect(await verdictOfBoth(world)).toEqual([1, 'missing toolkit'])
  })
})

test('a level that rises through a setting is old', async () => {
  const main = { ...CLEAN, 'tests/test_app.py': lines('import freezegun') }
  const world = await openWorld(main, { 'realdeps.yml': lines('rules: { missing-dev: error }') })
  expect(await verdictOfBoth(world)).toEqual([0])
})

describe('check --base', () => {
  const cloned = async (main = FAULTY) =>
    (await (await openWorld(main, PROSE)).run(quietly({ checkout: 'topic', depth: 0 }))).workspace

  test('sees edits that are staged, unstaged, untracked or hidden from git', async () => {
    const workspace = await cloned({ ...FAULTY, 'shop/a.py': '', 'shop/b.py': '' })
    git(workspace, 'update-index', '--assume-unchanged', 'shop/b.py')
    changeFiles(workspace, { 'shop/staged.py': lines('import arrow') })
    git(workspace, 'add', '--all')
    changeFiles(workspace, {
      ...ADD_YAML,
      'shop/a.py': lines('import redis'),
      'shop/b.py': lines('import tqdm'),
      'shop/app.py': null
    })
    const added = ['missing arrow', 'missing PyYAML', 'missing redis', 'missing tqdm', 'unused flask']
    expect(verdict(checkBase(workspace))).toEqual([1, ...added])
  })

  test('leaves out another clone and what git excludes, also in a folder of another owner', async () => {
    const workspace = await cloned()
    cloneAnother(join(workspace, 'shop/kit'))
    writeFiles(workspace, { '.git/info/exclude': lines('mine.py'), 'shop/mine.py': lines('import numpy') })
    expect(verdict(checkBase(workspace, { env: OTHER_OWNER }))).toEqual([0])
  })
})
