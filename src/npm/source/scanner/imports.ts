// What scanning a source file gives.
import type { Use } from '../../../model.js'
import { type Position, positionsIn } from '../../../text/position.js'
import { detach } from '../../../text/strings.js'
import { isPath } from '../../known/names.js'

export type ImportForm =
  | 'module'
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
}

/** A load of a package whose name is computed. */
export interface ComputedImport extends Position {
  /** The fixed start of the name, which may be empty. */
  prefix: string
}

export interface Scan {
  /** Those that could lead to a package. */
  imports: Import[]
  /** The paths that it cannot run without. */
  paths: string[]
}

export const isLocalPath = (specifier: string): boolean => isPath(specifier) && !specifier.includes('node_modules')

/** Gathers the imports of a file, one block of code at a time. */
export class Collector {
  readonly imports: Import[] = []
  readonly paths: string[] = []
  readonly guardedPaths: string[] = []
  /** Where the current block starts in the file. Offsets count from there. */
  base = 0
  private readonly positionInFile: (offset: number) => Position

  constructor(text: string) {
    this.positionInFile = positionsIn(text)
  }

  positionAt(offset: number): Position {
    return this.positionInFile(this.base + offset)
  }

  add(specifier: string, offset: number, strength: Use['strength'], form: ImportForm = 'module'): void {
    if (isLocalPath(specifier)) {
      const paths = strength === 'required' ? this.paths : this.guardedPaths
      if (strength !== 'type' && form !== 'start') paths.push(detach(specifier))
    } else if (specifier !== '') {
      const { line, column } = this.positionAt(offset)
      this.imports.push({ specifier: detach(specifier), strength, form, line, column })
    }
  }
}
