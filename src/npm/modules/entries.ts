// The paths that package.json, its scripts, images and Procfiles name as the start of a project's code.
import { deploymentsOf } from '../../deployment/index.js'
import { get, stringOf } from '../../formats/data.js'
import { parseYaml } from '../../formats/yaml.js'
import { orNothing, parsedOrNothing } from '../../mentions/search.js'
import type { Context } from '../../model.js'
import { childOf, folderOf, isWithin, relativeTo, resolvePath } from '../../text/paths.js'
import { code, plainPath } from '../../text/strings.js'
import { SCRIPT_RUNNERS } from '../known/commands.js'
import { ENTRY_FIELDS, type EntryKind, LOADED_ON_START } from '../known/entries.js'
import { optionValues, programOf, toolCallOf, type Words } from '../projects/commands.js'
import type { NpmProject } from '../projects/project.js'
import { isInstallScript, type Script, scriptsOf, scriptsRunBy, withCalledScripts } from '../projects/scripts.js'
import { roleOfPath } from './file-names.js'
import { conditionalTargets } from './resolve/alias.js'
import { fileAt } from './resolve/files.js'

/** It need not exist before a build, and may hold a `*`. */
export interface NamedPath {
  path: string
  kind: EntryKind
  /** To follow the file's name. */
  reason: string
  /** It is the manifest's `main`. */
  isMain?: boolean
}

const START_SCRIPT = /^(?:pre|post)?start$|^start:prod(?:uction)?$/
const TOOLING_SCRIPT =
  /(?:^|:)(?:pre|post)?(?:test|unit|e2e|coverage|bench|lint|check|format|build|bundle|compile|clean|gen|codegen|docs?|release|publish|version|pack|prepare)/
const DEV_SCRIPT = /dev|debug|watch|local|demo|example|story/
/** A script may try the program itself. */
const PROGRAM = /(?:^|\/)(?:index|main|app|server|cli)\.\w+$/
const WATCH_OPTION = /^(?:-w|--watch|-i|--ignore|-e|--ext|--project|-P)$/
const OMITS_DEV = /^--(?:omit=dev|production(?:=true)?|prod|only=prod(?:uction)?)$/

export const namedPathsOf = (context: Context, project: NpmProject): NamedPath[] => [
  ...pathsInManifest(context, project),
  ...pathsInScripts(context, project),
  ...pathsInDeployments(context, project),
  ...pathsInAction(context, project)
]

export const pathsOfKind = (named: readonly NamedPath[], ...kinds: EntryKind[]): string[] =>
  named.filter(({ kind }) => kinds.includes(kind)).map(({ path }) => path)

function pathsInManifest({ files }: Context, { id, data, published }: NpmProject): NamedPath[] {
  const named = ENTRY_FIELDS.flatMap(({ keys, kind, isFolder }) => {
    const reason = `is named by ${code(keys.join('.'))} in package.json`
    // pnpm and Yarn let `publishConfig` replace a field.
    const paths = conditionalTargets(get(data, 'publishConfig', ...keys) ?? get(data, ...keys))
      .filter((written) => !written.endsWith('.json'))
      .flatMap((written) => resolvePath(id, isFolder ? `${written}/*` : written) ?? [])
    // `browser` also swaps files for tests.
    const isOffered = (path: string): boolean => keys[0] !== 'browser' || roleOfPath(relativeTo(id, path)) !== 'dev'
    return paths.filter(isOffered).map((path): NamedPath => ({ path, kind, reason, isMain: keys[0] === 'main' }))
  })
  const index = childOf(id, 'index.js')
  const isDefault = published && files.has(index) && pathsOfKind(named, 'export').length === 0
  return isDefault ? [{ path: index, kind: 'export', reason: 'is the main file of the package' }, ...named] : named
}

/** The arguments of a program that runs source files. */
function filesRunBy({ words }: Words): string[] {
  const runner = words.findIndex((word) => SCRIPT_RUNNERS.has(programOf(word)))
  const operands = runner < 0 ? words.slice(0, 1).filter((word) => word.includes('/')) : words.slice(runner + 1)
  return operands.filter(
    (word, index) => /^[\w./@][^=\s]*$/.test(word) && !WATCH_OPTION.test(operands[index - 1] ?? '')
  )
}

/** Words such as `node` and `start` name no file, while `server` and `dist/main` may. */
function pathsRunBy({ files }: Context, folder: string, scripts: readonly Script[]): string[] {
  return scripts
    .flatMap((script) => script.commands().flatMap(filesRunBy))
    .flatMap((word) => {
      const path = resolvePath(folder, word)
      return path !== undefined && (/\w[./]\w/.test(word) || fileAt(files, path) !== undefined) ? path : []
    })
}

/** A start script may build or watch first, which is no part of what it starts. */
function startedWith(first: readonly Script[], scripts: readonly Script[]): Script[] {
  const others = scripts.filter(({ name }) => !TOOLING_SCRIPT.test(name) && !DEV_SCRIPT.test(name))
  return withCalledScripts(first, others)
}

