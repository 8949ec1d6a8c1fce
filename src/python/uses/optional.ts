// Signs that a project means a package to be optional, although no guard stands around this use of it.
import { groupBy, lazy, memoize, reachable } from '../../collections.js'
import { filesContaining } from '../../mentions/search.js'
import type { Declaration, Scope, Use } from '../../model.js'
import { extensionOf } from '../../text/paths.js'
import { lineAt } from '../../text/position.js'
import { escapeRegExp } from '../../text/strings.js'
import { keyOf, rootOf } from '../known/names.js'
import { pinnableBy } from '../packages/facts.js'
import type { PythonProject } from '../projects/project.js'
import { isHandled } from '../source/imports.js'
import type { PythonCode } from './code.js'
import type { PythonUse } from './imports.js'
import { surroundingsOf } from './surroundings.js'

const DOCUMENTATION = /^(?:md|mdx|rst|txt|adoc)$/
const NO_INSTRUCTIONS = /(?:^|\/)(?:change|history|news|release|contributing|requirements)[^/]*(?:$|\/)/i
/** What stands before a name where someone is told to install it, or where code asks for it by a string. */
const INSTALL_ADVICE = String.raw`\b(?:(?:pip3?|conda|mamba) install|(?:uv|poetry|pdm) add|--with)(?: +[^\s\`&|;]{1,60}){0,12}? +["']?|\binstall (?:the )?["'\`[]{0,2}`
const ASKING = String.raw`(?:import|availab|requir|install|depend|need)\w{0,30} ?[(=][^\n]{0,60}["']`
const FEWEST_FOR_PRACTICE = 2
const LOADS_BY_NAME = /^import(?:_module|__)/

export class OptionalPackages {
  constructor(private readonly code: PythonCode) {}

  /** The project has extras, or is a library that tries for a package which it does not install. */
  readonly exist = lazy(
    () =>
      this.code.project.declarations.some(({ scope, section }) => scope === 'optional' && section === 'extra') ||
      (this.code.entries.hasUsers() && [...this.guards().values()].some((use) => !this.isDeclaredAs('runtime', use)))
  )

  isDeclaredAs(scope: Scope, { keys }: Pick<Use, 'keys'>): boolean {
    return this.code.providers.ownDeclarationsOf(keys).some((one) => one.scope === scope)
  }

  /** It is the project's practice to import packages on demand that no list of it holds. */
  leavesOthersUndeclared({ name }: Use): boolean {
    const others = new Set(this.undeclaredOnDemand())
    others.delete(name)
    return others.size >= FEWEST_FOR_PRACTICE
  }

  private readonly undeclaredOnDemand = lazy(() => {
    const isUnlisted = (use: PythonUse): boolean =>
      !this.isDeclaredAs('runtime', use) && !this.isDeclaredAs('optional', use) && !this.arrives(use)
    const onDemand = this.shipped().filter(({ within, strength }) => within !== undefined && strength === 'required')
    return new Set(onDemand.filter(isUnlisted).map(({ name }) => name))
  })

  /** Nobody treats as optional what every install has. */
  arrives({ keys }: Pick<Use, 'keys'>): boolean {
    return keys.some((key) => this.plainInstall().has(key))
  }

  /** Whether another import is of a package that is in an extra or whose absence is explained, and that could require this use's. */
  mayArriveWith(other: PythonUse, { keys }: Use): boolean {
    if (other.strength !== 'required' || this.isDeclaredAs('runtime', other)) return false
    const extras = this.code.providers
      .ownDeclarationsOf(other.keys)
      .filter(({ scope }) => scope === 'optional' || other.statement?.isReraised)
    return extras.some((declaration) => {
      const required = reachable(pinnableBy(declaration, this.code), (key) => pinnableBy({ key }, this.code))
      const isKnown = required.size > 0 || this.code.graph.resolve(declaration.key) !== undefined
      return !isKnown || keys.some((key) => required.has(key))
    })
  }

