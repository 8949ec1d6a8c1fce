// Imports by a call: `import_module("yaml")`, `find_spec("numpy")`, `__import__(f"drivers.{name}")`.
import { detach } from '../../../text/strings.js'
import type { Target } from './plain.js'

/** What a function does with the module that it is given. */
const CALLS = new Map<string, 'loads' | 'probes'>([
  ['import_module', 'loads'],
  ['__import__', 'loads'],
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

export type Call =
  | { kind: 'loads' | 'probes'; target: Target }
  /** `prefix` is the part of the name that is written out. */
  | { kind: 'computes'; prefix: string }
  /** It tests for a package whose name is in a variable. */
  | { kind: 'checks' }

const OPENING = /[ \t]*\(\s*(?:(?:name|modname)\s*=\s*)?/y
const LITERAL = /[a-zA-Z]{0,2}(['"])([\w.]*)(\1\s*[,)])?/y
/** The name is built on the caller's own package, or is given a package to be relative to. */
const OWN_PACKAGE =
  /[^,\n]{0,40}__(?:name|package|module)__|[^,()\n]{1,80},\s*(?:package\s*=|__(?:name|package)__|["']\w)/y
const DEFINITION = /(?<=\bdef[ \t]{1,9})/y

export const isImportFunction = (name: string): boolean => CALLS.has(name)

export function readCall(text: string, start: number, name: string): Call | undefined {
  const kind = CALLS.get(name)
  OPENING.lastIndex = start + name.length
  DEFINITION.lastIndex = start
  if (kind === undefined || !OPENING.test(text) || DEFINITION.test(text)) return undefined
  LITERAL.lastIndex = OWN_PACKAGE.lastIndex = OPENING.lastIndex
  const [, , written = '', isWhole] = LITERAL.exec(text) ?? []
  const module = detach(written.replace(/^\.+/, ''))
  if (isWhole && module !== '') return { kind, target: { module, level: written.length - module.length, names: [] } }
  if (isWhole || written.startsWith('.') || OWN_PACKAGE.test(text)) return undefined
  return kind === 'loads' || module !== '' ? { kind: 'computes', prefix: module } : { kind: 'checks' }
}
