// Finds git. Left to itself, Windows looks in the working folder first, and `npx` puts node_modules/.bin on PATH.
import { accessSync, constants, statSync } from 'node:fs'
import { delimiter, isAbsolute, join } from 'node:path'
import { isInside, realPathOf } from './folder.js'

const NAME = process.platform === 'win32' ? 'git.exe' : 'git'

export interface GitProgram {
  /** Absolute. */
  path: string
  /** The PATH on which git looks for its own helpers. */
  searchPath: string
}

/** The first git on PATH that the scanned folder cannot have supplied. */
export function findGit(scanned: string): GitProgram | undefined {
  const isOutside = (path: string): boolean => {
    const real = isAbsolute(path) ? realPathOf(path) : undefined
    return real !== undefined && !isInside(scanned, real) && !isInside(scanned, path)
  }
  const entries = (process.env.PATH ?? '').split(delimiter).map((entry) => entry.replace(/^"(.*)"$/, '$1'))
  const folders = entries.filter(isOutside)
  const path = folders.map((folder) => join(folder, NAME)).find((file) => isOutside(file) && isProgram(file))
  return path === undefined ? undefined : { path, searchPath: folders.join(delimiter) }
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK)
    return statSync(file).isFile()
  } catch {
    return false
  }
}
