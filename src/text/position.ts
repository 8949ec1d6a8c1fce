import type { Location } from '../model.js'

export type Position = Omit<Location, 'file'>

/** Turns offsets into positions. It looks through the text once, and only as far as it is asked. */
export function positionsIn(text: string): (offset: number) => Position {
  const lineStarts = [0]
  let searched = 0
  return (offset) => {
    while (searched <= offset) {
      const newline = text.indexOf('\n', searched)
      searched = newline < 0 ? Infinity : newline + 1
      if (newline >= 0) lineStarts.push(searched)
    }
    let low = 0
    for (let high = lineStarts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1
      if ((lineStarts[middle] ?? 0) <= offset) low = middle
      else high = middle - 1
    }
    return { line: low + 1, column: offset - (lineStarts[low] ?? 0) + 1 }
  }
}

export function locationsIn(file: string, text: string): (offset: number) => Location {
  const positionAt = positionsIn(text)
  return (offset) => ({ file, ...positionAt(offset) })
}

export const lineAt = (text: string, offset: number): number => positionsIn(text)(offset).line
