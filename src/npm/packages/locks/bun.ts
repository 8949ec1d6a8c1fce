// bun.lock. A package's id is its key: the names of the packages that it is nested in, then its own.
import { FileError } from '../../../errors.js'
import { isRecord } from '../../../formats/data.js'
import { parseJsonValue } from '../../../formats/json.js'
import { arrayOf, fieldsOf, textIn } from '../../../formats/unchecked.js'
import { linkTo, type Lock, splitDescriptor } from './lock.js'
import { entryOfFields } from './package-fields.js'

export function parseBunLock(text: string): Lock {
  // Without its trailing commas the file takes the fast way through JSON.parse.
  const root = parseJsonValue(text.replace(/,(?=\s*[}\]])/g, ''))
  if (!isRecord(root)) throw new FileError('is not a JSON object', 1)
  const packages = new Map(Object.entries(fieldsOf(root.packages)))
  const locate = (from: string, name: string): string | undefined => {
    const nesting = from.match(/(?:@[^/]*\/)?[^/]+/g) ?? []
    for (let depth = nesting.length; depth >= 0; depth--) {
      const key = [...nesting.slice(0, depth), name].join('/')
      if (packages.has(key)) return key
    }
    return undefined
  }
  return {
    locate: (importer, name) => locate(importer.folder === '.' ? '' : (importer.name ?? ''), name),
    entry(key) {
      const parts = arrayOf(packages.get(key))
      const [name, resolution] = splitDescriptor(textIn(parts[0]) ?? '')
      if (resolution.startsWith('workspace:')) return linkTo(resolution.slice('workspace:'.length))
      const version = /^\d/.test(resolution) ? resolution : undefined
      const entry = entryOfFields({ ...parts.find(isRecord), name, version }, name, (need) => locate(key, need))
      return { ...entry, outsideRegistry: version === undefined }
    }
  }
}
