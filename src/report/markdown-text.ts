// Keeps text from a scanned repository from becoming Markdown, HTML, a mention or a link.
import { printable } from '../text/strings.js'

const LONGEST_NAME = 200
const LONGEST_SENTENCE = 1000

/** Nothing in it can end a code span, a table cell or a link, or open a tag. */
const TAME_CODE = /^(?! )[^`|\\<>[\]]+(?<! )$/
/** As in `uvicorn[standard]` and `app/[id]`: they close, and start no link's address or definition. */
const TAME_BRACKETS = /\[([^[\]]+)\](?![:(])/g
const TAME_WORD = /^(?:[\p{L}\p{N}.,;:'"…→()/-]|(?<=[a-z\d])_(?=[a-z\d]))*$/iu
/** GitHub turns these into links and pictures: addresses, issue numbers and emoji names. */
const SELF_LINKING = /\/\/|www\.|gh-\d|:[^:]+:|^-+$/i

const shortened = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length).replace(/[\uD800-\uDBFF]$/, '')}…` : text

function codeElement(text: string): string {
  const inert = text.replace(/[^\p{L}\p{N} ,/-]/gu, (character) => `&#${character.codePointAt(0) ?? 32};`)
  return `<code>${inert}</code>`
}

/** A name, path or command in code style. Safe in a table cell and in a link's text. */
export function inlineCode(name: string): string {
  const text = shortened(printable(name), LONGEST_NAME)
  return TAME_CODE.test(text.replace(TAME_BRACKETS, '$1')) ? `\`${text}\`` : codeElement(text)
}

/** A message whose names are in backticks. Any other word that could have a meaning is set as code too. */
export function prose(message: string): string {
  const text = shortened(printable(message), LONGEST_SENTENCE)
  let codeEnd = -1
  return text.replace(/`([^`]+)`|[^\s`]+|`/g, (word: string, name: string | undefined, offset: number) => {
    if (name === undefined && TAME_WORD.test(word) && !SELF_LINKING.test(word)) return word
    // Two code spans that touch would run into one.
    const touches = offset === codeEnd
    codeEnd = offset + word.length
    return touches ? codeElement(name ?? word) : inlineCode(name ?? word)
  })
}

export const capitalized = (clause: string): string => clause.charAt(0).toUpperCase() + clause.slice(1)

export const sentence = (clause: string): string => `${prose(capitalized(clause).replace(/\.$/, ''))}.`

export function fenced(language: string, lines: readonly string[]): string {
  const runs = lines.join('\n').match(/`+/g) ?? []
  const fence = '`'.repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), 3))
  return [fence + language, ...lines, fence].join('\n')
}

/** A path as part of an address. Parentheses are encoded too, since they would end a Markdown link. */
export const encodePath = (path: string): string =>
  encodeURIComponent(Buffer.from(path).toString())
    .replaceAll('%2F', '/')
    .replace(/[()'*!]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)
