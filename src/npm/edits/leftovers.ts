// Settings that name a package, and fail the next install once it is gone.
import { groupBy, lazy, memoize, reachable } from '../../collections.js'
import type { Lists } from '../../edits/lists.js'
import { Refusal, type Removal, removalOf, type Section } from '../../edits/step.js'
import { type Data, entriesOf, get, stringOf } from '../../formats/data.js'
import type { Context, Declaration } from '../../model.js'
import { childOf, folderOf } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import { keyOf } from '../known/names.js'
import type { NpmProject, PackageGraph } from '../projects/project.js'
import { json } from './json.js'
import { yamlMap } from './yaml.js'

/** Fields of a package.json that say more about its own declarations. */
const ABOUT_DECLARATIONS = [['dependenciesMeta'], ['bundleDependencies'], ['bundledDependencies']]

/** A patch of an installed package: a setting that can go, or a file that patch-package applies. */
interface Patch {
  key: string
  file: string
  removal?: Removal
}

export class Leftovers {
  constructor(
    private readonly context: Context,
    private readonly projects: readonly NpmProject[],
    private readonly graphOf: (project: NpmProject) => PackageGraph,
    private readonly lists: Lists
  ) {}

  /** What has to go with a declaration. Throws a `Refusal` where that takes a decision. */
  of(project: NpmProject, removed: Declaration): Removal[] {
    if (this.referencesOf(project).has(removed.name)) {
      throw new Refusal(`has an override that takes its version from ${code(`$${removed.name}`)}`, project.manifest)
    }
    const own = ABOUT_DECLARATIONS.flatMap((path) =>
      this.lists.find({ file: project.manifest, format: json, path }, removed.key)
    )
    const patches = this.patchesIn(rootOf(project)).filter(({ key }) => this.leavesWith(project, removed, key))
    const patchFile = patches.find(({ removal }) => !removal)?.file
    if (patchFile !== undefined) throw new Refusal('would fail without it, and is yours to delete', patchFile)
    return [...own.map(removalOf), ...patches.flatMap(({ removal }) => removal ?? [])]
  }

  private readonly referencesOf = memoize(
    ({ data }: NpmProject) => new Set([get(data, 'overrides'), get(data, 'pnpm', 'overrides')].flatMap(referencesIn))
  )

  private readonly patchesIn = memoize((root: string): Patch[] => {
    const [manifest, settings] = [childOf(root, 'package.json'), childOf(root, 'pnpm-workspace.yaml')]
    const sections: Section[] = [
      { file: manifest, format: json, path: ['pnpm', 'patchedDependencies'] },
      { file: manifest, format: json, path: ['patchedDependencies'] },
      { file: manifest, format: json, path: ['resolutions'] },
      { file: settings, format: yamlMap, path: ['patchedDependencies'] }
    ]
    const entries = sections
      .filter(({ file }) => this.lists.has(file))
      .flatMap((section) => this.lists.entriesOf(section))
      .filter(({ section, written }) => section.path[0] !== 'resolutions' || /:\s*"patch:/.test(written))
    const patches = entries.map((entry) => ({
      key: keyOf(/^["']?(@?[^@"':]+)/.exec(entry.written)?.[1] ?? ''),
      file: entry.section.file,
      removal: removalOf(entry)
    }))
    return [...patches, ...this.patchFilesIn(childOf(root, 'patches'))]
  })

  /** patch-package writes `@scope+name+1.2.3.patch`. */
  private patchFilesIn(folder: string): Patch[] {
    return this.context.files.filesIn(folder).flatMap((name) => {
      const patched = /^((?:@[^+]+\+)?[^+@]+)\+(?:\d|\+).*\.patch$/.exec(name)?.[1]
      return patched === undefined ? [] : { key: keyOf(patched.replace('+', '/')), file: childOf(folder, name) }
    })
  }

  /** Whether the declaration is all that installs a package. */
  private leavesWith(project: NpmProject, removed: Declaration, key: string): boolean {
    const bringers = this.bringersIn(rootOf(project))(key)
    return bringers.length > 0 && bringers.every((one) => one.project === project && one.key === removed.key)
  }

  private readonly bringersIn = memoize((root: string) => {
    const declared = (this.byRoot().get(root) ?? []).flatMap((project) =>
      project.declarations.map(({ key, name }) => ({ project, key, found: this.graphOf(project).resolve(name) }))
    )
    const installed = reachable(
      declared.flatMap(({ found }) => found ?? []),
      (one) => one.requires()
    )
    const edges = [...installed].flatMap((from) => from.requires().map((to) => ({ from, to })))
    const edgesTo = groupBy(edges, ({ to }) => to)
    return memoize((key: string) => {
      const versions = [...installed].filter((one) => one.key === key)
      const above = reachable(versions, (one) => edgesTo.get(one)?.map(({ from }) => from) ?? [])
      return declared.filter((one) => one.key === key || (one.found && above.has(one.found)))
    })
  })

  private readonly byRoot = lazy(() => groupBy(this.projects, rootOf))
}

/** The folder of the package.json whose settings hold for the whole install. */
export const rootOf = ({ lockFile, workspace, id }: NpmProject): string =>
  lockFile === undefined ? (workspace?.folder ?? id) : folderOf(lockFile)

function referencesIn(overrides: Data | undefined): string[] {
  const spec = stringOf(overrides)
  if (spec !== undefined) return spec.startsWith('$') ? [spec.slice(1)] : []
  return entriesOf(overrides).flatMap(({ value }) => referencesIn(value))
}
