// How a project's shipped files load each other.
import { getOrSet, lazy, memoize } from '../../collections.js'
import { childOf, folderOf, nameOf } from '../../text/paths.js'
import type { Parts } from './resolver.js'

/** `eager` is as the loader itself is loaded. */
type Way = 'eager' | 'on demand' | 'guarded'

interface Load {
  loader: string
  way: Way
}

/** A file is part of the core once more than this share of the shipped files load it. */
const CORE_SHARE = 0.1

export class Loaders {
  constructor(private readonly parts: Parts) {}

  /** The file is no part of the core: most of the project, and each of its commands, runs without loading it. */
  readonly isOutlying = memoize((file: string): boolean => {
    const most = this.shipped().length * CORE_SHARE
    return this.groupOf(file, (one, size) => size > most || this.starts(one)) !== undefined
  })

  /** `guarded` or `on demand` when imports of that kind are the only way to the file. */
  readonly wayTo = memoize((file: string): Way => {
    // What others take from the package is then the module or its stand-in.
    const ownLoads = this.loads().get(file) ?? []
    if (ownLoads.some(({ loader, way }) => way === 'guarded' && loader === packageOf(file))) return 'guarded'
    const group = this.groupOf(file, (one) => this.starts(one) || !this.loads().has(one))
    if (!group) return 'eager'
    const ways = new Set(group.flatMap((one) => this.loads().get(one) ?? []).map(({ way }) => way))
    return ways.has('on demand') ? 'on demand' : ways.has('guarded') ? 'guarded' : 'eager'
  })

  /** The file, and those that cannot be loaded without it. Nothing once `givesUp` says so, which keeps it cheap. */
  private groupOf(file: string, givesUp: (member: string, size: number) => boolean): string[] | undefined {
    const group = new Set([file])
    if (givesUp(file, 1)) return undefined
    for (const member of group) {
      for (const { loader, way } of this.loads().get(member) ?? []) {
        if (way !== 'eager' || group.has(loader)) continue
        group.add(loader)
        if (givesUp(loader, group.size)) return undefined
      }
    }
    return [...group]
  }

  private readonly shipped = lazy(() => this.parts.sources.all.filter(({ shipped }) => shipped))

  /** By the file that is loaded. */
  private readonly loads = lazy(() => {
    const loads = new Map<string, Load[]>()
    for (const { file, imports } of this.shipped()) {
      const add = (loaded: string, way: Way): void => {
        if (loaded !== file) getOrSet(loads, loaded, () => []).push({ loader: file, way })
      }
      add(packageOf(file), 'eager')
      for (const item of imports.filter(({ strength }) => strength !== 'type')) {
        const way = item.strength === 'possible' ? 'guarded' : item.when === 'load' ? 'eager' : 'on demand'
        for (const loaded of this.parts.own.filesBehind(item, file)) add(loaded, way)
      }
    }
    return loads
  })

  private readonly commandFiles = lazy(() => {
    const { project, own } = this.parts
    const commands = project.entryPoints.filter(({ group }) => /^(?:console|gui)_scripts$/.test(group))
    return new Set(commands.map(({ target }) => own.find(target.trim().split(':', 1)[0]?.split('.') ?? [], [])?.file))
  })

  private starts(file: string): boolean {
    return nameOf(file) === '__main__.py' || this.commandFiles().has(file)
  }
}

/** The `__init__.py` that runs before a file does. */
const packageOf = (file: string): string =>
  childOf(folderOf(nameOf(file) === '__init__.py' ? folderOf(file) : file), '__init__.py')
