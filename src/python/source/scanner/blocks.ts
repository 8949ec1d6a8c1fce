// The compound statements around a place. Only the top-level statements that hold such places are read.
import { endOfStatement, indentAt, type Lexer } from './lexer.js'
import { endOfLine } from './strings.js'

export interface Block {
  keyword: string
  /** The logical line after the keyword. */
  header: string
  indent: number
  parent: Block | undefined
  /** All clauses of its statement, itself among them: `if`, `elif`, `else`. */
  clauses: Block[]
  /** It is, or lies in, a `try` clause, whose meaning depends on the clauses that follow. */
  inTry: boolean
  /** It is a handler whose own body raises or ends the program. */
  givesUp: boolean
}

const KEYWORD =
  /(?:async[ \t]+)?(if|elif|else|try|except|finally|with|def|class|for|while|cdef|cpdef|case(?= [^=\n]{1,200}:))\b/y
/** Words that start a statement and never continue one. */
const FIRST_WORD = /(?:try|with|def|class|async def|while|import|from|if(?=[^\n]{0,200}:))\b/y
const LATER_CLAUSES = new Set(['elif', 'else', 'except', 'finally'])
const GIVES_UP = /raise\b|(?:sys\.|os\._)?exit\(/y
const GIVES_UP_INLINE = /^[^#:]*:[ \t]*(?:raise\b|(?:sys\.)?exit\()/
const INDENTATION = /[ \t\f]*/y

/** Walks logical lines forwards, keeping the blocks that are open. */
export class BlockReader {
  private offset = 0
  private open: Block | undefined
  private readonly text: string

  constructor(private readonly lexer: Lexer) {
    this.text = lexer.text
  }

  /** The innermost block around an offset that the lexer has reached. Offsets must be asked in rising order. */
  around(target: number): Block | undefined {
    const top = this.topStatementBefore(target)
    if (top !== undefined) this.finish(top)
    if (top !== undefined && this.offset <= top) {
      this.offset = top
      this.open = undefined
      if (top === target) return undefined
    }
    while (this.offset <= target) this.readLine()
    return this.open
  }

  /** Reads on until each `try` seen so far has all its handlers. */
  finish(limit = this.text.length): void {
    while (this.open?.inTry && this.offset < limit) this.readLine()
  }

  /** The start of the nearest unindented statement among the lines that are still unread. */
  private topStatementBefore(target: number): number | undefined {
    if (target < this.offset) return undefined
    for (let end = target; ;) {
      const start = end === 0 ? 0 : this.text.lastIndexOf('\n', end - 1) + 1
      if (start < this.offset) return undefined
      FIRST_WORD.lastIndex = start
      const isIndented = this.text[start] === ' '
      if (!isIndented && FIRST_WORD.test(this.text) && !this.lexer.startsInString(start)) return start
      if (start === 0) return undefined
      end = start - 1
    }
  }

  private readLine(): void {
    const { text } = this
    const lineStart = this.offset
    INDENTATION.lastIndex = lineStart
    const start = INDENTATION.test(text) ? INDENTATION.lastIndex : lineStart
    const isBlank = text[start] === '\n' || text[start] === '#'
    const end = isBlank ? endOfLine(text, start) : endOfStatement(text, start)
    this.offset = end + 1
    if (!isBlank) this.enter(start, end, indentAt(text, lineStart))
  }

  private enter(start: number, end: number, indent: number): void {
    let closed: Block | undefined
    while (this.open && this.open.indent >= indent) {
      closed = this.open
      this.open = closed.parent
    }
    GIVES_UP.lastIndex = KEYWORD.lastIndex = start
    if (this.open?.keyword === 'except' && GIVES_UP.test(this.text)) this.open.givesUp = true
    const keyword = KEYWORD.exec(this.text)?.[1]
    if (keyword === undefined) return
    const parent = this.open
    const clauses = closed && LATER_CLAUSES.has(keyword) ? closed.clauses : []
    const inTry = (clauses[0]?.keyword ?? keyword) === 'try' || (parent?.inTry ?? false)
    const header = this.text.slice(KEYWORD.lastIndex, end)
    const givesUp = keyword === 'except' && GIVES_UP_INLINE.test(header)
    this.open = { keyword, header, indent, parent, clauses, inTry, givesUp }
    clauses.push(this.open)
  }
}
