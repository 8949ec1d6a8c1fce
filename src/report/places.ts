// Places as a terminal shows them, so that they can be clicked from the working folder.
import type { Location, Tree } from '../model.js'
import { logSafe } from '../text/strings.js'
import { cellAt } from './notebook-cells.js'

export interface Viewpoint {
  /** Put before every path. */
  prefix?: string
  /** With it, a place in a notebook is given by cell and line. */
  tree?: Tree
}

export function placeOf(location: Location, { prefix = '', tree }: Viewpoint): string {
  const inCell = tree && cellAt(tree, location)
  const parts = inCell ? [`cell ${inCell.cell}`, inCell.line] : [location.line, location.column]
  return logSafe([prefix + location.file, ...parts.filter((part) => part !== undefined)].join(':'))
}
