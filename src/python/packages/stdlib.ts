// The standard library, by the versions of Python that a project supports.
import { lazy } from '../../collections.js'
import { BUILT_IN_MODULES, DEAD_BATTERIES, PLATFORM_STAND_INS, STDLIB_STAND_INS } from '../known/modules.js'
import { STDLIB } from '../known/stdlib.generated.js'
import type { PythonDeclaration, PythonProject, PythonVersion } from '../projects/project.js'
import { rowOf } from '../known/distributions.js'

interface Span {
  first: PythonVersion
  last: PythonVersion
}

/** In how many of the supported versions a module is built in. */
export type Presence = 'all' | 'some' | 'removed'

const EVERY_VERSION: Span = { first: 0, last: 999 }
/** What a project that states no oldest version is taken to support when its declarations are judged. */
const ASSUMED_OLDEST = 308

const spans = lazy(() => {
  const byModule = new Map([...BUILT_IN_MODULES].map((module) => [module, EVERY_VERSION]))
  for (const row of STDLIB.trim().split('\n')) {
    const [first, last, ...modules] = row.split(' ')
    const span = { first: first === '207' ? 0 : Number(first), last: Number(last) }
    for (const module of modules) byModule.set(module, span)
  }
  return byModule
})

/** Nothing for a top-level module that no version has had. */
export function presenceOf(
  root: string,
  { oldest = 0, newest = 999 }: PythonProject['versions']
): Presence | undefined {
  const span = spans().get(root)
  if (!span) return undefined
  if (span.last < oldest) return 'removed'
  return span.first <= oldest && span.last >= newest ? 'all' : 'some'
}

/** The package to install for a module that the standard library lacks in some version. */
export const standInFor = (root: string): string | undefined =>
  STDLIB_STAND_INS.get(root) ?? (DEAD_BATTERIES.has(root) ? `standard-${root}` : undefined)

/** Every supported version has the declared package built in. */
export function isStdlibDeclaration(declaration: PythonDeclaration, project: PythonProject): boolean {
  if (declaration.conda || declaration.remote || declaration.path !== undefined) return false
  const { key, marker = '' } = declaration
  // These fill in for a module that some systems lack.
  if (PLATFORM_STAND_INS.has(key)) return false
  // Without a stated range, a marker is the only word on which versions matter.
  const assumed = /python_(?:full_)?version/.test(marker) ? 0 : Math.min(ASSUMED_OLDEST, project.versions.newest ?? 999)
  const versions = { ...project.versions, oldest: project.versions.oldest ?? assumed }
  const isBuiltIn = (module: string): boolean => presenceOf(module, versions) === 'all'
  const modules = rowOf(key)?.modules ?? []
  return isBuiltIn(key.replaceAll('-', '_')) || (modules.length > 0 && modules.every(isBuiltIn))
}
