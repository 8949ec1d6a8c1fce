// Installs a Python project as its users do: into an empty environment, without pip or setuptools, by an isolated build.
//
// Further fields of a trial:
//   isApp     install requirements.txt, and run in the project's folder
//   extra     the extra that the user asks for
//   group     a dependency group to install as well, and run in the project's folder
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'smol-toml'
import { writeFiles } from '../write-files.mjs'
import { mustRun, run } from './system.mjs'

const MINORS = [8, 9, 10, 11, 12, 13, 14, 15]
const PROBE = 'import sys, pip, venv; print(sys.version_info[1], sys.executable)'

/** By minor version. One that was named goes before one on PATH. */
function findInterpreters(named) {
  const found = new Map()
  for (const command of [...named, ...MINORS.map((minor) => `python3.${minor}`), 'python3']) {
    const [, minor, path] = /^(\d+) (.+)/.exec(run('.', [command, '-c', PROBE]).stdout) ?? []
    if (!path && named.includes(command)) throw new Error(`${command} is no Python with pip and venv`)
    if (path && !found.has(Number(minor))) found.set(Number(minor), { name: `Python 3.${minor}`, path })
  }
  return found
}

function pyprojectOf(project) {
  const file = join(project, 'pyproject.toml')
  return existsSync(file) ? parse(readFileSync(file, 'utf8')) : {}
}

export function pythonInstaller(named) {
  let interpreters
  return {
    /** First the one that the proof names. The advice must then also hold on the oldest and newest at hand. */
    interpretersFor(trial, findings, source) {
      interpreters ??= findInterpreters(named)
      const oldest = Number(/3\.(\d+)/.exec(pyprojectOf(source).project?.['requires-python'] ?? '')?.[1] ?? 0)
      const supported = [...interpreters.keys()].filter((minor) => minor >= oldest).sort((a, b) => a - b)
      const inProof = findings.map(({ proof }) => /Python 3\.(\d+)/.exec(proof?.install ?? '')?.[1]).find(Boolean)
      const minors = inProof ? [Number(inProof), supported[0], supported.at(-1)] : [supported.at(-1)]
      if (!interpreters.has(minors[0]))
        throw new Error(`it takes Python 3.${inProof ?? oldest}; name one with --python`)
      return [...new Set(minors)].map((minor) => interpreters.get(minor))
    },
    install
  }
}

function install(folder, { use, files = {}, isApp, extra, group }, interpreter) {
  const project = join(folder, 'project')
  const python = join(folder, 'env', process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python')
  const pip = (...args) => [interpreter.path, '-m', 'pip', '--python', python, ...args]
  writeFiles(project, files)
  mustRun(folder, [interpreter.path, '-m', 'venv', '--without-pip', 'env'])
  const wanted = isApp ? ['-r', 'requirements.txt'] : [extra ? `.[${extra}]` : '.']
  if (group) wanted.push(...pyprojectOf(project)['dependency-groups'][group])
  const installed = run(project, pip('install', '--no-compile', ...wanted))

  // Outside the project's folder, only what the wheel holds can be imported.
  const tryIt = () => (installed.works ? run(isApp || group ? project : folder, [python, ...use]) : installed)
  return {
    use: tryIt,
    useWithout({ package: name, mend }) {
      // The environment of an isolated build is gone by now.
      if (mend.scope === 'build') return undefined
      const version = /^Version: (.+)/m.exec(mustRun(folder, pip('show', name)).stdout)[1]
      mustRun(folder, pip('uninstall', '--yes', name))
      const result = tryIt()
      mustRun(folder, pip('install', '--no-compile', '--no-deps', `${name}==${version}`))
      return result
    }
  }
}
