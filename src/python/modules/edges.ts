// The files of its own project that a file loads, and when.
import { memoize } from '../../collections.js'
import type { Edge, Timing } from '../../graph/module-graph.js'
import type { FileIndex } from '../../model.js'
import { childOf, folderOf, foldersUpFrom, isWithin, nameOf } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import type { PythonImport } from '../source/imports.js'
import { isPackage } from './lookup.js'
import type { OwnCode } from './own-code.js'
import type { Source } from './sources.js'

export function timingOf({ strength, when }: Pick<PythonImport, 'strength' | 'when'>, isScript: boolean): Timing {
  if (strength === 'possible') return 'condition'
  if (when === 'main') return isScript ? 'load' : 'condition'
  return when
}

export class Edges {
  constructor(
    private readonly files: FileIndex,
    private readonly own: OwnCode
  ) {}

  ofImport(file: string, item: PythonImport, isScript: boolean): Edge[] {
    const modules = item.strength === 'type' ? [] : this.own.filesBehind(item, file)
    if (modules.length === 0) return []
    const location = { file, line: item.line, column: item.column }
    const reason = `imports ${code('.'.repeat(item.level) + (item.module || item.names.join(', ')))}`
    const when = timingOf(item, isScript)
    // The packages around the importer are loaded already.
    return modules
      .flatMap((module) => [...this.packagesAround(module), module])
      .filter((to) => nameOf(to) !== '__init__.py' || !isWithin(folderOf(to), file))
      .map((to) => ({ to, when, location, reason }))
  }

  ofSource({ file, imports, computed }: Source, isScript: boolean): Edge[] {
    const edges = imports.flatMap((item) => this.ofImport(file, item, isScript))
    // `try: import_module(f"acme.servers.{kind}")` guards each module in that folder.
    for (const { prefix, level, strength, line, column } of computed) {
      const module = prefix.slice(0, Math.max(0, prefix.lastIndexOf('.')))
      const folder = strength === 'possible' ? this.own.folderOf(module, level, file) : undefined
      if (folder === undefined) continue
      const step = { location: { file, line, column }, reason: `imports a module of ${code(folder)}` }
      for (const to of this.modulesIn(folder)) edges.push({ to, when: 'condition', ...step })
    }
    return edges
  }

  /** The `__init__.py` files that run before a file does, the innermost first. */
  readonly packagesAround = memoize((file: string): string[] => {
    const packages: string[] = []
    for (const folder of foldersUpFrom(folderOf(file))) {
      if (!isPackage(this.files, folder)) break
      packages.push(childOf(folder, '__init__.py'))
    }
    return packages.filter((one) => one !== file)
  })

  private modulesIn(folder: string): string[] {
    const modules = this.files.filesIn(folder).filter((name) => name.endsWith('.py') && name !== '__init__.py')
    const packages = this.files.foldersIn(folder).map((name) => `${name}/__init__.py`)
    return [...modules, ...packages].map((name) => childOf(folder, name))
  }
}
