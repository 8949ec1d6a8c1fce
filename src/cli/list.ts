import { analyze } from '../analyze.js'
import { startRun } from '../context.js'
import { UsageError } from '../errors.js'
import { readAliases } from '../list/aliases.js'
import { findNeeds } from '../list/needs.js'
import { isStandardOutput, writeList } from '../list/output.js'
import { freezeLines, type Listing, notesOf, renderJson } from '../list/render.js'
import { ecosystemOf, openSource, type ListedPath } from '../list/source.js'
import { invertedLines, treeLines } from '../list/tree.js'
import type { EcosystemId } from '../model.js'
import { problemLine } from '../report/text.js'
import type { Audit } from '../rules/audit.js'
import type { Options } from '../settings/options.js'
import { childOf, folderOf, foldersUpFrom, isWithin } from '../text/paths.js'
import { code, logSafe } from '../text/strings.js'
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
    output: {
      short: 'o',
      value: 'FILE',
      help: 'Write the list to a file, which may be the manifest that it is made from'
    },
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

    const isOnPath = ecosystem === 'python' && !hasEnvironment(source, options)
    const env = isOnPath ? (await import('../python/index.js')).environmentOnPath() : options.env
    const mode = { exhaustive: true, assumeProject: true, aliases, ecosystem }
    const { report, audits } = await withProgress(source.tree, (tree) => analyze(tree, { ...options, env }, mode))
    const needs = await findNeeds(audits, source, { dev: flags.has('dev'), deep, prefix, prefersProject: isOnPath })
    const listing = { ...needs, ecosystem, prefix, deep }
    const problems = report.problems.filter(
      ({ file }) => isWithin(source.path, file) || isWithin(folderOf(file), source.path)
    )
    const isIncomplete = problems.some(({ fatal }) => fatal)

    const emptied = source.tree.files.find(
      (file) => /req.*\.(?:txt|in)$/i.test(file) && isStandardOutput(source.root, file)
    )
    const notes = await deliver(listing, flags, audits, isIncomplete)
    if (emptied !== undefined)
      notes.push(`the shell emptied ${code(prefix + emptied)} before it was read; use --output`)
    for (const note of notes) console.error(`realdeps: ${logSafe(note)}`)
    for (const problem of problems) console.error(`realdeps: ${problemLine(problem, prefix)}`)
    return isIncomplete ? 2 : 0
  }
}

/** One that is named, active or the project's own. Each says more than a Python that merely lies on PATH. */
function hasEnvironment({ tree, path }: ListedPath, options: Options): boolean {
  const isActive = Boolean(process.env.VIRTUAL_ENV) || Boolean(process.env.CONDA_PREFIX)
  const own = foldersUpFrom(path).flatMap((folder) => ['.venv', 'venv'].map((name) => childOf(folder, name)))
  const hasOwn = own.some((folder) => tree.unlisted.read(`${folder}/pyvenv.cfg`) !== undefined)
  return isActive || hasOwn || startRun(tree, options).context.env !== undefined
}

/** Prints or writes the list, and gives the notes about it. */
async function deliver(
  listing: Listing,
  flags: FlagValues,
  audits: readonly Audit[],
  isIncomplete: boolean
): Promise<string[]> {
  const output = flags.text('output')
  if (output === undefined) {
    process.stdout.write(render(listing, flags))
    return notesOf(listing)
  }
  if (isIncomplete) return [`left ${code(output)} as it is, since the list would be incomplete`]
  const isPlain = flags.text('format') !== 'json' && !flags.has('tree') && !flags.has('invert')
  const text = render(listing, flags)
  const kept = await writeList(output, text, isPlain ? listing : undefined, audits)
  return notesOf({ ...listing, possible: listing.possible.filter(({ keys }) => !keys.some((key) => kept.has(key))) })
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
