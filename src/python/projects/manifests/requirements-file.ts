// pip's requirements format. The scope of the entries is for whoever includes the file to say.
import { FileError } from '../../../errors.js'
import { refuseConflicts } from '../../../formats/guard.js'
import type { Parser, Range } from '../../../model.js'
import { addCondaPackage } from './conda.js'
import { Manifest, RUNTIME } from './manifest.js'
import { parsePipLine } from './requirement.js'

export class RequirementsFile extends Manifest {
  /** The comments before the first entry. */
  header = ''
  /** What `# via` notes say brings each key in: `requests`, `-r base.in`, `acme (pyproject.toml)`. */
  readonly origins = new Map<string, string[]>()
}

const CONDA_PIN = /^[\w.-]+=[\w.*+!]+(?:=[\w.]+)?$/

export const parseRequirementsFile: Parser<RequirementsFile> = (text, file) => {
  refuseConflicts(text)
  if (text.includes('\0')) throw new FileError('is not a text file')
  const list = new RequirementsFile(file, text)
  const isCondaList = /^# (?:\$ conda create|platform: )/m.test(text.slice(0, 500))
  let origins: string[] | undefined
  for (const { written, comment, range } of logicalLines(text)) {
    if (written !== '') origins = undefined
    if (isCondaList && CONDA_PIN.test(written)) addCondaPackage(list, written, range, RUNTIME)
    else if (written !== '') list.addParsed(parsePipLine(written), written, range, RUNTIME)

    const last = list.declarations.at(-1)
    if (!last) list.header += comment === '' ? '' : `${comment}\n`
    else if (/^# via\b/.test(comment)) list.origins.set(last.key, (origins = namesIn(comment.slice(5))))
    else if (comment.startsWith('#   ')) origins?.push(comment.slice(1).trim())
    else origins = undefined
  }
  return list
}

const namesIn = (note: string): string[] => note.split(',').flatMap((name) => name.trim() || [])

function* logicalLines(text: string): Generator<{ written: string; comment: string; range: Range }> {
  let written = ''
  let range: Range | undefined
  let offset = 0
  for (const line of `${text}\n`.split('\n')) {
    const hash = line.includes('#') ? line.search(/(?:^|\s)#/) : -1
    const content = (hash < 0 ? line : line.slice(0, hash)).trimEnd()
    const continues = hash < 0 && content.endsWith('\\')
    const piece = continues ? content.slice(0, -1) : content
    if (piece.trim() !== '') {
      const start = range?.start ?? offset + piece.length - piece.trimStart().length
      range = { start, end: offset + piece.trimEnd().length }
    }
    written += piece
    offset += line.length + 1
    if (continues) continue
    yield {
      written: written.trim(),
      comment: hash < 0 ? '' : line.slice(hash).trim(),
      range: range ?? { start: 0, end: 0 }
    }
    written = ''
    range = undefined
  }
}
