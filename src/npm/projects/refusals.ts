// What a package manager refuses in a package.json that realdeps itself could read.
import { createScanner } from 'jsonc-parser'
import { type DataMap, entriesOf, get, stringOf } from '../../formats/data.js'
import type { Problem } from '../../model.js'
import { lineAt } from '../../text/position.js'
import { code } from '../../text/strings.js'

const INSTALLED_FIELDS = ['dependencies', 'optionalDependencies', 'devDependencies']

/** Only Bun reads comments and trailing commas. The others, and Node itself, stop at the first. */
export function syntaxRefusal(text: string, file: string): Problem | undefined {
  try {
    JSON.parse(text)
    return undefined
  } catch {
    const { offset, what } = firstExtensionIn(text)
    return { file, message: `invalid JSON: npm refuses ${what}`, line: lineAt(text, offset) }
  }
}

function firstExtensionIn(text: string): { offset: number; what: string } {
  const scanner = createScanner(text)
  let comma: number | undefined
  while (scanner.getPosition() < text.length) {
    scanner.scan()
    const offset = scanner.getTokenOffset()
    const first = text.charAt(offset)
    if (first === '/') return { offset, what: 'a comment; to silence a finding, use the setting `realdeps.ignore`' }
    if (comma !== undefined && (first === '}' || first === ']')) return { offset: comma, what: 'a trailing comma' }
    if (first.trim() !== '') comma = first === ',' ? offset : undefined
  }
  return { offset: 0, what: 'this file' }
}

/** An entry at which `npm install` stops, such as a key that is meant as a comment. The others can still be checked. */
export function entryRefusal(data: DataMap, text: string, file: string): Problem | undefined {
  for (const { key, value, start } of INSTALLED_FIELDS.flatMap((field) => entriesOf(get(data, field)))) {
    const isName = !/^\/|[\s#]/.test(key)
    if (isName && stringOf(value) !== undefined) continue
    const cause = isName ? 'its version is not a string' : 'it is not the name of a package'
    return { file, message: `npm refuses the entry ${code(key)}: ${cause}`, line: lineAt(text, start) }
  }
  return undefined
}
