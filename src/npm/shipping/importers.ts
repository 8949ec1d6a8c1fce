// A file with an ordinary name ships, yet it may be a helper of tests or of the build. Its importers tell.
import { getOrSet, lazy, memoize, reachable } from '../../collections.js'
import type { Context } from '../../model.js'
import { code } from '../../text/strings.js'
import type { Resolver } from '../resolve/resolver.js'
import { scanLoads } from '../scanner/index.js'
import { isTestLike } from './names.js'
import type { Roles } from './roles.js'
import { type Layout, requiredBy, type Source, stemOf } from './sources.js'

interface Importer {
  source: Source
  /** It can run without the file. */
  guarded: boolean
}

/** Returns a function that says, as a clause, why a shipped file may not be needed in production. */
export function shippingDoubter(
  context: Context,
  layout: Layout,
  roles: Roles,
  resolver: Resolver
): (file: string) => string | undefined {
  const byStem = lazy(() => {
    const index = new Map<string, { source: Source; specifier: string }[]>()
    for (const source of layout.sources.values()) {
      for (const specifier of [...requiredBy(source.skim), ...source.skim.leads])
        getOrSet(index, specifier.startsWith('#') ? '.' : stemOf(specifier).replace(/^\.\.$/, '.'), () => []).push({
          source,
          specifier
        })
    }
    return index
  })
  const importersOf = memoize((file: string): Importer[] =>
    [...(byStem().get(stemOf(file)) ?? []), ...(byStem().get('.') ?? [])]
      .filter(({ source, specifier }) => resolver.fileOf(specifier, source.file) === file)
      .map(({ source, specifier }) => {
        const isLead = source.shipped && source.skim.leads.includes(specifier)
        const scan = isLead ? context.scan(source.file, scanLoads) : undefined
        return {
          source,
          guarded: scan !== undefined && scan.guardedPaths.includes(specifier) && !scan.paths.includes(specifier)
        }
      })
  )
  const needsIt = ({ source, guarded }: Importer): boolean => source.shipped && !guarded

  return memoize((file: string) => {
    const chain = reachable([file], (other) =>
      roles.isEntry(other)
        ? []
        : importersOf(other)
            .filter(needsIt)
            .map(({ source }) => source.file)
    )
    if ([...chain].some((other) => roles.isEntry(other) || importersOf(other).length === 0)) return undefined
    const tops = [...chain].filter((other) => !importersOf(other).some(needsIt))
    // Where the entry points are unknown, what only tests import may well be one.
    const telling = (other: string): Importer | undefined =>
      importersOf(other).find(({ source, guarded }) => guarded || roles.knowsEntries || !isTestLike(source.file))
    const importer = tops[0] !== undefined && tops.every(telling) ? telling(tops[0]) : undefined
    if (!importer) return undefined
    const importing = code(importer.source.file)
    return importer.guarded
      ? `${importing} can do without the file`
      : `only development files, such as ${importing}, import the file`
  })
}
