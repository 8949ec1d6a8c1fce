// A real change is stopped when its edits of the manifests and lock files are left out.
import { degreeIn, isShown } from '../findings.mjs'
import { shareOf } from '../share.mjs'

const KINDS = {
  added: { rule: 'missing', noun: 'additions', percentToStop: 85 },
  removed: { rule: 'unused', noun: 'removals', percentToStop: 80 }
}

export const forgotten = {
  table: 'forgotten',

  async measure(build, repository, rows) {
    const observed = []
    for (const row of rows) {
      const findings = await build.findingsOnForgetting(repository, row.commit)
      observed.push({ ...row, degree: degreeIn(findings, { ...row, rule: KINDS[row.kind].rule }) })
    }
    return observed
  },

  tally(rows) {
    const figures = []
    const goals = {}
    for (const [kind, { noun, percentToStop }] of Object.entries(KINDS)) {
      const own = rows.filter((row) => row.kind === kind)
      const stopped = shareOf(own, ({ degree }) => degree === 'error')
      const shown = shareOf(own, ({ degree }) => isShown(degree))
      figures.push(`${noun} stopped ${stopped}, shown ${shown}`)
      goals[`${percentToStop}% of ${noun} stopped`] = stopped.isAtLeast(percentToStop / 100)
      goals[`90% of ${noun} shown`] = shown.isAtLeast(0.9)
    }
    const at = (degree) => rows.filter((row) => row.degree === degree)
    return {
      figures,
      goals,
      listed: { 'Only a warning': at('warning'), 'Only a guess': at('guess'), 'Not reported': at('silent') }
    }
  }
}
