// Where a dev declaration is enough for shipped code, since production never has to install the package.
import { memoize } from '../../collections.js'
import { ModuleGraph } from '../../graph/module-graph.js'
import type { Context } from '../../model.js'
import { isInLambda, SERVED_AT_RUN_TIME } from '../known/hosts.js'
import { nearestDeclarations, ownDeclarations } from '../projects/declared.js'
import type { NpmProject } from '../projects/project.js'
import type { Build } from './build.js'
import type { Exclusion } from './bundlers.js'
import type { Consumption } from './consumers.js'
import { pathsOfKind } from './entries.js'
import type { Modules } from './graph.js'
import { fileAt } from './resolve/files.js'
import type { SourceFile } from './sources.js'

/** The compiler runs it, and removes its import. */
const BABEL_MACRO = /[./]macro$/

export class Inlining {
  constructor(
    private readonly context: Context,
    private readonly project: NpmProject,
    private readonly build: Build,
    private readonly modules: Modules,
    readonly consumedAs: () => Consumption
  ) {}

  /** Whether a file can require the package without causing a finding. */
  isServed(key: string, { file, shipped }: SourceFile): boolean {
    const declarations = (shipped && this.project.published ? ownDeclarations : nearestDeclarations)(this.project, key)
    return declarations.some(({ scope }) => !shipped || scope !== 'dev' || this.covers(key, file))
  }

  /** Whether a shipped file's import of the package works without it being installed. */
  covers(key: string, file: string): boolean {
    if (SERVED_AT_RUN_TIME.has(key) || BABEL_MACRO.test(key) || this.consumedAs() !== undefined) return true
    if (isInLambda(key) && this.build.bundlings.length > 0 && !this.build.isLibrary) return true
    return this.build.isBundled() && !this.modules.unbundledRouteTo(file) && this.exclusionsOf(key, file).length === 0
  }

  /** Whether the bundler passes over a `require` call in the file. */
  keepsRequireIn(file: string): boolean {
    const { bundlings, isDistributed } = this.build
    const keeps = bundlings.every(
      ({ bundler, text }) => bundler.keepsRequire && !/transformMixedEsModules|shim/i.test(text())
    )
    return isDistributed && bundlings.length > 0 && keeps && /\.[cm]?tsx?$/.test(file)
  }

  /** The settings that leave the package out of a bundle that holds the file. */
  exclusionsOf(key: string, file: string): Exclusion[] {
    return this.exclusions(key).filter(({ inputs, coversAll }) => {
      const graph = this.graphFrom(inputs.join('\n'))
      return graph ? graph.routeTo(file) !== undefined || (!coversAll && !this.modules.routeTo(file)) : !coversAll
    })
  }

  /** A page gets its externals from a script tag, an import map or the app around it. */
  private readonly exclusions = memoize((key: string) => {
    const { bundlings, isLibrary, named } = this.build
    const isInstalled = isLibrary || pathsOfKind(named, 'command').length > 0
    return bundlings
      .flatMap((bundling) => bundling.exclusionsOf(key))
      .filter(({ isForNode }) => isInstalled || isForNode)
  })

  private readonly graphFrom = memoize((inputs: string) => {
    const files = inputs.split('\n').flatMap((path) => (path === '' ? [] : (fileAt(this.context.files, path) ?? [])))
    const entries = files.map((file) => ({ file, reason: 'is an input of the bundler' }))
    return entries.length > 0 ? new ModuleGraph(entries, (file) => this.modules.edges.from(file)) : undefined
  })
}
