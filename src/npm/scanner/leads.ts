// Every place below a file's head that looks like an import. It may lie in a comment or a string: only a parser can
// tell. What matters is that no import is passed over, so a file without leads need not be parsed.
import { detach } from '../../text/strings.js'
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

const KEYWORD =
  /\b(?:import\b|from(?=\s*["'/])|require\b|__non_webpack_require__|createRequire|jsxImportSource)|<reference\s|est-environment[ \t]/g
export const TRIVIA = /\s*(?:(?:\/\*[^]{0,400}?\*\/|\/\/.{0,400}\n)\s*){0,12}/y
const LITERAL = /['"`][^'"`\\\n]{0,1000}/y
const RESOLVE = /(?:\.meta)?\??\.resolve\b(?:\?\.)?|\?\.(?=\s*\()/y
const SPACED_MEMBER = /\??\.(?:(?:meta|resolve)\b(?!\.\w)|\s+(?:meta|resolve)\b|\s*\/[/*])/y
/** The file has a `require` of its own. */
const DEFINITION = /\b(?:function|const|let|var)[\s*]+$/

export function findLeads(code: string, from: number, into: Leads): void {
  KEYWORD.lastIndex = from
  for (let match = KEYWORD.exec(code); match && !into.unsure; match = KEYWORD.exec(code)) {
    const [word] = match
    const next = skip(TRIVIA, code, KEYWORD.lastIndex)
    if (/^[cje<]/.test(word) || isComment(code, next)) into.unsure = true
    else if (code[next] === '"' || code[next] === "'") {
      if (word === 'from' || word === 'import') readLiteral(code, next, into)
    } else if (word === 'require' && DEFINITION.test(code.slice(Math.max(0, match.index - 20), match.index))) {
      into.unsure = true
    } else if (word !== 'from') readCall(code, next, into)
  }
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
