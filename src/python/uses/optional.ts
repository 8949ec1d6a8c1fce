// Signs that a project means a package to be optional, although no guard stands around this use of it.
import { lazy, memoize, reachable } from '../../collections.js'
import { filesContaining } from '../../mentions/search.js'
import type { Declaration, Scope, Use } from '../../model.js'
import { extensionOf } from '../../text/paths.js'
import { lineAt } from '../../text/position.js'
import { escapeRegExp } from '../../text/strings.js'
import { keyOf, rootOf } from '../known/names.js'
import { contentsOf, pinnableBy } from '../packages/facts.js'
import { declarationsFor } from '../projects/declared.js'
import type { PythonCode } from './code.js'
import type { PythonUse } from './imports.js'

const DOCUMENTATION = /^(?:md|mdx|rst|txt|adoc)$/
const NO_INSTRUCTIONS = /(?:^|\/)(?:change|history|news|release|contributing|requirements)[^/]*(?:$|\/)/i
/** What stands before a name where someone is told to install it, or where code asks for it by a string. */
const INSTALL_ADVICE = String.raw`\b(?:install|(?:uv|poetry|pdm) add)\b(?: [^\s\`]{1,60}){0,6}? ["'\`]?`
const ASKING = String.raw`(?:import|availab|requir|install|depend|need)\w{0,30} ?[(=][^\n]{0,60}["']`

export class OptionalPackages {
  constructor(private readonly code: PythonCode) {}

  /** The project has extras, or is a library that tries for a package which it does not install. */
  readonly exist = lazy(
    () =>
      this.code.project.declarations.some(({ scope, section }) => scope === 'optional' && section === 'extra') ||
      (this.code.entries.isLibrary() && [...this.guards().values()].some((use) => !this.isDeclaredAs('runtime', use)))
  )

  isDeclaredAs(scope: Scope, { keys }: Pick<Use, 'keys'>): boolean {
    return this.code.project.declarations.some((one) => one.scope === scope && keys.includes(one.key))
  }

  /** Nobody treats as optional what every install has. */
  arrives({ keys }: Pick<Use, 'keys'>): boolean {
    return keys.some((key) => this.plainInstall().has(key))
  }

  /** The keys of the declared packages that could be installed for a use, less those that nothing mentions. */
  inUse({ shipped }: Use): string[] {
    const serves = ({ scope }: Declaration): boolean => !shipped || scope === 'runtime' || scope === 'optional'
    const keys = declarationsFor(this.code.project)
      .filter(serves)
      .flatMap((one) => [one.key, ...contentsOf(one, this.code)])
    return keys.filter((key) => this.importedKeys().has(key) || key.startsWith('django-'))
  }

  private readonly importedKeys = lazy(() => new Set(this.code.importUses().flatMap(({ keys }) => keys)))

  /** A shipped import that tests for the package, or explains its absence. */
  guardOf({ name }: Use): Use | undefined {
    return this.guards().get(name)
  }

  /** `file:line` of advice to install the package, or of shipped code that asks for it by name. */
  adviceFor({ name, statement }: PythonUse): string | undefined {
    return this.adviceByNames([...new Set([name, rootOf(statement?.module ?? name)])].join(' '))
  }

  /** The shipped imports of a file. */
  readonly importsOf = memoize((file: string) => this.shipped().filter(({ location }) => location.file === file))

  readonly shipped = lazy(() => this.code.importUses().filter(({ shipped, target }) => shipped && !target?.isOptional))

  private readonly guards = lazy(() => {
    const isGuard = ({ statement }: PythonUse): boolean =>
      statement?.strength === 'possible' || statement?.isReraised === true
    const isOwn = (file: string): boolean => file.endsWith('.py') && !this.code.scanned.get(file)?.isForeign
    const own = this.shipped().filter((use) => isGuard(use) && isOwn(use.location.file))
    return new Map(own.map((use) => [use.name, use]))
  })

  private readonly plainInstall = lazy(() => {
    const runtime = this.code.project.declarations.filter(({ scope }) => scope === 'runtime')
    return reachable(
      runtime.flatMap((declaration) => pinnableBy(declaration, this.code)),
      (key) => pinnableBy({ key }, this.code)
    )
  })

  private readonly adviceByNames = memoize((joined: string): string | undefined => {
    const names = joined.split(' ').flatMap((name) => [name, keyOf(name)])
    const anyName = `(?:${names.map(escapeRegExp).join('|')})`
    const inProse = new RegExp(`${INSTALL_ADVICE}${anyName}(?![\\w-])`, 'i')
    const inCode = new RegExp(`${inProse.source}|(?:${ASKING}${anyName}["']|["']${anyName} ?[<>~=]=? ?\\d)`, 'i')
    for (const { file, text } of filesContaining(this.code.context.tree, this.advisers(), names)) {
      const found = (file.endsWith('.py') ? inCode : inProse).exec(text)
      if (found && !/import_module|__import__|run_module/.test(found[0])) return `${file}:${lineAt(text, found.index)}`
    }
    return undefined
  })

  private readonly advisers = lazy(() => {
    const { files, sources, entries, project } = this.code
    const docs = entries.isLibrary() ? files.filter((file) => DOCUMENTATION.test(extensionOf(file))) : []
    const shipped = sources.filter((source) => source.shipped && source.file.endsWith('.py')).map(({ file }) => file)
    return [...shipped, ...docs].filter((file) => !project.manifests.includes(file) && !NO_INSTRUCTIONS.test(file))
  })
}
