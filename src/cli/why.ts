import { analyze } from '../analyze.js'
import { UsageError } from '../errors.js'
import { explain } from '../explain.js'
import { advise } from '../fix/advise.js'
import { problemLine } from '../report/text.js'
import { renderExplanations } from '../report/why.js'
import { openDiskTree } from '../tree/disk.js'
import { prefixOf } from './check.js'
import { ANALYSIS_FLAGS, type Command, optionsOf, usageOf } from './command.js'
import { withProgress } from './terminal.js'
import { analyzeInWorkspace } from './workspace.js'

export const command: Command = {
  name: 'why',
  usage: 'PACKAGE [DIR]',
  summary: 'Show where a package is declared and used, and why it is or is not reported',
  flags: ANALYSIS_FLAGS,
  maxArguments: 2,

  async run({ flags, positionals: [name, folder = '.'] }) {
    if (!name) throw new UsageError(`name a package; usage: ${usageOf(command)}`)
    const { analysis, root, member } = await analyzeInWorkspace(folder, optionsOf(flags), (start, options) =>
      withProgress(openDiskTree(start), (disk) => analyze(disk, options, { exhaustive: true }))
    )
    const prefix = prefixOf(root)
    const { report, audits, tree } = await advise(analysis, { prefix: prefixOf(folder), member })
    const fatal = report.problems.filter((problem) => problem.fatal)
    if (audits.length > 0) console.log(renderExplanations(name, explain(audits, name), { prefix, tree }))
    for (const problem of fatal) console.error(`realdeps: ${problemLine(problem, prefix)}`)
    return fatal.length > 0 ? 2 : 0
  }
}
