// The pinned peers and source packages, kept under .cache/bench. Nothing of a source package is run.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

export const CACHE = resolve('.cache', 'bench')

const PEERS = { fallow: '3.3.0', knip: '6.56.0', deptry: '0.25.1', typescript: '5.9.3' }

export const NO_TELEMETRY = { DO_NOT_TRACK: '1', FALLOW_TELEMETRY_DISABLED: '1', FALLOW_UPDATE_CHECK: 'off' }

export const NPM_PACKAGES = ['webpack@5.99.9', 'three@0.177.0', 'react-native@0.79.3', 'core-js@3.43.0']
export const PYPI_PACKAGES = ['celery==5.5.3', 'django==5.2.3', 'openai==1.88.0', 'sympy==1.14.0', 'litellm==1.72.6']

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, stdio: ['ignore', 'ignore', 'inherit'] })

/** A folder of the cache, which `fill` makes on first use. */
export function cached(name, fill) {
  const folder = join(CACHE, name)
  if (!existsSync(folder)) {
    const staging = `${folder}.part`
    rmSync(staging, { recursive: true, force: true })
    mkdirSync(staging, { recursive: true })
    fill(staging)
    renameSync(staging, folder)
  }
  return folder
}

export const nodePeers = () =>
  cached(`peers/fallow-${PEERS.fallow}-knip-${PEERS.knip}`, (folder) => {
    writeFileSync(join(folder, 'package.json'), '{}')
    const specs = ['fallow', 'knip', 'typescript'].map((name) => `${name}@${PEERS[name]}`)
    run(folder, 'npm', 'install', '--silent', ...specs, '@types/node@20')
  })

export const deptryPeer = () =>
  cached(`peers/deptry-${PEERS.deptry}`, (folder) => {
    run(folder, 'python3', '-m', 'venv', '.')
    run(folder, 'bin/python', '-m', 'pip', 'install', '--quiet', `deptry==${PEERS.deptry}`)
  })

export const npmSources = (spec) =>
  cached(`sources/${spec}`, (folder) => {
    run(folder, 'npm', 'pack', '--silent', '--ignore-scripts', spec)
    const [archive] = readdirSync(folder)
    run(folder, 'tar', '-xzf', archive, '--strip-components=1')
    rmSync(join(folder, archive))
  })

/** A wheel's files, with its requirements as a pyproject.toml. */
export const pypiSources = (spec) =>
  cached(`sources/${spec}`, (folder) => {
    run(folder, 'python3', '-m', 'pip', 'download', '--quiet', '--no-deps', '--only-binary=:all:', spec)
    const [wheel] = readdirSync(folder)
    run(folder, 'python3', '-m', 'zipfile', '--extract', wheel, '.')
    const info = readdirSync(folder).find((name) => name.endsWith('.dist-info'))
    const metadata = readFileSync(join(folder, info, 'METADATA'), 'utf8')
    const requirements = [...metadata.matchAll(/^Requires-Dist: ([\w.-]+)(.*)/gm)]
    const names = (areExtras) =>
      JSON.stringify([
        ...new Set(requirements.filter((one) => /extra/.test(one[2]) === areExtras).map((one) => one[1]))
      ])
    const lines = ['[project]', `name = "${spec.split('==')[0]}"`, 'version = "1"', `dependencies = ${names(false)}`]
    lines.push('[project.optional-dependencies]', `all = ${names(true)}`, '')
    writeFileSync(join(folder, 'pyproject.toml'), lines.join('\n'))
    for (const name of [wheel, info]) rmSync(join(folder, name), { recursive: true })
  })

/** The command line of an earlier commit, whose dist/ is in git. */
export const releaseCli = (commit) =>
  join(
    cached(`releases/${commit}`, (folder) => {
      run('.', 'git', 'archive', '--output', join(folder, 'dist.tar'), commit, 'dist')
      run(folder, 'tar', '-xf', 'dist.tar')
    }),
    'dist/cli/index.js'
  )
