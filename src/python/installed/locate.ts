// Chooses the environment whose metadata describes a project.
import { basename, delimiter, dirname, join } from 'node:path'
import { memoize } from '../../collections.js'
import { UsageError } from '../../errors.js'
import type { Context } from '../../model.js'
import { childOf, foldersUpFrom } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import { openFolder, realPathOf } from '../../tree/folder.js'
import type { PythonProject } from '../project.js'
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

/** The one that the user named. Else the first at hand in which the project is installed. */
export function environmentOf(context: Context, project: PythonProject): Environment | undefined {
  const { onDisk, inTree } = openersOf(context)
  if (context.env !== undefined) {
    const named = onDisk(context.env)
    if (!named) throw new UsageError(`${code(context.env)} is not a Python environment: it has no site-packages`)
    return named
  }
  const { VIRTUAL_ENV, CONDA_PREFIX, pythonLocation } = process.env
  const local = foldersUpFrom(project.folder).flatMap((folder) =>
    ['.venv', 'venv'].map((name) => childOf(folder, name))
  )
  const candidates = [
    ...[VIRTUAL_ENV, CONDA_PREFIX].map((path) => ({ path, open: onDisk })),
    ...local.map((path) => ({ path, open: inTree })),
    { path: pythonLocation, open: onDisk }
  ]
  for (const { path, open } of candidates) {
    const environment = path ? open(path) : undefined
    if (environment && serves(environment, project, context.assumeProject)) return environment
  }
  return undefined
}

/** Another project's environment would give wrong versions, and wrong ways by which a package arrives. */
function serves({ distributions }: Environment, project: PythonProject, acceptsAny: boolean): boolean {
  const telling = project.declarations.filter(
    ({ key, scope, marker }) => scope !== 'build' && !marker && !PREINSTALLED.has(key)
  )
  const runtime = telling.filter(({ scope }) => scope === 'runtime')
  const keys = [...new Set((runtime.length > 0 ? runtime : telling).map(({ key }) => key))]
  if (keys.length === 0) return acceptsAny
  return keys.filter((key) => distributions.has(key)).length * 2 >= keys.length
}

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
