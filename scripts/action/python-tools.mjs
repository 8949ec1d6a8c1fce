import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** The path of a command from a pinned PyPI package, which is installed under .cache/ on first use. */
export function pythonTool(command, requirement) {
  const environment = join(ROOT, '.cache', requirement.replace('==', '-'))
  const path = join(environment, 'bin', command)
  if (!existsSync(path)) {
    execFileSync('python3', ['-m', 'venv', '--clear', environment], { stdio: 'inherit' })
    const install = ['install', '--quiet', '--disable-pip-version-check', '--only-binary', ':all:', requirement]
    execFileSync(join(environment, 'bin', 'pip'), install, { stdio: 'inherit' })
  }
  return path
}
