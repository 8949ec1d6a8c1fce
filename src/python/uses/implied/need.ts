import type { Position } from '../../../text/position.js'
import type { PythonCode } from '../code.js'

/** What a file shows that some library will load. */
export interface Need extends Position {
  /** The top-level module of that library. */
  host: string
  /** Any one of these packages will do. The first is the one to report. */
  packages?: readonly string[]
  /** Or else the module that it will import. */
  module?: string
  /** `likely` hangs on a condition, and `possible` on more than the file shows. */
  certainty: 'certain' | 'likely' | 'possible'
  /** A setting shows it, which counts only if production loads the file as its settings. */
  isSetting?: boolean
  reason: string
}

/** A dotted name and each one that it lies below, longest first. */
export function prefixesOf(name: string): string[] {
  const parts = name.split('.', 12)
  return parts.map((_, index) => parts.slice(0, parts.length - index).join('.'))
}

/** Whether a need for any one of these packages could change a finding. */
export type Matters = (packages: readonly string[]) => boolean

export const isNotebook = (file: string): boolean => /\.ipynb$/i.test(file)

/** The package that a module belongs to. Nothing for the standard library and the project's own code. */
export function ownerOf(code: PythonCode, module: string): string | undefined {
  const location = { file: code.project.manifest, line: 1, column: 1 }
  return code.useOfModule(module, { strength: 'possible', shipped: false, location, reason: '' })?.name
}
