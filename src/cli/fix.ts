import { Disk } from '../fix/disk.js'
import { planFixes } from '../fix/index.js'
import { diffOf } from '../fix/patch.js'
import { renderOutcome } from '../fix/render.js'
import type { Finding } from '../model.js'
import { problemLine } from '../report/text.js'
import { printable } from '../text/strings.js'
import { openDiskTree } from '../tree/disk.js'
import { EXIT_STATUS, verdictOf } from '../verdict.js'
import { prefixOf } from './check.js'
import { ANALYSIS_FLAGS, type Command, FAIL_ON_FLAG, optionsOf } from './command.js'
import { withProgress } from './terminal.js'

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
    const disk = new Disk(folder)
    const isWanted = ({ level }: Finding): boolean => level === 'error' || flags.has('warnings')
    const outcome = await withProgress(openDiskTree(folder), (tree) => planFixes(tree, disk, options, isWanted))

    const prefix = prefixOf(folder)
    if (dryRun) {
      const diff = outcome.changes.map((change) => diffOf(change, prefix)).join('')
      process.stdout.write(process.stdout.isTTY ? diff.replace(/[^\t\r\n]+/g, printable) : diff)
    } else disk.write(outcome.changes)
    // In a dry run standard output is a patch and nothing else.
    const notes = dryRun ? process.stderr : process.stdout
    const { report, failOn } = outcome.analysis
    const untried = report.findings.filter((finding) => !isWanted(finding) && finding.doubt === undefined).length
    notes.write(`${renderOutcome(outcome, { dryRun, prefix, untried })}\n`)

    for (const problem of report.problems) console.error(`realdeps: ${problemLine(problem, prefix)}`)
    return EXIT_STATUS[verdictOf(report, failOn).outcome]
  }
}
