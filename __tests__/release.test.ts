// The step of the release workflow that moves the major tag, with a `gh` that only prints what it is asked.
import { spawnSync } from 'node:child_process'
import { chmodSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { expect, test } from '@jest/globals'
import { runGit, writeRepository } from './support/git.js'
import { writeProject } from './support/project.js'

function moveTag(release, otherTags, ghStatus = 0) {
  const cwd = writeRepository({ 'README.md': 'Hello' })
  for (const tag of [release, ...otherTags]) runGit(cwd, 'tag', '--annotate', '--message', tag, tag)
  const bin = writeProject({ gh: `#!/bin/sh\necho "gh $*"\nexit ${ghStatus}\n` })
  chmodSync(join(bin, 'gh'), 0o755)
  const env = { PATH: `${bin}${delimiter}${process.env.PATH}`, GITHUB_REPOSITORY: 'example/shop' }
  const { status, stdout } = spawnSync(resolve('scripts/move-major-tag.sh'), [release], { cwd, env, encoding: 'utf8' })
  return { status, stdout: stdout.trim().replaceAll(runGit(cwd, 'rev-parse', 'HEAD'), 'COMMIT') }
}

test.each([
  ['v1.0.0', [], '--method POST repos/example/shop/git/refs --raw-field ref=refs/tags/v1'],
  [
    'v1.10.0',
    ['v1', 'v1.9.0', 'v1.11.0-rc.1', 'v2.0.0'],
    '--method PATCH repos/example/shop/git/refs/tags/v1 --field force=true'
  ]
])('%s gets the major tag through the API', (release, otherTags, request) => {
  expect(moveTag(release, otherTags)).toEqual({
    status: 0,
    stdout: `gh api --silent ${request} --raw-field sha=COMMIT`
  })
})

test('a release of an older line leaves the tag alone', () => {
  expect(moveTag('v1.9.1', ['v1', 'v1.10.0'])).toEqual({ status: 0, stdout: 'v1 stays with v1.10.0.' })
})

test('a refusal fails the job, and names the command that finishes it', () => {
  expect(moveTag('v1.0.1', ['v1'], 1)).toEqual({
    status: 1,
    stdout: expect.stringMatching(/^::error::.*git push --force origin COMMIT:refs\/tags\/v1/m)
  })
})
