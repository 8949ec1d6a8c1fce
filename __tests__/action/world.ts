// A repository on the stand-in, and the Action's bundle run on it as a step of a workflow.
import { mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect } from '@jest/globals'
import { ACTION } from '../support/bundle.js'
import { writeProject } from '../support/project.js'
import { Repository } from './stand-in/repository.mjs'
import { checkOut, pullRequestPayload, runStep } from './stand-in/runner.mjs'
import { StandIn } from './stand-in/server.mjs'

export const lines = (...texts) => texts.map((text) => `${text}\n`).join('')

export const CLEAN = { 'requirements.txt': lines('flask'), 'shop/app.py': lines('import flask') }
/** Has the error `unused requests`. */
export const FAULTY = { ...CLEAN, 'requirements.txt': lines('flask', 'requests') }
/** Adds the error `missing PyYAML`. */
export const ADD_YAML = { 'shop/config.py': lines('import os', 'import yaml') }

/** Adds one guess, `unused urllib3`: it may be there to pin what requests installs. */
export const ADD_GUESS = {
  'requirements.txt': lines('flask', 'requests', 'urllib3<2'),
  'shop/app.py': lines('import flask', 'import requests')
}

export const filler = (amount, name = 'x') => Array.from({ length: amount }, (_, index) => `${name}${index} = ${index}`)

export const packageJson = (fields) => `${JSON.stringify({ name: 'shop', private: true, ...fields }, null, 2)}\n`

export const newIn = ({ report }) => report.findings.flatMap((one) => (one.new ? [`${one.rule} ${one.package}`] : []))

const running = []
afterEach(() => {
  const hubs = running.splice(0)
  hubs.forEach((hub) => hub.stop())
  expect(hubs.flatMap((hub) => hub.violations)).toEqual([])
})

/** `main` holds the first files. The pull request, if there is one, changes the second. */
export async function openWorld(main, topic = undefined) {
  const temporary = writeProject({})
  const repository = new Repository(join(temporary, 'hosted'))
  repository.commit('main', main)
  if (topic) repository.commit('topic', topic)
  const hub = await new StandIn(repository).start()
  running.push(hub)

  /** `checkout` is `merge`, or a branch. `prepare` may change the workspace before the step starts. */
  async function run(options = {}) {
    const { event = 'pull_request', checkout = 'merge', depth = 1, withGit = true, into = '.', prepare } = options
    const merged = event === 'pull_request' || checkout === 'merge' ? repository.merge() : undefined
    const onDisk = checkout === 'merge' ? merged : repository.git('rev-parse', checkout)
    const workspace = mkdtempSync(join(temporary, 'workspace-'))
    checkOut(hub, join(workspace, into), onDisk, depth)
    if (!withGit) rmSync(join(workspace, '.git'), { recursive: true })
    prepare?.(workspace)
    const payload = options.payload ?? (event.startsWith('pull_request') ? pullRequestPayload(repository, options) : {})
    const commit = event === 'pull_request_target' ? repository.git('rev-parse', 'main') : (merged ?? onDisk)
    const step = await runStep(ACTION, hub, { ...options, workspace, temporary, event, payload, commit })
    // A re-run keeps the event and the commit of the original run.
    const rerun = () => runStep(ACTION, hub, { ...options, workspace, temporary, event, payload, commit })
    return { ...step, workspace, commit: onDisk, rerun }
  }
  return { hub, repository, run }
}
