import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const PROBE = fileURLToPath(new URL('probe.py', import.meta.url))

export const keyOf = (name) => name.toLowerCase().replace(/[-_.]+/g, '-')

/** For a module that imports nothing of the project. */
export function importTypeScript(file) {
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 }
  const { outputText } = ts.transpileModule(readFileSync(file, 'utf8'), { compilerOptions })
  return import(`data:text/javascript,${encodeURIComponent(outputText)}`)
}

/** A virtual environment that has these requirements. */
export function environmentWith(folder, requirements) {
  const python = join(folder, process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python')
  const output = (...args) =>
    execFileSync(python, args, { encoding: 'utf8', maxBuffer: 1 << 26, stdio: ['ignore', 'pipe', 'inherit'] })
  if (!existsSync(python)) execFileSync(process.env.PYTHON ?? 'python3', ['-m', 'venv', folder], { stdio: 'inherit' })
  output('-m', 'pip', 'install', '--quiet', ...requirements)
  return {
    offersOf: (names) => JSON.parse(output(PROBE, 'offers', ...names)),
    metadataOf(name) {
      const flags = ['--quiet', '--dry-run', '--no-deps', '--ignore-installed', '--ignore-requires-python']
      return JSON.parse(output('-m', 'pip', 'install', ...flags, '--report', '-', name)).install[0].metadata
    },
    pytest(cwd, plugins, args) {
      const options = { cwd, encoding: 'utf8', timeout: 120_000 }
      const { status, stdout, stderr } = spawnSync(python, [PROBE, 'run', plugins.join(','), ...args], options)
      return { status, output: stdout + stderr }
    }
  }
}
