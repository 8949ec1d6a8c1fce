import type { Finding, Location } from '../../model.js'
import { findingsToShow } from '../../report/tally.js'
import type { Verdict } from '../../rules/audit.js'
import type { Check } from '../check.js'
import type { PullDiff } from './diff.js'

/** The line of a pull request's diff that brings a finding about. */
export interface Cause {
  finding: Finding
  /** In the checked files. */
  location: Location
  headLine: number
  verdict: Verdict
}

/** The cause of each finding to show whose import or declaration is in the diff, errors first. */
export function causesIn({ report, failOn, audits }: Check, diff: PullDiff): Cause[] {
  const verdicts = new Map(audits.flatMap((audit) => audit.verdicts.map((verdict) => [verdict.finding, verdict])))
  return findingsToShow(report, failOn).flatMap((finding) => {
    const verdict = verdicts.get(finding)
    if (!verdict) return []
    // Declarations come first, because a comment there can carry the fix.
    const locations = [...verdict.declarations.map(({ location }) => location), ...finding.locations]
    const shown = locations.flatMap((location) => {
      const head = diff(location.file)?.find(location.line)
      return head ? [{ location, head }] : []
    })
    // Without a base, only an added line shows that a finding is the pull request's doing.
    const best = shown.find(({ head }) => head.added) ?? (report.base && shown[0])
    return best ? [{ finding, location: best.location, headLine: best.head.line, verdict }] : []
  })
}
