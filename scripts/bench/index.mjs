// Times realdeps beside an earlier release, its peers and itself, as whole processes, and prints ratios and peak memory.
// Usage: npm run bench -- [--only PART,...] [--runs N] [--processor] [--release COMMIT] [FOLDER...]
import { existsSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import {
  deptryPeer,
  nodePeers,
  NPM_PACKAGES,
  npmSources,
  PYPI_PACKAGES,
  pypiSources,
  releaseCli
} from './downloads.mjs'
import { ECOSYSTEMS, emptyScript, twoLines, withDeclarations, withLongScript } from './synthetic.mjs'
import { cell, Comparisons, measure, row } from './timing.mjs'
import {
  filesIn,
  inSlices,
  PYTHON_FILE,
  SCRIPT_FILE,
  sideBySide,
  withHistory,
  withoutConfiguration,
  withPullRequest
} from './trees.mjs'

const ON_EACH_FOLDER = ['release', 'deptry', 'fallow', 'knip', 'base', 'replay']
const ON_OWN_INPUT = { start, declarations, heap, scale }
const REPLAYED_CHANGES = 200

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    runs: { type: 'string', default: '7' },
    processor: { type: 'boolean' },
    release: { type: 'string', default: '09e82bc' }
  }
})
const allParts = [...ON_EACH_FOLDER, ...Object.keys(ON_OWN_INPUT)]
const parts = values.only?.split(',') ?? (positionals.length > 0 ? ON_EACH_FOLDER : allParts)
if (parts.some((part) => !allParts.includes(part))) throw new Error(`--only takes some of: ${allParts.join(',')}`)
const isWanted = (part) => parts.includes(part)

const NODE = process.execPath
const CLI = resolve(process.env.REALDEPS_CLI ?? 'dist/cli/index.js')
const realdeps = (folder, ...args) => ({ folder, command: [NODE, CLI, ...args] })
const check = (folder) => realdeps(folder, 'check')
const pinned = () => [...PYPI_PACKAGES.map(pypiSources), ...NPM_PACKAGES.map(npmSources)]
const comparisons = new Comparisons(Number(values.runs), values.processor ? 'processor' : 'seconds')

async function onFolder(folder) {
  const files = filesIn(folder)
  const [python, scripts] = [PYTHON_FILE, SCRIPT_FILE].map((kind) => files.filter((file) => kind.test(file)).length)
  const input = `${basename(folder)}, ${Math.max(python, scripts)} files`
  const isNpm = python <= scripts && existsSync(join(folder, 'package.json'))

  const others = {}
  const add = (name, ...command) => (others[name] = { folder, command })
  if (isWanted('release')) add(`release ${values.release}`, NODE, releaseCli(values.release), 'check')
  // -I keeps the scanned folder off Python's path.
  if (isWanted('deptry') && python > scripts) add('deptry', join(deptryPeer(), 'bin/python'), '-I', '-m', 'deptry', '.')
  if (isWanted('fallow') && isNpm) {
    const fallow = join(nodePeers(), 'node_modules/.bin/fallow')
    add('fallow', fallow, 'dead-code', '--unused-deps', '--unlisted-deps', '--no-cache')
  }
  if (Object.keys(others).length > 0) comparisons.add(input, check(folder), others)
  if (isWanted('knip') && isNpm) await besideKnip(folder, input)
  if (isWanted('base')) withBase(folder, input)
  if (isWanted('replay')) perReplayedChange(folder, input)
}

async function besideKnip(original, input) {
  const modules = join(nodePeers(), 'node_modules')
  const { pluginNames } = await import(join(modules, 'knip/dist/types/PluginNames.js'))
  const folder = withoutConfiguration(original, pluginNames)
  comparisons.add(input, check(folder), { knip: { folder, command: [join(modules, '.bin/knip'), '--dependencies'] } })
}

function withBase(original, input) {
  const folder = withPullRequest(original)
  comparisons.add(input, realdeps(folder, 'check', '--base', 'HEAD^'), { 'itself, without --base': check(folder) })
}

function perReplayedChange(original, input) {
  const { cwd, changes } = withHistory(original, REPLAYED_CHANGES)
  const replay = { ...realdeps(cwd, 'replay', '--last', String(changes)), times: changes }
  const runs = Math.min(3, comparisons.runs)
  comparisons.add(`${input}, each of ${changes} changes`, replay, { 'a plain check': check(cwd) }, runs)
}

function start() {
  const folder = twoLines()
  const empty = { folder, command: [NODE, emptyScript()] }
  comparisons.add('a two-line Python project', check(folder), { 'an empty script': empty }, comparisons.runs * 5)
}

function declarations() {
  for (const [command, count] of Object.entries({ check: 1200, fix: 120 })) {
    for (const ecosystem of Object.keys(ECOSYSTEMS)) {
      const [few, many] = [count, count * 10].map((size) => realdeps(() => withDeclarations(ecosystem, size), command))
      comparisons.add(`${command}, ${count * 10} declarations, ${ecosystem}`, many, { 'itself, on a tenth': few })
    }
  }
}

function heap() {
  for (const ecosystem of Object.keys(ECOSYSTEMS)) {
    for (const hasLoad of [false, true]) {
      const command = [NODE, '--max-old-space-size=512', CLI, 'check']
      const run = measure({ folder: withLongScript(ecosystem, hasLoad), command })
      const input = `7 MiB of ${ecosystem}, ${hasLoad ? 'with' : 'without'} a load`
      row('a heap of 512 MB', input, ['passes', 'fails', 'refuses'][run.status] ?? 'aborts', cell(run), '')
    }
  }
}

function scale() {
  const packages = pinned()
  const folder = sideBySide(10_000, packages)
  const reading = { folder, command: [NODE, join(import.meta.dirname, 'read-only.mjs')] }
  comparisons.add('10,000 files', check(folder), { 'listing and reading': reading })
  const [small, middle, large] = [1000, 10_000, 100_000].map((files) => check(inSlices(files, packages)))
  comparisons.add('10,000 files in 50 projects', middle, { 'itself, on a tenth': small })
  comparisons.add('100,000 files in 500 projects', large, { 'itself, on a tenth': middle }, 1)
}

row('beside', 'input', 'ratio', 'realdeps', 'the other')
row('---', '---', '---', '---', '---')
if (ON_EACH_FOLDER.some(isWanted)) {
  for (const folder of positionals.length > 0 ? positionals.map((path) => resolve(path)) : pinned()) {
    await onFolder(folder)
  }
  comparisons.summarise()
}
for (const [part, run] of Object.entries(ON_OWN_INPUT)) if (isWanted(part)) run()
