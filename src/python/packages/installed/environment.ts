// A Python environment, read from its files. Python is never run.
import { lazy } from '../../../collections.js'
import type { Folder } from '../../../model.js'
import { childOf } from '../../../text/paths.js'
import { distributionAt, type InstalledDistribution } from './distribution.js'
import { markerVariables, type MarkerVariables } from '../../projects/manifests/markers.js'

export interface Environment {
  /** As the report names it. */
  label: string
  distributions: ReadonlyMap<string, InstalledDistribution>
  variables: () => MarkerVariables
}

const PACKAGE_FOLDER = /^(?:site|dist)-packages$/

/** `root` is an environment's prefix, or a folder that packages were installed into. */
export function openEnvironment(folder: Folder, root: string, label: string): Environment | undefined {
  const folders = packageFolders(folder, root)
  const distributions = new Map<string, InstalledDistribution>()
  for (const path of folders.length > 0 ? folders : [root]) {
    for (const entry of folder.list(path)) {
      const found = distributionAt(folder, path, entry)
      if (found && !distributions.has(found.key)) distributions.set(found.key, found)
    }
  }
  if (folders.length === 0 && distributions.size === 0) return undefined

  const variables = lazy(() => {
    const configured = /^version(?:_info)? ?= ?(\d+\.\d+(?:\.\d+)?)/m.exec(
      folder.read(childOf(root, 'pyvenv.cfg')) ?? ''
    )?.[1]
    const conda = folder
      .list(childOf(root, 'conda-meta'))
      .flatMap((name) => /^python-(\d+\.\d+\.\d+)/.exec(name)?.[1] ?? [])[0]
    const named = /(?:python|pypy)(\d\.\d+)/.exec([...folders, label].join(' '))?.[1]
    const isWindows = folders.some((path) => /(?:^|\/)Lib\/site-packages$/.test(path))
    const platform = isWindows ? 'win32' : process.platform
    return markerVariables(
      platform,
      configured ?? conda ?? named,
      folders.some((path) => /\/pypy[\d.]+\//.test(path))
    )
  })
  return { label, distributions, variables }
}

/** `lib/python3.12/site-packages`, Debian's `dist-packages`, and `Lib/site-packages` on Windows. The newest first. */
function packageFolders(folder: Folder, root: string): string[] {
  const childrenOf = (path: string, name: RegExp): string[] =>
    folder.list(path).flatMap((entry) => (name.test(entry) ? [childOf(path, entry)] : []))
  const libraries = [...childrenOf(root, /^local$/), root].flatMap((prefix) => childrenOf(prefix, /^lib(?:64)?$/i))
  const minorOf = (path: string): number => Number(/3\.(\d+)t?$/.exec(path)?.[1] ?? 0)
  return libraries
    .flatMap((library) => [
      library,
      ...childrenOf(library, /^(?:python|pypy)[\d.]*t?$/).sort((a, b) => minorOf(b) - minorOf(a))
    ])
    .flatMap((path) => childrenOf(path, PACKAGE_FOLDER))
}
