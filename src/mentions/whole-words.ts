// Where words stand in files of any language, outside comments and prose.
import type { Location, Tree } from '../model.js'
import { extensionOf, nameOf } from '../text/paths.js'
import { locationsIn } from '../text/position.js'
import { escapeRegExp } from '../text/strings.js'
import { namesWithoutUsing } from './config-files.js'
import { orNothing } from './search.js'

const extensions = (list: string): Set<string> => new Set(list.split(' '))

const PROSE = extensions('md mdx markdown rst txt adoc asciidoc rtf tex po pot cff bib')
const MEDIA = extensions('png jpg jpeg gif webp avif ico icns svg pdf mp3 mp4 wav ogg webm ttf otf woff woff2 eot')
const DATA = extensions('csv tsv jsonl ndjson parquet npy npz pkl h5 db sqlite mo zip gz tgz tar whl wasm bin so')
const TOOL_OUTPUT = extensions('lock lockb map snap log tsbuildinfo')
const PROSE_NAME = /^(?:readme|licen[cs]e|copying|notice|authors|change(?:s|log)|history|news|contributing)\b/i
const LIST_OF_PATHS = /^\.\w*ignore$|^\.gitattributes$|^codeowners$/i

export function isSearchable(file: string): boolean {
  const extension = extensionOf(file)
  if ([PROSE, MEDIA, DATA, TOOL_OUTPUT].some((kind) => kind.has(extension))) return false
  if (extension === '' && (PROSE_NAME.test(nameOf(file)) || LIST_OF_PATHS.test(nameOf(file)))) return false
  return !namesWithoutUsing(file)
}

/** What a line holds before a word in a comment. In doubt a word is code, which at worst withholds a proof. */
const BEFORE_COMMENTED = /^\s*(?:#(?!!|pragma |include |import )|\/\/|\/?\*\s|\/\*\*|<!--)|^[^'"`]*\s(?:#|\/\/)\s/
const LONGEST_COMMENT = 300

/** Each word's first place in each file, whatever its letter case. The word is given in lower case. */
export function* occurrences(
  tree: Tree,
  files: Iterable<string>,
  words: Iterable<string>
): Generator<{ word: string; location: Location }> {
  const longestFirst = [...words].sort((a, b) => b.length - a.length)
  if (longestFirst.length === 0) return
  const pattern = new RegExp(`(?<![\\w-])(?:${longestFirst.map(escapeRegExp).join('|')})(?![\\w-])`, 'gi')
  for (const file of files) {
    const text = orNothing(() => tree.read(file)) ?? ''
    const locationAt = locationsIn(file, text)
    const found = new Set<string>()
    for (const { 0: written, index } of text.matchAll(pattern)) {
      const word = written.toLowerCase()
      if (found.has(word)) continue
      const location = locationAt(index)
      const before = location.column - 1
      if (before < LONGEST_COMMENT && BEFORE_COMMENTED.test(text.slice(index - before, index))) continue
      found.add(word)
      yield { word, location }
    }
  }
}
