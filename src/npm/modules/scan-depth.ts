// Decides how closely each file is read. The head of a file proves most uses, so the rest is looked at only where a
// finding could depend on it.
import { getOrSet } from '../../collections.js'
import type { Context, Parser } from '../../model.js'
import { nearestDeclarations } from '../projects/declared.js'
import { keyOf } from '../known/names.js'
import type { NpmProject } from '../projects/project.js'
import type { Resolver } from './resolve/resolver.js'
import type { ComputedImport, Import } from '../source/scanner/imports.js'
import { type FullScan, scanLoads, scanWhole } from '../source/scanner/index.js'
import { plainValueImportsIn } from '../source/scanner/plain-values.js'
import type { SourceFile } from './sources.js'

export interface ScannedFile {
  source: SourceFile
  imports: readonly Import[]
  /** Empty while it is only scanned at its head. A file that writes a fixed start into a load never stays so. */
  computed: readonly ComputedImport[]
  state: 'head' | 'scanned' | 'unparsable'
}

export interface ScanNeeds {
  context: Context
  project: NpmProject
  resolver: Resolver
  /** A required use of the package causes no finding. */
  isServed: (key: string, source: SourceFile) => boolean
  /** A runtime declaration that shipped files use only for types belongs among the dev ones. */
  typesAreDev: boolean
}

export function scanAsNeeded(sources: readonly SourceFile[], needs: ScanNeeds): ScannedFile[] {
  const all = sources.map((source): ScannedFile => ({
    source,
    imports: source.head.imports,
    computed: [],
    state: 'head'
  }))
  confirmLeads(all, needs)
  judgeTypeImports(all, needs)
  return all
}

function rescan(scanned: ScannedFile, scanner: Parser<FullScan>, { context }: ScanNeeds): void {
  if (scanned.state === 'unparsable') return
  const scan = context.scan(scanned.source.file, scanner)
  scanned.state = scan ? 'scanned' : 'unparsable'
  scanned.imports = scan?.imports ?? scanned.imports
  scanned.computed = scan?.computed ?? scanned.computed
}

const keysOf = (specifier: string, { file, shipped }: SourceFile, { resolver }: ScanNeeds): string[] =>
  resolver.targetsOf(specifier, file, shipped).map(({ name }) => keyOf(name))

const isRuntime = (key: string, { project }: ScanNeeds): boolean =>
  nearestDeclarations(project, key).some(({ scope }) => scope === 'runtime' || scope === 'optional')

const bySize = (a: ScannedFile, b: ScannedFile): number => a.source.head.length - b.source.head.length

/** A lead adds nothing where the same specifier is known to be used, and is rightly declared. */
function confirmLeads(all: readonly ScannedFile[], needs: ScanNeeds): void {
  const open = all.filter(({ source: { head } }) => head.unsure || head.leads.length > 0)
  if (open.length === 0) return
  const used = new Set<string>()
  const usedInProduction = new Set<string>()
  const note = ({ imports, source }: ScannedFile): void => {
    for (const { specifier, strength, form } of source.foreign ? [] : imports) {
      if (form === 'style') continue
      used.add(specifier)
      const mayBeType = strength === 'type' || form === 'erasable'
      if (source.shipped && !(mayBeType && needs.typesAreDev)) usedInProduction.add(specifier)
    }
  }
  const addsNothing = (lead: string, source: SourceFile): boolean =>
    keysOf(lead, source, needs).every(
      (key) =>
        !needs.context.exhaustive &&
        (source.shipped || isRuntime(key, needs) ? usedInProduction : used).has(lead) &&
        needs.isServed(key, source)
    )
  const isClear = (source: SourceFile): boolean =>
    !source.head.unsure && source.head.leads.every((lead) => addsNothing(lead, source))
  all.forEach(note)
  for (const scanned of open.sort((a, b) => Number(b.source.shipped) - Number(a.source.shipped) || bySize(a, b))) {
    const { source } = scanned
    if (isClear(source)) continue
    rescan(scanned, scanLoads, needs)
    note(scanned)
  }
}

/** Finds out whether a file's imports of a package are erased. */
function judgeErasure(scanned: ScannedFile, key: string, needs: ScanNeeds): void {
  const isOpen = ({ specifier, form }: Import): boolean =>
    form === 'erasable' && keysOf(specifier, scanned.source, needs).includes(key)
  if (!scanned.imports.some(isOpen)) return
  const values = scanned.state === 'unparsable' ? [] : needs.context.scan(scanned.source.file, plainValueImportsIn)
  const isValue = ({ form, line, column }: Import): boolean =>
    form === 'erasable' && (values ?? []).some((one) => one.line === line && one.column === column)
  scanned.imports = scanned.imports.map((found) => (isValue(found) ? { ...found, form: 'module' } : found))
  if (scanned.imports.some(isOpen)) rescan(scanned, scanWhole, needs)
}

/** Whether an import is erased matters where it would be a finding, and until a runtime declaration's value is needed. */
function judgeTypeImports(all: readonly ScannedFile[], needs: ScanNeeds): void {
  const importersByKey = new Map<string, ScannedFile[]>()
  for (const scanned of all) {
    const { source } = scanned
    for (const { specifier, form } of scanned.imports) {
      if (form !== 'erasable') continue
      for (const key of keysOf(specifier, source, needs)) {
        if (needs.context.exhaustive || !needs.isServed(key, source)) judgeErasure(scanned, key, needs)
        else if (needs.typesAreDev && source.shipped && isRuntime(key, needs))
          getOrSet(importersByKey, key, () => []).push(scanned)
      }
    }
  }
  for (const [key, importers] of importersByKey) {
    const needsValue = ({ imports, source }: ScannedFile): boolean =>
      imports.some(
        ({ specifier, strength, form }) =>
          strength !== 'type' && form !== 'erasable' && keysOf(specifier, source, needs).includes(key)
      )
    if (importers.some(needsValue)) continue
    for (const importer of importers.sort(bySize)) {
      judgeErasure(importer, key, needs)
      if (needsValue(importer)) break
    }
  }
}

/** It may take a closer scan. */
export const computedImportsOf = (
  context: Context,
  { source, state, computed }: ScannedFile
): readonly ComputedImport[] =>
  state === 'head' && source.head.computes ? (context.scan(source.file, scanLoads)?.computed ?? []) : computed
