// Where the braces, comments and literals of some code lie. It gives up wherever only a parser could tell.
import type { Range } from '../../../model.js'
import { skip } from './head.js'
import type { Dialect } from './parse.js'

export interface CodeOutline {
  /** Pairs of braces, in the order in which they open. Those of a template's `${}` are left out. */
  braces: Range[]
  /** Comments, strings, regular expressions and the text of templates, in order. */
  texts: Range[]
  comments: Range[]
}

const MARK = /["'`/{}]/g
/** The second half of `<<` opens no tag. In a sloppy script `-->` can start a comment. */
const MARK_OR_TAG = /["'`/{}]|<(?<![^<]<<)(?=[A-Za-z_$>!])|--(?<![\w$]--)>/g
const SINGLE_QUOTED = /'[^'\\\n]*(?:\\[^][^'\\\n]*){0,999}'/y
const DOUBLE_QUOTED = /"[^"\\\n]*(?:\\[^][^"\\\n]*){0,999}"/y
const TEMPLATE_MARK = /[`\\]|\$\{/g
const REG_EXP = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.){0,999}\]){1,999}\//y
const LINE = /.*/y
const NO_SLASH_IN_LINE = /\/[^/\n]{0,1000}\n/y
const BEFORE_EXPRESSION =
  /(?<![\w$.#])(?:return|typeof|instanceof|in|new|delete|void|throw|case|do|else|default|extends)$/
const NAME_OR_KEYWORD = /(?<![\w$.#])(?:of|yield|await)$/

/** Nothing for JSX, a slash that could be read two ways, or unbalanced code. */
export function outlineOf(code: string, dialect: Dialect): CodeOutline | undefined {
  const outline: CodeOutline = { braces: [], texts: [], comments: [] }
  return readOutline(code, dialect, outline) === undefined ? outline : undefined
}

/** Fills an empty outline. Gives the offset at which it had to stop, if it did. */
export function readOutline(code: string, dialect: Dialect, outline: CodeOutline): number | undefined {
  const open: (Range | 'template')[] = []
  const marks = dialect === 'ts' || dialect === 'dts' ? MARK : MARK_OR_TAG
  marks.lastIndex = code.startsWith('#!') ? skip(LINE, code, 0) : 0

  for (let mark = marks.exec(code); mark; mark = marks.exec(code)) {
    const start = mark.index
    const char = code[start]
    let end = start
    if (char === '{') {
      const pair = { start, end }
      outline.braces.push(pair)
      open.push(pair)
      continue
    } else if (char === '}' || char === '`') {
      const closed = char === '}' ? open.pop() : 'template'
      if (closed === undefined) return start
      if (closed !== 'template') {
        closed.end = start + 1
        continue
      }
      end = endOfTemplateText(code, start)
      if (code[end - 1] === '{') open.push('template')
    } else if (char === "'" || char === '"') end = skip(char === '"' ? DOUBLE_QUOTED : SINGLE_QUOTED, code, start)
    else if (char === '/' && (code[start + 1] === '/' || code[start + 1] === '*')) {
      end = code[start + 1] === '/' ? skip(LINE, code, start) : endOfBlockComment(code, start)
      outline.comments.push({ start, end })
    } else if (char !== '-') {
      const expected = expectedAt(code, start, outline)
      if (expected === 'operator') continue
      if (char === '<') return start
      if (expected === 'operand') end = skip(REG_EXP, code, start)
      // A regular expression would have to close on its line.
      else if (skip(NO_SLASH_IN_LINE, code, start) > start) continue
    }
    if (end === start) return start
    outline.texts.push({ start, end })
    marks.lastIndex = end
  }
  return open.length === 0 ? undefined : 0
}

/** The matches of a global pattern that start outside comments and literals. */
export function matchesInCode(pattern: RegExp, code: string, { texts }: CodeOutline, from = 0): RegExpExecArray[] {
  const matches: RegExpExecArray[] = []
  let next = 0
  pattern.lastIndex = from
  for (let match = pattern.exec(code); match; match = pattern.exec(code)) {
    while ((texts[next]?.end ?? Infinity) <= match.index) next++
    const text = texts[next]
    if (text && text.start <= match.index) pattern.lastIndex = text.end
    else matches.push(match)
  }
  return matches
}

function endOfBlockComment(code: string, start: number): number {
  const close = code.indexOf('*/', start + 2)
  return close < 0 ? start : close + 2
}

/** Past the closing backtick or the next `${`. The same offset if there is neither. */
function endOfTemplateText(code: string, start: number): number {
  TEMPLATE_MARK.lastIndex = start + 1
  for (let mark = TEMPLATE_MARK.exec(code); mark; mark = TEMPLATE_MARK.exec(code)) {
    if (mark[0] !== '\\') return TEMPLATE_MARK.lastIndex
    TEMPLATE_MARK.lastIndex++
  }
  return start
}

/** What the token before an offset calls for, if that token alone can tell. */
function expectedAt(
  code: string,
  offset: number,
  { comments, texts }: CodeOutline
): 'operator' | 'operand' | undefined {
  let end = offset
  for (let index = comments.length - 1; end > 0;) {
    const comment = comments[index]
    if (comment?.end === end) [end, index] = [comment.start, index - 1]
    else if (/\s/.test(code.charAt(end - 1))) end--
    else break
  }
  const before = code.slice(Math.max(0, end - 12), end)
  if (BEFORE_EXPRESSION.test(before)) return 'operand'
  if (before.endsWith(')') && /^ ?$/.test(code.slice(end, offset)))
    return closesOperand(code, end, texts) ? 'operator' : undefined
  if (NAME_OR_KEYWORD.test(before) || /(?:[)}/]|[^=]>|\+\+|--|[\w$)\]!]!|[^\0-~])$/.test(before)) return undefined
  // After a line break, an import or a type can have ended without a semicolon.
  if (/[\w$\]'"`]$|\d\.$/.test(before)) return code.slice(end, offset).includes('\n') ? undefined : 'operator'
  return before.endsWith('<') ? undefined : 'operand'
}

const FARTHEST_PARENTHESIS = 500
/** A statement follows their parentheses. A comment or a wider gap may hide one of them. */
const BEFORE_CONDITION = /\b(?:if|while|for|with|await) ?$|\s\s$|(?:[^ -~]|\*\/) ?$/

/** Whether the parentheses that end here are known to hold no condition. */
function closesOperand(code: string, end: number, texts: readonly Range[]): boolean {
  let last = texts.length - 1
  for (let at = end - 1, depth = 0; at > end - FARTHEST_PARENTHESIS; at--) {
    const text = texts[last]
    if (text?.end === at + 1) [at, last] = [text.start, last - 1]
    else if (code[at] === ')') depth++
    else if (code[at] === '(' && --depth === 0) return !BEFORE_CONDITION.test(code.slice(Math.max(0, at - 8), at))
  }
  return false
}
