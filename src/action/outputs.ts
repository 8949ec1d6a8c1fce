import { setOutput } from '@actions/core'
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { messageOf, UsageError } from '../errors.js'
import { renderSarif } from '../report/sarif.js'
import { verdictOf } from '../verdict.js'
import type { Check } from './check.js'

/** Outputs are small, so the report is a file. It lies outside the workspace, which stays as it was. */
export function writeOutputs({ report, failOn }: Check): void {
  const temporary = process.env.RUNNER_TEMP || tmpdir()
  mkdirSync(temporary, { recursive: true })
  const file = join(mkdtempSync(join(temporary, 'realdeps-')), 'report.json')
  writeFileSync(file, `${JSON.stringify(report, undefined, 2)}\n`)
  const verdict = verdictOf(report, failOn)
  setOutput('errors', verdict.errors)
  setOutput('warnings', verdict.warnings)
  setOutput('guesses', verdict.guesses)
  setOutput('new', verdict.new)
  setOutput('report', file)
}

export function writeSarif({ report, failOn }: Check, file: string, folder: string): void {
  const sarif = renderSarif(report, { folder, failOn })
  try {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, sarif)
  } catch (error) {
    throw new UsageError(`The sarif-file cannot be written: ${messageOf(error)}`)
  }
}
