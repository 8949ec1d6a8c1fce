// The package.json files in node_modules. A package's id is its path.
import { memoize } from '../../../collections.js'
import { type Fields, fieldsOf } from '../../../formats/unchecked.js'
import type { Folder } from '../../../model.js'
import { isPackageName } from '../../projects/manifest.js'
import type { Lock } from './lock.js'
import { entryOfFields, moduleFoldersFrom, nameAtPath } from './package-fields.js'

export interface Installed extends Lock {
  /** The nearest `node_modules` that a project would look in. */
  folderFor(project: string): string | undefined
}

export function openInstalled(unlisted: Folder): Installed {
  const namesIn = memoize((modules: string) => new Set(unlisted.list(modules)))
  const fieldsAt = memoize((path: string) => parse(unlisted.read(`${path}/package.json`)))
  const find = (folders: readonly string[], name: string): string | undefined =>
    folders
      .filter((modules) => namesIn(modules).has(name.split('/')[0] ?? '') && isPackageName(name))
      .map((modules) => `${modules}/${name}`)
      .find((path) => fieldsAt(path))
  // pnpm and Bun link a package to a store, where its own needs are hoisted out of the project's sight.
  const withStores = (modules: string): string[] => [
    modules,
    ...['.pnpm', '.bun']
      .filter((store) => namesIn(modules).has(store))
      .map((store) => `${modules}/${store}/node_modules`)
  ]
  return {
    folderFor: (project) => moduleFoldersFrom(project).find((modules) => namesIn(modules).size > 0),
    locate: ({ folder }, name) => find(moduleFoldersFrom(folder), name),
    entry: (path) =>
      entryOfFields(fieldsAt(path) ?? {}, nameAtPath(path), (name) =>
        find(moduleFoldersFrom(path).flatMap(withStores), name)
      )
  }
}

/** A damaged package is not the repository's fault, and counts as not installed. */
function parse(text: string | undefined): Fields | undefined {
  try {
    return text === undefined ? undefined : fieldsOf(JSON.parse(text))
  } catch {
    return undefined
  }
}
