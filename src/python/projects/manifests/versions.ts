// The Python versions that a project supports, and the declarations that apply on each.
import { mayHold } from './markers.js'
import type { PythonDeclaration, PythonProject, PythonVersion } from '../project.js'

export type Versions = PythonProject['versions']

const NEWEST_RELEASE = 315
const RELEASES = [207, ...Array.from({ length: NEWEST_RELEASE - 299 }, (_, minor) => 300 + minor)]
const CLAUSE = /(===?|~=|!=|<=?|>=?|[~^=])?\s?(?<![\d.])([23])(?:\.(\d{1,2}))?(?:\.(\d{1,3}))?/g

/** 309 as `3.9`. */
export const versionText = (version: PythonVersion): string => `${Math.floor(version / 100)}.${version % 100}`

const allows = ({ oldest = 0, newest = Infinity, excluded = [] }: Versions, version: PythonVersion): boolean =>
  oldest <= version && version <= newest && !excluded.includes(version)

/** Oldest first. A project that states no oldest version promises at most its newest. */
export function supportedVersions({ versions }: Pick<PythonProject, 'versions'>): PythonVersion[] {
  const oldest = versions.oldest ?? versions.newest
  return oldest === undefined ? [] : RELEASES.filter((version) => allows({ ...versions, oldest }, version))
}

/** Whether it is installed on some patch release of the version. Platform markers are taken to match. */
export function appliesOn({ marker }: Pick<PythonDeclaration, 'marker'>, version: PythonVersion): boolean {
  if (marker === undefined) return true
  const minor = versionText(version)
  const namedPatches = marker.match(/(?<=\d\.\d+\.)\d+/g)?.slice(0, 8) ?? []
  return ['0', '99', ...namedPatches].some((patch) => {
    const variables = { python_version: minor, python_full_version: `${minor}.${patch}` }
    return mayHold(marker, new Map(Object.entries(variables)))
  })
}

/** The Python versions that a constraint allows, in the syntax of PEP 440, Poetry or conda. */
export function versionsOf(constraint: string | undefined): Versions {
  const ranges = (constraint ?? '').split(/\|+/, 20).map((part) => rangeOf(part.replace(/\s+/g, '')))
  const oldest = Math.min(...ranges.map((range) => range.oldest))
  const newest = Math.max(...ranges.map((range) => range.newest))
  const excluded = RELEASES.filter(
    (version) => allows({ oldest, newest }, version) && !ranges.some((range) => allows(range, version))
  )
  return {
    ...(oldest > 0 ? { oldest } : {}),
    ...(newest < Infinity ? { newest } : {}),
    ...(excluded.length > 0 ? { excluded } : {})
  }
}

function rangeOf(constraint: string): Required<Versions> {
  let oldest = 0
  let newest = Infinity
  const excluded: PythonVersion[] = []
  for (const [, operator = '==', major, minor, patch] of constraint.matchAll(CLAUSE)) {
    const version = Number(major) * 100 + Number(minor ?? 0)
    if (operator === '!=') {
      if (patch === undefined) excluded.push(version)
      continue
    }
    if (!operator.startsWith('<')) oldest = Math.max(oldest, version)
    if (operator === '<' ? version === 300 : major === '2' && !operator.startsWith('>')) newest = 207
    else if (minor === undefined) continue
    else if (operator === '<') newest = Math.min(newest, Number(patch ?? 0) > 0 ? version : version - 1)
    else if (/^(?:<=|=+|~)$/.test(operator) || (operator === '~=' && patch)) newest = Math.min(newest, version)
  }
  return { oldest, newest, excluded }
}

/** Classifiers fill in what the constraint leaves open. They lag behind releases, so they give no newest version. */
export function statedVersions(constraint: string | undefined, classifiers: readonly string[]): Versions {
  const versions = versionsOf(constraint)
  const listed = RELEASES.filter(
    (version) =>
      allows(versions, version) && classifiers.includes(`Programming Language :: Python :: ${versionText(version)}`)
  )
  const [first, second] = listed
  if (first === undefined) return versions
  // `>=3` only rules out Python 2, and `>=2.7` says nothing of where Python 3 starts.
  const oldest = versions.oldest === undefined || versions.oldest === 300 ? first : versions.oldest
  const gap = first === 207 && second ? RELEASES.filter((version) => version > first && version < second) : []
  const excluded = [...new Set([...gap, ...(versions.excluded ?? [])])]
  return { ...versions, oldest, ...(excluded.length > 0 ? { excluded } : {}) }
}

/** Poetry's `python = "^3.9"` on a dependency, as a marker. */
export function markerOfConstraint(constraint: string): string | undefined {
  const alternatives = constraint.split(/\|+/, 20).map((part) =>
    [...part.matchAll(CLAUSE)].map(([written, operator = '==', major = '', minor, patch]) => {
      const version = written.replace(/^\D+/, '')
      const variable = patch === undefined ? 'python_version' : 'python_full_version'
      if (/^(?:[<>]=?|~=)$/.test(operator)) return `${variable} ${operator} "${version}"`
      if (operator === '^') return `python_version ~= "${major}.${minor ?? 0}"`
      const prefix = minor === undefined ? `${major}.*` : operator === '~' ? `${major}.${minor}.*` : version
      return `${variable} ${operator === '!=' ? '!=' : '=='} "${prefix}"`
    })
  )
  if (alternatives.some((clauses) => clauses.length === 0)) return undefined
  return alternatives.map((clauses) => clauses.join(' and ')).join(' or ')
}
