// pip's requirements files, each of which is one list.
import { parsePipLine } from '../../python/projects/manifests/requirement.js'
import { parseRequirementsFile } from '../../python/projects/manifests/requirements-file.js'
import { type Format, Refusal } from '../step.js'
import { appendLine, lineAmong, removeLines } from './lines.js'

export const requirements: Format = {
  pathAt: () => [],

  open(text) {
    const { declarations } = parseRequirementsFile(text, 'requirements.txt')
    const entries = declarations.map(({ name, range }) => ({ name, ...range }))
    return {
      entries,
      insert(index, written, comment) {
        if (/^[^#\n]*--(?:hash|require-hashes)\b/m.test(text) && !written.includes('--hash')) {
          throw new Refusal('pip would want a hash for it, as for the other entries')
        }
        if (declarations.some(({ conda }) => conda)) throw new Refusal('the file lists conda packages')
        const line = written + comment
        return entries.length === 0 ? appendLine(text, line) : lineAmong(text, entries, index, line)
      },
      remove: (entry) => removeLines(text, entry)
    }
  }
}

export function nameInRequirement(written: string): string | undefined {
  const line = parsePipLine(written.trim())
  return line.kind === 'requirement' ? line.requirement.name : undefined
}
