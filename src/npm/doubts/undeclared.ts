// Why production may do without a package that a shipped file requires and no declaration gives it.
import { lazy } from '../../collections.js'
import { get } from '../../formats/data.js'
import { orNothing } from '../../mentions/search.js'
import type { Context, Use } from '../../model.js'
import { childOf, relativeTo } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import { ignoreRules } from '../../tree/gitignore.js'
import { isDeclared, ownDeclarations } from '../declared.js'
import type { NpmProject } from '../project.js'
import type { Import } from '../scanner/imports.js'
import type { Importers } from '../shipping/importers.js'
import type { Plan } from '../shipping/plans.js'
import { isInlinedSomewhere } from '../shipping/recipes.js'
import { doubtAboutDeferred } from './deferred.js'

interface Parts {
  context: Context
  project: NpmProject
  plan: Plan
  importers: Importers
  inlines: (key: string) => boolean
}

/** A package may leave these out and hold what is compiled from them. */
const COMPILED = /^[^/]*(?:src|source|lib)\/|\.(?:[cm]?tsx?|jsx|vue|svelte)$/

export class UndeclaredDoubts {
  constructor(private readonly parts: Parts) {}

  /** As a clause. `imports` are those of the use's file. */
  about(use: Use, imports: readonly Import[]): string | undefined {
    const { context, project, plan, importers } = this.parts
    const [key = ''] = use.keys
    if (plan.fate() === 'dev') return 'other projects use this private package only for development'
    return (
      this.inlined(key) ??
      importers.doubtAbout(use.location.file) ??
      this.lent(key) ??
      this.unpacked(use.location.file) ??
      doubtAboutDeferred(context.tree, project, use, imports)
    )
  }

  private inlined(key: string): string | undefined {
    const { project, plan, inlines } = this.parts
    const { unknown, isBundled, recipes } = plan.build
    if (!isDeclared(project, key)) return undefined
    if (unknown !== undefined) return `${unknown} may bundle it`
    if (inlines(key)) return 'a project above declares it, and the build may inline it'
    return isBundled && isInlinedSomewhere(recipes, key) ? 'only some of the builds leave it out' : undefined
  }

  /** Nobody can install, start or build it, so others take its files in by path. */
  private lent(key: string): string | undefined {
    const { project, plan } = this.parts
    const isLoose = project.name === undefined && plan.entries.exported.length === 0 && !get(project.data, 'scripts')
    const members = isLoose && project.parent ? (project.workspace?.packages.values() ?? []) : []
    const declarer = [...members].find((other) => ownDeclarations(other, key).length > 0)
    return declarer && `${code(declarer.manifest)} declares it, and may take this code in`
  }

  private unpacked(file: string): string | undefined {
    const path = relativeTo(this.parts.project.id, file)
    const isLeftOut = !COMPILED.test(path) && this.npmignore()?.ignores(path) === true
    return isLeftOut ? `${code('.npmignore')} leaves ${code(file)} out of the package` : undefined
  }

  private readonly npmignore = lazy(() => {
    const { context, project } = this.parts
    const file = childOf(project.id, '.npmignore')
    if (!project.published || get(project.data, 'files') || !context.files.has(file)) return undefined
    return ignoreRules((orNothing(() => context.tree.read(file)) ?? '').split('\n'))
  })
}
