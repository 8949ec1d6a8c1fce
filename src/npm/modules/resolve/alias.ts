// One shape for the aliases of TypeScript, package.json and bundlers.
import { type Data, entriesOf, get, isRecord, isString, itemsOf } from '../../../formats/data.js'
import { resolvePath } from '../../../text/paths.js'
import { fits } from '../../../text/table.js'
import { isPath } from '../../known/names.js'
import type { NpmProject } from '../../projects/project.js'
import { pastNodeModules } from './files.js'
import { textsIn, type Tsconfig } from './tsconfig.js'

/** A path in the tree, or another bare specifier. */
export type Destination = { path: string } | { specifier: string }

export interface Alias {
  /** A specifier, in which one `*` stands for any text. */
  pattern: string
  /** Where it leads, with `*` for that text. Empty when that is computed. */
  targets: readonly Destination[]
  /** It is a folder to search, and claims only what is there. */
  searches?: boolean
}

/** Where an alias takes a specifier. Nothing if it does not apply. */
export function follow({ pattern, targets }: Alias, specifier: string): Destination[] | undefined {
  const star = pattern.indexOf('*')
  if (star < 0) return pattern === specifier ? [...targets] : undefined
  if (!fits(pattern, specifier)) return undefined
  const end = pattern.slice(star + 1)
  const fill = (target: string): string => target.split('*').join(specifier.slice(star, specifier.length - end.length))
  return targets.flatMap((target): Destination | [] => {
    if ('specifier' in target) return { specifier: fill(target.specifier) }
    const path = resolvePath('.', fill(target.path))
    return path === undefined ? [] : { path }
  })
}

export function pathDestination(folder: string, written: string): Destination[] {
  const specifier = pastNodeModules(written)
  if (specifier !== undefined) return [{ specifier }]
  const path = resolvePath(folder, written)
  return path === undefined ? [] : [{ path }]
}

export const searchIn = (folder: string, written: string): Alias => ({
  pattern: '*',
  targets: pathDestination(folder, `${written}/*`).filter((target) => 'path' in target),
  searches: true
})

export function aliasesOfTsconfig({ options, baseUrl, pathsFolder = '.' }: Tsconfig): Alias[] {
  const aliases = Object.entries(isRecord(options.paths) ? options.paths : {}).map(([pattern, targets]): Alias => ({
    pattern,
    targets: textsIn(targets).flatMap((target) => pathDestination(baseUrl ?? pathsFolder, target)),
    // `@*` also matches every scoped package, which TypeScript then looks for as usual.
    searches: pattern === '*' || pattern === '@*'
  }))
  return baseUrl === undefined ? aliases : [...aliases, searchIn(baseUrl, '.')]
}

/** The strings of an `exports` or `imports` value, under every condition. */
export function conditionalTargets(data: Data | undefined): string[] {
  if (isString(data)) return [data.value]
  return [...itemsOf(data), ...entriesOf(data).map(({ value }) => value)].flatMap(conditionalTargets)
}

/** `imports` in package.json. */
export const subpathImportsOf = (project: NpmProject): Alias[] =>
  entriesOf(get(project.data, 'imports')).map(({ key, value }) => ({
    pattern: key,
    targets: conditionalTargets(value).flatMap((target) =>
      isPath(target) ? pathDestination(project.id, target) : { specifier: target }
    )
  }))
