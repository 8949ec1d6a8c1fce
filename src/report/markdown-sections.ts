/** A table or list that can be cut short. */
export interface Section {
  /** Lines before the rows. */
  head: string[]
  rows: string[]
  /** The label under which the section is folded away. */
  fold?: string
}

/** Room for a section's fold and for the line that says what it left out. */
const FRAME_BYTES = 120

const bytesOf = (lines: readonly string[]): number => lines.reduce((sum, line) => sum + Buffer.byteLength(line) + 1, 0)

/** The sections within a size. Earlier ones get the room first, and each says how many rows it left out. */
export function fitSections(sections: readonly Section[], maxBytes: number): { blocks: string[]; cut: boolean } {
  const filled = sections.filter(({ rows }) => rows.length > 0)
  let room = maxBytes - filled.reduce((sum, { head, fold = '' }) => sum + bytesOf([...head, fold]) + FRAME_BYTES, 0)
  const blocks = filled.map(({ head, rows, fold }) => {
    const shown = rows.filter((row) => (room -= bytesOf([row])) >= 0)
    const parts = shown.length > 0 ? [[...head, ...shown].join('\n')] : []
    if (shown.length < rows.length) parts.push(`_${rows.length - shown.length} more left out, to fit the size limit._`)
    const body = parts.join('\n\n')
    return fold === undefined ? body : `<details>\n<summary>${fold}</summary>\n\n${body}\n\n</details>`
  })
  return { blocks, cut: room < 0 }
}
