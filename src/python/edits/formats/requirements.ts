// pip's requirements files, each of which is one list.
import { parsePipLine } from '../../projects/manifests/requirement.js'
import { parseRequirementsFile } from '../../projects/manifests/requirements-file.js'
import { type Format, Refusal } from '../../../edits/step.js'
import { lineList } from '../../../edits/lines.js'

export const requirements: Format = {
  pathAt: () => [],

  open(text) {
    const { declarations } = parseRequirementsFile(text, 'requirements.txt')
    const list = lineList(declarations.map(({ name, range }) => ({ name, ...range })))
    if (!declarations.some(({ conda }) => conda)) return list
    return {
      ...list,
      insert() {
        throw new Refusal('the file lists conda packages')
      }
    }
  }
}

export function nameInRequirement(written: string): string | undefined {
  const line = parsePipLine(written.trim())
  return line.kind === 'requirement' ? line.requirement.name : undefined
}
