import type { Timing } from '../../graph/module-graph.js'
import type { Use } from '../../model.js'

/** What the blocks around an import say about it. */
export interface Guard {
  strength: Use['strength']
  /** `main` is under `if __name__ == "__main__"`. */
  when: Timing | 'main'
  /** The function that it stands in. */
  within?: string | undefined
  /** A handler for import errors catches its failure, only to raise again or exit. */
  isReraised?: boolean | undefined
}

export interface PythonImport extends Guard {
  /** Without the leading dots of a relative import. */
  module: string
  /** The number of leading dots. */
  level: number
  /** What `from` takes, as the module names them. Empty for a plain `import`. */
  names: readonly string[]
  /** `import_module("yaml")` or its kin, not a statement. */
  byCall: boolean
  /** It stands in a handler that runs when the import of this module fails, and nothing else guards it. */
  fallbackFor?: string
  line: number
  column: number
}

/** An import whose name is worked out at run time. */
export interface ComputedImport extends Pick<PythonImport, 'level' | 'strength' | 'line' | 'column'> {
  /** The start of the name, as far as it is written out. */
  prefix: string
}

/** Its failure is caught, or explained by a handler that raises again. */
export const isHandled = (item: Pick<PythonImport, 'strength' | 'isReraised'> | undefined): boolean =>
  item?.strength === 'possible' || item?.isReraised === true
