// What else may supply a name that nothing declares and the resolver does not know. Each answer is a clause.
import { getOrSet, lazy, memoize } from '../../../collections.js'
import { get } from '../../../formats/data.js'
import { roleOfFolder } from '../../../layout.js'
import { filesContaining, orNothing } from '../../../mentions/search.js'
import type { Context } from '../../../model.js'
import { childOf, folderOf, isWithin, nameOf, relativeTo } from '../../../text/paths.js'
import { code, escapeRegExp } from '../../../text/strings.js'
import { lineageOf } from '../../projects/declared.js'
import { EXTENSIBLE, NAMED_WITH_CAPITALS, SERVICES } from '../../known/kinds.js'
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
/** Tools' configurations, or a hook of the module loader, take their aliases from such a file. */
const ALIAS_TABLE = /(?:^|[/.-])alias(?:es)?(?:[.-](?:config|map|resolver|loader))?\.(?:[cm]?[jt]s|json)$/
const GENERATED_NAME =
  /(?:^|[/@._-])(?:generated|virtual[-_](?:module|file|entry|config)s?)(?:$|[/._-])|(?:^@?|\/)virtual(?:$|[/.])|^virtual[-_]|^@?[^/]*[A-Z]/
const FOLDER_SCOPE =
  /^@(?:app|assets|common|components|configs?|constants|core|features|helpers|hooks|layouts|libs?|models|modules|pages|root|services|shared|src|stores?|styles|ui|utils|views)\//
const SERVED_AS_IS = /(?:^|\/)(?:public|static|www|wwwroot)\//
const PAGE = /\.(?:html?|erb|twig|j2|jinja2?|php|ejs|hbs|njk|gohtml|h?eex|cshtml)$/

interface Passages {
  file: string
  text: string
}

export class OtherSuppliers {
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
    private readonly packages: PackageGraph,
    private readonly isBundled: () => boolean
  ) {}

  alias(name: string, specifier: string, file: string, shipped: boolean): string | undefined {
    const { project, repository } = this
    const config = this.configsNaming(name).find((other) => other !== file && !(shipped && isDevToolConfig(other)))
    if (config !== undefined) return `${code(config)} may make it an alias`
    if (this.isKnown(name)) return undefined
    if (get(project.data, 'browser', specifier)) return `${code('browser')} in package.json replaces it`
    const family = name.replace(/\/.*/, '')
    if (SERVICES.has(family)) return undefined
    const hasSettings = name.startsWith('@') && toolConfigsOf(project).some((other) => !isDevToolConfig(other))
    const folder = hasSettings
      ? this.pathsAt(family).find((path) => repository.context.files.hasFolder(path))
      : undefined
    const own = this.ownFileAt(specifier, file) ?? folder
    if (own !== undefined && own !== file) return `it may be an alias of ${code(own)}`
    return FOLDER_SCOPE.test(name) ? 'its scope is named like a folder, so it may be an alias' : undefined
  }

  /** For a file that no entry loads. A server may hand it out as it is, and write the import map as it runs. */
  browser(name: string, file: string, shipped: boolean): string | undefined {
    if (SERVED_AS_IS.test(relativeTo(this.project.id, file))) return 'a browser may load the file as it is'
    const page = shipped && !this.isKnown(name) ? importMapIn(this.repository.context) : undefined
    return page && `a browser may load the file as it is, with the import map of ${code(page)}`
  }

  private readonly isKnown = memoize(
    (name: string) => this.repository.projectsByName.has(keyOf(name)) || this.packages.resolve(name) !== undefined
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

  readonly generated = memoize((name: string): string | undefined => {
    if (this.isKnown(name)) return undefined
    const start = name.startsWith('@') ? `${escapeRegExp(folderOf(name))}\\/\\*|` : ''
    // Without a body, it only silences the compiler about a package that has no types.
    const declaration = new RegExp(`module ['"](?:${start}${escapeRegExp(name)}(?:/[^'"]*)?)['"] ?\\{`)
    const declaring = this.ambient().find(({ text }) => declaration.test(text))
    if (declaring) return `${code(declaring.file)} declares the module, which a build or host may provide`
    const family = name.replace(/\/.*/, '')
    const folders = SERVICES.has(family) || SCRATCH_FOLDER.test(name) ? [] : this.pathsAt(family).slice(0, 2)
    const ignored = folders.find((path) => this.repository.context.tree.ignores(`${path}/`))
    if (ignored !== undefined) return `a build may write it to ${code(ignored)}, which git ignores`
    return GENERATED_NAME.test(name) && !NAMED_WITH_CAPITALS.has(name) ? 'it is not named like a package' : undefined
  })

  private ownFileAt(specifier: string, importer: string): string | undefined {
    const found = this.pathsAt(specifier).flatMap((path) => fileAt(this.repository.context.files, path) ?? [])
    // Without a bundler, `src/redis.js` is more often a wrapper of the package than what `redis` stands for.
    const isOwnModule = (file: string): boolean =>
      nameOf(file).startsWith('index.') && !EXTENSIBLE.has(specifier) && !isWithin(folderOf(file), importer)
    return found.find((file) => this.isBundled() || specifier.includes('/') || isOwnModule(file))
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

const importMaps = new WeakMap<Context, string | undefined>()

function importMapIn(context: Context): string | undefined {
  return getOrSet(importMaps, context, ({ files, tree }) => {
    const pages = files.all.filter((file) => PAGE.test(file) && roleOfFolder(folderOf(file)) !== 'dev')
    const [first] = filesContaining(tree, pages, ['type="importmap"', "type='importmap'", 'importmap_tags'])
    return first?.file
  })
}
