// People find their way in a notebook by cell, not by the line of its JSON.
import { get, itemsOf, stringsOf } from '../formats/data.js'
import { parseJson } from '../formats/json.js'
import { parsedOrNothing } from '../mentions/search.js'
import type { Location, Parser, Tree } from '../model.js'
import { extensionOf } from '../text/paths.js'
import { type Position, positionsIn } from '../text/position.js'

/** Both count from 1, and every kind of cell counts. */
export interface CellPlace {
  cell: number
  /** Left out where the file keeps several lines in one string. */
  line: number | undefined
}

const sourceStrings: Parser<(CellPlace & { start: Position })[]> = (text) => {
  const positionAt = positionsIn(text)
  const root = parseJson(text)
  const sheets = [root, ...itemsOf(get(root, 'worksheets'))]
  return sheets
    .flatMap((sheet) => itemsOf(get(sheet, 'cells')))
    .flatMap((cell, index) => {
      let line = 1
      return stringsOf(get(cell, 'source') ?? get(cell, 'input')).map(({ value, start }) => {
        const isOneLine = !value.trimEnd().includes('\n')
        const place = { cell: index + 1, line: isOneLine ? line : undefined, start: positionAt(start) }
        line += value.split('\n').length - 1
        return place
      })
    })
}

export function cellAt(tree: Tree, { file, line, column }: Location): CellPlace | undefined {
  if (extensionOf(file) !== 'ipynb') return undefined
  const strings = parsedOrNothing(tree, file, sourceStrings)
  return strings?.findLast(({ start }) => start.line === line && start.column <= column)
}
