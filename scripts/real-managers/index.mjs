// Follows the advice of `check`, and separately `fix`, with real package managers, and prints a table.
//
//   node scripts/real-managers/index.mjs [--verbose] [--only PATTERN] [MANAGER...]
//
// The managers must be on PATH, Yarn 1 as `yarn1` and Yarn 4 as `yarn4`; the lists of pip-tools are installed with uv.
// Every package comes from a registry that this script serves. REALDEPS_CLI names another build than dist/.
// A run is ok if the frozen install works afterwards, no other version or source has changed, and the finding is gone.
// It is `warned` if only the package and what it requires were upgraded, and the advice said that they would be.
import { exec } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, chmodSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs, promisify } from 'node:util'
import { writeFiles } from '../write-files.mjs'
import { MANAGERS } from './managers.mjs'
import { REQUIRES, ROLES, startRegistry } from './registry.mjs'

const { values: flags, positionals } = parseArgs({
  options: { verbose: { type: 'boolean' }, only: { type: 'string', default: '' } },
  allowPositionals: true
})
const CLI = resolve(process.env.REALDEPS_CLI ?? fileURLToPath(new URL('../../dist/cli/index.js', import.meta.url)))
const { carrier, carried, idle, dev, runtime } = ROLES

/** What the shipped code and the tests import, and the package that this puts out of order. */
const FAULTS = {
  add: { shipped: [carrier, runtime, idle, carried], tests: [dev], name: carried },
  remove: { shipped: [carrier, runtime], tests: [dev], name: idle, isGone: true },
  'move to runtime': { shipped: [carrier, runtime, idle, dev], tests: [], name: dev },
  'move to dev': { shipped: [carrier, idle], tests: [dev, runtime], name: runtime }
}
const LAYOUTS = { alone: '.', workspace: 'packages/app' }

const scratch = mkdtempSync(join(tmpdir(), 'realdeps-managers-'))
const registry = await startRegistry(join(scratch, 'archives'))

/** Without the machine's indexes, environments and caches. */
function environmentOf(name, home) {
  const scripts = { realdeps: `node '${CLI}'`, ...(name.startsWith('yarn') && { yarn: name }) }
  for (const [program, command] of Object.entries(scripts)) {
    writeFiles(home, { [`bin/${program}`]: `#!/bin/sh\nexec ${command} "$@"\n` })
    chmodSync(join(home, 'bin', program), 0o755)
  }
  return {
    PATH: [join(home, 'bin'), process.env.PATH].join(delimiter),
    HOME: home,
    LANG: 'C.UTF-8',
    PIP_CONFIG_FILE: '/dev/null',
    PIP_DISABLE_PIP_VERSION_CHECK: '1',
    PIP_INDEX_URL: `${registry.url}/public`,
    PDM_CHECK_UPDATE: 'false',
    PIPENV_VENV_IN_PROJECT: '1',
    POETRY_VIRTUALENVS_IN_PROJECT: '1',
    POETRY_KEYRING_ENABLED: 'false',
    VIRTUALENV_NO_PERIODIC_UPDATE: '1',
    UV_PYTHON_DOWNLOADS: 'never'
  }
}

function shellFor(name, root) {
  const env = environmentOf(name, `${root}-home`)
  return async (command, folder = '.') => {
    if (flags.verbose && !command.startsWith('realdeps check')) console.error(`  $ ${command}`)
    return (await promisify(exec)(command, { cwd: join(root, folder), env, timeout: 600_000 })).stdout
  }
}

function sourcesOf(ecosystem, folder, { shipped, tests }) {
  const isNpm = ecosystem === 'npm'
  const code = (names) => names.map((name) => (isNpm ? `require('${name}')\n` : `import ${name}\n`)).join('')
  const [main, test] = isNpm ? ['index.js', 'test/app.js'] : ['app.py', 'tests/test_app.py']
  return { [join(folder, main)]: code(shipped), [join(folder, test)]: code(tests) }
}

/** The registry's packages below a folder, each as `name version source`. */
function installedIn(root) {
  const found = readdirSync(root, { recursive: true }).flatMap((path) => {
    if (/node_modules\/[^/]+\/package\.json$/.test(path)) {
      const { name, version } = JSON.parse(readFileSync(join(root, path), 'utf8'))
      return name === 'app' ? [] : `${name} ${version} npm`
    }
    if (!path.endsWith('.dist-info/METADATA')) return []
    const fields = /^Name: (.*)\nVersion: (.*)\nSummary: (public|private)$/m.exec(
      readFileSync(join(root, path), 'utf8')
    )
    return fields ? fields.slice(1).join(' ') : []
  })
  return [...new Set(found)].sort()
}

