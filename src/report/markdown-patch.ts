import type { Finding } from '../model.js'
import { printable } from '../text/strings.js'
import type { Section } from './markdown-sections.js'
import { fenced, inlineCode } from './markdown-text.js'
import { tally } from './tally.js'

/** One patch for several findings, with paths from the repository's root. */
export interface FixPatch {
  diff: string
  fixed: readonly Finding[]
  /** Those that no edit fixes safely. */
  left: readonly Finding[]
  /** Those that refresh lock files and compiled lists afterwards. */
  commands: readonly string[]
}

const LEFT_SHOWN = 10

/** Half a patch is of no use, so it is one row. */
export function patchSection({ diff, fixed, left, commands }: FixPatch, adjective: string): Section {
  const paragraphs = [
    "Run `git apply --ignore-whitespace` in the repository's root, paste this, and end with Ctrl-D.",
    fenced('diff', diff.replace(/\n$/, '').split('\n'))
  ]
  if (commands.length > 0) paragraphs.push('Then run:', fenced('sh', commands.map(printable)))
  if (left.length > 0) {
    const names = left.slice(0, LEFT_SHOWN).map((finding) => inlineCode(finding.package))
    if (left.length > LEFT_SHOWN) names.push(`and ${left.length - LEFT_SHOWN} more`)
    paragraphs.push(`It leaves out ${names.join(', ')}, which no edit alone fixes safely. See the table.`)
  }

  const all = tally([...fixed, ...left], adjective).replace(/^1 /, '')
  return {
    head: [],
    rows: [paragraphs.join('\n\n')],
    fold: `A patch that fixes ${left.length > 0 ? `${fixed.length} of ` : ''}the ${all}`,
    whenCut: 'It is too long to show here. `realdeps fix` makes the same edits.'
  }
}
