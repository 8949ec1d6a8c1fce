import type { PythonProject, PythonVersion } from '../project.js'

export type Versions = PythonProject['versions']

const CLAUSE = /(===?|~=|!=|<=?|>=?|[~^=])?\s?(?<![\d.])([23])(?:\.(\d{1,2}))?(?:\.(\d{1,3}))?/g

/** The Python versions that a constraint allows, in the syntax of PEP 440, Poetry or conda. */
export function versionsOf(constraint: string | undefined): Versions {
  const ranges = (constraint ?? '').split(/\|+/, 20).map((part) => rangeOf(part.replace(/\s+/g, '')))
  const oldest = Math.min(...ranges.map((range) => range.oldest))
  const newest = Math.max(...ranges.map((range) => range.newest))
  return { ...(oldest > 0 ? { oldest } : {}), ...(newest < Infinity ? { newest } : {}) }
}

function rangeOf(constraint: string): Required<Versions> {
  let oldest = 0
  let newest = Infinity
  for (const [, operator = '==', major, minor, patch] of constraint.matchAll(CLAUSE)) {
    const version = Number(major) * 100 + Number(minor ?? 0)
    if (operator === '!=') continue
    if (!operator.startsWith('<')) oldest = Math.max(oldest, version)
    if (operator === '<' && version === 300) newest = 207
    else if (minor === undefined || version >= 400) continue
    else if (operator === '<') newest = Math.min(newest, Number(patch ?? 0) > 0 ? version : version - 1)
    else if (/^(?:<=|=+|~)$/.test(operator) || (operator === '~=' && patch)) newest = Math.min(newest, version)
  }
  return { oldest, newest }
}

/** Classifiers lag behind new releases, so they give no newest version. */
export function oldestInClassifiers(classifiers: readonly string[]): PythonVersion | undefined {
  return classifiers
    .map((classifier) => /^Programming Language :: Python :: ([23])\.(\d+)$/.exec(classifier))
    .flatMap((match) => (match ? [Number(match[1]) * 100 + Number(match[2])] : []))
    .sort((a, b) => a - b)[0]
}