const isInstalled = (path) => /(?:^|\/)(?:node_modules|\.venv|\.yarn|\.pdm-python)$/.test(path)
const copyClean = (from, to) => cpSync(from, to, { recursive: true, filter: (path) => !isInstalled(path) })

async function frozenInstall(name, from, where) {
  const root = `${from}-frozen`
  copyClean(from, root)
  await shellFor(name, root)(MANAGERS[name].frozen, where)
  return installedIn(root)
}

const findingsOf = async (shell) => JSON.parse(await shell('realdeps check --format json --fail-on never')).findings

/** Each gives the commands that a user would paste into one shell. */
const WAYS = {
  async advice(_shell, { mend }) {
    if (!mend.command && !mend.fix) throw new Error(`no command: ${mend.advice}; ${mend.notes?.join('; ')}`)
    return [mend.command ?? mend.fix, mend.refresh]
  },
  async fix(shell) {
    return (await shell('realdeps fix --warnings')).match(/(?<=^Refresh the lock file: ).*/gm) ?? []
  }
}

async function follow({ name, folder, locked, where, before }, fault, way, root) {
  copyClean(locked, root)
  writeFiles(root, sourcesOf(MANAGERS[name].ecosystem, folder, fault))
  const shell = shellFor(name, root)
  const findings = await findingsOf(shell)
  const names = (list) => list.map((finding) => `${finding.rule} ${finding.package}`).join(', ')
  if (findings.length !== 1 || findings[0].package !== fault.name) throw new Error(`found: ${names(findings)}`)

  await shell((await way(shell, findings[0])).filter(Boolean).join(' && '))
  const after = await frozenInstall(name, root, where)
  const expected = before.filter((one) => !(fault.isGone && one.startsWith(`${fault.name} `)))
  if (after.join() !== expected.join()) {
    const changed = [
      ...after.filter((one) => !expected.includes(one)),
      ...expected.filter((one) => !after.includes(one))
    ]
    const isOwn = (one) => [fault.name, ...(REQUIRES[fault.name] ?? [])].includes(one.split(' ')[0])
    if (!changed.every(isOwn) || !findings[0].message.includes(`upgrades \`${fault.name}\``))
      throw new Error(`changed: ${changed.join(', ')}`)
  }
  const remaining = await findingsOf(shell)
  if (remaining.length > 0) throw new Error(`still found: ${names(remaining)}`)
  return after.join() === expected.join() ? 'ok' : 'warned'
}

async function rowOf(name, layout, folder) {
  const { files, lock, locksInMember } = MANAGERS[name]
  const [locked, where] = [join(scratch, `${name}-${layout}`), locksInMember ? folder : '.']
  registry.withdraw()
  writeFiles(locked, files(registry.url, folder))
  await shellFor(name, locked)(lock, where)
  const project = { name, folder, locked, where, before: await frozenInstall(name, locked, where) }
  if (project.before.length === 0) throw new Error('nothing was installed')
  registry.release()

  const cells = []
  for (const [title, fault] of Object.entries(FAULTS)) {
    const results = []
    for (const [wayName, way] of Object.entries(WAYS)) {
      const label = `${name} ${layout} ${title} ${wayName}`
      const attempt = () => follow(project, fault, way, join(scratch, label.replaceAll(' ', '-')))
      results.push(new RegExp(flags.only).test(label) ? await outcomeOf(label, attempt) : '-')
    }
    cells.push(results.join(' / '))
  }
  return cells
}

async function outcomeOf(label, attempt) {
  if (flags.verbose) console.error(label)
  try {
    return await attempt()
  } catch (error) {
    console.error(`${label}: ${error.message}${error.stdout ?? ''}`)
    process.exitCode = 1
    return 'FAILED'
  }
}

console.log(`| manager | layout | ${Object.keys(FAULTS).join(' | ')} |\n|${' --- |'.repeat(6)}`)
try {
  for (const name of positionals.length > 0 ? positionals : Object.keys(MANAGERS)) {
    for (const [layout, folder] of Object.entries(LAYOUTS)) {
      const cells = await outcomeOf(`${name} ${layout}`, () => rowOf(name, layout, folder))
      console.log(`| ${name} | ${layout} | ${[cells].flat().join(' | ')} |`)
    }
  }
  console.log('\nEach cell: following the advice / running `fix` and what it prints.')
} finally {
  registry.stop()
  rmSync(scratch, { recursive: true, force: true })
}
