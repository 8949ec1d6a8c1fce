// A case is one txtar file: a description, each file after a `-- path --` line, and every finding after `-- expect --`:
//   error|warning rule package project
//   guess rule package project doubt
// `npm run cases:update` rewrites that section, and the snapshots of what the user reads.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const FOLDER = join('__tests__', 'cases')

export const CASE_NAMES = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.txtar'))
  .sort()

export function readCase(name) {
  const files = {}
  let current
  for (const line of readFileSync(join(FOLDER, name), 'utf8').split(/(?<=\n)/)) {
    const path = /^-- (.+) --\n$/.exec(line)?.[1]
    if (path) files[(current = path)] = ''
    else if (current) files[current] += line
  }
  const { expect = '', ...rest } = files
  const lines = expect.split('\n').filter(Boolean)
  return { files: rest, lines, expectations: lines.map(parseExpectation) }
}

function parseExpectation(line) {
  const [degree, rule, name, project, doubtId] = line.split(' ')
  return { degree, rule, package: name, project, doubtId }
}

export function writeExpectations(name, lines) {
  const text = readFileSync(join(FOLDER, name), 'utf8').replace(/^-- expect --\n(?:(?!-- .+ --$).*\n?)*/m, '')
  writeFileSync(join(FOLDER, name), text + ['-- expect --', ...lines, ''].join('\n'))
}
