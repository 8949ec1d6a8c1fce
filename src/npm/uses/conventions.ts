// Possible uses that no line spells out: by a generator's output, a file's format, a binding, or a computed name.
import type { Declaration, Location, Use } from '../../model.js'
import { relativeTo } from '../../text/paths.js'
import { code as quote } from '../../text/strings.js'
import { fits } from '../../text/table.js'
import { WRITTEN_FOR } from '../known/entries.js'
import { GENERATED_IMPORTS } from '../known/generators.js'
import { EVERYDAY_WORDS, EXTENSIBLE } from '../known/kinds.js'
import { keyOf, packageNameOf } from '../known/names.js'
import { computedImportsOf } from '../modules/scan-depth.js'
import { lineageOf } from '../projects/declared.js'
import type { NpmCode } from './code.js'

export const conventionalUses = (code: NpmCode, wanted: readonly Declaration[]): Use[] =>
  [prefixUses, formatUses, generatedUses, bindingUses].flatMap((usesOf) => usesOf(code, wanted))

export const possibleUse = ({ name, key }: Declaration, location: Location, shipped: boolean, reason: string): Use => ({
  name,
  keys: [key],
  strength: 'possible',
  shipped,
  location,
  reason
})

/** `require('markdown-it-' + name)` may load any declared package that starts so. */
function prefixUses({ context, scanned }: NpmCode, wanted: readonly Declaration[]): Use[] {
  // The search of strings passes over an everyday word, even in a constant that is then loaded.
  const looksCloser = wanted.some(({ key, scope }) => scope !== 'dev' && EVERYDAY_WORDS.has(key))
  return scanned.flatMap((one) => {
    const { file, shipped } = one.source
    return (looksCloser && shipped ? computedImportsOf(context, one) : one.computed).flatMap(
      ({ prefix, line, column }) => {
        const reason = `loads a computed name that starts with ${quote(prefix)}`
        const fitting = wanted.filter(({ key }) => prefix !== '' && key.startsWith(keyOf(prefix)))
        return fitting.map((declaration) => possibleUse(declaration, { file, line, column }, shipped, reason))
      }
    )
  })
}

/** A component or route in a framework's own format needs that framework. */
function formatUses({ project, sources }: NpmCode, wanted: readonly Declaration[]): Use[] {
  return wanted.flatMap((declaration) => {
    const format = WRITTEN_FOR.get(declaration.key)
    const written = format ? sources.filter(({ file }) => format.test(relativeTo(project.id, file))) : []
    const source = written.find(({ shipped }) => shipped) ?? written[0]
    const reason = `is written for ${quote(declaration.name)}`
    return source ? possibleUse(declaration, { file: source.file, line: 1, column: 1 }, source.shipped, reason) : []
  })
}

/** A generator's output imports its runtime. */
function generatedUses({ project }: NpmCode, wanted: readonly Declaration[]): Use[] {
  const generators = lineageOf(project).flatMap(({ declarations }) => declarations)
  return generators.flatMap(({ name, key, location }) =>
    GENERATED_IMPORTS.get(key)
      .flatMap((pattern) => wanted.filter((one) => fits(pattern, one.key)))
      .map((one) =>
        possibleUse(one, location, true, `declares ${quote(name)}, whose output imports ${quote(one.name)}`)
      )
  )
}

/** `analytics/react` needs React, though few packages record that as a peer. */
function bindingUses({ sources }: NpmCode, wanted: readonly Declaration[]): Use[] {
  return wanted
    .filter(({ key, scope }) => scope === 'runtime' && EXTENSIBLE.has(key))
    .flatMap((declaration) =>
      sources.flatMap(({ file, shipped, imports }) => {
        const ending = `/${declaration.key}`
        const found = imports.find(
          ({ specifier }) => specifier.endsWith(ending) && specifier === `${packageNameOf(specifier)}${ending}`
        )
        if (!found || found.strength === 'type') return []
        const { specifier, line, column } = found
        return possibleUse(declaration, { file, line, column }, shipped, `imports ${quote(specifier)}`)
      })
    )
}
