// Code of other projects that a path or an alias brings into this one. A bundle looks its imports up from here.
import { reachable } from '../collections.js'
import { parsedOrNothing } from '../mentions/search.js'
import type { Context } from '../model.js'
import { extensionOf } from '../text/paths.js'
import { isPath } from './known/names.js'
import type { NpmProject } from './projects/project.js'
import type { Resolver } from './modules/resolve/resolver.js'
import { SOURCE_EXTENSIONS } from './source/scanner/blocks.js'
import { scanHead } from './source/scanner/index.js'
import { requiredBy, type SourceFile } from './modules/sources.js'

/** The source files outside the project that its shipped sources lead to. */
export function borrowedFiles(
  { tree }: Context,
  project: NpmProject,
  sources: readonly SourceFile[],
  resolver: Resolver
): string[] {
  const own = new Set(project.files)
  const mayLeave = (specifier: string): boolean =>
    project.id === '.' || !isPath(specifier) || specifier.startsWith('..')
  const foreignImportsOf = (file: string): string[] => {
    const head = parsedOrNothing(tree, file, scanHead)
    return (head ? [...requiredBy(head), ...head.leads] : [])
      .filter((specifier) => !own.has(file) || mayLeave(specifier))
      .flatMap((specifier) => resolver.fileOf(specifier, file) ?? [])
      .filter((other) => !own.has(other) && SOURCE_EXTENSIONS.has(extensionOf(other)))
  }
  return [
    ...reachable(
      sources.flatMap(({ file, shipped }) => (shipped ? foreignImportsOf(file) : [])),
      foreignImportsOf
    )
  ]
}
