import type { Import } from '../../src/npm/scanner/imports.js'
import { scanWhole, skim } from '../../src/npm/scanner/index.js'

const show = ({ specifier, strength, line, column }: Import): string => `${line}:${column} ${strength} ${specifier}`

/** Where skimming a file disagrees with parsing all of it. Throws a `FileError` if it cannot be parsed. */
export function disagreements(text: string, file: string): string[] {
  const whole = scanWhole(text, file)
  const skimmed = skim(text, file)
  // The analysis parses such a file whole.
  if (skimmed.unsure) return []

  const real = new Set(whole.imports.map(show))
  const claimed = new Set(skimmed.imports.map(show))
  const erasable = new Set(
    skimmed.imports.filter(({ form }) => form === 'erasable').map((found) => show({ ...found, strength: 'type' }))
  )
  const isConfirmed = (found: Import): boolean =>
    real.has(show(found)) || (found.form === 'erasable' && real.has(show({ ...found, strength: 'type' })))
  const isForeseen = (found: Import): boolean =>
    claimed.has(show(found)) || erasable.has(show(found)) || skimmed.leads.includes(found.specifier)
  const paths = new Set([...skimmed.paths, ...skimmed.leads])

  return [
    ...skimmed.imports.filter((found) => !isConfirmed(found)).map((found) => `invented ${show(found)}`),
    ...whole.imports.filter((found) => !isForeseen(found)).map((found) => `overlooked ${show(found)}`),
    ...skimmed.paths.filter((path) => !whole.paths.includes(path)).map((path) => `invented ${path}`),
    ...whole.paths.filter((path) => !paths.has(path)).map((path) => `overlooked ${path}`),
    ...whole.computed
      .filter(() => !skimmed.computes)
      .map(({ line, column }) => `overlooked a computed name at ${line}:${column}`)
  ]
}
