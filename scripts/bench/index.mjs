// Times realdeps beside its peers, as whole processes in one run, and prints ratios and peak memory.
// Usage: npm run bench -- [--only fallow,knip,deptry,base,replay,scale] [--runs N] [--processor] [FOLDER...]
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { deptryPeer, nodePeers, NPM_PACKAGES, npmSources, PYPI_PACKAGES, pypiSources } from './downloads.mjs'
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

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, runs: { type: 'string', default: '7' }, processor: { type: 'boolean' } }
})
const isWanted = (part) => values.only?.split(',').includes(part) ?? true
const here = (name) => join(import.meta.dirname, name)

const CLI = [process.execPath, resolve(process.env.REALDEPS_CLI ?? 'dist/cli/index.js')]
const REALDEPS = [...CLI, 'check']
const REPLAYED_CHANGES = 200
const QUIET = { DO_NOT_TRACK: '1', FALLOW_TELEMETRY_DISABLED: '1', FALLOW_UPDATE_CHECK: 'off' }

/** A command that does the same work many `times` is given the time of one. */
function measure({ cwd, command, times = 1 }) {
  // Node 20 reads that file of certificates at every start, whatever it runs.
  const env = { ...process.env, ...QUIET, NODE_EXTRA_CA_CERTS: undefined }
  const run = JSON.parse(execFileSync('python3', [here('measure.py'), ...command], { cwd, env, encoding: 'utf8' }))
  return { ...run, seconds: (values.processor ? run.processor : run.seconds) / times }
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

/** The two take turns, after one run each that fills the file cache. */
function compare(beside, input, ours, theirs, runs = Number(values.runs)) {
  const rounds = Array.from({ length: runs + 1 }, () => [measure(ours), measure(theirs)]).slice(1)
  const [our, their] = [0, 1].map((side) => ({
    seconds: median(rounds.map((round) => round[side].seconds)),
    megabytes: Math.max(...rounds.map((round) => round[side].megabytes)),
    // Every tool here exits with 1 for findings.
    failed: rounds.some((round) => ![0, 1].includes(round[side].status))
  }))
  const cell = ({ seconds, megabytes, failed }) =>
    failed ? 'could not run' : `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`
  const ratio = our.failed || their.failed ? '-' : (our.seconds / their.seconds).toFixed(2)
  console.log(`| ${[beside, input, ratio, cell(our), cell(their)].join(' | ')} |`)
}

async function besideNodePeers(cwd, input) {
  const modules = join(nodePeers(), 'node_modules')
  if (isWanted('fallow')) {
    const command = [join(modules, '.bin/fallow'), 'dead-code', '--unused-deps', '--unlisted-deps', '--no-cache']
    compare('fallow', input, { cwd, command: REALDEPS }, { cwd, command })
  }
  if (isWanted('knip')) {
    const { pluginNames } = await import(join(modules, 'knip/dist/types/PluginNames.js'))
    const bare = withoutConfiguration(cwd, pluginNames)
    const command = [join(modules, '.bin/knip'), '--dependencies']
    compare('knip', input, { cwd: bare, command: REALDEPS }, { cwd: bare, command })
  }
}

function besideDeptry(cwd, input) {
  // -I keeps the scanned folder off Python's path.
  const command = [join(deptryPeer(), 'bin/python'), '-I', '-m', 'deptry', '.']
  compare('deptry', input, { cwd, command: REALDEPS }, { cwd, command })
}

function besideItself(folder, input) {
  const cwd = withPullRequest(folder)
  compare(
    'itself, without --base',
    input,
    { cwd, command: [...REALDEPS, '--base', 'HEAD^'] },
    { cwd, command: REALDEPS }
  )
}

function perReplayedChange(folder, input) {
  const { cwd, changes } = withHistory(folder, REPLAYED_CHANGES)
  const replay = { cwd, command: [...CLI, 'replay', '--last', String(changes)], times: changes }
  const runs = Math.min(3, Number(values.runs))
  compare('a plain check', `${input}, each of ${changes} changes`, replay, { cwd, command: REALDEPS }, runs)
}

function atScale(packages) {
  const cwd = sideBySide(10_000, packages)
  const reading = { cwd, command: [process.execPath, here('read-only.mjs')] }
  compare('listing and reading', '10,000 files', { cwd, command: REALDEPS }, reading)
  const check = (files) => ({ cwd: inSlices(files, packages), command: REALDEPS })
  compare('itself, on a tenth', '10,000 files in 50 projects', check(10_000), check(1000))
  compare('itself, on a tenth', '100,000 files in 500 projects', check(100_000), check(10_000), 1)
}

const pinned = () => [...PYPI_PACKAGES.map(pypiSources), ...NPM_PACKAGES.map(npmSources)]

console.log('| beside | input | ratio | realdeps | the other |\n| --- | --- | --- | --- | --- |')
for (const folder of positionals.length > 0 ? positionals.map((path) => resolve(path)) : pinned()) {
  const files = filesIn(folder)
  const [python, scripts] = [PYTHON_FILE, SCRIPT_FILE].map((kind) => files.filter((file) => kind.test(file)).length)
  const input = `${basename(folder)}, ${Math.max(python, scripts)} files`
  if (python > scripts && isWanted('deptry')) besideDeptry(folder, input)
  if (python <= scripts && existsSync(join(folder, 'package.json'))) await besideNodePeers(folder, input)
  if (isWanted('base')) besideItself(folder, input)
  if (isWanted('replay')) perReplayedChange(folder, input)
}
if (positionals.length === 0 && isWanted('scale')) atScale(pinned())
