import type { Context, Declaration, Use } from '../../model.js'
import type { PackageGraph, PythonProject } from '../projects/project.js'
import type { PytestHints } from '../source/pytest-hints.js'

export interface PythonImport {
  /** Without the leading dots of a relative import. */
  module: string
  /** The number of leading dots. */
  level: number
  /** What `from` takes, as the module names them. Empty for a plain `import`. */
  names: readonly string[]
  strength: Use['strength']
  /** As its file loads, `later` in a function or branch, under `if __name__ == "__main__"`, or under `if DEBUG`. */
  when: 'load' | 'later' | 'main' | 'debug'
  /** `import_module("yaml")` or its kin, not a statement. */
  byCall: boolean
  line: number
  column: number
}

export interface PythonSource {
  file: string
  shipped: boolean
  imports: readonly PythonImport[]
  /** Only for tests, and for files that import pytest. */
  pytest?: PytestHints
}

/** A use before it is known which package it concerns. */
export type Sighting = Pick<Use, 'strength' | 'shipped' | 'location' | 'reason' | 'doubt'> & {
  /** What stands between loading the file and the use. */
  guard?: 'branch' | 'function'
}

/** A project's scanned code: what the search for uses without an import starts from. */
export interface PythonCode {
  context: Context
  project: PythonProject
  graph: PackageGraph
  sources: readonly PythonSource[]
  /** The modules that the sources import by an absolute name. */
  importedModules(): ReadonlySet<string>
  /** The project's files of every type, outside skipped folders. */
  files: readonly string[]
  /** For a file of any type. */
  isShipped(file: string): boolean
  /** The Python text of a source: a notebook's code cells, or the file itself. Lines are those of the file. */
  textOf(file: string): string
  /** The use that loading a module makes. Nothing for the standard library and the project's own code. */
  useOfModule(module: string, sighting: Sighting): Use | undefined
  /** The project's own file behind an import. */
  fileOfModule(module: string, level: number, importer: string): string | undefined
  /** It is a library that leaves several packages for its users to install. */
  hasOptionalPackages(): boolean
  /** The modules that a declared package provides or, by its name, is likely to. */
  modulesOf(declaration: Declaration): readonly string[]
}
