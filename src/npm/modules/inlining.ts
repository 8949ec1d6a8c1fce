// Which packages a build copies into its output, so that production need not install them.
import { lazy, memoize, reachable } from '../../collections.js'
import { get, stringOf } from '../../formats/data.js'
import type { Context } from '../../model.js'
import { relativeTo, resolvePath } from '../../text/paths.js'
import { SERVED_AT_RUN_TIME } from '../known/hosts.js'
import { keyOf, packageNameOf } from '../known/names.js'
import type { NpmProject } from '../projects/project.js'
import { fileAt } from './resolve/files.js'
import type { Resolver } from './resolve/resolver.js'
import { scanLoads } from '../source/scanner/index.js'
import { externalsIn } from './recipes.js'
import type { Plan } from './plans.js'
import { type Layout, requiredBy } from './sources.js'

interface Parts extends Plan {
  context: Context
  project: NpmProject

  layout: Layout
  resolver: Resolver
}

/** Other TypeScript that a start script runs is mostly the bundle's own source, tried in development. */
const SERVER = /^(?:server|backend)[/.]/

/** The compiler runs it, and removes its import. */
const BABEL_MACRO = /[./]macro$/

export function inliningTest(parts: Parts): (key: string) => boolean {
  const unbundled = lazy(() => keysLoadedAsWritten(parts))
  const externals = lazy(() => externalsIn(parts.build.recipes, parts.build.isLibrary))
  return memoize(
    (key: string) =>
      SERVED_AT_RUN_TIME.has(key) ||
      BABEL_MACRO.test(key) ||
      parts.fate() !== undefined ||
      (parts.build.isBundled && !externals().has(key) && !unbundled().has(key))
  )
}

/** Beside a bundle there can be code that runs as it is: a server, or a library's main file. */
function keysLoadedAsWritten({ context, project, entries, build, layout, resolver }: Parts): Set<string> {
  const main = get(project.data, 'publishConfig', 'main') ?? get(project.data, 'main')
  const scripts = entries.exported.filter((path) => /\.[cm]?js$/.test(path))
  const offered = main
    ? [resolvePath(project.id, stringOf(main) ?? '') ?? []].flat()
    : scripts.every((path) => layout.sources.has(path))
      ? scripts
      : []
  const started = entries.started.filter(
    (path) => !build.recipes.some((text) => text.includes(relativeTo(project.id, path)))
  )
  const starts = [
    ...(project.published && build.isLibrary ? offered : []),
    ...(project.published ? entries.commands : []),
    ...(build.isLibrary ? [] : started)
  ]
    .flatMap((path) => fileAt(context.files, path) ?? [])
    .filter(
      (file) => !/\.[cm]?tsx?$/.test(file) || (started.includes(file) && SERVER.test(relativeTo(project.id, file)))
    )

  const keys = new Set<string>()
  reachable(starts, (file) => {
    const source = layout.sources.get(file)
    if (!source?.shipped) return []
    const isUnclear = source.head.unsure || source.head.leads.length > 0
    const specifiers = requiredBy((isUnclear ? context.scan(file, scanLoads) : undefined) ?? source.head)
    for (const specifier of specifiers) keys.add(keyOf(packageNameOf(specifier) ?? ''))
    return specifiers.flatMap((specifier) => resolver.fileOf(specifier, file) ?? [])
  })
  return keys
}
