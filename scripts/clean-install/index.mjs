// Holds the cases that break a clean install to the truth. docs/clean-install.md describes the method.
// Usage: node scripts/clean-install/index.mjs [--python PATH]... [--node PATH]... [--keep] [PART-OF-A-NAME...]
// Interpreters are also taken from PATH. --keep leaves the folders in place. REALDEPS_CLI names another build than dist/.
// It installs packages with pip and npm, and so needs the network. It runs no code but our cases and their packages.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { npmInstaller } from './npm.mjs'
import { NPM_TRIALS } from './npm-trials.mjs'
import { pythonInstaller } from './python.mjs'
import { PYTHON_TRIALS } from './python-trials.mjs'
import { runTrial } from './trial.mjs'

const paths = { type: 'string', multiple: true, default: [] }
const { values, positionals } = parseArgs({
  options: { python: paths, node: paths, keep: { type: 'boolean' } },
  allowPositionals: true
})

const ecosystems = [
  { folder: 'python', trials: PYTHON_TRIALS, installer: pythonInstaller(values.python) },
  { folder: 'npm', trials: NPM_TRIALS, installer: npmInstaller(values.node) }
]

let held = 0
let failed = 0
for (const { folder, trials, installer } of ecosystems) {
  for (const trial of trials) {
    const name = `${folder}/${trial.name}`
    if (positionals.length > 0 && !positionals.some((part) => name.includes(part))) continue
    const scratch = mkdtempSync(join(tmpdir(), 'clean-install-'))
    try {
      console.log(`ok   ${name}: ${runTrial(name, trial, installer, scratch)}`)
      held++
    } catch (error) {
      console.log(`FAIL ${name}: ${error.message.replaceAll('\n', '\n       ')}`)
      failed++
    }
    if (values.keep) console.log(`     kept in ${scratch}`)
    else rmSync(scratch, { recursive: true, force: true })
  }
}
console.log(`${held} held, ${failed} failed`)
process.exitCode = failed > 0 || held === 0 ? 1 : 0
