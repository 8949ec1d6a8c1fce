// The words that every part of realdeps shares. Paths are relative to the scanned folder, with `/`; its root is `.`.
import type { Editor } from './edits/editor.js'
import type { Doubt, NeedProof, Proof, Step, Unproved } from './proof.js'

export const RULES = [
  'missing',
  'transitive',
  'should-be-runtime',
  'unused',
  'missing-dev',
  'unused-dev',
  'should-be-dev',
  'stdlib'
] as const

export type Rule = (typeof RULES)[number]
export type Level = 'error' | 'warning'
/** A guess is a warning that a specific sign speaks against. */
export type Degree = Level | 'guess'
export type EcosystemId = 'python' | 'npm'
export type Scope = 'runtime' | 'optional' | 'peer' | 'dev' | 'build'

/** Lines and columns start at 1. */
export interface Location {
  file: string
  line: number
  column: number
}

/** Offsets into the text that `Tree.read` returns. The end is excluded. */
export interface Range {
  start: number
  end: number
}

export interface Declaration {
  /** As the manifest spells it. */
  name: string
  /** The name in the form by which its ecosystem compares names. */
  key: string
  scope: Scope
  /** The extra, dependency group, environment or package.json field that holds it. */
  group?: string
  location: Location
  /** The whole entry, with its quotes and without the comma or comment after it. */
  range: Range
  /** The version constraint, as written. */
  spec?: string
  extras?: readonly string[]
  /** A tool wrote it (a compiled, exported or frozen list), so it is never edited. */
  generated?: boolean
}

export interface Project {
  ecosystem: EcosystemId
  /** The project's folder, or the path of a script with inline metadata. */
  id: string
  /** The manifest that holds its runtime declarations. */
  manifest: string
  declarations: readonly Declaration[]
  /** The project above, whose declarations serve this one's dev files, and all its files unless it is published. */
  parent?: Project
  /** It lies below its parent, but is no member of a workspace. */
  installedApart?: boolean
  /** Others install it by its own declarations alone. */
  published: boolean
  /** It lies in a dev folder, so it gets warnings only. */
  inDevFolder: boolean
  /** Why declarations may be lacking, as a clause: "setup.py computes install_requires". */
  incomplete?: string
  /** A manifest cannot be parsed, so the project gets no findings. */
  broken?: boolean
}

/** Evidence that a package is wanted. */
export interface Use {
  /** The package to report when no declaration meets the use, named as it is installed. */
  name: string
  /** A declaration with any of these keys meets the use. The first is the key of `name`. */
  keys: readonly string[]
  /** `required` breaks without the package, `possible` only keeps it from being unused, `type` is erased. */
  strength: 'required' | 'possible' | 'type'
  /** Production needs it. For a `type` use: it is part of a library's public types. */
  shipped: boolean
  location: Location
  /** What the location does, to follow `file:line`: "imports `yaml`". Names from the repository go in backticks. */
  reason: string
  /** `name` is only the import's name, so nobody may be told to install it. */
  nameUnknown?: boolean
  remedy?: Remedy
}

/** How to declare a package, where a plain declaration would not do. */
export interface Remedy {
  scope?: 'build'
  /** An environment marker: `python_version < "3.11"`. */
  marker?: string
  spec?: string
  /** A declared package, by its key, whose extra installs it. */
  extra?: { of: string; name: string }
  /** What else it takes, as a clause: "import it as a fallback". */
  further?: string
}

/** An install that runs a use and lacks its package, though that is declared. */
export interface Gap {
  /** Which one, unless it is every production install: "without the `yaml` extra", "on Python 3.13". */
  install?: string
  remedy?: Remedy
}

/** A package as a lock file or installed metadata records it. One object stands for one node of the graph. */
export interface ResolvedPackage {
  name: string
  key: string
  version?: string
  /** A lock file without edges says that production does not install it. */
  devOnly?: boolean
  requires(): readonly ResolvedPackage[]
}

export type PackageKind =
  | 'library'
  /** People run it by hand, or it extends such a tool by being installed. It has no place in production. */
  | 'tool'
  /** It acts by being installed, or we cannot tell how it is used. It is never unused, in any scope. */
  | 'passive'
  /** Every supported version of the language has it built in. */
  | 'stdlib'

