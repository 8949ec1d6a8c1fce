// The files at which a project's code starts.
import { reachable } from '../../collections.js'
import { type Data, get, stringOf, entriesOf } from '../../formats/data.js'
import { commandsIn } from '../../mentions/commands.js'
import { orNothing, parsedOrNothing } from '../../mentions/search.js'
import type { Context } from '../../model.js'
import { childOf, relativeTo, resolvePath } from '../../text/paths.js'
import type { NpmProject } from '../projects/project.js'
import { conditionalTargets } from './resolve/alias.js'
import { fileAt } from './resolve/files.js'
import { roleOfPath } from './file-names.js'

const SCRIPT_PATH = /[\w@./-]{1,300}/g
const INSTALL_SCRIPT = /^(?:pre|post)?install$/
const START_SCRIPT = /^(?:pre|post)?start$|^start:prod(?:uction)?$/
const TOOLING_SCRIPT =
  /(?:^|:)(?:pre|post)?(?:test|unit|e2e|coverage|bench|lint|check|format|build|bundle|compile|clean|gen|codegen|docs?|release|publish|version|pack|prepare)/
const DEV_SCRIPT = /dev|debug|watch|local|demo|example|story/
const CALLED_SCRIPT = /(?<=\b(?:npm run|pnpm(?: run)?|yarn(?: run)?) )[\w:.-]+/g
/** A script may try the program itself. */
const PROGRAM = /(?:^|\/)(?:index|main|app|server|cli)\.\w+$/
const SETTINGS_ARGUMENT = /(?<= (?:-c|--config)[ =])[\w./-]{1,300}/g
const RUNNER = /\b(?:node|tsx|ts-node|bun|nodemon|pm2|pm2-runtime|forever|electron)\b/

export interface Entries {
  /** Paths in the tree that package.json offers to others. They need not exist before a build. */
  exported: string[]
  commands: string[]
  /** Files that production runs: the start script's, a Dockerfile's, a Procfile's or an Action's. */
  started: string[]
  /** Files that are run on install. */
  installers: string[]
  /** Files that scripts run only to test, build or release. */
  tooling: string[]
  /** Files that any script names. */
  scripted: string[]
}

/** A field as it is published: pnpm and Yarn let `publishConfig` replace it. */
const published = (project: NpmProject, field: string): Data | undefined =>
  get(project.data, 'publishConfig', field) ?? get(project.data, field)

export const scriptsOf = (project: NpmProject): { name: string; text: string }[] =>
  entriesOf(get(project.data, 'scripts')).map(({ key, value }) => ({ name: key, text: stringOf(value) ?? '' }))

export function entriesOfProject(context: Context, project: NpmProject): Entries {
  const { files, tree } = context
  const pathsOf = (written: readonly string[]): string[] =>
    written.flatMap((path) => resolvePath(project.id, path) ?? [])
  const fields = (...names: string[]): string[] =>
    pathsOf(names.flatMap((name) => conditionalTargets(published(project, name))))
  const namedIn = (texts: readonly string[]): string[] =>
    pathsOf(texts.flatMap((text) => text.match(SCRIPT_PATH) ?? []).filter((word) => /\w[./]\w/.test(word)))
  const scripts = scriptsOf(project)
  const calledBy = ({ text }: (typeof scripts)[number]): typeof scripts => {
    const called: readonly string[] = text.match(CALLED_SCRIPT) ?? []
    return scripts.filter(({ name }) => called.includes(name) && !TOOLING_SCRIPT.test(name) && !DEV_SCRIPT.test(name))
  }
  const run = (name: RegExp, callers: typeof scripts = []): string[] => {
    const first = [...scripts.filter((script) => name.test(script.name)), ...callers]
    return namedIn([...reachable(first, calledBy)].map(({ text }) => text).filter((text) => RUNNER.test(text)))
  }

  const runBy = (tooling: boolean): string[] =>
    scripts
      .filter(({ name }) => TOOLING_SCRIPT.test(name) === tooling)
      .flatMap(({ text }) => text.split(/[&|;]/).filter((command) => RUNNER.test(command)))
      .flatMap(
        (command) => namedIn([command.slice(command.search(RUNNER))]).find((path) => /\.[cm]?[jt]sx?$/.test(path)) ?? []
      )

  const settingsOfTools = pathsOf(
    scripts.filter(({ name }) => TOOLING_SCRIPT.test(name)).flatMap(({ text }) => text.match(SETTINGS_ARGUMENT) ?? [])
  )

  const beside = files.filesIn(project.id)
  const deployed = beside
    .filter((name) => /^(?:Dockerfile|Procfile)$/i.test(name))
    .flatMap((name) => parsedOrNothing(tree, childOf(project.id, name), commandsIn) ?? [])
    .flatMap(({ words, shipped }) => (shipped ? { name: '', text: words.join(' ') } : []))
  const actions = beside
    .filter((name) => /^action\.ya?ml$/.test(name))
    .flatMap((name) => orNothing(() => tree.read(childOf(project.id, name)))?.match(/^ +(?:main|pre|post):.*/gm) ?? [])

  // `browser` also swaps files for tests.
  const forBrowsers = fields('browser').filter((path) => roleOfPath(relativeTo(project.id, path)) !== 'dev')
  const exported = [...fields('main', 'module', 'exports', 'svelte', 'source', 'types'), ...forBrowsers].filter(
    (path) => !path.endsWith('.json')
  )
  const binFolders = pathsOf(conditionalTargets(get(project.data, 'directories', 'bin')))
  const index = childOf(project.id, 'index.js')
  return {
    exported: exported.length === 0 && project.published && files.has(index) ? [index] : exported,
    commands: published(project, 'bin') ? fields('bin') : binFolders.flatMap((folder) => files.below(folder)),
    started: [...run(START_SCRIPT, deployed), ...namedIn(actions)],
    installers: run(INSTALL_SCRIPT),
    tooling: [...runBy(true).filter((file) => !PROGRAM.test(file) && !runBy(false).includes(file)), ...settingsOfTools],
    scripted: [...new Set(namedIn(scripts.map(({ text }) => text)))].flatMap((path) =>
      files.hasFolder(path) ? [] : (fileAt(files, path) ?? [])
    )
  }
}

/** The files from which a build may make a path: `src/cli/run.ts` for `dist/esm/cli/run.js`. */
export function sourcesOfEntry({ files }: Context, project: NpmProject, entry: string): string[] {
  const parts = relativeTo(project.id, entry).split('/')
  const isBuilt = /^(?:dist|build|out|lib|es|esm|cjs)\b/.test(parts[0] ?? '')
  const inside = isBuilt ? [parts.slice(1), parts.slice(2)].filter((rest) => rest.length > 0) : []
  const paths = inside.flatMap((rest) =>
    ['src', 'source', '.', 'lib'].map((root) => childOf(project.id, childOf(root, rest.join('/'))))
  )
  const filesAt = (path: string): readonly string[] => {
    const [folder, pattern] = path.split(/\/[^/]*\*/)
    if (folder === undefined || pattern === undefined) return [fileAt(files, path) ?? []].flat()
    // A pattern for a whole tree says nothing about any one file in it.
    return /^(?:\.|src|source|lib)$/.test(relativeTo(project.id, folder)) ? [] : files.below(folder)
  }
  return [...filesAt(entry), ...(paths.map(filesAt).find((found) => found.length > 0) ?? [])]
}
