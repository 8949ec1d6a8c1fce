// The ways in which workflows put a pull request on disk. Each gives the options for a world's `run`.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { mkdirSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { writeFiles, writeProject } from '../support/project.js'
import { git, gitBytes } from './stand-in/repository.mjs'
import { lines } from './world.js'

const urlOf = (repository) => pathToFileURL(repository.folder).href

function empty(folder) {
  for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true })
}

/** What actions/checkout does without git. */
export const archive = (repository, revision, into = '.') => ({
  env: { PATH: writeProject({}) },
  prepare(workspace) {
    empty(workspace)
    mkdirSync(join(workspace, into), { recursive: true })
    execFileSync('tar', ['-x', '-C', join(workspace, into)], {
      input: gitBytes(repository.folder, 'archive', revision)
    })
  }
})

/** What it does for `sparse-checkout`: the clone has no content outside the folders. */
export const sparse = (repository, ...folders) => ({
  prepare(workspace) {
    const [origin, commit] = [git(workspace, 'remote', 'get-url', 'origin'), git(workspace, 'rev-parse', 'HEAD')]
    empty(workspace)
    git(workspace, 'init', '--quiet', '--template=')
    git(workspace, 'remote', 'add', 'origin', urlOf(repository))
    git(workspace, 'fetch', '--quiet', '--depth=1', '--filter=blob:none', 'origin', commit)
    git(workspace, 'sparse-checkout', 'set', ...folders)
    git(workspace, 'checkout', '--quiet', '--detach', commit)
    git(workspace, 'remote', 'set-url', 'origin', origin)
  }
})

export function cloneAnother(folder) {
  writeFiles(folder, { 'requirements.txt': lines('humanize'), 'tool.py': lines('import numpy') })
  git(folder, 'init', '--quiet', '--template=')
  git(folder, 'add', '--all')
  git(folder, 'commit', '--quiet', '--message', 'Another repository')
}

export const generate = (workspace) =>
  writeFiles(workspace, { 'shop/schema_pb2.py': lines('import grpc'), 'shop/app.py': lines('import numpy') })

export const digestOf = (text) => createHash('sha256').update(text).digest('hex')

/** What a commit holds of a file in Git LFS. */
export const pointerTo = (text) =>
  lines('version https://git-lfs.github.com/spec/v1', `oid sha256:${digestOf(text)}`, `size ${text.length}`)

export const LARGE_SOURCE = lines('import scipy')

/** Git's own switch for testing a folder of another owner. */
export const OTHER_OWNER = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }

const inFullClone = (checkout, ...command) => ({
  checkout,
  depth: 0,
  prepare: (workspace) => git(workspace, ...command)
})

const TARGET = { event: 'pull_request_target', checkout: 'main', inputs: { scope: 'new' } }

export const CHECKOUTS = {
  'the default checkout': () => ({}),
  'the head': () => ({ checkout: 'topic' }),
  'a subfolder': () => ({ into: 'src/shop' }),
  'a subfolder that `path` names': () => ({ into: 'shop', inputs: { path: 'shop' } }),
  'a subfolder beside another clone': () => ({
    into: 'shop',
    prepare: (workspace) => cloneAnother(join(workspace, 'helpers'))
  }),
  'a container, with no token': () => ({ depth: 0, env: OTHER_OWNER, inputs: { 'github-token': '' } }),
  'a container': () => ({ env: OTHER_OWNER }),
  'generated and edited files': () => ({ prepare: generate }),
  'generated files that a step commits': () => ({
    prepare(workspace) {
      generate(workspace)
      git(workspace, 'add', '--all')
      git(workspace, 'commit', '--quiet', '--message', 'Generate')
    }
  }),
  'a second repository in the workspace': () => ({ prepare: (workspace) => cloneAnother(join(workspace, 'shop/kit')) }),
  'the head, into which a step merges main': () => inFullClone('topic', 'merge', '--no-edit', 'origin/main'),
  'the head, which a step rebases': () => inFullClone('topic', 'rebase', 'origin/main'),
  'main, into which a step merges the head': () =>
    inFullClone('main', 'merge', '--no-ff', '--no-commit', 'origin/topic'),
  'a sparse checkout': (repository) => sparse(repository, 'docs'),
  'a checkout that has the files of Git LFS': () => ({
    prepare: (workspace) => writeFiles(workspace, { 'shop/model.py': LARGE_SOURCE })
  }),
  'an archive of the merge commit': (repository) => archive(repository, 'refs/pull/1/merge'),
  'an archive of the head': (repository) => archive(repository, 'topic'),
  'an archive in a subfolder': (repository) => archive(repository, 'refs/pull/1/merge', 'src'),
  'an archive in a subfolder that `path` names': (repository) => ({
    ...archive(repository, 'refs/pull/1/merge', 'src'),
    inputs: { path: 'src' }
  }),
  pull_request_target: () => TARGET,
  'pull_request_target without git': (repository) => ({ ...TARGET, ...archive(repository, 'main') }),
  'a merge queue': (repository) => ({
    event: 'merge_group',
    payload: { merge_group: { base_sha: repository.git('rev-parse', 'main') } }
  }),
  'a force push': (repository) => ({
    event: 'push',
    checkout: 'topic',
    inputs: { scope: 'new' },
    payload: { forced: true, before: repository.commit('overwritten', { 'shop/app.py': lines('import flask') }) }
  })
}