export interface Mend {
  action: 'add' | 'remove' | 'move'
  /** Where the declaration belongs, unless it is to be removed. */
  scope?: 'runtime' | 'dev' | 'build'
}

/** How to fix a finding, in words and commands. */
export interface Advice {
  /** What to change, as a clause. Without a `command` it gives the very edit. */
  advice: string
  /** The package manager's command, where that has the same effect as the edit. */
  command?: string
  /** The `realdeps fix` that makes the edit, where one is safe. */
  fix?: string
  /** What to run afterwards, to bring lock files and compiled lists up to date. */
  refresh?: string
  /** Clauses: why there is no edit, what a refresh does besides, what else it takes. */
  notes?: string[]
}

/** What an ecosystem knows about one project. The rules ask only what they need, so answers may be worked out late. */
export interface Evidence {
  project: Project
  /** Imports, and every other use that can make a package missing. */
  uses(): readonly Use[]
  /** Possible uses of these declarations, which may be a parent's, in commands, configuration and strings. */
  mentions(wanted: readonly Declaration[]): readonly Use[]
  /** Keys of what a declaration's extras, or a metapackage, install. They meet uses as if they were declared. */
  contents(declaration: Declaration): readonly string[]
  /** Keys of the peers of a package and of the backends that it can load. */
  companions(key: string): readonly string[]
  /** Keys of the packages that this one holds the types of; empty unless it is a stub package. */
  stubbed(key: string): readonly string[]
  /** Whether others compile against the project, and so may need the stubs of what it ships. True if left out. */
  publishesTypes?(): boolean
  kind(declaration: Declaration): PackageKind
  /** The package as installed or locked for this project. */
  resolve(key: string, extras?: readonly string[]): ResolvedPackage | undefined
  /** Locked packages that a list installs by their folder alone, as in `-e ./lib`. */
  unnamed?(): readonly ResolvedPackage[]
  /**
   * Keys of what a package requires, where declaring those too can be a deliberate pin.
   * Left out by ecosystems in which a pin does not bind other packages.
   */
  pinnable?(declaration: Declaration): readonly string[]
  /** Nothing when every install that runs a shipped, required use gets one of these declarations. Asked of every such use. */
  gap(use: Use, declarations: readonly Declaration[]): Gap | undefined
  /** That a shipped, required use without a declaration ships, is unconditional, and has no other supplier. */
  proveNeed(use: Use): NeedProof | Unproved
  /** The words by which a package could be used: its name, modules and commands. Unproved if it needs none. */
  searchFor(declaration: Declaration): readonly string[] | Unproved
  /** Runtime or dev makes no difference to it: a bundled app, or a project of only scripts and notebooks. */
  isScopeMoot(): boolean
  /** A sign that a use, shipped or not, needs no declaration after all. */
  doubtAboutUse(use: Use): Doubt | undefined
  /** A sign that a declaration without a use is needed all the same. */
  doubtAboutUnused(declaration: Declaration): Doubt | undefined
  /** Where facts about packages came from: "uv.lock", "the bundled table". */
  sources(): readonly string[]
}

/** Reads a folder whose files are not listed ahead. Paths that are absent, or lead out of it, give nothing. */
export interface Folder {
  list(path: string): readonly string[]
  read(path: string): string | undefined
}

export interface Tree {
  /** Every file that git would not ignore, outside environments, sorted. */
  readonly files: readonly string[]
  /** The decoded text, with LF line ends. Throws a `FileError`. */
  read(file: string): string
  /** The first line, cheaply, for a shebang. Empty when there is none to read. */
  firstLine(file: string): string
  /** `parse` of the file's text, worked out once for each content. `parse` is the cache's key: pass a constant. */
  parsed<T>(file: string, parse: Parser<T>): T
  /** Git would ignore the path, so a build may generate it. End a folder's path with `/`. */
  ignores(path: string): boolean
  /** A folder above the scanned one, in the same repository, has a file of this name. It is never read. */
  hasAbove(name: string): boolean
  /** The absolute path of a folder in the tree. Nothing when it is absent, or a link leads out of the tree. */
  locate(folder: string): string | undefined
  /** What `files` leaves out: `node_modules`, `.venv`. */
  readonly unlisted: Folder
}

