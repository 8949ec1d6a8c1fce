// What a runner does around the Action: the checkout, the event, the environment, and reading what the step wrote.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { pathToFileURL } from 'node:url'
import { git, GIT_ENV } from './repository.mjs'
import { REPOSITORY, TOKEN } from './server.mjs'

/** Like actions/checkout with `persist-credentials: false`. A depth of 0 takes all history. */
export function checkOut(hub, folder, commit, depth = 1) {
  mkdirSync(folder, { recursive: true })
  git(folder, 'init', '--quiet', '--template=')
  git(folder, 'remote', 'add', 'origin', `${hub.url}/${REPOSITORY}`)
  const extent = depth > 0 ? [`--depth=${depth}`] : ['+refs/heads/*:refs/remotes/origin/*']
  git(folder, 'fetch', '--quiet', pathToFileURL(hub.repository.folder).href, commit, ...extent)
  git(folder, 'checkout', '--quiet', '--detach', commit)
}

export function pullRequestPayload(repository, { base = 'main', source = REPOSITORY } = {}) {
  const [headId, baseId] = repository.git('rev-parse', 'topic', base).split('\n')
  return {
    pull_request: {
      number: 1,
      head: { sha: headId, ref: 'topic', repo: { full_name: source } },
      base: { sha: baseId, ref: 'main', repo: { full_name: REPOSITORY } }
    }
  }
}

/** Runs a bundle as a step. It inherits no environment, so it knows no address but the stand-in's. */
export async function runStep(bundle, hub, { workspace, temporary, event, payload, commit, inputs = {}, env = {} }) {
  const folder = mkdtempSync(join(temporary, 'step-'))
  const file = (name, content = '') => {
    writeFileSync(join(folder, name), content)
    return join(folder, name)
  }
  const given = Object.entries({ 'github-token': TOKEN, ...inputs })
  const variables = {
    ...GIT_ENV,
    ...hub.addresses,
    ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
    GITHUB_REPOSITORY: REPOSITORY,
    GITHUB_WORKSPACE: workspace,
    GITHUB_WORKFLOW: 'Dependencies',
    GITHUB_JOB: 'realdeps',
    GITHUB_RUN_ID: '7',
    GITHUB_SHA: commit,
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: file('event.json', JSON.stringify(payload ?? {})),
    GITHUB_OUTPUT: file('output'),
    GITHUB_STEP_SUMMARY: file('summary'),
    RUNNER_TEMP: folder,
    ...env
  }
  const step = spawn(process.execPath, [bundle], { cwd: workspace, env: variables })
  const [stdout, stderr, [status]] = await Promise.all([text(step.stdout), text(step.stderr), once(step, 'close')])
  const read = (name) => readFileSync(join(folder, name), 'utf8')
  const outputs = Object.fromEntries([...read('output').matchAll(/^(\w+)<<(.+)\n(.*)\n\2$/gm)].map((m) => [m[1], m[3]]))
  const commands = commandsIn(stdout + stderr)
  const named = (name) => commands.filter((command) => command.name === name)
  return {
    status,
    log: stdout + stderr,
    outputs,
    report: outputs.report && JSON.parse(readFileSync(outputs.report, 'utf8')),
    summary: read('summary'),
    commands,
    errors: named('error'),
    warnings: named('warning'),
    notices: named('notice')
  }
}

/** Whatever the runner would obey. */
function commandsIn(log) {
  return log.split(/\r\n?|\n/).flatMap((line) => {
    const [, name, properties = '', message] =
      /^\s*::([\w-]+) ?(.*?)::(.*)/.exec(line) ?? /##\[([\w-]+)/.exec(line) ?? []
    const pairs = properties.split(',').map((pair) => pair.split('='))
    return name ? [{ ...Object.fromEntries(pairs.filter(([key]) => key)), name, message }] : []
  })
}
