// Plans as changes of text, for a review's suggestions and for `git apply`.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'
import { groupBy } from '../collections.js'
import { applySteps } from '../edits/apply.js'
import { Refusal } from '../edits/step.js'
import type { Tree } from '../model.js'
import type { Verdict } from '../rules/audit.js'
import { decode, textOf } from '../tree/decode.js'
import type { FileChange } from './disk.js'
import { encodeLike } from './encode.js'
import { pathFrom, type Standpoint } from './wording.js'

export interface EditedText {
  file: string
  /** Nothing for a new file. */
  before: string | undefined
  after: string
}

/** Nothing when the plans cannot all be carried out. */
export function editedTexts(verdicts: readonly Verdict[], tree: Tree): EditedText[] {
  const steps = verdicts.flatMap(({ plan }) => plan?.steps ?? [])
  try {
    return [...groupBy(steps, ({ section }) => section.file)].map(([file, own]) => {
      const before = tree.files.includes(file) ? tree.read(file) : undefined
      return { file, before, after: applySteps(before ?? '', own) }
    })
  } catch (error) {
    if (error instanceof Refusal) return []
    throw error
  }
}

/**
 * One patch for those verdicts of `advise` that have a safe edit, which is when their `mend.fix` is set. Empty if none
 * has. `git apply` takes it in the folder that `prefix` leads from.
 */
export function patchFor(verdicts: readonly Verdict[], tree: Tree, prefix = ''): string {
  try {
    return editedTexts(verdicts, tree)
      .map(({ file, before, after }) => {
        const bytes = before === undefined ? undefined : bytesOf(tree, file, before)
        return diffOf({ file, before: bytes, after: encodeLike(bytes ?? Buffer.alloc(0), after) }, prefix)
      })
      .join('')
  } catch (error) {
    if (error instanceof Refusal) return ''
    throw error
  }
}

/** A tree gives text with LF line ends, and a patch needs the file's own. A commit's tree may not be on the disk. */
function bytesOf(tree: Tree, file: string, text: string): Buffer {
  try {
    const bytes = readFileSync(join(tree.locate('.') ?? '', file))
    if (textOf(bytes) === text) return bytes
  } catch {
    // The text will do.
  }
  return Buffer.from(text)
}

/** With the file's own line ends and byte order mark. */
export function diffOf({ file, before, after }: FileChange, from: Standpoint): string {
  const asWritten = (bytes: Buffer): string => {
    const { text, encoding, byteOrderMark } = decode(bytes)
    return byteOrderMark && encoding === 'utf-8' ? `\uFEFF${text}` : text
  }
  const path = pathFrom(from, file)
  const [oldName, oldText] = before ? [`a/${path}`, asWritten(before)] : ['/dev/null', '']
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY }
  return createTwoFilesPatch(oldName, `b/${path}`, oldText, asWritten(after), undefined, undefined, options)
}
