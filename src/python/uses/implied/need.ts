import { orNothing, parsedOrNothing } from '../../../mentions/search.js'
import type { Parser } from '../../../model.js'
import type { Position } from '../../../text/position.js'
import type { PythonImport } from '../../source/imports.js'
import type { PythonCode } from '../code.js'
import type { Sighting } from '../imports.js'

/** What a file shows that some library will load. */
export interface ImpliedLoad extends Position, Pick<Sighting, 'guard' | 'within' | 'reason'> {
  /** A dotted name in that library. */
  host: string
  /** Any one of these packages will do. The first is the one to report. */
  packages?: readonly string[]
  /** Or else the module that it will import. */
  module?: string
  /** `possible` when it hangs on more than the file shows. */
  strength: 'required' | 'possible'
  /** A setting shows it. */
  isSetting?: boolean
  /** The method that shows it, when it is called on an object that may be none of the library's. */
  method?: string
}

export interface ImpliedLoadInFile extends ImpliedLoad {
  file: string
  shipped: boolean
}

/** Whether a need for any one of these packages could change a finding. */
export type Matters = (packages: readonly string[]) => boolean

export const liesAlong = (a: string, b: string): boolean => `${a}.`.startsWith(`${b}.`) || b.startsWith(`${a}.`)

/** The dotted names that an import binds. */
export const pathsOf = ({ module, names }: PythonImport): string[] =>
  names.length === 0 || names.includes('*') ? [module] : names.map((name) => `${module}.${name}`)

export const isNotebook = (file: string): boolean => /\.ipynb$/i.test(file)

/** `parse` of a source's Python text. A fault in the file is the scanner's to report. */
export const parsedSource = <T>(code: PythonCode, file: string, parse: Parser<T>): T | undefined =>
  isNotebook(file) ? orNothing(() => parse(code.textOf(file), file)) : parsedOrNothing(code.context.tree, file, parse)

/** The package that a module belongs to. Nothing for the standard library and the project's own code. */
export function ownerOf(code: PythonCode, module: string): string | undefined {
  const location = { file: code.project.manifest, line: 1, column: 1 }
  return code.useOfModule(module, { strength: 'possible', shipped: false, location, reason: '' })?.name
}
