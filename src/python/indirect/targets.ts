// The declarations that are being looked for, under every name that code and configuration know them by.
import { getOrSet } from '../../collections.js'
import type { Declaration, Location, Use } from '../../model.js'
import type { PythonCode } from '../code.js'
import { knownContentsOf } from '../facts.js'
import { COMMANDS } from '../known/commands.js'
import { NOT_AN_ATTRIBUTE, ORDINARY_WORDS, STRAY_MODULES } from '../known/words.js'
import { keyOf } from '../names.js'
import { prefixesOf } from './need.js'

const PATH = /^[A-Za-z_][\w.-]{0,200}(?::[\w.]+)?$/
/** A class, a function after a colon, or a path of some depth. */
const LOOKS_LIKE_CODE = /\.[A-Z]|:|\.\w+\.\w/

export class Targets {
  readonly uses: Use[] = []
  private readonly open: Map<string, Declaration>
  private readonly byModule = new Map<string, Declaration[]>()
  private readonly byCommand = new Map<string, Declaration[]>()
  private readonly needlesByKey = new Map<string, string[]>()
  private readonly seenInDev = new Set<string>()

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
      const installed = code.graph.installed().get(key)?.entryPoints() ?? []
      const commands = [
        ...[key, ...(declaration.extras?.length ? [] : knownContentsOf(declaration))].flatMap((one) => [
          one,
          ...COMMANDS.get(one)
        ]),
        ...installed.filter(({ group }) => /^(?:console|gui)_scripts$/.test(group)).map(({ name }) => name),
        ...modules.filter((module) => !module.includes('.')),
        key.replace(/^python-|-(?:py|python|cli|bin)$/, '')
      ]
      for (const module of modules) getOrSet(this.byModule, module, () => []).push(declaration)
      for (const command of new Set(commands.map(keyOf))) getOrSet(this.byCommand, command, () => []).push(declaration)
      this.needlesByKey.set(
        key,
        [...modules, ...commands].flatMap((name) => [name, name.replaceAll('-', '_'), name.replaceAll('_', '-')])
      )
    }
  }

  /** The declarations that a use in a shipped file, or in a dev file, could still settle. */
  wanted(shipped = true): Declaration[] {
    return [...this.open.values()].filter(({ key }) => shipped || !this.seenInDev.has(key))
  }

  /** Text of which a file has to hold some piece, in any letter case, to mention a wanted package. */
  needles(shipped = true): string[] {
    return this.wanted(shipped).flatMap(({ key }) => this.needlesByKey.get(key) ?? [])
  }

  add(declarations: Iterable<Declaration>, location: Location, shipped: boolean, reason: string): void {
    for (const { key, name, scope } of new Set(declarations)) {
      if (!this.open.has(key) || (!shipped && this.seenInDev.has(key))) continue
      this.uses.push({ name, keys: [key], strength: 'possible', shipped, location, reason })
      if (this.code.context.exhaustive) continue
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

  running(command: string): readonly Declaration[] {
    return this.byCommand.get(keyOf(command)) ?? []
  }

  /** What a string names. `isChoice` tells that it stands where something is chosen or loaded. */
  namedBy(text: string, isChoice: boolean): readonly Declaration[] {
    if (!PATH.test(text)) return []
    const [path = ''] = text.split(':', 1)
    const [root = '', ...rest] = path.split('.')
    const isClear = isChoice || !ORDINARY_WORDS.has(root.toLowerCase())
    const byName = isClear ? this.withKeys([text]) : []
    if (rest.length > 0 && NOT_AN_ATTRIBUTE.has(rest.at(-1) ?? '') && !this.byModule.has(path)) return byName
    // A name of one or two letters is anybody's.
    const isModule = (isClear && (isChoice || path.length > 2)) || LOOKS_LIKE_CODE.test(text)
    return isModule && this.code.fileOfModule(root, 0, this.code.project.manifest) === undefined
      ? [...byName, ...this.providing(path)]
      : byName
  }
}
