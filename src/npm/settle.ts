// Decides which files need a parser. The head of a file proves most uses, so the rest is parsed only where a
// finding could depend on it.
import { getOrSet } from '../collections.js'
import type { Context } from '../model.js'
import { nearestDeclarations } from './declared.js'
import { keyOf } from './names.js'
import type { NpmProject } from './project.js'
import type { Resolver } from './resolve/resolver.js'
import type { ComputedImport, Import } from './scanner/imports.js'
import { scanWhole } from './scanner/index.js'
import type { Source } from './shipping/sources.js'

export interface Settled {
  source: Source
  imports: readonly Import[]
  /** Known once it is parsed, as every file is that writes a fixed start into a load. */
  computed: readonly ComputedImport[]
  state: 'skimmed' | 'parsed' | 'unparsable'
}

export interface Needs {
  context: Context
  project: NpmProject
  resolver: Resolver
  /** A required use of the package causes no finding. */
  isServed: (key: string, shipped: boolean) => boolean
  /** A runtime declaration that shipped files use only for types belongs among the dev ones. */
  typesAreDev: boolean
}

export function settle(sources: Iterable<Source>, needs: Needs): Settled[] {
  const { context, project, resolver, isServed } = needs
  const all = [...sources].map((source): Settled => ({
    source,
    imports: source.skim.imports,
    computed: [],
    state: 'skimmed'
  }))
  const parse = (settled: Settled): void => {
    if (settled.state !== 'skimmed') return
    const whole = context.scan(settled.source.file, scanWhole)
    settled.state = whole ? 'parsed' : 'unparsable'
    if (whole) Object.assign(settled, { imports: whole.imports, computed: whole.computed })
  }
  const keysOf = (specifier: string, { file, shipped }: Source): string[] =>
    resolver.targetsOf(specifier, file, shipped).map(({ name }) => keyOf(name))
  const isRuntime = (key: string): boolean =>
    nearestDeclarations(project, key).some(({ scope }) => scope === 'runtime' || scope === 'optional')

  // Is this import only a type? It matters where it would be a finding.
  const erasable = new Map<string, Settled[]>()
  for (const settled of all) {
    const { source } = settled
    if (source.skim.unsure) parse(settled)
    for (const { specifier, form } of settled.imports) {
      if (form !== 'erasable') continue
      for (const key of keysOf(specifier, source)) {
        if (context.exhaustive || !isServed(key, source.shipped)) parse(settled)
        else if (needs.typesAreDev && source.shipped && isRuntime(key)) getOrSet(erasable, key, () => []).push(settled)
      }
    }
  }

  // It also matters until one shipped file is known to need a runtime declaration's value.
  for (const [key, importers] of erasable) {
    const needsValue = ({ imports, source }: Settled): boolean =>
      imports.some(
        ({ specifier, strength, form }) =>
          strength !== 'type' && form !== 'erasable' && keysOf(specifier, source).includes(key)
      )
    if (importers.some(needsValue)) continue
    for (const importer of importers.sort((a, b) => a.source.skim.length - b.source.skim.length)) {
      parse(importer)
      if (needsValue(importer)) break
    }
  }

  // Is this lead an import? It adds nothing where the same specifier is known to be used, and rightly declared.
  const used = new Set<string>()
  const usedInProduction = new Set<string>()
  const note = ({ imports, source }: Settled): void => {
    for (const { specifier, strength, form } of imports) {
      if (form === 'style') continue
      used.add(specifier)
      if (source.shipped && (strength !== 'type' || !needs.typesAreDev)) usedInProduction.add(specifier)
    }
  }
  const addsNothing = (lead: string, source: Source): boolean =>
    keysOf(lead, source).every(
      (key) =>
        !context.exhaustive &&
        isServed(key, source.shipped) &&
        (isRuntime(key) || source.shipped ? usedInProduction : used).has(lead)
    )
  all.forEach(note)
  const open = all.filter(({ state, source }) => state === 'skimmed' && source.skim.leads.length > 0)
  open.sort(
    (a, b) => Number(b.source.shipped) - Number(a.source.shipped) || a.source.skim.length - b.source.skim.length
  )
  for (const settled of open) {
    if (settled.source.skim.leads.every((lead) => addsNothing(lead, settled.source))) continue
    parse(settled)
    note(settled)
  }
  return all
}
