// Finds the imports of a Python file. Text after the last place that could import anything is never read.
import type { Parser } from '../../../model.js'
import { extensionOf } from '../../../text/paths.js'
import type { Position } from '../../../text/position.js'
import { detach } from '../../../text/strings.js'
import type { ComputedImport, PythonImport } from '../imports.js'
import { rootOf } from '../../known/names.js'
import { hintsOfSource, type PytestHints } from '../pytest-hints.js'
import type { Block } from './blocks.js'
import { isInConditionalExpression } from './calls.js'
import { type Found, readClues } from './clues.js'
import { catchesImportError, guardReader } from './guards.js'
import { readNotebook } from './notebook.js'

export interface Scan {
  imports: readonly PythonImport[]
  computed: readonly ComputedImport[]
  /** It adds to `sys.path`. */
  changesPath: boolean
  /** It has a PEP 723 block. */
  inlineMetadata: boolean
  /** Packages that a notebook installs for itself. */
  installs: readonly string[]
  /** A notebook's code cells, which are costly to get again. */
  cells?: string
  /** A notebook without any text, which Jupyter cannot open. */
  isBlank?: boolean
  pytest?: PytestHints
}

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
    installs: installs.map(detach),
    cells: detach(code),
    isBlank: text.trim() === ''
  }
}

function scanCode(text: string, file: string): Scan {
  const { found, changesPath, inlineMetadata, checksNames, positionAt } = readClues(text)
  const { imports, computed } = withGuards(found, text, extensionOf(file) === 'pyi', positionAt)
  softenAfterProbes(imports)
  if (checksNames) softenQuoted(imports, text)
  return { imports, computed, changesPath, inlineMetadata, installs: NONE, pytest: hintsOfSource(text, file, imports) }
}

function withGuards(
  found: readonly Found[],
  text: string,
  isStub: boolean,
  positionAt: (offset: number) => Position
): { imports: PythonImport[]; computed: ComputedImport[] } {
  const guardIn = guardReader(text)
  const imports: PythonImport[] = []
  const computed: ComputedImport[] = []
  const firstTried = new Map<Block | undefined, string>()
  for (const { start, target, kind, block } of found) {
    const { module, level, names } = target
    const { line, column } = positionAt(start)
    const { strength, when, within, isReraised } = guardIn(block)
    if (kind === 'computes') {
      computed.push({ prefix: module, level, strength, line, column })
      continue
    }
    const byCall = kind === 'loads' || kind === 'probes'
    const item: PythonImport = { module, level, names, strength, when, within, isReraised, byCall, line, column }
    // `cimport` is resolved when the extension is built, not when it runs.
    if (kind === 'probes' || kind === 'cimport') item.strength = 'possible'
    else if (isStub) item.strength = 'type'
    if (byCall && isInConditionalExpression(text, start)) item.when = 'condition'
    if (block?.keyword === 'try' && level === 0 && !firstTried.has(block)) {
      firstTried.set(block, [module, ...names.slice(0, 1)].join('.'))
    } else if (block && catchesImportError(block) && guardIn(block.parent).strength === 'required') {
      const tried = firstTried.get(block.clauses[0])
      if (tried !== undefined) Object.assign(item, { fallbackFor: tried, when: guardIn(block.parent).when })
    }
    imports.push(item)
  }
  return { imports, computed }
}

/** A file that tests for a package has made it optional, except where it imports it on loading regardless. */
function softenAfterProbes(imports: PythonImport[]): void {
  const probes = new Map<string, PythonImport>()
  for (const item of imports) {
    if (item.strength === 'possible' && item.level === 0 && !probes.has(rootOf(item.module)))
      probes.set(rootOf(item.module), item)
  }
  if (probes.size === 0) return
  for (const item of imports) {
    const probe = item.strength === 'required' && item.level === 0 ? probes.get(rootOf(item.module)) : undefined
    if (probe && (item.when !== 'load' || (probe.byCall && probe.line < item.line))) item.strength = 'possible'
  }
}

/** `for name in ("a", "b"): find_spec(name)` tests for the packages whose names the file has in quotes. */
function softenQuoted(imports: PythonImport[], text: string): void {
  const quoted = new Set(text.match(/(?<=["'])\w{1,60}(?=["'])/g))
  for (const item of imports) {
    if (item.strength === 'required' && item.when !== 'load' && quoted.has(rootOf(item.module)))
      item.strength = 'possible'
  }
}
