// What the blocks around an import say about whether it must succeed.
import { lazy } from '../../../collections.js'
import { detach } from '../../../text/strings.js'
import type { Guard } from '../imports.js'
import type { Block } from './blocks.js'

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
/** Questions about a program's data, which only sound like those about packages. */
const ABOUT_DATA = /\b(?:user|request)\.\w+|\.has_(?:perms?|permission|role|key|option|section|header|attr|next)\b/g
const MAIN_CHECK = /^[\s(]*__name__\s*==/
const FUNCTIONS = new Set(['def', 'cdef', 'cpdef'])

const UNGUARDED: Guard = { strength: 'required', when: 'load' }

/** What one clause adds to the guard around it. */
interface Effect extends Pick<Guard, 'strength' | 'isReraised'> {
  isBranch: boolean
}

/** Works out the guard inside any block of one file, each block once. */
export function guardReader(text: string): (block: Block | undefined) => Guard {
  const aliases = lazy(() => aliasesIn(text))
  const guards = new Map<Block, Guard>()
  const effects = new Map<Block, Effect>()
  return (innermost) => {
    if (!innermost) return UNGUARDED
    const unread: Block[] = []
    let outer: Block | undefined = innermost
    for (; outer && !guards.has(outer); outer = outer.parent) unread.push(outer)
    let guard = (outer && guards.get(outer)) ?? UNGUARDED
    for (const block of unread.reverse()) {
      if (!effects.has(block)) readClauses(block.clauses, effects, aliases)
      guard = guardInside(block, effects.get(block) ?? { strength: 'required', isBranch: false }, guard)
      guards.set(block, guard)
    }
    return guard
  }
}

function guardInside({ keyword, header }: Block, effect: Effect, outer: Guard): Guard {
  const strength = effect.strength === 'required' || outer.strength === 'possible' ? outer.strength : effect.strength
  const guard = { ...outer, strength, isReraised: effect.isReraised ?? outer.isReraised }
  if (FUNCTIONS.has(keyword)) {
    guard.within ??= detach(/\w+/.exec(header)?.[0] ?? '')
    if (outer.when === 'load') guard.when = 'call'
  } else if (effect.isBranch) {
    guard.when = keyword === 'if' && outer.when === 'load' && MAIN_CHECK.test(header) ? 'main' : 'condition'
  }
  return guard
}

function readClauses(
  clauses: readonly Block[],
  effects: Map<Block, Effect>,
  aliases: () => ReadonlyMap<string, string>
): void {
  const handlers = clauses.filter(catchesImportError)
  // What holds for a clause because of the others: an `else` is as optional as its `if`.
  let shared: Guard['strength'] = handlers.length > 0 ? 'possible' : 'required'
  // `try: unicode` tests for Python 2.
  let hasBranched = clauses.some(({ keyword, header }) => keyword === 'except' && /\bNameError\b/.test(header))
  for (const clause of clauses) {
    const { keyword, header } = clause
    const effect: Effect = { strength: keyword === 'finally' ? 'required' : shared, isBranch: hasBranched }
    if (keyword === 'try' && handlers[0]?.givesUp) {
      effect.strength = 'required'
      if (/Import|NotFound/.test(handlers[0].header)) effect.isReraised = true
    } else if (keyword === 'except' || keyword === 'case') effect.isBranch = true
    else if (keyword === 'with' && (SUPPRESSES.test(header) || OPTIONAL_IMPORTS.test(header)))
      effect.strength = 'possible'
    else if (keyword === 'if' || keyword === 'elif') {
      const test = aliases().size === 0 ? header : header.replace(/\w+/g, (word) => aliases().get(word) ?? word)
      const [isTypeCheck, negated, after] = TYPE_CHECK.exec(test) ?? []
      if (isTypeCheck && !negated) effect.strength = 'type'
      else if (isTypeCheck && after === ':') shared = 'type'
      else if (VERSION_CHECK.test(test) || AVAILABILITY_CHECK.test(conditionOf(header)))
        effect.strength = shared = 'possible'
      // `TYPE_CHECKING` is always false when the code runs.
      if (!isTypeCheck || (negated && after !== ':')) effect.isBranch = hasBranched = true
    }
    effects.set(clause, effect)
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

export const catchesImportError = ({ keyword, header }: Block): boolean =>
  keyword === 'except' && CATCHES_IMPORT_ERROR.test(withoutComment(header).replace(/:[^]*/, ':'))
