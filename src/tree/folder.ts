import { readdirSync, realpathSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { lazy } from '../collections.js'
import type { Folder } from '../model.js'
import { borrowBytes } from './bytes.js'
import { textOf } from './decode.js'

/** Where a path really is, once links are followed. Nothing when it is absent. */
export function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path)
  } catch {
    return undefined
  }
}

export const isInside = (realRoot: string, realPath: string): boolean =>
  realPath === realRoot || realPath.startsWith(realRoot.endsWith(sep) ? realRoot : realRoot + sep)

/** Where a path below a root really is. Nothing when it is absent, or a link leads out of the root. */
export function locateWithin(realRoot: string, path: string): string | undefined {
  const real = realPathOf(join(realRoot, path))
  return real !== undefined && isInside(realRoot, real) ? real : undefined
}

/** A folder on disk that is read on demand, such as an environment. Links are followed only within it. */
export function openFolder(root: string): Folder {
  const realRoot = lazy(() => realPathOf(root) ?? root)
  const attempt = <T>(path: string, read: (realPath: string) => T): T | undefined => {
    try {
      const absolute = join(realRoot(), path)
      // Most look-ups miss, and a thrown error costs far more than this.
      if (!statSync(absolute, { throwIfNoEntry: false })) return undefined
      const real = realpathSync.native(absolute)
      return isInside(realRoot(), real) ? read(real) : undefined
    } catch {
      return undefined
    }
  }
  return {
    list: (path) => attempt(path, (real) => readdirSync(real).sort()) ?? [],
    read: (path) => attempt(path, (real) => (statSync(real).isFile() ? textOf(borrowBytes(real)) : undefined))
  }
}
