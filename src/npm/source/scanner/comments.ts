// The comments that a compiler acts on. Any other is prose.
import { environmentSpecifier } from '../../known/environments.js'
import type { Collector } from './imports.js'
import type { Dialect } from './parse.js'

const REFERENCE = /^\/\/\/\s*<reference\s[^>]*?\b(?:types|path)\s*=\s*(?=["']([^"']+)["'])/
const PRAGMA = /(?:^\/[/*]|\n)[ \t*]*@jsxImportSource[ \t]+(?=([\w@./-]+))/
const ENVIRONMENT = /@(jest|vitest)-environment[ \t]+(?=([\w@./-]+))/
const IMPORT_TAG = /@import\s[^@'"]{0,2000}?\bfrom\s*(?=['"]([^'"\n]+)['"])/g
const TYPE_TAG =
  /@(?:type|typedef|param|arg|argument|returns?|prop|property|template|satisfies|extends|augments|implements|this|throws|enum|yields?|const|var|member)[\s*]*\{/g
const IMPORT_TYPE = /\bimport\(\s*(?=['"]([^'"\n]+)['"]\s*[,)])/g

/** Takes a comment with its delimiters. */
export function readComment(comment: string, offset: number, dialect: Dialect, found: Collector): void {
  if (!comment.includes('@') && !comment.startsWith('///')) return
  const endOf = (match: RegExpExecArray): number => offset + match.index + match[0].length
  const reference = REFERENCE.exec(comment)
  if (reference?.[1] !== undefined) {
    const isTypes = /types\s*=\s*$/.test(reference[0])
    if (isTypes || reference[1].includes('node_modules/'))
      found.add(reference[1], endOf(reference), 'type', 'reference')
  }
  const pragma = comment.includes('@jsxImportSource') ? PRAGMA.exec(comment) : null
  if (pragma?.[1] !== undefined) found.add(pragma[1], endOf(pragma), 'required', 'pragma')
  const environment = comment.includes('-environment') ? ENVIRONMENT.exec(comment) : null
  const provider = environment && environmentSpecifier(environment[1] ?? '', environment[2] ?? '')
  if (provider) found.add(provider, endOf(environment), 'required', 'environment')

  // TypeScript reads JSDoc types in JavaScript files only.
  if (dialect !== 'js' || !comment.startsWith('/**') || !comment.includes('import')) return
  for (const tag of comment.matchAll(IMPORT_TAG)) found.add(tag[1] ?? '', endOf(tag), 'type', 'jsdoc')
  let end = 0
  for (const { index } of comment.matchAll(TYPE_TAG)) {
    if (index < end) continue
    end = endOfBraces(comment, index)
    for (const type of comment.slice(index, end).matchAll(IMPORT_TYPE))
      found.add(type[1] ?? '', index + endOf(type), 'type', 'jsdoc')
  }
}

function endOfBraces(text: string, from: number): number {
  for (let index = from, depth = 0; index < text.length; index++) {
    if (text[index] === '{') depth++
    else if (text[index] === '}' && --depth === 0) return index
  }
  return text.length
}
