// What scanning a source file gives.
import type { Timing } from '../../../graph/module-graph.js'
import type { Use } from '../../../model.js'
import { type Position, positionsIn } from '../../../text/position.js'
import { detach } from '../../../text/strings.js'
import { isPath } from '../../known/names.js'

export type ImportForm =
  | 'module'
  /** A call of `require` or its kin. */
  | 'require'
  /** Its bindings are types, as in `import { type A }`, yet some compilers keep the statement. */
  | 'inline-type'
  /** A type in a JSDoc comment. */
  | 'jsdoc'
  /** TypeScript erases it if its bindings serve only as types, which has not been looked into. */
  | 'erasable'
  /** A type in a decorated signature, which `emitDecoratorMetadata` can turn into a value. */
  | 'metadata'
  /** The fixed start of a computed specifier. */
  | 'start'
  /** `/// <reference types>` */
  | 'reference'
  /** `@jsxImportSource` */
  | 'pragma'
  /** `@jest-environment` or `@vitest-environment` */
  | 'environment'
  | 'style'

/** Its position is that of the specifier. */
export interface Import extends Position {
  specifier: string
  strength: Use['strength']
  form: ImportForm
  when: Timing
}

/** A load of a package whose name is computed. */
export interface ComputedImport extends Position {
  /** The fixed start of the name, which may be empty. */
  prefix: string
}

export interface Scan {
  /** Those that could lead to a package. */
  imports: Import[]
  /** Those that name a file by its path. */
  paths: Import[]
}

export const isLocalPath = (specifier: string): boolean => isPath(specifier) && !specifier.includes('node_modules')

/** Gathers the imports of a file, one block of code at a time. */
export class Collector {
  readonly imports: Import[] = []
  readonly paths: Import[] = []
  /** Where the current block starts in the file. Offsets count from there. */
  base = 0
  private readonly positionInFile: (offset: number) => Position

  constructor(text: string) {
    this.positionInFile = positionsIn(text)
  }

  positionAt(offset: number): Position {
    return this.positionInFile(this.base + offset)
  }

  add(
    specifier: string,
    offset: number,
    strength: Use['strength'],
    form: ImportForm = 'module',
    when: Timing = 'load'
  ): void {
    if (specifier === '') return
    const { line, column } = this.positionAt(offset)
    const list = isLocalPath(specifier) ? this.paths : this.imports
    list.push({ specifier: detach(specifier), strength, form, when, line, column })
  }
}
