/** A table or list that can be cut short. */
export interface Section {
  /** Lines before the rows. */
  head: string[]
  rows: string[]
  /** The label under which the section is folded away. */
  fold?: string
  /** What to say in place of counting the rows that do not fit. */
  whenCut?: string
}

/** Room for a section's fold and for the line that counts what it left out. */
const FRAME_BYTES = 120

const bytesOf = (lines: readonly string[]): number => lines.reduce((sum, line) => sum + Buffer.byteLength(line) + 1, 0)

/** The sections within a size. Earlier ones get the room first, and each says what it left out. */
export function fitSections(sections: readonly Section[], maxBytes: number): { blocks: string[]; cut: boolean } {
  const filled = sections.filter(({ rows }) => rows.length > 0)
  let room = maxBytes
  for (const { head, fold = '', whenCut = '' } of filled) room -= bytesOf([...head, fold, whenCut]) + FRAME_BYTES

  const blocks: string[] = []
  let cut = false
  for (const { head, rows, fold, whenCut } of filled) {
    const shown: string[] = []
    for (const row of rows) {
      if (bytesOf([row]) > room) break
      room -= bytesOf([row])
      shown.push(row)
    }
    const parts = shown.length > 0 ? [[...head, ...shown].join('\n')] : []
    if (shown.length < rows.length) {
      parts.push(`_${whenCut ?? `${rows.length - shown.length} more left out, to fit the size limit.`}_`)
      cut = true
    }
    const body = parts.join('\n\n')
    blocks.push(fold === undefined ? body : `<details>\n<summary>${fold}</summary>\n\n${body}\n\n</details>`)
  }
  return { blocks, cut }
}
