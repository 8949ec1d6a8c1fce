// Signs that a project means a package to be optional, although no guard stands around its import.
import { lazy, reachable } from '../../collections.js'
import type { Scope } from '../../model.js'
import { code } from '../../text/strings.js'
import type { PythonImport } from '../uses/code.js'
import { pinnableBy } from '../packages/facts.js'
import { DEVELOPMENT_AIDS, DEVELOPMENT_TOOLS, HANDY_IN_DEVELOPMENT } from '../known/tools.js'
import { Loaders } from './loaders.js'
import type { Parts, Want } from './resolver.js'
import type { Source } from './sources.js'

export interface ResolvedImport {
  source: Source
  item: PythonImport
  want: Want
}

/** With this many optional packages, a library has the habit of leaving some for its users to install. */
const HABIT = 3

export class OptionalPackages {
  private readonly loaders: Loaders

  constructor(
    private readonly parts: Parts,
    private readonly imports: () => readonly ResolvedImport[]
  ) {
    this.loaders = new Loaders(parts)
  }

  doubtAbout({ source, item, want }: ResolvedImport): string | undefined {
    const guard = item.when === 'later' ? this.guards().get(want.name) : undefined
    if (guard !== undefined) return `the import runs on demand, and ${code(guard)} treats the package as optional`
    const doubt = item.when === 'later' ? this.aboutImportOnDemand(want) : this.aboutFile(source.file, want)
    // Nobody treats as optional what every installation has.
    return doubt !== undefined && !want.keys.some((key) => this.alwaysInstalled().has(key)) ? doubt : undefined
  }

  private aboutImportOnDemand(want: Want): string | undefined {
    if (this.isLeftOut(want)) {
      return 'the import runs on demand, so the package may have been left out of production on purpose'
    }
    return this.hasHabit() ? 'the import runs on demand, in a library that has other optional packages' : undefined
  }

  private aboutFile(file: string, want: Want): string | undefined {
    const way = file.includes('management/commands/') ? 'on demand' : this.loaders.wayTo(file)
    if (way === 'guarded') return `every import of ${code(file)} is guarded`
    if (way === 'on demand' && this.isLeftOut(want)) {
      return `${code(file)} is loaded on demand, so the package may have been left out of production on purpose`
    }
    if (!this.hasHabit() || !this.loaders.isOutlying(file)) return undefined
    return `the library has other optional packages, and its core does not load ${code(file)}`
  }

  /** The package is meant for development, by its nature or by the word of a library that has optional packages. */
  private isLeftOut(want: Want): boolean {
    const isAid = want.keys.some((key) => DEVELOPMENT_AIDS.has(key))
    const isTool = want.keys.some((key) => DEVELOPMENT_TOOLS.has(key) || HANDY_IN_DEVELOPMENT.has(key))
    return isAid || (this.isDeclaredAs('dev', want) && (isTool || this.optionalCount() > 0))
  }

  private isLibrary(): boolean {
    return this.parts.project.published && this.parts.project.name !== undefined
  }

  private isDeclaredAs(scope: Scope, { keys }: Want): boolean {
    return this.parts.project.declarations.some((one) => one.scope === scope && keys.includes(one.key))
  }

  private readonly shipped = lazy(() =>
    this.imports().filter(({ source, want }) => source.shipped && !source.isForeign && !want.isOptional)
  )

  /** By package, a place where shipped code tests for it. */
  private readonly guards = lazy(() => {
    const guarded = this.shipped().filter(({ item }) => item.strength === 'possible')
    return new Map(guarded.map(({ source, item, want }) => [want.name, `${source.file}:${item.line}`]))
  })

  /** The project is a library that leaves several packages for its users to install. */
  readonly hasHabit = (): boolean => this.optionalCount() >= HABIT

  private readonly optionalCount = lazy(() => {
    if (!this.isLibrary()) return 0
    const wants = [...new Set(this.shipped().map(({ want }) => want))]
    const optional = wants.filter((want) => this.guards().has(want.name) || this.isDeclaredAs('optional', want))
    return new Set(optional.flatMap((want) => (this.isDeclaredAs('runtime', want) ? [] : want.name))).size
  })

  private readonly alwaysInstalled = lazy(() => {
    const { parts } = this
    const runtime = parts.project.declarations.filter(({ scope }) => scope === 'runtime')
    return reachable(
      runtime.flatMap((declaration) => pinnableBy(declaration, parts)),
      (key) => pinnableBy({ key }, parts)
    )
  })
}
