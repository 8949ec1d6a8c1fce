// The trees that are timed, built from real sources.
import { execFileSync } from 'node:child_process'
import {
  appendFileSync,
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'
import { CACHE, cached } from './downloads.mjs'

export const PYTHON_FILE = /\.py$/
export const SCRIPT_FILE = /\.[cm]?[jt]sx?$/
const FILES_PER_PROJECT = 200

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .filter((file) => !/(^|\/)(\.git|node_modules|\.venv)\//.test(file))
    .sort()

function place(put, from, to) {
  mkdirSync(dirname(to), { recursive: true })
  put(from, to)
}

function scratchCopy(name, folder, files) {
  const copy = join(CACHE, 'scratch', name)
  rmSync(copy, { recursive: true, force: true })
  for (const file of files) place(copyFileSync, join(folder, file), join(copy, file))
  return copy
}

const TOOL_CONFIGURATION = /(^|\/)\.|[.-]conf(ig)?\.|(^|\/)(knip|\w+file)\.[^/]+$/i
const MANIFEST_KEY = /^(name|version|private|type|main|module|bin|exports|imports|workspaces|\w*[dD]ependencies)$/

/** knip runs configuration files, so it gets a copy without any, and with its plugins off. */
export function withoutConfiguration(folder, knipPlugins) {
  const isKept = (file) => SCRIPT_FILE.test(file) || /(^|\/)(package\.json|pnpm-workspace\.yaml)$/.test(file)
  const files = filesIn(folder).filter((file) => isKept(file) && !TOOL_CONFIGURATION.test(file))
  const copy = scratchCopy('bare', folder, files)
  for (const path of files.filter((file) => basename(file) === 'package.json').map((file) => join(copy, file))) {
    const entries = Object.entries(jsonOrEmpty(path)).filter(([key]) => MANIFEST_KEY.test(key))
    writeFileSync(path, JSON.stringify(Object.fromEntries(entries), null, 2))
  }
  writeFileSync(join(copy, 'knip.json'), JSON.stringify(Object.fromEntries(knipPlugins.map((name) => [name, false]))))
  return copy
}

function jsonOrEmpty(path) {
  try {
    return JSON.parse(readFileSync(path, 'utf8'))
  } catch {
    return {}
  }
}

const IDENTITY = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', '-c', 'gc.auto=0']
const git = (cwd, ...args) => execFileSync('git', [...IDENTITY, ...args], { cwd, encoding: 'utf8', stdio: 'pipe' })

/** A repository of the folder's files, with further commits that each give some source files a new import. */
function withCommits(folder, commits, filesEach) {
  const files = filesIn(folder)
  const copy = scratchCopy('change', folder, files)
  git(copy, 'init')
  git(copy, 'add', '--all')
  git(copy, 'commit', '--quiet', '--message', 'base')
  const sources = files.filter((file) => PYTHON_FILE.test(file) || SCRIPT_FILE.test(file))
  for (let commit = 0; commit < commits; commit++) {
    for (let part = 0; part < filesEach; part++) {
      const file = sources[(Math.floor(((part + 0.5) * sources.length) / filesEach) + commit) % sources.length]
      appendFileSync(join(copy, file), PYTHON_FILE.test(file) ? '\nimport humanize\n' : "\nrequire('left-pad')\n")
    }
    git(copy, 'commit', '--all', '--allow-empty', '--quiet', '--message', 'change')
  }
  // An index as young as its files makes git read them all again, which a checkout made a moment ago does not.
  git(copy, 'update-index', '--really-refresh')
  return copy
}

export const withPullRequest = (folder) => withCommits(folder, 1, 10)

/** A clone keeps its own history. Any other folder gets one in which every change edits three source files. */
export function withHistory(folder, wanted) {
  const isClone = existsSync(join(folder, '.git'))
  const own = isClone ? Number(git(folder, 'rev-list', '--first-parent', '--count', 'HEAD')) - 1 : 0
  return own > 0
    ? { cwd: folder, changes: Math.min(own, wanted) }
    : { cwd: withCommits(folder, wanted, 3), changes: wanted }
}

/** The packages side by side, the last one cut short. No file is there twice. */
export const sideBySide = (fileCount, packages) =>
  cached(`trees/whole-${fileCount}`, (tree) => {
    const pairs = packages.flatMap((folder) => {
      const { manifest, sources } = contentOf(folder)
      return [manifest, ...sources].map((file) => [join(folder, file), join(tree, basename(folder), file)])
    })
    if (pairs.length < fileCount) throw new Error(`the packages hold only ${pairs.length} files`)
    for (const [from, to] of pairs.slice(0, fileCount)) place(linkSync, from, to)
  })

/**
 * Projects of 200 files each, cut from the packages. After 50 they repeat.
 * Each keeps its package's whole manifest, so most have unused declarations to search for.
 */
export const inSlices = (fileCount, packages) =>
  cached(`trees/slices-${fileCount}`, (tree) => {
    const slices = packages.map(slicesOf)
    const rounds = Array.from({ length: Math.max(...slices.map(({ length }) => length)) })
    const distinct = rounds.flatMap((_, round) => slices.flatMap((ofPackage) => ofPackage[round] ?? [])).slice(0, 50)
    for (let index = 0; index < fileCount / FILES_PER_PROJECT; index++) {
      const { folder, files } = distinct[index % distinct.length]
      for (const file of files) place(linkSync, join(folder, file), join(tree, `p${index}`, file))
    }
  })

function contentOf(folder) {
  const all = filesIn(folder)
  const manifest = all.includes('pyproject.toml') ? 'pyproject.toml' : 'package.json'
  const isSource = (file) => (manifest === 'package.json' ? SCRIPT_FILE : PYTHON_FILE).test(file)
  return { manifest, sources: all.filter((file) => isSource(file) && !/^(build|dist)\//.test(file)) }
}

function slicesOf(folder) {
  const { manifest, sources } = contentOf(folder)
  // Without its __init__.py a package's imports of itself would all be findings.
  const always = [manifest, ...sources.filter((file) => /^[^/]+\/__init__\.py$/.test(file))]
  const others = sources.filter((file) => !always.includes(file))
  const size = FILES_PER_PROJECT - always.length
  return Array.from({ length: Math.floor(others.length / size) }, (_, index) => ({
    folder,
    files: [...always, ...others.slice(index * size, (index + 1) * size)]
  }))
}
