// Most imports that TypeScript could erase are plainly called, which shows without a parse that they stay.
import type { Parser } from '../../../model.js'
import { type Position, positionsIn } from '../../../text/position.js'
import { type CodeOutline, matchesInCode, readOutline } from './outline.js'
import { dialectOf } from './parse.js'

const IMPORT = /^import (?!type )([\w$\s,{}*]{1,2000}) from (?=['"])/gm
const NAME = String.raw`[\w$]{1,80}`
/** No type is called, and no method is defined with a dot in its name, after an operator, or with such a parameter. */
const VALUE = new RegExp(
  [
    String.raw`(?<![\w$#]|[./]\s{0,80})${NAME}(?=\.[\w$.]{1,80}\(|\(['"\`(])`,
    String.raw`(?<=[=?(@] ?|(?:=>|&&|\|\||\b(?:await|return|new|throw)) )${NAME}(?=\()`,
    String.raw`(?<=^(?:export )?(?:default )?(?:abstract )?class ${NAME} extends )${NAME}`
  ].join('|'),
  'gm'
)
const FIRST_TAG = /^<([A-Za-z][\w$]*)(?:\s+\w+=|\s*\/>)/

/** Where the specifiers of such imports stand. It may find too few, never too many. */
export const plainValueImportsIn: Parser<Position[]> = (text, file) => {
  const dialect = dialectOf(file)
  if ((dialect !== 'ts' && dialect !== 'tsx') || /\bdeclare\s+(?:module|namespace|global)\b/.test(text)) return []
  const outline: CodeOutline = { braces: [], texts: [], comments: [] }
  const code = text.slice(0, readOutline(text, dialect, outline))
  const values = new Set(matchesInCode(VALUE, code, outline).map(([name]) => name))
  const [, tag] = FIRST_TAG.exec(text.slice(code.length, code.length + 200)) ?? []
  if (tag !== undefined) values.add(tag).add('React')

  const positionAt = positionsIn(text)
  return matchesInCode(IMPORT, code, outline)
    .filter(([, bindings = '']) => localNamesIn(bindings).some((name) => values.has(name)))
    .map(({ 0: start, index }) => positionAt(index + start.length))
}

const localNamesIn = (bindings: string): string[] =>
  bindings.split(/[,{}]/).flatMap((binding) => (/\btype\b/.test(binding) ? [] : (/[\w$]+$/.exec(binding.trim()) ?? [])))
