// Whether a project installs a release of a library whose features need other packages than today's do.
import type { PythonCode } from '../code.js'
import { OLDER_RELEASES, type OlderRelease } from '../../known/features.js'
import { declarationsFor } from '../../projects/declared.js'

const MINORS = 10_000

/** `brought` has the keys that the project installs. A package that brings a library in may well hold it back. */
export function olderReleasesIn(code: PythonCode, brought: ReadonlySet<string>): OlderRelease[] {
  return OLDER_RELEASES.filter(({ key, from, below, installs }) => {
    const declaration = declarationsFor(code.project).find((one) => one.key === key)
    const locked = code.graph.resolve(key)?.version
    if (!declaration && locked === undefined) return brought.has(key) && installs !== undefined && from === undefined
    const release = newestAllowedBy(locked ?? declaration?.spec ?? '')
    return release >= newestAllowedBy(from ?? '0.0') && release < newestAllowedBy(below)
  })
}

/** The newest minor version that a version or constraint allows, as one number. */
function newestAllowedBy(constraint: string): number {
  const clauses = constraint.matchAll(/(?:^|,)[\s(]*(===?|~=|<=?|[~^=])?\s*(\d+)(?:\.(\d+))?(?:\.(\d+))?/g)
  const limits = [...clauses].map(([, operator, major, minor, patch]) => {
    const written = Number(major) * MINORS + Number(minor ?? 0)
    if (operator === '<') return Number(patch ?? 0) > 0 ? written : written - 1
    const allowsLaterMinors = (operator === '^' && major !== '0') || (operator === '~=' && patch === undefined)
    return allowsLaterMinors || minor === undefined ? (Number(major) + 1) * MINORS - 1 : written
  })
  return Math.min(...limits)
}
