// Imports by a call: `import_module("yaml")`, `find_spec("numpy")`, `__import__(f"drivers.{name}")`.
import { detach } from '../../../text/strings.js'
import type { ImportTarget } from './plain.js'

/** What a function does with the module that it is given. */
const CALLS = new Map<string, 'loads' | 'probes'>([
  ['import_module', 'loads'],
  ['__import__', 'loads'],
  ['run_module', 'loads'],
  ['importorskip', 'probes'],
  ['find_spec', 'probes'],
  ['find_loader', 'probes'],
  ['import_optional_dependency', 'probes'],
  ['optional_import', 'probes'],
  ['try_import', 'probes'],
  ['safe_import', 'probes'],
  ['lazy_import', 'probes'],
  ['attempt_import', 'probes']
])

export type LoaderCall =
  /** The target of `computes` is the part of the name that is written out. */
  | { kind: 'loads' | 'probes' | 'computes'; target: ImportTarget }
  /** It tests for a package whose name is in a variable. */
  | { kind: 'checks' }

const OPENING = /[ \t]*\(\s*(?:(?:name|modname)\s*=\s*)?/y
const LITERAL = /[a-zA-Z]{0,2}(['"])([\w.]*)(\1\s*[,)])?/y
/** The name is built on the caller's own package, or is given a package to be relative to. */
const OWN_PACKAGE =
  /[^,\n]{0,40}__(?:name|package|module)__|[^,()\n]{1,80},\s*(?:package\s*=|__(?:name|package)__|["']\w)/y
const DEFINITION = /(?<=\bdef[ \t]{1,9})/y

export const isImportFunction = (name: string): boolean => CALLS.has(name)

export function readCall(text: string, start: number, name: string): LoaderCall | undefined {
  const kind = CALLS.get(name)
  OPENING.lastIndex = start + name.length
  DEFINITION.lastIndex = start
  if (kind === undefined || !OPENING.test(text) || DEFINITION.test(text)) return undefined
  LITERAL.lastIndex = OWN_PACKAGE.lastIndex = OPENING.lastIndex
  const [, , written = '', isWhole] = LITERAL.exec(text) ?? []
  const module = detach(written.replace(/^\.+/, ''))
  const level = written.length - module.length
  const target = { module, level, names: [] }
  if (isWhole && module !== '') return { kind, target }
  if (isWhole || (level === 0 && OWN_PACKAGE.test(text))) return undefined
  return kind === 'loads' || written !== '' ? { kind: 'computes', target } : { kind: 'checks' }
}

/** A conditional expression, `and`, `or` or `lambda` on the line of a call decides whether it runs. */
export function isInConditionalExpression(text: string, start: number): boolean {
  const before = text.slice(Math.max(0, start - 200), start).replace(/^[^]*\n/, '')
  const after = text.slice(start, start + 200).replace(/[#\n][^]*/, '')
  return /\b(?:and|or|else|lambda)\b/.test(before) || / if /.test(after)
}
