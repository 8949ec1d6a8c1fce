import { isAbsolute } from 'node:path'
import { analyze } from '../analyze.js'
import { Disk, type FileChange } from '../fix/disk.js'
import { planFixes } from '../fix/index.js'
import { diffOf } from '../fix/patch.js'
import { renderOutcome } from '../fix/render.js'
import { commandLine, pathFrom, type Standpoint } from '../fix/wording.js'
import type { Finding } from '../model.js'
import { problemLine } from '../report/text.js'
import { logSafe, printable } from '../text/strings.js'
import { openDiskTree } from '../tree/disk.js'
import { EXIT_STATUS, verdictOf } from '../verdict.js'
import { prefixOf } from './check.js'
import { ANALYSIS_FLAGS, type Command, FAIL_ON_FLAG, optionsOf } from './command.js'
import { withProgress } from './terminal.js'
import { analyzeInWorkspace } from './workspace.js'

export const command: Command = {
  name: 'fix',
  usage: '[DIR]',
  summary: 'Add, remove and move declarations to fix the errors',
  flags: {
    warnings: { help: 'Fix warnings too, except for guesses' },
    'dry-run': { help: 'Print the diff and change nothing' },
    'fail-on': { ...FAIL_ON_FLAG, help: 'The lowest level that fails if it is left (default: error)' },
    ...ANALYSIS_FLAGS
  },
  maxArguments: 1,

  async run({ flags, positionals: [folder = '.'] }) {
    const options = optionsOf(flags)
    const dryRun = flags.has('dry-run')
    const { analysis, root, member } = await analyzeInWorkspace(folder, options, (start, own) =>
      withProgress(openDiskTree(start), (tree) => analyze(tree, own))
    )
    const disk = new Disk(root)
    const isWanted = ({ level }: Finding): boolean => level === 'error' || flags.has('warnings')
    const outcome = await planFixes(analysis, disk, { ...options, member }, isWanted)

    const from = { prefix: prefixOf(folder), member }
    if (dryRun) printPatch(outcome.changes, from)
    else disk.write(outcome.changes)
    // In a dry run standard output is a patch and nothing else.
    const notes = dryRun ? process.stderr : process.stdout
    const { report, failOn } = outcome.analysis
    const untried = report.findings.filter((finding) => !isWanted(finding) && finding.doubt === undefined).length
    notes.write(`${renderOutcome(outcome, { dryRun, from, untried })}\n`)

    for (const problem of report.problems) {
      console.error(`realdeps: ${problemLine({ ...problem, file: pathFrom(from, problem.file) }, '')}`)
    }
    return EXIT_STATUS[verdictOf(report, failOn).outcome]
  }
}

/** Its paths lead from the working folder, unless one would lead out of it, which git refuses. */
function printPatch(changes: readonly FileChange[], from: Standpoint): void {
  const paths = changes.map(({ file }) => pathFrom(from, file))
  const leadsOut = paths.some((path) => path.startsWith('../') || isAbsolute(path))
  const patch = changes.map((change) => diffOf(change, leadsOut ? '' : from)).join('')
  process.stdout.write(process.stdout.isTTY ? patch.replace(/[^\t\r\n]+/g, printable) : patch)
  if (leadsOut)
    console.error(logSafe(`Pipe the patch into: ${commandLine({ folder: '.', words: ['git', 'apply'] }, from)}`))
}
