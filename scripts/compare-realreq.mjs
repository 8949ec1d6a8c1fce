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

/** The inverted tree by `pip show`, with names compared as PEP 503 says. */
function pathsByPip(names) {
  const shown = runIn('first', 'pip', 'show', ...names).split('\n---\n')
  const requires = new Map(
    shown.map((text) => [keyOf(/^Name: (.*)/m.exec(text)[1]), /^Requires:(.*)/m.exec(text)[1].match(/[^\s,]+/g) ?? []])
  )
  const dependantsOf = (key) => [...requires].filter(([, needs]) => needs.map(keyOf).includes(key))
  const pathsFrom = (path, key) => [
    path,
    ...dependantsOf(key).flatMap(([next]) => pathsFrom(`${path} < ${next}`, next))
  ]
  return [...requires].flatMap(([key, needs]) => (needs.length === 0 ? pathsFrom(key, key) : [])).sort()
}

// realreq compares names letter by letter, so it loses a package or an edge wherever an import, an alias or a
// requirement is spelt otherwise than in `pip freeze`. Where it prints less, pip has to agree with realdeps.
function compare(flags) {
  const list = (...more) => linesOf(runIn('first', process.execPath, CLI, 'list', ...more))
  const isTree = flags.includes('-i')
  const [ours, theirs] = [list(...flags), linesOf(runIn('first', 'realreq', ...flags))].map((lines) =>
    isTree ? pathsOf(lines) : lines
  )
  const label = flags.join(' ')
  if (ours.join() === theirs.join()) return report(`${label}: identical`, true)
  const byPip = isTree
    ? pathsByPip(list('-s', 'src', '-d').map((line) => line.split('==')[0]))
    : linesOf(runIn('first', 'pip', 'freeze')).filter((line) => /^(?:Flask|PyYAML|requests)==/.test(line))
  const holds = theirs.every((line) => ours.includes(line)) && ours.join() === byPip.join()
  const lost = ours.filter((line) => !theirs.includes(line)).map((line) => `realreq loses ${line}`)
  return report(`${label}: all that realreq prints, and identical to what pip says`, holds, lost)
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
