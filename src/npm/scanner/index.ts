// Two ways to read a source file. `skim` is for every file, and `scanWhole` for the few where its answer falls short.
import { FileError } from '../../errors.js'
import type { Parser } from '../../model.js'
import { blocksOf, type CodeBlock } from './blocks.js'
import { readHead } from './head.js'
import { Collector, type Scan } from './imports.js'
import { findLeads, type Leads } from './leads.js'
import { isModuleApi } from './loaders.js'
import { parseSyntax, type Syntax } from './parse.js'
import { readStyles } from './styles.js'
import { type Details, readSyntax } from './syntax.js'

/** Unless it is `unsure`, whatever `scanWhole` finds is among its imports, paths and leads. */
export interface Skim extends Scan, Leads {
  length: number
}

export interface WholeScan extends Scan, Details {
  /** The paths that it can do without. */
  guardedPaths: string[]
}

export const skim: Parser<Skim> = (text, file) => {
  const found = new Collector(text)
  const { imports, paths } = found
  const result: Skim = { imports, paths, leads: [], unsure: false, computes: false, length: text.length }
  readBlocks(text, file, found, ({ code, dialect }) => {
    findLeads(code, readHead(code, dialect, found), result)
  })
  // Node's module API makes loaders under any name.
  result.unsure ||= result.leads.some(isModuleApi) || imports.some(({ specifier }) => isModuleApi(specifier))
  return result
}

export const scanWhole: Parser<WholeScan> = (text, file) => {
  const found = new Collector(text)
  const { imports, paths, guardedPaths } = found
  const result: WholeScan = { imports, paths, guardedPaths, computed: [] }
  readBlocks(text, file, found, (block) => {
    readSyntax(syntaxOf(block, found), block, found, result)
  })
  result.imports.sort((a, b) => a.line - b.line || a.column - b.column)
  return result
}

function readBlocks(text: string, file: string, found: Collector, readCode: (block: CodeBlock) => void): void {
  for (const block of blocksOf(text, file)) {
    found.base = block.offset
    if ('dialect' in block) readCode(block)
    else if ('language' in block) readStyles(block.code, block.language, found)
    else found.add(block.specifier, 0, 'possible')
  }
}

function syntaxOf({ code, dialect }: CodeBlock, found: Collector): Syntax {
  try {
    return parseSyntax(code, dialect)
  } catch (error) {
    if (!(error instanceof FileError) || error.line === undefined) throw error
    throw new FileError(error.message, error.line + found.positionAt(0).line - 1)
  }
}
