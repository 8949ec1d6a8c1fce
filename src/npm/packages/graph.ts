// Joins what the tree's own projects, node_modules and lock files say about packages.
import { getOrSet, lazy, memoize } from '../../collections.js'
import { problemOf } from '../../errors.js'
import { type Data, entriesOf, get, plain, stringOf } from '../../formats/data.js'
import { parseJson } from '../../formats/json.js'
import { fieldsOf } from '../../formats/unchecked.js'
import { parsedOrNothing } from '../../mentions/search.js'
import type { Context } from '../../model.js'
import { childOf, folderOf, relativeTo, resolvePath } from '../../text/paths.js'
import { lockParserOf } from './locks/index.js'
import { openInstalled } from './locks/installed.js'
import type { Lock, LockEntry, LockRoot } from './locks/lock.js'
import { entryOfFields } from './locks/package-fields.js'
import { keyOf } from '../known/names.js'
import type { NpmPackage, NpmProject, PackageGraph } from '../projects/project.js'

const PATH_SPEC = /^(?:(?:file|link|portal):|workspace:(?=\.)|(?=\.\.?\/))(.*)/

const indexes = new WeakMap<readonly NpmProject[], PackageIndex>()

export function packageGraphOf(context: Context, project: NpmProject, projects: readonly NpmProject[]): PackageGraph {
  return getOrSet(indexes, projects, () => new PackageIndex(context, projects)).graphOf(project)
}

/** A lock file or node_modules, with the packages made from it so far. */
interface OpenLock {
  file: string
  lock: Lock
  root?: LockRoot
  packages: Map<string, NpmPackage | undefined>
}

/** What the projects of one tree share, so that each package is read and made once. */
class PackageIndex {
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

  private find(project: NpmProject, name: string, written = ''): NpmPackage | undefined {
    const catalog = /^catalog:(.*)/.exec(written)?.[1]
    const spec =
      (catalog === undefined ? undefined : project.workspace?.catalogs.get(catalog || 'default')?.get(name)) ?? written
    const path = PATH_SPEC.exec(spec)?.[1]
    const local = path === undefined ? this.memberFor(project, name, spec) : this.projectAt(project.id, path)
    if (local) return this.packageOfProject(local)(name)

    const locked = lazy(() => this.lockedFor(project, name, spec) ?? this.anyLocked(project, name))
    // Only some lock files describe a folder that is no project, such as one in `vendor/`.
    const linked = path === undefined ? undefined : this.manifestIn(resolvePath(project.id, path))
    if (linked) return packageOf(name, entryOfManifest(linked, name), () => locked()?.requires() ?? [])
    const installed = this.lookUp(this.installed, project, name, spec)
    if (!installed) return locked()
    // One lock file is read faster than a package.json for each package, and knows what a linked store hides.
    const requires = lazy(() => (locked()?.version === installed.version ? locked() : undefined) ?? installed)
    return {
      ...installed,
      requires: () => requires().requires(),
      get outsideRegistry() {
        return locked()?.outsideRegistry
      }
    }
  }

  /** A range may ask the registry for a package that is named like a member. */
  private memberFor(project: NpmProject, name: string, spec: string): NpmProject | undefined {
    const aliased = /^workspace:(@?[^@]+)@/.exec(spec)?.[1]
    const member = spec.startsWith('npm:') ? undefined : project.workspace?.packages.get(keyOf(aliased ?? name))
    if (!member || spec === '' || spec.startsWith('workspace:')) return member
    const locked = this.lockedFor(project, name, spec)
    if (locked) return locked === this.packageOfProject(member)(name) ? member : undefined
    const wanted = /^[~^=]?(\d+)\.[^|]*$/.exec(spec)?.[1]
    const major = stringOf(get(member.data, 'version'))?.split('.')[0]
    return wanted === undefined || major === undefined || wanted === major ? member : undefined
  }

  private lockedFor(project: NpmProject, name: string, spec: string): NpmPackage | undefined {
    return this.firstInLocks(project, (source) => this.lookUp(source, project, name, spec))
  }

