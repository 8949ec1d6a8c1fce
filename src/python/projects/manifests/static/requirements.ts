// From the values of a build script to declarations.
import type { Range } from '../../../../model.js'
import type { Manifest, Placement } from '../manifest.js'
import { parsePipLine } from '../requirement.js'
import { HOLE, leavesOf, type Text, type Value } from './values.js'

/** Code and structured data are no lists of requirements. */
const OTHER_FORMAT = /\.(?:py|json|toml|cfg|ini|ya?ml|lock|md|rst)$|Pipfile$/i

/** Whether all of the value could be read. */
export function addRequirements(manifest: Manifest, value: Value | undefined, place: Placement): boolean {
  const outcomes = leavesOf(value).map((leaf) => {
    if (leaf.kind === 'text')
      return leaf.text
        .split('\n')
        .map((line) => addLine(manifest, line.trim(), leaf, place))
        .every(Boolean)
    if (leaf.kind !== 'content') return leaf.kind === 'constant'
    if (leaf.path.includes(HOLE) || OTHER_FORMAT.test(leaf.path)) return false
    manifest.include(leaf.path, leaf, place)
    return true
  })
  return outcomes.every(Boolean)
}

function addLine(manifest: Manifest, line: string, origin: Text, place: Placement): boolean {
  const isComputed = line.includes(HOLE)
  // With a version that is not known, the name stands all the same.
  const written = isComputed
    ? /^[\w.-]+(?:\[[\w, -]*\])?(?= ?[<>=!~;@(])/.exec(line)?.[0]
    : line.split(/(?:^|\s)#/)[0]?.trim()
  if (!written) return written === ''
  const parsed = parsePipLine(written)
  if (parsed.kind === 'invalid') return false
  manifest.addParsed(parsed, written, rangeOf(written, origin, manifest.text), place)
  return true
}

/** A string that holds several requirements gives each its own part. */
function rangeOf(written: string, origin: Text, source: string): Range {
  const expression = source.slice(origin.start, origin.end)
  const isAlone = expression.length <= written.length + 8 && /^\w{0,2}(["'])[^\n]*\1$/.test(expression)
  const offset = isAlone ? -1 : expression.indexOf(written)
  return offset < 0 || origin.text.includes(HOLE)
    ? origin
    : { start: origin.start + offset, end: origin.start + offset + written.length }
}
