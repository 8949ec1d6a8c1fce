import { getOrSet } from '../collections.js'
import { FileError } from '../errors.js'
import type { Parser, Tree } from '../model.js'

/** `Tree.parsed` over a way to read files. A refusal is remembered too. */
export function parseCache(read: Tree['read']): Tree['parsed'] {
  const results = new Map<Parser<unknown>, Map<string, unknown>>()
  return <T>(file: string, parse: Parser<T>): T => {
    const byFile = getOrSet(results, parse, () => new Map<string, unknown>())
    const result = getOrSet(byFile, file, () => {
      try {
        return parse(read(file), file)
      } catch (error) {
        if (error instanceof FileError) return error
        throw error
      }
    })
    if (result instanceof FileError) throw result
    return result as T
  }
}
