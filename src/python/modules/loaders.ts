// Which shipped files load a file as soon as they are loaded themselves.
import { getOrSet, lazy, memoize, reachable } from '../../collections.js'
import { childOf, folderOf, nameOf } from '../../text/paths.js'
import type { Parts } from './resolver.js'

/** A file is part of the core once more than this share of the shipped files load it. */
const CORE_SHARE = 0.1

export class Loaders {
  constructor(private readonly parts: Parts) {}

  /** The file is no part of the core: most of the project, and each of its commands, runs without loading it. */
  readonly isOutlying = memoize((file: string): boolean => {
    const loaders = reachable([file], (loaded) => this.byFile().get(loaded) ?? [])
    return loaders.size <= this.shipped().length * CORE_SHARE && ![...loaders].some((one) => this.starts(one))
  })

  private readonly shipped = lazy(() => this.parts.sources.all.filter(({ shipped }) => shipped))

  private readonly byFile = lazy(() => {
    const loaders = new Map<string, string[]>()
    for (const { file, imports } of this.shipped()) {
      const eager = imports.filter(({ when, strength }) => when === 'load' && strength === 'required')
      const imported = eager.flatMap(({ module, level, names }) => {
        const parts = module === '' ? [] : module.split('.')
        const paths = names.length === 0 ? [parts] : names.map((name) => [...parts, name])
        return paths.flatMap((path) => this.parts.own.matchOf(path, level, file)?.file ?? [])
      })
      for (const loaded of new Set([packageOf(file), ...imported])) getOrSet(loaders, loaded, () => []).push(file)
    }
    return loaders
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
