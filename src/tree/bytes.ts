import { closeSync, fstatSync, openSync, readFileSync, readSync, statSync } from 'node:fs'
import { FileError, messageOf } from '../errors.js'
import { LIMITS } from '../limits.js'

const CAUSES = new Map([
  ['EACCES', 'permission denied'],
  ['ENOENT', 'no such file'],
  ['EISDIR', 'it is a folder']
])

// Nearly every file fits, which saves a system call and an allocation for each.
const shared = Buffer.allocUnsafeSlow(1024 * 1024)

/** A file's bytes, which stay valid only until the next call. */
export function borrowBytes(path: string): Buffer {
  return withFile(path, (descriptor) => {
    const length = readSync(descriptor, shared, 0, shared.length, 0)
    if (length < shared.length) return shared.subarray(0, length)
    refuseSize(fstatSync(descriptor).size)
    return readFileSync(descriptor)
  })
}

/** The same, for a file that may well be absent or unreadable. */
export function bytesOrNothing(path: string | undefined): Buffer | undefined {
  try {
    return path !== undefined && statSync(path).isFile() ? borrowBytes(path) : undefined
  } catch {
    return undefined
  }
}

/** The start of a file, valid only until the next call. */
export const borrowStart = (path: string, length: number): Buffer =>
  withFile(path, (descriptor) => shared.subarray(0, readSync(descriptor, shared, 0, length, 0)))

export function refuseSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) throw new FileError(`too large to read: over ${LIMITS.fileBytes / 1024 / 1024} MiB`)
}

export const causeOf = (error: unknown): string =>
  CAUSES.get((error as NodeJS.ErrnoException).code ?? '') ?? messageOf(error)

function withFile(path: string, read: (descriptor: number) => Buffer): Buffer {
  let descriptor: number | undefined
  try {
    return read((descriptor = openSync(path, 'r')))
  } catch (error) {
    throw error instanceof FileError ? error : new FileError(`cannot be read: ${causeOf(error)}`)
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}
