// What brings lock files, compiled lists and exports up to date after an edit, and keeps their versions.
import { groupBy, memoize, reachable, uniqueBy } from '../../collections.js'
import type { Change, Command, Refresh } from '../../edits/editor.js'
import type { Lists } from '../../edits/lists.js'
import type { Step } from '../../edits/step.js'
import { parsedOrNothing } from '../../mentions/search.js'
import type { Tree } from '../../model.js'
import { folderOf, nameOf, resolvePath } from '../../text/paths.js'
import { code, withoutCredentials } from '../../text/strings.js'
import { keyOf } from '../known/names.js'
import { managerOfLock } from '../projects/discovery/lock-files.js'
import type { PackageGraph } from '../packages/graph.js'
import type { PythonProject } from '../projects/project.js'
import { commandInHeader, DEFAULT_INPUTS, headerLineOf, operandsOf } from './header.js'
import { parseDefaultKeys, pipenvRefreshes } from './pipenv.js'
import type { PipOptions } from './pip-options.js'

/** A file that a tool writes from the manifests or from a lock file. */
interface Output {
  file: string
  command: Command | undefined
  /** Its header's command, where we do not repeat that. */
  header: string | undefined
  /** All that compiling it reads. Nothing for an export, or where no header says. */
  inputs: ReadonlySet<string> | undefined
}

export class Refreshes {
  constructor(
    private readonly tree: Tree,
    private readonly lists: Lists,
    private readonly pip: PipOptions,
    private readonly graphOf: (project: PythonProject) => PackageGraph
  ) {}

  /** Lock files come first, since exports are made from them. */
  after(changes: readonly Change[]): Refresh[] {
    const edited = [...groupBy(changes, ({ project }) => project as PythonProject)].map(([project, own]) => ({
      project,
      steps: own.flatMap(({ steps }) => steps).filter(({ section }) => section.path[0] !== 'build-system')
    }))
    return [
      ...edited.flatMap(({ project, steps }) => (isLockStale(project, steps) ? this.locksOf(project, steps) : [])),
      ...edited.flatMap(({ project, steps }) =>
        this.staleOutputs(project, steps).map((output) => this.refreshOf(output, project, steps))
      )
    ]
  }

  private locksOf(project: PythonProject, steps: readonly Step[]): Refresh[] {
    return project.lockFiles.flatMap((file): Refresh[] => {
      const folder = folderOf(file)
      const run = (...words: string[]): Refresh[] => [{ command: { folder, words }, isLock: true }]
      if (file === `${project.id}.lock`) return run('uv', 'lock', '--script', nameOf(project.id))
      const manager = managerOfLock(file)
      if (manager !== project.manager) return []
      if (manager === 'pdm') return run('pdm', 'lock', '--update-reuse', ...this.pdmGroupFlags(file, steps))
      if (manager === 'poetry' && this.isOfPoetry1(file)) return run('poetry', 'lock', '--no-update')
      if (manager !== 'pipenv') return run(manager, 'lock')
      const inPipfile = steps.filter(({ section }) => /pipfile$/i.test(section.file))
      return pipenvRefreshes(folder, inPipfile, parsedOrNothing(this.tree, file, parseDefaultKeys) ?? new Set())
    })
  }

  /** PDM locks the groups that it locked before, and would drop a package that moves to another. */
  private pdmGroupFlags(file: string, steps: readonly Step[]): string[] {
    const recorded = /^groups = (\[.*\])$/m.exec(this.lists.textOf(file).slice(0, 2000))?.[1]
    const locked: string[] = recorded?.match(/\w[\w.-]*/g) ?? []
    const groups = steps.flatMap(({ action, section: { path } }) =>
      action === 'add' && path.at(-1) !== 'dependencies' ? (path.at(-1) ?? []) : []
    )
    if (locked.length === 0 || groups.every((group) => locked.includes(group))) return []
    return [...new Set([...locked, ...groups])].filter((group) => group !== 'default').flatMap((group) => ['-G', group])
  }

