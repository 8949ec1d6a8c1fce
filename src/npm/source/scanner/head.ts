// Most files import only in their first statements, and only in the plainest forms. There no string, template or
// JSX can be open, so a strict subset of the grammar reads them exactly as Babel does, in a fraction of the time.
import { isPath } from '../../known/names.js'
import { readComment } from './comments.js'
import type { Collector } from './imports.js'
import type { Dialect } from './parse.js'

const NAME = String.raw`[\w$]+`
const STRING = String.raw`(?:'([^'\\\n]*)'|"([^"\\\n]*)")`
const BRACES = String.raw`\{[\w$\s,]*(?://.*\n[\w$\s,]*){0,20}\}`
const BINDINGS = String.raw`(?:${BRACES}|\*(?: as ${NAME})?)`

/** Each ends with its specifier. */
const DECLARATION = new RegExp(
  String.raw`(import|export) (?:(type |typeof )?(${BINDINGS}|${NAME}(?:, ${BINDINGS})?)\s+from )?${STRING}`,
  'y'
)
const REQUIRE = new RegExp(
  String.raw`(?:(?:const |let |var |,\s*)?(?:[\w$.]+|\{[\w$\s,:]*\}) += )?require\(${STRING}(?=\))`,
  'y'
)
const AFTER_REQUIRE = /\)(?:\.(?!require)[\w$]+|\((?:'[\w:.-]*'|"[\w:.-]*")?\)){0,8}/y
const DIRECTIVE = /'use [\w ]+'|"use [\w ]+"/y
const GAP = /[\s;]*/y
const LINE = /.*/y

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset
  return pattern.exec(text)
}

/** Where a sticky pattern ends, or the same offset if it does not match. */
export function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset
  return pattern.test(text) ? pattern.lastIndex : offset
}

/** Reads the comments and plain imports that code starts with, and returns where they end. */
export function readHead(code: string, dialect: Dialect, found: Collector): number {
  let offset = code.startsWith('#!') ? skip(LINE, code, 0) : 0
  for (;;) {
    offset = skip(GAP, code, offset)
    const end = code[offset] === '/' ? comment(code, offset, dialect, found) : statement(code, offset, dialect, found)
    if (end === offset) return offset
    offset = end
  }
}

function comment(code: string, offset: number, dialect: Dialect, found: Collector): number {
  const close = code[offset + 1] === '*' ? code.indexOf('*/', offset + 2) : -1
  const end = code[offset + 1] === '/' ? skip(LINE, code, offset) : close < 0 ? offset : close + 2
  readComment(code.slice(offset, end), offset, dialect, found)
  return end
}

function statement(code: string, offset: number, dialect: Dialect, found: Collector): number {
  const declaration = matchAt(DECLARATION, code, offset)
  if (declaration) {
    const end = DECLARATION.lastIndex
    const bindings = declaration[3]
    const specifier = declaration[4] ?? declaration[5] ?? ''
    const add = found.add.bind(found, specifier, end - specifier.length - 2)
    const mayBeErased = dialect !== 'js' && declaration[1] === 'import' && bindings !== undefined && !isPath(specifier)
    if (dialect === 'dts' || declaration[2] !== undefined) add('type')
    else if (bindings !== undefined && allTypes(bindings)) add('type', 'inline-type')
    else add('required', mayBeErased ? 'erasable' : 'module')
    return end
  }
  const call = matchAt(REQUIRE, code, offset)
  if (!call) return skip(DIRECTIVE, code, offset)
  const end = REQUIRE.lastIndex
  const specifier = call[1] ?? call[2] ?? ''
  found.add(specifier, end - specifier.length - 2, 'required', 'require')
  return skip(AFTER_REQUIRE, code, end)
}

/** `{ type A, type B as C }`, but not `{ type as kind }`. */
function allTypes(bindings: string): boolean {
  if (!bindings.startsWith('{') || !bindings.includes('type')) return false
  const names = bindings
    .replace(/\/\/.*/g, '')
    .slice(1, -1)
    .split(',')
    .map((name) => name.trim())
    .filter((name) => name !== '')
  return names.length > 0 && names.every((name) => /^type(?:of)?\s+\S+(?:\s+as\s+\S+)?$/.test(name))
}
