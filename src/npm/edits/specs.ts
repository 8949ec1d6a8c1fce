// Which package and version a new declaration asks for: the one that the code has been running with.
import { compareText, groupBy, lazy, memoize, reachable } from '../../collections.js'
import type { Task } from '../../edits/editor.js'
import { commonest } from '../../edits/lists.js'
import { Refusal } from '../../edits/step.js'
import { get, stringOf } from '../../formats/data.js'
import type { Context, Declaration } from '../../model.js'
import { nameOf } from '../../text/paths.js'
import { keyOf } from '../known/names.js'
import type { NpmPackage, NpmProject, PackageGraph } from '../projects/project.js'
import type { Commands, Spec } from './commands.js'
import { rootOf } from './leftovers.js'
import { Names } from './names.js'

const RELEASE = /^\d+\.\d+\.\d+[\w.+-]*$/

export class Specs {
  private readonly names: Names

  constructor(
    context: Context,
    private readonly projects: readonly NpmProject[],
    private readonly graphOf: (project: NpmProject) => PackageGraph,
    private readonly commands: Commands
  ) {
    this.names = new Names(context, projects)
  }

  /** Nothing for a package of the registry that nothing has installed yet. Throws a `Refusal`. */
  forAddition(project: NpmProject, field: string, { finding, uses }: Task): Spec | undefined {
    const name = finding.package
    const shared = this.siblingSpec(project, name) ?? catalogSpec(project, name)
    if (shared !== undefined) return { written: shared }

    const found = this.installedAs(project, name)
    if (found?.outsideRegistry) throw new Refusal('it comes from a folder, a repository or an address')
    const version = RELEASE.test(found?.version ?? '') ? found?.version : undefined
    const overridden = overrideOf(project, name)
    if (overridden !== undefined) return { written: overridden }
    if (!found || version === undefined) {
      this.names.refuseUnlessPublic(project, name, uses)
      return undefined
    }
    // Yarn resolves a new range afresh. The others reuse the highest locked version that fits it.
    const isExact = project.manager === 'yarn' || this.hasOtherVersion(project, found)
    const range = (isExact ? '' : this.prefixesOf(project)(field)) + version
    // Declared under its alias alone, it would be another package of the registry.
    return found.aliasOf === undefined ? { written: range, version } : { written: `npm:${found.aliasOf}@${range}` }
  }

  /** So that a member of the workspace is linked, and not fetched by its name. */
  private siblingSpec(project: NpmProject, name: string): string | undefined {
    const { workspace } = project
    const sibling = workspace?.packages.get(keyOf(name))
    if (!workspace || !sibling) return undefined
    const version = stringOf(get(sibling.data, 'version'))
    const linked = version === undefined ? '*' : `^${version}`
    return this.siblingStyleOf(workspace) ?? (this.commands.knowsWorkspaceProtocol(project) ? 'workspace:*' : linked)
  }

  /** How the workspace's packages refer to each other, where that does not depend on a version. */
  private readonly siblingStyleOf = memoize(({ packages }: NonNullable<NpmProject['workspace']>) => {
    const declarations = [...packages.values()].flatMap((member) => member.declarations)
    const specs = declarations.filter(({ key }) => packages.has(key)).map(({ spec = '' }) => spec)
    return /^(?:workspace:[*^~]|\*)$/.exec(commonest(specs) ?? '')?.[0]
  })

  /** A lock file may hold several versions. The code has been running with the one that its manager hoists. */
  private installedAs(project: NpmProject, name: string): NpmPackage | undefined {
    const key = keyOf(name)
    const graph = this.graphOf(project)
    const found = graph.resolve(key)
    const isOnDisk = graph.sources().some((source) => nameOf(source) === 'node_modules')
    // Only Yarn's and pnpm's lock files do not say where a package goes.
    if (found && (project.manager === 'npm' || project.manager === 'bun' || isOnDisk)) return found
    const { byKey, dependants } = this.installedBy(project.lockFile)
    const nearestFirst = byKey.get(key) ?? []
    const popularity = (one: NpmPackage): number =>
      project.manager === 'yarn' ? (dependants.get(one)?.length ?? 0) : 0
    const atRoot = project.parent?.declarations.some((one) => one.key === key) ? found : undefined
    return atRoot ?? nearestFirst.toSorted((a, b) => popularity(b) - popularity(a))[0] ?? found
  }

  private hasOtherVersion(project: NpmProject, { key, version = '' }: NpmPackage): boolean {
    const majorOf = (other = ''): string | undefined => other.split('.')[0]
    const installed = this.installedBy(project.lockFile).byKey.get(key) ?? []
    return installed.some((other) => other.version !== version && majorOf(other.version) === majorOf(version))
  }

  /** What the projects of one lock file install, in the order in which pnpm hoists it. */
  private readonly installedBy = memoize((lockFile: string | undefined) => {
    const projects = lockFile === undefined ? [] : (this.byLockFile().get(lockFile) ?? [])
    const declared = projects.flatMap((project) => this.declaredBy(project)).sort((a, b) => compareText(a.key, b.key))
    const all = [...reachable(declared, (one) => one.requires())]
    return {
      byKey: groupBy(all, ({ key }) => key),
      dependants: groupBy([...declared, ...all.flatMap((one) => one.requires())], (one) => one)
    }
  })

  private readonly byLockFile = lazy(() => groupBy(this.projects, ({ lockFile }) => lockFile))

  private declaredBy(project: NpmProject): NpmPackage[] {
    return project.declarations.flatMap(({ name }) => this.graphOf(project).resolve(name) ?? [])
  }

  private readonly prefixesOf = memoize(({ declarations, parent }: NpmProject) =>
    memoize(
      (field: string) =>
        prefixIn(declarations.filter(({ group }) => group === field)) ??
        prefixIn(declarations) ??
        prefixIn(parent?.declarations ?? []) ??
        '^'
    )
  )
}

const catalogSpec = ({ workspace }: NpmProject, name: string): string | undefined =>
  workspace?.catalogs.get('default')?.has(name) ? 'catalog:' : undefined

/** npm fails with EOVERRIDE unless a declaration of the root repeats its override to the letter. */
function overrideOf(project: NpmProject, name: string): string | undefined {
  if (project.manager !== 'npm' || rootOf(project) !== project.id) return undefined
  const override = get(project.data, 'overrides', name)
  const spec = stringOf(override) ?? stringOf(get(override, '.'))
  return spec?.startsWith('$') ? undefined : spec
}

const prefixIn = (declarations: readonly Declaration[]): string | undefined =>
  commonest(
    declarations.flatMap(({ scope, spec = '' }) =>
      scope === 'peer' ? [] : (/^(?:[~^]|>=|)(?=\d)/.exec(spec)?.[0] ?? [])
    )
  )
