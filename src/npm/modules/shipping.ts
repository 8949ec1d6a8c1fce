// How a file ships: on a route from an entry or, where code is loaded in ways that no import shows, by where it lies.
import { lazy, memoize } from '../../collections.js'
import { ModuleGraph, type Route } from '../../graph/module-graph.js'
import { orNothing } from '../../mentions/search.js'
import type { Context } from '../../model.js'
import { relativeTo } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import type { NpmProject } from '../projects/project.js'
import type { Build } from './build.js'
import type { ImportEdge } from './edges.js'
import type { EntryFile } from './entry-files.js'
import { isTemplateLike, isTestLike } from './file-names.js'
import type { Modules } from './graph.js'

const CODE_FOLDERS = ['src', 'source', 'lib', 'app', 'server', 'api']
/** Unless an entry lies in them, they hold maintainers' scripts and trial apps. */
const SIDE_FOLDERS = ['bin', 'preview']

export class Shipping {
  constructor(
    private readonly context: Context,
    private readonly project: NpmProject,
    private readonly build: Build,
    private readonly modules: Modules
  ) {}

  /** A dev declaration shows that its author takes the file for a dev one, so to lie among the sources is not enough then. */
  routeTo(file: string, isDeclaredForDev: boolean): Route<EntryFile> | undefined {
    const route = this.modules.routeTo(file)
    if (route) return route
    const entries = this.unimportedAbove(file).flatMap((top): EntryFile | [] => {
      const reason = this.outsiderImporting(top) ? undefined : this.reasonToShip(top, isDeclaredForDev)
      return reason === undefined ? [] : { file: top, kind: 'route', reason, isBuilt: false }
    })
    return new ModuleGraph(entries, (other) => this.modules.edges.from(other)).routeTo(file)
  }

  /** An import that shows a file to be optional, or a helper of tests or of the build, where every way to it has one. */
  optionalWayTo(file: string): ImportEdge | undefined {
    const route = this.modules.routeTo(file)
    if (route && route.when !== 'condition') return undefined
    const entries = new Set(this.modules.entries().map((entry) => entry.file))
    if (this.modules.dependentsOf(file).some((other) => entries.has(other))) return undefined
    const edges = this.unimportedAbove(file).map((top) => this.outsiderImporting(top))
    return edges.includes(undefined) ? undefined : edges[0]
  }

  private readonly unimportedAbove = memoize((file: string): string[] => {
    const tops = this.modules.dependentsOf(file).filter((other) => this.modules.neededBy(other).length === 0)
    return tops.length > 0 ? tops : [file]
  })

  /** A library's entries are all that its users load. In a program, what only tests import may be loaded by its name. */
  private outsiderImporting(file: string): ImportEdge | undefined {
    const knowsEntries = this.build.isLibrary && this.codeEntries().length > 0 && !this.loadsByName()
    return this.modules
      .edgesTo(file)
      .find(
        ({ isGuarded, location }) =>
          isGuarded || (!this.modules.layout.shipped.has(location.file) && (knowsEntries || !isTestLike(location.file)))
      )
  }

  private reasonToShip(file: string, isDeclaredForDev: boolean): string | undefined {
    const { project, build } = this
    const path = relativeTo(project.id, file)
    const folder = this.topFolderOf(file)
    const isHome = this.homes().has(folder)
    if (isTemplateLike(path) || (SIDE_FOLDERS.includes(folder) && !isHome && build.isBundled())) return undefined
    if (this.codeEntries().length === 0) {
      const isWorkspaceRoot = project.workspace?.folder === project.id && !project.published
      return isHome || folder === '' || !isWorkspaceRoot ? 'has no dev name' : undefined
    }
    const text = orNothing(() => this.context.tree.read(file)) ?? ''
    const isCompiled = /\.(?:[cm]?tsx?|jsx|vue|svelte|astro)$/.test(file) || build.isBundled()
    if (build.isDistributed && !isCompiled && !text.startsWith('#!')) {
      const { listed, includes } = build.packing
      const isWritten = this.codeEntries().some(({ kind, isBuilt }) => kind === 'export' && !isBuilt)
      const isPacked =
        listed.length > 0 ? includes(path) : !isDeclaredForDev && (isHome || (isWritten && folder === ''))
      if (isPacked) return 'is published'
    }
    // A file that exports nothing is a script of its own, unless a build takes it in.
    const isModule = isCompiled || /\bexports?\b/.test(text)
    const isBuilt = isHome || (build.hasFramework && folder !== '' && /\.tsx?$/.test(file))
    return isBuilt && isModule && !isDeclaredForDev ? `lies with the shipped code in ${code(`${folder}/`)}` : undefined
  }

  private readonly codeEntries = lazy(() =>
    this.modules.entries().filter(({ file, kind }) => kind !== 'install' && !/\.d\.[cm]?ts$|css$/.test(file))
  )

  private readonly loadsByName = lazy(() =>
    [...this.modules.layout.sources.values()].some(
      ({ shipped, head }) => shipped && (head.computes || head.leads.some((lead) => lead.endsWith('/')))
    )
  )

  /** The folders at the top of the project that hold shipped code. */
  private readonly homes = lazy(() => {
    const reached = this.modules.reached().map((file) => this.topFolderOf(file))
    return new Set([...CODE_FOLDERS, ...reached.filter((folder) => folder !== '')])
  })

  private topFolderOf(file: string): string {
    return relativeTo(this.project.id, file).replace(/[^/]*$|\/.*/, '')
  }
}
