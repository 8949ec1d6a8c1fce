// Jumps from one word that could import something to the next, and reads those that turn out to be code.
import { FileError } from '../../../errors.js'
import { type Position, positionsIn } from '../../../text/position.js'
import { type Block, BlockReader } from './blocks.js'
import { isImportFunction, readCall } from './calls.js'
import { Lexer } from './lexer.js'
import { readPlainImportAfter, type ImportStatement, type ImportTarget } from './plain.js'
import { readImport } from './statements.js'

export interface Found {
  start: number
  target: ImportTarget
  kind: 'import' | 'cimport' | 'loads' | 'probes' | 'computes'
  block: Block | undefined
}

/** Six characters of each word. Looking for `import` alone is five times as fast. */
const ALL_CLUES = /import|find_[sl]|run_mo|sys\.pa|addsit|<<<<<<|\/\/\/ sc/g
const USUAL_CLUES = /import/g
/** The rare words, by the module that a file must import to use them. */
const RARE_WORDS = new Map([
  ['sys', /sys\.path/],
  ['site', /addsitedir/],
  ['importlib', /find_(?:spec|loader)/],
  ['importlib.util', /find_spec/],
  ['pkgutil', /find_loader/],
  ['runpy', /run_module/]
])
const PATH_CHANGE = /addsitedir|sys\.path\s*(?:\.(?:insert|append|extend)|\+?=(?!=)|\[[-\d:]*\]\s*=(?!=))/y
const INLINE_METADATA = /(?<=(?:^|\n)# )\/\/\/ script[ \t]*\n/y
const CONFLICT = /(?<=^|\n)<{7} /y
const REST_OF_WORD = /[\w\x80-\uffff]*/y
const WORD_PART = /[\w\x80-\uffff]/

export function readClues(text: string): ClueReader {
  if (text.includes('<<<<<<<') || text.includes('/// script')) return new ClueReader(text).read(ALL_CLUES)
  const usual = new ClueReader(text).read(USUAL_CLUES)
  let rare: Set<RegExp> | undefined
  for (const { target } of usual.found) {
    const word = RARE_WORDS.get(target.module)
    if (word) (rare ??= new Set()).add(word)
  }
  return rare && [...rare].some((word) => word.test(text)) ? new ClueReader(text).read(ALL_CLUES) : usual
}

class ClueReader {
  readonly found: Found[] = []
  readonly positionAt: (offset: number) => Position
  changesPath = false
  inlineMetadata = false
  /** It tests for a package whose name is in a variable. */
  checksNames = false
  private readonly lexer: Lexer
  private readonly blocks: BlockReader
  /** Where the last import ended. */
  private floor = 0

  constructor(private readonly text: string) {
    this.lexer = new Lexer(text)
    this.blocks = new BlockReader(this.lexer)
    this.positionAt = positionsIn(text)
  }

  read(clues: RegExp): this {
    for (clues.lastIndex = 0; clues.test(this.text);) {
      const at = clues.lastIndex - 'import'.length
      const first = this.text[at]
      if (first === 'i' || first === 'f' || first === 'r') clues.lastIndex = this.readWord(at)
      else if (first === '/') this.inlineMetadata ||= this.matches(INLINE_METADATA, at) && this.lexer.reaches(at - 2)
      else if (first !== '<') this.changesPath ||= this.matches(PATH_CHANGE, at) && this.lexer.reaches(at)
      else if (this.matches(CONFLICT, at) && this.lexer.reaches(at)) {
        throw new FileError('holds merge conflict markers; finish the merge', this.positionAt(at).line)
      }
    }
    this.blocks.finish()
    return this
  }

  /** Returns the offset from which to look on. */
  private readWord(within: number): number {
    const { text } = this
    let start = within
    while (text[start - 1] !== ' ' && WORD_PART.test(text.charAt(start - 1))) start--
    this.matches(REST_OF_WORD, within)
    const end = REST_OF_WORD.lastIndex
    const word = text.slice(start, end)
    if (word === 'import' || word === 'cimport') {
      return this.lexer.reaches(start) ? (this.floor = this.readStatement(word, start, end)) : end
    }
    if (isImportFunction(word) && this.lexer.reaches(start)) this.readCall(word, start)
    return end
  }

  private readStatement(kind: 'import' | 'cimport', keyword: number, afterKeyword: number): number {
    const statement = readImport(this.text, keyword, afterKeyword, this.floor)
    if (!statement) return afterKeyword
    let end = this.note(statement, kind, this.blocks.around(statement.start))
    for (let next; (next = readPlainImportAfter(this.text, end));) end = this.note(next, 'import', undefined)
    return end
  }

  /** Returns the statement's end. */
  private note({ start, end, targets }: ImportStatement, kind: Found['kind'], block: Block | undefined): number {
    for (const target of targets) this.found.push({ start, target, kind, block })
    return end
  }

  private readCall(name: string, start: number): void {
    const call = readCall(this.text, start, name)
    if (call?.kind === 'checks') this.checksNames = true
    else if (call) this.found.push({ start, target: call.target, kind: call.kind, block: this.blocks.around(start) })
  }

  private matches(pattern: RegExp, offset: number): boolean {
    pattern.lastIndex = offset
    return pattern.test(this.text)
  }
}
