import { FileError } from '../errors.js'
import type { Parser, Tree } from '../model.js'
import { escapeRegExp } from '../text/strings.js'

/** The files whose text holds any of the needles, in any letter case. One that cannot be read holds none. */
export function* filesContaining(
  tree: Tree,
  files: Iterable<string>,
  needles: Iterable<string>
): Generator<{ file: string; text: string }> {
  const alternatives = [...new Set(needles)].filter((needle) => needle !== '').map(escapeRegExp)
  if (alternatives.length === 0) return
  const pattern = new RegExp(alternatives.join('|'), 'i')
  for (const file of files) {
    const text = orNothing(() => tree.read(file))
    if (text !== undefined && pattern.test(text)) yield { file, text }
  }
}

/** For files that only add evidence, where a fault is none of our business. */
export const parsedOrNothing = <T>(tree: Tree, file: string, parse: Parser<T>): T | undefined =>
  orNothing(() => tree.parsed(file, parse))

export function orNothing<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof FileError) return undefined
    throw error
  }
}
