// `list --output`. The file may be the very manifest that the list is made from, so it is read first and replaced whole.
import { fstatSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { Refusal } from '../edits/step.js'
import { FileError, UsageError } from '../errors.js'
import { Disk } from '../fix/disk.js'
import { code } from '../text/strings.js'
import { textOf } from '../tree/decode.js'
import { realPathOf } from '../tree/folder.js'

/** Files that hold more than a list, which would be lost. */
const NO_LIST = /\.(?:toml|cfg|ini|ya?ml|lock|py|ipynb|[cm]?[jt]sx?)$|^(?:pipfile|package(?:-lock)?\.json)$/i

/** `contentFor` gets the file's present text, which is empty for a new one. Throws a `UsageError`. */
export function writeOutput(path: string, contentFor: (present: string) => string): void {
  const real = realPathOf(path) ?? path
  const [disk, file] = [new Disk(dirname(real)), basename(real)]
  try {
    const before = disk.bytesOf(file)
    if (before && NO_LIST.test(file)) throw new Refusal('is no plain list, and is not replaced by one')
    disk.write([{ file, before, after: Buffer.from(contentFor(before ? textOf(before) : '')) }])
  } catch (error) {
    if (error instanceof Refusal) throw new UsageError(`${code(path)} ${error.text}`)
    throw error instanceof FileError ? new UsageError(`${code(path)} ${error.message}`) : error
  }
}

/** Whether standard output is this file. Then the shell has emptied it before we could read it. */
export function isStandardOutput(root: string, file: string): boolean {
  const [output, other] = [fstatSync(1), statSync(join(root, file), { throwIfNoEntry: false })]
  return output.isFile() && output.ino === other?.ino && output.dev === other.dev && other.size === 0
}
