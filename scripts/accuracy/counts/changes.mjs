// Few merged changes would have been blocked wrongly. `changes` checks the judged ones, and `replay` the last 200.
import { isJudged, isWrong, observe } from '../findings.mjs'
import { share, shareOf } from '../share.mjs'

function observeChange(findings, rows, repo, commit) {
  const own = rows.filter((row) => row.commit === commit)
  const observed = observe(findings, own, { repo, commit })
  return { rows: observed, blocking: observed.filter(({ degree }) => degree === 'error') }
}

/** A block is right when one of its errors is, and stays unjudged until that is known. */
function sortBlocks(changes) {
  const blocks = { right: [], wrong: [], unjudged: [] }
  for (const change of changes.filter(({ blocking }) => blocking.length > 0)) {
    if (change.blocking.some((row) => isJudged(row) && !isWrong(row))) blocks.right.push(change)
    else if (change.blocking.every(isWrong)) blocks.wrong.push(change)
    else blocks.unjudged.push(change)
  }
  return blocks
}

const listing = (changes, { wrong }) => ({
  'Wrong blocks': wrong.flatMap(({ blocking }) => blocking),
  Unjudged: changes.flatMap(({ blocking }) => blocking).filter((row) => !isJudged(row))
})

export const changes = {
  table: 'changes',

  async measure(build, repository, rows) {
    const observed = []
    for (const commit of new Set(rows.map((row) => row.commit))) {
      observed.push(observeChange(await build.findingsAddedBy(repository, commit), rows, repository.name, commit))
    }
    return observed
  },

  tally(observed) {
    const blocks = sortBlocks(observed)
    const isBreaking = ({ verdict }) => verdict === 'breaks'
    const breaking = observed.filter(({ rows }) => rows.some(isBreaking))
    const stopped = shareOf(breaking, ({ blocking }) => blocking.length > 0)
    return {
      figures: [
        `wrong blocks ${share(blocks.wrong.length, blocks.wrong.length + blocks.right.length)}`,
        `breaking changes stopped ${stopped}`,
        `${blocks.unjudged.length} unjudged`
      ],
      goals: {
        'at most one wrong block': blocks.wrong.length <= 1,
        'every breaking change stopped': stopped.isAtLeast(1)
      },
      listed: listing(observed, blocks)
    }
  }
}

export const replay = {
  table: 'changes',

  async measure(build, repository, rows) {
    const replayed = await build.replayedChanges(repository)
    return replayed.map(({ commit, findings }) => observeChange(findings, rows, repository.name, commit))
  },

  tally(observed) {
    const blocks = sortBlocks(observed)
    const wrong = share(blocks.wrong.length, observed.length)
    return {
      figures: [
        `changes blocked ${shareOf(observed, ({ blocking }) => blocking.length > 0)}`,
        `blocked wrongly ${wrong}`,
        `${blocks.unjudged.length} unjudged`
      ],
      goals: { 'at most one wrong block in 2,000 changes': wrong.isAtMost(1 / 2000) },
      listed: listing(observed, blocks)
    }
  }
}
