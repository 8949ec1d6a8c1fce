// Installs a JavaScript project as its users do: a package from its packed tarball, an app without its dev packages.
//
// Further fields of a trial:
//   build     the script that the maintainer runs first, with the dev packages at hand
//   omit      dev packages that this build does not need, and that are costly to install
//   consumer  the files of the project that installs the tarball
//   beside    packages that this project installs as well
//   node      the oldest major version of Node.js that can run the case
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeFiles } from '../write-files.mjs'
import { mustRun, run } from './system.mjs'

const npm = (...args) => ['npm', ...args, '--no-audit', '--no-fund']

export function npmInstaller(named) {
  return {
    interpretersFor({ node = 0 }) {
      for (const path of [process.execPath, 'node', ...named]) {
        const major = Number(/\d+/.exec(run('.', [path, '--version']).stdout))
        if (major > 0 && major >= node) return [{ name: `Node.js ${major}`, path }]
      }
      throw new Error(`it takes Node.js ${node} or later; name one with --node`)
    },
    install
  }
}

function install(folder, trial, interpreter) {
  const project = join(folder, 'project')
  writeFiles(project, trial.files ?? {})
  if (trial.build) build(project, trial)
  const isApp = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8')).private
  const cwd = isApp ? project : join(folder, 'consumer')
  const installed = isApp ? run(cwd, npm('install', '--omit=dev')) : installTarball(project, cwd, trial)

  const use = () => (installed.works ? run(cwd, [interpreter.path, ...trial.use]) : installed)
  return {
    use,
    useWithout(finding) {
      const [place, aside] = [join(cwd, 'node_modules', finding.package), join(folder, 'aside')]
      if (!existsSync(place)) throw new Error(`the advice does not install ${finding.package}`)
      renameSync(place, aside)
      const result = use()
      renameSync(aside, place)
      return result
    }
  }
}

function build(project, { build: script, omit = [] }) {
  const file = join(project, 'package.json')
  const text = readFileSync(file, 'utf8')
  const manifest = JSON.parse(text)
  for (const name of omit) delete manifest.devDependencies[name]
  writeFileSync(file, JSON.stringify(manifest))
  mustRun(project, npm('install', '--ignore-scripts'))
  mustRun(project, ['npm', 'run', script])
  writeFileSync(file, text)
  rmSync(join(project, 'node_modules'), { recursive: true })
}

function installTarball(project, cwd, { consumer = {}, beside = [] }) {
  // Packing would run `prepare`, which is for the maintainer's checkout.
  const [{ filename }] = JSON.parse(mustRun(project, ['npm', 'pack', '--json', '--ignore-scripts']).stdout)
  writeFiles(cwd, { 'package.json': '{ "private": true }', ...consumer })
  return run(cwd, npm('install', join(project, filename), ...beside))
}
