// Why production may do without a package that a shipped file requires and no declaration gives it.
import { lazy, memoize } from '../../collections.js'
import { get } from '../../formats/data.js'
import { orNothing } from '../../mentions/search.js'
import type { Use } from '../../model.js'
import { childOf, folderOf, foldersUpFrom, isWithin, relativeTo } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import { ignoreRules } from '../../tree/gitignore.js'
import { isDeclared, ownDeclarations } from '../projects/declared.js'
import { SERVED_AT_RUN_TIME } from '../known/hosts.js'
import type { NpmProject } from '../projects/project.js'
import type { Repository } from '../modules/repository.js'
import type { Import } from '../source/scanner/imports.js'
import type { Importers } from '../modules/importers.js'
import type { Plan } from '../modules/plans.js'
import { isInlinedSomewhere } from '../modules/recipes.js'
import { doubtAboutDeferred, type LoadingFile, loadingFile } from './deferred.js'

interface Parts {
  repository: Repository
  project: NpmProject
  plan: Plan
  importers: Importers
  inlines: (key: string) => boolean
}

/** A package may leave these out and hold what is compiled from them. */
const COMPILED = /^[^/]*(?:src|source|lib)\/|\.(?:[cm]?tsx?|jsx|vue|svelte)$/

/** So many runtime declarations at a workspace's root are those of an app. */
const APP_AT_ROOT = 10

export class UndeclaredDoubts {
  private latest: LoadingFile | undefined

  constructor(private readonly parts: Parts) {}

  /** As a clause. `imports` are those of the use's file. */
  about(use: Use, imports: readonly Import[]): string | undefined {
    const { project, plan, importers } = this.parts
    const [key = ''] = use.keys
    if (plan.fate() === 'dev') return 'other projects use this private package only for development'
    return (
      this.inlined(key) ??
      importers.doubtAbout(use.location.file) ??
      this.lent(key) ??
      this.internal(key) ??
      this.hosted(key) ??
      this.inMeteorPackage(key, use.location.file) ??
      this.unpacked(use.location.file) ??
      doubtAboutDeferred(project, use, this.loading(use.location.file, imports))
    )
  }

  /** Uses come file by file, so keeping the latest spares both rereading it and holding every text. */
  private loading(file: string, imports: readonly Import[]): LoadingFile {
    if (this.latest?.file !== file) this.latest = loadingFile(this.parts.repository.context.tree, file, imports)
    return this.latest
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

  /** A member that offers bare TypeScript, below a root that holds the app's packages, only lacks `private`. */
  private internal(key: string): string | undefined {
    const { project, plan } = this.parts
    const shared = project.parent?.declarations.filter(({ scope }) => scope === 'runtime') ?? []
    const { exported } = plan.entries
    const isBare = exported.length > 0 && exported.every((path) => /\.tsx?$/.test(path))
    return isBare && shared.length >= APP_AT_ROOT && isDeclared(project, key)
      ? 'a project above declares it, and this one does not seem to be published'
      : undefined
  }

  /** An Electron app may keep a manifest of its own inside the one that installs Electron. */
  private hosted(key: string): string | undefined {
    const { repository, project } = this.parts
    const outer = SERVED_AT_RUN_TIME.has(key)
      ? repository.projects.find((other) => isWithin(other.id, project.id) && ownDeclarations(other, key).length > 0)
      : undefined
    return outer && `${code(outer.manifest)} declares the program that serves it`
  }

  private inMeteorPackage(key: string, file: string): string | undefined {
    const manifest = foldersUpFrom(folderOf(file))
      .map((folder) => childOf(folder, 'package.js'))
      .find((path) => this.meteorDependencies(path).has(key))
    return manifest && `${code(manifest)} has Meteor install it`
  }

  private readonly meteorDependencies = memoize((file: string) => {
    const { files, tree } = this.parts.repository.context
    const text = files.has(file) ? orNothing(() => tree.read(file)) : undefined
    return new Set(/Npm\.depends\([^)]{0,8000}/.exec(text ?? '')?.[0].split(/[\s'"{},:]+/))
  })

  private unpacked(file: string): string | undefined {
    const path = relativeTo(this.parts.project.id, file)
    const isLeftOut = !COMPILED.test(path) && this.npmignore()?.ignores(path) === true
    return isLeftOut ? `${code('.npmignore')} leaves ${code(file)} out of the package` : undefined
  }

  private readonly npmignore = lazy(() => {
    const { repository, project } = this.parts
    const { context } = repository
    const file = childOf(project.id, '.npmignore')
    if (!project.published || get(project.data, 'files') || !context.files.has(file)) return undefined
    return ignoreRules((orNothing(() => context.tree.read(file)) ?? '').split('\n'))
  })
}
