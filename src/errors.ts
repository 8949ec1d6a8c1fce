import type { Problem } from './model.js'

/** A file that cannot be read or parsed. The message gives the cause alone: whoever catches it knows the file. */
export class FileError extends Error {
  constructor(
    message: string,
    readonly line?: number
  ) {
    super(message)
  }
}

/** The repository has the file, but its content is not at hand, as in a partial clone. */
export class AbsentContent extends FileError {}

/** A fault in how realdeps was called. Its message is shown as it is. */
export class UsageError extends Error {}

export const messageOf = (error: unknown): string =>
  typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error)

/** The problem that a `FileError` stands for. Any other error is a bug of ours, and is thrown on. */
export function problemOf(file: string, error: unknown): Problem {
  if (!(error instanceof FileError)) throw error
  return { file, message: error.message, ...(error.line === undefined ? {} : { line: error.line }) }
}