  private anyLocked(project: NpmProject, name: string): NpmPackage | undefined {
    return this.firstInLocks(project, (source) => this.packageIn(source, name, source.lock.anyNamed?.(name)))
  }

  /** A member's own lock file may be a shrinkwrap for publishing, without its dev dependencies. */
  private firstInLocks(
    project: NpmProject,
    look: (source: OpenLock) => NpmPackage | undefined
  ): NpmPackage | undefined {
    for (const file of [project.lockFile, project.workspace && project.parent?.lockFile]) {
      const source = this.lockOf(file)
      const found = source && look(source)
      if (found) return found
    }
    return undefined
  }

  private manifestIn(folder: string | undefined): Data | undefined {
    const file = childOf(folder ?? '', 'package.json')
    return this.context.files.has(file) ? parsedOrNothing(this.context.tree, file, parseJson) : undefined
  }

  private projectAt(folder: string, path: string): NpmProject | undefined {
    return this.projectsByFolder.get(resolvePath(folder, path) ?? '')
  }

  private readonly packageOfProject = memoize((project: NpmProject) =>
    memoize((name: string): NpmPackage => {
      const needed = project.declarations.filter(({ scope }) => scope === 'runtime' || scope === 'optional')
      return packageOf(name, entryOfManifest(project.data, project.name ?? name), () =>
        needed.map((need) => this.graphOf(project).resolve(need.name) ?? packageOf(need.name, {}, () => []))
      )
    })
  )

  private readonly lockOf = memoize((file: string | undefined): OpenLock | undefined => {
    const parse = file === undefined ? undefined : lockParserOf(file)
    if (file === undefined || !parse) return undefined
    const lock = this.attempt(file, () => this.context.tree.parsed(file, parse))
    if (!lock) this.unreadable.add(file)
    return lock && { file, lock, root: rootOf(this.projectsByFolder.get(folderOf(file))), packages: new Map() }
  })

  private lookUp(source: OpenLock, project: NpmProject, name: string, spec: string): NpmPackage | undefined {
    const importer = {
      folder: relativeTo(folderOf(source.file), project.id),
      name: project.name,
      spec,
      root: source.root
    }
    return this.packageIn(
      source,
      name,
      this.attempt(source.file, () => source.lock.locate(importer, name))
    )
  }

  private packageIn(source: OpenLock, name: string, id: string | undefined): NpmPackage | undefined {
    if (id === undefined) return undefined
    return getOrSet(source.packages, `${name} ${id}`, () => {
      const entry = source.lock.entry(id)
      const linked = entry?.link === undefined ? undefined : this.projectAt(folderOf(source.file), entry.link)
      if (!entry || linked) return linked && this.packageOfProject(linked)(name)
      return packageOf(name, entry, () =>
        (this.attempt(source.file, () => entry.needs(source.root)) ?? [])
          .map((need) => this.packageIn(source, need.name, need.id))
          .filter((one) => one !== undefined)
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

function rootOf(project: NpmProject | undefined): LockRoot | undefined {
  if (!project) return undefined
  const resolutions = entriesOf(get(project.data, 'resolutions'))
  return {
    resolutions: new Map(resolutions.map(({ key, value }) => [key, stringOf(value) ?? ''])),
    folderOfMember(name) {
      const member = project.workspace?.packages.get(keyOf(name))
      return member && relativeTo(project.id, member.id)
    }
  }
}

const entryOfManifest = (manifest: Data, name: string): LockEntry => ({
  ...entryOfFields(fieldsOf(plain(manifest)), name, () => undefined),
  name: undefined,
  outsideRegistry: true
})

function packageOf(name: string, entry: Partial<LockEntry>, requires: () => readonly NpmPackage[]): NpmPackage {
  const { version, peers, requiredPeers, commands, hasCommands, outsideRegistry } = entry
  const aliasOf = entry.name === name ? undefined : entry.name
  return {
    name,
    key: keyOf(name),
    aliasOf,
    version,
    peers,
    requiredPeers,
    commands,
    hasCommands,
    outsideRegistry,
    requires: lazy(requires)
  }
}
