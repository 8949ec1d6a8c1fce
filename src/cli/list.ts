import { analyze } from '../analyze.js'
import { UsageError } from '../errors.js'
import { readAliases } from '../list/aliases.js'
import { findNeeds } from '../list/needs.js'
import { freezeLines, type Listing, notesOf, renderJson } from '../list/render.js'
import { ecosystemOf, openSource } from '../list/source.js'
import { invertedLines, treeLines } from '../list/tree.js'
import type { EcosystemId, Tree } from '../model.js'
import { environmentOnPath } from '../python/packages/installed/locate.js'
import { problemLine } from '../report/text.js'
import { folderOf, isWithin } from '../text/paths.js'
import { logSafe } from '../text/strings.js'
import { prefixOf } from './check.js'
import { ANALYSIS_FLAGS, type Command, type FlagValues, optionsOf } from './command.js'
import { withProgress } from './terminal.js'

export const command: Command = {
  name: 'list',
  usage: '[PATH]',
  summary: 'Print the packages that the code really requires, as pip freeze would',
  flags: {
    source: { short: 's', value: 'PATH', help: 'The folder or file to read (default: the working folder)' },
    deep: { short: 'd', help: 'Add everything that those packages require' },
    invert: { short: 'i', help: 'Print each package that requires nothing, with those that require it below' },
    tree: { help: 'Print each package with what it requires below' },
    alias: { short: 'a', value: 'IMPORT=PACKAGE', multiple: true, help: 'The package that provides an import' },
    'alias-file': { value: 'FILE', help: 'One such alias a line' },
    dev: { help: 'Add what tests, docs and other development files require' },
    ecosystem: { choices: ['python', 'npm'], help: 'Which packages to list (default: python, if there is any)' },
    format: { choices: ['text', 'json'], help: 'How to print the list (default: text)' },
    // An ignore silences findings, and a list has none.
    ...Object.fromEntries(Object.entries(ANALYSIS_FLAGS).filter(([name]) => name !== 'ignore'))
  },
  maxArguments: 1,

  async run({ flags, positionals: [argument] }) {
    if (argument !== undefined && flags.has('source')) throw new UsageError('give either --source or a path, not both')
    if (flags.has('tree') && flags.has('invert')) throw new UsageError('give either --tree or --invert, not both')
    const given = flags.text('source') ?? argument ?? '.'
    const ecosystem = (flags.text('ecosystem') as EcosystemId | undefined) ?? ecosystemOf(given)
    const aliases = readAliases(flags.list('alias'), flags.text('alias-file'))
    const options = optionsOf(flags)
    const source = openSource(given, ecosystem)
    const prefix = prefixOf(source.root)
    const deep = ['deep', 'invert', 'tree'].some((name) => flags.has(name))

    const mode = { exhaustive: true, assumeProject: true, aliases, ecosystem }
    const env = options.env ?? (ecosystem === 'python' ? environmentFor(source.tree) : undefined)
    const { report, audits } = await withProgress(source.tree, (tree) => analyze(tree, { ...options, env }, mode))
    const needs = findNeeds(audits, source, { dev: flags.has('dev'), deep })
    const listing = { ...needs, ecosystem, tree: source.tree, prefix, deep }

    process.stdout.write(render(listing, flags))
    const problems = report.problems.filter(
      ({ file }) => isWithin(source.path, file) || isWithin(folderOf(file), source.path)
    )
    for (const note of notesOf(listing)) console.error(`realdeps: ${logSafe(note)}`)
    for (const problem of problems) console.error(`realdeps: ${problemLine(problem, prefix)}`)
    return problems.some(({ fatal }) => fatal) ? 2 : 0
  }
}

/** Nothing when the analysis is to take the project's own, which says more than a Python that is merely on PATH. */
function environmentFor({ unlisted }: Tree): string | undefined {
  const isActive = Boolean(process.env.VIRTUAL_ENV) || Boolean(process.env.CONDA_PREFIX)
  const hasOwn = ['.venv', 'venv'].some((name) => unlisted.read(`${name}/pyvenv.cfg`) !== undefined)
  return hasOwn && !isActive ? undefined : environmentOnPath()
}

function render(listing: Listing, flags: FlagValues): string {
  if (flags.text('format') === 'json') return `${renderJson(listing)}\n`
  const { direct } = listing
  const lines = flags.has('invert')
    ? invertedLines(direct)
    : flags.has('tree')
      ? treeLines(direct)
      : freezeLines(listing)
  return lines.map((line) => `${logSafe(line)}\n`).join('')
}
