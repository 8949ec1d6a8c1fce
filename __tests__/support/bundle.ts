// The built bundles, started as processes.
import { spawnSync } from 'node:child_process'
import { join, resolve } from 'node:path'

const DIST = resolve(process.env.REALDEPS_DIST ?? 'dist')

export const CLI = join(DIST, 'cli', 'index.js')
export const ACTION = join(DIST, 'index.js')

const WITHOUT_PYTHON_ENVIRONMENT = { VIRTUAL_ENV: undefined, CONDA_PREFIX: undefined, pythonLocation: undefined }

export function runCli(args, { cwd = undefined, env = {}, nodeOptions = [] } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeOptions, CLI, ...args], {
    cwd,
    env: { ...process.env, ...WITHOUT_PYTHON_ENVIRONMENT, ...env },
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    timeout: 100_000
  })
  return { status, stdout, stderr }
}
