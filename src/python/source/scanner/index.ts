// Finds the imports of a Python file. Text after the last place that could import anything is never read.
import type { Parser } from '../../../model.js'
import { extensionOf } from '../../../text/paths.js'
import type { Position } from '../../../text/position.js'
import { detach } from '../../../text/strings.js'
import type { PythonImport } from '../../uses/code.js'
import { rootOf } from '../../known/names.js'
import { hintsOfSource, type PytestHints } from '../pytest-hints.js'
import { type ComputedImport, type Found, readClues } from './clues.js'
import { guardReader } from './guards.js'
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
    installs: installs.map(detach)
  }
}

function scanCode(text: string, file: string): Scan {
  const { found, computed, changesPath, inlineMetadata, checksNames, positionAt } = readClues(text)
  const imports = withStrengths(found, text, extensionOf(file), positionAt)
  if (checksNames) softenQuoted(imports, text)
  return { imports, computed, changesPath, inlineMetadata, installs: NONE, pytest: hintsOfSource(text, file, imports) }
}

function withStrengths(
  found: Found[],
  text: string,
  extension: string,
  positionAt: (offset: number) => Position
): PythonImport[] {
  const guardIn = guardReader(text)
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
