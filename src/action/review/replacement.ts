/** Whole lines of a file, and what takes their place. */
export interface Replacement {
  first: number
  last: number
  lines: string[]
}

/** The fewest whole lines that hold the whole edit and the line `anchor`, since a suggestion replaces one run of lines. */
export function replacementOf(text: string, edited: string, anchor: number): Replacement {
  const before = linesOf(text)
  const after = linesOf(edited)
  let above = 0
  while (above < anchor - 1 && before[above] === after[above]) above++
  let below = 0
  const mostBelow = Math.min(before.length - anchor, after.length - above)
  while (below < mostBelow && before.at(-1 - below) === after.at(-1 - below)) below++
  return { first: above + 1, last: before.length - below, lines: after.slice(above, after.length - below) }
}

const linesOf = (text: string): string[] => (text === '' ? [] : text.replace(/\n$/, '').split('\n'))
