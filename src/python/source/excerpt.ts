// Cuts a source down to the statements that bear on some words, since parsing costs twenty times as much as this.
import { orNothing } from '../../mentions/search.js'
import { endOfStatement, indentAt } from './scanner/lexer.js'
import { endOfString } from './scanner/strings.js'

/** A logical line, with the decorators above it. */
interface Statement {
  start: number
  code: string
  indent: number
  /** The header of the block that it lies in. */
  parent: Statement | undefined
}

type Test = (code: string) => boolean

const NEXT_CODE = /^[ \t\f]*[^\s#]/gm
const IMPORT = /(?:^|[:;])\s{0,200}(?:from\b([^:;]{0,500}?))?\bimport\b([^]*)/
const SETS_STRING = /^\s*(\w+)\s*(?::[^=\n]{0,200})?=[\s(]*[a-zA-Z]{0,2}["']/
const WORD = /\w+/g
/** Looking for so many names one by one is quicker than splitting a statement into words. */
const FEW_NAMES = 20

/**
 * The statements that matter and those that give them their meaning: imports, the headers around them, and
 * whatever shares an alias or a string constant with them. Lines and columns stay. Empty when none matters.
 */
export function excerptOf(text: string, matters: Test): string {
  const statements = orNothing(() => statementsOf(text))
  if (!statements) return text
  const matching = statements.filter(({ code }) => matters(code))
  if (matching.length === 0) return ''

  const kept = new Set(matching)
  const keepUsersOf = (names: readonly string[]): void => {
    const wanted = new Set(names)
    if (wanted.size === 0) return
    const few = wanted.size <= FEW_NAMES ? [...wanted] : ['']
    for (const statement of statements) {
      const { code } = statement
      if (few.some((name) => code.includes(name)) && wordsOf(code).some((word) => wanted.has(word))) kept.add(statement)
    }
  }
  keepUsersOf(matching.flatMap(({ code }) => aliasesIn(code, matters)))
  const constants = new Set(statements.map(({ code }) => SETS_STRING.exec(code)?.[1]))
  keepUsersOf([...kept].flatMap(({ code }) => wordsOf(code).filter((word) => constants.has(word))))
  for (const statement of statements) if (statement.code.includes('import')) kept.add(statement)
  for (const { parent } of kept) if (parent) kept.add(parent)
  return inPlace(
    statements.filter((statement) => kept.has(statement)),
    text
  )
}

const wordsOf = (code: string): string[] => code.match(WORD) ?? []

/** The names under which an import hides a word that matters: `Form as F`, or all that comes from such a module. */
function aliasesIn(code: string, matters: Test): string[] {
  const [, module = '', names = ''] = IMPORT.exec(code) ?? []
  return matters(module) ? wordsOf(names) : (names.match(/(?<=\bas\s)\w+/g) ?? [])
}

/** Without docstrings. */
function statementsOf(text: string): Statement[] {
  const statements: Statement[] = []
  let decorated: number | undefined
  for (NEXT_CODE.lastIndex = 0; ;) {
    const line = NEXT_CODE.exec(text)
    if (!line) return statements
    const first = NEXT_CODE.lastIndex - 1
    const end = (NEXT_CODE.lastIndex = endOfStatement(text, first))
    if (text[first] === '@') decorated ??= line.index
    else if (!text.startsWith('"""', first) || endOfString(text, first) < end) {
      const start = decorated ?? line.index
      const indent = indentAt(text, start)
      let parent = statements.at(-1)
      while (parent && parent.indent >= indent) parent = parent.parent
      statements.push({ start, code: text.slice(start, end), indent, parent })
      decorated = undefined
    }
  }
}

function inPlace(statements: readonly Statement[], text: string): string {
  let excerpt = ''
  let end = 0
  for (const { start, code } of statements) {
    excerpt += text.slice(end, start).replace(/[^\n]+/g, '') + code
    end = start + code.length
  }
  return excerpt
}
