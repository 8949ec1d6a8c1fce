import { parseJsonValue } from '../../../formats/json.js'
import type { Parser } from '../../../model.js'
import { type Lock, packagesOf, recordOf, textIn } from './lock.js'

/** It records versions, and not which package brings in which. */
export const parsePipfileLock: Parser<Lock> = (text) => {
  const categories = Object.entries(recordOf(parseJsonValue(text))).filter(([category]) => category !== '_meta')
  const entries = categories.flatMap(([, packages]) =>
    Object.entries(recordOf(packages)).map(([name, entry]) => ({
      name,
      version: textIn(recordOf(entry).version)?.replace(/^=+/, '')
    }))
  )
  return { packages: packagesOf(entries, () => []) }
}
