// An entry ships whatever its name, as does whatever a shipped file imports.
import { memoize } from '../../collections.js'
import { roleOfFolder, roleOfFolderName } from '../../layout.js'
import type { FileIndex } from '../../model.js'
import { childOf, folderOf, nameOf } from '../../text/paths.js'
import { isDevFile, isTestCode, isVendored } from '../source/file-names.js'
import type { Edges } from './edges.js'
import type { Entries } from './entries.js'
import { isPackage } from './lookup.js'
import type { Sources } from './sources.js'

/** Marks the files that ship despite their names, and scans those in skipped folders that are loaded. */
export function markShipped(files: FileIndex, sources: Sources, entries: Entries, edges: Edges): void {
  const namesDevCode = devNameTest(sources)
  if (!namesDevCode) return
  const { roles } = sources
  const queue = [...sources.all]
  const reach = (file: string, shipped: boolean): void => {
    const known = sources.get(file)
    if (known && shipped && !known.shipped && roles.marked(file) !== 'dev')
      queue.push(Object.assign(known, { shipped }))
    const added = sources.skipped.has(file) && sources.scan(file, shipped, isVendored(roles.pathOf(file)))
    if (added) queue.push(added)
  }

  for (const { file } of entries.named()) for (const one of [file, ...edges.packagesAround(file)]) reach(one, true)
  for (const { file, shipped, isForeign, imports } of queue) {
    if (!shipped && sources.skipped.size === 0) continue
    const isAmongDevCode = (shipped || isForeign) && roles.of(file) !== 'shipped'
    for (const item of imports) {
      if (!isAmongDevCode && !namesDevCode(item.module) && !item.names.some(namesDevCode)) continue
      for (const { to, when } of edges.ofImport(file, item, false)) {
        // `if DEBUG: from .settings.dev import *` leaves that file to development.
        const isSwitched = when === 'condition' && (item.when === 'main' || isDevFile(roles.pathOf(to)))
        reach(to, shipped && !isSwitched)
      }
    }
  }
  scanPackagedFolders(files, sources)
}

/**
 * Nearly all imports stay among shipped files. One that leaves them must name a dev or skipped folder or file.
 * Nothing when there is no such file.
 */
function devNameTest({ skipped, all, roles }: Sources): ((module: string) => boolean) | undefined {
  const names = new Set<string>()
  const folders = new Set<string>()
  for (const file of [...skipped, ...all.filter(({ shipped }) => !shipped).map(({ file }) => file)]) {
    const folder = folderOf(roles.pathOf(file))
    if (roles.ofFolder(folder) === 'shipped') names.add(nameOf(file).replace(/\.\w+$/, ''))
    else folders.add(folder)
  }
  for (const folder of folders) {
    folder.split('/').forEach((name, index) => {
      if ((index === 0 ? roleOfFolder : roleOfFolderName)(name) !== 'shipped') names.add(name)
    })
  }
  const test = memoize((module: string) => module.split('.').some((part) => names.has(part)))
  return names.size === 0 ? undefined : (module) => (module.includes('.') ? test(module) : names.has(module))
}

/** A subpackage named `build` or `templates` may be loaded by name, so what it imports is not unused. */
function scanPackagedFolders(files: FileIndex, sources: Sources): void {
  const isPackaged = memoize((folder: string): boolean => {
    if (folder === '.' || !isPackage(files, folder)) return false
    return sources.roles.of(childOf(folder, '__init__.py')) === 'shipped' || isPackaged(folderOf(folder))
  })
  for (const file of sources.skipped) {
    const path = sources.roles.pathOf(file)
    // A package of pytest fixtures is loaded by a string.
    const holdsFixtures = /(?:^|\/)fixtures$/.test(folderOf(path)) && isPackage(files, folderOf(file))
    if (holdsFixtures) sources.scan(file, false, true)
    else if (isPackaged(folderOf(file)) && !isVendored(path) && !isTestCode(path)) sources.scan(file, true, true)
  }
}
