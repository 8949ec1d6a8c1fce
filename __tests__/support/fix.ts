// `realdeps fix` run in this process, with the promises that it makes checked.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@jest/globals'
import { analyze } from '../../src/analyze.js'
import { clauseOf } from '../../src/edits/step.js'
import { advise } from '../../src/fix/advise.js'
import { Disk } from '../../src/fix/disk.js'
import { planFixes } from '../../src/fix/index.js'
import { cautionsOf, commandLines } from '../../src/fix/wording.js'
import { openDiskTree } from '../../src/tree/disk.js'
import { writeProject } from './project.js'

const idOf = ({ rule, package: name, project }) => `${rule} ${name} ${project}`

export async function fixFolder(folder, warnings = true) {
  const analysis = await analyze(openDiskTree(folder))
  const before = (await advise(analysis)).report
  const isWanted = ({ level }) => warnings || level === 'error'
  const disk = new Disk(folder)
  const outcome = await planFixes(analysis, disk, {}, isWanted)
  disk.write(outcome.changes)

  const again = await planFixes(await analyze(openDiskTree(folder)), new Disk(folder), {}, isWanted)
  const after = again.analysis.report
  const fixed = outcome.fixed.map(({ finding }) => idOf(finding))
  expect(again.changes).toEqual([])
  expect(before.problems).toEqual(expect.arrayContaining(after.problems))
  expect(before.findings.map(idOf).filter((id) => !fixed.includes(id))).toEqual(
    expect.arrayContaining(after.findings.map(idOf))
  )
  return {
    fixed,
    left: outcome.left.map(({ finding, reason }) => `${finding.package}: ${clauseOf(reason)}`),
    commands: commandLines(outcome.refreshes, ''),
    cautions: cautionsOf(outcome.refreshes, ''),
    findings: before.findings,
    changed: outcome.changes.map(({ file }) => file),
    bytesOf: (file) => readFileSync(join(folder, file)),
    textOf: (file) => readFileSync(join(folder, file), 'utf8')
  }
}

export const fixFiles = (files, warnings = true) => fixFolder(writeProject(files), warnings)
