// The standard library, by the versions of Python that a project supports.
import { lazy } from '../../collections.js'
import type { Remedy } from '../../model.js'
import { code } from '../../text/strings.js'
import { BACKPORTS, BUILT_IN_MODULES, DEAD_BATTERIES, LATER_MEMBERS, PLATFORM_STAND_INS } from '../known/modules.js'
import { rootOf } from '../known/names.js'
import { STDLIB } from '../known/stdlib.generated.js'
import { versionText } from '../projects/manifests/versions.js'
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
  const byModule = new Map(BUILT_IN_MODULES.words().map((module) => [module, EVERY_VERSION]))
  for (const [first, members] of LATER_MEMBERS.rows()) {
    for (const member of members) byModule.set(member, { ...EVERY_VERSION, first: Number(first) })
  }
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

export interface Backport {
  /** Of the standard library. */
  module: string
  name: string
  /** The module to import in its place, unless the package has the same one. */
  replacement?: string | undefined
}

/** The package to install for a dotted path that the standard library lacks in some version. */
export function backportOf(path: string): Backport | undefined {
  for (const module of [path.split('.', 2).join('.'), rootOf(path)]) {
    const [name, replacement] = DEAD_BATTERIES.has(module) ? [`standard-${module}`] : BACKPORTS.get(module)
    if (name !== undefined) return { module, name, replacement }
  }
  return undefined
}

/** Only the versions that lack the module need its backport. */
export function remedyFor({ module, replacement }: Backport): Remedy {
  const { first, last } = spanOf(module)
  const marker = last < EVERY_VERSION.last ? `>= "${versionText(last + 1)}"` : `< "${versionText(first)}"`
  const fallback =
    replacement &&
    `fall back to ${code(`import ${replacement}`)} where ${code(`import ${module}`)} raises \`ImportError\``
  return { marker: `python_version ${marker}`, ...(fallback ? { further: fallback } : {}) }
}

const spanOf = (module: string): Span => spans().get(module) ?? spans().get(rootOf(module)) ?? EVERY_VERSION

export function versionsLacking(module: string, versions: readonly PythonVersion[]): PythonVersion[] {
  const { first, last } = spanOf(module)
  return versions.filter((version) => version < first || version > last)
}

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
