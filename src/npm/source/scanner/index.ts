// Three ways to read a source file, each slower and used on fewer files than the one before.
import { FileError } from '../../../errors.js'
import { orNothing } from '../../../mentions/search.js'
import type { Parser } from '../../../model.js'
import { blocksOf, type CodeBlock } from './blocks.js'
import { readComment } from './comments.js'
import { readHead } from './head.js'
import { blankUnusedCode, sitesIn } from './blank.js'
import { Collector, type Scan } from './imports.js'
import { findLeads, type Leads } from './leads.js'
import { isModuleApi, Loaders } from './loaders.js'
import { type CodeOutline, outlineOf } from './outline.js'
import { parseSyntax, type Syntax } from './parse.js'
import { readStyles } from './styles.js'
import { type Details, readSyntax } from './syntax.js'

/** Unless it is `unsure`, whatever a full scan finds is among its imports, paths and leads. */
export interface HeadScan extends Scan, Leads {
  length: number
  /** It has something like a closing tag, without which there is no JSX. */
  hasTags: boolean
}

export interface FullScan extends Scan, Details {}

/** Reads the imports at the head of the file, and notes what looks like one below. */
export const scanHead: Parser<HeadScan> = (text, file) => {
  const found = new Collector(text)
  const { imports, paths } = found
  const hasTags = !file.endsWith('.ts') && (text.includes('</') || text.includes('/>'))
  const result: HeadScan = { imports, paths, leads: [], unsure: false, computes: false, length: text.length, hasTags }
  readBlocks(text, file, found, ({ code, dialect }) => {
    findLeads(code, readHead(code, dialect, found), result)
  })
  // Node's module API makes loaders under any name.
  const importsModuleApi = result.leads.some(isModuleApi) || imports.some(({ specifier }) => isModuleApi(specifier))
  result.unsure ||= importsModuleApi && /createRequire|register/.test(text)
  return result
}

function readCommentsBelow(offset: number, { code, dialect }: CodeBlock, outline: CodeOutline, found: Collector): void {
  for (const { start, end } of outline.comments)
    if (start >= offset) readComment(code.slice(start, end), start, dialect, found)
}

/** Finds every import, parsing only the code around them. It leaves open which are erased, and looks for no JSX. */
export const scanLoads: Parser<FullScan> = (text, file) =>
  scanWith(text, file, (block, found, details) => {
    const { code, dialect } = block
    const outline = outlineOf(code, dialect)
    const head = new Collector('')
    const headEnd = readHead(code, dialect, head)
    if (
      outline &&
      !head.imports.some(({ specifier }) => isModuleApi(specifier)) &&
      sitesIn(code, outline, headEnd).length === 0
    ) {
      readHead(code, dialect, found)
      readCommentsBelow(headEnd, block, outline, found)
      return
    }
    const syntax = (outline && orNothing(() => skeletonOf(block, outline))) ?? syntaxOf(block, found)
    readSyntax(syntax, block, found, details, 'unjudged')
  })

/** Parses all of the file. */
export const scanWhole: Parser<FullScan> = (text, file) =>
  scanWith(text, file, (block, found, details) => {
    readSyntax(syntaxOf(block, found), block, found, details, 'judged')
  })

function scanWith(
  text: string,
  file: string,
  readCode: (block: CodeBlock, found: Collector, details: Details) => void
): FullScan {
  const found = new Collector(text)
  const { imports, paths } = found
  const result: FullScan = { imports, paths, computed: [] }
  readBlocks(text, file, found, (block) => {
    readCode(block, found, result)
  })
  for (const list of [imports, paths]) list.sort((a, b) => a.line - b.line || a.column - b.column)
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

const MADE_LOADER = /\bconst ([\w$]{1,40}) = [^\n=]{0,40}createRequire\(/g

/** Calls of loaders under other names must be kept too. Where the guess at those names falls short, it looks again. */
function skeletonOf({ code, dialect }: CodeBlock, outline: CodeOutline): Syntax | undefined {
  let known = [...code.matchAll(MADE_LOADER)].map(([, name = '']) => name)
  for (let look = 0; look < 3 && known.length < 20; look++) {
    const { program } = parseSyntax(blankUnusedCode(code, outline, sitesIn(code, outline, 0, known)), dialect)
    const names = new Loaders(program, code).otherNames()
    if (names.every((name) => known.includes(name))) return { program, comments: outline.comments }
    known = [...known, ...names]
  }
  return undefined
}

function syntaxOf({ code, dialect }: CodeBlock, found: Collector): Syntax {
  try {
    return parseSyntax(code, dialect)
  } catch (error) {
    if (!(error instanceof FileError) || error.line === undefined) throw error
    throw new FileError(error.message, error.line + found.positionAt(0).line - 1)
  }
}
