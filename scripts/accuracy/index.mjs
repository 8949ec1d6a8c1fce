// Measures a build on real repositories at pinned commits. docs/accuracy.md explains the counts.
import { existsSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { Build } from './build.mjs'
import { changes, replay } from './counts/changes.mjs'
import { errors } from './counts/errors.mjs'
import { forgotten } from './counts/forgotten.mjs'
import { incidents } from './counts/incidents.mjs'
import { peers } from './counts/peers.mjs'
import { warnings } from './counts/warnings.mjs'
import { differences } from './differences.mjs'
import { Repository } from './repository.mjs'
import { appendRows, formatRow, hasTable, readRows } from './tables.mjs'

const USAGE = `Usage: npm run accuracy -- [COUNT...] [options]

COUNT            errors, changes, forgotten, incidents, warnings, replay or peers
                 (default: the first five; for another set errors, replay and forgotten)
--set NAME|DIR   the tables: a folder of scripts/accuracy/sets, or any other (default: audit)
--only LIST      python, npm, or parts of repositories' names, separated by commas
--build DIR      the build to measure (default: dist)
--against REV    also measure that commit's dist/, and print every finding that differs
--clones DIR     a folder of clones, each named owner+name (default: clone them)
--write          add the unjudged rows to the set's tables
--cache DIR      where clones, work trees and reports are kept (default: .cache/accuracy)
--jobs N         how many repositories are measured at once (default: one for each core)`

const OPTIONS = {
  set: { type: 'string', default: 'audit' },
  only: { type: 'string' },
  build: { type: 'string', default: 'dist' },
  against: { type: 'string' },
  clones: { type: 'string' },
  write: { type: 'boolean' },
  cache: { type: 'string', default: '.cache/accuracy' },
  jobs: { type: 'string', default: String(availableParallelism()) },
  help: { type: 'boolean' }
}

/**
 * A count's `measure` holds a build against one repository's rows of its `table`. Its `tally` turns the results
 * of all repositories into `figures`, `goals` that are met or not, and the rows to be `listed` under headings.
 */
const COUNTS = { errors, changes, forgotten, incidents, warnings, replay, peers }
const AUDIT_COUNTS = ['errors', 'changes', 'forgotten', 'incidents', 'warnings']
const BLIND_COUNTS = ['errors', 'replay', 'forgotten']

const EXIT_STATUS = { goalMissed: 1, couldNotRun: 2 }
const raiseStatus = (status) => (process.exitCode = Math.max(process.exitCode ?? 0, status))

function selectRepositories(set, { only, clones }, cache) {
  if (!hasTable(set, 'repos')) throw new Error(`${set} is no set: it lacks repos.tsv`)
  const rows = readRows(set, 'repos')
  const fits = (row, word) =>
    word === 'python' || word === 'npm' ? row.ecosystem === word : row.repo.toLowerCase().includes(word)
  const words = only?.toLowerCase().split(',') ?? ['']
  const stray = words.find((word) => !rows.some((row) => fits(row, word)))
  if (stray !== undefined) throw new Error(`no repository of ${set} matches "${stray}"`)
  return rows
    .filter((row) => words.some((word) => fits(row, word)))
    .map((row) => new Repository(row, { clones, cache }))
}

/** The results in the repositories' order. One that cannot be measured is reported, and never counted as clean. */
async function measureEach(repositories, jobs, measure) {
  const results = []
  const queue = repositories.entries()
  async function work() {
    for (const [index, repository] of queue) {
      results[index] = await measure(repository).catch((error) => {
        console.error(`accuracy: ${repository.name} is left out: ${error.message.trim()}`)
        raiseStatus(EXIT_STATUS.couldNotRun)
      })
    }
  }
  await Promise.all(Array.from({ length: jobs }, work))
  return { results: results.flatMap((result) => result ?? []), leftOut: results.filter((result) => !result).length }
}

async function takeCount(name, build, { set, repositories, jobs }) {
  const { table, measure, tally } = COUNTS[name]
  const rows = readRows(set, table)
  const rowsOf = (repository) => rows.filter(({ repo }) => repo === repository.name)
  const { results, leftOut } = await measureEach(repositories, jobs, (one) => measure(build, one, rowsOf(one)))

  const { figures, goals, listed } = tally(results)
  const missed = Object.keys(goals).filter((goal) => !goals[goal])
  if (leftOut > 0) figures.push(`${leftOut} of ${repositories.length} repositories left out`)
  return { table, listed, missed, figures: figures.join('; ') }
}

function printSection(heading, lines) {
  if (lines.length > 0) console.log(`# ${heading}\n${lines.join('\n')}\n`)
}

async function printDifferences(earlier, build, { repositories, jobs }) {
  const { results } = await measureEach(repositories, jobs, async (repository) => {
    const before = await earlier.findingsAt(repository, repository.pinned)
    return [{ repository, lines: differences(before, await build.findingsAt(repository, repository.pinned)) }]
  })
  for (const { repository, lines } of results) printSection(repository.name, lines)
  return results.flatMap(({ lines }) => lines).length
}

async function main() {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true })
  if (values.help) return console.log(USAGE)
  const defaults = values.set === 'audit' ? AUDIT_COUNTS : BLIND_COUNTS
  const names = positionals.length > 0 ? positionals : defaults
  const unknown = names.find((name) => !Object.hasOwn(COUNTS, name))
  if (unknown !== undefined) throw new Error(`there is no count "${unknown}"\n\n${USAGE}`)
  if (!/^[1-9]\d*$/.test(values.jobs)) throw new Error(`--jobs takes a number from 1, not "${values.jobs}"`)

  const cache = resolve(values.cache)
  const ownSet = join(import.meta.dirname, 'sets', values.set)
  const set = existsSync(ownSet) ? ownSet : values.set
  const scope = { set, repositories: selectRepositories(set, values, cache), jobs: Number(values.jobs) }
  const build = Build.inFolder(values.build, cache)
  const earlier = values.against === undefined ? undefined : await Build.atRevision(values.against, cache)

  const summary = []
  if (earlier) summary.push(`findings that differ: ${await printDifferences(earlier, build, scope)}`)
  for (const name of names) {
    const { table, listed, missed, figures } = await takeCount(name, build, scope)
    for (const [heading, rows] of Object.entries(listed)) {
      const lines = rows.map((row) => formatRow(table, row))
      printSection(`${name}: ${heading}`, lines)
    }
    const unlisted = listed.Unjudged?.filter((row) => row.isUnlisted) ?? []
    if (values.write && unlisted.length > 0) appendRows(set, table, unlisted)

    summary.push(`${name}: ${figures}`)
    if (earlier) summary.push(`  at ${values.against}: ${(await takeCount(name, earlier, scope)).figures}`)
    if (missed.length > 0) {
      summary.push(`  goals missed: ${missed.join('; ')}`)
      raiseStatus(EXIT_STATUS.goalMissed)
    }
  }
  console.log(summary.join('\n'))
}

await main().catch((error) => {
  console.error(`accuracy: ${error.message}`)
  raiseStatus(EXIT_STATUS.couldNotRun)
})
