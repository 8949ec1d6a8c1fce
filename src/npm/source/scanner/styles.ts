// What CSS, Sass, Less and Stylus load.
import type { Collector } from './imports.js'

const STRING = String.raw`"[^"\n]*"?|'[^'\n]*'?`
const RULE = String.raw`@(?:import|use|forward|require|plugin|reference|config|source)\b|\bmeta\.load-css\(`
const COMPOSES = String.raw`(?:\bcomposes\s{0,9}:|@value\s)[^;{}'"]{1,200}?\sfrom\b`
const tokens = (comments: string): RegExp =>
  new RegExp(
    String.raw`(${RULE}|${COMPOSES})|\burl\(\s*(?:["']|[^\s)]*)|\/\*[^]*?(?:\*\/|$)|${STRING}${comments}`,
    'gi'
  )

const CSS_TOKEN = tokens('')
const PREPROCESSOR_TOKEN = tokens(String.raw`|\/\/.*`)
/** After Less's options, a string or `url()`, or the bare word that indented Sass allows. */
const TARGET = /(\s*(?:\([\w\s,]{1,80}\)\s*)?(?:url\(\s*)?)(?:["']([^"'\n]*)["']|([\w~@./-][^\s;,)'"]*))(\s*,)?/iy
const URL_TARGET = /(url\(\s*)["']?([^\s"')]*)["']?/iy

export function readStyles(code: string, language: string, found: Collector): void {
  const pattern = language === 'css' ? CSS_TOKEN : PREPROCESSOR_TOKEN
  pattern.lastIndex = 0
  for (let token = pattern.exec(code); token; token = pattern.exec(code)) {
    const rule = token[1]?.toLowerCase()
    if (rule !== undefined) pattern.lastIndex = readTargets(code, pattern.lastIndex, rule, found)
    else if (/^url/i.test(token[0])) pattern.lastIndex = readUrl(code, token.index, found)
  }
}

/** Returns where they end. */
function readTargets(code: string, from: number, rule: string, found: Collector): number {
  let end = from
  TARGET.lastIndex = from
  for (let target = TARGET.exec(code); target; target = TARGET.exec(code)) {
    const [, lead = '', quoted, bare, comma] = target
    const specifier = quoted ?? (rule === '@import' ? bare : undefined) ?? ''
    const isFixed = !/[#@]\{/.test(specifier)
    if (isFixed) found.add(specifier, end + lead.length, rule === '@source' ? 'possible' : 'required', 'style')
    end = TARGET.lastIndex
    if (comma === undefined || rule !== '@import') break
  }
  return end
}

/** A font or image, which bundlers also look for in packages. Returns where its address ends. */
function readUrl(code: string, start: number, found: Collector): number {
  URL_TARGET.lastIndex = start
  const [whole = 'url(', lead = '', address = ''] = URL_TARGET.exec(code) ?? []
  if (/^[~@\w][\w.@-]*\/|node_modules\//.test(address)) found.add(address, start + lead.length, 'possible', 'style')
  // A quoted address with spaces in it, such as inline SVG, ends at its own quote.
  const quote = code[start + lead.length] ?? ''
  const close = /["']/.test(quote) ? code.indexOf(quote, start + lead.length + 1) : -1
  return close < 0 ? start + whole.length : close + 1
}
