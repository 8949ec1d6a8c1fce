import { expect, test } from '@jest/globals'
import { analyze } from '../src/analyze.js'
import { openDiskTree } from '../src/tree/disk.js'
import { writeProject } from './support/project.js'

/** How often files are asked for, in a tree of so many services that each have an unused declaration on both sides. */
async function readsFor(services) {
  const files = Array.from({ length: services }, (_, index) => [
    [`api${index}/requirements.txt`, 'humanize\n'],
    [`api${index}/app.py`, 'import yaml\n'],
    [`web${index}/package.json`, { name: `web${index}`, main: 'app.js', dependencies: { 'left-pad': '1' } }],
    [`web${index}/app.js`, "require('ms')\n"]
  ])
  const disk = openDiskTree(writeProject(Object.fromEntries(files.flat())))
  let reads = 0
  const { report } = await analyze({
    ...disk,
    read: (file) => (reads++, disk.read(file)),
    parsed: (file, parse) => (reads++, disk.parsed(file, parse))
  })
  expect(report.findings).toHaveLength(services * 4)
  return reads
}

test('ten times the projects asks for at most eleven times the files', async () => {
  expect(await readsFor(50)).toBeLessThanOrEqual(11 * (await readsFor(5)))
})
