// Usage: node scripts/check-fix.mjs FOLDER...
// Runs `realdeps fix`, with and without --warnings, on a copy of each folder, and checks that the manifests still
// parse, that the findings it claims are gone, that none is added, and that a second run changes nothing.
// A FOLDER may also be a case (.txtar). REALDEPS_CLI names another build than dist/.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join, resolve } from 'node:path'
import { parse as parseToml } from 'smol-toml'
import { parse as parseYaml } from 'yaml'

const CLI = resolve(process.env.REALDEPS_CLI ?? 'dist/cli/index.js')
const CLAIM = /^(.+): (?:Added|Moved|Removed) `(.+)` \(([\w-]+)\)/gm

/** Stricter than the readers of realdeps, and independent of its edits. */
const PARSERS = [
  [/\.json$/, JSON.parse],
  [/\.toml$|Pipfile$/, parseToml],
  [/\.ya?ml$/, parseYaml]
]

const realdeps = (cwd, ...args) =>
  spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: 'utf8', maxBuffer: 1 << 28 })
const check = (folder) => JSON.parse(realdeps(folder, 'check', '--format', 'json').stdout)
const idOf = (finding) => `${finding.rule} ${finding.package} ${finding.project}`

function copy(source, folder) {
  if (!source.endsWith('.txtar')) {
    const filter = (path) => !['.git', 'node_modules'].includes(basename(path))
    return cpSync(source, folder, { recursive: true, verbatimSymlinks: true, filter })
  }
  const [, ...parts] = readFileSync(source, 'utf8').split(/^-- (.+) --\n/m)
  for (let index = 0; index < parts.length; index += 2) {
    if (parts[index] === 'expect') continue
    mkdirSync(dirname(join(folder, parts[index])), { recursive: true })
    writeFileSync(join(folder, parts[index]), parts[index + 1])
  }
}

function parseFault(folder, file) {
  try {
    PARSERS.find(([name]) => name.test(file))?.[1](readFileSync(join(folder, file), 'utf8').replace(/^\uFEFF/, ''))
    return []
  } catch (error) {
    return [`${file} does not parse: ${error.message}`]
  }
}

function trial(folder, before, flags) {
  const { stdout, stderr } = realdeps(folder, 'fix', ...flags)
  const claims = [...stdout.matchAll(CLAIM)]
  const after = claims.length > 0 ? check(folder) : before
  const [known, remaining] = [before, after].map(({ findings }) => new Set(findings.map(idOf)))
  const gone = [...known].filter((id) => !remaining.has(id))
  const timesIn = (ids, start) => ids.filter((id) => id.startsWith(start)).length
  const claimed = claims.map(([, , name, rule]) => `${rule} ${name} `)
  const faults = [
    ...(stderr.match(/unexpected failure.*/) ?? []),
    ...claims.flatMap(([, files]) => files.split(', ')).flatMap((file) => parseFault(folder, file)),
    ...after.problems
      .filter(({ file }) => !before.problems.some((problem) => problem.file === file))
      .map(({ file, message }) => `new problem: ${file} ${message}`),
    ...claimed.filter((id) => timesIn(gone, id) < timesIn(claimed, id)).map((id) => `not gone: ${id}`),
    ...[...remaining].filter((id) => !known.has(id)).map((id) => `added: ${id}`),
    ...(claims.length > 0 && realdeps(folder, 'fix', '--dry-run', ...flags).stdout ? ['a second run changes more'] : [])
  ]
  return { after, faults, fixed: claims.length, left: stdout.match(/: Left `/g)?.length ?? 0 }
}

const totals = { folders: 0, errors: 0, errorsLeft: 0, warnings: 0, faults: 0 }
for (const source of process.argv.slice(2)) {
  const folder = mkdtempSync(join(tmpdir(), 'realdeps-fix-'))
  try {
    copy(source, folder)
    const errors = trial(folder, check(folder), [])
    const warnings = trial(folder, errors.after, ['--warnings'])
    const faults = [...errors.faults, ...warnings.faults]
    const counts = `errors: ${errors.fixed} fixed, ${errors.left} left; warnings: ${warnings.fixed} fixed`
    console.log([`${faults.length > 0 ? 'FAIL' : 'ok  '} ${basename(source)} (${counts})`, ...faults].join('\n       '))
    totals.folders++
    totals.errors += errors.fixed
    totals.errorsLeft += errors.left
    totals.warnings += warnings.fixed
    totals.faults += faults.length
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
console.log(
  `${totals.folders} folders: ${totals.errors} errors fixed and ${totals.errorsLeft} left, ` +
    `${totals.warnings} warnings fixed, ${totals.faults} faults`
)
process.exitCode = totals.faults > 0 || totals.folders === 0 ? 1 : 0
