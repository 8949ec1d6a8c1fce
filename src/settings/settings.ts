// Finds a tree's settings, and merges those that hold for a folder.
import { getOrSet, groupBy, memoize } from '../collections.js'
import { problemOf } from '../errors.js'
import { roleOfFolder } from '../layout.js'
import type { Problem, ProjectSettings, Tree } from '../model.js'
import { folderOf, foldersUpFrom, nameOf } from '../text/paths.js'
import { code } from '../text/strings.js'
import type { ByScope, Layer } from './layer.js'
import type { Options } from './options.js'
import { OWN_SETTINGS_FILE, type OwnSettings, readOwnSettings } from './own.js'
import { packageGlob, pathPatterns } from './patterns.js'
import { NPM_PEER_FILE, npmPeerLayers } from './peers-npm.js'
import { pythonPeerLayers } from './peers-python.js'
import type { SettingsFile } from './schema.js'

/** What `ignored` names as the source of a flag or an Action's input. */
export const OPTIONS_SOURCE = '.'

const MAY_HOLD_SETTINGS = /(?:realdeps\.ya?ml|pyproject\.toml|package\.json|knip\.jsonc?|depcheckrc[.\w]*)$/i
/** The workflow that runs realdeps is often named after it. */
const WORKFLOW = /(?:^|\/)(?:workflows|workflow-templates|\.woodpecker|\.gitlab(?:\/ci)?)\/[^/]+\.ya?ml$/i

export class Settings {
  /** The tree's files, less the excluded ones. */
  readonly files: readonly string[]
  private readonly holders: Map<string, string[]>
  private readonly own = new Map<string, OwnSettings[]>()
  private readonly ofOptions: Layer

  constructor(
    private readonly tree: Tree,
    private readonly options: Options,
    private readonly report: (problem: Problem) => void
  ) {
    const holders = tree.files.filter((file) => MAY_HOLD_SETTINGS.test(file) && !WORKFLOW.test(file))
    this.holders = groupBy(holders, folderOf)
    this.ofOptions = {
      file: OPTIONS_SOURCE,
      ignores: (options.ignore ?? []).map((pattern) => ({ pattern, matches: packageGlob(pattern) })),
      excludes: pathPatterns(options.member ?? '.', options.exclude)
    }
    this.files = this.withoutExcluded(holders)
  }

  /** The value of a key in the nearest of our files that has it. */
  valueAt<K extends keyof SettingsFile>(folder: string, key: K): SettingsFile[K] | undefined {
    return foldersUpFrom(folder)
      .flatMap((above) => this.ownIn(above))
      .find(({ values }) => values[key] !== undefined)?.values[key]
  }

  honoursPeers(folder: string): boolean {
    return this.options.peerSettings ?? this.valueAt(folder, 'peer-settings') ?? true
  }

  /** Strongest first: the options, then our files from the nearest up, then those of other checkers. */
  readonly layersFor = memoize((folder: string): Layer[] => {
    const folders = foldersUpFrom(folder)
    const own = folders.flatMap((above) => this.ownIn(above).map(({ layer }) => layer))
    const peers = this.honoursPeers(folder) ? folders.flatMap((above) => this.peerLayersAt(above)) : []
    return [this.ofOptions, ...own, ...peers]
  })

  /** Our layers that have been read so far. */
  ownLayers(): Layer[] {
    return [this.ofOptions, ...[...this.own.values()].flat().map(({ layer }) => layer)]
  }

  readonly forProject = memoize((folder: string): ProjectSettings => {
    const layers = this.layersFor(folder)
    const aliases = new Map<string, string[]>()
    for (const layer of layers.toReversed()) {
      for (const [name, pairs] of groupBy(layer.aliases ?? [], ([module]) => module)) {
        aliases.set(
          name,
          pairs.map(([, provider]) => provider)
        )
      }
    }
    const merged = (pick: (layer: Layer) => ByScope | undefined): Record<'runtime' | 'dev', string[]> => ({
      runtime: layers.flatMap((layer) => pick(layer)?.runtime ?? []),
      dev: layers.flatMap((layer) => pick(layer)?.dev ?? [])
    })
    const marking = layers.filter(({ dev, shipped }) => dev ?? shipped)
    return {
      aliases,
      firstParty: layers.flatMap(({ firstParty }) => firstParty ?? []),
      requirements: merged(({ requirements }) => requirements),
      groups: merged(({ groups }) => groups),
      roleOf(file) {
        for (const { dev, shipped } of marking) {
          if (shipped?.(file)) return 'shipped'
          if (dev?.(file)) return 'dev'
        }
        return undefined
      }
    }
  })

  private readonly peerLayersAt = memoize((folder: string): Layer[] => {
    const named = (at: string, name: RegExp): string[] =>
      (this.holders.get(at) ?? []).filter((file) => name.test(nameOf(file)))
    if (!this.holders.has(folder)) return []
    return [
      ...named(folder, /^pyproject\.toml$/i).flatMap((file) => pythonPeerLayers(this.tree, file)),
      ...foldersUpFrom(folder)
        .flatMap((above) => named(above, NPM_PEER_FILE))
        .flatMap((file) => this.readNpmPeer(file, folder))
    ]
  })

  private readNpmPeer(file: string, folder: string): Layer[] {
    try {
      return npmPeerLayers(this.tree, file, folder)
    } catch (error) {
      const problem = problemOf(file, error)
      if (!OWN_SETTINGS_FILE.test(nameOf(file))) this.report(problem)
      return []
    }
  }

  private withoutExcluded(holders: readonly string[]): readonly string[] {
    const tests = this.ofOptions.excludes ? [this.ofOptions.excludes] : []
    const isExcluded = (file: string): boolean => tests.some((test) => test(file))
    // Folders above come first, so that settings in an excluded folder are never read.
    for (const file of holders.toSorted((a, b) => folderOf(a).length - folderOf(b).length)) {
      const folder = folderOf(file)
      if (this.own.has(folder) || roleOfFolder(folder) === 'skipped' || isExcluded(file)) continue
      tests.push(...this.ownIn(folder).flatMap(({ layer }) => layer.excludes ?? []))
    }
    return tests.length === 0 ? this.tree.files : this.tree.files.filter((file) => !isExcluded(file))
  }

  /** realdeps.yml comes first, and so wins over a manifest beside it. */
  private ownIn(folder: string): OwnSettings[] {
    return getOrSet(this.own, folder, () =>
      (this.holders.get(folder) ?? [])
        .filter((file) => OWN_SETTINGS_FILE.test(nameOf(file)))
        .sort((a, b) => Number(isManifest(a)) - Number(isManifest(b)))
        .flatMap((file) => this.read(file) ?? [])
    )
  }

  private read(file: string): OwnSettings | undefined {
    try {
      const settings = this.tree.parsed(file, readOwnSettings)
      const { runtime = [], dev = [] } = settings?.layer.requirements ?? {}
      for (const absent of [...runtime, ...dev].filter((path) => !this.tree.files.includes(path))) {
        this.report({ file, message: `invalid settings: there is no requirements file ${code(absent)}`, fatal: true })
      }
      return settings
    } catch (error) {
      const problem = problemOf(file, error)
      // A manifest that cannot be read at all is its ecosystem's to report.
      if (!isManifest(file) || problem.message.startsWith('invalid settings')) this.report({ ...problem, fatal: true })
      return undefined
    }
  }
}

const isManifest = (file: string): boolean => !/\.ya?ml$/i.test(file)