  /** Whether shipped code names a function. A decorator hands it to whatever calls it. */
  isCalled(name: string, file: string): boolean {
    const use = new RegExp(String.raw`(?<!\w|def )${name}\b`)
    const decorated = new RegExp(String.raw`^[ \t]*(?:@.*|\))\n[ \t]*(?:async )?def ${name}\b`, 'm')
    if (name.startsWith('__') || decorated.test(this.code.textOf(file))) return true
    const shipped = this.code.sources.flatMap((source) => (source.shipped ? source.file : []))
    for (const { text } of filesContaining(this.code.context.tree, shipped, [name])) if (use.test(text)) return true
    return false
  }

  /** A shipped import that tests for the package, or explains its absence. */
  guardOf({ name }: Use): Use | undefined {
    return this.guards().get(name)
  }

  isGuardedInItsFile({ name, location }: Use): boolean {
    return this.importsOf(location.file).some((other) => other.name === name && isHandled(other.statement))
  }

  /** `file:line` of advice to install the package, or of shipped code that asks for it by name. */
  adviceFor({ name, statement, shipped }: PythonUse): string | undefined {
    const names = [...new Set([name, keyOf(name), rootOf(statement?.module ?? name)])].join(' ')
    return (shipped ? this.adviceToUsers() : this.adviceToDevelopers())(names)
  }

  readonly importsOf = (file: string): PythonUse[] => this.byFile().get(file) ?? []

  private readonly byFile = lazy(() => groupBy(this.code.importUses(), ({ location }) => location.file))

  private readonly shipped = lazy(() =>
    this.code.importUses().filter(({ shipped, target }) => shipped && !target?.isOptional)
  )

  private readonly guards = lazy(() => {
    const isOwn = (file: string): boolean => file.endsWith('.py') && !this.code.scanned.get(file)?.isForeign
    const own = this.shipped().filter((use) => isHandled(use.statement) && isOwn(use.location.file))
    return new Map(own.map((use) => [use.name, use]))
  })

  private readonly plainInstall = lazy(() => {
    const runtimeOf = (project: PythonProject | undefined): Declaration[] =>
      project?.declarations.filter(({ scope }) => scope === 'runtime') ?? []
    const requiredBy = (one: Pick<Declaration, 'key' | 'extras'>): string[] => [
      ...pinnableBy(one, this.code),
      ...runtimeOf(this.code.repository.localPackage(one.key, undefined)).map(({ key }) => key)
    ]
    return reachable(runtimeOf(this.code.project).flatMap(requiredBy), (key) => requiredBy({ key }))
  })

  private readonly adviceToUsers = lazy(() => {
    const { sources, entries } = this.code
    const shipped = sources.filter((source) => source.shipped && source.file.endsWith('.py')).map(({ file }) => file)
    return this.adviceIn([...shipped, ...(entries.isLibrary() ? this.documentation() : [])])
  })

  /** A workflow or a README installs what a script needs. */
  private readonly adviceToDevelopers = lazy(() =>
    this.adviceIn([...surroundingsOf(this.code).commandFiles, ...this.documentation()])
  )

  private documentation(): string[] {
    return this.code.files.filter((file) => DOCUMENTATION.test(extensionOf(file)) && !NO_INSTRUCTIONS.test(file))
  }

  private adviceIn(candidates: readonly string[]): (names: string) => string | undefined {
    const { context, project } = this.code
    const files = candidates.filter((file) => !project.manifests.includes(file))
    return memoize((joined: string) => {
      const names = joined.split(' ')
      const anyName = `(?:${names.map(escapeRegExp).join('|')})`
      const inProse = new RegExp(`(?:${INSTALL_ADVICE})${anyName}(?![\\w-])`, 'i')
      const inCode = new RegExp(`${inProse.source}|${ASKING}${anyName}["']|["']${anyName} ?[<>~=]=? ?\\d`, 'i')
      for (const { file, text } of filesContaining(context.tree, files, names)) {
        const found = (file.endsWith('.py') ? inCode : inProse).exec(text)
        if (found && !LOADS_BY_NAME.test(found[0])) return `${file}:${lineAt(text, found.index)}`
      }
      return undefined
    })
  }
}
