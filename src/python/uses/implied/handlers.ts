// Whatever makes an import optional makes a feature so too, and so does a handler of the error that its library raises.
import { FEATURE_ERRORS } from '../../known/features.js'
import { type Block, BlockReader } from '../../source/scanner/blocks.js'
import { guardReader } from '../../source/scanner/guards.js'
import { Lexer } from '../../source/scanner/lexer.js'
import type { Need } from './need.js'

/** In the order of the text, with those that a guard stands around made possible. */
export function withoutHandledFailures(needs: readonly Need[], text: string): Need[] {
  if (needs.length === 0) return []
  const lineStarts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)]
  const lexer = new Lexer(text)
  const reader = new BlockReader(lexer)
  const inOrder = needs.toSorted((a, b) => a.line - b.line || a.column - b.column)
  const blocks = inOrder.map(({ line, column }) => {
    const offset = (lineStarts[line - 1] ?? 0) + column - 1
    lexer.reaches(offset)
    return reader.around(offset)
  })
  reader.finish()
  const guardIn = guardReader(text)
  return inOrder.map((need, index) => {
    const { strength, isReraised } = guardIn(blocks[index])
    const isHandled = strength !== 'required' || isReraised === true || catchesFeatureError(blocks[index])
    return isHandled ? { ...need, strength: 'possible' } : need
  })
}

function catchesFeatureError(innermost: Block | undefined): boolean {
  for (let block = innermost; block?.inTry; block = block.parent) {
    const caught = block.clauses.flatMap(({ keyword, header }) => (keyword === 'except' && header.match(/\w+/g)) || [])
    if (caught.some((name) => FEATURE_ERRORS.has(name))) return true
  }
  return false
}