  /** Its `lock` upgrades everything without a flag, which Poetry 2 no longer takes. */
  private readonly isOfPoetry1 = memoize((file: string): boolean => {
    const text = this.lists.textOf(file)
    return /^# .*Poetry 1\./.test(text) || /^lock-version = "(?:1\.|2\.0)/m.test(text)
  })

  private staleOutputs(project: PythonProject, steps: readonly Step[]): Output[] {
    const stale = new Set(steps.map(({ section }) => section.file))
    return this.outputsOf(project).filter(({ file, inputs }) => {
      const isStale = inputs ? [...inputs].some((input) => stale.has(input)) : isLockStale(project, steps)
      if (isStale) stale.add(file)
      return isStale
    })
  }

  /** A base layer comes before those that read it. */
  private readonly outputsOf = memoize((project: PythonProject): Output[] => {
    const { lockFiles, manifests, parent, id } = project
    const sharesLock = parent?.lockFiles.some((file) => managerOfLock(file) && lockFiles.includes(file))
    const files = [...lockFiles, ...(parent && sharesLock ? parent.lockFiles : [])].filter(
      (file) => !managerOfLock(file) && file !== `${id}.lock` && !manifests.includes(file)
    )
    const outputs = [...new Set(files)].map((file) => this.outputAt(file))
    const basesOf = ({ inputs }: Output): Output[] => outputs.filter(({ file }) => inputs?.has(file))
    const depthOf = memoize((output: Output) => (output.inputs ? reachable([output], basesOf).size : 0))
    return outputs.toSorted((a, b) => depthOf(a) - depthOf(b))
  })

  private outputAt(file: string): Output {
    const header = headerLineOf(this.lists.textOf(file))
    const source = file.replace(/\.txt$/i, '.in')
    const hasSource = source !== file && this.lists.has(source)
    const hashes = this.pip.hasHashes(file) ? ['--generate-hashes'] : []
    const assumed = hasSource
      ? { folder: folderOf(file), words: ['pip-compile', ...hashes, nameOf(source)] }
      : undefined
    const command = header === undefined ? assumed : commandInHeader(header, file, (path) => this.lists.has(path))
    if (command?.words.includes('export')) return { file, command, header, inputs: undefined }

    const named = command ? this.inputsOf(command, file) : hasSource ? [source] : []
    const inputs = named.length > 0 ? new Set(named.flatMap(this.pip.filesReadWith)) : undefined
    return { file, command, header, inputs }
  }

  private inputsOf({ folder, words }: Command, output: string): string[] {
    const filesAmong = (paths: readonly string[]): string[] =>
      paths.flatMap((path) => resolvePath(folder, path) ?? []).filter((path) => path !== output && this.lists.has(path))
    const named = filesAmong(operandsOf(words))
    return named.length > 0 ? named : filesAmong(DEFAULT_INPUTS).slice(0, 1)
  }

  private refreshOf(
    { file, command, header, inputs }: Output,
    project: PythonProject,
    steps: readonly Step[]
  ): Refresh {
    if (!command) {
      const how = header === undefined ? 'generated' : `made by ${code(withoutCredentials(header).slice(0, 200))}`
      return { caution: { file, text: `is ${how}, and is stale until it is made again` } }
    }
    const added = steps.flatMap((step) => (step.action === 'add' && inputs?.has(step.section.file) ? step.name : []))
    const pins = this.pinsFor(added, project, file).flatMap((pin) => ['-P', pin])
    return { command: { ...command, words: [...command.words, ...pins] } }
  }

  /** Each compiled list keeps only its own pins, so what is new to it would get the newest version. */
  private pinsFor(names: readonly string[], project: PythonProject, file: string): string[] {
    const graph = this.graphOf(project)
    const needed = reachable(
      names.flatMap((name) => graph.locked(keyOf(name)) ?? []),
      (one) => one.requires()
    )
    return uniqueBy(needed, ({ key }) => key)
      .filter(({ key, forks }) => forks.length === 1 && !this.pip.keysIn(file).has(key))
      .map(({ key, version = '' }) => `${key}==${version}`)
  }
}

const isLockStale = ({ manifest }: PythonProject, steps: readonly Step[]): boolean =>
  steps.some(({ section: { file } }) => file === manifest || /(?:\.toml|pipfile)$/i.test(file))
