// `list --output`. The file may be the very manifest that the list is made from, so it is read first and replaced whole.
import { fstatSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { Refusal } from '../edits/step.js'
import { FileError, UsageError } from '../errors.js'
import { Disk } from '../fix/disk.js'
import type { Audit } from '../rules/audit.js'
import { code } from '../text/strings.js'
import { textOf } from '../tree/decode.js'
import { realPathOf } from '../tree/folder.js'
import { closureOf, type Needs } from './needs.js'

/** Files that hold more than a list, which would be lost. */
const NO_LIST = /\.(?:toml|cfg|ini|ya?ml|lock|py|ipynb|[cm]?[jt]sx?)$|^(?:pipfile|package(?:-lock)?\.json)$/i

/**
 * With `needs`, the text is a plain list, and the file keeps its options and those of its entries that production may
 * need without an import. Gives the keys of those. Throws a `UsageError`.
 */
export async function writeList(
  path: string,
  text: string,
  needs: Needs | undefined,
  audits: readonly Audit[]
): Promise<Set<string>> {
  const editor = needs && (await audits[0]?.editor())
  const passive = audits.flatMap(({ evidence }) =>
    evidence.project.declarations.filter((one) => one.scope === 'runtime' && evidence.kind(one) === 'passive')
  )
  const wanted = new Set([...(needs?.possible.flatMap(({ keys }) => keys) ?? []), ...passive.map(({ key }) => key)])
  for (const { key } of closureOf(needs?.direct ?? [])) wanted.delete(key)

  const kept = new Set<string>()
  replaceFile(path, (present) => {
    const lines = editor?.linesToKeep?.(present, wanted) ?? []
    for (const { key } of lines) if (key !== undefined) kept.add(key)
    return lines.map(({ line }) => `${line}\n`).join('') + text
  })
  return kept
}

/** `contentFor` gets the file's present text, which is empty for a new one. */
function replaceFile(path: string, contentFor: (present: string) => string): void {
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
