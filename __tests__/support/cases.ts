// A case is one txtar file: a description, each file after a `-- path --` line, and the findings after `-- expect --`.
//   rule package [project]     reported, at the rule's default level
//   ~ rule package [project]   reported, at either level
//   ? rule package [project]   may be reported, but only as a warning
import { readdirSync, readFileSync } from 'node:fs'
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
  const { expect, ...rest } = files
  return { files: rest, expectations: expect.split('\n').filter(Boolean).map(parseExpectation) }
}

function parseExpectation(line) {
  const [, mark, rule, name, project = '.'] = /^([~?]?)\s*(\S+)\s+(\S+)(?:\s+(\S+))?/.exec(line)
  return { mark, rule, package: name, project }
}
