import { isAbsolute, relative, sep } from 'node:path'
import { type Analysis, analyze } from '../analyze.js'
import { compareWithBase } from '../compare.js'
import { UsageError } from '../errors.js'
import { advise } from '../fix/advise.js'
import { problemLine, renderText } from '../report/text.js'
import type { Options } from '../settings/options.js'
import { code } from '../text/strings.js'
import { openDiskTree } from '../tree/disk.js'
import { GitError } from '../tree/git.js'
import { breaksTheCheck, EXIT_STATUS, verdictOf } from '../verdict.js'
import { ANALYSIS_FLAGS, type Command, FAIL_ON_FLAG, type FlagValues, optionsOf } from './command.js'
import { wantsColour, withProgress } from './terminal.js'
import { analyzeInWorkspace } from './workspace.js'

export const command: Command = {
  name: 'check',
  usage: '[DIR]',
  summary: 'Compare what the code uses with what the manifests declare',
  flags: {
    format: {
      choices: ['text', 'concise', 'json', 'markdown', 'sarif'],
      help: 'How to print the report (default: text)'
    },
    'fail-on': FAIL_ON_FLAG,
    base: { value: 'REV', help: 'Fail only on findings that are new since the merge base with this commit' },
    guesses: { help: 'List the guesses, which are otherwise only counted' },
    ...ANALYSIS_FLAGS
  },
  maxArguments: 1,

  async run({ flags, positionals: [folder = '.'] }) {
    const options = optionsOf(flags)
    const revision = flags.text('base')
    const { analysis, member } = await analyzeInWorkspace(folder, options, (root, own) =>
      revision === undefined
        ? withProgress(openDiskTree(root), (tree) => analyze(tree, own))
        : compareWithRevision(root, revision, own)
    )

    const isForPeople = !['json', 'sarif'].includes(flags.text('format') ?? '')
    const advised = await advise(analysis, { prefix: isForPeople ? prefixOf(folder) : '', member })
    const shown = member === '.' ? advised : (await import('./members.js')).narrowedTo(member, advised)
    const { report, failOn } = shown
    const output = await render(shown, flags, folder)
    if (output !== '') process.stdout.write(`${output.trimEnd()}\n`)
    for (const problem of report.problems.filter(breaksTheCheck)) {
      console.error(`realdeps: ${problemLine(problem, prefixOf(folder))}`)
    }
    return EXIT_STATUS[verdictOf(report, failOn).outcome]
  }
}

async function compareWithRevision(folder: string, revision: string, options: Options): Promise<Analysis> {
  const { openSides } = await import('../tree/work-tree.js')
  try {
    const { head, base, commit, confirmBase } = openSides(folder, revision)
    const analysis = await withProgress(head, (tree) => analyze(tree, options))
    const compared = await compareWithBase(analysis, base, commit, options)
    confirmBase()
    return compared
  } catch (error) {
    if (error instanceof GitError) throw new UsageError(`cannot compare with ${code(revision)}: ${error.message}`)
    throw error
  }
}

async function render({ report, failOn, tree }: Analysis, flags: FlagValues, folder: string): Promise<string> {
  const format = flags.text('format')
  const guesses = flags.has('guesses')
  if (format === 'json') return JSON.stringify(report, null, 2)
  if (format === 'markdown') {
    const { renderMarkdown } = await import('../report/markdown.js')
    return renderMarkdown(report, { failOn, guesses, folder: prefixOf(folder).slice(0, -1) || '.' })
  }
  if (format === 'sarif') return (await import('../report/sarif.js')).renderSarif(report, { failOn })
  if (report.projects.length === 0 && report.problems.every(breaksTheCheck)) return ''
  const view = { prefix: prefixOf(folder), tree, colour: wantsColour() }
  return renderText(report, { ...view, failOn, guesses, concise: format === 'concise', withoutFatal: true })
}

/** What leads from the working folder to the scanned one, so that printed paths can be clicked. */
export function prefixOf(folder: string): string {
  const path = relative('.', folder)
  const shortest = path.startsWith('..') && isAbsolute(folder) ? folder : path
  return shortest === '' ? '' : `${shortest.replaceAll(sep, '/').replace(/\/$/, '')}/`
}
