// What an ecosystem works out for a finding. `fix`, suggestions, patches and messages all come from the one plan.
import type { Declaration, Finding, Project, Remedy, ResolvedPackage, Use } from '../model.js'
import type { Remark, Step } from './step.js'

/** A finding with what it rests on. */
export interface Task {
  finding: Finding
  /** The declarations to remove or move. For `missing`, those that leave an install out. */
  declarations: readonly Declaration[]
  uses: readonly Use[]
  remedy?: Remedy | undefined
}

export interface Command {
  /** Where it is run. */
  folder: string
  words: readonly string[]
}

/** A change to the manifests. */
export interface Change {
  project: Project
  /** None when there is no safe edit. */
  steps: readonly Step[]
  /** The package manager's own way to the same result, its lock file included. */
  command?: Command | undefined
  /** Why there are no steps. */
  refusal?: Remark | undefined
}

/** What brings one lock file, compiled list or export up to date after an edit. */
export interface Refresh {
  command?: Command
  /** What the command does beyond that, or why there is none. */
  caution?: Remark
  /** A package manager's `add` or `remove` does it too. */
  isLock?: boolean
}

export interface Plan extends Change {
  refreshes: readonly Refresh[]
}

/** A package that `realdeps list` prints. */
export interface Listed {
  name: string
  /** Those of its widest scope. */
  declarations: readonly Declaration[]
  resolved: ResolvedPackage | undefined
  /** The environment merely lies on PATH, so a pin says more than what is installed. */
  prefersProject: boolean
  /** What the extras install is not listed too. */
  withExtras: boolean
}

/** One line of such a list. */
export interface Pin {
  requirement: string
  version: string | undefined
  /** Where the package does not come from the registry: whether the line says so. */
  source?: 'stated' | 'left out' | undefined
}

/** All that an ecosystem knows about writing declarations. */
export interface Editor {
  /** Throws a `Refusal` when neither an edit nor a command is safe. */
  changeFor(project: Project, task: Task): Change
  /** In the order in which they are to be run. */
  refreshesAfter(changes: readonly Change[]): Refresh[]
  /** The package by lock files alone, where an environment may be another project's. */
  locked?(project: Project, key: string, extras?: readonly string[]): ResolvedPackage | undefined
  /** `prefix` goes before the paths of the tree. */
  pinsOf(listed: Listed, prefix: string): Pin[]
  /** What stays when a list's text is written anew: its options, and the entries of these packages. */
  linesToKeep?(text: string, keys: ReadonlySet<string>): { line: string; key?: string }[]
}
