// Every place below a file's head that looks like an import. It may lie in a comment or a string: only a parser can
// tell. What matters is that no import is passed over, so a file without leads need not be parsed.
import { detach } from '../../../text/strings.js'
import { skip } from './head.js'
import { isLocalPath } from './imports.js'

export interface Leads {
  /** Specifiers that it may import. */
  leads: string[]
  /** It may import anything. */
  unsure: boolean
  /** It may load a package whose name is computed. */
  computes: boolean
}

/** Each keyword holds one of these. `indexOf` finds a part that opens with a rare letter far faster than a pattern does. */
const KEYWORD_PARTS = ['mport', 'quire', 'from']
const KEYWORD =
  /(?:mport|mportSource|quire|quire__|from(?=\s*["'/]))\b(?<=\b(import|from|require|__non_webpack_require__|createRequire|jsxImportSource))/y
const DIRECTIVE = /<reference\s|est-environment[ \t]/
export const TRIVIA = /\s*(?:(?:\/\*[^]{0,400}?\*\/|\/\/.{0,400}\n)\s*){0,12}/y
const LITERAL = /['"`][^'"`\\\n]{0,1000}/y
const RESOLVE = /(?:\.meta)?\??\.resolve\b(?:\?\.)?|\?\.(?=\s*\()/y
const SPACED_MEMBER = /\??\.(?:(?:meta|resolve)\b(?!\.\w)|\s+(?:meta|resolve)\b|\s*\/[/*])/y
/** The file has a `require` of its own. */
const DEFINITION = /\b(?:function|const|let|var)[\s*]+$/

export function findLeads(code: string, from: number, into: Leads): void {
  if (code.includes('<ref', from) || code.includes('vironm', from)) into.unsure ||= DIRECTIVE.test(code.slice(from))
  for (const part of KEYWORD_PARTS) {
    for (let at = code.indexOf(part, from); at >= 0 && !into.unsure; at = code.indexOf(part, at + part.length)) {
      KEYWORD.lastIndex = at
      const word = KEYWORD.exec(code)?.[1]
      if (word === undefined) continue
      const start = KEYWORD.lastIndex - word.length
      if (start >= from) readKeyword(code, word, start, into)
    }
  }
}

function readKeyword(code: string, word: string, start: number, into: Leads): void {
  const next = skip(TRIVIA, code, start + word.length)
  if (word === 'createRequire' || word === 'jsxImportSource' || isComment(code, next)) into.unsure = true
  else if (code[next] === '"' || code[next] === "'") {
    if (word === 'from' || word === 'import') readLiteral(code, next, into)
  } else if (word === 'require' && DEFINITION.test(code.slice(Math.max(0, start - 20), start))) into.unsure = true
  else if (word !== 'from') readCall(code, next, into)
}

const isComment = (code: string, offset: number): boolean =>
  code.startsWith('//', offset) || code.startsWith('/*', offset)

function readCall(code: string, afterWord: number, into: Leads): void {
  const afterMember = skip(RESOLVE, code, afterWord)
  const open = skip(TRIVIA, code, afterMember)
  if (code[open] !== '(') {
    const isOddlySpelled = skip(SPACED_MEMBER, code, open) > open
    if (code[open] === '<' || isComment(code, open) || isOddlySpelled) into.unsure = true
    return
  }
  const argument = skip(TRIVIA, code, open + 1)
  if (isComment(code, argument)) into.unsure = true
  else if (!/['"`]/.test(code[argument] ?? '')) into.computes = true
  else {
    const end = readLiteral(code, argument, into)
    const isWhole = /[,)]/.test(code[skip(TRIVIA, code, end)] ?? '') && !code.slice(argument, end).includes('${')
    if (!isWhole && !isLocalPath(code.slice(argument + 1, end - 1))) into.unsure = true
  }
}

/** Returns where the literal ends. */
function readLiteral(code: string, start: number, into: Leads): number {
  const close = skip(LITERAL, code, start)
  const specifier = code.slice(start + 1, close)
  if (code[close] === code[start]) into.leads.push(detach(specifier))
  // An escape, or a quote of another kind. A line that ends first holds no string.
  else if (code[close] !== '\n') into.unsure = true
  return close + 1
}
