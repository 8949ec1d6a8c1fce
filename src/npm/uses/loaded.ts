// Packages that a library loads by a name from its caller: view engines, transports and database drivers.
import { stringOf } from '../../formats/data.js'
import { parsedOrNothing } from '../../mentions/search.js'
import type { Parser } from '../../model.js'
import { type Position, positionsIn } from '../../text/position.js'
import { code as quote } from '../../text/strings.js'
import type { NpmCode, NpmUse } from './code.js'
import { usesOfSpecifier } from './imports.js'
import { callsIn } from '../source/config/literals.js'
import { stringsAt } from '../source/config/query.js'
import { isDeclared } from '../projects/declared.js'
import { LOADERS } from '../known/loaders.js'
import { keyOf, packageNameOf } from '../known/names.js'

interface Load extends Position {
  value: string
  specifier: string
  /** No condition bears on the call or on its arguments. */
  isUnconditional: boolean
  isInFunction: boolean
}

const loadsIn: Parser<Load[]> = (text, file) => {
  const loaders = LOADERS.filter(({ hint, imports }) => imports.some((name) => text.includes(name)) && hint.test(text))
  if (loaders.length === 0) return []
  const positionAt = positionsIn(text)
  const loadersOf = (names: readonly string[]): typeof loaders =>
    loaders.filter(({ callee }) => callee.test(names.join('.')))
  return callsIn(text, file, (callee) => loadersOf(callee).length > 0).flatMap((call) =>
    loadersOf(call.callee).flatMap(({ first, paths, naming }) => {
      if (first !== undefined && stringOf(call.arguments[0]) !== first) return []
      return call.arguments
        .flatMap((argument) => paths.flatMap((path) => stringsAt(argument, ...path.split('.').filter(Boolean))))
        .flatMap(({ value, start }) => {
          const specifier = naming(value)
          const { isUnconditional, isInFunction } = call
          return specifier === undefined
            ? []
            : { value, specifier, isUnconditional, isInFunction, ...positionAt(start) }
        })
    })
  )
}

export function loadedUses(code: NpmCode): NpmUse[] {
  const { context, project } = code
  const libraries = new Set(LOADERS.flatMap(({ imports }) => imports.filter((name) => isDeclared(project, name))))
  if (libraries.size === 0) return []
  const callers = code.sources.filter(
    ({ imports, leads }) =>
      imports.some(({ specifier, strength }) => strength !== 'type' && libraries.has(specifier)) ||
      leads.some((lead) => libraries.has(lead))
  )
  return callers.flatMap(({ file, shipped }) =>
    (parsedOrNothing(context.tree, file, loadsIn) ?? []).flatMap((load) => {
      const { value, specifier, isUnconditional, isInFunction, line, column } = load
      // A function or a branch may serve development alone, so there a declaration of any scope will do.
      const isMet = (isInFunction || !isUnconditional) && isDeclared(project, keyOf(packageNameOf(specifier) ?? ''))
      return usesOfSpecifier(code, specifier, {
        strength: isMet ? 'possible' : 'required',
        shipped,
        location: { file, line, column },
        reason: `has a library load it for ${quote(value)}`,
        when: isUnconditional ? (isInFunction ? 'call' : 'load') : 'condition'
      })
    })
  )
}
