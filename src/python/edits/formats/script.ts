// Inline script metadata (PEP 723): TOML behind comment signs.
import { type Format, Refusal } from '../../../edits/step.js'
import { splice } from '../../../edits/lines.js'
import { toml } from './toml.js'

export const script: Format = {
  pathAt(text, offset) {
    const { start, content } = blockOf(text)
    return toml.pathAt(content, offset - start)
  },

  open(text, path) {
    const { start, content } = blockOf(text)
    const list = toml.open(content, path)
    const entries = list.entries.map((entry) => ({ ...entry, start: entry.start + start, end: entry.end + start }))
    return {
      entries,
      insert: (current, ...entry) => withinBlock(current, (block) => list.insert(block, ...entry)),
      remove: (current, index) => withinBlock(current, (block) => list.remove(block, index))
    }
  }
}

function withinBlock(text: string, edit: (content: string) => string): string {
  const { start, content } = blockOf(text)
  const lines = edit(content).split('\n').slice(0, -1)
  // Where the block had no line to take the margin from, the new ones have none.
  const margin = (line: string): string => (line.startsWith(' ') ? `#${line.slice(1)}` : `# ${line}`)
  return splice(text, start, start + content.length, lines.map((line) => `${margin(line)}\n`).join(''))
}

/** With a blank for each line's `#`, so that offsets carry over. */
function blockOf(text: string): { start: number; content: string } {
  const opening = /^# \/\/\/ script[ \t]*\n/m.exec(text)
  const start = opening ? opening.index + opening[0].length : text.length
  const length = text.slice(start).search(/^# \/\/\/[ \t]*$/m)
  if (length < 0) throw new Refusal('its script metadata has no end')
  return { start, content: text.slice(start, start + length).replace(/^#/gm, ' ') }
}
