// Runs programs, out of reach of the machine's own packages.
import { spawnSync } from 'node:child_process'

const TIMEOUT = 10 * 60_000

/** Each of these would let a clean install see packages from elsewhere. */
const LEAKS = ['PYTHONPATH', 'VIRTUAL_ENV', 'CONDA_PREFIX', 'NODE_PATH', 'NODE_ENV']

const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !LEAKS.includes(name))),
  ELECTRON_SKIP_BINARY_DOWNLOAD: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
  PIP_DISABLE_PIP_VERSION_CHECK: '1'
}

export function run(cwd, [command, ...args]) {
  const options = { cwd, env: ENV, encoding: 'utf8', timeout: TIMEOUT, maxBuffer: 1 << 26 }
  const { status, stdout, stderr, error } = spawnSync(command, args, options)
  return { works: status === 0, stdout: stdout ?? '', output: error?.message ?? stdout + stderr }
}

export const tailOf = ({ output }) => output.trimEnd().split('\n').slice(-15).join('\n')

/** For a step that is not on trial. */
export function mustRun(cwd, command) {
  const result = run(cwd, command)
  if (!result.works) throw new Error(`${command.join(' ')} failed\n${tailOf(result)}`)
  return result
}
