// A fault that broke a clean install is an error before the commit that fixed it, and not after.
import { degreeIn } from '../findings.mjs'
import { shareOf } from '../share.mjs'

export const incidents = {
  table: 'incidents',

  async measure(build, repository, rows) {
    const observed = []
    for (const row of rows) {
      const isErrorAt = async (revision) =>
        degreeIn(await build.findingsAt(repository, revision), { ...row, rule: 'missing' }) === 'error'
      const wasError = await isErrorAt(`${row.commit}^`)
      const staysError = wasError && (await isErrorAt(row.commit))
      observed.push({ ...row, ecosystem: repository.ecosystem, wasError, staysError })
    }
    return observed
  },

  tally(rows) {
    const stoppedOf = (some) => shareOf(some, ({ wasError, staysError }) => wasError && !staysError)
    const inEcosystem = (id) => `${id} ${stoppedOf(rows.filter(({ ecosystem }) => ecosystem === id))}`
    return {
      figures: [`stopped ${stoppedOf(rows)}`, inEcosystem('python'), inEcosystem('npm')],
      goals: {},
      listed: {
        'No error before the fix': rows.filter(({ wasError }) => !wasError),
        'Still an error after the fix': rows.filter(({ staysError }) => staysError)
      }
    }
  }
}
