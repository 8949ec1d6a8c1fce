import { problemOf } from '../../../errors.js'
import type { Context, Problem } from '../../../model.js'
import { foldersUpFrom, resolvePath } from '../../../text/paths.js'
import type { Manifest, Placement } from '../manifests/manifest.js'
import { localPathOf } from '../manifests/requirement.js'

export interface ListEntry {
  file: string
  place: Placement
  isConventional: boolean
  /** Its name says nothing of its scope. */
  isGuess: boolean
}

/** A project while its files are being gathered. */
export class ProjectDraft {
  readonly manifests: Manifest[] = []
  /** Requirements files that were found by their names. */
  readonly lists: ListEntry[] = []
  /** Requirements files that the settings name. */
  readonly named = new Map<string, Placement>()
  /** Conda environments, each with the place that its name gives it. */
  readonly environments: { manifest: Manifest; place: Placement }[] = []
  /** Generated lists whose source is in the tree, each with the lists that it was compiled from. */
  readonly compiled = new Map<string, readonly string[]>()
  readonly problems: Problem[] = []
  /** The manifest that could not be parsed. */
  broken?: string

  constructor(
    readonly context: Context,
    readonly folder: string,
    public inDevFolder: boolean,
    readonly above?: ProjectDraft,
    /** The root of the workspace that it is a member of. */
    readonly workspace?: ProjectDraft
  ) {}

  /** It has a list of runtime packages that is not a requirements file found by its name. */
  get declaresItself(): boolean {
    return this.manifests.some(
      ({ declarations, includes }) =>
        declarations.some(({ scope }) => scope === 'runtime') || includes.some(({ place }) => place.scope === 'runtime')
    )
  }

  get isPackage(): boolean {
    return this.manifests.some((manifest) => manifest.isPackage)
  }

  /** The folders that a file installs without naming them. pip may be run from the project's folder, or any above. */
  localPathsOf(manifest: Manifest): string[] {
    const bases = [this.folder, manifest.folder, ...foldersUpFrom(this.folder)]
    return manifest.localPaths.flatMap((written) => {
      const paths = bases.flatMap((base) => resolvePath(base, localPathOf(written) ?? written) ?? [])
      return paths.find((path) => this.context.files.hasFolder(path)) ?? []
    })
  }

  /** A fault in an essential file breaks the project, and stops the check unless it lies in a dev folder. */
  fail(problem: Problem, isEssential: boolean): void {
    if (isEssential) this.broken ??= problem.file
    this.problems.push(
      isEssential && !this.inDevFolder && !this.isTemplate(problem) ? { ...problem, fatal: true } : problem
    )
  }

  attempt<T>(file: string, isEssential: boolean, read: () => T): T | undefined {
    try {
      return read()
    } catch (error) {
      this.fail(problemOf(file, error), isEssential)
      return undefined
    }
  }

  /** The faulty line has a placeholder of a project generator. */
  private isTemplate({ file, line }: Problem): boolean {
    if (line === undefined) return false
    return /\{\{|\{%|<%|\[%|\$\{|@\w+@/.test(this.context.tree.read(file).split('\n', line).at(-1) ?? '')
  }
}
