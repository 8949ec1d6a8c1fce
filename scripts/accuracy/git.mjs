import { execFile } from 'node:child_process'
import { promisify } from 'node:util'

export const run = (program, args, options) => promisify(execFile)(program, args, { maxBuffer: 1 << 30, ...options })

export async function git(cwd, ...args) {
  const env = { ...process.env, GIT_LFS_SKIP_SMUDGE: '1', GIT_TERMINAL_PROMPT: '0' }
  return (await run('git', args, { cwd, env })).stdout.trim()
}

export const succeeds = (promise) =>
  promise.then(
    () => true,
    () => false
  )
