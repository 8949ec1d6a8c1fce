// Small repositories on disk, and the engine run on them in this process.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll } from '@jest/globals'
import { analyze } from '../../src/analyze.js'
import { startRun } from '../../src/context.js'
import { advise } from '../../src/fix/advise.js'
import { openDiskTree } from '../../src/tree/disk.js'

// The environment that runs the tests must not pass for that of a scanned project.
for (const name of ['VIRTUAL_ENV', 'CONDA_PREFIX', 'pythonLocation']) delete process.env[name]

const folders = []
afterAll(() => folders.splice(0).forEach((folder) => rmSync(folder, { recursive: true, force: true })))

/** A value that is neither text nor bytes is written as JSON. */
export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || ArrayBuffer.isView(content)
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`)
  }
}

export function writeProject(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'realdeps-test-')))
  folders.push(folder)
  writeFiles(folder, files)
  return folder
}

export const checkFiles = async (files, options = {}) =>
  (await advise(await analyze(openDiskTree(writeProject(files)), options))).report

export const brief = (report) => report.findings.map((one) => `${one.level} ${one.rule} ${one.package} ${one.project}`)

/** `problems()` gives what has been reported to the context so far. */
export function contextOf(files, options = {}, mode = {}) {
  const { context, problems } = startRun(openDiskTree(writeProject(files)), options, mode)
  return Object.assign(context, { problems: () => [...problems.values()] })
}
