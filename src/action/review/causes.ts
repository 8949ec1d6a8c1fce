import type { Finding, Location } from '../../model.js'
import { fingerprintOf } from '../../report/fingerprint.js'
import type { Audit, Verdict } from '../../rules/audit.js'
import type { Check } from '../check.js'
import type { PullDiff } from './diff.js'

/** The line of a pull request's diff that brings a finding about. */
export interface Cause {
  finding: Finding
  /** In the checked files. */
  location: Location
  headLine: number
  audit: Audit
  verdict: Verdict
}

/** The cause of each new finding whose import or declaration is in the diff, errors first. */
export function causesIn({ report, audits }: Check, diff: PullDiff): Cause[] {
  const origins = new Map(
    audits.flatMap((audit) => audit.verdicts.map((verdict) => [fingerprintOf(verdict.finding), { audit, verdict }]))
  )
  const causes = report.findings.flatMap((finding) => {
    const origin = origins.get(fingerprintOf(finding))
    if (!origin || (report.base && !finding.new)) return []
    // Declarations come first, because a comment there can carry the mend.
    const locations = [...origin.verdict.declarations.map(({ location }) => location), ...finding.locations]
    const shown = locations.flatMap((location) => {
      const head = diff(location.file)?.find(location.line)
      return head ? [{ location, head }] : []
    })
    // Without a base, only an added line shows that a finding is the pull request's doing.
    const best = shown.find(({ head }) => head.added) ?? (report.base && shown[0])
    return best ? [{ finding, location: best.location, headLine: best.head.line, ...origin }] : []
  })
  return causes.sort((a, b) => Number(b.finding.level === 'error') - Number(a.finding.level === 'error'))
}
