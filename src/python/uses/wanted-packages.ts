// The declarations that are being looked for, under every name that code and configuration know them by.
import { getOrSet, memoize } from '../../collections.js'
import { orNothing } from '../../mentions/search.js'
import type { Declaration, Location, Use } from '../../model.js'
import { escapeRegExp } from '../../text/strings.js'
import type { PythonCode } from './code.js'
import { knownContentsOf } from '../packages/facts.js'
import { COMMANDS, SYSTEM_COMMANDS } from '../known/commands.js'
import { NOT_AN_ATTRIBUTE, ORDINARY_WORDS, PRODUCT_WORDS, STRAY_MODULES } from '../known/words.js'
import { rowOf } from '../known/distributions.js'
import { keyOf, prefixesOf } from '../known/names.js'
import { ownerOf } from './implied/need.js'

const PATH = /^[A-Za-z_][\w.-]{0,200}(?::[\w.]+)?$/
/** A class, a function after a colon, or a path of some depth. */
const LOOKS_LIKE_CODE = /\.[A-Z]|:|\.\w+\.\w/

const isCommonWord = (word: string): boolean => ORDINARY_WORDS.has(word) || PRODUCT_WORDS.has(word)

/** `pip` is not named by `pipeline`, nor by the key `pip_url:`. */
const wholeName = memoize((names: string) => new RegExp(`(?:${names})(?![a-z]|[\\w-]{1,40}:\\s)`, 'i'))

type Index = Map<string, Declaration[]>

export class WantedPackages {
  readonly uses: Use[] = []
  private readonly open: Map<string, Declaration>
  private readonly seenInDev = new Set<string>()
  private readonly byModule: Index = new Map()
  private readonly byLikelyModule: Index = new Map()
  private readonly byCommand: Index = new Map()
  private readonly needlesByKey = new Map<string, string[]>()
  private readonly patterns = new Map<boolean, string>()

  constructor(
    readonly code: PythonCode,
    wanted: readonly Declaration[]
  ) {
    // Where a package is in several lists, only a shipped use settles the runtime one.
    const runtimeLast = wanted.toSorted((a, b) => Number(a.scope === 'runtime') - Number(b.scope === 'runtime'))
    this.open = new Map(runtimeLast.map((one) => [one.key, one]))
    for (const declaration of this.open.values()) {
      const { key } = declaration
      const modules = code.modulesOf(declaration).filter((module) => !STRAY_MODULES.has(module))
      const likely = rowOf(key)?.modules || code.graph.installed().has(key) ? [] : partsOfName(key)
      const commands = commandsOf(declaration, modules, code)
      const add = (index: Index, names: readonly string[]): void => {
        for (const name of new Set(names)) getOrSet(index, name, () => []).push(declaration)
      }
      add(this.byModule, modules)
      add(this.byLikelyModule, likely)
      add(this.byCommand, commands.map(keyOf))
      const names = [key, ...modules, ...likely, ...commands]
      this.needlesByKey.set(key, [...new Set(names.flatMap((name) => [name, name.replaceAll('-', '_'), keyOf(name)]))])
    }
  }

  /** The declarations that a use in a shipped file, or in a dev file, could still settle. */
  remaining(shipped = true): Declaration[] {
    return [...this.open.values()].filter(({ key }) => shipped || !this.seenInDev.has(key))
  }

  /** A pattern's alternatives: text has to hold one, in any letter case, to mention a wanted package. Empty for none. */
  names(shipped: boolean): string {
    return getOrSet(this.patterns, shipped, () => {
      const needles = new Set(this.remaining(shipped).flatMap(({ key }) => this.needlesByKey.get(key) ?? []))
      needles.delete('')
      return [...needles].map(escapeRegExp).join('|')
    })
  }

  /** Whether a command or a configuration is worth reading. */
  mayBeNamedIn(text: string, shipped: boolean): boolean {
    const names = this.names(shipped)
    return names !== '' && wholeName(names).test(text)
  }

  mayBeNamedInFile(file: string, shipped: boolean): boolean {
    if (this.names(shipped) === '') return false
    return this.mayBeNamedIn(orNothing(() => this.code.context.tree.read(file)) ?? '', shipped)
  }

  add(declarations: Iterable<Declaration>, location: Location, shipped: boolean, reason: string): void {
    for (const { key, name, scope } of new Set(declarations)) {
      if (!this.open.has(key) || (!shipped && this.seenInDev.has(key))) continue
      this.uses.push({ name, keys: [key], strength: 'possible', shipped, location, reason })
      if (this.code.context.exhaustive) continue
      this.patterns.clear()
      if (shipped || scope !== 'runtime') this.open.delete(key)
      else this.seenInDev.add(key)
    }
  }

  withKeys(names: readonly string[]): Declaration[] {
    return names.flatMap((name) => this.open.get(keyOf(name)) ?? [])
  }

  providing(module: string): readonly Declaration[] {
    return prefixesOf(module).flatMap((prefix) => this.byModule.get(prefix) ?? [])
  }

  /** A package often puts its name in front of its commands: `waitress-serve`. */
  running(command: string): readonly Declaration[] {
    const key = keyOf(command)
    const [first = ''] = key.split('-', 1)
    const isPrefixed = !command.includes('.') && !isCommonWord(first) && !SYSTEM_COMMANDS.has(first)
    return this.byCommand.get(key) ?? (isPrefixed ? this.withKeys([first]) : [])
  }

  /** What a string names. `isChoice` tells that it stands where something is chosen or loaded. */
  namedBy(text: string, isChoice: boolean): readonly Declaration[] {
    if (!PATH.test(text)) return []
    const [path = ''] = text.split(':', 1)
    const [root = '', ...rest] = path.split('.')
    const isClear = isChoice || !isCommonWord(root.toLowerCase())
    const byName = isClear ? this.withKeys([text]) : []
    const isFileOrHost = NOT_AN_ATTRIBUTE.has(rest.at(-1) ?? '') && !this.byModule.has(path)
    // A name of one or two letters is anybody's.
    const isModule = isChoice || (isClear && root.length > 2) || LOOKS_LIKE_CODE.test(text)
    if (isFileOrHost || !isModule) return byName
    const providers = [...this.providing(path), ...((isChoice && this.byLikelyModule.get(root)) || [])]
    return providers.length > 0 && ownerOf(this.code, path) === undefined ? byName : [...byName, ...providers]
  }
}

/** A fork or an app adds a word to the name of its module: `django-registration-redux`. */
function partsOfName(key: string): string[] {
  const words = key.split('-').filter((word) => !/^(?:django|flask|python|py|sphinx|mkdocs|pytest)$/.test(word))
  return [words, words.slice(1), words.slice(0, -1)].map((part) => part.join('_')).filter((name) => name.length > 3)
}

export function commandsOf(declaration: Declaration, modules: readonly string[], code: PythonCode): string[] {
  const { key } = declaration
  const installed = code.graph.installed().get(key)?.entryPoints() ?? []
  const packages = [key, ...knownContentsOf({ key })]
  const likely = [
    ...packages,
    ...modules.filter((module) => !module.includes('.')),
    key.replace(/^python-|-(?:py|python|cli|bin)$/, '')
  ]
  return [
    ...installed.filter(({ group }) => /^(?:console|gui)_scripts$/.test(group)).map(({ name }) => name),
    ...packages.flatMap((one) => COMMANDS.get(one)),
    ...likely.filter((name) => !SYSTEM_COMMANDS.has(keyOf(name)))
  ]
}
