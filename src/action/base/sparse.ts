import { foldersUpFrom } from '../../text/paths.js'
import type { Changes } from '../../tree/overlay.js'
import { askGit } from '../../tree/git.js'
import type { Sources } from './sources.js'

/** Drops changes to what a sparse checkout leaves out, where a changed manifest would appear without its code. */
export function withinSparseCheckout({ checkout, disk }: Sources, changes: Changes): Changes {
  if (!checkout.commit || askGit(checkout.root, 'config', '--bool', 'core.sparseCheckout') !== 'true') return changes
  const entries = askGit(checkout.root, 'ls-files', '-t', '-z')?.split('\0') ?? []
  const skipped = new Set(entries.flatMap((entry) => (entry.startsWith('S ') ? foldersUpFrom(entry.slice(2)) : [])))
  for (const file of disk.files) for (const path of foldersUpFrom(file)) skipped.delete(path)
  return new Map([...changes].filter(([file]) => !foldersUpFrom(file).some((path) => skipped.has(path))))
}
