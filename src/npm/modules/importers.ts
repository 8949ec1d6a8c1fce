// A file with an ordinary name ships, yet it may be a helper of tests or of the build. Its importers tell.
import { getOrSet, lazy, memoize, reachable } from '../../collections.js'
import type { Context } from '../../model.js'
import { code } from '../../text/strings.js'
import type { Resolver } from './resolve/resolver.js'
import { scanLoads } from '../source/scanner/index.js'
import { isTestLike } from './file-names.js'
import type { Roles } from './roles.js'
import { type Layout, requiredBy, type SourceFile, stemOf } from './sources.js'

interface Importer {
  source: SourceFile
  /** It can run without the file. */
  guarded: boolean
}

export class Importers {
  constructor(
    private readonly context: Context,
    private readonly layout: Layout,
    private readonly roles: Roles,
    private readonly resolver: Resolver
  ) {}

  /** Why production may not need a shipped file, as a clause. */
  readonly doubtAbout = memoize((file: string): string | undefined => {
    const needers = (other: string): string[] =>
      this.of(other).flatMap(({ source, guarded }) => (source.shipped && !guarded ? source.file : []))
    const chain = [...reachable([file], (other) => (this.roles.isEntry(other) ? [] : needers(other)))]
    if (chain.some((other) => this.roles.isEntry(other))) return undefined
    const doubts = chain.filter((other) => needers(other).length === 0).map((top) => this.doubtAboutTop(top))
    return doubts.includes(undefined) ? undefined : doubts[0]
  })

  /** For a file that no shipped file needs. */
  private doubtAboutTop(file: string): string | undefined {
    // Where the entry points are unknown, what only tests import may well be one.
    const importer = this.of(file).find(
      ({ source, guarded }) => guarded || this.roles.knowsEntries || !isTestLike(source.file)
    )
    if (importer?.guarded) return `${code(importer.source.file)} can do without ${code(file)}`
    if (importer) return `only development files, such as ${code(importer.source.file)}, import ${code(file)}`
    return this.roles.isStray(file) ? `nothing that ships is known to load ${code(file)}` : undefined
  }

  private readonly of = memoize((file: string): Importer[] =>
    (this.byStem().get(stemOf(file)) ?? [])
      .filter(({ source, specifier }) => this.resolver.fileOf(specifier, source.file) === file)
      .map(({ source, specifier }) => {
        const isLead = source.shipped && source.head.leads.includes(specifier)
        const { paths = [], guardedPaths = [] } = (isLead ? this.context.scan(source.file, scanLoads) : undefined) ?? {}
        return { source, guarded: guardedPaths.includes(specifier) && !paths.includes(specifier) }
      })
  )

  private readonly byStem = lazy(() => {
    const index = new Map<string, { source: SourceFile; specifier: string }[]>()
    for (const source of this.layout.sources.values()) {
      for (const specifier of [...requiredBy(source.head), ...source.head.leads]) {
        const stem = stemOf(specifier)
        const isOpaque = stem === '.' || stem === '..' || specifier.startsWith('#')
        const key = isOpaque ? stemOf(this.resolver.fileOf(specifier, source.file) ?? '') : stem
        getOrSet(index, key, () => []).push({ source, specifier })
      }
    }
    return index
  })
}
