// Reads one import statement, starting from its `import` keyword.
import { orNothing } from '../../../mentions/search.js'
import { detach } from '../../../text/strings.js'
import { Lexer } from './lexer.js'
import { NO_NAMES, readPlainImport, type ImportStatement } from './plain.js'

const PLAIN_FROM = /^from (\.*)([\w.]*) $/
const FROM = /^(?:lazy )?(?:from(?![\w\x80-\uffff])([. ]*)([^ ]*) ?)?$/
const BRACKETED = /[ \t\f]*(?:\\\n[ \t\f]*)?\([^()#]*(?:#[^\n]*\n[^()#]*){0,20000}/y
const UNBRACKETED = /[^;#\n\\]*(?:\\\n[^;#\n\\]*){0,20000}/y
const ITEM = /(?:^|,)[\s(]*([\w.*\x80-\uffff]+)/g
const DOTTED_NAME = /^(?![\d.])[\w.\x80-\uffff]+$/

/** Nothing when the keyword is no part of a statement. No statement starts before `floor`. */
export function readImport(
  text: string,
  keyword: number,
  afterKeyword: number,
  floor: number
): ImportStatement | undefined {
  const head = readHead(text, keyword, floor)
  if (!head) return undefined
  const { start, dots, module } = head
  const plain = readPlainImport(text, start)
  if (plain && plain.end > keyword) return plain
  BRACKETED.lastIndex = UNBRACKETED.lastIndex = afterKeyword
  const list = (BRACKETED.exec(text) ?? UNBRACKETED.exec(text))?.[0] ?? ''
  const end = afterKeyword + list.length
  const items = itemsOf(list)
  if (dots === undefined) {
    const modules = items.filter((item) => DOTTED_NAME.test(item))
    return { start, end, targets: modules.map((name) => ({ module: name, level: 0, names: NO_NAMES })) }
  }
  const level = dots.replaceAll(' ', '').length
  if (items.length === 0 || (module === '' ? level === 0 : !DOTTED_NAME.test(module)))
    return { start, end, targets: [] }
  return { start, end, targets: [{ module: detach(module), level, names: items }] }
}

interface Head {
  start: number
  /** Left out for a plain `import`. */
  dots: string | undefined
  module: string
}

function readHead(text: string, keyword: number, floor: number): Head | undefined {
  let start = keyword
  for (; start > 0; start--) {
    const before = text[start - 1]
    if (before === '\n' && isContinued(text, start - 1)) start--
    else if (before === '\n' || before === ';' || before === ':') break
    else if (start <= floor) return undefined
  }
  while (start < keyword && ' \t\f\\\n'.includes(text.charAt(start))) start++
  if (start === keyword) return { start, dots: undefined, module: '' }
  const head = text.slice(start, keyword)
  const match = PLAIN_FROM.exec(head) ?? (head.length < 2000 ? FROM.exec(tidy(head)) : null)
  return match ? { start, dots: match[1], module: match[2] ?? '' } : undefined
}

/** A backslash at the end of a comment continues nothing. */
function isContinued(text: string, lineBreak: number): boolean {
  if (text[lineBreak - 1] !== '\\') return false
  const line = text.slice(text.lastIndexOf('\n', lineBreak - 1) + 1, lineBreak)
  return !line.includes('#') || (orNothing(() => new Lexer(line).reaches(line.length - 1)) ?? true)
}

/** One space between words, and none around the dots of a name. */
const tidy = (code: string): string => code.replace(/[\s\\]+/g, ' ').replace(/ ?\. ?/g, '.')

function itemsOf(written: string): string[] {
  const bare = written.includes('#') ? written.replace(/#[^\n]*/g, '') : written
  const list = /\\|\s\.|\.\s/.test(bare) ? tidy(bare) : detach(bare)
  const items: string[] = []
  ITEM.lastIndex = 0
  for (let match = ITEM.exec(list); match; match = ITEM.exec(list)) items.push(match[1] ?? '')
  return items
}
