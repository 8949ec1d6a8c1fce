// package-lock.json and npm-shrinkwrap.json, versions 1 to 3. A package's id is its path.
import { memoize } from '../../../collections.js'
import { FileError } from '../../../errors.js'
import { isRecord, tooDeep } from '../../../formats/data.js'
import { parseJsonValue } from '../../../formats/json.js'
import { type Fields, fieldsOf, textIn } from '../../../formats/unchecked.js'
import { LIMITS } from '../../../limits.js'
import { childOf } from '../../../text/paths.js'
import { isOutsideRegistry, type Lock, type LockEntry, needsAmong, splitDescriptor } from './lock.js'
import { entryOfFields, moduleFoldersFrom, nameAtPath } from './package-fields.js'

export function parsePackageLock(text: string): Lock {
  const root = parseJsonValue(text)
  if (!isRecord(root)) throw new FileError('is not a JSON object', 1)
  const isNested = !isRecord(root.packages)
  const packages = isNested ? flatten(root, '.', {}, 0) : fieldsOf(root.packages)
  // Most of the folders in which Node would look are not there.
  const holders = new Set(Object.keys(packages).map((path) => path.slice(0, path.lastIndexOf('node_modules/'))))
  const foldersFrom = memoize((from: string) =>
    moduleFoldersFrom(from).filter((modules) => holders.has(modules.slice(0, -'node_modules'.length)))
  )
  const locate = (from: string, name: string): string | undefined =>
    foldersFrom(from)
      .map((modules) => `${modules}/${name}`)
      .find((path) => Object.hasOwn(packages, path))
  return {
    locate: ({ folder }, name) => locate(folder, name),
    entry(path) {
      const fields = fieldsOf(packages[path])
      const locateNeed = (name: string): string | undefined => locate(path, name)
      if (isNested) return nestedEntry(fields, locateNeed)
      if (fields.link !== true) return entryOfFields(fields, nameAtPath(path), locateNeed)
      const link = textIn(fields.resolved) ?? ''
      const target = entryOfFields(fieldsOf(packages[link]), nameAtPath(path), (name) => locate(link, name))
      return { ...target, link, outsideRegistry: true }
    }
  }
}

/** Version 1 nests packages as `node_modules` does. */
function flatten(holder: Fields, path: string, packages: Fields, depth: number): Fields {
  if (depth > LIMITS.nesting) throw tooDeep()
  for (const [name, fields] of Object.entries(fieldsOf(holder.dependencies))) {
    const child = childOf(path, `node_modules/${name}`)
    packages[child] = fields
    flatten(fieldsOf(fields), child, packages, depth + 1)
  }
  return packages
}

function nestedEntry(fields: Fields, locate: (name: string) => string | undefined): LockEntry {
  const written = textIn(fields.version) ?? ''
  const [name, version] = written.startsWith('npm:') ? splitDescriptor(written.slice(4)) : [undefined, written]
  return {
    name,
    version: /^\d/.test(version) ? version : undefined,
    link: /^file:(.*)(?<!gz)$/.exec(written)?.[1],
    outsideRegistry: !/^\d|^$/.test(version) || isOutsideRegistry(textIn(fields.resolved)),
    needs: () => needsAmong(Object.keys(fieldsOf(fields.requires)), locate)
  }
}
