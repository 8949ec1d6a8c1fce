// From imports to uses of packages.
import { memoize } from '../../collections.js'
import { entriesOf, get } from '../../formats/data.js'
import type { Use } from '../../model.js'
import { childOf, folderOf, nameOf, resolvePath } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import type { Sighting } from './code.js'
import { isDeclared, nearestDeclarations } from '../projects/declared.js'
import { keyOf, stubNameOf } from '../known/names.js'
import type { NpmProject, PackageGraph } from '../projects/project.js'
import type { Repository } from '../modules/repository.js'
import { ImportDoubts } from '../modules/resolve/doubts.js'
import { withoutQuery } from '../modules/resolve/files.js'
import type { Resolver, Target } from '../modules/resolve/resolver.js'
import type { Import, ImportForm } from '../source/scanner/imports.js'
import type { ScannedFile } from '../modules/scan-depth.js'
import type { SourceFile } from '../modules/sources.js'
import type { Build } from '../modules/bundling.js'

const VERBS: Partial<Record<ImportForm, string>> = {
  start: 'imports a path below',
  reference: 'refers to the types of',
  environment: 'runs its tests in',
  pragma: 'takes its JSX runtime from'
}

/** Builds replace names such as `MANIFEST`. The registry takes no new name with a capital. */
const PLACEHOLDER = /^[\d_]*[A-Z]{4}[A-Z\d_]*$/

const STYLE_EXTENSIONS = ['', '.scss', '.sass', '.less', '.css', '.styl', '/index.scss', '/_index.scss', '/index.less']

export class UseMaker {
  private readonly doubts: ImportDoubts
  private readonly keysOf = memoize((target: Target) => [target.name, ...(target.alternatives ?? [])].map(keyOf))
  private readonly reasons = memoize((verb: string) => memoize((specifier: string) => `${verb} ${code(specifier)}`))

  constructor(
    private readonly repository: Repository,
    private readonly project: NpmProject,
    private readonly graph: PackageGraph,
    private readonly resolver: Resolver,
    private readonly build: Build
  ) {
    this.doubts = new ImportDoubts(repository, project, graph, build.isBundled)
  }

  ofSpecifier(specifier: string, sighting: Sighting): Use[] {
    const { file } = sighting.location
    return this.resolver.targetsOf(specifier, file, sighting.shipped).map((target) => {
      const keys = this.keysOf(target)
      const use: Use = { name: target.name, keys, ...sighting }
      if (target.optional || (PLACEHOLDER.test(target.name) && !this.graph.resolve(target.name)))
        use.strength = 'possible'
      else if (use.strength !== 'possible' && !keys.some((key) => isDeclared(this.project, key))) {
        const doubt = use.doubt ?? this.doubtOfUndeclared(target, specifier, use)
        if (doubt !== undefined) use.doubt = doubt
      }
      return use
    })
  }

  ofImport(found: Import, source: Omit<SourceFile, 'head'>, state?: ScannedFile['state']): Use[] {
    const { specifier, form, line, column } = found
    const strength = source.foreign ? 'possible' : found.strength
    const verb = VERBS[form] ?? (found.strength === 'type' ? 'imports types from' : 'imports')
    const sighting: Sighting = {
      strength,
      shipped: source.shipped && (found.strength !== 'type' || this.build.isLibrary || form === 'metadata'),
      location: { file: source.file, line, column },
      reason: this.reasons(verb)(specifier)
    }
    if (form === 'erasable' && state === 'unparsable')
      sighting.doubt = 'the file cannot be parsed, and may use it only for types'
    if (form === 'style') return this.ofStyle(specifier, sighting)
    if (form === 'reference' && specifier === 'node')
      return this.ofSpecifier('@types/node', { ...sighting, strength: 'possible' })
    const uses = this.ofSpecifier(form === 'start' ? specifier.replace(/[^/]*$/, '') : specifier, sighting)
    return strength === 'type' ? uses.map((use) => this.namingStub(use)) : uses
  }

  /** `estree` and its kin exist only as stubs, so that is what to install. */
  private namingStub(use: Use): Use {
    const stub = stubNameOf(use.name)
    if (use.strength !== 'type' || [use.name, stub].some((name) => isDeclared(this.project, keyOf(name)))) return use
    if (this.graph.resolve(use.name) || this.repository.projectsByName.has(keyOf(use.name))) return use
    return this.graph.resolve(stub) ? { ...use, name: stub, keys: [keyOf(stub), ...use.keys] } : use
  }

  private doubtOfUndeclared(target: Target, specifier: string, use: Use): string | undefined {
    if (target.aliased)
      return this.build.followsAliases ? 'an alias leads to its source, which the build may inline' : undefined
    const replaced = entriesOf(get(this.project.data, 'browser')).some(({ key }) => key === specifier)
    return replaced && !this.graph.resolve(target.name)
      ? `${code('browser')} in package.json replaces it`
      : this.doubts.about(target.name, specifier, use.location.file, use.shipped)
  }

  /** A stylesheet names its neighbours and packages in the same way. Only `~` and `pkg:` tell them apart. */
  private ofStyle(written: string, sighting: Sighting): Use[] {
    const specifier = written.replace(/^(?:~(?!\/)|pkg:)/, '')
    const isExplicit = specifier !== written || written.startsWith('@')
    if (!isExplicit && this.isStyleBeside(withoutQuery(written), folderOf(sighting.location.file))) return []
    // Stylesheets are compiled before they ship, so a declaration of any scope will do.
    return this.ofSpecifier(specifier, { ...sighting, strength: 'possible' }).flatMap((possible) => {
      if (sighting.strength !== 'required' || nearestDeclarations(this.project, keyOf(possible.name)).length > 0)
        return possible
      const isKnown =
        isExplicit || (!this.isStyleAnywhere(specifier) && this.graph.resolve(possible.name) !== undefined)
      if (isKnown) return this.ofSpecifier(specifier, sighting)
      const isPlainName =
        this.build.isBundled && sighting.location.file.endsWith('.css') && !/^[^/]+\.css$/.test(specifier)
      if (!isPlainName || this.isStyleAnywhere(specifier)) return []
      return this.ofSpecifier(specifier, { ...sighting, doubt: 'it may be a stylesheet on a search path' })
    })
  }

  private isStyleBeside(specifier: string, folder: string): boolean {
    const path = resolvePath(folder, specifier)
    if (path === undefined) return false
    return [path, childOf(folderOf(path), `_${nameOf(path)}`)].some((stem) =>
      STYLE_EXTENSIONS.some((extension) => this.repository.context.files.has(stem + extension))
    )
  }

  private readonly styleFolders = memoize((project: NpmProject) => [
    ...new Set(
      project.files
        .filter((file) => /\.(?:s?css|sass|less|styl)$/.test(file))
        .flatMap((file) => [folderOf(file), folderOf(folderOf(file))])
    )
  ])

  private readonly isStyleAnywhere = memoize((specifier: string) =>
    this.styleFolders(this.project).some((folder) => this.isStyleBeside(specifier, folder))
  )
}
