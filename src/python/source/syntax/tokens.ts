import { tooDeep } from '../../../formats/data.js'
import { LIMITS } from '../../../limits.js'
import type { Range } from '../../../model.js'
import { lineAt } from '../../../text/position.js'
import { indentAt } from '../scanner/lexer.js'
import type { Module } from './nodes.js'

export interface Token extends Range {
  /** An f-string is a run of `string` pieces, with the tokens of each field between `field` and `field-end`. */
  type: 'name' | 'number' | 'string' | 'operator' | 'field' | 'field-end' | 'newline' | 'end'
  /** The text of a name, number or operator. Empty for the others, so that no string is taken for a keyword. */
  text: string
  /** A string's decoded text. */
  value: string
  /** The indentation of its logical line. */
  indent: number
}

const TOKEN =
  /([rRbBuUfFtT]{0,2})("""|'''|"|')|([A-Za-z_\u00aa-\uffff][\w\u00aa-\uffff]*)|(0[xXoObB]\w*|\.?\d[\d_.]*(?:[eE][-+]?\d+)?[jJlL]?)|\.\.\.|->|<>|(?:\*\*|\/\/|<<|>>|[-+*/%&|^@<>=!:])=?|[^]/y
/** No expression has these, so inside brackets they show that a bracket was left open. */
const STATEMENT_KEYWORDS = new Set(['def', 'class', 'import', 'return', 'try', 'except', 'while', 'with', 'raise'])
const ESCAPES = new Map(Object.entries({ '\n': '', n: '\n', t: '\t', r: '\r', '\\': '\\', "'": "'", '"': '"' }))

export function tokenize(text: string): { tokens: Token[]; fault: Module['fault'] } {
  return new Tokenizer(text).run()
}

class Tokenizer {
  private readonly tokens: Token[] = []
  private fault: Module['fault']
  private offset = 0
  private indent = 0

  constructor(private readonly text: string) {}

  run(): { tokens: Token[]; fault: Module['fault'] } {
    const open: number[] = []
    let lineStart: number | undefined = 0
    while (this.skipSpace() < this.text.length) {
      if (this.text[this.offset] === '\n') {
        if (open.length === 0) this.endLine()
        lineStart = ++this.offset
        continue
      }
      if (lineStart !== undefined && open.length > 0 && this.startsStatement()) {
        this.fail(open[0] ?? 0, 'a bracket is never closed')
        open.length = 0
        this.endLine()
      }
      if (lineStart !== undefined && open.length === 0) this.indent = indentAt(this.text, lineStart)
      lineStart = undefined
      const start = this.offset
      const change = this.readToken(0)
      if (change > 0) open.push(start)
      else if (change < 0) open.pop()
    }
    if (open.length > 0) this.fail(open[0] ?? 0, 'a bracket is never closed')
    this.endLine()
    return { tokens: this.tokens, fault: this.fault }
  }

  private skipSpace(): number {
    for (;;) {
      const char = this.text[this.offset]
      if (char === ' ' || char === '\t' || char === '\f' || char === '\r') this.offset++
      else if (char === '\\' && this.text[this.offset + 1] === '\n') this.offset += 2
      else if (char !== '#') return this.offset
      else {
        const newline = this.text.indexOf('\n', this.offset)
        this.offset = newline < 0 ? this.text.length : newline
      }
    }
  }

  private startsStatement(): boolean {
    TOKEN.lastIndex = this.offset
    return STATEMENT_KEYWORDS.has(TOKEN.exec(this.text)?.[3] ?? '')
  }

  private endLine(): void {
    const last = this.tokens.at(-1)
    if (last && last.type !== 'newline') this.push('newline', this.offset)
  }

  /** Gives the change in the depth of brackets. */
  private readToken(nesting: number): number {
    const start = (TOKEN.lastIndex = this.offset)
    // By index: taking an array apart goes through its iterator, which is slow in code that runs once.
    const { 0: whole = '', 1: prefix = '', 2: quote, 3: name, 4: number } = TOKEN.exec(this.text) ?? []
    this.offset += whole.length
    if (quote === undefined) this.push(name ? 'name' : number ? 'number' : 'operator', start, whole)
    else this.readString(start, prefix.toLowerCase(), quote, nesting)
    return whole.length > 1 ? 0 : '([{'.includes(whole) ? 1 : ')]}'.includes(whole) ? -1 : 0
  }

  private readString(opening: number, prefix: string, quote: string, nesting: number): void {
    if (nesting > LIMITS.nesting) throw tooDeep(lineAt(this.text, opening))
    const { text } = this
    const hasFields = /[ft]/.test(prefix)
    let start = opening
    let content = this.offset
    const endPiece = (closer: number): void => {
      const written = text.slice(content, this.offset)
      const piece = hasFields ? written.replace(/([{}])\1/g, '$1') : written
      this.offset += closer
      this.push('string', start, '', prefix.includes('r') ? piece : unescape(piece))
    }
    for (;;) {
      const char = text[this.offset]
      if (char === quote[0] && text.startsWith(quote, this.offset)) break
      if (char === undefined || (char === '\n' && quote.length === 1)) {
        this.fail(opening, 'a string is never closed')
        this.offset = Math.min(this.offset, text.length)
        endPiece(0)
        return
      }
      if (char === '\\') this.offset += hasFields ? this.escapeLength(prefix) : 2
      else if (char !== '{' || !hasFields) this.offset++
      else if (text[this.offset + 1] === '{') this.offset += 2
      else {
        endPiece(0)
        this.readField(quote, nesting + 1)
        start = content = this.offset
      }
    }
    endPiece(quote.length)
  }

  /** In an f-string a backslash does not escape a brace, but the braces of `\N{DASH}` are no field. */
  private escapeLength(prefix: string): number {
    const after = this.text.slice(this.offset + 1, this.offset + 3)
    return after.startsWith('{') ? 1 : after === 'N{' && !prefix.includes('r') ? 3 : 2
  }

  private readField(quote: string, nesting: number): void {
    this.push('field', this.offset++)
    for (let depth = 0; this.skipSpace() < this.text.length;) {
      const char = this.text[this.offset] ?? ''
      if (depth <= 0 && '}:!'.includes(char) && !this.text.startsWith('!=', this.offset)) break
      if (char === '\n') this.offset++
      else depth += this.readToken(nesting)
    }
    // The conversion and the format, which may hold fields of its own.
    for (let depth = 1; depth > 0 && this.offset < this.text.length; this.offset++) {
      if (depth === 1 && this.text.startsWith(quote, this.offset)) break
      const char = this.text[this.offset]
      depth += char === '{' ? 1 : char === '}' ? -1 : 0
    }
    this.push('field-end', this.offset)
  }

  private push(type: Token['type'], start: number, text = '', value = ''): void {
    this.tokens.push({ type, text, value, start, end: this.offset, indent: this.indent })
  }

  private fail(offset: number, cause: string): void {
    this.fault ??= { offset, cause }
  }
}

const unescape = (written: string): string =>
  written.includes('\\')
    ? written.replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|[^])/g, (whole, escape: string) =>
        escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES.get(escape) ?? whole)
      )
    : written
