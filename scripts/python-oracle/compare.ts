// Holds the Python scanner to CPython's `ast`: the same imports on the same lines, in the same kind of block.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { messageOf } from '../../src/errors.js'
import { scanSource } from '../../src/python/source/scanner/index.js'
import { textOf } from '../../src/tree/decode.js'

type Row = [line: number, path: string, names: string[], place: 'top' | 'block' | 'function', guarded: boolean]

export interface Comparison {
  files: number
  imports: number
  /** Files that this version of Python rejects, for which there is nothing to compare. */
  unparsable: number
  disagreements: string[]
}

/** Run from the repository's root. Without folders it reads that Python's standard library. */
export function compareWithAst(python: string, folders: readonly string[], limit = 0): Comparison {
  const listing = execFileSync(python, ['scripts/python-oracle/imports.py', String(limit), ...folders], {
    encoding: 'utf8',
    maxBuffer: 1 << 28
  })
  const totals: Comparison = { files: 0, imports: 0, unparsable: 0, disagreements: [] }
  for (const line of listing.split('\n').filter(Boolean)) {
    const { path, rows } = JSON.parse(line) as { path: string; rows: Row[] | null }
    totals[rows ? 'files' : 'unparsable']++
    totals.imports += rows?.length ?? 0
    try {
      for (const fault of rows ? disagreements(path, rows) : []) totals.disagreements.push(`${path}: ${fault}`)
    } catch (error) {
      totals.disagreements.push(`${path}: ${messageOf(error)}`)
    }
  }
  return totals
}

function disagreements(path: string, rows: readonly Row[]): string[] {
  const found = scanSource(textOf(readFileSync(path)), 'module.py').imports.filter(({ byCall }) => !byCall)
  const ours = found.map(({ line, level, module, names }) => `${line} ${'.'.repeat(level)}${module} ${names.join()}`)
  const theirs = rows.map(([line, module, names]) => `${line} ${module} ${names.join()}`)
  // Python normalises identifiers.
  const differing = theirs.findIndex((row, index) => row !== ours[index]?.normalize('NFKC'))
  if (differing >= 0) return [`ast has "${theirs[differing] ?? ''}", the scanner "${ours[differing] ?? ''}"`]
  if (ours.length > theirs.length) return [`only the scanner has "${ours[theirs.length] ?? ''}"`]
  return rows.flatMap(([line, , , place, guarded], index) => {
    const { strength, when, isReraised } = found[index] ?? {}
    if (guarded && strength === 'required' && !isReraised) return `line ${line} is guarded`
    const isWrongPlace = place === 'top' ? when !== 'load' : place === 'function' && when === 'load'
    return isWrongPlace ? `line ${line} is in the wrong block` : []
  })
}
