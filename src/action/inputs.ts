import { getInput } from '@actions/core'
import { existsSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { UsageError } from '../errors.js'
import { digestOf } from '../report/fingerprint.js'
import { oneOf, type Options, parseOptions } from '../settings/options.js'
import { code } from '../text/strings.js'
import type { WorkflowEvent } from './event.js'

export interface Inputs {
  workspace: string
  /** The folder to check. Like every path here it is absolute. */
  root: string
  options: Options
  scope: 'new' | 'all'
  comment: 'on-findings' | 'always' | 'never'
  review: boolean
  /** Tells this job's comments from those of other jobs. */
  jobId: string
  sarifFile?: string
  token?: string
}

const input = (name: string): string | undefined => getInput(name) || undefined

export function readInputs(event: WorkflowEvent): Inputs {
  const workspace = resolve(process.env.GITHUB_WORKSPACE ?? '.')
  const pathIn = (name: string): string | undefined => {
    const written = input(name)
    // One workflow may serve every operating system, so either separator works on all of them.
    return written && resolve(workspace, written.replaceAll('\\', '/'))
  }
  const root = pathIn('path') ?? workspace
  if (!existsSync(root)) {
    throw new UsageError(`The path ${code(input('path') ?? '.')} does not exist. Has actions/checkout run?`)
  }
  const usualScope = event.name === 'pull_request' || event.name === 'merge_group' ? 'new' : 'all'
  return {
    workspace,
    root,
    options: parseOptions({
      'fail-on': input('fail-on'),
      env: pathIn('env'),
      ignore: input('ignore'),
      exclude: input('exclude'),
      'peer-settings': input('peer-settings')
    }),
    scope: oneOf('scope', input('scope') ?? usualScope, ['new', 'all']),
    comment: oneOf('comment', input('comment') ?? 'on-findings', ['on-findings', 'always', 'never']),
    review: oneOf('review', input('review') ?? 'true', ['true', 'false']) === 'true',
    jobId: jobIdOf(relative(workspace, root).replaceAll('\\', '/')),
    sarifFile: pathIn('sarif-file'),
    token: input('github-token')
  }
}

/** Comments store this, so its recipe must not change. */
function jobIdOf(path: string): string {
  const chosen = input('comment-id')
  if (chosen !== undefined) return digestOf(chosen)
  const { GITHUB_WORKFLOW: workflow = '', GITHUB_JOB: job = '' } = process.env
  return digestOf(workflow, job, (input('matrix') ?? 'null').replace(/\s/g, ''), path)
}
