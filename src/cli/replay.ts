import { UsageError } from '../errors.js'
import { replay, type Replay } from '../replay/index.js'
import { remarksOn, renderMarkdown, renderText } from '../replay/render.js'
import { code } from '../text/strings.js'
import { checkedRoot } from '../tree/disk.js'
import { GitError, placeInRepository } from '../tree/git.js'
import { ANALYSIS_FLAGS, type Command, FAIL_ON_FLAG, optionsOf } from './command.js'
import { progressLine, wantsColour } from './terminal.js'

const USUAL_CHANGES = 100
const LACKS_FOLDERS = 'this clone lacks the folders of earlier commits; run `git fetch --refetch --no-filter`'

export const command: Command = {
  name: 'replay',
  usage: '[DIR]',
  summary: "Show which of the branch's last changes would have been blocked",
  flags: {
    last: { value: 'N', help: `How many changes to walk (default: ${USUAL_CHANGES})` },
    format: { choices: ['text', 'json', 'markdown'], help: 'How to print the result (default: text)' },
    'fail-on': { ...FAIL_ON_FLAG, help: 'The lowest level that blocks a change (default: error)' },
    ...ANALYSIS_FLAGS
  },
  maxArguments: 1,

  async run({ flags, positionals: [folder = '.'] }) {
    const options = optionsOf(flags)
    const last = countOf(flags.text('last') ?? String(USUAL_CHANGES))
    const line = progressLine()
    try {
      const result = await replay(placeInRepository(checkedRoot(folder)), last, options, (done, total) => {
        line.show(() => `replayed ${done} of ${total} changes`)
      }).finally(() => {
        line.clear()
      })
      print(result, flags.text('format'))
      return 0
    } catch (error) {
      if (!(error instanceof GitError)) throw error
      const cause = error.message.includes('promisor remote') ? LACKS_FOLDERS : error.message
      throw new UsageError(`cannot replay ${code(folder)}: ${cause}`)
    }
  }
}

function countOf(written: string): number {
  if (!/^0*[1-9]\d{0,8}$/.test(written)) {
    throw new UsageError(`--last needs a whole number from 1 to 999999999, not ${code(written)}`)
  }
  return Number(written)
}

function print(result: Replay, format: string | undefined): void {
  if (format === 'json') {
    console.log(JSON.stringify(result, null, 2))
    for (const remark of remarksOn(result)) console.error(`realdeps: ${remark}`)
  } else console.log(format === 'markdown' ? renderMarkdown(result) : renderText(result, wantsColour()))
}
