// Of a sample of warnings, most that are shown are useful, and most that are useful are shown.
import { degreeIn, isShown } from '../findings.mjs'
import { shareOf } from '../share.mjs'

export const warnings = {
  table: 'warnings',

  async measure(build, repository, rows) {
    const findings = await build.findingsAt(repository, repository.pinned)
    return rows.map((row) => ({ ...row, shown: isShown(degreeIn(findings, row)), useful: row.verdict === 'useful' }))
  },

  tally(rows) {
    const shown = rows.filter((row) => row.shown)
    const useful = rows.filter((row) => row.useful)
    const precision = shareOf(shown, (row) => row.useful)
    const recall = shareOf(useful, (row) => row.shown)
    return {
      figures: [`shown that are useful ${precision}`, `useful that are shown ${recall}`],
      goals: { '70% of shown useful': precision.isAtLeast(0.7), '70% of useful shown': recall.isAtLeast(0.7) },
      listed: {
        'Shown, and not useful': shown.filter((row) => !row.useful),
        'Useful, and not shown': useful.filter((row) => !row.shown)
      }
    }
  }
}
