// Usage: node scripts/compare-realreq.mjs
// Makes an environment with Flask, requests, PyYAML and realreq 0.7.4, compares `realdeps list` with realreq in it,
// and has pip install the list into a second one. Needs python3 and the network. REALDEPS_CLI names another build.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'

const CLI = resolve(process.env.REALDEPS_CLI ?? 'dist/cli/index.js')
const folder = mkdtempSync(join(tmpdir(), 'realdeps-realreq-'))

const FILES = {
  'src/__init__.py': '',
  'src/app.py': 'import os\nimport requests\nimport yaml\nfrom flask import Flask\nfrom src import settings\n',
  'src/settings.py': 'import yaml\n',
  'aliases.txt': 'flask=Flask\nyaml=PyYAML\n'
}

// realreq keeps a package only if `pip freeze` spells it as the import or the requiring package does, so it loses
// Flask without an alias, and Jinja2 with one. Each line that it lacks has to be explained so.
const COMPARISONS = [
  ['-s', 'src'],
  ['-s', 'src', '-a', 'flask=Flask', '-a', 'yaml=PyYAML'],
  ['-s', 'src/settings.py', '--alias-file', 'aliases.txt'],
  ['-s', 'src', '-d', '--alias-file', 'aliases.txt'],
  ['-s', 'src', '-i', '--alias-file', 'aliases.txt']
]

/** The environment is on PATH and not activated, which is all that realreq needs. */
function runIn(environment, command, ...args) {
  const PATH = join(folder, environment, 'bin') + delimiter + process.env.PATH
  const env = { ...process.env, PATH, VIRTUAL_ENV: undefined, CONDA_PREFIX: undefined }
  return execFileSync(command, args, { cwd: folder, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] })
}

const linesOf = (output) => output.split('\n').filter(Boolean)
const keyOf = (name) => name.toLowerCase().replace(/[-_.]+/g, '-')

/** A tree as the sorted paths to its lines, since realreq prints the children in the order of a set. */
function pathsOf(lines) {
  const path = []
  const paths = lines.map((line) => {
    path.length = line.search(/\S/) / 2
    path.push(keyOf(line.replace(/^[ |]*- /, '')))
    return path.join(' < ')
  })
  return paths.sort()
}

let failures = 0
function report(label, holds, details = []) {
  console.log([`${holds ? 'ok  ' : 'FAIL'} ${label}`, ...details].join('\n       '))
  if (!holds) failures++
}

function compare(flags) {
  const ours = linesOf(runIn('first', process.execPath, CLI, 'list', ...flags))
  const theirs = linesOf(runIn('first', 'realreq', ...flags))
  const label = flags.join(' ')
  if (ours.join() === theirs.join()) return report(`${label}: the same ${ours.length} lines`, true)
  const [mine, other] = flags.includes('-i') ? [pathsOf(ours), pathsOf(theirs)] : [ours, theirs]
  const extra = mine.filter((line) => !other.includes(line))
  const lacking = other.filter((line) => !mine.includes(line))
  const capitalised = linesOf(runIn('first', 'pip', 'freeze')).filter((line) => /[A-Z]/.test(line))
  const isMisspelt = (line) => capitalised.some((frozen) => keyOf(line).includes(keyOf(frozen.split('==')[0])))
  const differences = [
    ...extra.map((line) => `only realdeps: ${line}`),
    ...lacking.map((line) => `only realreq: ${line}`)
  ]
  const isExplained = [...extra, ...lacking].every(isMisspelt)
  return report(`${label}: the same but for order and spelling`, isExplained, differences)
}

try {
  mkdirSync(join(folder, 'src'))
  for (const [file, text] of Object.entries(FILES)) writeFileSync(join(folder, file), text)
  for (const name of ['first', 'second']) runIn('.', 'python3', '-m', 'venv', name)
  runIn('first', 'pip', 'install', '--quiet', 'Flask', 'requests', 'PyYAML', 'realreq==0.7.4')
  COMPARISONS.forEach(compare)

  const deep = runIn('first', process.execPath, CLI, 'list', '-s', 'src', '-d')
  writeFileSync(join(folder, 'requirements.txt'), deep)
  runIn('second', 'pip', 'install', '--quiet', '--no-deps', '-r', 'requirements.txt')
  runIn('second', 'pip', 'check')
  runIn('second', 'python', '-c', 'import src.app')
  report(
    'pip installs the deep list, the app imports, and pip freeze gives it back',
    runIn('second', 'pip', 'freeze') === deep
  )
} finally {
  rmSync(folder, { recursive: true, force: true })
}
process.exitCode = failures > 0 ? 1 : 0
