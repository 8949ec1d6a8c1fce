// pip's requirements format. The scope of the entries is for whoever includes the file to say.
import { getOrSet } from '../../../collections.js'
import { FileError } from '../../../errors.js'
import { refuseConflicts } from '../../../formats/guard.js'
import type { Parser, Range } from '../../../model.js'
import { keyOf } from '../../known/names.js'
import { addCondaPackage } from './conda.js'
import { Manifest, RUNTIME } from './manifest.js'
import { parsePipLine } from './requirement.js'

export class RequirementsFile extends Manifest {
  /** The comments before the first entry. */
  header = ''
  /** What `# via` notes say brings each key or folder in: `requests`, `-r base.in`, `acme (pyproject.toml)`. */
  readonly origins = new Map<string, string[]>()
}

const CONDA_PIN = /^[\w.-]+=[\w.*+!]+(?:=[\w.]+)?$/

export const parseRequirementsFile: Parser<RequirementsFile> = (text, file) => {
  refuseConflicts(text)
  if (text.includes('\0')) throw new FileError('is not a text file')
  const list = new RequirementsFile(file, text)
  const isCondaList = /^# (?:\$ conda create|platform: )/m.test(text.slice(0, 500))
  let subject: string | undefined
  let origins: string[] | undefined
  for (const { written, comment, range } of logicalLines(text)) {
    if (isCondaList && CONDA_PIN.test(written)) addCondaPackage(list, written, range, RUNTIME)
    else if (written !== '') {
      const line = parsePipLine(written)
      list.addParsed(line, written, range, RUNTIME)
      if (line.kind === 'requirement') subject = keyOf(line.requirement.name)
      else if (line.kind === 'folder' || line.kind === 'address') subject = line.target
      origins = undefined
    }
    if (subject === undefined) list.header += comment === '' ? '' : `${comment}\n`
    else if (/^# via\b/.test(comment)) {
      origins = getOrSet(list.origins, subject, () => [])
      for (const name of namesIn(comment.slice(5))) origins.push(name)
    } else if (comment.startsWith('#   ')) origins?.push(comment.slice(1).trim())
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
