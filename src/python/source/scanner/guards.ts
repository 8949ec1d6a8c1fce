// What the blocks around an import say about whether it must succeed.
import { getOrSet, lazy } from '../../../collections.js'
import type { PythonImport } from '../../uses/code.js'
import type { Block } from './blocks.js'

export type Guard = Pick<PythonImport, 'strength' | 'when'>

const CATCHES_IMPORT_ERROR =
  /^\s*:|\b(?:\w*Import\w*|(?:Module|Package)NotFoundError|DistributionNotFound|(?:Base)?Exception|\w*NotAvailable)\b/
const SUPPRESSES = /\b(?:suppress|raises|assertRaises\w*|ignoring)\s*\([^()]*\b(?:Import|ModuleNotFound|Exception)/
const OPTIONAL_IMPORTS = /(?:optional|try|safe|soft)_?import|import_?guard/i
const TYPE_CHECK = /^[\s(]*(not\s+)?(?:(?:\w+\.)?(?:_?TYPE_CHECKING|MYPY\w*)|False|0)\s*(?:\)\s*)?(:|and\b)/
const VERSION_CHECK = new RegExp(
  '\\b(?:version_info|hexversion|sys\\.version|sys\\.implementation|python_implementation|TYPE_CHECKING)\\b' +
    '|(?:\\b|_)(?:[Pp][Yy]|PYTHON|[Pp]ython)_?(?:\\d|[vV]er|VER|MAJOR|major|[GL][TE]_?\\d)|(?:\\b|_)(?:PYPY|pypy)\\b'
)
const VERSION_CONSTANT = /^(\w{1,60})(?:: [\w.[\]]{1,30})? ?=.{0,40}\bversion_info\b/gm
const AVAILABILITY_CHECK = /(?:\b|_)(?:has|have)_|available|installed|find_spec|find_loader|\bsys\.modules\b/i
/** Questions about a program's data, which only sound like those about packages and switches. */
const ABOUT_DATA = /\b(?:user|request)\.\w+|\.has_(?:perms?|permission|role|key|option|section|header|attr|next)\b/g
const MAIN_CHECK = /^[\s(]*__name__\s*==/
const DEBUG_CHECK =
  /^(?![^]*?(?:\bnot\b|!=))[^]*?(?:\b|_)(?:debug|dev|develop(?:ment)?|testing|profil(?:e|er|ing))(?:\b|_)/i
const FUNCTIONS = new Set(['def', 'cdef', 'cpdef'])

const UNGUARDED: Guard = { strength: 'required', when: 'load' }

/** Works out the guard inside any block of one file, each block once. */
export function guardReader(text: string): (block: Block | undefined) => Guard {
  const aliases = lazy(() => aliasesIn(text))
  const guards = new Map<Block, Guard>()
  const strengths = new Map<Block, Guard['strength']>()
  return (innermost) => {
    if (!innermost) return UNGUARDED
    const unread: Block[] = []
    let outer: Block | undefined = innermost
    for (; outer && !guards.has(outer); outer = outer.parent) unread.push(outer)
    let guard = (outer && guards.get(outer)) ?? UNGUARDED
    for (const block of unread.reverse()) {
      if (!strengths.has(block)) readClauses(block.clauses, strengths, aliases)
      const own = strengths.get(block) ?? 'required'
      const strength = own === 'required' || guard.strength === 'possible' ? guard.strength : own
      const when = timeOf(block, guard.when)
      guard = getOrSet(guards, block, () => ({ strength, when }))
    }
    return guard
  }
}

function timeOf({ keyword, header }: Block, outer: Guard['when']): Guard['when'] {
  if ((keyword === 'if' || keyword === 'elif') && DEBUG_CHECK.test(conditionOf(header))) return 'debug'
  if (outer === 'main' || outer === 'debug') return outer
  if (keyword === 'if' && MAIN_CHECK.test(header)) return 'main'
  return FUNCTIONS.has(keyword) || ['if', 'elif', 'else', 'except'].includes(keyword) ? 'later' : outer
}

function readClauses(
  clauses: readonly Block[],
  strengths: Map<Block, Guard['strength']>,
  aliases: () => ReadonlyMap<string, string>
): void {
  // What holds for a clause because of the others: an `else` is as optional as its `if`.
  let shared: Guard['strength'] = clauses.some(catchesImportError) ? 'possible' : 'required'
  for (const clause of clauses) {
    const { keyword, header } = clause
    let own = keyword === 'finally' ? 'required' : shared
    if (keyword === 'with' && (SUPPRESSES.test(header) || OPTIONAL_IMPORTS.test(header))) own = 'possible'
    else if (keyword === 'if' || keyword === 'elif') {
      const test = aliases().size === 0 ? header : header.replace(/\w+/g, (word) => aliases().get(word) ?? word)
      const [isTypeCheck, negated, after] = TYPE_CHECK.exec(test) ?? []
      if (isTypeCheck && !negated) own = 'type'
      else if (isTypeCheck && after === ':') shared = 'type'
      else if (VERSION_CHECK.test(test) || AVAILABILITY_CHECK.test(conditionOf(header))) own = shared = 'possible'
    }
    strengths.set(clause, own)
  }
}

/** What a file's own names stand for: `TYPE_CHECKING as TC`, `IS_NEW = sys.version_info >= (3, 11)`. */
function aliasesIn(text: string): Map<string, string> {
  const aliases = new Map<string, string>()
  for (const [, name = ''] of text.matchAll(/TYPE_CHECKING as (\w{1,60})/g)) aliases.set(name, 'TYPE_CHECKING')
  const constants = text.includes('version_info') ? text.matchAll(VERSION_CONSTANT) : []
  for (const [, name = ''] of constants) aliases.set(name, 'version_info')
  return aliases
}

const withoutComment = (header: string): string => header.replace(/#.*/g, '')

const conditionOf = (header: string): string => withoutComment(header).replace(ABOUT_DATA, '')

const catchesImportError = ({ keyword, header }: Block): boolean =>
  keyword === 'except' && CATCHES_IMPORT_ERROR.test(withoutComment(header).replace(/:[^]*/, ':'))