function pathsInScripts(context: Context, project: NpmProject): NamedPath[] {
  const scripts = scriptsOf(context, project)
  return scripts.flatMap((script) => {
    const kind = START_SCRIPT.test(script.name) ? 'start' : isInstallScript(script) ? 'install' : undefined
    if (!kind) return []
    const reason = `is run by the ${code(script.name)} script`
    return pathsRunBy(context, project.id, startedWith([script], scripts)).map((path): NamedPath => ({
      path,
      kind,
      reason
    }))
  })
}

function pathsInDeployments(context: Context, project: NpmProject): NamedPath[] {
  const scripts = scriptsOf(context, project)
  return deploymentsOf(context).flatMap((deployment) => {
    const isOwn = folderOf(deployment.file) === project.id || deployment.folder === project.id
    const commands = isOwn || isWithin(deployment.folder, project.id) ? deployment.starts() : []
    const started = startedWith(isOwn ? commands.flatMap((command) => scriptsRunBy(command, scripts)) : [], scripts)
    const direct = commands
      .flatMap(filesRunBy)
      .filter((word) => /\w[./]\w/.test(word))
      .flatMap((word) => {
        const paths = [...deployment.pathsBehind(word), ...(isOwn ? [resolvePath(project.id, word) ?? []].flat() : [])]
        const own = paths.filter((path) => isWithin(project.id, path))
        return own.find((path) => fileAt(context.files, path) !== undefined) ?? own.at(-1) ?? []
      })
    const isPruned = isOwn && deployment.builds().some(({ words }) => words.some((word) => OMITS_DEV.test(word)))
    const all = [...commands, ...started.flatMap((script) => script.commands())]
    const settings = isPruned ? settingsLoadedBy(context, project, all, deployment.file) : []
    const place = plainPath(deployment.file)
    return [
      ...[...direct, ...pathsRunBy(context, project.id, started)].map((path): NamedPath => ({
        path,
        kind: 'start',
        reason: `is started by ${place}`
      })),
      ...settings.map((path): NamedPath => ({ path, kind: 'setting', reason: `is loaded by what ${place} starts` }))
    ]
  })
}

function settingsLoadedBy(
  { files, tree }: Context,
  { id }: NpmProject,
  commands: readonly Words[],
  image: string
): string[] {
  const calls = commands.map(({ words }) => `${toolCallOf(words).join(' ')} `)
  const textOf = (file: string): string => orNothing(() => tree.read(file)) ?? ''
  const lastStage =
    textOf(image)
      .split(/^FROM /im)
      .at(-1) ?? ''
  const isCopied = (name: string): boolean => lastStage.includes(name) || /^COPY \.\/? /im.test(lastStage)
  return LOADED_ON_START.filter(({ command }) => calls.some((call) => call.startsWith(`${command} `))).flatMap(
    ({ file, unless }) =>
      files
        .filesIn(id)
        .filter((name) => file.test(name) && isCopied(name))
        .map((name) => childOf(id, name))
        .filter((path) => !unless?.test(textOf(path)))
  )
}

function pathsInAction({ files, tree }: Context, { id }: NpmProject): NamedPath[] {
  const file = ['action.yml', 'action.yaml'].map((name) => childOf(id, name)).find((path) => files.has(path))
  const runs = file === undefined ? undefined : get(parsedOrNothing(tree, file, parseYaml), 'runs')
  return ['main', 'pre', 'post'].flatMap((key) => {
    const written = stringOf(get(runs, key))
    const path = written === undefined ? undefined : resolvePath(id, written)
    return path === undefined ? [] : { path, kind: 'start' as const, reason: 'is run by the Action' }
  })
}

/** The files that any script runs. */
export function scriptedFiles(context: Context, project: NpmProject, scripts: readonly Script[]): string[] {
  const paths = pathsRunBy(context, project.id, scripts)
  return [
    ...new Set(paths.flatMap((path) => (context.files.hasFolder(path) ? [] : (fileAt(context.files, path) ?? []))))
  ]
}

/** Files that scripts run or pass as settings only to test, build or release. */
export function toolingFiles(context: Context, project: NpmProject): string[] {
  const scripts = scriptsOf(context, project).filter(({ text }) => /\.[cm]?[jt]sx?\b/.test(text))
  const tooling = scripts.filter(({ name }) => TOOLING_SCRIPT.test(name))
  const others = pathsRunBy(
    context,
    project.id,
    scripts.filter((script) => !tooling.includes(script))
  )
  const commands = tooling.flatMap((script) => script.commands())
  const run = commands
    .flatMap((command) => filesRunBy(command).find((word) => /\.[cm]?[jt]sx?$/.test(word)) ?? [])
    .filter((word) => !PROGRAM.test(word))
  return [...run, ...commands.flatMap(({ words }) => optionValues(words, '-c', '--config'))]
    .flatMap((word) => resolvePath(project.id, word) ?? [])
    .filter((path) => !others.includes(path))
}
