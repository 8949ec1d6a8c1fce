// Finds the imports of a Python file. Text after the last place that could import anything is never read.
import { FileError } from '../../errors.js'
import type { Parser } from '../../model.js'
import { extensionOf } from '../../text/paths.js'
import { lineAt, type Position, positionsIn } from '../../text/position.js'
import { detach } from '../../text/strings.js'
import type { PythonImport } from '../code.js'
import { hintsOfSource, type PytestHints } from '../pytest/hints.js'
import { type Block, BlockReader } from './blocks.js'
import { isImportFunction, readCall } from './calls.js'
import { guardReader } from './guards.js'
import { Lexer } from './lexer.js'
import { readNotebook } from './notebook.js'
import { readImport, type Target } from './statements.js'

/** An import whose name is worked out at run time. */
export interface ComputedImport extends Position {
  /** The start of the name, as far as it is written out. */
  prefix: string
}

export interface Scan {
  imports: readonly PythonImport[]
  computed: readonly ComputedImport[]
  /** It adds to `sys.path`. */
  changesPath: boolean
  /** It has a PEP 723 block. */
  inlineMetadata: boolean
  /** Packages that a notebook installs for itself. */
  installs: readonly string[]
  pytest?: PytestHints
}

interface Found {
  start: number
  target: Target
  kind: 'statement' | 'cimport' | 'loads' | 'probes'
  block: Block | undefined
}

/** Each is a word, or the part of a word, that the scanner must look at. */
const CLUES = /import|find_(?:spec|loader)|sys\.path|addsitedir|<<<<<<< |\/\/\/ script/g
const PATH_CHANGE = /addsitedir|sys\.path\s*(?:\.(?:insert|append|extend)|\+?=(?!=)|\[[-\d:]*\]\s*=(?!=))/y
const WORD_PART = /[\w\x80-\uffff]/
const INLINE_METADATA = /(?<=(?:^|\n)# )\/\/\/ script[ \t]*\n/y
const NONE: readonly never[] = []

export const scanSource: Parser<Scan> = (text, file) => {
  if (extensionOf(file) !== 'ipynb') return scanCode(text, file)
  const { code, origins, installs } = readNotebook(text)
  const scan = scanCode(code, file)
  const inFile = <T extends Position>(item: T): T => {
    const origin = origins[item.line - 1]
    return origin ? { ...item, line: origin.line, column: origin.column + item.column - 1 } : item
  }
  return {
    ...scan,
    imports: scan.imports.map(inFile),
    computed: scan.computed.map(inFile),
    inlineMetadata: false,
    installs: installs.map(detach)
  }
}

function scanCode(text: string, file: string): Scan {
  const lexer = new Lexer(text)
  const blocks = new BlockReader(lexer)
  const positionAt = positionsIn(text)
  const found: Found[] = []
  const computed: ComputedImport[] = []
  let changesPath = false
  let inlineMetadata = false
  let checksNames = false
  let floor = 0
  for (CLUES.lastIndex = 0; ;) {
    const clue = CLUES.exec(text)
    if (!clue) break
    const at = clue.index
    if (text[at] === '/') inlineMetadata ||= matchesAt(INLINE_METADATA, text, at) && lexer.reaches(at - 2)
    else if (text[at] === '<') refuseConflict(lexer, at)
    else if (text[at] === 's' || text[at] === 'a') changesPath ||= matchesAt(PATH_CHANGE, text, at) && lexer.reaches(at)
    else {
      const { start, word } = wordAround(text, at)
      const end = (CLUES.lastIndex = start + word.length)
      const isKeyword = word === 'import' || word === 'cimport'
      if (!(isKeyword || isImportFunction(word)) || !lexer.reaches(start)) continue
      if (isKeyword) {
        const statement = readImport(text, start, end, floor)
        const block = statement && blocks.around(statement.start)
        const kind = word === 'import' ? 'statement' : 'cimport'
        for (const target of statement?.targets ?? NONE)
          found.push({ start: statement?.start ?? start, target, kind, block })
      } else {
        const call = readCall(text, start, word)
        if (call?.kind === 'computes') computed.push({ prefix: call.prefix, ...positionAt(start) })
        else if (call?.kind === 'checks') checksNames = true
        else if (call) found.push({ start, ...call, block: blocks.around(start) })
      }
      floor = end
    }
  }
  blocks.finish()
  const imports = withStrengths(found, extensionOf(file), positionAt)
  if (checksNames) softenQuoted(imports, text)
  const pytest = hintsOfSource(text, file, imports)
  return { imports, computed, changesPath, inlineMetadata, installs: NONE, pytest }
}

function withStrengths(found: Found[], extension: string, positionAt: (offset: number) => Position): PythonImport[] {
  const guardIn = guardReader()
  const imports = found.map(({ start, target: { module, level, names }, kind, block }): PythonImport => {
    const { strength: guarded, when } = guardIn(block)
    // `cimport` is resolved when the extension is built, not when it runs.
    const strength = kind === 'probes' || kind === 'cimport' ? 'possible' : extension === 'pyi' ? 'type' : guarded
    const { line, column } = positionAt(start)
    return { module, level, names, strength, when, byCall: kind === 'loads' || kind === 'probes', line, column }
  })
  softenAfterProbes(imports)
  return imports
}

/** A file that tests for a package has made it optional, except where it imports it on loading regardless. */
function softenAfterProbes(imports: PythonImport[]): void {
  const probes = new Map<string, PythonImport>()
  for (const item of imports) {
    if (item.strength === 'possible' && item.level === 0 && !probes.has(rootOf(item))) probes.set(rootOf(item), item)
  }
  if (probes.size === 0) return
  for (const item of imports) {
    const probe = item.strength === 'required' && item.level === 0 ? probes.get(rootOf(item)) : undefined
    if (probe && (item.when !== 'load' || (probe.byCall && probe.line < item.line))) item.strength = 'possible'
  }
}

/** `for name in ("a", "b"): find_spec(name)` tests for the packages whose names the file has in quotes. */
function softenQuoted(imports: PythonImport[], text: string): void {
  const quoted = new Set(text.match(/(?<=["'])\w{1,60}(?=["'])/g))
  for (const item of imports) {
    if (item.strength === 'required' && item.when !== 'load' && quoted.has(rootOf(item))) item.strength = 'possible'
  }
}

const rootOf = ({ module }: PythonImport): string => module.split('.', 1)[0] ?? ''

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset
  return pattern.test(text)
}

function refuseConflict(lexer: Lexer, at: number): void {
  if ((at === 0 || lexer.text[at - 1] === '\n') && lexer.reaches(at)) {
    throw new FileError('holds merge conflict markers; finish the merge', lineAt(lexer.text, at))
  }
}

function wordAround(text: string, at: number): { start: number; word: string } {
  let start = at
  let end = at + 'import'.length
  while (WORD_PART.test(text.charAt(start - 1))) start--
  while (WORD_PART.test(text.charAt(end))) end++
  return { start, word: text.slice(start, end) }
}
