// Chooses the environment whose metadata describes a project.
import { basename, delimiter, dirname, join } from 'node:path'
import { memoize } from '../../../collections.js'
import { UsageError } from '../../../errors.js'
import type { Context } from '../../../model.js'
import { childOf, foldersUpFrom } from '../../../text/paths.js'
import { code } from '../../../text/strings.js'
import { openFolder, realPathOf } from '../../../tree/folder.js'
import type { PythonProject } from '../../projects/project.js'
import { type Environment, openEnvironment } from './environment.js'

/** What a bare Python has, and so no sign of whose environment it is. */
const PREINSTALLED = new Set(['pip', 'setuptools', 'wheel', 'packaging'])
const INTERPRETER = /^(?:python|pypy)[\d.]*(?:\.exe)?$/i

interface Openers {
  onDisk: (path: string) => Environment | undefined
  inTree: (path: string) => Environment | undefined
}

const openersByContext = new WeakMap<Context, Openers>()

function openersOf(context: Context): Openers {
  const openers = openersByContext.get(context) ?? {
    onDisk: memoize(environmentAt),
    inTree: memoize((path: string) => openEnvironment(context.tree.unlisted, path, path))
  }
  openersByContext.set(context, openers)
  return openers
}

/** The path of an environment, of its interpreter or of its `site-packages`. */
function environmentAt(path: string): Environment | undefined {
  const direct = openEnvironment(openFolder(path), '.', path)
  if (direct || !INTERPRETER.test(basename(path)) || realPathOf(path) === undefined) return direct
  return openEnvironment(openFolder(prefixOf(path)), '.', prefixOf(path))
}

const prefixOf = (interpreter: string): string =>
  /^(?:bin|Scripts)$/.test(basename(dirname(interpreter))) ? dirname(dirname(interpreter)) : dirname(interpreter)

/** The one that the user named. Else the first at hand in which the project is installed, else one that was made for it. */
export function environmentOf(context: Context, project: PythonProject): Environment | undefined {
  const { onDisk, inTree } = openersOf(context)
  if (context.env !== undefined) {
    const named = onDisk(context.env)
    if (!named) throw new UsageError(`${code(context.env)} is not a Python environment: it has no site-packages`)
    return named
  }
  const { VIRTUAL_ENV, CONDA_PREFIX, pythonLocation } = process.env
  const [active, conda, runner] = [VIRTUAL_ENV, CONDA_PREFIX, pythonLocation].map((path) =>
    path ? onDisk(path) : undefined
  )
  const local = foldersUpFrom(project.folder)
    .flatMap((folder) => ['.venv', 'venv'].flatMap((name) => inTree(childOf(folder, name)) ?? []))
    .at(0)
  const candidates = [active, conda, local, runner].filter((one) => one !== undefined)
  const wanted = tellingKeys(project)
  const installedIn = ({ distributions }: Environment): number => wanted.filter((key) => distributions.has(key)).length
  // Conda's base and a runner's Python are there whatever the project, so they count only with its packages in them.
  return (
    candidates.find((one) => installedIn(one) * 2 > wanted.length) ??
    candidates.find((one) => installedIn(one) > 0) ??
    local ??
    active ??
    (context.assumeProject ? candidates[0] : undefined)
  )
}

const tellingKeys = ({ declarations }: PythonProject): string[] => [
  ...new Set(declarations.flatMap(({ key, scope }) => (scope === 'runtime' && !PREINSTALLED.has(key) ? [key] : [])))
]

/** The environment that the shell has activated, else that of the `python` on PATH. */
export function environmentOnPath(): string | undefined {
  const { VIRTUAL_ENV, CONDA_PREFIX, PATH = '' } = process.env
  const interpreters = PATH.split(delimiter).flatMap((folder) =>
    folder === '' ? [] : ['python', 'python3', 'python.exe'].map((name) => join(folder, name))
  )
  const interpreter = interpreters.find((path) => realPathOf(path) !== undefined)
  const prefixes = [VIRTUAL_ENV, CONDA_PREFIX, ...(interpreter === undefined ? [] : prefixesOf(interpreter))]
  return prefixes.find((path) => path && environmentAt(path))
}

function prefixesOf(interpreter: string): string[] {
  if (basename(dirname(interpreter)) === 'shims') {
    const pyenv = dirname(dirname(interpreter))
    const chosen =
      process.env.PYENV_VERSION ?? openFolder('.').read('.python-version') ?? openFolder(pyenv).read('version')
    const version = /^\w[\w.-]*/.exec(chosen ?? '')?.[0]
    const installed = openFolder(pyenv)
      .list('versions')
      .findLast((name) => `${name}.`.startsWith(`${version ?? ''}.`))
    return installed === undefined ? [] : [join(pyenv, 'versions', installed)]
  }
  // A virtual environment's interpreter is a link to the one that it was made from.
  const own = prefixOf(interpreter)
  return openFolder(own).read('pyvenv.cfg') === undefined ? [prefixOf(realPathOf(interpreter) ?? interpreter)] : [own]
}
