// A need stands under the same guards as an import, and under a handler of the error that its library raises.
import { uniqueBy } from '../../../collections.js'
import { FEATURE_ERRORS } from '../../known/features.js'
import { type Block, BlockReader } from '../../source/scanner/blocks.js'
import { guardReader } from '../../source/scanner/guards.js'
import { Lexer } from '../../source/scanner/lexer.js'
import type { ImpliedLoad } from './need.js'

/** The first need of each kind, in the order of the text, with what the blocks around it say. */
export function withGuards(needs: readonly ImpliedLoad[], text: string): ImpliedLoad[] {
  if (needs.length === 0) return []
  const lineStarts = [0]
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) lineStarts.push(end + 1)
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
  const guarded = inOrder.map((need, index): ImpliedLoad => {
    const { strength, when, within } = guardIn(blocks[index])
    const caught = caughtAround(blocks[index])
    // A handler of every error may be a fallback, or may only hide that the feature never works.
    const isHidden = strength === 'possible' && caught.some((name) => /^(?:(?:Base)?Exception)?$/.test(name))
    const isHandled = (strength !== 'required' && !isHidden) || caught.some((name) => FEATURE_ERRORS.has(name))
    const guard = need.guard ?? (when === 'condition' || isHidden ? 'branch' : when === 'call' ? 'function' : undefined)
    const isOneOfSeveral = need.isSetting && guard === 'branch'
    return { ...need, guard, within, strength: isHandled || isOneOfSeveral ? 'possible' : need.strength }
  })
  return uniqueBy(guarded, (one) => [one.strength, one.guard, one.within, one.method, one.module, one.packages].join())
}

/** The names in the handlers of each `try` around a block. A bare `except` gives an empty one. */
function caughtAround(innermost: Block | undefined): string[] {
  const names: string[] = []
  for (let block = innermost; block?.inTry; block = block.parent) {
    for (const { keyword, header } of block.clauses) {
      if (keyword === 'except') names.push(...(header.replace(/:[^]*/, '').match(/\w+/g) ?? ['']))
    }
  }
  return names
}
