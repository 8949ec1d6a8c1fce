import { tooDeep } from '../../../formats/data.js'
import { LIMITS } from '../../../limits.js'
import { lineAt } from '../../../text/position.js'
import type { Module } from './nodes.js'
import { type Token, tokenize } from './tokens.js'

/** A parser's place among the tokens of a file. It notes the first fault, and never stops for one. */
export class Cursor {
  fault: Module['fault']
  token: Token
  /** Where the last token taken ends. */
  end = 0
  private readonly tokens: readonly Token[]
  private readonly last: Token
  private index = 0
  private depth = 0

  constructor(private readonly source: string) {
    const { tokens, fault } = tokenize(source)
    this.tokens = tokens
    this.fault = fault
    this.last = { type: 'end', text: '', value: '', start: source.length, end: source.length, indent: -1 }
    this.token = this.peek(0)
  }

  peek(ahead: number): Token {
    return this.tokens[this.index + ahead] ?? this.last
  }

  next(): Token {
    const taken = this.token
    if (taken.type !== 'newline') this.end = taken.end
    this.index++
    this.token = this.peek(0)
    return taken
  }

  at(text: string): boolean {
    return this.token.text === text
  }

  atType(type: Token['type']): boolean {
    return this.token.type === type
  }

  atLineEnd(): boolean {
    return this.atType('newline') || this.atType('end')
  }

  take(text: string): boolean {
    const found = this.at(text)
    if (found) this.next()
    return found
  }

  takeName(): string {
    if (this.atType('name')) return this.next().text
    this.fail('a name is expected')
    return ''
  }

  /** Passes the bracket that closes the one that is open, and whatever stands before it. */
  close(bracket: string): void {
    if (this.take(bracket)) return
    this.fail(`\`${bracket}\` or a comma is expected`)
    this.skipBrackets()
  }

  skipBrackets(): void {
    for (let depth = 1; depth > 0 && !this.atLineEnd();) {
      const { text } = this.next()
      depth += /^[([{]/.test(text) ? 1 : /^[)\]}]/.test(text) ? -1 : 0
    }
  }

  fail(cause: string): void {
    this.fault ??= { offset: this.token.start, cause }
  }

  /** Every recursive rule passes through here, so that no file can overflow the stack. */
  nested<T>(parse: () => T): T {
    if (++this.depth > LIMITS.nesting) throw tooDeep(lineAt(this.source, this.token.start))
    const result = parse()
    this.depth--
    return result
  }
}
