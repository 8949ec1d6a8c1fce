import { readFileSync } from 'node:fs'
import * as v from 'valibot'
import { messageOf, UsageError } from '../errors.js'

export interface PullRequest {
  number: number
  head?: string
  /** The base branch's commit when the event was made. The branch may have moved on since. */
  base?: string
  baseBranch?: string
  /** It comes from a fork or from Dependabot, so the token is expected to be read-only. */
  fromOutside: boolean
}

/** A push to a branch that was there before. */
export interface Push {
  before: string
  forced?: boolean
  defaultBranch?: string
}

/** What the runner says about this run. */
export interface WorkflowEvent {
  name: string
  /** `owner/name`, or empty outside a workflow. */
  repository: string
  commit?: string
  pullRequest?: PullRequest
  push?: Push
  /** What a merge group was built on. */
  queuedOn?: string
  serverUrl: string
  apiUrl: string
  graphqlUrl: string
  runUrl?: string
}

export const CommitId = v.pipe(v.string(), v.regex(/^[0-9a-f]{7,64}$/))

/** Payloads vary between events and versions of GitHub, so a field that is absent or odd is only unknown. */
const lenient = <T extends v.GenericSchema>(schema: T) => v.fallback(v.optional(schema), undefined)

const Branch = lenient(
  v.object({
    sha: lenient(CommitId),
    ref: lenient(v.string()),
    repo: lenient(v.nullable(v.object({ full_name: lenient(v.string()), fork: lenient(v.boolean()) })))
  })
)

const Payload = v.object({
  number: lenient(v.number()),
  before: lenient(CommitId),
  forced: lenient(v.boolean()),
  repository: lenient(v.object({ default_branch: lenient(v.string()) })),
  merge_group: lenient(v.object({ base_sha: lenient(CommitId) })),
  pull_request: lenient(
    v.object({
      number: lenient(v.number()),
      head: Branch,
      base: Branch,
      user: lenient(v.object({ login: v.string() }))
    })
  )
})

type Payload = v.InferOutput<typeof Payload>

export function readEvent(env: NodeJS.ProcessEnv): WorkflowEvent {
  const name = env.GITHUB_EVENT_NAME ?? ''
  const repository = env.GITHUB_REPOSITORY ?? ''
  const payload = readPayload(env.GITHUB_EVENT_PATH)
  const address = (given: string | undefined, otherwise: string): string => (given || otherwise).replace(/\/$/, '')
  const serverUrl = address(env.GITHUB_SERVER_URL, 'https://github.com')
  const apiUrl = address(env.GITHUB_API_URL, 'https://api.github.com')
  return {
    name,
    repository,
    commit: v.parse(lenient(CommitId), env.GITHUB_SHA),
    pullRequest: /^pull_request(_target)?$/.test(name) ? pullRequestOf(payload, env) : undefined,
    push: name === 'push' ? pushOf(payload) : undefined,
    queuedOn: name === 'merge_group' ? payload.merge_group?.base_sha : undefined,
    serverUrl,
    apiUrl,
    graphqlUrl: address(env.GITHUB_GRAPHQL_URL, `${apiUrl.replace(/\/v3$/, '')}/graphql`),
    runUrl: env.GITHUB_RUN_ID ? `${serverUrl}/${repository}/actions/runs/${env.GITHUB_RUN_ID}` : undefined
  }
}

function readPayload(path: string | undefined): Payload {
  try {
    return v.parse(Payload, path ? JSON.parse(readFileSync(path, 'utf8')) : {})
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return v.parse(Payload, {})
    throw new UsageError(`The event in GITHUB_EVENT_PATH cannot be read: ${messageOf(error)}`)
  }
}

function pushOf({ before, forced, repository }: Payload): Push | undefined {
  // The first push of a branch has only zeros here.
  if (before === undefined || !/[^0]/.test(before)) return undefined
  return { before, forced, defaultBranch: repository?.default_branch }
}

function pullRequestOf(payload: Payload, env: NodeJS.ProcessEnv): PullRequest | undefined {
  const { number = payload.number, head, base, user } = payload.pull_request ?? {}
  if (number === undefined) return undefined
  const source = head?.repo
  // A fork that has been deleted is null.
  const isFork = source?.full_name ? source.full_name !== env.GITHUB_REPOSITORY : source === null || source?.fork
  const isDependabot = [env.GITHUB_ACTOR, user?.login].includes('dependabot[bot]')
  return { number, head: head?.sha, base: base?.sha, baseBranch: base?.ref, fromOutside: isFork || isDependabot }
}