/** Depends on nothing but its arguments. Throws a `FileError`. */
export type Parser<T> = (text: string, file: string) => T

/** The settings that bear on how a project is read. Ignores and levels are applied later, to findings. */
export interface ProjectSettings {
  /** From an import name to the packages that provide it. */
  aliases: ReadonlyMap<string, readonly string[]>
  /** Import names that are the project's own; each covers the modules below it. */
  firstParty: readonly string[]
  /** Further requirements files, of any name. */
  requirements: { runtime: readonly string[]; dev: readonly string[] }
  /** Extras and dependency groups whose scope the user has set. */
  groups: { runtime: readonly string[]; dev: readonly string[] }
  /** What the user marked a file as. It overrules the file's name and its importers. */
  roleOf: (file: string) => 'shipped' | 'dev' | undefined
}

export interface FileIndex {
  /** The tree's files, less those that the settings exclude. */
  readonly all: readonly string[]
  has(file: string): boolean
  hasFolder(folder: string): boolean
  /** Names of the files directly in a folder. */
  filesIn(folder: string): readonly string[]
  /** Names of the folders directly in a folder. */
  foldersIn(folder: string): readonly string[]
  /** Paths of all files below a folder. */
  below(folder: string): readonly string[]
}

/** What an ecosystem is given to work with. */
export interface Context {
  tree: Tree
  files: FileIndex
  settingsFor: (folder: string) => ProjectSettings
  /** `Tree.parsed` for source files. It notes ignore comments, and a `FileError` becomes a problem. */
  scan<T>(file: string, parse: Parser<T>): T | undefined
  /** Source files that `scan` was given, and whose content is not at hand. */
  absentSources: ReadonlySet<string>
  /** Lists a file under `problems`, once. */
  problem(problem: Problem): void
  /** The Python environment that the user named, as an absolute path. */
  env?: string
  /** Settle the strength and shipping of every use, even where no finding depends on them. For `why` and `list`. */
  exhaustive: boolean
  /** Treat the root as a project without declarations when it has no manifest. For `list`. */
  assumeProject: boolean
}

export interface Ecosystem {
  /** The key of a package's name. */
  keyOf(name: string): string
  /** Finds the projects, parents first. */
  survey(context: Context): Evidence[]
  /** Loads the code that edits its manifests, which a check without findings never needs. */
  editor(context: Context, projects: readonly Project[]): Promise<Editor>
}

export interface Finding {
  rule: Rule
  level: Level
  ecosystem: EcosystemId
  package: string
  project: string
  manifest: string
  /** One sentence: `summary`, `doubt` and `mend` together. */
  message: string
  /** The uses that need a package, or the declarations that nothing needs. */
  locations: Location[]
  /** What is wrong, as a clause. Names from the repository are in backticks. */
  summary: string
  /** The parts of `summary`: what the package is ("not declared"), and the use that shows it. */
  state: string
  use?: Step
  /** What makes it an error. `text` says it in one line. */
  proof?: Proof & { text: string }
  /** Why a rule whose default is error gives only a warning. */
  unproved?: string
  /** Why the finding is a guess. */
  doubt?: string
  /** The doubt's row in its table. */
  doubtId?: string
  /** The declared package that brings a transitive one in. */
  via?: string
  mend: Mend & Advice
  /** Whether the base lacks the finding. Only when a base was compared. */
  new?: boolean
}

export interface Problem {
  file: string
  message: string
  line?: number
  /** A manifest or settings file: the check could not run in full, and exits with 2. */
  fatal?: boolean
  /** Whether the base lacks the problem. Only when a base was compared. */
  new?: boolean
}

export interface ProjectSummary {
  ecosystem: EcosystemId
  project: string
  manifest: string
  /** Where facts about packages came from. */
  sources: string[]
}

export interface Report {
  version: 1
  findings: Finding[]
  problems: Problem[]
  projects: ProjectSummary[]
  /** Findings that a setting or comment silences, with the file that holds it. */
  ignored: (Pick<Finding, 'rule' | 'ecosystem' | 'package' | 'project'> & { by: string })[]
  /** Remarks that never fail the check, such as an ignore that no longer matches. */
  notices: Problem[]
  /** Only when a base was compared. */
  base?: { commit: string; mended: Finding[] }
}
