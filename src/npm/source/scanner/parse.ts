import type { ParserPlugin } from '@babel/parser'
import type { Program } from '@babel/types'
import { isRecord } from '../../../formats/data.js'
import { guardedCode, syntaxError } from '../../../formats/guard.js'
import type { Range } from '../../../model.js'
import { extensionOf } from '../../../text/paths.js'
import { loadBabel } from './load-babel.cjs'

export type Dialect = 'js' | 'ts' | 'tsx' | 'dts'

export interface Syntax {
  program: Program
  comments: readonly Partial<Range>[]
}

const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'exportDefaultFrom',
  'sourcePhaseImports'
]

/** The plugins to try for each dialect, in order. Files do not always hold what their extension says. */
const ATTEMPTS: Record<Dialect, ParserPlugin[][]> = {
  js: [
    ['jsx', 'decorators'],
    ['jsx', 'decorators-legacy', ['flow', { all: true }], 'functionBind', 'doExpressions', 'throwExpressions'],
    ['jsx', 'decorators-legacy', 'typescript'],
    ['v8intrinsic']
  ],
  ts: [
    ['typescript', 'decorators-legacy'],
    ['typescript', 'decorators']
  ],
  tsx: [
    ['typescript', 'decorators-legacy', 'jsx'],
    ['typescript', 'decorators', 'jsx']
  ],
  dts: [[['typescript', { dts: true }], 'decorators-legacy']]
}

/** Each fault that Babel passes over costs it an `Error`, and a large file can hold millions. */
const LARGEST_RECOVERED = 512 * 1024

export function dialectOf(file: string): Dialect {
  const extension = extensionOf(file)
  if (extension === 'tsx') return 'tsx'
  if (!/^[cm]?ts$/.test(extension)) return 'js'
  return /\.d\.(?:[^./]+\.ts|[cm]?ts)$/i.test(file) ? 'dts' : 'ts'
}

/** The syntax tree of a JavaScript or TypeScript file. Throws a `FileError`. */
export const parseProgram = (text: string, file: string): Program => parseSyntax(text, dialectOf(file)).program

/** Faults that leave the structure clear, such as a name declared twice, are passed over. Throws a `FileError`. */
export function parseSyntax(text: string, dialect: Dialect): Syntax {
  return guardedCode(text, () => {
    let furthest = { offset: -1, cause: '' }
    // A sloppy script can use `await` as a name, and hold HTML comments.
    for (const sourceType of dialect === 'js' ? (['module', 'script'] as const) : (['module'] as const)) {
      for (const plugins of ATTEMPTS[dialect].slice(0, sourceType === 'script' ? 1 : undefined)) {
        try {
          return parseWith(text, sourceType, plugins)
        } catch (error) {
          if (!isRecord(error) || typeof error.pos !== 'number') throw error
          if (error.pos > furthest.offset) furthest = { offset: error.pos, cause: causeOf(String(error.message)) }
        }
      }
    }
    throw syntaxError(dialect === 'js' ? 'JavaScript' : 'TypeScript', furthest.cause, text, furthest.offset)
  })
}

function parseWith(text: string, sourceType: 'module' | 'script', plugins: ParserPlugin[]): Syntax {
  const { program, comments } = loadBabel().parse(text, {
    sourceType,
    plugins: [...plugins, ...PROPOSALS],
    errorRecovery: text.length <= LARGEST_RECOVERED,
    attachComment: false,
    createImportExpressions: true,
    allowAwaitOutsideFunction: sourceType === 'module',
    allowImportExportEverywhere: true,
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true
  })
  return { program, comments: comments ?? [] }
}

const causeOf = (message: string): string =>
  message.replace(/\.? \(\d+:\d+\)$/, '').replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase())
