// A project's scanned code: what uses are made from, and what proofs and doubts ask.
import type { Timing } from '../../graph/module-graph.js'
import type { Context, Use } from '../../model.js'
import type { NeedProof, Unproved } from '../../proof.js'
import type { Build } from '../modules/build.js'
import type { Modules } from '../modules/graph.js'
import type { Inlining } from '../modules/inlining.js'
import type { Repository } from '../modules/repository.js'
import type { Tsconfigs } from '../modules/resolve/tsconfig.js'
import type { ScannedFile } from '../modules/scan-depth.js'
import type { Shipping } from '../modules/shipping.js'
import type { NpmProject, PackageGraph } from '../projects/project.js'
import type { Import, ImportForm } from '../source/scanner/imports.js'

export interface NpmUse extends Use {
  /** As written, where the use loads one. */
  specifier?: string
  form?: ImportForm
  /** As its file loads, unless it says otherwise. */
  when?: Timing
  /** An alias leads to the source of this sibling. */
  isAliased?: boolean
  /** Where the module graph is not what decides. A use that brings a proof is one that no bundler can serve. */
  grounds?: NeedProof | Unproved
}

/** A use before it is known which package it concerns. */
export type Sighting = Omit<NpmUse, 'name' | 'keys'>

export interface NpmSource {
  file: string
  shipped: boolean
  /** Those that are not relative. One that only repeats another file's may be left among the leads. */
  imports: readonly Import[]
  /** Further specifiers that it may import. No parser has confirmed them. */
  leads: readonly string[]
}

export interface NpmCode {
  repository: Repository
  context: Context
  project: NpmProject
  packages: PackageGraph
  tsconfigs: Tsconfigs
  build: Build
  modules: Modules
  shipping: Shipping
  inlining: Inlining
  scanned: readonly ScannedFile[]
  /** The project's own among them. */
  sources: readonly NpmSource[]
  /** The project's files of every type, outside skipped folders. */
  files: readonly string[]
  /** For a file of any type. */
  isShipped(file: string): boolean
}
