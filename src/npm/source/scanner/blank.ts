// Most of a file is the inside of braces in which nothing is loaded. Empty braces are valid wherever full ones are,
// so Babel can parse the file without it, and still decide what each remaining word is.
import { escapeRegExp } from '../../../text/strings.js'
import { skip } from './head.js'
import { TRIVIA } from './leads.js'
import { matchesInCode, type CodeOutline } from './outline.js'

const LOAD_WORD = String.raw`\bimport\b(?!\.meta\.(?!resolve)\w)|\bfrom\s*["'/]|\brequire\b|__non_webpack_require__|createRequire|\beval\(`
const LOAD_WORDS = new RegExp(LOAD_WORD, 'g')
const AFTER_NAMES = /from\b|=(?![=>])|\/[/*]/y
/** A declaration at the start of a line, where no statement before it can still be open. */
const DECLARATION =
  /^(?<=[;}]\n\n?)(?:export|declare|interface|(?:abstract )?class|(?:async )?function|const|type(?= \w)) |^(?<=\*\/\n|\n\n)(?:export|declare|interface) /gm
const VARIABLE = /\b(?:const|let|var)\b/

/** Offsets of the words, outside comments and literals, that can take part in a load. */
export function sitesIn(code: string, outline: CodeOutline, from: number, loaders: readonly string[] = []): number[] {
  const pattern =
    loaders.length === 0 ? LOAD_WORDS : new RegExp([LOAD_WORD, ...loaders.map(escapeRegExp)].join('|'), 'g')
  return matchesInCode(pattern, code, outline, from).map(({ index }) => index)
}

/** The code with blanks for the declarations and the insides of braces that hold no site, so that every offset stays as it is. */
export function blankUnusedCode(code: string, outline: CodeOutline, sites: readonly number[]): string {
  const parts: string[] = []
  let copied = 0
  let next = 0
  for (const { start, end } of outline.braces) {
    if (start < copied) continue
    while ((sites[next] ?? Infinity) < start) next++
    if ((sites[next] ?? Infinity) < end || listsNames(code, end)) continue
    parts.push(code.slice(copied, start + 1), blank(end - start - 2))
    copied = end - 1
  }
  return withoutIdleDeclarations(parts.join('') + code.slice(copied), outline, sites)
}

/** Variables stay, since a computed name is traced to them. */
function withoutIdleDeclarations(blanked: string, outline: CodeOutline, sites: readonly number[]): string {
  let brace = 0
  const isAtTop = (offset: number): boolean => {
    while ((outline.braces[brace]?.end ?? Infinity) <= offset) brace++
    return (outline.braces[brace]?.start ?? Infinity) > offset
  }
  const starts = matchesInCode(DECLARATION, blanked, outline)
    .map(({ index }) => index)
    .filter(isAtTop)
  let next = 0
  const parts = starts.map((start, index) => {
    const part = blanked.slice(start, starts[index + 1])
    while ((sites[next] ?? Infinity) < start) next++
    return (sites[next] ?? Infinity) < start + part.length || VARIABLE.test(part) ? part : blank(part.length)
  })
  return blanked.slice(0, starts[0]) + parts.join('')
}

/** Babel steps through spaces one by one, but jumps to the end of a comment. */
export const blank = (length: number): string => (length < 40 ? ' '.repeat(length) : `/*${' '.repeat(length - 4)}*/`)

/** Whether braces that end here may list the names of an import or a variable. */
function listsNames(code: string, end: number): boolean {
  const next = skip(TRIVIA, code, end)
  return skip(AFTER_NAMES, code, next) > next
}
