// The only writing that realdeps does.
import { randomUUID } from 'node:crypto'
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  lstatSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync
} from 'node:fs'
import { basename, dirname, join, relative, sep } from 'node:path'
import { memoize } from '../collections.js'
import { UsageError } from '../errors.js'
import { code } from '../text/strings.js'
import { causeOf } from '../tree/bytes.js'
import { isInside, realPathOf } from '../tree/folder.js'
import { Refusal } from '../edits/step.js'

export interface FileChange {
  file: string
  /** Nothing for a new file. */
  before: Buffer | undefined
  after: Buffer
}

/** The files of the scanned folder as they are on disk. */
export class Disk {
  private readonly root: string

  constructor(folder: string) {
    this.root = realPathOf(folder) ?? folder
  }

  /** The file that a path leads to, through any links. Nothing when that lies outside the folder. */
  readonly targetOf = memoize((file: string): string | undefined => {
    const path = join(this.root, file)
    const folder = lstatSync(path, { throwIfNoEntry: false }) ? undefined : realPathOf(dirname(path))
    const real = folder === undefined ? realPathOf(path) : join(folder, basename(path))
    return real !== undefined && isInside(this.root, real) ? relative(this.root, real).replaceAll(sep, '/') : undefined
  })

  /** The bytes of a file that is to be changed. Nothing when it does not exist yet. */
  readonly bytesOf = memoize((file: string): Buffer | undefined => {
    const path = join(this.root, file)
    try {
      accessSync(dirname(path), constants.W_OK)
      if (!statSync(path, { throwIfNoEntry: false })) return undefined
      accessSync(path, constants.W_OK)
      return readFileSync(path)
    } catch (error) {
      throw new Refusal(`cannot be written: ${causeOf(error)}`, file)
    }
  })

  /** Writes every file beside its place first and then renames each, so that a full disk changes nothing. */
  write(changes: readonly FileChange[]): void {
    const staged = changes.map((change) => {
      const path = join(this.root, change.file)
      return { ...change, path, temporary: join(dirname(path), `.realdeps-${randomUUID()}`) }
    })
    let current = ''
    try {
      for (const one of staged) {
        current = one.file
        stage(one)
      }
      for (const { file, temporary, path } of staged) {
        current = file
        renameSync(temporary, path)
      }
    } catch (error) {
      throw new UsageError(`${code(current)} cannot be written: ${causeOf(error)}`)
    } finally {
      for (const { temporary } of staged) rmSync(temporary, { force: true })
    }
  }
}

function stage({ path, temporary, before, after }: FileChange & { path: string; temporary: string }): void {
  const status = lstatSync(path, { throwIfNoEntry: false })
  const isUnchanged = status && before ? readFileSync(path).equals(before) : !status && !before
  if (!isUnchanged) throw new Error('it changed while realdeps ran')
  writeFileSync(temporary, after, { flag: 'wx', flush: true, mode: status ? 0o600 : 0o666 })
  if (!status) return
  // In a container realdeps often runs as root, and the files must stay their owner's.
  if (process.getuid?.() === 0) chownSync(temporary, status.uid, status.gid)
  chmodSync(temporary, status.mode)
}
