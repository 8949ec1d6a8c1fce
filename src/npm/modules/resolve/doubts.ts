// Why an import that nothing declares or resolves might be no package after all.
import { lazy, memoize } from '../../../collections.js'
import { orNothing } from '../../../mentions/search.js'
import { childOf, folderOf, isWithin, nameOf, relativeTo } from '../../../text/paths.js'
import { code, escapeRegExp } from '../../../text/strings.js'
import { lineageOf } from '../../projects/declared.js'
import { EXTENSIBLE, SERVICES } from '../../known/kinds.js'
import { keyOf } from '../../known/names.js'
import type { NpmProject, PackageGraph } from '../../projects/project.js'
import type { Repository } from '../repository.js'
import { fileAt } from './files.js'
import { isDevToolConfig, toolConfigsOf } from './tool-aliases.js'

const SOURCE_ROOTS = ['.', 'src', 'app', 'lib', 'client', 'source', 'app/javascript', 'resources/js', 'assets/js']
/** The stretch of a file in which it may set up aliases. */
const ALIAS_PASSAGE =
  /(?:alias|resolveId|onResolve|importmap|externals?\b|moduleNameMapper|virtual|^pin )(?:(?!manualChunks|optimizeDeps|\btest: ?\{)[^]){0,800}/gim
/** In a file that is a module itself, `declare module` adds to a package that must be there. */
const AUGMENTS = /^import |\nexport /
/** Folders that most repositories ignore, and that packages are named like. */
const SCRATCH_FOLDER = /^(?:tmp|temp|debug)$/
/** Several tools' configurations import their aliases from such a file. */
const ALIAS_TABLE = /(?:^|[/.-])alias(?:es)?(?:\.config)?\.(?:[cm]?[jt]s|json)$/
const GENERATED_NAME =
  /(?:^|[/@._-])(?:generated|virtual[-_](?:module|file|entry|config)s?)(?:$|[/._-])|(?:^@?|\/)virtual(?:$|[/.])|^virtual[-_]|^@?[^/]*[A-Z]/
const FOLDER_SCOPE =
  /^@(?:app|assets|common|components|configs?|constants|core|features|helpers|hooks|layouts|libs?|models|modules|pages|root|services|shared|src|stores?|styles|ui|utils|views)\//
const SERVED_AS_IS = /(?:^|\/)(?:public|static|www|wwwroot)\//

interface Passages {
  file: string
  text: string
}

export class ImportDoubts {
  private readonly ambient = lazy(() =>
    this.passagesOf(
      this.project.files.filter((file) => file.endsWith('.d.ts')),
      /declare module .*|^import .*|^export \{\s?\}/gm
    ).filter(({ text }) => !AUGMENTS.test(text))
  )

  private readonly configs = lazy(() => {
    const pages = this.project.files.filter((file) => /\.html?$|(?:^|\/)importmap\.rb$/.test(file))
    const lineage = lineageOf(this.project)
    const tables = lineage.flatMap(({ files }) => files.filter((file) => ALIAS_TABLE.test(file)))
    return [
      ...this.passagesOf([...lineage.flatMap(toolConfigsOf), ...pages], ALIAS_PASSAGE),
      ...this.passagesOf(tables, /.+/g)
    ]
  })

  constructor(
    private readonly repository: Repository,
    private readonly project: NpmProject,
    private readonly graph: PackageGraph,
    private readonly isBundled: boolean
  ) {}

  /** As a clause. */
  about(name: string, specifier: string, file: string, shipped: boolean): string | undefined {
    const config = this.configsNaming(name).find((other) => other !== file && !(shipped && isDevToolConfig(other)))
    if (config !== undefined) return `${code(config)} may make it an alias`
    if (this.isKnown(name)) return undefined
    const unread = this.repository.tsconfigs.over(folderOf(file)).find((one) => one.unread !== undefined)?.unread
    if (unread !== undefined) return `${code(unread)} cannot be read, and may make it an alias`
    const own = SERVICES.has(name.replace(/\/.*/, '')) ? undefined : this.ownFileAt(specifier, file)
    if (own !== undefined && own !== file) return `it may be an alias of ${code(own)}`
    if (SERVED_AS_IS.test(relativeTo(this.project.id, file))) return 'a browser may load the file as it is'
    return this.aboutUnknown(name)
  }

  private readonly isKnown = memoize(
    (name: string) => this.repository.projectsByName.has(keyOf(name)) || this.graph.resolve(name) !== undefined
  )

  /** Aliases that are built up in code escape the resolver, yet their names still stand in the text. */
  private readonly configsNaming = memoize((name: string) => {
    const quoted = escapeRegExp(name)
    const forms = [
      String.raw`['"^]${quoted}(?:\/\*?|\$)?['"]\]?\s*(?::|=[^=])|[{,]\s{0,80}${quoted}\s*:`,
      String.raw`(?:pin|===|\.set\(|alias\() ?['"]${quoted}['"]`,
      ...(name.startsWith('@') ? [String.raw`['"^]${escapeRegExp(folderOf(name))}(?:\\?\/[(*.$'"]|['"])`] : []),
      // Left out of the bundle, and in no lock file: something else serves it.
      ...(this.project.lockFile !== undefined && !this.isKnown(name) ? [`['"]${quoted}['"]`] : [])
    ]
    const pattern = new RegExp(forms.join('|'))
    return this.configs().flatMap(({ file, text }) => (pattern.test(text) ? file : []))
  })

  private readonly aboutUnknown = memoize((name: string): string | undefined => {
    const { files, tree } = this.repository.context
    const start = name.startsWith('@') ? `${escapeRegExp(folderOf(name))}\\/\\*|` : ''
    const declaration = new RegExp(`module ['"](?:${start}${escapeRegExp(name)}['"/])`)
    const declaring = this.ambient().find(({ text }) => declaration.test(text))
    if (declaring) return `${code(declaring.file)} declares the module, which a build or host may provide`
    const family = name.replace(/\/.*/, '')
    const folders = SERVICES.has(family) ? [] : this.pathsAt(family)
    const folder = name.startsWith('@') ? folders.find((path) => files.hasFolder(path)) : undefined
    if (folder !== undefined && toolConfigsOf(this.project).some((file) => !isDevToolConfig(file)))
      return `it may be an alias of ${code(folder)}`
    const isIgnored = !SCRATCH_FOLDER.test(name) && folders.slice(0, 2).some((path) => tree.ignores(`${path}/`))
    return isIgnored || GENERATED_NAME.test(name) || FOLDER_SCOPE.test(name)
      ? 'it may be generated or an alias'
      : undefined
  })

  private ownFileAt(specifier: string, importer: string): string | undefined {
    const found = this.pathsAt(specifier).flatMap((path) => fileAt(this.repository.context.files, path) ?? [])
    // Without a bundler, `src/redis.js` is more often a wrapper of the package than what `redis` stands for.
    const isOwnModule = (file: string): boolean =>
      nameOf(file).startsWith('index.') && !EXTENSIBLE.has(specifier) && !isWithin(folderOf(file), importer)
    return found.find((file) => this.isBundled || specifier.includes('/') || isOwnModule(file))
  }

  private pathsAt(specifier: string): string[] {
    return SOURCE_ROOTS.map((root) => childOf(this.project.id, childOf(root, specifier.replace(/^@|\/$/g, ''))))
  }

  private passagesOf(files: readonly string[], passage: RegExp): Passages[] {
    return files.flatMap((file) => {
      const matches = orNothing(() => this.repository.context.tree.read(file))?.match(passage)
      return matches ? { file, text: matches.join('\n') } : []
    })
  }
}
