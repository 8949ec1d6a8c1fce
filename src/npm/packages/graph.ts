// Joins what the tree's own projects, node_modules and lock files say about packages.
import { getOrSet, lazy, memoize } from '../../collections.js'
import { problemOf } from '../../errors.js'
import { get, plain, stringOf } from '../../formats/data.js'
import type { Context } from '../../model.js'
import { folderOf, relativeTo, resolvePath } from '../../text/paths.js'
import { lockParserOf } from './locks/index.js'
import { openInstalled } from './locks/installed.js'
import type { Lock, LockEntry } from './locks/lock.js'
import { entryOfFields, fieldsOf } from './locks/record.js'
import { keyOf } from '../known/names.js'
import type { NpmPackage, NpmProject, PackageGraph } from '../projects/project.js'

const registries = new WeakMap<readonly NpmProject[], Registry>()

export function packageGraphOf(context: Context, project: NpmProject, projects: readonly NpmProject[]): PackageGraph {
  return getOrSet(registries, projects, () => new Registry(context, projects)).graphOf(project)
}

/** A lock file or node_modules, with the packages made from it so far. */
interface Source {
  file: string
  lock: Lock
  packages: Map<string, NpmPackage | undefined>
}

/** What the projects of one tree share, so that each package is read and made once. */
class Registry {
  private readonly projectsByFolder: ReadonlyMap<string, NpmProject>
  private readonly installed
  private readonly unreadable = new Set<string>()

  constructor(
    private readonly context: Context,
    projects: readonly NpmProject[]
  ) {
    this.projectsByFolder = new Map(projects.map((project) => [project.id, project]))
    this.installed = { file: 'node_modules', lock: openInstalled(context.tree.unlisted), packages: new Map() }
  }

  readonly graphOf = memoize((project: NpmProject): PackageGraph => {
    const declared = lazy(() => new Map(project.declarations.toReversed().map((entry) => [entry.key, entry])))
    const resolve = memoize((asked: string): NpmPackage | undefined => {
      const declaration = declared().get(keyOf(asked))
      const inherited = declaration ? undefined : project.parent && this.declaringAbove(project.parent, asked)
      return inherited ?? this.find(project, declaration?.name ?? asked, declaration?.spec)
    })
    return { resolve, sources: () => this.sourcesOf(project) }
  })

  private readonly keysOf = memoize((project: NpmProject) => new Set(project.declarations.map(({ key }) => key)))

  private declaringAbove(project: NpmProject, name: string): NpmPackage | undefined {
    if (this.keysOf(project).has(keyOf(name))) return this.graphOf(project).resolve(name)
    return project.parent && this.declaringAbove(project.parent, name)
  }

  private find(project: NpmProject, name: string, spec: string | undefined): NpmPackage | undefined {
    const local = this.localProject(project, name, spec)
    if (local) return this.packageOfProject(local)(name)
    // A member's own lock file may be a shrinkwrap for publishing, without its dev dependencies.
    const lockedIn = (file: string | undefined): NpmPackage | undefined =>
      this.lookUp(this.lockOf(file), project, name, spec)
    const locked = lazy(() => lockedIn(project.lockFile) ?? lockedIn(project.workspace && project.parent?.lockFile))
    const installed = this.lookUp(this.installed, project, name, spec)
    if (!installed) return locked()
    // One lock file is read faster than a package.json for each package, and knows what a linked store hides.
    const requires = lazy(() => (locked()?.version === installed.version ? locked() : undefined) ?? installed)
    return { ...installed, requires: () => requires().requires() }
  }

  private localProject(project: NpmProject, name: string, spec = ''): NpmProject | undefined {
    const path = /^(?:(?:file|link|portal):|workspace:(?=\.)|(?=\.\.?\/))(.*)/.exec(spec)?.[1]
    if (path !== undefined) return this.projectAt(project.id, path)
    const aliased = /^workspace:(@?[^@]+)@/.exec(spec)?.[1]
    return spec.startsWith('npm:') ? undefined : project.workspace?.packages.get(keyOf(aliased ?? name))
  }

  private projectAt(folder: string, path: string): NpmProject | undefined {
    return this.projectsByFolder.get(resolvePath(folder, path) ?? '')
  }

  private readonly packageOfProject = memoize((project: NpmProject) =>
    memoize((name: string): NpmPackage => {
      const fields = ['bin', 'directories', 'peerDependencies', 'peerDependenciesMeta'].flatMap((key) => {
        const value = get(project.data, key)
        return value ? [[key, plain(value)]] : []
      })
      const entry = entryOfFields(fieldsOf(Object.fromEntries(fields)), project.name ?? name, () => undefined)
      const version = stringOf(get(project.data, 'version'))
      const needed = project.declarations.filter(({ scope }) => scope === 'runtime' || scope === 'optional')
      return packageOf(name, { ...entry, version, outsideRegistry: true }, () =>
        needed.map((need) => this.graphOf(project).resolve(need.name) ?? packageOf(need.name, {}, () => []))
      )
    })
  )

  private readonly lockOf = memoize((file: string | undefined): Source | undefined => {
    const parse = file === undefined ? undefined : lockParserOf(file)
    if (file === undefined || !parse) return undefined
    const lock = this.attempt(file, () => this.context.tree.parsed(file, parse))
    if (!lock) this.unreadable.add(file)
    return lock && { file, lock, packages: new Map() }
  })

  private lookUp(source: Source | undefined, project: NpmProject, name: string, spec?: string): NpmPackage | undefined {
    if (!source) return undefined
    const importer = { folder: relativeTo(folderOf(source.file), project.id), name: project.name, spec }
    const id = this.attempt(source.file, () => source.lock.locate(importer, name))
    return id === undefined ? undefined : this.packageIn(source, name, id)
  }

  private packageIn(source: Source, name: string, id: string): NpmPackage | undefined {
    return getOrSet(source.packages, `${name} ${id}`, () => {
      const entry = source.lock.entry(id)
      const linked = entry?.link === undefined ? undefined : this.projectAt(folderOf(source.file), entry.link)
      if (!entry || linked) return linked && this.packageOfProject(linked)(name)
      return packageOf(name, entry, () =>
        (this.attempt(source.file, () => entry.needs()) ?? []).flatMap(
          (need) => this.packageIn(source, need.name, need.id) ?? []
        )
      )
    })
  }

  private attempt<T>(file: string, read: () => T): T | undefined {
    try {
      return read()
    } catch (error) {
      this.context.problem(problemOf(file, error))
      return undefined
    }
  }

  private sourcesOf({ id, lockFile }: NpmProject): string[] {
    const isRead = lockFile !== undefined && lockParserOf(lockFile) && !this.unreadable.has(lockFile)
    return [this.installed.lock.folderFor(id), isRead ? lockFile : undefined].filter((source) => source !== undefined)
  }
}

function packageOf(name: string, entry: Partial<LockEntry>, requires: () => NpmPackage[]): NpmPackage {
  const { version, peers, commands, hasCommands, outsideRegistry } = entry
  const aliasOf = entry.name === name ? undefined : entry.name
  return {
    name,
    key: keyOf(name),
    version,
    peers,
    commands,
    hasCommands,
    aliasOf,
    outsideRegistry,
    requires: lazy(requires)
  }
}
