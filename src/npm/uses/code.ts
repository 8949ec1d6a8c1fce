import type { Context, Use } from '../../model.js'
import type { NpmProject, PackageGraph } from '../projects/project.js'
import type { Tsconfigs } from '../modules/resolve/tsconfig.js'

export interface NpmImport {
  /** As written. Of a computed one, the fixed start. */
  specifier: string
  strength: Use['strength']
  line: number
  column: number
}

export interface NpmSource {
  file: string
  shipped: boolean
  /** Those that are not relative. One that only repeats another file's may be left among the leads. */
  imports: readonly NpmImport[]
  /** Further specifiers that it may import. No parser has confirmed them. */
  leads: readonly string[]
}

/** A use before it is known which package it concerns. */
export type Sighting = Pick<Use, 'strength' | 'shipped' | 'location' | 'reason' | 'doubt'>

/** A project's scanned code: what the search for uses without an import starts from. */
export interface NpmCode {
  context: Context
  project: NpmProject
  packages: PackageGraph
  tsconfigs: Tsconfigs
  sources: readonly NpmSource[]
  /** The project's files of every type, outside skipped folders. */
  files: readonly string[]
  /** For a file of any type. */
  isShipped(file: string): boolean
  /** The use that loading a specifier makes. Nothing for built-ins, aliases, virtual modules and local files. */
  useOfSpecifier(specifier: string, sighting: Sighting): Use | undefined
}
