// Few errors at the pinned commits are wrong, and the true findings are still reported.
import { isJudged, isShown, isWrong, observe } from '../findings.mjs'
import { shareOf } from '../share.mjs'

const isTrue = (row) => ['breaks', 'luck', 'dead'].includes(row.verdict)

export const errors = {
  table: 'errors',

  async measure(build, repository, rows) {
    return observe(await build.findingsAt(repository, repository.pinned), rows, { repo: repository.name })
  },

  tally(rows) {
    const raised = rows.filter(({ degree }) => degree === 'error')
    const judged = raised.filter(isJudged)
    const unjudged = raised.filter((row) => !isJudged(row))
    const trueRows = rows.filter(isTrue)
    const undeclared = trueRows.filter(({ rule }) => rule !== 'unused')

    const untrue = shareOf(judged, ({ verdict }) => verdict === 'false')
    const wrong = shareOf(judged, isWrong)
    const shown = shareOf(trueRows, ({ degree }) => isShown(degree))
    const stillErrors = shareOf(undeclared, ({ degree }) => degree === 'error')
    return {
      figures: [
        `false ${untrue}`,
        `wrong ${wrong}`,
        `true findings shown ${shown}`,
        `true undeclared still errors ${stillErrors}`,
        `${unjudged.length} unjudged`
      ],
      goals: {
        'at most 3% false': untrue.isAtMost(0.03),
        'at most 10% wrong': wrong.isAtMost(0.1),
        '90% of true findings shown': shown.isAtLeast(0.9),
        '70% of true undeclared still errors': stillErrors.isAtLeast(0.7)
      },
      listed: {
        'Wrong errors': judged.filter(isWrong),
        'True, and no longer shown': trueRows.filter(({ degree }) => !isShown(degree)),
        'True and undeclared, and only a warning': undeclared.filter(({ degree }) => degree === 'warning'),
        Unjudged: unjudged
      }
    }
  }
}
